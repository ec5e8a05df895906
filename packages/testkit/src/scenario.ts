import { checkCount, checkFunction, checkOptions, onAbort, show } from "@ec/core/internal";
import type { DurationInput } from "@ec/duration";
import { readSeed, type Seed } from "./choices/random.js";
import type { ChoiceSequence } from "./choices/sequence.js";
import { type Conditions, DEFAULT_CONDITIONS, type Recording, readToken } from "./choices/token.js";
import type { Observer } from "./host/operation.js";
import { Run } from "./host/run.js";
import { captureStack } from "./host/stacks.js";
import { withPatchedHost } from "./host/takeover.js";
import { readSpan } from "./io.js";
import { type Simulation, simulationOf } from "./simulation.js";
import { readGates, readStageOptions, type StageOptions } from "./stage/options.js";
import { type LoadedPart, loadParts, withParts } from "./stage/parts.js";
import type { Gate } from "./stage/service.js";
import { enterScope } from "./virtual/scope.js";

/** The code under test. It runs once for each schedule, so it creates its own state, lanes included. */
export type Body<T> = (sim: Simulation) => T | PromiseLike<T>;

/** Options of `simulate`. */
export interface SimulateOptions extends StageOptions {
  /** Fixes the choices. Default: the `EC_SEED` environment variable, or else a random one. */
  seed?: Seed | undefined;
  /** The token of an `ExploreError`. It repeats that run exactly, with the options that it had. */
  replay?: string | undefined;
  /** What `Date` says at the start. Default: 2000-01-01 UTC. */
  startDate?: Date | number | string | undefined;
  /** How late a timer may fire. Default: never late. */
  timerLateness?: DurationInput | undefined;
  /**
   * After this many timers, immediates and pieces of I/O the run fails as a runaway. Eight tasks in a loop of futures
   * count as one. Default: 1,000,000.
   */
  maxSteps?: number | undefined;
  /** How much real time the clock waits for a real socket that owes the run an answer. Default: 2 seconds. */
  realPatience?: DurationInput | undefined;
}

/** A body with its options checked. */
export class Scenario {
  readonly seed: string;
  readonly recording: Recording | undefined;
  readonly conditions: Conditions;
  private readonly gates: Gate[];
  private parts: LoadedPart[] = [];
  private readonly entry = captureStack(10);

  constructor(
    private readonly body: Body<unknown>,
    options: SimulateOptions,
    private readonly signal?: AbortSignal,
  ) {
    checkFunction("body", body);
    checkOptions(options);
    const { seed, replay, timerLateness, realPatience, startDate = DEFAULT_CONDITIONS.startDate } = options;
    const { maxSteps = DEFAULT_CONDITIONS.maxSteps } = options;
    checkCount("maxSteps", maxSteps, 1);
    const date = startDate === null ? NaN : new Date(startDate).getTime();
    if (Number.isNaN(date)) throw new RangeError(`startDate must be a valid date, got ${show(startDate)}.`);
    this.seed = readSeed(seed);
    this.recording = replay === undefined ? undefined : readToken(replay);
    this.gates = readGates(options.services);
    const conditions: Conditions = {
      ...readStageOptions(options, this.gates),
      format: DEFAULT_CONDITIONS.format,
      timerLateness: readSpan("timerLateness", timerLateness),
      startDate: date,
      maxSteps,
      realPatience:
        realPatience === undefined ? DEFAULT_CONDITIONS.realPatience : readSpan("realPatience", realPatience),
    };
    if (conditions.realPatience === 0)
      throw new RangeError(`realPatience must be longer than zero, got ${realPatience}.`);
    this.conditions = this.recording?.conditions ?? conditions;
    const [needed, given] = [this.conditions, conditions].map(
      ({ services }) => services.replaceAll("-", ", ") || "none",
    );
    if (needed !== given) {
      throw new RangeError(
        `the token's run had these services: ${needed}. This one has: ${given}. Pass the same in services.`,
      );
    }
  }

  /** Has the process patched for this scenario's runs while `work` lasts. */
  async within<T>(work: () => Promise<T>): Promise<T> {
    // No await otherwise, so that the patches are in place when the caller gets its promise.
    if (this.conditions.network || this.conditions.files) this.parts = await loadParts(this.conditions);
    return withPatchedHost(() => (this.parts.length === 0 ? work() : withParts(this.parts, work)));
  }

  /** Rejects only if the signal aborts, or a service cannot serve. */
  async run(choices: ChoiceSequence, observer: Observer = {}): Promise<Run> {
    const { signal } = this;
    signal?.throwIfAborted();
    const run = new Run(choices, this.conditions, observer, this.entry);
    const stopListening = signal && onAbort(signal, (reason) => run.fail(reason));
    try {
      for (const { module } of this.parts)
        run.parts.push(await enterScope(undefined, () => module.attach(run, this.gates)));
      await run.execute(() => this.body(simulationOf(run)));
    } finally {
      stopListening?.();
      for (const part of run.parts.splice(0).reverse()) await enterScope(undefined, () => part.release?.());
    }
    signal?.throwIfAborted();
    return run;
  }
}

export function recordingOf({ choices, conditions }: Run): Recording {
  return { answers: choices.answers, shape: choices.shape, conditions };
}

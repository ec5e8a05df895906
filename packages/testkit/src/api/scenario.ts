// The API checks what users pass, and wires a run to its plugins and its search. It is the only folder that sees a run
// whole, and a bad option is an error before anything is patched.

import { checkCount, checkFunction, checkOptions, onAbort, show } from "@ec/core/internal";
import type { DurationInput } from "@ec/duration";
import { readSeed, type Seed } from "../choices/random.js";
import type { ChoiceSequence } from "../choices/sequence.js";
import { type Conditions, DEFAULT_CONDITIONS, type Recording, readToken } from "../choices/token.js";
import type { Hosting, Spawning } from "../contracts/hosting.js";
import type { PluginHooks } from "../contracts/plugin.js";
import type { Runner, RunResult } from "../contracts/runner.js";
import type { ServiceProxy } from "../contracts/service.js";
import type { Observer } from "../loop/operation.js";
import { enterScope } from "../platform/scope.js";
import { captureStack } from "../platform/stacks.js";
import { Run } from "../run/run.js";
import { withPatches } from "../run/takeover.js";
import { readSpan } from "./io.js";
import { readProxies, readStageOptions, type StageOptions } from "./options.js";
import { loadPlugins, type Plugins } from "./plugins.js";
import { type Simulation, simulationOf } from "./simulation.js";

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
  private readonly proxies: ServiceProxy[];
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
    this.proxies = readProxies(options.services);
    const conditions: Conditions = {
      ...readStageOptions(options, this.proxies),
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
    const [needed, given] = [this.conditions, conditions].map(({ services }) => services.join(", ") || "none");
    if (needed !== given) {
      throw new RangeError(
        `the token's run had these services: ${needed}. This one has: ${given}. Pass the same in services.`,
      );
    }
  }

  /** Has the process patched while `work` lasts, and gives it the way to run the body. */
  async within<T>(work: (runner: Runner) => Promise<T>): Promise<T> {
    const { conditions } = this;
    // No await otherwise, so that the patches are in place when the caller gets its promise.
    const plugins = conditions.network || conditions.files ? await loadPlugins(conditions, this.proxies) : undefined;
    const result = withPatches(plugins?.installers ?? [], () =>
      work((choices, observer) => this.run(plugins, choices, observer)),
    );
    return plugins ? result.finally(plugins.close) : result;
  }

  private async run(
    plugins: Plugins | undefined,
    choices: ChoiceSequence,
    observer: Observer = {},
  ): Promise<RunResult> {
    const { signal } = this;
    signal?.throwIfAborted();
    const run = new Run(choices, this.conditions, observer, this.entry);
    const stopListening = signal && onAbort(signal, (reason) => run.fail(reason));
    const hooks: PluginHooks[] = [];
    let hosting: (Hosting & Spawning) | undefined;
    let hadFileHost = false;
    try {
      hosting = plugins && (await plugins.attach(run, hooks));
      await run.execute(() => this.body(simulationOf(run, () => hosting)), hooks);
      hadFileHost = hooks.some((each) => each.hadFileHost);
    } finally {
      // The modules of a host are never freed, and they may keep `sim`.
      hosting = undefined;
      stopListening?.();
      for (const each of hooks.splice(0).reverse()) await enterScope(undefined, () => each.release?.());
    }
    signal?.throwIfAborted();
    return { ...run.result(), hadFileHost };
  }
}

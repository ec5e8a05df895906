// One run of a body: its steps up to the verdict, and then its teardown. One step happens at a time, and everything
// that it sets going settles before the next, so the same choices always give the same run.
import { IllegalStateError } from "@ec/core";
import { bindContext, NANOS_PER_MILLI, type Nanos, platformName, runJob } from "@ec/core/internal";
import { Random } from "../choices/random.js";
import { type Rules, rulesOf } from "../choices/rules.js";
import type { ChoiceSequence } from "../choices/sequence.js";
import type { Conditions } from "../choices/token.js";
import type { RunContext } from "../contracts/context.js";
import type { PluginHooks } from "../contracts/plugin.js";
import type { RunBlindSpots, RunResult } from "../contracts/runner.js";
import { Callers } from "../loop/callers.js";
import { VirtualEventLoop } from "../loop/event-loop.js";
import { type Observer, Operation } from "../loop/operation.js";
import type { Handle } from "../loop/timer-handles.js";
import { VirtualRuntime, type World } from "../loop/virtual-runtime.js";
import { currentScope, enterScope } from "../platform/scope.js";
import { captureStack } from "../platform/stacks.js";
import type { Catcher } from "../platform/uncaught.js";
import { RealWorld } from "../real-io/real-world.js";
import type { WorkTracker } from "../real-io/work-tracker.js";
import { Control } from "./control.js";
import { deadlock, runaway } from "./dead-ends.js";
import { Driver, type Progress } from "./driver.js";
import { Outside, realTurn } from "./outside.js";
import { isLibraryTick, type Leftovers, type Teardown, tearDown } from "./teardown.js";

const RECENT_STEPS = 8;
const SEEDS = 2 ** 30;

export class Run implements RunContext, World, Catcher, Leftovers {
  readonly simulation: object = this;
  readonly rules: Rules;
  readonly loop: VirtualEventLoop;
  readonly host: VirtualRuntime;
  readonly real: RealWorld;
  readonly ledger: WorkTracker | undefined;
  readonly callers: Callers;
  readonly timersById = new Map<number, Handle>();
  readonly control: Control = new Control(this);
  readonly outside: Outside = new Outside(this);
  /** The objects with async methods that a wrapped fake handed out unwrapped. */
  readonly unwrapped = new Set<string>();
  // Only the run sets these five. Others see them through read-only interfaces.
  cryptoDice: Random | undefined = undefined;
  performed = 0;
  isOver = false;
  failure: RunResult["failure"] = undefined;
  observer: Observer;
  private plugins: readonly PluginHooks[] = [];
  private hasUsedRandom = false;
  private hints: string[] = [];
  private othersBlindSpots: RunBlindSpots[] = [];
  private value: unknown = undefined;
  private steps = 0;
  private operationCount = 0;
  private droppedIo: string | undefined = undefined;
  private readonly driver = new Driver(this);
  private teardown: Teardown | undefined = undefined;
  private isBodyDone = false;
  private readonly recent: Operation[] = [];
  protected seeded: Random | undefined = undefined;
  // Far above the ids of real timers, so that clearTimeout can tell the two apart.
  private lastTimerId = 2 ** 30;

  /** @param entry - The stack of the test. */
  constructor(
    private readonly choices: ChoiceSequence,
    readonly conditions: Conditions,
    observer: Observer,
    entry: Error,
  ) {
    this.observer = observer;
    this.rules = rulesOf(conditions);
    this.loop = new VirtualEventLoop(choices, conditions.timerLateness, observer);
    this.host = new VirtualRuntime(this);
    this.real = new RealWorld(Number(conditions.realPatience) / NANOS_PER_MILLI, () => this.driver.wake());
    this.ledger = this.rules.waitsForRealWork ? this.real.tracker : undefined;
    this.callers = new Callers(entry);
  }

  /** Resolves when the run has ended, however it did. */
  async execute(body: () => unknown, plugins: readonly PluginHooks[]): Promise<void> {
    this.plugins = plugins;
    const exempting = plugins.find((plugin) => plugin.asksNoChoice);
    this.loop.asksNoChoice = exempting?.asksNoChoice?.bind(exempting);
    let begin: (() => void) | undefined = bindContext<void, void>(
      () => void enterScope(this, () => this.ecAwaitBody(body)),
    );
    await this.driver.drive(() => {
      if (begin === undefined) return this.step();
      begin();
      begin = undefined;
      return "stepped";
    });
    // So that what Bun has yet to tell of the teardown stays in the run.
    if (platformName() === "bun") await realTurn();
    this.isOver = true;
    // The modules of a host are never freed, and they keep the run.
    this.recent.length = 0;
    this.plugins = [];
    this.loop.asksNoChoice = undefined;
  }

  /** Once it has ended. */
  result(): RunResult {
    const { failure, value, steps, operationCount, hints, droppedIo, choices, conditions } = this;
    const { answers, shape, fingerprint, hadChoice, isPlain } = choices;
    const blindSpots = this.othersBlindSpots.reduce(joinBlindSpots, this.blindSpots());
    const [recording, schedule] = [
      { answers, shape, conditions },
      { fingerprint, hadChoice, isPlain },
    ];
    return { failure, value, recording, schedule, steps, operationCount, hints, droppedIo, blindSpots };
  }

  start(operation: Operation, wait?: Nanos): Operation {
    if (this.steps + 2 * RECENT_STEPS > this.conditions.maxSteps) operation.site ??= captureStack(20);
    if (this.conditions.network && operation.owner === undefined) {
      const process = currentScope()?.process;
      operation.owner = process ?? null;
      if (process?.isDead && !this.isShared(operation)) return operation;
    }
    this.loop.start(operation, wait);
    this.driver.wake();
    return operation;
  }

  remove(operation: Operation): void {
    this.loop.remove(operation);
  }

  isShared({ role, timer }: Operation): boolean {
    return (
      role === "housekeeping" || role === "batch" || (timer?.repeats === false && isLibraryTick(timer, this.callers))
    );
  }

  hasReady(): boolean {
    return this.loop.hasReady();
  }

  wake(): void {
    this.driver.wake();
  }

  nextTimerId(): number {
    return ++this.lastTimerId;
  }

  fail(error: unknown): void {
    if (this.failure !== undefined || this.loop.isConcluded || currentScope()?.process?.isDead) return;
    this.failure = { error };
    this.hints = this.real.hints();
    this.driver.wake();
  }

  report(cause: unknown): void {
    this.fail(cause);
  }

  perform(operation: Operation): void {
    this.recent[this.performed++ % RECENT_STEPS] = operation;
    this.countSteps(1);
    if (this.failure) return;
    const { observer } = this;
    this.loop.lineage.enter(operation);
    observer.finished?.(operation, this.loop.now);
    this.finishEarly(observer.entered ? withEntry(operation, observer) : operation);
  }

  finishEarly(job: Pick<Operation, "context" | "run">): void {
    try {
      runJob(job);
    } catch (error) {
      this.fail(error);
    }
  }

  continueQueues(): void {
    this.host.betweenSteps();
  }

  countSteps(count: number): void {
    if (this.loop.isConcluded) return;
    const { maxSteps } = this.conditions;
    this.steps += count;
    if (this.steps > maxSteps) this.fail(runaway(maxSteps, this.loop.now, this.recentSteps(), this.loop.pending()));
  }

  wallClock(): number {
    return this.conditions.startDate + Math.floor(Number(this.loop.now) / NANOS_PER_MILLI);
  }

  random(): number {
    this.hasUsedRandom ||= !this.loop.isConcluded;
    return (this.seeded ?? this.drawSeed()).fraction();
  }

  private drawSeed(): Random {
    const seed = String(this.choose("seed", "Math.random", SEEDS));
    if (this.plugins.length > 0) this.cryptoDice = new Random(`crypto ${seed}`);
    this.seeded = new Random(seed);
    return this.seeded;
  }

  choose(kind: "value" | "seed" | "fault", label: string, options: number): number {
    if (this.loop.isConcluded) return 0;
    const subject = this.loop.start(new Operation("choice", label, () => {}));
    return this.choices.choose({ kind, options, subject: () => subject });
  }

  note(text: string, isKey = false): void {
    this.observer.noted?.(text, this.loop.lineage.chain, this.loop.now, isKey);
  }

  checkNotOver(use: string): void {
    if (!this.isOver) return;
    throw new IllegalStateError(
      `${use} was called after its run had ended. Create all state in the body, so that no run uses another's.`,
    );
  }

  /** The timeline looks for this name in stacks. */
  private async ecAwaitBody(body: () => unknown): Promise<void> {
    this.observer.began?.();
    // A library that draws only when it is first used would otherwise make the first run differ from the rest.
    if (this.plugins.length > 0) this.drawSeed();
    try {
      this.value = await (async () => body())();
      this.isBodyDone = true;
      this.driver.wake();
    } catch (error) {
      this.fail(error);
    }
  }

  protected step(): Progress {
    if (this.control.isPaused) return "held";
    if (this.teardown === undefined && (this.isBodyDone || this.failure)) {
      const wait = this.outside.beforeVerdict();
      if (wait !== undefined) return wait;
      this.conclude();
    }
    if (this.teardown !== undefined) {
      const { teardown } = this;
      const { done, value: mustWait } = enterScope(this, () => teardown.next());
      return done ? "ended" : mustWait ? "waiting" : "stepped";
    }
    const waitForStep = this.outside.beforeStep();
    if (waitForStep !== undefined) return waitForStep;
    for (const plugin of this.plugins) if (plugin.beforeStep?.()) return "stepped";
    this.host.betweenSteps();
    return this.pickStep();
  }

  protected pickStep(): Progress {
    const { loop, outside } = this;
    let operation = loop.takeReady();
    if (operation === undefined) {
      const waitForTime = outside.beforeTime();
      if (waitForTime !== undefined) return waitForTime;
      if (loop.advance()) operation = loop.takeReady();
    }
    if (operation !== undefined) this.perform(operation);
    else {
      const heldUp = [...this.host.unfinished].flatMap((work) => work.describe());
      this.fail(deadlock(loop.now, heldUp, this.recentSteps()));
    }
    return "stepped";
  }

  protected blindSpots(): RunBlindSpots {
    const { real } = this;
    return {
      deciders: real.deciders,
      impatience: real.abandoned.size > 0 ? real.impatience(real.abandoned) : undefined,
      warnings: this.control.warnings,
      unwrapped: this.unwrapped,
      hadRealTimer: real.tracker.pendingTimers().length > 0,
      hasUsedRandom: this.hasUsedRandom,
      unseeded: real.tracker.unseeded,
    };
  }

  private conclude(): void {
    this.host.checkFailuresNow();
    const pending = this.loop.pending();
    this.observer.concluded?.(pending);
    this.observer = {};
    if (this.failure === undefined) this.droppedIo = pending.find(({ kind, owner }) => kind === "io" && !owner)?.label;
    this.operationCount = this.loop.lineage.nextId;
    this.hints.push(...this.plugins.flatMap((plugin) => plugin.hints?.() ?? []));
    this.othersBlindSpots = this.plugins.flatMap((plugin) => plugin.blindSpots?.() ?? []);
    this.loop.conclude();
    for (const plugin of this.plugins.toReversed()) enterScope(this, () => plugin.conclude?.());
    const isClean = this.plugins.length + pending.length === 0 && this.real.tracker.resources.size === 0;
    this.teardown = isClean ? nothing() : tearDown(this);
  }

  private recentSteps(): Operation[] {
    const oldest = this.performed % RECENT_STEPS;
    return [...this.recent.slice(oldest), ...this.recent.slice(0, oldest)].filter(Boolean);
  }
}

function joinBlindSpots(a: RunBlindSpots, b: RunBlindSpots): RunBlindSpots {
  return {
    deciders: new Set([...a.deciders, ...b.deciders]),
    impatience: a.impatience ?? b.impatience,
    warnings: new Set([...a.warnings, ...b.warnings]),
    unwrapped: a.unwrapped,
    hadRealTimer: a.hadRealTimer || b.hadRealTimer,
    hasUsedRandom: a.hasUsedRandom || b.hasUsedRandom,
    unseeded: [...(a.unseeded ?? []), ...(b.unseeded ?? [])],
  };
}

function* nothing(): Teardown {}

function withEntry(operation: Operation, observer: Observer): Pick<Operation, "context" | "run"> {
  const run = (): unknown => {
    observer.entered?.(operation);
    return operation.run();
  };
  return { context: operation.context, run };
}

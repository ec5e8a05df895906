import { IllegalStateError } from "@ec/core";
import { bindContext, type Nanos, platformName, runJob } from "@ec/core/internal";
import { Random } from "../choices/random.js";
import type { ChoiceSequence } from "../choices/sequence.js";
import type { Conditions } from "../choices/token.js";
import type { Ledger } from "../real/ledger.js";
import { RealWorld } from "../real/real-world.js";
import type { Hosting } from "../stage/hosting.js";
import { RunStage } from "../stage/run-stage.js";
import type { Part } from "../stage/stage.js";
import { currentScope, enterScope, type Scope } from "../virtual/scope.js";
import { NANOS_PER_MILLI } from "../virtual/time.js";
import { Callers } from "./callers.js";
import { deadlock, runaway } from "./dead-ends.js";
import { Driver, type Progress } from "./driver.js";
import { VirtualEventLoop } from "./event-loop.js";
import { BATCH, HOUSEKEEPING, type Observer, Operation } from "./operation.js";
import { Outside, realTurn } from "./outside.js";
import { SimulatedHost, type World } from "./simulated-host.js";
import { captureStack } from "./stacks.js";
import { isLibraryTick, type Leftovers, type Teardown, tearDown } from "./teardown.js";
import type { Handle, TimerOwner } from "./timer-handles.js";
import type { Catcher } from "./uncaught.js";

const RECENT_STEPS = 8;
const SEEDS = 2 ** 30;

/** One run of a body: its steps up to the verdict, and then its teardown. */
export class Run implements Scope, World, TimerOwner, Catcher, Leftovers {
  readonly simulation: object = this;
  readonly loop: VirtualEventLoop;
  readonly host: SimulatedHost;
  readonly real: RealWorld;
  /** `undefined` under an `ec1` token, whose run knew nothing of real work. */
  readonly ledger: Ledger | undefined;
  readonly callers: Callers;
  readonly timersById = new Map<number, Handle>();
  readonly stage: RunStage = new RunStage(this);
  readonly outside: Outside = new Outside(this);
  readonly parts: Part[] = [];
  hosting: Hosting | undefined = undefined;
  /** Set if `crypto` is to be seeded. */
  cryptoDice: Random | undefined = undefined;
  hasUsedRandom = false;
  performed = 0;
  isOver = false;
  failure: { readonly error: unknown } | undefined = undefined;
  /** What may explain the failure. */
  hints: string[] = [];
  /** The objects with async methods that a wrapped fake handed out unwrapped. */
  readonly unwrapped = new Set<string>();
  value: unknown = undefined;
  steps = 0;
  /** How many operations it had started by its verdict. */
  operationCount = 0;
  /** The label of an `io` that its pass left pending. */
  droppedIo: string | undefined = undefined;
  private readonly driver = new Driver(this);
  private teardown: Teardown | undefined = undefined;
  private isBodyDone = false;
  private readonly recent: Operation[] = [];
  private dice: Random | undefined = undefined;
  // Far above the ids of real timers, so that clearTimeout can tell the two apart.
  private lastTimerId = 2 ** 30;

  /** @param entry - The stack of the test. */
  constructor(
    readonly choices: ChoiceSequence,
    readonly conditions: Conditions,
    public observer: Observer,
    entry: Error,
  ) {
    this.loop = new VirtualEventLoop(choices, conditions.timerLateness, observer);
    this.host = new SimulatedHost(this);
    this.real = new RealWorld(Number(conditions.realPatience) / NANOS_PER_MILLI, () => this.driver.wake());
    this.ledger = conditions.format === 1 ? undefined : this.real.ledger;
    this.callers = new Callers(entry);
  }

  /** Resolves when the run has ended, however it did. */
  async execute(body: () => unknown): Promise<this> {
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
    this.hosting = undefined;
    return this;
  }

  start(operation: Operation, wait?: Nanos): Operation {
    if (this.steps + 2 * RECENT_STEPS > this.conditions.maxSteps) operation.site ??= captureStack(20);
    if (this.hosting !== undefined && operation.owner === undefined) {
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

  /** Whether it serves every host, though one of them happened to start it. */
  isShared({ label, timer }: Operation): boolean {
    return (
      label === HOUSEKEEPING || label === BATCH || (timer?.repeats === false && isLibraryTick(timer, this.callers))
    );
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
    return (this.dice ?? this.drawSeed()).fraction();
  }

  private drawSeed(): Random {
    const seed = String(this.choose("seed", "Math.random", SEEDS));
    if (this.parts.length > 0) this.cryptoDice = new Random(`crypto ${seed}`);
    this.dice = new Random(seed);
    return this.dice;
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
    if (this.parts.length > 0) this.drawSeed();
    try {
      this.value = await (async () => body())();
      this.isBodyDone = true;
      this.driver.wake();
    } catch (error) {
      this.fail(error);
    }
  }

  private step(): Progress {
    if (this.stage.holds > 0) return "held";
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
    const { loop, outside } = this;
    const waitForStep = outside.beforeStep();
    if (waitForStep !== undefined) return waitForStep;
    for (const part of this.parts) if (part.beforeStep?.()) return "stepped";
    this.host.betweenSteps();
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

  private conclude(): void {
    this.host.checkFailuresNow();
    const pending = this.loop.pending();
    this.observer.concluded?.(pending);
    this.observer = {};
    if (this.failure === undefined) this.droppedIo = pending.find(({ kind, owner }) => kind === "io" && !owner)?.label;
    this.operationCount = this.loop.lineage.nextId;
    this.loop.conclude();
    for (const part of this.parts.toReversed()) enterScope(this, () => part.conclude?.());
    const isClean = this.parts.length + pending.length === 0 && this.real.ledger.resources.size === 0;
    this.teardown = isClean ? nothing() : tearDown(this);
  }

  private recentSteps(): Operation[] {
    const oldest = this.performed % RECENT_STEPS;
    return [...this.recent.slice(oldest), ...this.recent.slice(0, oldest)].filter(Boolean);
  }
}

function* nothing(): Teardown {}

function withEntry(operation: Operation, observer: Observer): Pick<Operation, "context" | "run"> {
  const run = (): unknown => {
    observer.entered?.(operation);
    return operation.run();
  };
  return { context: operation.context, run };
}

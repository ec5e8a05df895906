import { IllegalStateError } from "@ec/core";
import { bindContext, type Nanos, nextRealTurn, platformName, runJob } from "@ec/core/internal";
import { Random } from "../choices/random.js";
import type { ChoiceSequence } from "../choices/sequence.js";
import type { Conditions } from "../choices/token.js";
import { pump } from "../virtual/pump.js";
import { enterScope, type Scope, setScopeEverywhere } from "../virtual/scope.js";
import { NANOS_PER_MILLI } from "../virtual/time.js";
import { deadlock, runaway } from "./dead-ends.js";
import { VirtualEventLoop } from "./event-loop.js";
import { type Observer, Operation } from "./operation.js";
import { SimulatedHost, type World } from "./simulated-host.js";
import type { TimerOwner, VirtualTimeout } from "./timer-handles.js";
import { type Catcher, setStepping } from "./uncaught.js";

const RECENT_STEPS = 8;
const SEEDS = 2 ** 30;

/** One run of a body, from its first step to its last. */
export class Run implements Scope, World, TimerOwner, Catcher {
  readonly simulation: object = this;
  readonly loop: VirtualEventLoop;
  readonly host: SimulatedHost;
  readonly timersById = new Map<number, VirtualTimeout>();
  isOver = false;
  failure: { readonly error: unknown } | undefined = undefined;
  value: unknown = undefined;
  steps = 0;
  private performed = 0;
  private isBodyDone = false;
  private hasEnded = false;
  private readonly recent: Operation[] = [];
  private dice: Random | undefined = undefined;
  // Far above the ids of real timers, so that clearTimeout can tell the two apart.
  private lastTimerId = 2 ** 30;
  private readonly realCallsToStart: (() => void)[] = [];
  private realCalls = 0;
  private isWoken = false;
  private resume: (() => void) | undefined = undefined;

  constructor(
    readonly choices: ChoiceSequence,
    readonly conditions: Conditions,
    readonly observer: Observer,
  ) {
    this.loop = new VirtualEventLoop(choices, conditions.timerLateness, observer);
    this.host = new SimulatedHost(this);
  }

  /** Resolves when the run has ended, however it did. */
  execute(body: () => unknown): Promise<this> {
    let begin: (() => void) | undefined = bindContext<void, void>(() => this.begin(body));
    const step = (): boolean => {
      setStepping(this);
      if (begin === undefined) return this.step();
      begin();
      begin = undefined;
      return true;
    };
    return new Promise((resolve) => {
      const onYield = (isDone: boolean): void => {
        setStepping(undefined);
        if (!isDone) return;
        setScopeEverywhere(undefined);
        if (!this.hasEnded) this.pause(go);
        // Bun tells of unhandled rejections only after a whole batch of immediates.
        else if (platformName() === "bun") nextRealTurn(close);
        else close();
      };
      const close = (): void => {
        this.isOver = true;
        resolve(this);
      };
      const go = (): void => {
        setScopeEverywhere(this);
        pump(step, onYield);
      };
      go();
    });
  }

  start(operation: Operation, wait?: Nanos): Operation {
    if (this.steps + 2 * RECENT_STEPS > this.conditions.maxSteps) operation.site ??= new Error();
    this.loop.start(operation, wait);
    this.wake();
    return operation;
  }

  remove(operation: Operation): void {
    this.loop.remove(operation);
  }

  nextTimerId(): number {
    return ++this.lastTimerId;
  }

  fail(error: unknown): void {
    this.failure ??= { error };
    this.wake();
  }

  perform(operation: Operation): void {
    this.recent[this.performed++ % RECENT_STEPS] = operation;
    this.countSteps(1);
    if (this.failure) return;
    this.loop.lineage.enter(operation);
    this.observer.finished?.(operation, this.loop.now);
    try {
      runJob(operation);
    } catch (error) {
      this.fail(error);
    }
  }

  countSteps(count: number): void {
    const { maxSteps } = this.conditions;
    this.steps += count;
    if (this.steps > maxSteps) this.fail(runaway(maxSteps, this.loop.now, this.recentSteps(), this.loop.pending()));
  }

  wallClock(): number {
    return this.conditions.startDate + Math.floor(Number(this.loop.now) / NANOS_PER_MILLI);
  }

  random(): number {
    this.dice ??= new Random(String(this.choose("seed", "Math.random", SEEDS)));
    return this.dice.fraction();
  }

  choose(kind: "value" | "seed", label: string, options: number): number {
    const subject = this.loop.start(new Operation("choice", label, () => {}));
    return this.choices.choose({ kind, options, subject: () => subject });
  }

  note(text: string): void {
    this.observer.noted?.(text, this.loop.lineage.chain, this.loop.now);
  }

  /** Runs `fn` in the real world once nothing else can run at this instant. The clock waits for it. */
  callReal<T>(fn: () => T | PromiseLike<T>): Promise<T> {
    return new Promise((resolve) => {
      const deliver = bindContext((result: Promise<T>): void => {
        this.realCalls--;
        if (!this.isOver) this.start(new Operation("immediate", "sim.real", () => resolve(result)));
      });
      const call = bindContext<void, void>(() => {
        const result = enterScope(undefined, async () => fn());
        const done = (): void => deliver(result);
        result.then(done, done);
      });
      this.realCalls++;
      this.realCallsToStart.push(call);
      this.wake();
    });
  }

  checkNotOver(use: string): void {
    if (!this.isOver) return;
    throw new IllegalStateError(
      `${use} was called after its run had ended. Create all state in the body, so that no run uses another's.`,
    );
  }

  private begin(body: () => unknown): void {
    const finish = (value: unknown): void => {
      this.value = value;
      this.isBodyDone = true;
      this.wake();
    };
    enterScope(this, () => void (async () => body())().then(finish, (error) => this.fail(error)));
  }

  /** Returns false when the run is over, or has to wait for the real world. */
  private step(): boolean {
    if (this.isBodyDone || this.failure) {
      this.host.checkFailuresNow();
      this.hasEnded = true;
      return false;
    }
    this.host.betweenSteps();
    let operation = this.loop.takeReady();
    if (operation === undefined && this.realCalls > 0) {
      this.isWoken = false;
      return false;
    }
    if (operation === undefined && this.loop.advance()) operation = this.loop.takeReady();
    if (operation !== undefined) this.perform(operation);
    else {
      const heldUp = [...this.host.unfinished].flatMap((work) => work.describe());
      this.fail(deadlock(this.loop.now, heldUp, this.recentSteps()));
    }
    return true;
  }

  private pause(resume: () => void): void {
    this.resume = resume;
    if (this.isWoken) this.wake();
    else for (const call of this.realCallsToStart.splice(0)) call();
  }

  private wake(): void {
    this.isWoken = true;
    const { resume } = this;
    this.resume = undefined;
    resume?.();
  }

  private recentSteps(): Operation[] {
    const oldest = this.performed % RECENT_STEPS;
    return [...this.recent.slice(oldest), ...this.recent.slice(0, oldest)].filter(Boolean);
  }
}

import type { Runnable } from "@ec/core";
import type { Job, JobQueue } from "@ec/core/internal";
import { type Host, hosts, type Nanos, resumeContext, runJob, TaskJob, Timer, type Timers } from "@ec/core/internal";
import { Random } from "../choices/random.js";
import { VirtualQueue } from "../loop/virtual-queue.js";
import { currentScope, enterScope, hasAsyncScopes, retainScopes, type Scope } from "../platform/scope.js";

/** More tasks than this without an end in sight are taken for an endless loop. */
const MOST_TASKS = 2_000_000;
/** Lower, since each costs a turn of the event loop. */
const MOST_ASYNC_TASKS = 500_000;

/** The host behind a `TestContext`: every task is an entry of one virtual queue, and ties are drawn by lot. */
export class SteppedHost implements Host, JobQueue, Timers {
  readonly isVirtual = true;
  readonly firesAsTask = true;
  readonly queue: JobQueue = this;
  readonly tasks = new VirtualQueue<Timer>();
  readonly failures: unknown[] = [];
  /** Whether it stands in for the host's timers too, and not only for the global context. */
  takesTimers = false;
  private readonly lot: Random;
  private readonly outer = currentScope();
  private readonly scope: Scope = {
    host: this,
    simulation: this.outer?.simulation,
    isOver: false,
    ledger: this.outer?.ledger,
  };

  constructor(readonly seed: string) {
    this.lot = new Random(seed);
    // Nothing says when the last async continuation of a test has run.
    retainScopes();
  }

  within<T>(body: () => T): T {
    return enterScope(this.scope, body);
  }

  schedule(delay: Nanos, task: Runnable): Timer {
    const job = new TaskJob(task, this);
    return new Timer(this, () => job.run()).startAfter(delay);
  }

  /** Runs one task that is due, by `limit` at the latest. */
  runDue(limit: Nanos = Infinity): boolean {
    const count = this.tasks.countReady();
    if (count === 0 || this.tasks.readyAt(0).deadline > limit) return false;
    const task = this.tasks.take(this.lot.below(count), true);
    const seam = hosts();
    const outer = seam.reenter;
    seam.reenter = (body) => this.within(body);
    try {
      resumeContext(task.context, () => task.run(), undefined);
    } finally {
      seam.reenter = outer;
    }
    return true;
  }

  /**
   * A function that runs the next task up to `end`, moving the clock to it, until it returns false.
   *
   * @param mustWait - For an async tick: whether the real world has yet to settle.
   */
  stepper(end: Nanos, mustWait?: () => boolean): () => boolean {
    const most = mustWait ? MOST_ASYNC_TASKS : MOST_TASKS;
    let count = 0;
    return () => {
      const next = this.tasks.nextDeadline();
      if (++count > most) throw this.endless(most);
      if (mustWait?.()) return true;
      if (next === undefined || next > end) {
        if (end !== Infinity) this.tasks.advanceTo(end);
        return false;
      }
      // A tick with an end is sure to reach it as long as the clock moves.
      if (next > this.tasks.now && end !== Infinity) count = 0;
      this.tasks.advanceTo(next);
      return this.runDue(end);
    };
  }

  private endless(count: number): RangeError {
    return new RangeError(
      `the tick would never end: after ${count} tasks there are still more (seed "${this.seed}"). ` +
        "Cancel periodic work first, or use tick(time); and look for a task that resubmits itself.",
    );
  }

  execute(task: Runnable): void {
    this.schedule(0, task);
  }

  submit(job: Job): void {
    new Timer(this, () => runJob(job)).startAfter(0);
  }

  reportFailure(cause: unknown): void {
    this.report(cause);
  }

  report(cause: unknown): void {
    this.failures.push(cause);
  }

  queueFor(): JobQueue {
    return this;
  }

  timers(): Timers {
    return this.takesTimers ? this : this.outerHost().timers();
  }

  afterTurn(callback: () => void): void {
    // A browser has no async context to bring a failure back here.
    this.outerHost().afterTurn(hasAsyncScopes() ? callback : () => this.within(callback));
  }

  private outerHost(): Host {
    return this.outer?.simulation && !this.outer.isOver ? this.outer.host : hosts().real;
  }

  // A test that stops ticking has lost no work.
  watch(): void {}
  unwatch(): void {}

  now(): Nanos {
    return this.tasks.now;
  }

  wallClock(): number {
    return Number(BigInt(this.tasks.now) / 1_000_000n);
  }

  random(): number {
    return this.lot.fraction();
  }

  add(timer: Timer): void {
    this.tasks.add(timer);
  }

  remove(timer: Timer): void {
    this.tasks.remove(timer);
  }

  runNext(ranInWait = 0): boolean {
    if (ranInWait > MOST_TASKS) throw this.endless(MOST_TASKS);
    return this.runDue();
  }

  nextDeadline(): Nanos | undefined {
    return this.tasks.nextDeadline();
  }

  sleepUntil(time: Nanos): void {
    this.tasks.advanceTo(time);
  }
}

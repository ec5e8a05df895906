// A context and a clock that a test steps by hand. Nothing runs until it is ticked, and a seed fixes the order.
import { blocking, type Cancelable, type ExecutionContext, type Runnable } from "@ec/core";
import {
  addNanos,
  checkFunction,
  checkOptions,
  durationOf,
  hosts,
  maxNanos,
  type Nanos,
  nanosBetween,
  readDelay,
} from "@ec/core/internal";
import { type Clock, Duration, type DurationInput, type FiniteDuration } from "@ec/duration";
import { readSeed, type Seed } from "../choices/random.js";
import { byDeadline } from "../loop/virtual-queue.js";
import { pump } from "../platform/pump.js";
import { SteppedHost } from "./stepped-host.js";

/** Options of a {@link TestContext}. */
export interface TestContextOptions {
  /** Fixes the order of tasks that are due together. Default: the `EC_SEED` environment variable, or else a random one. */
  seed?: Seed | undefined;
}

/** A snapshot of a {@link TestContext}. */
export interface TestState {
  /** The virtual time. */
  readonly clock: FiniteDuration;
  /** What is waiting, earliest first. */
  readonly tasks: readonly {
    /** Counts up in the order of submission. */
    readonly id: number;
    /** When it is due. */
    readonly runsAt: FiniteDuration;
  }[];
  /** Everything that was reported, oldest first. */
  readonly failures: readonly unknown[];
  /** The last of `failures`. */
  readonly lastReportedFailure: unknown;
}

/**
 * A context and a clock that you step by hand: nothing runs until it is ticked. The clock starts at zero, and tasks
 * that are due at the same time run in seeded random order.
 *
 * @example
 * ```ts
 * import { Future } from "@ec/core";
 * import { TestContext } from "@ec/testkit";
 *
 * const context = new TestContext();
 * const answer = context.within(() => Future.of(() => 21).map((n) => n * 2));
 * answer.isCompleted; // => false
 * context.tick();
 * answer.value; // => { ok: true, value: 42 }
 * ```
 */
export class TestContext implements ExecutionContext, Clock {
  /** @internal */
  protected host: SteppedHost;

  constructor(options: TestContextOptions = {}) {
    checkOptions(options);
    this.host = new SteppedHost(readSeed(options.seed));
  }

  /** Pass it as the `seed` option, or in `EC_SEED`, to get the same order again. */
  get seed(): string {
    return this.host.seed;
  }

  /** The clock, the waiting tasks and the reported failures at this moment. */
  get state(): TestState {
    const { tasks, failures } = this.host;
    const waiting = tasks.entries().sort(byDeadline);
    return {
      clock: this.now(),
      tasks: waiting.map(({ order, deadline }) => ({ id: order, runsAt: durationOf(deadline) })),
      failures: [...failures],
      lastReportedFailure: failures.at(-1),
    };
  }

  /** Queues `task` for the present time. */
  execute(task: Runnable): void {
    this.host.execute(task);
  }

  /** Adds `cause` to `state.failures`. */
  reportFailure(cause: unknown): void {
    this.host.report(cause);
  }

  /** Queues `task` for `delay` from now. */
  schedule(delay: DurationInput, task: Runnable): Cancelable {
    const wait = this.read(() => readDelay("delay", delay));
    return this.host.schedule(wait, task);
  }

  /** The virtual time. */
  now(): FiniteDuration {
    return durationOf(this.host.now());
  }

  /** The time until the next task. Zero if one is due, or if there is none. */
  nextInterval(): FiniteDuration {
    return durationOf(maxNanos(nanosBetween(this.host.now(), this.host.nextDeadline() ?? 0), 0));
  }

  /** Runs one task that is due. Returns whether there was one. */
  tickOne(): boolean {
    return this.host.runDue();
  }

  /** Steps through `time`, task by task, and ends at now + `time`. Throws if it would never get there. */
  tick(time: DurationInput = 0): void {
    const step = this.host.stepper(this.after(time));
    while (step());
  }

  /** Steps through time until no task is left. Throws if that would never be. */
  tickAll(): void {
    const step = this.host.stepper(Infinity);
    while (step());
  }

  /** Moves the clock and runs nothing. Inside a task, this is how the task takes time. */
  advance(time: DurationInput): void {
    this.host.tasks.advanceTo(this.after(time));
  }

  /** Moves the clock in one jump, then runs what is due. */
  advanceAndTick(time: DurationInput): void {
    this.advance(time);
    this.tick();
  }

  /** Like `tick`, but native promises and the real global context settle between tasks. */
  tickAsync(time: DurationInput = 0): Promise<void> {
    return this.stepAsync(this.after(time));
  }

  /** Like `tickAll`, but native promises and the real global context settle between tasks. */
  tickAllAsync(): Promise<void> {
    return this.stepAsync(Infinity);
  }

  /** A plain context on the same queue. */
  derive(): ExecutionContext {
    return { execute: (task) => this.execute(task), reportFailure: (cause) => this.reportFailure(cause) };
  }

  /** Like `derive`, but its tasks run inside `blocking()`. */
  deriveBlocking(): ExecutionContext {
    const execute = (task: Runnable): void => {
      checkFunction("task", task);
      this.execute(() => blocking(task));
    };
    return { ...this.derive(), execute };
  }

  /**
   * Calls `body`. There, and in the tasks of this context, the global context hands its work to this one. On Node
   * that follows the code across each `await`.
   */
  within<T>(body: () => T): T {
    checkFunction("body", body);
    return this.host.within(body);
  }

  private stepAsync(end: Nanos): Promise<void> {
    const step = this.host.stepper(end, () => hosts().real.queues.hasJobs());
    return new Promise((resolve, reject) => {
      const guarded = (): boolean => {
        try {
          return step();
        } catch (error) {
          reject(error);
          return false;
        }
      };
      pump(guarded, (isDone) => isDone && resolve());
    });
  }

  private after(time: DurationInput): Nanos {
    return this.read(() => {
      const nanos = readDelay("time", time);
      const duration = Duration.from(time);
      if (duration.isFinite() && duration.gteq(0)) return addNanos(this.host.now(), nanos);
      throw new RangeError(`time must be finite and not negative, got ${duration}. To run everything, use tickAll().`);
    });
  }

  /** Every error names the seed. */
  private read(argument: () => Nanos): Nanos {
    try {
      return argument();
    } catch (error) {
      (error as Error).message += ` (seed "${this.seed}")`;
      throw error;
    }
  }
}

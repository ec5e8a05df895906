import { CancellationError, type Future, IllegalStateError, TimeoutError, type Try } from "@ec/core";
import {
  attempt,
  Completer,
  checkFunction,
  type Dependency,
  hosts,
  isEcho,
  observe,
  onAbort,
  reportLoss,
  Timer,
  type Timers,
  watch,
} from "@ec/core/internal";
import type { TimingOptions } from "../operations/timing.js";
import type { Limit } from "./scope-limit.js";

/** Why a scope fails. An abort from outside was asked for, so it is not reported. */
interface Cause {
  readonly error: unknown;
  readonly isFromOutside?: boolean;
}

/** The body and the forks of one scope. It is open, then perhaps aborted, and ends when nothing is under way. */
export class TaskGroup<T> {
  private readonly controller = new AbortController();
  readonly signal: AbortSignal = this.controller.signal;
  private readonly running = new Set<Future<unknown>>();
  /** The running tasks, and the calls on the stack that must return before the scope may end. */
  private holds = 0;
  private cause: Cause | undefined = undefined;
  private outcome: Try<T> | undefined = undefined;
  /** The failures after the abort, each with whether it has been passed on. */
  private late: Map<unknown, boolean> | undefined = undefined;
  private limit: Limit | undefined = undefined;
  private timer: Timer | undefined = undefined;
  private stopListening: (() => void) | undefined = undefined;

  constructor(
    private readonly result: Completer<T>,
    private readonly options: TimingOptions,
  ) {}

  start(body: () => T | PromiseLike<T>, timers: Timers, limit: Limit | undefined): void {
    const { signal } = this.options;
    this.limit = limit;
    this.stopListening = signal && onAbort(signal, (error) => this.abort(error, { error, isFromOutside: true }));
    if (limit?.left !== undefined) {
      const { error, left } = limit;
      this.timer = new Timer(timers, () => this.abort(error, { error })).startAfter(left);
    } else {
      // Any task that can go on may abort the others, so the scope hangs only if they all do.
      this.result.dependOn({ any: this.running as Set<Dependency> });
    }
    this.run(body, (outcome) => {
      this.outcome = outcome;
      if (!outcome.ok) this.fail(outcome.error);
      this.reportLate();
    });
  }

  fork<R>(task: (signal: AbortSignal) => R | PromiseLike<R>): Future<R> {
    checkFunction("task", task);
    if (this.result.isCompleted) {
      throw new IllegalStateError("fork was called after its scope had ended. Await the code that forks in the body.");
    }
    // The scope answers for every failure, so that of the fork's own future is never reported.
    const forked = new Completer<R>();
    if (this.signal.aborted) {
      forked.abort(this.signal.reason);
      return forked.future;
    }
    const end = (outcome: Try<R>): void => {
      if (outcome.ok) forked.succeed(outcome.value);
      else {
        this.fail(outcome.error);
        this.reportLate();
        forked.abort(outcome.error);
      }
    };
    forked.dependOn(this.run(() => task(this.signal), end));
    return forked.future;
  }

  cancel(): void {
    if (!this.result.isCompleted) this.abort(new CancellationError("the scope was cancelled."), undefined);
  }

  private run<R>(task: () => R | PromiseLike<R>, end: (outcome: Try<R>) => void): Future<R> {
    this.holds++;
    const work = observe(attempt(task));
    this.running.add(work);
    watch(work, (outcome) => {
      this.running.delete(work);
      end(outcome);
      this.release();
    });
    return work;
  }

  private fail(error: unknown): void {
    const outer = this.options.signal;
    // The task may have heard of the outer abort through a listener that came before ours.
    if (outer?.aborted) this.abort(outer.reason, { error: outer.reason, isFromOutside: true });
    if (!this.signal.aborted) this.abort(error, { error });
    else if (this.isNews(error)) {
      this.late ??= new Map();
      if (!this.late.has(error)) this.late.set(error, false);
    }
  }

  /** Forks that were given the scope's deadline time out along with it. */
  private isNews(error: unknown): boolean {
    if (error instanceof TimeoutError && this.limit?.deadline.timeLeft().lteq(0)) return false;
    return !isEcho(error, this.signal.reason) && !(this.cause && Object.is(error, this.cause.error));
  }

  /** After `cancel` the body's failure goes to the caller, so a fork's waits to see whether it is the same one. */
  private reportLate(): void {
    const { late, cause, outcome } = this;
    if (late === undefined || (cause === undefined && outcome === undefined)) return;
    if (cause === undefined && outcome?.ok === false) late.set(outcome.error, true);
    for (const [error, isPassedOn] of late) {
      if (isPassedOn) continue;
      late.set(error, true);
      reportLoss(this.options.scheduler ?? hosts().global, error);
    }
  }

  private abort(reason: unknown, cause: Cause | undefined): void {
    if (this.signal.aborted) return;
    this.cause = cause;
    this.disarm();
    // A failure that arises among the listeners counts as asked for, and the scope's own must not.
    this.holds++;
    this.controller.abort(reason);
    this.release();
  }

  private disarm(): void {
    this.timer?.cancel();
    this.stopListening?.();
  }

  private release(): void {
    if (--this.holds > 0) return;
    this.disarm();
    const { cause, result } = this;
    const outcome = this.outcome as Try<T>;
    if (cause?.isFromOutside) result.abort(cause.error);
    else if (cause) result.fail(cause.error, this.options.scheduler);
    else if (outcome.ok) result.succeed(outcome.value);
    else result.fail(outcome.error, this.options.scheduler);
  }
}

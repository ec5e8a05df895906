import type { Future } from "@ec/core";
import { addNanos, attempt, type Nanos, nanosBetween, Timer, type Timers } from "@ec/core/internal";
import type { TimingOptions } from "../operations/timing.js";
import { PerClock } from "./per-clock.js";
import { type RunEvents, Runs } from "./runs.js";

/** What {@link debounced} and {@link throttled} return. */
export interface PacedFunction<Args extends unknown[], R, This = unknown> {
  /** Gives the outcome of the run that serves this call. The calls that one run serves share one future. */
  (this: This, ...args: Args): Future<R>;
  /**
   * Starts what waits now, or right after the current run. It gives the outcome of the latest call, or `undefined`
   * if nothing waits or runs.
   */
  flush(): Future<R | undefined>;
  /** Fails what waits with `CancellationError`, and counts the next call as the first. A started run goes on. */
  cancel(): void;
  /** Whether a call waits for a run that has not started. */
  readonly isPending: boolean;
}

/** When calls are due. */
export interface Pace {
  /** Calls that are closer than this form a burst, and are due this long after its last. Without it, none form. */
  readonly quiet?: Nanos;
  /** Whether the first call of a burst is due at once. */
  readonly leading?: boolean;
  /** Calls are due this long after the start of the last run, or of their burst if that came later. */
  readonly limit: Nanos;
}

/** Keeps the time for `Runs`. It holds timers only while a call waits, and remembers the rest as clock readings. */
class Pacer<R> implements RunEvents {
  readonly runs: Runs<R>;
  private quietAt: Nanos = -Infinity;
  private limitAt: Nanos = -Infinity;
  private quietTimer: Timer | undefined = undefined;
  private limitTimer: Timer | undefined = undefined;

  constructor(
    private readonly pace: Pace,
    private readonly timers: Timers,
    options: TimingOptions,
  ) {
    this.runs = new Runs(options, this);
  }

  call(call: () => R | PromiseLike<R>): Future<R> {
    const { quiet, leading, limit } = this.pace;
    const { timers } = this;
    const now = timers.now();
    const isFirst = this.limitTimer === undefined;
    const future = this.runs.join(call);
    const startsBurst = quiet !== undefined && now >= this.quietAt;
    if (quiet !== undefined) this.quietAt = addNanos(now, quiet);
    if (!this.runs.isGathering) return future;

    if (quiet !== undefined && isFirst && (startsBurst || now >= this.limitAt)) this.limitAt = addNanos(now, limit);
    // The clock is asked too, since no timer fires in a loop that keeps the thread.
    if ((leading && startsBurst) || now >= this.limitAt) this.runs.release();
    else {
      if (isFirst) this.setLimitTimer(now);
      this.quietTimer?.cancel();
      if (quiet !== undefined) this.quietTimer = new Timer(timers, this.release).startAt(this.quietAt, quiet);
    }
    return future;
  }

  flush(): Future<R> | undefined {
    const { latest } = this.runs;
    this.runs.release();
    return latest;
  }

  cancel(): void {
    this.quietAt = this.limitAt = -Infinity;
    this.runs.cancel();
  }

  onWaitEnd(): void {
    this.quietTimer?.cancel();
    this.limitTimer?.cancel();
    this.quietTimer = this.limitTimer = undefined;
  }

  onSubmit(): void {
    // The limit counts from the real start, so that a busy context is followed by no burst.
    this.limitAt = Infinity;
  }

  onStart(): void {
    const now = this.timers.now();
    this.limitAt = addNanos(now, this.pace.limit);
    if (this.runs.isGathering) this.setLimitTimer(now);
  }

  private readonly release = (): void => this.runs.release();

  private setLimitTimer(now: Nanos): void {
    this.limitTimer?.cancel();
    this.limitTimer = new Timer(this.timers, this.release).startAt(this.limitAt, nanosBetween(now, this.limitAt));
  }
}

export function paced<Args extends unknown[], R, This>(
  fn: (this: This, ...args: Args) => R | PromiseLike<R>,
  pace: Pace,
  { scheduler, signal }: TimingOptions,
): PacedFunction<Args, R, This> {
  const pacers = new PerClock(scheduler, (timers) => new Pacer<R>(pace, timers, { scheduler, signal }));
  function call(this: This, ...args: Args): Future<R> {
    return pacers.forCall().call(() => fn.apply(this, args));
  }
  call.flush = (): Future<R | undefined> => pacers.forControl()?.flush() ?? attempt(() => undefined);
  call.cancel = (): void => pacers.forControl()?.cancel();
  const get = (): boolean => pacers.forControl()?.runs.isPending ?? false;
  return Object.defineProperty(call, "isPending", { get }) as PacedFunction<Args, R, This>;
}

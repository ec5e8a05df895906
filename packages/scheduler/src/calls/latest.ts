import { CancellationError, type Future } from "@ec/core";
import { attempt, checkFunction, readDelay, watch } from "@ec/core/internal";
import type { DurationInput } from "@ec/duration";
import { Operation } from "../operations/operation.js";
import { checkTiming, type TimingOptions } from "../operations/timing.js";
import { PerClock } from "./per-clock.js";

/** Options of {@link latest}. */
export interface LatestOptions extends TimingOptions {
  /** How long a call waits before its run starts. Default: 0. */
  wait?: DurationInput | undefined;
}

/** What {@link latest} returns. */
export interface LatestFunction<Args extends unknown[], R, This = unknown> {
  /** Gives the outcome of this call's run, or fails with `CancellationError` if another call comes first. */
  (this: This, ...args: Args): Future<R>;
  /** Ends the call that waits or runs, as a new call would. */
  cancel(): void;
}

interface Slot<R> {
  call?: Operation<R> | undefined;
}

/**
 * A function of which only the latest call counts, as for a search box. A call aborts the run before it, and starts
 * after `wait` without waiting for that run to end.
 *
 * The superseded call fails with `CancellationError`, which is not reported, but which a caller that awaits must catch.
 * The outcome of its run is dropped.
 *
 * @example
 * ```ts
 * import { delay, latest } from "@ec/scheduler";
 *
 * const search = latest((signal, text: string) => delay("5ms", () => `results for ${text}`, { signal }));
 * const stale = search("c");
 * await search("cat"); // => "results for cat"
 * await stale.recover(() => "superseded"); // => "superseded"
 * ```
 */
export function latest<Args extends unknown[], R, This = unknown>(
  fn: (this: This, signal: AbortSignal, ...args: Args) => R | PromiseLike<R>,
  options: LatestOptions = {},
): LatestFunction<Args, R, This> {
  checkFunction("fn", fn);
  checkTiming(options);
  const { wait = 0, scheduler, signal } = options;
  const delay = readDelay("wait", wait);
  const slots = new PerClock<Slot<R>>(scheduler, () => ({}));

  function call(this: This, ...args: Args): Future<R> {
    const slot = slots.forCall();
    const previous = slot.call;
    const operation = new Operation<R>({ scheduler, signal });
    // First, since a listener of the previous run may call again.
    slot.call = operation;
    previous?.result.abort(new CancellationError("the call was superseded by a later one."));

    const controller = new AbortController();
    let running: Future<R> | undefined;
    watch(operation.result.future, (ended) => {
      if (slot.call === operation) slot.call = undefined;
      if (!ended.ok && !running?.isCompleted) controller.abort(ended.error);
    });
    const run = (): R | PromiseLike<R> => fn.call(this, controller.signal, ...args);
    const start = (): void => {
      running = scheduler === undefined ? attempt(run) : operation.submit(run);
      operation.endWith(running);
    };
    if (delay > 0) operation.after(delay, start);
    else if (!operation.isOver) start();
    return operation.result.future;
  }
  call.cancel = (): void => {
    slots.forControl()?.call?.result.abort(new CancellationError("the call was cancelled."));
  };
  return call;
}

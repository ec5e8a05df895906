import type { Future } from "@ec/core";
import {
  attempt,
  bindContext,
  checkCount,
  checkFunction,
  checkOptions,
  checkSignal,
  currentHost,
  readDelay,
  type Timers,
  wrongType,
} from "@ec/core/internal";
import type { DurationInput } from "@ec/duration";
import { PerClock } from "../calls/per-clock.js";
import { checkTiming, type TimingOptions } from "../operations/timing.js";
import { Batcher, type Enter } from "./batcher.js";

/** Options of {@link batched}. */
export interface BatchedOptions extends TimingOptions {
  /** The most items in a batch. It may be `Infinity`. */
  maxSize: number;
  /** How long the oldest item waits for others. Default: 0, which gathers one turn of the event loop. */
  maxWait?: DurationInput | undefined;
  /** How many batches may run at once. Default: 1. */
  concurrency?: number | undefined;
  /** How many items may wait. A call beyond that fails with `RejectedExecutionError`. Default: no limit. */
  capacity?: number | undefined;
}

/** Options of one call of a {@link BatchedFunction}. */
export interface BatchedCallOptions {
  /** Fails the call at once with `signal.reason`. If its batch has not started, the item leaves it. */
  signal?: AbortSignal | undefined;
}

/** What {@link batched} returns. */
export interface BatchedFunction<T, R> {
  /** Adds `item` to the next batch, and gives its result. */
  (item: T, options?: BatchedCallOptions): Future<R>;
  /** Ends the wait for `maxWait`, and completes when the calls made so far and their batches have ended. It never fails. */
  flush(): Future<void>;
}

/** What the function of {@link batched} gives: a result, an `Error` or a promise for each item, in their order, or nothing. */
// biome-ignore lint/suspicious/noConfusingVoidType: a function without a return statement must fit
export type BatchResults<R> = readonly (R | Error | PromiseLike<R | Error>)[] | void;

const FOREIGN_OPTIONS = {
  maxBatchSize: "maxSize",
  batchScheduleFn: "maxWait",
  cacheKeyFn: "a Map of futures around the function, which keeps no results",
  cacheMap: "a Map of futures around the function, which keeps no results",
};

/**
 * A function of one item that gathers its calls, and hands them to `fn` when there are `maxSize` of them or the oldest
 * has waited `maxWait`. Batches start in order, in the async context where `batched` was called.
 *
 * Each call gets the result at its index, and an `Error` there fails that call alone. A throw, or an array of the wrong
 * length, fails the whole batch.
 *
 * @example
 * ```ts
 * import { batched } from "@ec/scheduler";
 *
 * const load = batched(async (ids: number[]) => ids.map((id) => `user ${id} of ${ids.length}`), { maxSize: 100 });
 * await Promise.all([load(7), load(8)]); // => ["user 7 of 2", "user 8 of 2"]
 * ```
 */
export function batched<T, R = void>(
  fn: (items: T[]) => BatchResults<R> | PromiseLike<BatchResults<R>>,
  options: BatchedOptions,
): BatchedFunction<T, R> {
  checkFunction("fn", fn);
  if (options === undefined) throw wrongType("options", "an object with a maxSize", options);
  checkTiming(options, FOREIGN_OPTIONS);
  const { maxSize, maxWait = 0, concurrency = 1, capacity = Infinity, scheduler, signal } = options;
  checkCount("maxSize", maxSize, 1);
  checkCount("concurrency", concurrency, 1);
  checkCount("capacity", capacity, 1);
  const settings = { fn, maxSize, maxWait: readDelay("maxWait", maxWait), concurrency, capacity, scheduler, signal };
  const contextOn = keepContext();
  const batchers = new PerClock(scheduler, (timers) => new Batcher<T, R>(settings, timers, contextOn(timers)));

  function call(item: T, callOptions: BatchedCallOptions = {}): Future<R> {
    checkOptions(callOptions);
    if ("aborted" in callOptions) throw wrongType("options", "{ signal }", callOptions, "Put the signal in an object.");
    checkSignal(callOptions.signal);
    return batchers.forCall().add(item, callOptions.signal);
  }
  call.flush = (): Future<void> => batchers.forControl()?.flush() ?? attempt(() => undefined);
  return call;
}

/** The async context of the caller. A virtual host travels in that too, so a later test's host is entered on top. */
function keepContext(): (timers: Timers) => Enter {
  const bind = (): Enter => bindContext((body) => body());
  const home = bind();
  const homeHost = currentHost();
  return (timers) => {
    const host = currentHost();
    if (host === homeHost || !timers.isVirtual) return home;
    // An earlier testkit cannot be entered, so there the first call's context has to serve.
    return host.within ? (body) => home(() => host.within?.(body)) : bind();
  };
}

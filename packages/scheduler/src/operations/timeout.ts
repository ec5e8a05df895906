import { type Future, TimeoutError } from "@ec/core";
import {
  adopt,
  errorOf,
  FAILED,
  formatNanos,
  isSettled,
  isThenable,
  readDelay,
  watch,
  wrongType,
} from "@ec/core/internal";
import type { DurationInput } from "@ec/duration";
import { Operation } from "./operation.js";
import { checkTiming, type TimingOptions } from "./timing.js";

/**
 * Fails with `TimeoutError` unless `work` settles within `limit`.
 *
 * Nothing can stop a running promise, so pass a function to learn of the timeout through its signal. The function is
 * called at once. What `work` does after the timeout is ignored.
 *
 * @example
 * ```ts
 * import { TimeoutError } from "@ec/core";
 * import { sleep, timeout } from "@ec/scheduler";
 *
 * const slow = timeout((signal) => sleep("1h", { signal }), "10ms");
 * await slow.recover((error) => error instanceof TimeoutError); // => true
 * ```
 */
export function timeout<T>(
  work: PromiseLike<T> | ((signal: AbortSignal) => T | PromiseLike<T>),
  limit: DurationInput,
  options: TimingOptions = {},
): Future<T> {
  if (typeof work !== "function" && !isThenable(work)) throw wrongType("work", "a promise or a function", work);
  const wait = readDelay("limit", limit);
  checkTiming(options);
  const operation = new Operation(options);
  if (wait !== Infinity) {
    // Made now, while the caller is on the stack.
    const error = new TimeoutError(`the work did not end within its limit of ${formatNanos(wait)}.`);
    operation.after(wait, () => operation.fail(error));
  }
  if (typeof work !== "function") operation.waitFor(adopt(work));
  else if (!operation.isOver) start(work, operation);
  return operation.future();
}

function start(work: (signal: AbortSignal) => unknown, operation: Operation): void {
  const controller = new AbortController();
  try {
    const running = adopt(work(controller.signal));
    operation.waitFor(running);
    watch(operation.result, (ended) => {
      if (ended.state === FAILED && !isSettled(running)) controller.abort(errorOf(ended));
    });
  } catch (error) {
    operation.fail(error);
  }
}

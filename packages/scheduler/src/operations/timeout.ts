import type { Future } from "@ec/core";
import { attempt, isThenable, watch, wrongType } from "@ec/core/internal";
import type { Deadline, DurationInput } from "@ec/duration";
import { limitPassed, overdue, readLimit } from "./limit.js";
import { Operation } from "./operation.js";
import { checkTiming, type TimingOptions } from "./timing.js";

/**
 * Fails with `TimeoutError` unless `work` settles within `limit`.
 *
 * Nothing can stop a running promise, so pass a function to learn of the timeout through its signal. The function is
 * called at once, unless `limit` is a `Deadline` that has passed. What `work` does after the timeout is ignored. Its
 * own failure does not abort the signal: for that, use `scope`.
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
  limit: DurationInput | Deadline,
  options: TimingOptions = {},
): Future<T> {
  if (typeof work !== "function" && !isThenable(work)) throw wrongType("work", "a promise or a function", work);
  const wait = readLimit(limit);
  checkTiming(options);
  const operation = new Operation<T>(options);
  if (wait === undefined) operation.fail(overdue());
  else if (wait !== Infinity) {
    // Made now, while the caller is on the stack.
    const error = limitPassed(wait);
    operation.after(wait, () => operation.fail(error));
  }
  if (typeof work !== "function") operation.endWith(attempt(() => work));
  else if (!operation.isOver) start(work, operation);
  return operation.result.future;
}

function start<T>(work: (signal: AbortSignal) => T | PromiseLike<T>, operation: Operation<T>): void {
  const controller = new AbortController();
  try {
    const returned = work(controller.signal);
    const running = attempt(() => returned);
    operation.endWith(running);
    watch(operation.result.future, (ended) => {
      if (!ended.ok && !running.isCompleted) controller.abort(ended.error);
    });
  } catch (error) {
    operation.fail(error);
  }
}

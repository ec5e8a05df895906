import { type Future, TimeoutError } from "@ec/core";
import { attempt, formatNanos, isThenable, type Nanos, readDelay, watch, wrongType } from "@ec/core/internal";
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
  const operation = new Operation<T>(options);
  if (wait !== Infinity) {
    // Made now, while the caller is on the stack.
    const error = new TimeoutError(messageFor(wait));
    operation.after(wait, () => operation.fail(error));
  }
  if (typeof work !== "function") operation.endWith(attempt(() => work));
  else if (!operation.isOver) start(work, operation);
  return operation.result.future;
}

/** A service has few limits, and printing one is a tenth of the cost of a call. */
const messages = /* @__PURE__ */ new Map<Nanos, string>();
const MOST_MESSAGES = 32;

function messageFor(wait: Nanos): string {
  let message = messages.get(wait);
  if (message === undefined) {
    if (messages.size === MOST_MESSAGES) messages.clear();
    message = `the work did not end within its limit of ${formatNanos(wait)}.`;
    messages.set(wait, message);
  }
  return message;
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

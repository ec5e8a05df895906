import type { Future } from "@ec/core";
import { Completer, checkFunction, readDelay, Timer } from "@ec/core/internal";
import type { DurationInput } from "@ec/duration";
import { Operation } from "./operation.js";
import { checkTiming, type TimingOptions, timersOf } from "./timing.js";

/**
 * Completes after `duration`, never earlier.
 *
 * @example
 * ```ts
 * import { sleep } from "@ec/scheduler";
 *
 * await sleep("10ms");
 * ```
 */
export function sleep(duration: DurationInput, options: TimingOptions = {}): Future<void> {
  const wait = readDelay("duration", duration);
  checkTiming(options);
  if (options.signal === undefined) {
    // Nothing but the timer can end it, so there is nothing to clean up.
    const result = new Completer<void>();
    new Timer(timersOf(options.scheduler), () => result.succeed()).startAfter(wait);
    return result.future;
  }
  const operation = new Operation<void>(options);
  operation.after(wait, () => operation.result.succeed());
  return operation.result.future;
}

/**
 * Runs `task` on the scheduler after `duration`, and gives its result.
 *
 * @example
 * ```ts
 * import { delay } from "@ec/scheduler";
 *
 * await delay("10ms", () => "later"); // => "later"
 * ```
 */
export function delay<T>(
  duration: DurationInput,
  task: () => T | PromiseLike<T>,
  options: TimingOptions = {},
): Future<T> {
  const wait = readDelay("duration", duration);
  checkFunction("task", task);
  checkTiming(options);
  const operation = new Operation<T>(options);
  operation.after(wait, () => operation.endWith(operation.submit(task)));
  return operation.result.future;
}

import { checkFunction } from "@ec/core/internal";
import type { DurationInput } from "@ec/duration";
import { checkTiming, type TimingOptions } from "../operations/timing.js";
import { readPeriod } from "../time.js";
import { type PacedFunction, paced } from "./paced.js";

const FOREIGN_OPTIONS = {
  leading: "debounced(fn, period, { maxWait: period }) to make the first call wait too",
  trailing: "cancel() to drop the last call, which otherwise always runs",
};

/**
 * A function that runs `fn` at once, and then at most once a `period`, with the arguments, `this` and async context
 * of the latest call. Runs never overlap, `async` ones included, and the last call is never lost.
 *
 * @example
 * ```ts
 * import { throttled } from "@ec/scheduler";
 *
 * const show = throttled((percent: number) => `${percent}%`, "10ms");
 * await Promise.all([show(1), show(50), show(100)]); // => ["1%", "100%", "100%"]
 * ```
 */
export function throttled<Args extends unknown[], R, This = unknown>(
  fn: (this: This, ...args: Args) => R | PromiseLike<R>,
  period: DurationInput,
  options: TimingOptions = {},
): PacedFunction<Args, R, This> {
  checkFunction("fn", fn);
  const limit = readPeriod("period", period);
  checkTiming(options, FOREIGN_OPTIONS);
  return paced(fn, { limit }, options);
}

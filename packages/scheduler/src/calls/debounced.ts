import { checkFunction, readDelay, wrongType } from "@ec/core/internal";
import type { DurationInput } from "@ec/duration";
import { checkTiming, type TimingOptions } from "../operations/timing.js";
import { type PacedFunction, paced } from "./paced.js";

/** Options of {@link debounced}. */
export interface DebouncedOptions extends TimingOptions {
  /** The longest that steady calls put a run off, from the first of them or from the last run. Default: no limit. */
  maxWait?: DurationInput | undefined;
  /** Also runs the first call after a quiet time, at once. Default: false. */
  leading?: boolean | undefined;
}

const FOREIGN_OPTIONS = { trailing: "cancel() to drop the last call, which otherwise always runs" };

/**
 * A function that runs `fn` once calls have stopped for `wait`, with the arguments, `this` and async context of the
 * latest. Runs never overlap, `async` ones included, and the last call is never lost.
 *
 * @example
 * ```ts
 * import { debounced } from "@ec/scheduler";
 *
 * const search = debounced(async (text: string) => `results for ${text}`, "10ms");
 * await Promise.all([search("c"), search("cat")]); // => ["results for cat", "results for cat"]
 * ```
 */
export function debounced<Args extends unknown[], R, This = unknown>(
  fn: (this: This, ...args: Args) => R | PromiseLike<R>,
  wait: DurationInput,
  options: DebouncedOptions = {},
): PacedFunction<Args, R, This> {
  checkFunction("fn", fn);
  const quiet = readDelay("wait", wait);
  checkTiming(options, FOREIGN_OPTIONS);
  const { maxWait = Infinity, leading = false } = options;
  if (typeof leading !== "boolean") throw wrongType("leading", "a boolean", leading);
  return paced(fn, { quiet, leading, limit: readDelay("maxWait", maxWait) }, options);
}

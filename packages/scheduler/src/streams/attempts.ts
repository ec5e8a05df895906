import { Failure, Success, type Try } from "@ec/core";
import { attempt, checkFunction, readDelay } from "@ec/core/internal";
import type { DurationInput } from "@ec/duration";
import type { TimingOptions } from "../operations/timing.js";
import { checkSource, isSource, type Source } from "./source.js";
import { type Body, type Resources, stream, wait } from "./stream.js";

/**
 * Runs a source once, and again after each of `delays`, whether it failed or not. Elements come as successes, and an
 * error as a failure that ends that run. A promise counts as a source of one element.
 *
 * @example
 * ```ts
 * import { attempts } from "@ec/scheduler";
 *
 * let calls = 0;
 * const probe = async () => (++calls < 2 ? Promise.reject(new Error("down")) : "up");
 * const seen = [];
 * for await (const outcome of attempts(probe, ["5ms", "10ms"])) seen.push(outcome.ok);
 * seen; // => [false, true, true]
 * ```
 */
export function attempts<T>(
  makeSource: () => Source<T> | PromiseLike<T>,
  delays: Source<DurationInput>,
  options: TimingOptions = {},
): AsyncIterable<Try<T>> {
  checkFunction("makeSource", makeSource);
  checkSource("delays", delays);
  return stream(delays, options, function* (resources) {
    yield* runOnce(resources, makeSource);
    yield* resources.forEach(delays, function* (delay) {
      yield* resources.sleep(readDelay("each of delays", delay));
      yield* runOnce(resources, makeSource);
    });
  });
}

function* runOnce<T>(resources: Resources, makeSource: () => Source<T> | PromiseLike<T>): Body<Try<T>> {
  function* emit(element: T): Body<Try<T>> {
    yield { emit: Success(element) };
  }
  try {
    const source = makeSource();
    if (isSource(source)) yield* resources.forEach(source as Source<T>, emit);
    else yield* emit(yield* wait(attempt(() => source)));
  } catch (error) {
    yield { emit: Failure(error) };
  }
}

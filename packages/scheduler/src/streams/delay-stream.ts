import { readDelay } from "@ec/core/internal";
import type { DurationInput } from "@ec/duration";
import type { TimingOptions } from "../operations/timing.js";
import { checkSource, type Source } from "./source.js";
import { stream } from "./stream.js";

/** Sleeps once, for `delay`, then yields the elements of `source` as they come. */
export function delayStream<T>(source: Source<T>, delay: DurationInput, options: TimingOptions = {}): AsyncIterable<T> {
  checkSource("source", source);
  const wait = readDelay("delay", delay);
  return stream(source, options, function* (resources) {
    yield* resources.sleep(wait);
    yield* resources.forEach(source, function* (element) {
      yield { emit: element };
    });
  });
}

import { Channel, type Try } from "@ec/core";
import { addNanos, bindContext, minNanos, type Nanos, observe, readDelay, runOn, watch } from "@ec/core/internal";
import type { DurationInput } from "@ec/duration";
import type { TimingOptions } from "../operations/timing.js";
import { checkSource, type Source } from "./source.js";
import { stream, wait } from "./stream.js";

/** Options of {@link debounce}. */
export interface DebounceOptions extends TimingOptions {
  /** The longest that a run of elements can put off a delivery. Default: no limit. */
  maxWait?: DurationInput | undefined;
}

/**
 * Yields an element once `source` has been quiet for `duration` after it. An element that is held when the source
 * ends or fails is delivered first. The source is read on while the consumer is busy.
 *
 * @example
 * ```ts
 * import { debounce } from "@ec/scheduler";
 *
 * const seen = [];
 * for await (const text of debounce(["c", "ca", "cat"], "100ms")) seen.push(text);
 * seen; // => ["cat"]
 * ```
 */
export function debounce<T>(
  source: Source<T>,
  duration: DurationInput,
  options: DebounceOptions = {},
): AsyncIterable<T> {
  checkSource("source", source);
  const quiet = readDelay("duration", duration);
  const maxWait = readDelay("maxWait", options?.maxWait ?? Infinity);

  return stream(source, options, function* (resources) {
    const reader = resources.open(source);
    /** The elements to deliver, then the pull that ended the source. */
    const output = new Channel<{ readonly emit: T } | { readonly last: Try<unknown> }>();
    let held: { readonly emit: T; readonly latest: Nanos } | undefined;

    function flush(): void {
      resources.clearTimer();
      const element = held;
      held = undefined;
      if (element !== undefined) output.write(element);
    }

    const receive = bindContext((pulled: Try<IteratorResult<T>>): void => {
      if (!pulled.ok || pulled.value.done) {
        flush();
        output.write({ last: pulled });
        return;
      }
      const now = resources.timers.now();
      held = { emit: pulled.value.value, latest: held?.latest ?? addNanos(now, maxWait) };
      resources.setTimer(minNanos(addNanos(now, quiet), held.latest), now, flush);
      pull();
    });

    function pull(): void {
      const pulled = reader.next();
      const listen = (): void => {
        watch(pulled, (outcome) => {
          // A failure that comes too late to be delivered is reported.
          if (resources.isReleased) return;
          observe(pulled);
          receive(outcome);
        });
      };
      // A source that is always ready must neither grow the stack nor starve the timer.
      if (pulled.isCompleted && !reader.hasFailed) runOn(listen, options.scheduler);
      else listen();
    }

    pull();
    for (;;) {
      const item = yield* wait(output.read());
      if ("emit" in item) yield item;
      else if (!item.last.ok) throw item.last.error;
      else return;
    }
  });
}

import { Channel } from "@ec/core";
import {
  addNanos,
  bindContext,
  type Cell,
  errorOf,
  FAILED,
  isSettled,
  minNanos,
  type Nanos,
  observe,
  readDelay,
  runOn,
  watch,
} from "@ec/core/internal";
import type { DurationInput } from "@ec/duration";
import type { TimingOptions } from "../operations/timing.js";
import { checkSource, type Source } from "./source.js";
import { stream, wait } from "./stream.js";

/** Options of {@link debounce}. */
export interface DebounceOptions extends TimingOptions {
  /** The longest that a run of elements can put off a delivery. Default: no limit. */
  maxWait?: DurationInput;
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

  return stream(options, function* (resources) {
    const reader = resources.open(source);
    /** The elements to deliver, then the pull that ended the source. */
    const output = new Channel<{ readonly emit: T } | { readonly last: Cell }>();
    let held: { readonly emit: T; readonly latest: Nanos } | undefined;

    function flush(): void {
      resources.setTimer(Infinity);
      const element = held;
      held = undefined;
      if (element !== undefined) output.write(element);
    }

    const receive = bindContext((pulled: Cell): void => {
      if (resources.isReleased) return;
      const step = pulled.outcome as IteratorResult<T>;
      if (pulled.state === FAILED || step.done) {
        observe(pulled);
        flush();
        output.write({ last: pulled });
        return;
      }
      const now = resources.timers.now();
      held = { emit: step.value, latest: held?.latest ?? addNanos(now, maxWait) };
      resources.setTimer(minNanos(addNanos(now, quiet), held.latest), flush);
      pull();
    });

    function pull(): void {
      const pulled = reader.next();
      // A source that is always ready must neither grow the stack nor starve the timer.
      if (isSettled(pulled) && pulled.state !== FAILED) runOn(() => void watch(pulled, receive), options.scheduler);
      else watch(pulled, receive);
    }

    pull();
    for (;;) {
      const item = yield* wait(output.read());
      if ("emit" in item) yield item;
      else if (item.last.state === FAILED) throw errorOf(item.last);
      else return;
    }
  });
}

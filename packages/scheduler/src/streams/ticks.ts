import { addNanos, durationOf, type Nanos, nanosBetween } from "@ec/core/internal";
import type { DurationInput, FiniteDuration } from "@ec/duration";
import type { TimingOptions } from "../operations/timing.js";
import { gridPointBefore, readPeriod } from "../time.js";
import { stream } from "./stream.js";

function ticks<T>(period: Nanos, keepsGrid: boolean, options: TimingOptions, of: (age: Nanos) => T): AsyncIterable<T> {
  return stream<T>(undefined, options, function* (resources) {
    const { timers } = resources;
    const start = timers.now();
    let last = start;
    for (let from = start; ; from = timers.now()) {
      yield* resources.sleepUntil(addNanos(keepsGrid ? last : from, period), from);
      const now = timers.now();
      last = gridPointBefore(last, period, now);
      yield { emit: of(nanosBetween(start, now)) };
    }
  });
}

function nothing(): void {}

/**
 * Yields the time since the iteration began, at each multiple of `period`. Ticks that a slow consumer missed become
 * one.
 *
 * @example
 * ```ts
 * import { awakeEvery } from "@ec/scheduler";
 *
 * for await (const elapsed of awakeEvery("10ms")) {
 *   if (elapsed.gteq("30ms")) break;
 * }
 * ```
 */
export function awakeEvery(period: DurationInput, options: TimingOptions = {}): AsyncIterable<FiniteDuration> {
  return ticks(readPeriod("period", period), true, options, durationOf);
}

/** Sleeps for `delay` after each pull, then yields the time since the iteration began. */
export function awakeDelay(delay: DurationInput, options: TimingOptions = {}): AsyncIterable<FiniteDuration> {
  return ticks(readPeriod("delay", delay), false, options, durationOf);
}

/** Like {@link awakeEvery}, but yields nothing. */
export function fixedRate(period: DurationInput, options: TimingOptions = {}): AsyncIterable<void> {
  return ticks(readPeriod("period", period), true, options, nothing);
}

/** Like {@link awakeDelay}, but yields nothing. */
export function fixedDelay(delay: DurationInput, options: TimingOptions = {}): AsyncIterable<void> {
  return ticks(readPeriod("delay", delay), false, options, nothing);
}

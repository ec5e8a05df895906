import { create, Duration, type FiniteDuration } from "./duration.js";
import { multiply } from "./nanos.js";
import { quantityOf } from "./scalar.js";
import { DAYS, HOURS, MICROS, MILLIS, MINUTES, NANOS, NANOS_PER, type Rank, SECONDS } from "./time-unit.js";

function finite(length: number | bigint, rank: Rank): FiniteDuration {
  // The common case, small enough to be inlined into the caller.
  if (Number.isInteger(length)) return new Duration(multiply(NANOS_PER[rank], length), rank) as FiniteDuration;
  const duration = create(quantityOf(length, rank));
  if (duration.isFinite()) return duration;
  throw new RangeError(`the length of a finite duration must be finite, got ${length}. Use Duration.Inf for no limit.`);
}

/** `n` nanoseconds, rounded to a whole one. */
export function nanos(n: number | bigint): FiniteDuration {
  return finite(n, NANOS);
}

/** `n` microseconds. */
export function micros(n: number | bigint): FiniteDuration {
  return finite(n, MICROS);
}

/** `n` milliseconds. */
export function millis(n: number | bigint): FiniteDuration {
  return finite(n, MILLIS);
}

/** `n` seconds. */
export function seconds(n: number | bigint): FiniteDuration {
  return finite(n, SECONDS);
}

/** `n` minutes. */
export function minutes(n: number | bigint): FiniteDuration {
  return finite(n, MINUTES);
}

/** `n` hours. */
export function hours(n: number | bigint): FiniteDuration {
  return finite(n, HOURS);
}

/** `n` days of 24 hours. */
export function days(n: number | bigint): FiniteDuration {
  return finite(n, DAYS);
}

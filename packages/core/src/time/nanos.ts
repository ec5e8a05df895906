import { Duration, type DurationInput, type FiniteDuration } from "@ec/duration";

/** Nanoseconds: a number while that is exact, a bigint beyond, `Infinity` for never. `<` works on any pair. */
export type Nanos = number | bigint;

/** Nanoseconds in a millisecond. */
export const NANOS_PER_MILLI = 1e6;

/** The most milliseconds that `setTimeout` takes. It fires at once for more. */
export const LONGEST_TIMEOUT = 2_147_483_647;

function narrow(nanos: bigint): Nanos {
  return Number.isSafeInteger(Number(nanos)) ? Number(nanos) : nanos;
}

/** The exact sum. */
export function addNanos(a: Nanos, b: Nanos): Nanos {
  if (typeof a === "number" && typeof b === "number" && Math.abs(a + b) <= Number.MAX_SAFE_INTEGER) return a + b;
  return a === Infinity || b === Infinity ? Infinity : narrow(BigInt(a) + BigInt(b));
}

/** `later - earlier`, for a finite `earlier`. */
export function nanosBetween(earlier: Nanos, later: Nanos): Nanos {
  return addNanos(later, -earlier);
}

/** The lesser. */
export function minNanos(a: Nanos, b: Nanos): Nanos {
  return b < a ? b : a;
}

/** The greater. */
export function maxNanos(a: Nanos, b: Nanos): Nanos {
  return b > a ? b : a;
}

/** The argument `name` as a duration. An error says which argument it was. */
export function readDuration(name: string, input: DurationInput): Duration {
  let duration: Duration;
  try {
    duration = Duration.from(input);
  } catch (error) {
    if (error instanceof Error) error.message = `${name}: ${error.message}`;
    throw error;
  }
  if (!Number.isNaN(duration.valueOf())) return duration;
  throw new RangeError(`${name} must be a length of time, got ${input}. Use Duration.Inf for no limit.`);
}

/** The argument `name` as a wait: a negative one is zero. */
export function readDelay(name: string, input: DurationInput): Nanos {
  // Whole milliseconds, as most delays are, need no Duration.
  if (typeof input === "number" && input === input >>> 0) return input * NANOS_PER_MILLI;
  const duration = readDuration(name, input);
  const nanos = duration.toUnit("nanoseconds");
  return nanos <= Number.MAX_SAFE_INTEGER || nanos === Infinity ? Math.max(nanos, 0) : duration.toNanos();
}

const LONGEST_DURATION = 9223372036854775807n;

/** A finite count as a duration. A virtual clock can run past the longest one, and then reads as that. */
export function durationOf(nanos: Nanos): FiniteDuration {
  return Duration.fromNanos(minNanos(nanos, LONGEST_DURATION)) as FiniteDuration;
}

/** For messages, without the digits that reading a clock adds: `"50ms"`, not `"49ms 982µs 374ns"`. */
export function formatNanos(nanos: Nanos): string {
  const step = nanos >= 1e7 ? 1e6 : nanos >= 1e6 ? 1e5 : nanos >= 1e3 ? 1e3 : 1;
  const steps = Math.round(Math.min(Number(nanos), 9.223372036e18) / step);
  return steps === 0 ? "0ms" : durationOf(BigInt(steps) * BigInt(step)).format();
}

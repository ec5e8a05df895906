import { addNanos, type Nanos, readDelay } from "@ec/core/internal";
import { Duration, type DurationInput } from "@ec/duration";

/** The last of `start`, `start + period`, … that is not after `time`. */
export function gridPointBefore(start: Nanos, period: Nanos, time: Nanos): Nanos {
  if (time < addNanos(start, period)) return start;
  return addNanos(time, -((BigInt(time) - BigInt(start)) % BigInt(period)));
}

/** The argument `name` as the time between repeats. */
export function readPeriod(name: string, input: DurationInput): Nanos {
  const nanos = readDelay(name, input);
  if (nanos > 0 && nanos !== Infinity) return nanos;
  throw new RangeError(`${name} must be finite and longer than zero, got ${Duration.from(input)}.`);
}

import type { Nanos } from "./nanos.js";
import { show } from "./scalar.js";
import { DAYS, NANOS_PER, type Rank, SPELLINGS, type TimeUnit } from "./time-unit.js";

/** A duration in whole units, each less than one of the next larger. All that are not zero have the same sign. */
export type DurationFields = { [Unit in TimeUnit]: number };

/** The magnitude as days, hours and so on, down to nanoseconds. */
export function breakDown(nanos: Nanos): bigint[] {
  let rest = BigInt(nanos < 0 ? -nanos : nanos);
  return NANOS_PER.toReversed().map((size) => {
    const count = rest / BigInt(size);
    rest %= BigInt(size);
    return count;
  });
}

export function fieldsOf(nanos: Nanos, parts: number = Infinity): DurationFields {
  checkParts(parts);
  // Negated as bigints, which have no -0.
  const entries = breakDown(roundToParts(nanos, parts)).map((count, i) => [
    SPELLINGS[(DAYS - i) as Rank][0],
    Number(nanos < 0 ? -count : count),
  ]);
  return Object.fromEntries(entries);
}

export function checkParts(parts: unknown): void {
  if (typeof parts !== "number") throw new TypeError(`parts must be a number, got ${show(parts)}.`);
  if (parts >= 1 && Math.floor(parts) === parts) return;
  throw new RangeError(`parts must be a whole number from 1 up, or Infinity, got ${parts}.`);
}

/** The magnitude, rounded to `parts` units from its largest one down. It may be just past the longest duration. */
export function roundToParts(nanos: Nanos, parts: number): bigint {
  const magnitude = BigInt(nanos < 0 ? -nanos : nanos);
  const largest = NANOS_PER.findLastIndex((size) => size <= magnitude);
  const step = BigInt(NANOS_PER[largest - parts + 1] ?? 1);
  return ((magnitude + step / 2n) / step) * step;
}

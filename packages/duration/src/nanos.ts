import { DAYS, NANOS_PER, type Rank } from "./time-unit.js";

/**
 * A count of nanoseconds: a number while that is exact (about 104 days), a bigint only beyond. Each value has one
 * form, so `===` and `<` work on any pair. The non-finite durations are the non-finite numbers.
 */
export type Nanos = number | bigint;

/** What a duration is made of, before it becomes one. */
export interface Quantity {
  readonly nanos: Nanos;
  readonly rank: Rank;
}

const SAFE = 9007199254740991;
const LIMIT = 9223372036854775807n;

export function overflow(what: string): RangeError {
  return new RangeError(
    `${what} does not fit in a duration, which holds ±(2^63−1) ns, about 292 years. Use Duration.Inf for no limit.`,
  );
}

export function fromBigInt(nanos: bigint): Nanos {
  if (nanos >= -SAFE && nanos <= SAFE) return Number(nanos);
  if (nanos >= -LIMIT && nanos <= LIMIT) return nanos;
  throw overflow(`${nanos} ns`);
}

export function isFiniteNanos(nanos: Nanos): boolean {
  return typeof nanos === "bigint" || Number.isFinite(nanos);
}

export function isWhole(n: number | bigint): boolean {
  return typeof n === "bigint" || Number.isInteger(n);
}

/** Rounds to a nanosecond. Here and below, adding zero turns -0 into 0. */
export function round(nanos: number): Nanos {
  const rounded = Math.round(nanos) + 0;
  return Math.abs(rounded) <= SAFE || !Number.isFinite(rounded) ? rounded : fromBigInt(BigInt(rounded));
}

/** Rounds the result of arithmetic on finite doubles, where an infinity can only mean overflow. */
export function roundFinite(nanos: number): Nanos {
  if (!Number.isFinite(nanos)) throw overflow("the result");
  return round(nanos);
}

export function add(a: Nanos, b: Nanos): Nanos {
  if (typeof a === "number" && typeof b === "number") {
    const sum = a + b;
    if (sum <= SAFE && sum >= -SAFE) return sum;
  }
  return isFiniteNanos(a) && isFiniteNanos(b) ? fromBigInt(BigInt(a) + BigInt(b)) : Number(a) + Number(b);
}

export function negate(nanos: Nanos): Nanos {
  return nanos === 0 ? 0 : -nanos;
}

/** The exact product of two whole values. */
export function multiply(a: Nanos, b: number | bigint): Nanos {
  if (typeof a === "number" && typeof b === "number") {
    const product = a * b;
    if (product <= SAFE && product >= -SAFE) return product + 0;
  }
  return fromBigInt(BigInt(a) * BigInt(b));
}

/** The exact quotient of two whole values, towards zero. */
export function divide(a: Nanos, b: number | bigint): Nanos {
  // Below 2^53 a quotient that is not whole never rounds up to a whole double, so truncating it is exact.
  if (typeof a === "number" && typeof b === "number") return Math.trunc(a / b) + 0;
  return fromBigInt(BigInt(a) / BigInt(b));
}

/** A total order: NaN sorts above everything else. */
export function order(a: Nanos, b: Nanos): -1 | 0 | 1 {
  if (a < b) return -1;
  if (a > b) return 1;
  if (Number.isNaN(a)) return Number.isNaN(b) ? 0 : 1;
  return Number.isNaN(b) ? -1 : 0;
}

/** The coarsest unit, up to `limit`, that counts `nanos` exactly. */
export function coarsest(nanos: Nanos, limit: Rank = DAYS): Rank {
  if (!isFiniteNanos(nanos)) return DAYS;
  let rank = limit;
  while (typeof nanos === "number" ? nanos % NANOS_PER[rank] !== 0 : nanos % BigInt(NANOS_PER[rank]) !== 0n) rank--;
  return rank;
}

export function inCoarsest(nanos: Nanos): Quantity {
  return { nanos, rank: coarsest(nanos) };
}

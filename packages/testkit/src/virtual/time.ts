import type { Nanos } from "@ec/core/internal";

export const NANOS_PER_MILLI = 1e6;

export function minNanos(a: Nanos, b: Nanos): Nanos {
  return b < a ? b : a;
}

export function maxNanos(a: Nanos, b: Nanos): Nanos {
  return b > a ? b : a;
}

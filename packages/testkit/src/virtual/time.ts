import { durationOf, type Nanos } from "@ec/core/internal";

export const NANOS_PER_MILLI = 1e6;

export function minNanos(a: Nanos, b: Nanos): Nanos {
  return b < a ? b : a;
}

export function maxNanos(a: Nanos, b: Nanos): Nanos {
  return b > a ? b : a;
}

/** For timelines, where rounding would make different moments look the same. */
export function formatExactly(nanos: Nanos): string {
  return nanos === 0 ? "0ms" : durationOf(nanos).format();
}

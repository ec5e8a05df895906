import { durationOf, type Nanos } from "@ec/core/internal";

/** For labels and timelines, where rounding would make different moments look the same. */
export function formatExactly(nanos: Nanos): string {
  return nanos === 0 ? "0ms" : durationOf(nanos).format();
}

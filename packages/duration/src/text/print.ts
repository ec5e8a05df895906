import { divide, isFiniteNanos, type Nanos } from "../nanos.js";
import { DAYS, NANOS_PER, type Rank, SPELLINGS } from "../time-unit.js";

function nonFinite(nanos: Nanos): string {
  if (nanos > 0) return "Duration.Inf";
  return nanos < 0 ? "Duration.MinusInf" : "Duration.Undefined";
}

/** The magnitude as days, hours and so on, down to nanoseconds. */
function breakDown(nanos: Nanos): bigint[] {
  let rest = BigInt(nanos < 0 ? -nanos : nanos);
  return NANOS_PER.toReversed().map((size) => {
    const count = rest / BigInt(size);
    rest %= BigInt(size);
    return count;
  });
}

export function printLength(nanos: Nanos, rank: Rank): string {
  if (!isFiniteNanos(nanos)) return nonFinite(nanos);
  const length = divide(nanos, NANOS_PER[rank]);
  const [plural] = SPELLINGS[rank];
  return `${length} ${length === 1 ? plural.slice(0, -1) : plural}`;
}

export function printCompact(nanos: Nanos): string {
  if (!isFiniteNanos(nanos)) return nonFinite(nanos);
  const parts = breakDown(nanos).flatMap((count, i) => (count ? [count + SPELLINGS[(DAYS - i) as Rank][1]] : []));
  return (nanos < 0 ? "-" : "") + (parts.join(" ") || "0s");
}

export function printIso(nanos: Nanos): string {
  if (!isFiniteNanos(nanos)) return nonFinite(nanos);
  if (nanos === 0) return "PT0S";
  const [days, hours, minutes, seconds, ...subsecond] = breakDown(nanos);
  const fraction = `.${subsecond.map((count) => String(count).padStart(3, "0")).join("")}`.replace(/\.?0*$/, "");
  const time =
    (hours ? `${hours}H` : "") + (minutes ? `${minutes}M` : "") + (seconds || fraction ? `${seconds}${fraction}S` : "");
  return `${nanos < 0 ? "-" : ""}P${days ? `${days}D` : ""}${time && `T${time}`}`;
}

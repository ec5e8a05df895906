import { breakDown, checkParts, roundToParts } from "../break-down.js";
import { divide, isFiniteNanos, type Nanos } from "../nanos.js";
import { DAYS, NANOS_PER, type Rank, SPELLINGS } from "../time-unit.js";

function nonFinite(nanos: Nanos): string {
  if (nanos > 0) return "Duration.Inf";
  return nanos < 0 ? "Duration.MinusInf" : "Duration.Undefined";
}

export function printLength(nanos: Nanos, rank: Rank): string {
  if (!isFiniteNanos(nanos)) return nonFinite(nanos);
  const length = divide(nanos, NANOS_PER[rank]);
  const [plural] = SPELLINGS[rank];
  return `${length} ${length === 1 ? plural.slice(0, -1) : plural}`;
}

export function printCompact(nanos: Nanos, parts: number = Infinity): string {
  checkParts(parts);
  if (!isFiniteNanos(nanos)) return nonFinite(nanos);
  const counts = breakDown(roundToParts(nanos, parts));
  const words = counts.flatMap((count, i) => (count ? [count + SPELLINGS[(DAYS - i) as Rank][1]] : []));
  return (nanos < 0 ? "-" : "") + (words.join(" ") || "0s");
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

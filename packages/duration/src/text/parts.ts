import { coarsest, fromBigInt, overflow, type Quantity } from "../nanos.js";
import { DAYS, finer, NANOS_PER, RANKS, type Rank } from "../time-unit.js";
import type { Decimal } from "./decimal.js";
import type { Refuse } from "./parse-error.js";

/** One amount of one unit, such as the "30m" of "1h30m". */
export interface Part {
  readonly amount: Decimal;
  readonly rank: Rank;
}

const WEEK = /^(w|wks?|weeks?)$/;
const MONTH = /^(mos?|mons?|mths?|months?)$/;
const YEAR = /^(y|yrs?|years?)$/;

export function isCalendarUnit(label: string): boolean {
  return [MONTH, YEAR].some((unit) => unit.test(label.toLowerCase()));
}

export function partOf(amount: Decimal, label: string, refuse: Refuse): Part {
  const name = label.toLowerCase();
  const rank = RANKS.get(name);
  if (rank !== undefined) return { amount, rank };
  if (WEEK.test(name)) return { amount: { ...amount, digits: amount.digits * 7n }, rank: DAYS };
  if (!isCalendarUnit(name)) refuse(`"${label}" is not a unit. Use ns, us, ms, s, m, h, d or w.`);
  if (amount.digits !== 0n) refuse(`a ${MONTH.test(name) ? "month" : "year"} has no fixed length. Give it in days.`);
  return { amount, rank: DAYS };
}

function negated({ amount, rank }: Part): Part {
  return { amount: { ...amount, digits: -amount.digits }, rank };
}

export function signed(sign: string | undefined, parts: Part[]): Part[] {
  return sign === "-" ? parts.map(negated) : parts;
}

export function isZero({ amount }: Part): boolean {
  return amount.digits === 0n;
}

/** Adds the parts exactly and rounds once, halves away from zero. */
export function total(parts: readonly Part[], text: string): Quantity {
  const places = Math.max(0, ...parts.map(({ amount }) => -amount.exponent));
  const scale = 10n ** BigInt(places);
  let sum = 0n;
  for (const { amount, rank } of parts) {
    sum += amount.digits * 10n ** BigInt(places + amount.exponent) * BigInt(NANOS_PER[rank]);
  }
  const magnitude = (2n * (sum < 0n ? -sum : sum) + scale) / (2n * scale);
  if (magnitude >= 2n ** 63n) throw overflow(JSON.stringify(text));
  const nanos = fromBigInt(sum < 0n ? -magnitude : magnitude);
  const loneFraction = parts.length === 1 && !parts[0]?.amount.plain;
  return { nanos, rank: coarsest(nanos, loneFraction ? DAYS : parts.map(({ rank }) => rank).reduce(finer)) };
}

// Reading and checking rates and costs. Counting them is up to `rate.ts` here, and to the store in a cluster.
import { checkCount, formatNanos, type Nanos, readDelay, show, wrongType } from "@ec/core/internal";
import type { DurationInput } from "@ec/duration";

/** At most `limit` tasks start in any span of `per`, or with a `unit`, tasks that cost at most `limit` of it in all. */
export interface Rate {
  /** A whole number from 1 up. That much may start at once. */
  limit: number;
  /** The length of the span. */
  per: DurationInput;
  /** What the limit counts, as the `cost` of tasks names it. Default: it counts starts. */
  unit?: string | undefined;
}

/** One rate, or several that must all have room. */
export type Rates = Rate | readonly Rate[];

/** How much a task uses of each unit, such as `{ tokens: 1200 }`. A unit that it does not name costs nothing. */
export type Cost = Readonly<Record<string, number>>;

/** A `Rate` that has been checked. */
export interface RateLimit {
  readonly limit: number;
  readonly per: Nanos;
  readonly unit: string | undefined;
}

/** A `Cost` that has been checked and copied. */
export type Charge = ReadonlyMap<string, number>;

/** The `rate` option as a list, which is empty for no limit. */
export function readRates(rate: Rates | undefined): readonly RateLimit[] {
  if (rate === undefined) return [];
  if (!Array.isArray(rate)) return [readRate("rate", rate as Rate, "an object { limit, per }, or an array of them")];
  return Array.from(rate, (each, index) => readRate(`rate[${index}]`, each, "an object { limit, per }"));
}

function readRate(name: string, rate: Rate, expected: string): RateLimit {
  if (typeof rate !== "object" || rate === null) throw wrongType(name, expected, rate);
  const { limit, unit } = rate;
  checkCount(`${name}.limit`, limit, 1, true);
  if (unit !== undefined && typeof unit !== "string") throw wrongType(`${name}.unit`, "a string", unit);
  if (unit === "") throw new RangeError(`${name}.unit must be a name, got "". Leave it out to count starts.`);
  const per = readDelay(`${name}.per`, rate.per);
  if (per > 0 && per !== Infinity) return { limit, per, unit };
  throw new RangeError(`${name}.per must be finite and longer than zero, got ${rate.per}.`);
}

/** A checked `rate` option in the form that it was given in, safe from later changes to the caller's objects. */
export function copyRate(rate: Rates | undefined): Rates | undefined {
  const copy = ({ limit, per, unit }: Rate): Rate =>
    Object.freeze(unit === undefined ? { limit, per } : { limit, per, unit });
  return Array.isArray(rate) ? Object.freeze(rate.map(copy)) : rate && copy(rate as Rate);
}

/** The `cost` option of a task on a lane that has `rates`. */
export function readCost(cost: Cost | undefined, rates: readonly RateLimit[]): Charge | undefined {
  if (cost === undefined) return undefined;
  if (typeof cost !== "object" || cost === null || Symbol.iterator in cost) {
    throw wrongType("cost", "a plain object such as { tokens: 1200 }", cost);
  }
  const charge = new Map(Object.entries(cost));
  for (const [unit, amount] of charge) {
    if (typeof amount !== "number") throw wrongType(`cost.${unit}`, "a number", amount);
    if (!(amount >= 0)) throw new RangeError(`cost.${unit} must be zero or more, got ${amount}.`);
    if (!rates.some((rate) => rate.unit === unit)) throw unknownUnit(unit, rates);
  }
  const error = excessOf(charge, rates);
  if (error) throw error;
  return charge;
}

function unknownUnit(unit: string, rates: readonly RateLimit[]): RangeError {
  const known = [...new Set(rates.flatMap((rate) => (rate.unit === undefined ? [] : show(rate.unit))))];
  const advice = known.length > 0 ? `Use ${known.join(" or ")}, or add` : "Add";
  return new RangeError(
    `cost.${unit} names a unit that no rate of the lane has. ${advice} the rate { limit, per, unit: ${show(unit)} }.`,
  );
}

/** The error for a charge that one of `rates` can never have room for. */
export function excessOf(charge: Charge | undefined, rates: readonly RateLimit[]): RangeError | undefined {
  const rate = rates.find((each) => amountOf(charge, each) > each.limit);
  if (rate === undefined) return undefined;
  return new RangeError(
    `cost.${rate.unit} must be at most the rate's limit of ${rate.limit} in ${formatNanos(rate.per)}, got ` +
      `${amountOf(charge, rate)}. Split the task, or raise the limit.`,
  );
}

/** How much a task with `charge` counts against `rate`. */
export function amountOf(charge: Charge | undefined, { unit }: Pick<RateLimit, "unit">): number {
  return unit === undefined ? 1 : (charge?.get(unit) ?? 0);
}

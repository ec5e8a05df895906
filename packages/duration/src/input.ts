import { add, fromBigInt, inCoarsest, isWhole, multiply, type Quantity, round, roundFinite } from "./nanos.js";
import { parseQuantity } from "./text/parse.js";
import { DAYS, finer, MILLIS, NANOS_PER, type Rank, SPELLINGS } from "./time-unit.js";

/** A `Temporal.Duration`, or a plain object with some of its fields, such as `{ minutes: 5 }`. */
export type TemporalDurationLike = {
  readonly [Unit in
    | ("years" | "months" | "weeks" | "days" | "hours" | "minutes")
    | ("seconds" | "milliseconds" | "microseconds" | "nanoseconds")]?: number;
};

function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "a function";
  return typeof value === "object" && value !== null ? Object.prototype.toString.call(value) : String(value);
}

export function checkScalar(name: string, value: unknown): asserts value is number | bigint {
  if (typeof value !== "number" && typeof value !== "bigint") {
    throw new TypeError(`${name} must be a number or a bigint, got ${show(value)}. For text, use Duration.parse().`);
  }
}

/** A whole length is exact and keeps its unit; a fraction is rounded and takes the coarsest exact one. */
export function quantityOf(length: number | bigint, rank: Rank): Quantity {
  checkScalar("length", length);
  if (isWhole(length)) return { nanos: multiply(NANOS_PER[rank], length), rank };
  return inCoarsest((Number.isFinite(length) ? roundFinite : round)(Number(length) * NANOS_PER[rank]));
}

export function readInput(input: unknown): Quantity {
  if (typeof input === "string") return parseQuantity(input);
  if (typeof input === "number") return quantityOf(input, MILLIS);
  const quantity = typeof input === "object" && input !== null && (readCopy(input) ?? readFields(input));
  if (quantity) return quantity;
  throw new TypeError(
    `expected a duration, got ${show(input)}. Pass seconds(5), "5s", a number of milliseconds or { seconds: 5 }.`,
  );
}

/** A structured clone of a duration, or one made by another copy of this package. */
function readCopy({ ecNanos: nanos, ecRank: rank }: { ecNanos?: unknown; ecRank?: unknown }): Quantity | undefined {
  if (typeof rank !== "number" || !(rank in NANOS_PER)) return undefined;
  if (typeof nanos === "bigint") return { nanos: fromBigInt(nanos), rank: rank as Rank };
  return typeof nanos === "number" ? { nanos: round(nanos), rank: rank as Rank } : undefined;
}

function readFields(fields: TemporalDurationLike): Quantity | undefined {
  const names = [...SPELLINGS.map(([name]) => name), "weeks", "months", "years"] as const;
  const given = names.filter((name) => fields[name] !== undefined);
  if (given.length === 0) return undefined;
  // Skipping a misspelt field of a literal would silently shorten the duration.
  const stray = fields.constructor === Object && Object.keys(fields).find((key) => !names.includes(key as "days"));
  if (stray) throw new TypeError(`"${stray}" is not a field of a duration. Use ${names.join(", ")}.`);

  let sum: Quantity = { nanos: 0, rank: DAYS };
  for (const name of given) {
    const length = fields[name];
    if (typeof length !== "number") throw new TypeError(`${name} must be a number, got ${show(length)}.`);
    if (!Number.isFinite(length)) throw new RangeError(`${name} must be finite, got ${length}.`);
    if (length === 0) continue;
    if (name === "months" || name === "years") {
      throw new RangeError(`${name} have no fixed length, got ${length} of them. Give the duration in days.`);
    }
    const part = name === "weeks" ? quantityOf(length * 7, DAYS) : quantityOf(length, names.indexOf(name) as Rank);
    sum = { nanos: add(sum.nanos, part.nanos), rank: finer(sum.rank, part.rank) };
  }
  return sum;
}

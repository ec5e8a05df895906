import { add, type Quantity } from "./nanos.js";
import { quantityOf, show } from "./scalar.js";
import { DAYS, finer, RANKS, type Rank, SPELLINGS } from "./time-unit.js";

/** A `Temporal.Duration`, or a plain object with some of its fields, such as `{ minutes: 5 }`. */
export type TemporalDurationLike = {
  readonly [Unit in
    | ("years" | "months" | "weeks" | "days" | "hours" | "minutes")
    | ("seconds" | "milliseconds" | "microseconds" | "nanoseconds")]?: number | undefined;
};

/** A protobuf `Duration`, whose seconds may be a `Long`, or a duration of Moment or Day.js. */
export type ForeignDuration =
  | {
      /** Whole seconds. */
      readonly seconds?: number | bigint | string | Readonly<Record<"low" | "high", number>> | null | undefined;
      /** Nanoseconds, which are added to them. */
      readonly nanos?: number | null | undefined;
    }
  | {
      /** The whole length. */
      asMilliseconds(): number;
      /** Must be zero. */
      months(): number;
      /** Must be zero. */
      years(): number;
    };

type Fields = Readonly<Record<string, unknown>>;

const CALENDAR = ["months", "quarters", "years"];
const NAMES = /* @__PURE__ */ (() => [...SPELLINGS.map(([name]) => name), "weeks", ...CALENDAR])();
const LOOKS_LIKE_TIME =
  /^(nano|micro|mill|sec|min|hour|day|week|fortnight|mon|quart|year|decade|centur|tick|frac|negative|isNegative|invert)[a-z]*(Seconds?)?$/;

/** Reads an object that has a field for each unit, or gives `undefined` if it has none. */
export function readFields(input: object): Quantity | undefined {
  const fields = input as Fields;
  // Protobuf's and Firestore's timestamps have the fields of a duration.
  const type = fields.$typeName ?? Object(fields.$type).name ?? fields.$type;
  if (typeof fields.toDate === "function" || (typeof type === "string" && type.endsWith("Timestamp"))) {
    throw new TypeError("expected a duration, got a moment in time. Subtract another from it.");
  }
  if (typeof fields.asMilliseconds === "function" && typeof fields.months === "function") return readMoment(input);
  // Protobuf leaves out a field that is zero, and holds 64 bits in whatever the library likes.
  const isProtobuf = isMessage(fields);
  const names = isProtobuf ? ["seconds", "nanos"] : NAMES;
  const given = names.filter((name) => fields[name] !== undefined);
  // node-postgres leaves every field out of a zero interval.
  if (given.length === 0 && typeof fields.toPostgres !== "function") return undefined;
  const stray = findStray(fields, names, given);
  if (stray) throw new TypeError(`"${stray}" is not a field of a duration. Use ${names.join(", ")}.`);
  return sum(given.map((name) => [name, isProtobuf ? fromInt64(fields[name]) : fields[name]]));
}

function isMessage(fields: Fields): boolean {
  const { seconds, nanos } = fields;
  if (NAMES.some((name) => name !== "seconds" && fields[name] !== undefined)) return false;
  if (isInt64(seconds)) return true;
  // Other nanos than these are no remainder: a class may give the same time in both units.
  return Number.isInteger(seconds ?? 0) && (nanos === null || (typeof nanos === "number" && Math.abs(nanos) < 1e9));
}

function isInt64(value: unknown): boolean {
  return typeof value === "bigint" || (typeof value === "string" && /^-?\d+$/.test(value)) || isLong(value);
}

function isLong(value: unknown): value is { low: number; high: number } {
  return Number.isInteger(Object(value).low) && Number.isInteger(Object(value).high);
}

/** Seconds past 2^53 overflow a duration anyway, so a double loses nothing. */
function fromInt64(value: unknown): unknown {
  if (isLong(value)) return value.high * 2 ** 32 + (value.low >>> 0);
  return isInt64(value) ? Number(value) : (value ?? 0);
}

/** Their fields are methods, and they count a month as about 30 days. */
function readMoment(input: object): Quantity {
  const moment = input as Extract<ForeignDuration, { months: unknown }>;
  if (moment.months() || moment.years()) {
    throw new RangeError("months and years have no fixed length. To take an average one, pass asMilliseconds().");
  }
  return sum([["milliseconds", moment.asMilliseconds()]]);
}

/** Skipping a misspelt or unknown field would silently change the duration. */
function findStray(fields: Fields, names: readonly string[], given: readonly string[]): string | undefined {
  const others = Object.keys(fields).filter((key) => !names.includes(key) && !/^\$(type|typeName|unknown)$/.test(key));
  const prototype = Object.getPrototypeOf(fields);
  // A literal, of any realm, holds nothing else.
  if (prototype === null || Object.getPrototypeOf(prototype) === null) return others[0];
  // An instance may. If it computes its units, its own fields are only what it computes them from.
  if (!given.some((name) => Object.hasOwn(fields, name))) return undefined;
  const holdsTime = (value: unknown): boolean => Object(value) !== value && Boolean(Number(value));
  return others.find((key) => (RANKS.has(key) || LOOKS_LIKE_TIME.test(key)) && holdsTime(fields[key]));
}

function sum(lengths: readonly (readonly [name: string, length: unknown])[]): Quantity {
  let total: Quantity = { nanos: 0, rank: DAYS };
  for (const [name, length] of lengths) {
    if (typeof length !== "number") throw new TypeError(`${name} must be a number, got ${show(length)}.`);
    if (!Number.isFinite(length)) throw new RangeError(`${name} must be finite, got ${length}.`);
    if (length === 0) continue;
    if (CALENDAR.includes(name)) {
      throw new RangeError(`${name} have no fixed length, got ${length} of them. Give the duration in days.`);
    }
    const part = name === "weeks" ? quantityOf(length * 7, DAYS) : quantityOf(length, RANKS.get(name) as Rank);
    total = { nanos: add(total.nanos, part.nanos), rank: finer(total.rank, part.rank) };
  }
  return total;
}

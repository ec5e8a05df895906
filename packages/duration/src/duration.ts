// Duration, FiniteDuration and Deadline each return the others, so they share a file. The arithmetic and text are below.
import { type DurationFields, fieldsOf } from "./break-down.js";
import type { ForeignDuration, TemporalDurationLike } from "./fields.js";
import { readInput } from "./input.js";
import {
  add,
  coarsest,
  divide,
  fromBigInt,
  isFiniteNanos,
  isWhole,
  multiply,
  type Nanos,
  negate,
  order,
  type Quantity,
  round,
  roundFinite,
} from "./nanos.js";
import { checkScalar, quantityOf } from "./scalar.js";
import { parseQuantity } from "./text/parse.js";
import { DurationParseError } from "./text/parse-error.js";
import { printCompact, printIso, printLength } from "./text/print.js";
import {
  DAYS,
  finer,
  HOURS,
  MICROS,
  MILLIS,
  MINUTES,
  NANOS,
  NANOS_PER,
  type Rank,
  rankOf,
  SECONDS,
  SPELLINGS,
  type TimeUnit,
  type UnitLabel,
} from "./time-unit.js";

/** Anything that names a length of time. A bare number is milliseconds, as for `setTimeout`. */
export type DurationInput = Duration | string | number | TemporalDurationLike;

/** Options of {@link Duration.parse}. */
export interface ParseOptions {
  /** The unit of a bare number, which is otherwise refused. */
  defaultUnit?: TimeUnit | UnitLabel | undefined;
}

/** Options of {@link Duration.format} and {@link Duration.toFields}. */
export interface FormatOptions {
  /** Rounds to this many units, counted from the largest down, zeros included. Default: it is exact. */
  parts?: number | undefined;
}

/** A monotonic source of time. Only differences between its readings mean anything. */
export interface Clock {
  /** The time since an arbitrary origin. */
  now(): FiniteDuration;
}

const DURATION = Symbol.for("@ec/Duration");
const DEADLINE = Symbol.for("@ec/Deadline");
const INSPECT = Symbol.for("nodejs.util.inspect.custom");

/**
 * A length of time, exact to the nanosecond within ±(2^63−1) ns. Overflow is a `RangeError`, never an infinity.
 *
 * @example
 * ```ts
 * import { Duration } from "@ec/duration";
 *
 * Duration.parse("1h").plus("30m").format(); // => "1h 30m"
 * ```
 */
export class Duration {
  /** No time at all. */
  static readonly Zero = new Duration(0, DAYS) as FiniteDuration;
  /** Longer than every finite duration. */
  static readonly Inf: Duration = new Duration(Infinity, DAYS);
  /** Shorter than every finite duration. */
  static readonly MinusInf: Duration = new Duration(-Infinity, DAYS);
  /** The NaN of durations: it equals nothing, and sorts above `Inf`. */
  static readonly Undefined: Duration = new Duration(NaN, DAYS);

  // Plain fields, so that deep equality and structuredClone see them. Other releases read them too: keep the names.
  /** @internal */
  readonly ecNanos: Nanos;
  /** @internal */
  readonly ecRank: Rank;
  // Optional and public, so that the durations of another copy, which may lack it, are still assignable.
  /** Exists only in the types, where it tells a `Duration` from a {@link FiniteDuration}. Call `isFinite()` instead. */
  declare readonly ecFinite?: boolean | undefined;

  /** @internal */
  constructor(nanos: Nanos, rank: Rank) {
    this.ecNanos = nanos;
    this.ecRank = rank;
  }

  /** A whole `length` is exact and keeps `unit`. A fraction is rounded to a nanosecond, in the coarsest exact unit. */
  static of<N extends number | bigint>(
    length: N,
    unit: TimeUnit | UnitLabel,
  ): number extends N ? Duration : FiniteDuration;
  static of(length: number | bigint, unit: TimeUnit | UnitLabel): Duration {
    return create(quantityOf(length, rankOf(unit)));
  }

  /** That many nanoseconds, rounded, in the coarsest exact unit. */
  static fromNanos<N extends number | bigint>(nanos: N): number extends N ? Duration : FiniteDuration;
  static fromNanos(nanos: number | bigint): Duration {
    checkScalar("nanos", nanos);
    return inCoarsest(typeof nanos === "bigint" ? fromBigInt(nanos) : round(nanos));
  }

  /** Reads any {@link DurationInput}, a {@link ForeignDuration}, or a `structuredClone` of a duration. */
  static from(input: FiniteDuration): FiniteDuration;
  static from(input: DurationInput | ForeignDuration): Duration;
  static from(input: DurationInput | ForeignDuration): Duration {
    return from(input);
  }

  /** Reads the whole text exactly. Throws {@link DurationParseError}, or `RangeError` if the value is too large. */
  static parse(text: string, options?: ParseOptions): Duration {
    return create(parseQuantity(text, defaultRank(options)));
  }

  /** Like {@link Duration.parse}, but gives `undefined` for text that is missing, unreadable or too large. */
  static tryParse(text: string | null | undefined, options?: ParseOptions): Duration | undefined {
    const rank = defaultRank(options);
    try {
      return text === undefined || text === null ? undefined : create(parseQuantity(text, rank));
    } catch (error) {
      if (error instanceof DurationParseError || error instanceof RangeError) return undefined;
      throw error;
    }
  }

  /** A comparator for `Array.prototype.sort`. */
  static compare(a: DurationInput, b: DurationInput): -1 | 0 | 1 {
    return from(a).compare(b);
  }

  /** Whether `value` is a duration, made by any copy of this package. */
  static isDuration(value: unknown): value is Duration {
    return typeof value === "object" && value !== null && DURATION in value;
  }

  /** @internal */
  static [Symbol.hasInstance](value: unknown): boolean {
    return Duration.isDuration(value);
  }

  /** How many of {@link Duration.unit} this is. A `RangeError` unless finite. */
  get length(): bigint {
    return BigInt(count(this, this.ecRank, "length"));
  }

  /** The unit this is counted in. A `RangeError` unless finite. */
  get unit(): TimeUnit {
    requireFinite(this, "unit");
    return SPELLINGS[this.ecRank][0];
  }

  /** False for `Inf`, `MinusInf` and `Undefined`. */
  isFinite(): this is FiniteDuration {
    return isFiniteNanos(this.ecNanos);
  }

  /** The sum, in the finer of the two units. */
  plus(other: DurationInput): Duration {
    const that = from(other);
    return sum(this, that.ecNanos, that.ecRank);
  }

  /** The difference, in the finer of the two units. */
  minus(other: DurationInput): Duration {
    const that = from(other);
    return sum(this, negate(that.ecNanos), that.ecRank);
  }

  /** The shorter of the two. */
  min(other: DurationInput): Duration {
    const that = from(other);
    return this.lt(that) ? this : that;
  }

  /** The longer of the two. */
  max(other: DurationInput): Duration {
    const that = from(other);
    return this.gt(that) ? this : that;
  }

  /** The same length with the opposite sign. */
  neg(): Duration {
    return new Duration(negate(this.ecNanos), this.ecRank);
  }

  /** A whole factor is exact and keeps the unit. A fraction rounds to a nanosecond. */
  mul(factor: number | bigint): Duration {
    checkScalar("factor", factor);
    if (scalesExactly(this, factor)) return new Duration(multiply(this.ecNanos, factor), this.ecRank);
    return scaled(this, Number(factor), Number(this.ecNanos) * Number(factor));
  }

  /** A whole divisor truncates and a fraction rounds. `div(0)` follows doubles; `div(0n)` is a `RangeError`. */
  div(divisor: number | bigint): Duration;
  /** How many times `other` fits into this. */
  div(other: Exclude<DurationInput, number>): number;
  div(divisor: DurationInput | bigint): Duration | number {
    if (typeof divisor !== "number" && typeof divisor !== "bigint") {
      return Number(this.ecNanos) / Number(from(divisor).ecNanos);
    }
    if (divisor === 0n) throw new RangeError(`cannot divide ${this} by 0n. Divide by the number 0 for an infinity.`);
    if (divisor !== 0 && scalesExactly(this, divisor)) return inCoarsest(divide(this.ecNanos, divisor));
    return scaled(this, Number(divisor), Number(this.ecNanos) / Number(divisor));
  }

  /** -1 if this is shorter, 1 if it is longer, else 0. */
  compare(other: DurationInput): -1 | 0 | 1 {
    return order(this.ecNanos, from(other).ecNanos);
  }

  /** Whether both are equally long, whatever their units. */
  equals(other: DurationInput): boolean {
    return this.ecNanos === from(other).ecNanos;
  }

  /** Shorter than `other`. */
  lt(other: DurationInput): boolean {
    return this.compare(other) < 0;
  }

  /** No longer than `other`. */
  lteq(other: DurationInput): boolean {
    return this.compare(other) <= 0;
  }

  /** Longer than `other`. */
  gt(other: DurationInput): boolean {
    return this.compare(other) > 0;
  }

  /** No shorter than `other`. */
  gteq(other: DurationInput): boolean {
    return this.compare(other) >= 0;
  }

  /** Nanoseconds. Like the conversions below, a `RangeError` unless finite. */
  toNanos(): bigint {
    return BigInt(count(this, NANOS, "toNanos()"));
  }

  /** Whole microseconds, towards zero. */
  toMicros(): bigint {
    return BigInt(count(this, MICROS, "toMicros()"));
  }

  /** Whole milliseconds, towards zero. */
  toMillis(): number {
    return count(this, MILLIS, "toMillis()") as number;
  }

  /** Whole seconds, towards zero. */
  toSeconds(): number {
    return count(this, SECONDS, "toSeconds()") as number;
  }

  /** Whole minutes, towards zero. */
  toMinutes(): number {
    return count(this, MINUTES, "toMinutes()") as number;
  }

  /** Whole hours, towards zero. */
  toHours(): number {
    return count(this, HOURS, "toHours()") as number;
  }

  /** Whole days, towards zero. */
  toDays(): number {
    return count(this, DAYS, "toDays()") as number;
  }

  /** The length in `unit` with its fraction; an infinity or NaN unless finite. */
  toUnit(unit: TimeUnit | UnitLabel): number {
    return Number(this.ecNanos) / NANOS_PER[rankOf(unit)];
  }

  /**
   * Days down to nanoseconds, for `Intl.DurationFormat` and Temporal. `parts` rounds as in `format`. A `RangeError`
   * unless finite.
   */
  toFields(options?: FormatOptions): DurationFields {
    requireFinite(this, "toFields()");
    return fieldsOf(this.ecNanos, options?.parts);
  }

  /** The same length in the coarsest unit that counts it exactly. */
  toCoarsest(): Duration {
    return this.ecNanos === 0 ? this : inCoarsest(this.ecNanos);
  }

  /** The moment this long from now. A `RangeError` unless finite. */
  fromNow(clock?: Clock): Deadline {
    requireFinite(this, "fromNow()");
    return Deadline.now(clock).plus(this);
  }

  /** Length and unit: `"90 minutes"`. */
  toString(): string {
    return printLength(this.ecNanos, this.ecRank);
  }

  /** For people: `"1h 30m"`, or with `{ parts: 1 }`, `"2h"`. A half rounds away from zero. */
  format(options?: FormatOptions): string {
    return printCompact(this.ecNanos, options?.parts);
  }

  /** ISO 8601: `"PT1H30M"`. That standard has no infinities, so a non-finite duration prints as in `toString`. */
  toISOString(): string {
    return printIso(this.ecNanos);
  }

  /** The text of `toString`, which `Duration.from` reads back with its unit. */
  toJSON(): string {
    return this.toString();
  }

  /** Fractional milliseconds, so that `a < b` compares lengths. */
  valueOf(): number {
    return Number(this.ecNanos) / 1e6;
  }

  /** @internal */
  [Symbol.toPrimitive](hint: string): number | string {
    return hint === "number" ? this.valueOf() : this.toString();
  }

  /** @internal */
  [INSPECT](): string {
    return this.isFinite() ? `Duration(${this})` : String(this);
  }

  /** @internal */
  get [DURATION](): true {
    return true;
  }
}

/** A duration that is not `Inf`, `MinusInf` or `Undefined`. Arithmetic that must stay finite keeps this type. */
export abstract class FiniteDuration extends Duration {
  /** Exists only in the types. */
  declare readonly ecFinite?: true | undefined;

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return Duration.isDuration(value) && value.isFinite();
  }

  /** The sum of two finite durations is finite. */
  abstract override plus(other: FiniteDuration): FiniteDuration;
  /** Any other input may be infinite. */
  abstract override plus(other: DurationInput): Duration;
  /** The difference of two finite durations is finite. */
  abstract override minus(other: FiniteDuration): FiniteDuration;
  /** Any other input may be infinite. */
  abstract override minus(other: DurationInput): Duration;
  /** The shorter of two finite durations is finite. */
  abstract override min(other: FiniteDuration): FiniteDuration;
  /** Any other input may be infinite. */
  abstract override min(other: DurationInput): Duration;
  /** The longer of two finite durations is finite. */
  abstract override max(other: FiniteDuration): FiniteDuration;
  /** Any other input may be infinite. */
  abstract override max(other: DurationInput): Duration;
  abstract override neg(): FiniteDuration;
  abstract override mul<K extends number | bigint>(factor: K): number extends K ? Duration : FiniteDuration;
  abstract override div<K extends number | bigint>(divisor: K): 0 extends K ? Duration : FiniteDuration;
  abstract override div(other: Exclude<DurationInput, number>): number;
  abstract override toCoarsest(): FiniteDuration;
}

/**
 * A moment on a monotonic clock: one time budget for several steps.
 *
 * @example
 * ```ts
 * import { seconds } from "@ec/duration";
 *
 * const deadline = seconds(30).fromNow();
 * deadline.hasTimeLeft(); // => true
 * ```
 */
export class Deadline {
  /** The clock's reading at this moment. */
  readonly time: FiniteDuration;
  /** @internal */
  readonly clock: Clock;

  private constructor(time: FiniteDuration, clock: Clock) {
    this.time = time;
    this.clock = clock;
  }

  /** This moment, on `clock` or else on `performance.now()`. */
  static now(clock: Clock = hostClock): Deadline {
    if (typeof clock?.now !== "function") throw new TypeError(`clock must have a now() method, got ${String(clock)}.`);
    return new Deadline(from(clock.now()) as FiniteDuration, clock);
  }

  /** @internal */
  static [Symbol.hasInstance](value: unknown): boolean {
    return typeof value === "object" && value !== null && DEADLINE in value;
  }

  /** The time until this moment; negative once it has passed. */
  timeLeft(): FiniteDuration {
    return this.time.minus(this.clock.now());
  }

  /** The opposite of {@link Deadline.isOverdue}. */
  hasTimeLeft(): boolean {
    return !this.isOverdue();
  }

  /** Whether the clock is past this moment. At the moment itself it is not. */
  isOverdue(): boolean {
    return this.timeLeft().ecNanos < 0;
  }

  /** A later deadline on the same clock. */
  plus(duration: DurationInput): Deadline {
    const shift = from(duration);
    requireFinite(shift, "Moving a deadline");
    return new Deadline(this.time.plus(shift), this.clock);
  }

  /** The time from `other` to this one. Both must be on one clock. */
  minus(other: Deadline): FiniteDuration;
  /** An earlier deadline on the same clock. */
  minus(duration: DurationInput): Deadline;
  minus(other: Deadline | DurationInput): FiniteDuration | Deadline {
    return other instanceof Deadline ? this.time.minus(other.time) : this.plus(from(other).neg());
  }

  /** -1 if this comes first, 1 if `other` does, else 0. Both must be on one clock. */
  compare(other: Deadline): -1 | 0 | 1 {
    if (!(other instanceof Deadline)) throw new TypeError(`other must be a Deadline, got ${String(other)}.`);
    return this.time.compare(other.time);
  }

  /** @internal */
  get [DEADLINE](): true {
    return true;
  }
}

const hostClock: Clock = { now: () => inCoarsest(round(performance.now() * 1e6)) as FiniteDuration };

export function create({ nanos, rank }: Quantity): Duration {
  return new Duration(nanos, rank);
}

function from(input: DurationInput | ForeignDuration): Duration {
  // Cheaper than instanceof, which goes through the brand.
  return input?.constructor === Duration ? (input as Duration) : create(readInput(input));
}

function defaultRank(options: ParseOptions | undefined): Rank | undefined {
  return options?.defaultUnit === undefined ? undefined : rankOf(options.defaultUnit);
}

function inCoarsest(nanos: Nanos): Duration {
  return new Duration(nanos, coarsest(nanos));
}

function scalesExactly(duration: Duration, scalar: number | bigint): boolean {
  return isWhole(scalar) && duration.isFinite();
}

function sum(duration: Duration, nanos: Nanos, rank: Rank): Duration {
  const total = add(duration.ecNanos, nanos);
  return new Duration(total, isFiniteNanos(total) ? finer(duration.ecRank, rank) : DAYS);
}

function scaled(duration: Duration, scalar: number, nanos: number): Duration {
  const mustBeFinite = duration.isFinite() && Number.isFinite(scalar) && scalar !== 0;
  return inCoarsest(mustBeFinite ? roundFinite(nanos) : round(nanos));
}

function requireFinite(duration: Duration, use: string): asserts duration is FiniteDuration {
  if (!duration.isFinite())
    throw new RangeError(`${use} needs a finite duration, got ${duration}. Check isFinite() first.`);
}

function count(duration: Duration, rank: Rank, use: string): Nanos {
  requireFinite(duration, use);
  return divide(duration.ecNanos, NANOS_PER[rank]);
}

/** The unit that a finite duration is counted in. */
export type TimeUnit = "nanoseconds" | "microseconds" | "milliseconds" | "seconds" | "minutes" | "hours" | "days";

/** The units by name, for those who prefer `TimeUnit.SECONDS` to `"seconds"`. */
export const TimeUnit = {
  /** The finest unit. */
  NANOSECONDS: "nanoseconds",
  /** 1,000 ns. */
  MICROSECONDS: "microseconds",
  /** 1,000 µs. */
  MILLISECONDS: "milliseconds",
  /** 1,000 ms. */
  SECONDS: "seconds",
  /** 60 s. */
  MINUTES: "minutes",
  /** 60 minutes. */
  HOURS: "hours",
  /** 24 hours, whatever the calendar does. */
  DAYS: "days",
} as const;

/** A short or singular spelling of a unit. */
export type UnitLabel =
  | ("ns" | "nsec" | "nsecs" | "nano" | "nanos" | "nanosecond")
  | ("us" | "µs" | "μs" | "usec" | "usecs" | "µsec" | "μsec" | "micro" | "micros" | "microsecond")
  | ("ms" | "msec" | "msecs" | "milli" | "millis" | "millisecond")
  | ("s" | "sec" | "secs" | "second")
  | ("m" | "min" | "mins" | "minute")
  | ("h" | "hr" | "hrs" | "hour")
  | ("d" | "day");

/** A unit's position from finest to coarsest, so that the finer of two is their minimum. */
export type Rank = 0 | 1 | 2 | 3 | 4 | 5 | 6;

export const NANOS = 0;
export const MICROS = 1;
export const MILLIS = 2;
export const SECONDS = 3;
export const MINUTES = 4;
export const HOURS = 5;
export const DAYS = 6;

export const NANOS_PER = [1, 1e3, 1e6, 1e9, 60e9, 3600e9, 86400e9] as const;

/** By rank: the unit's name, its symbol, then its other spellings. */
export const SPELLINGS = [
  ["nanoseconds", "ns", "nsec", "nsecs", "nano", "nanos", "nanosecond"],
  ["microseconds", "µs", "μs", "us", "usec", "usecs", "µsec", "μsec", "micro", "micros", "microsecond"],
  ["milliseconds", "ms", "msec", "msecs", "milli", "millis", "millisecond"],
  ["seconds", "s", "sec", "secs", "second"],
  ["minutes", "m", "min", "mins", "minute"],
  ["hours", "h", "hr", "hrs", "hour"],
  ["days", "d", "day"],
] as const;

export const RANKS: ReadonlyMap<string, Rank> = /* @__PURE__ */ (() =>
  new Map(SPELLINGS.flatMap((labels, rank) => labels.map((label) => [label, rank as Rank]))))();

export function rankOf(unit: TimeUnit | UnitLabel): Rank {
  const rank = RANKS.get(unit);
  if (rank !== undefined) return rank;
  const names = SPELLINGS.map(([name]) => name).join(", ");
  const Refusal = typeof unit === "string" ? RangeError : TypeError;
  throw new Refusal(`unknown time unit "${String(unit)}". Use one of ${names}, or a label such as "ms".`);
}

export function finer(a: Rank, b: Rank): Rank {
  return a < b ? a : b;
}

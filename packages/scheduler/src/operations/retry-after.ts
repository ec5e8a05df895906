import { currentHost, wrongType } from "@ec/core/internal";
import { type FiniteDuration, millis, seconds } from "@ec/duration";

const MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec";
/** The whole seconds of the longest duration. */
const MOST_SECONDS = 9_223_372_036;

/** HTTP's three forms of a date: IMF-fixdate, RFC 850's, and that of C's `asctime`. */
const DATE_FORMS = [
  /^(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun), (?<day>\d\d) (?<month>[A-Z][a-z]{2}) (?<year>\d{4}) (?<time>\d\d:\d\d:\d\d) GMT$/,
  /^(?:Mon|Tues|Wednes|Thurs|Fri|Satur|Sun)day, (?<day>\d\d)-(?<month>[A-Z][a-z]{2})-(?<year>\d\d) (?<time>\d\d:\d\d:\d\d) GMT$/,
  /^(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun) (?<month>[A-Z][a-z]{2}) (?<day>[ \d]\d) (?<time>\d\d:\d\d:\d\d) (?<year>\d{4})$/,
];

type DateParts = Record<"day" | "month" | "year" | "time", string>;

/**
 * The wait that an HTTP `Retry-After` header asks for: a number of seconds, which may have a fraction, or a date in one
 * of the forms of RFC 9110. A past date is zero. A header that is missing or holds anything else gives `undefined`.
 *
 * @example
 * ```ts
 * import { readRetryAfter } from "@ec/scheduler";
 *
 * readRetryAfter("1.5")?.toMillis(); // => 1500
 * readRetryAfter("soon"); // => undefined
 * ```
 */
export function readRetryAfter(header: string | null | undefined): FiniteDuration | undefined {
  if (header === null || header === undefined) return undefined;
  if (typeof header !== "string") throw wrongType("header", "a string, null or undefined", header);
  const text = header.trim();
  if (/^\d+(\.\d+)?$/.test(text)) return seconds(Math.min(Number(text), MOST_SECONDS));
  const parts = DATE_FORMS.map((form) => form.exec(text)?.groups).find(Boolean);
  const now = Math.floor(currentHost().timers().wallClock());
  const time = parts && timeOf(parts as DateParts, now);
  return time === undefined ? undefined : millis(Math.min(Math.max(time - now, 0), MOST_SECONDS * 1000));
}

/** Milliseconds since 1970, or `undefined` if there is no such day or time. */
function timeOf(parts: DateParts, now: number): number | undefined {
  const month = MONTHS.indexOf(parts.month) / 3;
  const day = Number(parts.day);
  const [hour, minute, second] = parts.time.split(":").map(Number) as [number, number, number];
  const timeIn = (year: number): number => Date.UTC(year, month, day, hour, minute, second);
  const year = parts.year.length === 4 ? Number(parts.year) : fullYear(Number(parts.year), timeIn, now);
  const isDay = month >= 0 && new Date(Date.UTC(year, month, day)).getUTCDate() === day;
  // Second 60 is a leap second.
  return isDay && hour < 24 && minute < 60 && second <= 60 ? timeIn(year) : undefined;
}

/** The latest year with these last digits that puts the date no more than 50 years ahead. */
function fullYear(digits: number, timeIn: (year: number) => number, now: number): number {
  const horizon = new Date(now);
  horizon.setUTCFullYear(horizon.getUTCFullYear() + 50);
  const year = Math.floor(horizon.getUTCFullYear() / 100) * 100 + digits;
  return timeIn(year) > horizon.getTime() ? year - 100 : year;
}

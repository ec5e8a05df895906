// Times here are whole milliseconds since 1970. `name` is the argument that the calendar came in, for errors.
import { checkMethod, show, wrongType } from "@ec/core/internal";

/** A series of times on the wall clock. The `Cron` of croner is one. */
export interface Calendar {
  /** The first time later than `after`, or nothing if there is none. It may be asked about any time, in any order. */
  nextRun(after: Date): Date | null | undefined;
}

/** Missed times that are walked one by one, which keeps the grid of a calendar that only adds to `after`. */
const LONGEST_WALK = 16;

/** Of any realm. */
export function isDate(value: unknown): value is Date {
  return Object.prototype.toString.call(value) === "[object Date]";
}

/** Throws unless `value` is a calendar. `expected` is what the error says that the argument must be. */
export function checkCalendar(name: string, value: unknown, expected = "a Calendar"): asserts value is Calendar {
  if (typeof value === "string") {
    throw wrongType(name, expected, value, "For a cron pattern, use croner: pass new Cron(pattern).");
  }
  checkMethod(name, value, "nextRun", `${expected} (an object with a nextRun method)`);
}

/** The first time later than `after`, or `undefined` if there is none. Throws if the calendar misbehaves. */
export function nextTime(name: string, calendar: Calendar, after: number): number | undefined {
  const asked = (): string => `${name}.nextRun(${new Date(after).toISOString()})`;
  let next: unknown;
  try {
    next = calendar.nextRun(new Date(after));
  } catch (cause) {
    throw new TypeError(`${asked()} threw: ${cause instanceof Error ? cause.message : show(cause)}`, { cause });
  }
  if (next === null || next === undefined) return undefined;
  if (!isDate(next)) throw wrongType(`the result of ${asked()}`, "a Date, null or undefined", next);
  if (next.getTime() > after) return next.getTime();
  throw new RangeError(`${asked()} must return a later time, got ${next.toJSON() ?? "an invalid Date"}.`);
}

/**
 * The latest time that is later than `last` and no later than `now`, or `undefined` if there is none. However long
 * the gap, it asks the calendar fewer than 80 times.
 */
export function latestDue(name: string, calendar: Calendar, last: number, now: number): number | undefined {
  // No time is later than `high` and due. After a short walk, each question halves what lies between the two.
  let low = last;
  let high = now;
  for (let step = 0; low < high; step++) {
    const after = step < LONGEST_WALK ? low : low + Math.floor((high - low) / 2);
    const next = nextTime(name, calendar, after);
    if (next !== undefined && next <= now) low = next;
    else high = after;
  }
  return low === last ? undefined : low;
}

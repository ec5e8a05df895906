import { Duration, type DurationInput } from "@ec/duration";
import type { Calendar } from "@ec/scheduler";
import { checkCalendar, latestDue, nextTime, readPeriod } from "@ec/scheduler/internal";

/** The times of a schedule, in milliseconds since 1970. */
export interface Ticks {
  /** The first that is later than `time`. */
  after(time: number): number | undefined;
  /** The latest that is later than `last` and no later than `now`. */
  latest(last: number, now: number): number | undefined;
}

/** Counted from 1970, so that all processes have the same grid without agreeing on a start. */
export function ticksEvery(period: DurationInput): Ticks {
  const millis = Number(readPeriod("period", period)) / 1e6;
  if (!Number.isInteger(millis))
    throw new RangeError(`period must be a whole number of milliseconds, got ${Duration.from(period)}.`);
  const before = (time: number): number => Math.floor(time / millis) * millis;
  return {
    after: (time) => before(time) + millis,
    latest: (last, now) => (before(now) > last ? before(now) : undefined),
  };
}

export function ticksOn(calendar: Calendar): Ticks {
  checkCalendar("calendar", calendar);
  // A calendar that cannot answer is an error at the call.
  nextTime("calendar", calendar, Date.now());
  return {
    after: (time) => nextTime("calendar", calendar, time),
    latest: (last, now) => latestDue("calendar", calendar, last, now),
  };
}

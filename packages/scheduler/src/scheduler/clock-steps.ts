// What every schedule does when the wall clock is set back. Times are whole milliseconds since 1970.
import { IllegalStateError } from "@ec/core";
import { formatNanos } from "@ec/core/internal";

const HOUR = 3_600_000;
/** Time services, leap seconds and daylight saving time set a clock back by no more than this. */
const LONGEST_QUIET_STEP = HOUR;
/** Up to this, waiting is taken to be better than running a time twice. */
const LONGEST_STEP = 24 * HOUR;

/** A clock that is well behind the last time that a schedule ran. */
export interface StepBack {
  /** If true, the schedule forgets that time and goes on from the present. If false, it waits for a later time. */
  readonly isCorrection: boolean;
  /** To be reported once. */
  readonly error: Error;
}

/**
 * Judges a clock that reads `now` after the time `last` has run. `undefined` means that there is nothing to say, and
 * that the schedule waits for a time later than `last` as usual. `subject` starts the report, as in `schedule "mail"`.
 */
export function judgeStepBack(subject: string, last: number, now: number): StepBack | undefined {
  const behind = last - now;
  if (!(behind > LONGEST_QUIET_STEP)) return undefined;
  const isCorrection = behind > LONGEST_STEP;
  const facts =
    `${subject} last ran for ${new Date(last).toISOString()}, but the clock has been set back and reads ` +
    `${new Date(now).toISOString()}, which is ${formatNanos(behind * 1e6)} earlier.`;
  const sequel = isCorrection
    ? "That is taken as a correction: the schedule goes on from the present, and times that it ran early may run again."
    : "So that no time runs twice, the schedule waits until the clock has caught up.";
  return { isCorrection, error: new IllegalStateError(`${facts} ${sequel}`) };
}

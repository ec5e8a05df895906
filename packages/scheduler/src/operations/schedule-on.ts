import { CancellationError, type Try } from "@ec/core";
import {
  bindContext,
  checkFunction,
  hosts,
  observe,
  onAbort,
  report,
  runOn,
  Timer,
  Withdrawable,
  watch,
} from "@ec/core/internal";
import { isFromAbort } from "../scheduler/aborted.js";
import { type Calendar, checkCalendar, isDate, latestDue, nextTime } from "../scheduler/calendar.js";
import { judgeStepBack } from "../scheduler/clock-steps.js";
import type { RepeatOptions } from "../scheduler/contracts.js";
import { JobActivity, type ScheduledJob } from "../scheduler/job.js";
import type { Scheduler } from "../scheduler/scheduler.js";
import { checkTiming, timersOf } from "./timing.js";

/** Options of {@link scheduleOn}. */
export interface ScheduleOnOptions extends RepeatOptions {
  /** Supplies the clocks, runs the task and takes its failures. Default: the global scheduler. */
  scheduler?: Scheduler | undefined;
}

/** In milliseconds. Timers are monotonic, so only a look at the wall clock shows that it has jumped. */
const LONGEST_WAIT = 60_000;

const FOREIGN_OPTIONS = {
  timezone: "croner's new Cron(pattern, { timezone }) as the calendar",
  timeZone: "croner's new Cron(pattern, { timezone }) as the calendar",
  catch: "continueOnError",
};

/**
 * Runs `task` at a date, or at each time of a calendar, and tells it which time was due. A past date runs at once.
 *
 * It follows the wall clock: after a jump or a suspend it is right within a minute, runs once for all the times that it
 * missed, and runs no time twice. A clock that is set back by more than a day is taken as corrected: that is reported,
 * and the schedule goes on from the present. Runs never overlap. A failure is reported and ends the schedule, unless
 * `continueOnError`; a failure of the calendar always ends it.
 *
 * @example
 * ```ts
 * import { scheduleOn } from "@ec/scheduler";
 *
 * const hourly = { nextRun: (after: Date) => new Date((Math.floor(after.getTime() / 3.6e6) + 1) * 3.6e6) };
 * const job = scheduleOn(hourly, (due) => console.log("report for", due));
 * job.cancel();
 * ```
 */
export function scheduleOn(
  when: Date | Calendar,
  task: (due: Date) => unknown,
  options: ScheduleOnOptions = {},
): ScheduledJob {
  if (!isDate(when)) checkCalendar("when", when, "a Date or a Calendar");
  else if (Number.isNaN(when.getTime())) throw new RangeError("when must be a valid Date, got an invalid one.");
  checkFunction("task", task);
  checkTiming(options, FOREIGN_OPTIONS);
  const schedule = new WallSchedule(when, task, { ...options });
  return schedule.activity.handle(() => schedule.cancel());
}

const NO_MORE_TIMES: Calendar = { nextRun: () => undefined };

/** Waits for `due`, runs, and only then asks for the next time. */
class WallSchedule {
  readonly activity = new JobActivity();
  private readonly timers;
  private readonly calendar: Calendar;
  private due: number;
  /** When the calendar was first asked. A clock that goes back behind that may bring earlier times, until one has run. */
  private askedAt = -Infinity;
  /** The latest time that has had its turn. */
  private last = -Infinity;
  private isStepReported = false;
  /** The `last` that a correction set aside, until the clock is there again. */
  private lastBeforeCorrection = Infinity;
  private wokeAt = -Infinity;
  private isOver = false;
  private turn: Withdrawable | undefined = undefined;
  private timer: Timer | undefined = undefined;
  private stopListening: (() => void) | undefined = undefined;

  constructor(
    when: Date | Calendar,
    private readonly task: (due: Date) => unknown,
    private readonly options: ScheduleOnOptions,
  ) {
    const { scheduler, signal } = options;
    this.timers = timersOf(scheduler);
    this.calendar = isDate(when) ? NO_MORE_TIMES : when;
    if (!isDate(when)) this.askedAt = this.now();
    this.due = isDate(when) ? when.getTime() : this.timeAfter(this.askedAt);
    if (signal?.aborted) return;
    this.stopListening = signal && onAbort(signal, () => this.cancel());
    this.wait();
  }

  cancel(): void {
    this.isOver = true;
    this.timer?.cancel();
    this.turn?.withdraw();
    this.stopListening?.();
  }

  private now(): number {
    return Math.floor(this.options.scheduler?.currentTimeMillis() ?? this.timers.wallClock());
  }

  private timeAfter(time: number): number {
    return nextTime("when", this.calendar, time) ?? Infinity;
  }

  private wait(): void {
    if (this.due === Infinity) this.cancel();
    if (this.isOver) return;
    const millis = Math.max(0, Math.min(this.due - this.now(), LONGEST_WAIT));
    this.timer = new Timer(this.timers, () => this.wake(), !this.options.unref).startAfter(millis * 1e6);
  }

  private wake(): void {
    const now = this.now();
    this.noticeReturn(now);
    this.noticeStepBack(now);
    if (now < this.askedAt) {
      this.askedAt = now;
      this.ask(() => this.timeAfter(now));
    }
    if (now < this.due) this.wait();
    else this.submit();
  }

  private noticeStepBack(now: number): void {
    const step = judgeStepBack("a schedule of scheduleOn", this.last, now);
    if (step === undefined || (this.isStepReported && !step.isCorrection)) return;
    this.isStepReported = true;
    if (step.isCorrection) {
      this.lastBeforeCorrection = this.last;
      this.last = -Infinity;
      this.askedAt = Infinity;
    }
    this.report(step.error);
  }

  /** A clock that leaps back to where it was had not been corrected but broken, so what ran before stays done. */
  private noticeReturn(now: number): void {
    const { lastBeforeCorrection: last, wokeAt } = this;
    this.wokeAt = now;
    if (now < last) return;
    this.lastBeforeCorrection = Infinity;
    if (now - wokeAt <= 2 * LONGEST_WAIT) return;
    this.last = last;
    this.askedAt = -Infinity;
    this.ask(() => this.timeAfter(last));
  }

  private submit(): void {
    this.askedAt = -Infinity;
    let hasStarted = false;
    const run = (): unknown => {
      if (this.isOver) return undefined;
      hasStarted = true;
      this.activity.begin();
      this.catchUp();
      const { task } = this;
      return task(new Date(this.due));
    };
    const end = (outcome: Try<unknown>): void => {
      if (!outcome.ok) this.fail(outcome.error, hasStarted);
      if (!hasStarted && !this.isOver) this.catchUp();
      this.last = this.due;
      this.isStepReported = false;
      if (!this.isOver) this.ask(() => this.timeAfter(this.due));
      this.wait();
      this.activity.end();
    };
    this.turn ??= this.options.scheduler && new Withdrawable(this.options.scheduler);
    const running = observe(runOn(run, this.turn));
    this.activity.dependOn(running);
    watch(running, bindContext(end));
  }

  /** Lets the latest time that has come stand for all that were missed. */
  private catchUp(): void {
    this.ask(() => latestDue("when", this.calendar, this.due, this.now()) ?? this.due);
  }

  /** A calendar that fails names no next time, so that ends the schedule. */
  private ask(findDue: () => number): void {
    try {
      this.due = findDue();
    } catch (error) {
      this.cancel();
      this.report(error);
    }
  }

  private fail(error: unknown, hasStarted: boolean): void {
    const { signal, continueOnError } = this.options;
    // Clearing a lane drops one run, not the schedule.
    if (!hasStarted && (this.isOver || error instanceof CancellationError)) return;
    // A task that cancels its schedule through the signal may well stop itself with the same one.
    if (isFromAbort(error, signal)) return;
    if (!continueOnError) this.cancel();
    this.report(error);
  }

  private report(error: unknown): void {
    report(this.options.scheduler ?? hosts().global, error);
  }
}

import { type Cancelable, CancellationError, type Runnable, type Try } from "@ec/core";
import {
  addNanos,
  attempt,
  bindContext,
  holdFor,
  type Nanos,
  observe,
  onAbort,
  report,
  type Timers,
  watch,
} from "@ec/core/internal";
import { gridPointBefore } from "../time.js";
import { isFromAbort } from "./aborted.js";
import type { MissedTicks, RepeatOptions } from "./contracts.js";
import { JobActivity, type ScheduledJob } from "./job.js";
import { type Destination, ScheduledTask } from "./scheduled-task.js";

/** When the next run is due, given when the last one was due, started and ended. */
export type Cadence = (period: Nanos, due: Nanos, start: Nanos, end: Nanos) => Nanos;

export const FIXED_RATE: Readonly<Record<MissedTicks, Cadence>> = {
  skip: (period, due, start) => addNanos(gridPointBefore(due, period, start), period),
  burst: (period, due) => addNanos(due, period),
  delay(period, due, start, end) {
    // Lateness short of a period is the host's, and must not add up.
    const next = addNanos(start < addNanos(due, period) ? due : start, period);
    return end > next ? end : next;
  },
};

export const FIXED_DELAY: Cadence = (period, _due, _start, end) => addNanos(end, period);

export interface Repetition extends RepeatOptions {
  readonly initialDelay: Nanos;
  readonly period: Nanos;
  readonly cadence: Cadence;
}

/** The periodic work of every scheduler, real or virtual. The next run is scheduled only when one has ended. */
export function repeat(timers: Timers, destination: Destination, task: Runnable, plan: Repetition): ScheduledJob {
  const { period, cadence, signal, continueOnError } = plan;
  let isOver = Boolean(signal?.aborted);
  let upcoming: Cancelable | undefined;
  const activity = new JobActivity();

  const cancel = (): void => {
    isOver = true;
    upcoming?.cancel();
    stopListening?.();
  };
  const stopListening = signal && !isOver ? onAbort(signal, cancel) : undefined;

  const failWith = (error: unknown): void => {
    if (!continueOnError) cancel();
    report(destination, error);
  };

  const scheduleAt = bindContext(([due, wait]: [Nanos, Nanos?]): void => {
    if (isOver) return;
    const carryOn = (start: Nanos): void => scheduleAt([cadence(period, due, start, timers.now())]);
    const run = (): unknown => {
      const start = timers.now();
      const end = (outcome: Try<unknown>): void => {
        // A task that cancels its schedule through the signal may well stop itself with the same one.
        if (!outcome.ok && !isFromAbort(outcome.error, signal)) failWith(outcome.error);
        carryOn(start);
        activity.end();
      };
      activity.begin();
      const running = observe(attempt(task));
      activity.dependOn(running);
      const watcher = watch(running, end);
      if (running.isCompleted) return undefined;
      return holdFor(running, (deadlock) => {
        watcher.stop();
        end(deadlock);
      });
    };
    const lost = (reason: unknown): void => {
      // Clearing a lane drops one run, not the schedule.
      if (!(reason instanceof CancellationError)) failWith(reason);
      carryOn(timers.now());
    };
    upcoming = Object.assign(new ScheduledTask(timers, run, destination, plan.unref), { lost }).startAt(due, wait);
  });

  scheduleAt([addNanos(timers.now(), plan.initialDelay), plan.initialDelay]);
  return activity.handle(cancel);
}

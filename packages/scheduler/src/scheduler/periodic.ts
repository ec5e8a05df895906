import { type Cancelable, CancellationError, type Runnable } from "@ec/core";
import {
  addNanos,
  attempt,
  bindContext,
  cancelable,
  errorOf,
  FAILED,
  gridPointBefore,
  holdFor,
  isSettled,
  maxNanos,
  type Nanos,
  observe,
  onAbort,
  report,
  type Timers,
  watch,
} from "@ec/core/internal";
import type { MissedTicks, RepeatOptions } from "./contracts.js";
import { type Destination, ScheduledTask } from "./scheduled-task.js";

/** When the next run is due, given when the last one was due, started and ended. */
export type Cadence = (period: Nanos, due: Nanos, start: Nanos, end: Nanos) => Nanos;

export const FIXED_RATE: Readonly<Record<MissedTicks, Cadence>> = {
  skip: (period, due, start) => addNanos(gridPointBefore(due, period, start), period),
  burst: (period, due) => addNanos(due, period),
  delay(period, due, start, end) {
    // Lateness short of a period is the host's, and must not add up.
    return maxNanos(addNanos(start < addNanos(due, period) ? due : start, period), end);
  },
};

export const FIXED_DELAY: Cadence = (period, _due, _start, end) => addNanos(end, period);

export interface Repetition extends RepeatOptions {
  readonly initialDelay: Nanos;
  readonly period: Nanos;
  readonly cadence: Cadence;
}

/** The periodic work of every scheduler, real or virtual. The next run is scheduled only when one has ended. */
export function repeat(timers: Timers, destination: Destination, task: Runnable, plan: Repetition): Cancelable {
  const { period, cadence, signal, continueOnError } = plan;
  let isOver = Boolean(signal?.aborted);
  let upcoming: Cancelable | undefined;

  const handle = cancelable(() => {
    isOver = true;
    upcoming?.cancel();
    stopListening?.();
  });
  const stopListening = signal && !isOver ? onAbort(signal, handle.cancel) : undefined;

  const failWith = (error: unknown): void => {
    if (!continueOnError) handle.cancel();
    report(destination, error);
  };

  const scheduleAt = bindContext((due: Nanos): void => {
    if (isOver) return;
    const carryOn = (start: Nanos): void => scheduleAt(cadence(period, due, start, timers.now()));
    const run = (): unknown => {
      const start = timers.now();
      const running = attempt(task);
      watch(observe(running), (ended) => {
        // A task that cancels its schedule through the signal may well stop itself with the same one.
        if (ended.state === FAILED && !(signal?.aborted && errorOf(ended) === signal.reason)) failWith(errorOf(ended));
        carryOn(start);
      });
      return isSettled(running) ? undefined : holdFor(running);
    };
    const lost = (reason: unknown): void => {
      // Clearing a lane drops one run, not the schedule.
      if (!(reason instanceof CancellationError)) failWith(reason);
      carryOn(timers.now());
    };
    upcoming = Object.assign(new ScheduledTask(timers, run, destination, plan.unref), { lost }).startAt(due);
  });

  scheduleAt(addNanos(timers.now(), plan.initialDelay));
  return handle;
}

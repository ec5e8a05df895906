import type { Cancelable } from "@ec/core";
import {
  checkMethod,
  checkOptions,
  checkSignal,
  currentHost,
  durationOf,
  type Nanos,
  nanosBetween,
  readDelay,
  runJob,
  type Timer,
  type Timers,
  wrongType,
} from "@ec/core/internal";
import type { Scheduler } from "../scheduler/scheduler.js";

/** The options that every timed operation takes. */
export interface TimingOptions {
  /** Supplies the clock, and runs the task if there is one. Default: the global scheduler. */
  scheduler?: Scheduler | undefined;
  /** Makes the operation fail at once with `signal.reason`. */
  signal?: AbortSignal | undefined;
}

export function checkTiming(options: TimingOptions, foreignNames?: Record<string, string>): void {
  checkOptions(options, foreignNames);
  if ("execute" in options || "aborted" in options) {
    throw wrongType("options", "{ scheduler, signal }", options, "Put the scheduler or the signal in an object.");
  }
  checkSignal(options.signal);
  if (options.scheduler !== undefined) checkMethod("scheduler", options.scheduler, "scheduleOnce", "a Scheduler");
}

export function timersOf(scheduler: (Scheduler & { ecTimers?(): Timers }) | undefined): Timers {
  return scheduler === undefined ? currentHost().timers() : (scheduler.ecTimers?.() ?? adapt(scheduler));
}

/** The timers of a scheduler that somebody else wrote. */
function adapt(scheduler: Scheduler): Timers {
  const handles = new Map<Timer, Cancelable>();
  const now = (): Nanos => readDelay("scheduler.now()", scheduler.now());
  const remove = (timer: Timer): void => {
    timer.slot = -1;
    handles.get(timer)?.cancel();
    handles.delete(timer);
  };
  return {
    isVirtual: false,
    firesAsTask: false,
    now,
    wallClock: () => scheduler.currentTimeMillis(),
    random: () => Math.random(),
    add(timer, wait = nanosBetween(now(), timer.deadline)) {
      timer.slot = 0;
      const fire = (): void => {
        remove(timer);
        runJob(timer);
      };
      handles.set(timer, scheduler.scheduleOnce(durationOf(wait), fire, { unref: !timer.keepsAlive }));
    },
    remove,
  };
}

import { DeadlineQueue } from "../time/deadline-queue.js";
import { addNanos, LONGEST_TIMEOUT, NANOS_PER_MILLI, type Nanos, nanosBetween } from "../time/nanos.js";
import { HostClock } from "./host-clock.js";
import { type Job, runJob } from "./job.js";
import { isolatesRequests, sleepThread, unpatched } from "./platform.js";
import type { Timer, Timers } from "./timer.js";

/** The slot of a timer that is set, but in no queue. */
const UNLISTED = -2;

/** A host timer, and the timer of ours that it is for. */
interface Alarm {
  timer: Timer;
  handle: { ref?(): void; unref?(): void } | undefined;
  /** Whether it takes the place of one that fired early, and so lost its place in the host's order. */
  readonly isSecond: boolean;
}

function alarmOf(timer: Timer): Alarm {
  return timer.handle as Alarm;
}

/** A host timer for each of ours, on one `setTimeout` and the clock that goes with it. */
export class HostTimers implements Timers {
  readonly isVirtual = false;
  readonly firesAsTask = false;
  readonly setTimeout: (callback: () => void, millis: number) => unknown = unpatched(setTimeout);
  readonly clock = new HostClock(this.setTimeout);
  private readonly clearTimeout = unpatched(clearTimeout) as (handle: unknown) => void;
  /** By deadline. Where requests are isolated there is no use for that, and abandoned timers would pile up. */
  private readonly listed = isolatesRequests() ? undefined : new DeadlineQueue<Timer>();

  /** @param fire - Runs a timer, and what it sets off. */
  constructor(private readonly fire: (timer: Job) => void) {}

  now(): Nanos {
    return this.clock.now();
  }

  wallClock(): number {
    return Date.now();
  }

  random(): number {
    return Math.random();
  }

  add(timer: Timer, wait: Nanos = nanosBetween(this.now(), timer.deadline)): void {
    this.arm(timer, wait, false);
    if (this.listed === undefined) timer.slot = UNLISTED;
    else this.listed.add(timer);
  }

  remove(timer: Timer): void {
    this.clearTimeout.call(globalThis, alarmOf(timer).handle);
    this.forget(timer);
  }

  /** For `Await`, under which host timers stand still. */
  nextDeadline(): Nanos | undefined {
    // With no list, the wait goes on to learn that it cannot sleep here.
    return this.listed === undefined ? Infinity : this.listed.earliest()?.deadline;
  }

  /** For `Await`. */
  fireIfDue(): boolean {
    const timer = this.listed?.earliest();
    if (timer === undefined || timer.deadline > this.now()) return false;
    this.remove(timer);
    runJob(timer);
    return true;
  }

  /** Blocks the thread until `time`, or until the doorbell differs from `rings`. */
  sleepUntil(time: Nanos, rings: number | undefined): void {
    const start = this.now();
    const millis = millisIn(nanosBetween(start, time));
    // A faked clock stands still meanwhile, and the wait would never end.
    if (!sleepThread(rings, millis) && this.now() === start) this.clock.skip(millis * NANOS_PER_MILLI);
  }

  private forget(timer: Timer): void {
    this.listed?.remove(timer);
    timer.slot = -1;
    timer.handle = undefined;
  }

  private arm(timer: Timer, wait: Nanos, isSecond: boolean): void {
    const millis = Math.min(millisIn(wait), LONGEST_TIMEOUT);
    const setAt = nanosBetween(wait, timer.deadline);
    const alarm: Alarm = { timer, handle: undefined, isSecond };
    alarm.handle = this.setTimeout.call(globalThis, () => this.wake(alarm, setAt, millis), millis) as Alarm["handle"];
    timer.handle = alarm;
    if (!timer.keepsAlive) alarm.handle?.unref?.();
  }

  private wake(alarm: Alarm, setAt: Nanos, millis: number): void {
    const { timer, handle } = alarm;
    // Some fake timers go on to fire one that was cleared in the same advance.
    if (timer.handle !== alarm) return;
    const now = this.clock.hear(handle, setAt, addNanos(setAt, millis * NANOS_PER_MILLI));
    if (now < timer.deadline) {
      this.arm(timer, nanosBetween(now, timer.deadline), true);
      return;
    }
    const due = this.tradeForEarliest(alarm);
    this.forget(due);
    this.fire(due);
  }

  /**
   * After a pause Node fires timers grouped by delay, so a timeout could overtake the work that it guards. The earliest
   * of ours goes first, and leaves its own host timer, which is overdue too, to the one whose turn it took.
   */
  private tradeForEarliest({ timer, handle }: Alarm): Timer {
    const earliest = this.listed?.earliest() ?? timer;
    const other = alarmOf(earliest);
    // Fake timers keep the order themselves, and may have cleared the earliest behind our back.
    if (earliest === timer || !(other.isSecond || this.clock.isFiredByNode(handle))) return timer;
    other.timer = timer;
    timer.handle = other;
    if (timer.keepsAlive) other.handle?.ref?.();
    return earliest;
  }
}

/** The host's timers as they are now. Fake ones come and go, and each set has a time of its own. */
export function trackHostTimers(fire: (timer: Job) => void): () => HostTimers {
  const bySetTimeout = new WeakMap<object, HostTimers>();
  let latest: HostTimers | undefined;
  return () => {
    const set = unpatched(setTimeout);
    if (latest?.setTimeout !== set) latest = bySetTimeout.get(set);
    if (latest?.clock.readClock !== unpatched(performance.now)) {
      latest = new HostTimers(fire);
      bySetTimeout.set(set, latest);
    }
    return latest;
  };
}

function millisIn(wait: Nanos): number {
  return Math.max(0, Math.ceil(Number(wait) / NANOS_PER_MILLI));
}

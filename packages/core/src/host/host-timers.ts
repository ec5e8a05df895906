import { DeadlineQueue, type Queued } from "../time/deadline-queue.js";
import { addNanos, NANOS_PER_MILLI, type Nanos, nanosBetween } from "../time/nanos.js";
import { HostClock } from "./host-clock.js";
import { type Job, runJob } from "./job.js";
import { isolatesRequests, sleepThread, unpatched } from "./platform.js";
import type { Timer, Timers } from "./timer.js";

/** `setTimeout` takes anything longer for 1 ms. */
const LONGEST_TIMEOUT = 2 ** 31 - 1;
/** The slot of a timer that is set, but in no queue. */
const UNLISTED = -2;

/** A host timer for each of ours, on one `setTimeout` and the clock that goes with it. */
export class HostTimers implements Timers {
  readonly isVirtual = false;
  readonly firesAsTask = false;
  readonly setTimeout: (callback: () => void, millis: number) => unknown = unpatched(setTimeout);
  readonly clock = new HostClock(this.setTimeout);
  private readonly clearTimeout = unpatched(clearTimeout) as (handle: unknown) => void;
  /** For `Await` alone. Where requests are isolated it cannot sleep, and abandoned timers would pile up here. */
  private readonly listed = isolatesRequests() ? undefined : new DeadlineQueue<Timer>();
  /** Timers that fired early and were set again, and so lost their place in the host's order. */
  private readonly putOff = new DeadlineQueue<Queued & { readonly timer: Timer }>();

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
    this.arm(timer, wait);
    if (this.listed === undefined) timer.slot = UNLISTED;
    else this.listed.add(timer);
  }

  remove(timer: Timer): void {
    this.clearTimeout.call(globalThis, timer.handle);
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

  private arm(timer: Timer, wait: Nanos): void {
    const millis = Math.min(millisIn(wait), LONGEST_TIMEOUT);
    timer.handle = this.setTimeout.call(globalThis, () => this.wake(timer, wait, millis), millis);
    if (!timer.keepsAlive) (timer.handle as { unref?(): void } | undefined)?.unref?.();
  }

  private wake(timer: Timer, wait: Nanos, millis: number): void {
    // Some fake timers go on to fire one that was cleared in the same advance.
    if (timer.slot === -1) return;
    const { deadline } = timer;
    const setAt = nanosBetween(wait, deadline);
    const now = this.clock.hear(timer.handle, setAt, addNanos(setAt, millis * NANOS_PER_MILLI));
    if (now < deadline) {
      if (millis < LONGEST_TIMEOUT) this.putOff.add({ timer, deadline, order: 0, slot: -1 });
      this.arm(timer, nanosBetween(now, deadline));
      return;
    }
    this.firePutOff(deadline);
    if (timer.slot === -1) return;
    this.forget(timer);
    this.fire(timer);
  }

  private firePutOff(upTo: Nanos): void {
    for (let entry = this.putOff.earliest(); entry && entry.deadline <= upTo; entry = this.putOff.earliest()) {
      this.putOff.remove(entry);
      if (entry.timer.slot === -1) continue;
      this.remove(entry.timer);
      this.fire(entry.timer);
    }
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

import { DeadlineQueue } from "../timers/deadline-queue.js";
import { NANOS_PER_MILLI, type Nanos, nanosBetween } from "../timers/nanos.js";
import type { Timer, Timers } from "../timers/timer.js";
import { runJob } from "./job.js";
import { nextRealTurn, sleepThread, unpatched } from "./platform.js";

/** `setTimeout` takes anything longer for 1 ms. */
const LONGEST_TIMEOUT = 2 ** 31 - 1;

/** One deadline queue behind one host timer. It keeps the timer functions and the clock that it was made under. */
export class HostTimers implements Timers {
  readonly isVirtual = false;
  readonly firesAsTask = false;
  readonly setTimeout = unpatched(setTimeout);
  readonly readClock = unpatched(performance.now);
  private readonly clearTimeout = unpatched(clearTimeout);
  private readonly performance = performance;
  private readonly queue = new DeadlineQueue<Timer>();
  private handle: ReturnType<typeof setTimeout> | undefined = undefined;
  private armedFor: Nanos = Infinity;
  private keepingAlive = 0;
  private sleptUnnoticed = 0;

  /** @param settle - Runs what a timer has set off, before the next one fires. */
  constructor(private readonly settle: () => void) {}

  now(): Nanos {
    const nanos = Math.round((this.readClock.call(this.performance) + this.sleptUnnoticed) * NANOS_PER_MILLI);
    return nanos <= Number.MAX_SAFE_INTEGER ? nanos : BigInt(nanos);
  }

  wallClock(): number {
    return Date.now();
  }

  random(): number {
    return Math.random();
  }

  add(timer: Timer): void {
    this.queue.add(timer);
    if (timer.keepsAlive && this.keepingAlive++ === 0) this.handle?.ref?.();
    if (timer.deadline < this.armedFor) this.arm(timer.deadline);
  }

  remove(timer: Timer): void {
    this.queue.remove(timer);
    if (timer.keepsAlive && --this.keepingAlive === 0) this.handle?.unref?.();
    // While others wait, the host timer stays: waking for nothing is cheaper than finding the next deadline.
    if (this.queue.entries.length === 0) this.disarm();
  }

  nextDeadline(): Nanos | undefined {
    return this.queue.earliest()?.deadline;
  }

  fireIfDue(): boolean {
    const timer = this.queue.earliest();
    if (timer === undefined || timer.deadline > this.now()) return false;
    this.remove(timer);
    runJob(timer);
    return true;
  }

  /** Blocks the thread until `time`, or until the doorbell differs from `rings`. */
  sleepUntil(time: Nanos, rings: number | undefined): void {
    const start = this.now();
    const millis = millisBetween(start, time);
    // A faked clock stands still meanwhile, and the wait would never end.
    if (!sleepThread(rings, millis) && this.now() === start) this.sleptUnnoticed += millis;
  }

  private arm(deadline: Nanos): void {
    this.disarm();
    this.armedFor = deadline;
    const millis = Math.min(millisBetween(this.now(), deadline), LONGEST_TIMEOUT);
    this.handle = this.setTimeout.call(globalThis, this.wake, millis);
    if (this.keepingAlive === 0) this.handle?.unref?.();
  }

  private disarm(): void {
    if (this.handle !== undefined) this.clearTimeout.call(globalThis, this.handle);
    this.handle = undefined;
    this.armedFor = Infinity;
  }

  private readonly wake = (): void => {
    // Host timers can fire up to 1 ms early, so the clock decides what is due.
    const now = this.now();
    const known = this.queue.added;
    let timer = this.queue.earliest();
    const first = timer?.deadline ?? now;
    for (; timer !== undefined && timer.deadline <= now && timer.order < known; timer = this.queue.earliest()) {
      if (nanosBetween(first, timer.deadline) >= NANOS_PER_MILLI) {
        // After a pause, work that was due earlier gets its microtasks before a later timeout can overtake it.
        nextRealTurn(this.wake);
        break;
      }
      this.remove(timer);
      runJob(timer);
      this.settle();
    }
    if (timer !== undefined) this.arm(timer.deadline);
  };
}

function millisBetween(now: Nanos, time: Nanos): number {
  return Math.max(0, Math.ceil(Number(nanosBetween(now, time)) / NANOS_PER_MILLI));
}

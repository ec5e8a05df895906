import { IllegalStateError } from "@ec/core";
import { captureContext, currentHost, type Nanos, nextRealTurn, runInContext, Timer } from "@ec/core/internal";

const HOUR = 3_600_000;

/**
 * Time and the event loop, as they were where the cluster connected. Its own work runs in that async context too, and
 * so never carries the stores of whichever request set it off.
 */
export class Clock {
  private readonly context = captureContext();
  private readonly timers = currentHost().timers();
  private retained = 0;
  private anchor: Timer | undefined = undefined;

  /** Monotonic milliseconds. */
  now(): number {
    return Number(this.timers.now()) / 1e6;
  }

  /** The same, as lanes read it. */
  nanos(): Nanos {
    return this.timers.now();
  }

  /** For jitter, and seeded in virtual time. */
  random(): number {
    return this.timers.random();
  }

  run<R>(action: () => R): R {
    return runInContext(this.context, action, undefined);
  }

  after(millis: number, action: () => void, keepsAlive = false): Timer {
    return this.run(() => new Timer(this.timers, action, keepsAlive).startAfter(Math.ceil(Math.max(0, millis) * 1e6)));
  }

  /** After this turn of the event loop, so that all that it asks for goes in one call. */
  soon(action: () => void): void {
    this.run(() => (this.timers.isVirtual ? void setImmediate(action) : nextRealTurn(action)));
  }

  /** Keeps the process alive until the matching `release`. No connection of ours does. */
  retain(): void {
    if (this.retained++ === 0) this.dropAnchor();
  }

  release(): void {
    if (--this.retained === 0) this.anchor?.cancel();
  }

  async retainWhile<T>(work: Promise<T>): Promise<T> {
    this.retain();
    try {
      return await work;
    } finally {
      this.release();
    }
  }

  /** A simulation would wait in vain for work that takes place outside it. */
  checkCaller(): void {
    const timers = currentHost().timers();
    if (!timers.isVirtual || timers === this.timers) return;
    throw new IllegalStateError("the cluster was connected outside this simulation. Call Cluster.connect inside it.");
  }

  private dropAnchor(): void {
    this.anchor = this.after(HOUR, () => this.dropAnchor(), true);
  }
}

import type { Cancelable } from "../cancellation.js";
import { type AsyncContext, captureContext } from "../host/async-context.js";
import type { Work } from "../host/job.js";
import type { Queued } from "./deadline-queue.js";
import { addNanos, type Nanos } from "./nanos.js";

/** A clock and the timers that wait on it: the host's, or a virtual one. */
export interface Timers {
  readonly isVirtual: boolean;
  /** Whether timers fire as tasks of the global context, so that their work needs no second hop. */
  readonly firesAsTask: boolean;
  /** Monotonic. */
  now(): Nanos;
  /** Milliseconds since 1970. */
  wallClock(): number;
  /** For jitter: from 0 up to 1, and seeded in virtual time. */
  random(): number;
  add(timer: Timer): void;
  remove(timer: Timer): void;
}

/** Calls `action` once, in the async context of its creator. `action` must not throw. */
export class Timer implements Work, Queued, Cancelable {
  context: AsyncContext = captureContext();
  deadline: Nanos = Infinity;
  order = 0;
  slot = -1;

  constructor(
    readonly timers: Timers,
    protected action: (() => unknown) | undefined,
    readonly keepsAlive = true,
  ) {}

  startAt(deadline: Nanos): this {
    this.deadline = deadline;
    if (deadline !== Infinity && this.action !== undefined) this.timers.add(this);
    return this;
  }

  startAfter(delay: Nanos): this {
    return this.startAt(addNanos(this.timers.now(), delay));
  }

  run(): void {
    this.take()?.();
  }

  cancel(): void {
    if (this.slot !== -1) this.timers.remove(this);
    this.take();
  }

  [Symbol.dispose](): void {
    this.cancel();
  }

  /** Hands the action over once. A handle that outlives it retains nothing. */
  protected take(): (() => unknown) | undefined {
    const action = this.action;
    this.action = this.context = undefined;
    return action;
  }
}

import type { Cancelable } from "../cancellation.js";
import type { Queued } from "../time/deadline-queue.js";
import { addNanos, type Nanos } from "../time/nanos.js";
import { type AsyncContext, captureContext } from "./async-context.js";
import type { Job } from "./job.js";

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
  /** Sets the timer's `slot` to something other than -1, until it fires or is removed. `wait` is what was asked for. */
  add(timer: Timer, wait?: Nanos): void;
  remove(timer: Timer): void;
}

/** Calls `action` once, in the async context of its creator. `action` must not throw. */
export class Timer implements Job, Queued, Cancelable {
  context: AsyncContext = captureContext();
  deadline: Nanos = Infinity;
  order = 0;
  slot = -1;
  /** For its `Timers`, to know it by. */
  handle: unknown = undefined;

  constructor(
    readonly timers: Timers,
    protected action: (() => unknown) | undefined,
    readonly keepsAlive = true,
  ) {}

  get isPending(): boolean {
    return this.slot !== -1;
  }

  startAt(deadline: Nanos, wait?: Nanos): this {
    this.deadline = deadline;
    if (deadline !== Infinity && this.action !== undefined) this.timers.add(this, wait);
    return this;
  }

  startAfter(wait: Nanos): this {
    return this.startAt(addNanos(this.timers.now(), wait), wait);
  }

  run(): void {
    this.take()?.();
  }

  cancel(): void {
    if (this.isPending) this.timers.remove(this);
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

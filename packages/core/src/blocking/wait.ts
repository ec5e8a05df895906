import type { DurationInput } from "@ec/duration";
import { DeadlockError, TimeoutError } from "../errors.js";
import { currentHost, hosts } from "../host/current-host.js";
import type { Host } from "../host/host.js";
import { doorbell } from "../host/platform.js";
import { shared } from "../host/shared.js";
import { trampoline } from "../host/trampoline.js";
import { addNanos, formatNanos, minNanos, type Nanos, readDelay } from "../time/nanos.js";

/** Something that other threads answer, such as a pool. They ring the doorbell after each message. */
export interface Mailbox {
  /** Handles what has arrived. Returns whether there was anything. */
  receive(): boolean;
}

/** The mailboxes that expect an answer, which `Await` looks into. */
export function mailboxes(): Set<Mailbox> {
  return shared("mailboxes", 1, () => new Set());
}

/** What a blocked thread waits for. */
export interface Goal {
  isReached(): boolean;
  /** Looks at what holds it up: only the event loop can advance it, or the look has set something going, or neither. */
  inspect(): "foreign" | "stirred" | "waiting";
}

/** After this many tasks in a row, the things that they would starve get a look. */
const LONGEST_RUN = 1024;

/** Stands in for the event loop until `goal` is reached. */
export function blockUntil(goal: Goal, atMost: DurationInput): void {
  const limit = readDelay("atMost", atMost);
  if (goal.isReached()) return;
  if (limit === 0) throw timedOut(limit);
  new Wait(goal, limit).run();
}

class Wait {
  private readonly host: Host = currentHost();
  private readonly real = hosts().real;
  private readonly mailboxes = mailboxes();
  private readonly usesRealTimers = this.host.timers() === this.real.timers();
  private readonly deadline: Nanos;
  private readonly realDeadline: Nanos;
  private ran = 0;

  constructor(
    private readonly goal: Goal,
    private readonly limit: Nanos,
  ) {
    this.deadline = addNanos(this.host.now(), limit);
    this.realDeadline = this.host === this.real ? this.deadline : addNanos(this.real.now(), limit);
  }

  run(): void {
    for (let streak = 1; !this.goal.isReached(); streak++) {
      if (streak % LONGEST_RUN === 0) {
        this.receive();
        for (let left = LONGEST_RUN; left > 0 && this.fireRealTimer(); left--);
        this.checkChain();
      } else if (trampoline().jobs.runNext() || this.runOwn() || this.real.runNext()) {
        this.checkClock();
      } else {
        streak = 0;
        this.pause();
      }
    }
  }

  private runOwn(): boolean {
    const ran = this.host.runNext(this.ran);
    if (ran) this.ran++;
    return ran;
  }

  private pause(): void {
    // Read before looking, so that a message that comes in between cuts the sleep short.
    const rings = this.mailboxes.size > 0 ? Atomics.load(doorbell(), 0) : undefined;
    if (this.receive() || this.fireRealTimer() || this.checkChain()) {
      this.checkClock();
      return;
    }
    // A virtual host with no timer left can still be answered by a thread, and that takes real time.
    const isOwn = this.host.nextDeadline() !== undefined;
    const [host, deadline] = isOwn ? [this.host, this.deadline] : [this.real, this.realDeadline];
    const next = isOwn || this.usesRealTimers ? host.nextDeadline() : undefined;
    if (next === undefined && rings === undefined) {
      throw deadlock("no task, timer or pool is left that could complete the future");
    }
    if (host.now() >= deadline) throw timedOut(this.limit);
    host.sleepUntil(minNanos(next ?? Infinity, deadline), rings);
  }

  private fireRealTimer(): boolean {
    return this.usesRealTimers && this.real.timers().fireIfDue();
  }

  private receive(): boolean {
    let received = false;
    for (const mailbox of this.mailboxes) received = mailbox.receive() || received;
    return received;
  }

  private checkClock(): void {
    if (this.deadline === Infinity || this.goal.isReached()) return;
    if (this.host.now() > this.deadline) throw timedOut(this.limit);
  }

  /** Throws if the chain hangs on a foreign thenable. Returns whether it set something going instead. */
  private checkChain(): boolean {
    const state = this.goal.inspect();
    if (state === "foreign") throw deadlock("the future waits for a native promise or another foreign thenable");
    return state === "stirred";
  }
}

function timedOut(limit: Nanos): TimeoutError {
  return new TimeoutError(`Await gave up: the future was not complete after ${formatNanos(limit)}.`);
}

function deadlock(reason: string): DeadlockError {
  return new DeadlockError(
    `Await would block forever: ${reason}. Promises and I/O stand still while a thread is blocked. Use await instead.`,
  );
}

import { DeadlockError, type Runnable } from "@ec/core";
import type { JobQueue, Unfinished } from "@ec/core/internal";
import {
  addNanos,
  type Host,
  maxNanos,
  type Nanos,
  nanosBetween,
  Queues,
  runJob,
  TaskJob,
  type Timer,
  type Timers,
} from "@ec/core/internal";
import type { SchedulerHost } from "@ec/scheduler/internal";
import { enterScope, type Scope } from "../platform/scope.js";
import type { VirtualEventLoop } from "./event-loop.js";
import { formatExactly } from "./format-time.js";
import { Operation } from "./operation.js";

/** Code takes a clock reading of zero for "not set", so the host's clocks start at 1,000 seconds. */
export const UPTIME_AT_START = 1e12;

/** This many tasks of the global context cost about as much time as one step, and count as one towards `maxSteps`. */
const TASKS_PER_STEP = 8;

/** What the host needs of its simulation. */
export interface World extends Scope {
  readonly loop: VirtualEventLoop;
  start(operation: Operation, wait?: Nanos): Operation;
  /** Counts a step and runs it. */
  perform(operation: Operation): void;
  /** Takes a failure that nobody else would hear of. */
  report(cause: unknown): void;
  /** The first failure, which ends the run. */
  readonly failure: { readonly error: unknown } | undefined;
  countSteps(count: number): void;
  wallClock(): number;
  random(): number;
}

/** A simulation as the @ec packages see it. The global context keeps its real queue, on the virtual event loop. */
export class VirtualRuntime implements Host {
  readonly queue: JobQueue;
  readonly unfinished: Set<Unfinished> = new Set();
  private readonly queues: Queues;
  private readonly hostTimers: Timers;
  private turnCallbacks: [callback: () => void, batchSize: number][] = [];
  private readonly failureChecks = new Set<() => void>();
  private tiedHost: SchedulerHost | undefined = undefined;

  constructor(private readonly world: World) {
    this.queues = new Queues({
      nextTurn: (callback, batchSize) => this.turnCallbacks.push([callback, batchSize]),
      report: (cause) => world.report(cause),
    });
    this.queue = this.queues.get();
    this.hostTimers = this.timersOf("timer", UPTIME_AT_START);
  }

  /** Between two steps. A queue that has used up its batch goes on in an immediate; the others need no step. */
  betweenSteps(): void {
    if (this.turnCallbacks.length === 0) return;
    const callbacks = this.turnCallbacks;
    this.turnCallbacks = [];
    for (const [callback, batchSize] of callbacks) {
      if (!this.queues.hasJobs()) callback();
      else {
        this.world.start(new Operation("immediate", "a batch of the global context", callback, "batch"));
        this.world.countSteps(batchSize / TASKS_PER_STEP);
      }
    }
  }

  /** The run ends before the event loop turns again, but a failure that nobody observed still counts. */
  checkFailuresNow(): void {
    for (const check of this.failureChecks) check();
  }

  /** The host of `sim.scheduler`, whose tasks and timers go in any order when they are due together. */
  schedulerHost(): SchedulerHost {
    this.tiedHost ??= this.createTiedHost();
    return this.tiedHost;
  }

  private createTiedHost(): SchedulerHost {
    const timers = this.timersOf("task", 0);
    const queue: JobQueue = {
      submit: (job) => void this.startOurs("task", "task", () => runJob(job), 0),
      execute: (task: Runnable) => queue.submit(new TaskJob(task, queue)),
      reportFailure: (cause) => this.report(cause),
    };
    return { timers: () => timers, queueFor: () => queue };
  }

  queueFor(batchSize: number): JobQueue {
    return this.queues.get(batchSize);
  }

  timers(): Timers {
    return this.hostTimers;
  }

  within<T>(body: () => T): T {
    return enterScope(this.world, body);
  }

  report(cause: unknown): void {
    this.world.report(cause);
  }

  afterTurn(callback: () => void): void {
    const check = (): unknown => this.failureChecks.delete(check) && callback();
    const later = (action: () => unknown): unknown =>
      this.world.start(new Operation("immediate", "a look for unobserved failures", action, "housekeeping"));
    this.failureChecks.add(check);
    later(this.queues.hasJobs() ? () => later(check) : check);
  }

  watch(work: Unfinished): void {
    this.unfinished.add(work);
  }

  unwatch(work: Unfinished): void {
    this.unfinished.delete(work);
  }

  now(): Nanos {
    return this.world.loop.now;
  }

  runNext(): boolean {
    const { world } = this;
    if (world.failure) throw new DeadlockError("Await cannot go on: the simulation has failed.");
    if (this.queues.runNext()) {
      world.countSteps(1 / TASKS_PER_STEP);
      return true;
    }
    // As on the real host, the runtime's own timers and I/O stand still under Await.
    const first = world.loop.earliestOfOurs();
    if (first === undefined || first.deadline > this.now()) return false;
    world.perform(world.loop.remove(first));
    return true;
  }

  nextDeadline(): Nanos | undefined {
    return this.world.loop.earliestOfOurs()?.deadline;
  }

  sleepUntil(time: Nanos): void {
    this.world.loop.advanceTo(time);
  }

  private startOurs(kind: "timer" | "task", label: string, run: () => void, wait: Nanos): Operation {
    const operation = new Operation(kind, label, run);
    operation.isOurs = true;
    return this.world.start(operation, wait);
  }

  private timersOf(kind: "timer" | "task", origin: Nanos): Timers {
    const { world } = this;
    const now = (): Nanos => addNanos(origin, world.loop.now);
    const operations = new Map<Timer, Operation>();
    const forget = (timer: Timer): void => {
      timer.slot = -1;
      operations.delete(timer);
    };
    return {
      isVirtual: true,
      firesAsTask: kind === "task",
      now,
      wallClock: () => world.wallClock(),
      random: () => world.random(),
      add: (timer: Timer) => {
        const wait = maxNanos(nanosBetween(now(), timer.deadline), 0);
        const fire = (): void => {
          forget(timer);
          runJob(timer);
        };
        timer.slot = 0;
        const operation = this.startOurs(kind, `timer(${formatExactly(wait)})`, fire, wait);
        operation.keepsAlive = timer.keepsAlive;
        operations.set(timer, operation);
      },
      remove(timer: Timer) {
        world.loop.remove(operations.get(timer) as Operation);
        forget(timer);
      },
    };
  }
}

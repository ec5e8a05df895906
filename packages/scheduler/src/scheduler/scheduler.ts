import { currentHost } from "@ec/core/internal";
import type { Scheduler as Contract, JobScheduler, SchedulerOptions } from "./contracts.js";
import { HostScheduler } from "./host-scheduler.js";

/** An execution context with a clock, that can run tasks later and repeatedly. Deadlines are monotonic. */
export interface Scheduler extends Contract {}

let global: JobScheduler | undefined;

/**
 * The global scheduler, and the way to make others.
 *
 * @example
 * ```ts
 * import { Scheduler, sleep } from "@ec/scheduler";
 *
 * const heartbeat = Scheduler.global.scheduleAtFixedRate(0, "10ms", () => console.log("alive"));
 * await sleep("25ms");
 * heartbeat.cancel();
 * await heartbeat.whenIdle();
 * ```
 */
export const Scheduler = {
  /** Runs its tasks on the global context. Under the testkit it follows virtual time. */
  get global(): JobScheduler {
    global ??= Scheduler.create();
    return global;
  },

  /** A scheduler with a context, execution model or reporter of its own. It needs no shutdown. */
  create(options: SchedulerOptions = {}): JobScheduler {
    return new HostScheduler(currentHost, options);
  },
};

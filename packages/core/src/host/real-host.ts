import type { Reporter } from "../contracts.js";
import type { Nanos } from "../time/nanos.js";
import type { Host, Unfinished } from "./host.js";
import { type HostTimers, trackHostTimers } from "./host-timers.js";
import type { JobQueue } from "./job.js";
import { afterMicrotasks, beforeExit, isolatesRequests, nextRealTurn, printFailure } from "./platform.js";
import { Queues } from "./queues.js";

/** The event loop, timers and clock of the process. */
export class RealHost implements Host {
  readonly queue: JobQueue;
  readonly queues: Queues;
  readonly timers: () => HostTimers = trackHostTimers((timer) => this.queues.fire(timer));
  /** Those given to `setDefaultReporter`. The last is in force. */
  readonly reporters: { readonly report: Reporter }[] = [];
  private isReporting = false;
  private readonly unfinished = new Set<Unfinished>();
  private stopWatchingExit: (() => void) | undefined = undefined;

  constructor(reportQueueFailure: Reporter) {
    const loop = { nextTurn: nextRealTurn, afterCallback: afterMicrotasks, report: reportQueueFailure };
    this.queues = new Queues(loop, isolatesRequests());
    this.queue = this.queues.get();
  }

  queueFor(batchSize: number): JobQueue {
    return this.queues.get(batchSize);
  }

  report(cause: unknown): void {
    // A reporter may pass the failure on to the default one.
    const custom = this.isReporting ? undefined : this.reporters.at(-1);
    if (custom === undefined) {
      printFailure(cause);
      return;
    }
    this.isReporting = true;
    try {
      custom.report(cause);
    } finally {
      this.isReporting = false;
    }
  }

  afterTurn(callback: () => void): void {
    // The end of a batch is no sign of neglect: the observer may be in the next one.
    if (this.queues.hasJobs()) nextRealTurn(() => nextRealTurn(callback));
    else nextRealTurn(callback);
  }

  watch(work: Unfinished): void {
    // Such a runtime never exits, and the lanes of abandoned requests would stay here for good.
    if (isolatesRequests()) return;
    this.unfinished.add(work);
    this.stopWatchingExit ??= beforeExit(() => {
      for (const stuck of this.unfinished) stuck.reportAtExit();
    });
  }

  unwatch(work: Unfinished): void {
    this.unfinished.delete(work);
    if (this.unfinished.size > 0) return;
    this.stopWatchingExit?.();
    this.stopWatchingExit = undefined;
  }

  now(): Nanos {
    return this.timers().now();
  }

  runNext(): boolean {
    return this.queues.runNext();
  }

  nextDeadline(): Nanos | undefined {
    return this.timers().nextDeadline();
  }

  sleepUntil(time: Nanos, rings: number | undefined): void {
    this.timers().sleepUntil(time, rings);
  }
}

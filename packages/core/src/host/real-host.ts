import type { Reporter } from "../contexts/contracts.js";
import type { Nanos } from "../timers/nanos.js";
import { BatchQueues, DEFAULT_BATCH_SIZE } from "./batch-queue.js";
import type { Host, Unfinished } from "./host.js";
import { HostTimers } from "./host-timers.js";
import type { JobQueue } from "./job.js";
import { beforeExit, nextRealTurn, printFailure, unpatched } from "./platform.js";

/** The event loop, timers and clock of the process. */
export class RealHost implements Host {
  readonly queue: JobQueue;
  readonly queues: BatchQueues;
  /** Those given to `setDefaultReporter`. The last is in force. */
  readonly reporters: { readonly report: Reporter }[] = [];
  private isReporting = false;
  private readonly timersBySetTimeout = new WeakMap<object, HostTimers>();
  private latestTimers: HostTimers | undefined = undefined;
  private readonly unfinished = new Set<Unfinished>();
  private stopWatchingExit: (() => void) | undefined = undefined;

  constructor(reportQueueFailure: Reporter) {
    this.queues = new BatchQueues({ nextTurn: nextRealTurn, report: reportQueueFailure });
    this.queue = this.queues.get(DEFAULT_BATCH_SIZE);
  }

  queueFor(batchSize: number): JobQueue {
    return this.queues.get(batchSize);
  }

  /** Fake timers come and go. Each set gets its own queue, so that no timer is left waiting on a dead one. */
  timers(): HostTimers {
    const set = unpatched(setTimeout);
    let timers = this.latestTimers?.setTimeout === set ? this.latestTimers : this.timersBySetTimeout.get(set);
    if (timers?.readClock !== unpatched(performance.now)) {
      timers = new HostTimers(() => this.queues.drain());
      this.timersBySetTimeout.set(set, timers);
    }
    this.latestTimers = timers;
    return timers;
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

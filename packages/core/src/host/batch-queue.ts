import type { Runnable } from "../contexts/contracts.js";
import { runOnTripwire } from "./async-context.js";
import { type Job, JobList, type JobQueue, TaskJob } from "./job.js";
import { microtask } from "./platform.js";

export const DEFAULT_BATCH_SIZE = 1024;

/** What a queue needs of the event loop that it runs on. */
export interface EventLoop {
  nextTurn(callback: () => void, batchSize: number): void;
  report(cause: unknown): void;
}

/** The global context's queue. It drains in a microtask, but runs at most one batch in each turn of the event loop. */
export class BatchQueue implements JobQueue {
  jobs = new JobList();
  private budget: number;
  private drainComing = false;
  private turnComing = false;

  constructor(
    private readonly batchSize: number,
    private readonly loop: EventLoop,
  ) {
    this.budget = batchSize;
  }

  execute(task: Runnable): void {
    this.submit(new TaskJob(task, this));
  }

  reportFailure(cause: unknown): void {
    this.loop.report(cause);
  }

  submit(job: Job): void {
    this.jobs.push(job);
    if (this.drainComing || this.budget === 0) return;
    this.drainComing = true;
    microtask(this.drain);
  }

  takeOverDrain(): (() => void) | undefined {
    if (this.drainComing) return undefined;
    this.drainComing = true;
    return this.drain;
  }

  skipQueue(): boolean {
    if (this.jobs.first !== undefined || this.budget === 0 || !this.turnComing) return false;
    this.budget--;
    return true;
  }

  readonly drain = (): void => {
    this.drainComing = true;
    if (!this.turnComing && this.jobs.first !== undefined && this.batchSize !== Infinity) {
      this.turnComing = true;
      this.loop.nextTurn(this.startTurn, this.batchSize);
    }
    try {
      // A short drain would not earn back the cost of entering the tripwire.
      if (this.runJobs(4)) runOnTripwire(this.runBatch);
    } finally {
      this.drainComing = false;
    }
  };

  /** Returns whether it stopped only because it had run `most`. With -1 it never does. */
  private runJobs(most: number): boolean {
    for (let left = most; this.budget > 0 && this.jobs.first !== undefined; left--) {
      if (left === 0) return true;
      this.budget--;
      this.jobs.runNext();
    }
    return false;
  }

  private readonly runBatch = (): void => void this.runJobs(-1);

  private readonly startTurn = (): void => {
    this.turnComing = false;
    this.budget = this.batchSize;
    this.jobs = this.jobs.renewed();
    this.drain();
  };
}

/** A queue for each batch size in use on one event loop. */
export class BatchQueues {
  private readonly bySize = new Map<number, BatchQueue>();

  constructor(private readonly loop: EventLoop) {}

  get(batchSize: number): BatchQueue {
    const queue = this.bySize.get(batchSize) ?? new BatchQueue(batchSize, this.loop);
    this.bySize.set(batchSize, queue);
    return queue;
  }

  drain(): void {
    for (const queue of this.bySize.values()) queue.drain();
  }

  /** Runs one job of each queue, so that an endless loop in one cannot starve another. */
  runNext(): boolean {
    let ran = false;
    for (const queue of this.bySize.values()) ran = queue.jobs.runNext() || ran;
    return ran;
  }

  hasJobs(): boolean {
    for (const queue of this.bySize.values()) if (queue.jobs.first !== undefined) return true;
    return false;
  }
}

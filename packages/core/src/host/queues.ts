import { BatchQueue, DEFAULT_BATCH_SIZE } from "./batch-queue.js";
import type { DrainingQueue, EventLoop } from "./draining-queue.js";
import { IsolatedQueue } from "./isolated-queue.js";
import { type Job, type JobQueue, runJob } from "./job.js";

/** The global context on one event loop: a queue for each batch size in use. */
export class Queues {
  private readonly bySize = new Map<number, DrainingQueue>();

  constructor(
    private readonly loop: EventLoop,
    private readonly isolatesRequests = false,
  ) {}

  get(batchSize: number = DEFAULT_BATCH_SIZE): JobQueue {
    let queue = this.bySize.get(batchSize);
    if (queue === undefined) {
      queue = new (this.isolatesRequests ? IsolatedQueue : BatchQueue)(batchSize, this.loop);
      this.bySize.set(batchSize, queue);
    }
    return queue;
  }

  /** Runs a timer and the jobs that it sets off, as a `setTimeout` callback would: fake timers run no microtasks. */
  fire(timer: Job): void {
    for (const queue of this.bySize.values()) queue.beforeTimer();
    runJob(timer);
    for (const queue of this.bySize.values()) queue.drain();
  }

  /** Runs one job of each queue, so that an endless loop in one cannot starve another. */
  runNext(): boolean {
    let ran = false;
    for (const queue of this.bySize.values()) ran = queue.jobs.runNext() || ran;
    return ran;
  }

  hasJobs(): boolean {
    for (const queue of this.bySize.values()) if (!queue.jobs.isEmpty) return true;
    return false;
  }
}

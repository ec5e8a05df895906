import type { Runnable } from "../contracts.js";
import { type Job, JobList, type JobQueue, TaskJob } from "./job.js";
import { microtask } from "./platform.js";

/** What a queue needs of the event loop that it runs on. */
export interface EventLoop {
  nextTurn(callback: () => void, batchSize: number): void;
  /** Calls back when the present callback of the event loop is over, microtasks and all. */
  afterCallback?(callback: () => void): void;
  report(cause: unknown): void;
}

/** A queue that runs its jobs in a microtask. Subclasses decide when the event loop gets a turn. */
export abstract class DrainingQueue implements JobQueue {
  jobs = new JobList();
  private isDrainComing = false;

  constructor(
    protected readonly batchSize: number,
    protected readonly loop: EventLoop,
  ) {}

  /** Whether a drain would run anything. */
  protected abstract get mayRun(): boolean;
  protected abstract runJobs(): void;
  /** A timer is about to fire. */
  abstract beforeTimer(): void;

  execute(task: Runnable): void {
    this.submit(new TaskJob(task, this));
  }

  reportFailure(cause: unknown): void {
    this.loop.report(cause);
  }

  submit(job: Job): void {
    this.jobs.push(job);
    if (this.isDrainComing || !this.mayRun) return;
    this.isDrainComing = true;
    microtask(this.drain);
  }

  /** For a caller with nothing below it on the stack: the jobs that `action` submits need no microtask of their own. */
  drainAfter<This, A>(action: (this: This, argument: A) => void, self: This, argument: A): void {
    const wasComing = this.isDrainComing;
    this.isDrainComing = true;
    try {
      action.call(self, argument);
    } finally {
      if (!wasComing) this.drain();
    }
  }

  readonly drain = (): void => {
    this.isDrainComing = true;
    try {
      if (!this.jobs.isEmpty) this.runJobs();
    } finally {
      this.isDrainComing = false;
    }
  };
}

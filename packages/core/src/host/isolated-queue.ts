import { DrainingQueue } from "./draining-queue.js";
import { JobList } from "./job.js";

/** Later jobs can overtake those that are set aside, so that is kept for loops that look endless. */
const LONGEST_DRAIN = 65_536;

/**
 * The global context's queue where requests are isolated. It is empty whenever another request could start, so no job
 * runs on behalf of the wrong request, or waits for a turn that died with one.
 */
export class IsolatedQueue extends DrainingQueue {
  protected get mayRun(): boolean {
    return true;
  }

  protected runJobs(): void {
    for (let left = this.batchSize === Infinity ? Infinity : LONGEST_DRAIN; left > 0 && this.jobs.runNext(); left--);
    if (this.jobs.isEmpty) return;
    const rest = this.jobs;
    this.jobs = new JobList();
    this.loop.nextTurn(() => {
      this.drain();
      this.jobs = rest;
      this.drain();
    }, this.batchSize);
  }

  beforeTimer(): void {}
}

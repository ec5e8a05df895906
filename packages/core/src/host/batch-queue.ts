import { DrainingQueue } from "./draining-queue.js";

export const DEFAULT_BATCH_SIZE = 1024;

/** How many more batches one turn of the event loop may have, for its other callbacks. */
const SPARE_BATCHES = 64;

/**
 * The global context's queue. It runs at most one batch in a callback of the event loop, and the rest in later turns.
 * The limit is not for a whole turn, since one turn of a busy server serves hundreds of requests.
 */
export class BatchQueue extends DrainingQueue {
  /** How many more jobs may run in this callback. */
  private budget = this.batchSize;
  /** How many jobs the budget may still be topped up by in this turn. */
  private spare = this.batchSize * SPARE_BATCHES;
  private isTurnComing = false;
  private callback: "unwatched" | "running" | "over" = "unwatched";

  protected get mayRun(): boolean {
    return this.budget > 0 || (this.callback === "over" && this.spare > 0);
  }

  protected runJobs(): void {
    if (this.batchSize !== Infinity) this.planBatch();
    while (this.budget > 0 && !this.jobs.isEmpty) {
      this.budget--;
      this.jobs.runNext();
    }
  }

  /** Fake timers fire thousands of timers with no turn in between. */
  beforeTimer(): void {
    if (this.jobs.isEmpty) this.budget = this.batchSize;
  }

  private planBatch(): void {
    if (!this.isTurnComing) {
      this.isTurnComing = true;
      this.loop.nextTurn(this.startTurn, this.batchSize);
    }
    if (this.callback === "running") return;
    if (this.callback === "over" && this.spare > 0) {
      this.spare -= this.batchSize - this.budget;
      this.budget = this.batchSize;
    }
    this.callback = "running";
    this.loop.afterCallback?.(this.endCallback);
  }

  private readonly endCallback = (): void => {
    this.callback = "over";
  };

  private readonly startTurn = (): void => {
    this.isTurnComing = false;
    this.budget = this.batchSize;
    this.spare = this.batchSize * SPARE_BATCHES;
    this.drain();
  };
}

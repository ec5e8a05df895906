import type { TaskOutcome } from "@ec/core";
import { TaskTrace } from "@ec/core/internal";
import { sharedTime } from "../protocol/clock.js";

/** Publishes a call with the times that its thread has read, so that a busy owner does not add to them. */
export class CallTrace {
  startedAt: number | undefined = undefined;
  endedAt: number | undefined = undefined;
  private readonly submittedAt = sharedTime();
  private readonly trace: TaskTrace;

  constructor(pool: string | undefined, name: string) {
    this.trace = new TaskTrace(pool, undefined, name, { now: () => 0 });
  }

  /** Does nothing if the call has not started, or if that has been published. */
  publishStart(): void {
    if (this.startedAt !== undefined) this.trace.start(this.nanosAt(this.startedAt));
  }

  publishEnd(outcome: TaskOutcome): void {
    this.publishStart();
    this.trace.end(outcome, this.nanosAt(this.endedAt ?? sharedTime()));
  }

  private nanosAt(time: number): number {
    return Math.round((time - this.submittedAt) * 1e6);
  }
}

import type { Cancelable, Future } from "@ec/core";
import { attempt, Completer } from "@ec/core/internal";

/** The handle of a periodic or calendar schedule. Cancelling it starts no more runs, and lets a started one go on. */
export interface ScheduledJob extends Cancelable {
  /**
   * Completes when the run that is under way has ended, or at once if there is none. It never fails. For a clean stop,
   * call `cancel()` first. A run must not wait for it.
   */
  whenIdle(): Future<void>;
}

/** Knows whether a job has a run under way. */
export class JobActivity {
  private isRunning = false;
  private idle: Completer<void> | undefined = undefined;
  private run: Future<unknown> | undefined = undefined;

  begin(): void {
    this.isRunning = true;
  }

  /** Names the future of the run, so that deadlocks through `whenIdle` are found. */
  dependOn(run: Future<unknown>): void {
    this.run = run;
    this.idle?.dependOn(run);
  }

  end(): void {
    const { idle } = this;
    this.isRunning = false;
    this.idle = this.run = undefined;
    idle?.succeed();
  }

  handle(cancel: () => void): ScheduledJob {
    return { cancel, [Symbol.dispose]: cancel, whenIdle: () => this.whenIdle() };
  }

  private whenIdle(): Future<void> {
    if (!this.isRunning) return attempt(() => undefined);
    this.idle ??= new Completer();
    this.idle.dependOn(this.run);
    return this.idle.future;
  }
}

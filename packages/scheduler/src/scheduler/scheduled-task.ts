import type { ExecutionContext, Runnable } from "@ec/core";
import { onAbort, reportLoss, TaskJob, Timer, type Timers, Withdrawable } from "@ec/core/internal";

/** Where a task goes when it is due. */
export interface Destination extends ExecutionContext {
  /** Whether a timer of `timers` fires where the task should run anyway. */
  runsInPlace(timers: Timers): boolean;
}

/** A timer that hands its task to a context, and that can be cancelled until the task starts. */
export class ScheduledTask extends Timer {
  /** Only a task that waits in a context has this field, since the size of a timer decides how fast many of them are. */
  declare private turn: Withdrawable | undefined;

  constructor(
    timers: Timers,
    task: Runnable,
    private readonly destination: Destination,
    unref = false,
  ) {
    super(timers, task, !unref);
  }

  override run(): void {
    const start = (): unknown => this.take()?.();
    const lose = (reason: unknown): void => {
      if (this.take() !== undefined) this.lost(reason);
    };
    try {
      if (this.destination.runsInPlace(this.timers)) new TaskJob(start, this.destination).run();
      else {
        this.turn = new Withdrawable(this.destination);
        this.turn.execute(start, lose);
      }
    } catch (error) {
      lose(error);
    }
  }

  override cancel(): void {
    super.cancel();
    this.turn?.withdraw();
  }

  /** The context has refused or dropped the task. */
  lost(reason: unknown): void {
    reportLoss(this.destination, reason);
  }
}

/** A class apart, since the size of a plain timer decides how fast many of them are. */
export class AbortableTask extends ScheduledTask {
  private stopListening: (() => void) | undefined = undefined;

  listenTo(signal: AbortSignal): this {
    if (signal.aborted) this.cancel();
    else this.stopListening = onAbort(signal, () => this.cancel());
    return this;
  }

  protected override take(): Runnable | undefined {
    this.stopListening?.();
    this.stopListening = undefined;
    return super.take();
  }
}

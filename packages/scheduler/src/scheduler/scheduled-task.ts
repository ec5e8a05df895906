import type { ExecutionContext, Runnable } from "@ec/core";
import { faultOf, onAbort, reportFault, runReporting, Timer, type Timers } from "@ec/core/internal";
import type { ScheduleOptions } from "./contracts.js";

/** Where a task goes when it is due. */
export interface Destination extends ExecutionContext {
  /** Whether a timer of `timers` fires where the task should run anyway. */
  runsInPlace(timers: Timers): boolean;
}

/** A timer that hands its task to a context, and that can be cancelled until the task starts. */
export class ScheduledTask extends Timer {
  private stopListening: (() => void) | undefined = undefined;

  /** @param onLost - Takes the reason if the context refuses or drops the task. */
  constructor(
    timers: Timers,
    task: Runnable,
    private readonly destination: Destination,
    { signal, unref }: ScheduleOptions,
    private readonly onLost?: (reason: unknown) => void,
  ) {
    super(timers, task, !unref);
    if (signal !== undefined) this.listenTo(signal);
  }

  override run(): void {
    const start = (): unknown => this.take()?.();
    const lose = (reason: unknown): void => {
      if (this.take() === undefined) return;
      if (this.onLost) this.onLost(reason);
      else reportFault(faultOf(reason, this.destination));
    };
    try {
      if (this.destination.runsInPlace(this.timers)) runReporting(start, this.destination);
      else this.destination.execute(start, lose);
    } catch (error) {
      lose(error);
    }
  }

  protected override take(): Runnable | undefined {
    this.stopListening?.();
    this.stopListening = undefined;
    return super.take();
  }

  private listenTo(signal: AbortSignal): void {
    if (signal.aborted) this.cancel();
    else this.stopListening = onAbort(signal, () => this.cancel());
  }
}

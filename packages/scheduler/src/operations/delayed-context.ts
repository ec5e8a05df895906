import { ExecutionContext, type Reporter } from "@ec/core";
import { checkFunction, guard, onAbort, readDelay, reportLoss, Timer } from "@ec/core/internal";
import type { DurationInput } from "@ec/duration";
import { checkTiming, type TimingOptions, timersOf } from "./timing.js";

/** Options of {@link delayedExecutionContext}. */
export interface DelayedContextOptions extends TimingOptions {
  /** Takes the failures of tasks. Default: the scheduler does. */
  reporter?: Reporter | undefined;
}

/**
 * A context that starts each task `duration` after it was submitted. Once `signal` aborts, it drops what is waiting
 * and refuses the rest, both with `signal.reason`.
 *
 * @example
 * ```ts
 * import { Future } from "@ec/core";
 * import { delayedExecutionContext } from "@ec/scheduler";
 *
 * await Future.of(() => "slow", delayedExecutionContext("10ms")); // => "slow"
 * ```
 */
export function delayedExecutionContext(
  duration: DurationInput,
  options: DelayedContextOptions = {},
): ExecutionContext {
  const wait = readDelay("duration", duration);
  checkTiming(options);
  const { scheduler, signal, reporter } = options;
  if (reporter !== undefined) checkFunction("reporter", reporter);
  const underlying = scheduler ?? ExecutionContext.global;
  const context: ExecutionContext = {
    execute(task, onDropped) {
      const guarded = guard(task, context);
      signal?.throwIfAborted();
      const lose = onDropped ?? ((reason: unknown): void => reportLoss(context, reason));
      const timer = new Timer(timersOf(scheduler), () => {
        stopListening?.();
        try {
          underlying.execute(guarded, lose);
        } catch (error) {
          lose(error);
        }
      }).startAfter(wait);
      const stopListening =
        signal &&
        onAbort(signal, (reason) => {
          timer.cancel();
          onDropped?.(reason);
        });
    },
    reportFailure: reporter ?? ((cause) => underlying.reportFailure(cause)),
  };
  return context;
}

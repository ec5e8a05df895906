// What lanes and pools publish on `node:diagnostics_channel`. docs/metrics.md describes it.
import type { FiniteDuration } from "@ec/duration";
import { isEcho } from "../echo.js";
import { CancellationError, RejectedExecutionError } from "../errors.js";
import { durationOf, type Nanos, nanosBetween } from "../time/nanos.js";
import { captureContext, runInContext } from "./async-context.js";
import { builtin } from "./platform.js";

/** How a task ended. `"aborted"` is by its signal, `clear()` or `shutdownNow()`, and `"rejected"` means refused. */
export type TaskOutcome = "completed" | "failed" | "aborted" | "rejected";

/** The message of the diagnostics channel `ec:task:start`. */
export interface TaskStartMessage {
  /** The `name` of the lane or pool that the task was submitted to. */
  readonly lane: string | undefined;
  /** Its key on a keyed lane, or an array of them if it holds several. */
  readonly key: unknown;
  /** Its `label`. On a pool, the name of the function. */
  readonly label: string | undefined;
  /** The time from its submission to its start, or to its end if it never started. */
  readonly waited: FiniteDuration;
}

/** The message of the diagnostics channel `ec:task:end`. */
export interface TaskEndMessage extends TaskStartMessage {
  /** The time from its start to its end. Zero if it never started. */
  readonly ran: FiniteDuration;
  /** How it ended. */
  readonly outcome: TaskOutcome;
}

/** The part of Node's `Channel` that publishers use. */
export interface DiagnosticsChannel {
  readonly hasSubscribers: boolean;
  publish(message: unknown): void;
}

/** The channel of that name, or one that nobody hears where the runtime has none. Keep it: Node holds it weakly. */
export function diagnosticsChannel(name: string): DiagnosticsChannel {
  const channels = builtin<typeof import("node:diagnostics_channel")>("node:diagnostics_channel");
  return channels?.channel?.(name) ?? { hasSubscribers: false, publish() {} };
}

const starts = /* @__PURE__ */ diagnosticsChannel("ec:task:start");
const ends = /* @__PURE__ */ diagnosticsChannel("ec:task:end");

/** Whether a task that is submitted now needs a `TaskTrace`. */
export function isTracingTasks(): boolean {
  return ends.hasSubscribers || starts.hasSubscribers;
}

/** Publishes the start and the end of one task, once each, in the async context in which it was made. */
export class TaskTrace {
  private readonly context = captureContext();
  private readonly submittedAt: Nanos;
  private startedAt: Nanos | undefined = undefined;
  private hasEnded = false;

  constructor(
    private readonly lane: string | undefined,
    private readonly key: unknown,
    private readonly label: string | undefined,
    private readonly clock: { now(): Nanos },
  ) {
    this.submittedAt = clock.now();
  }

  /** @param at - For a task that started elsewhere, a while ago. */
  start(at: Nanos = this.clock.now()): void {
    if (this.startedAt !== undefined || this.hasEnded) return;
    this.startedAt = at;
    if (starts.hasSubscribers) this.publish(starts, this.describe(at));
  }

  end(outcome: TaskOutcome, at: Nanos = this.clock.now()): void {
    if (this.hasEnded) return;
    this.hasEnded = true;
    if (!ends.hasSubscribers) return;
    const { startedAt = at } = this;
    this.publish(ends, { ...this.describe(startedAt), ran: between(startedAt, at), outcome });
  }

  /** Ends a task that failed with `error`, which is an abort if that is how `signal` came back from it. */
  fail(error: unknown, signal: AbortSignal | undefined): void {
    if (signal?.aborted && isEcho(error, signal.reason)) this.end("aborted");
    else if (this.startedAt !== undefined) this.end("failed");
    else if (error instanceof RejectedExecutionError) this.end("rejected");
    else this.end(error instanceof CancellationError ? "aborted" : "failed");
  }

  private describe(waitedUntil: Nanos): TaskStartMessage {
    return { lane: this.lane, key: this.key, label: this.label, waited: between(this.submittedAt, waitedUntil) };
  }

  private publish(channel: DiagnosticsChannel, message: TaskStartMessage | TaskEndMessage): void {
    runInContext(this.context, () => channel.publish(message), undefined);
  }
}

/** Never negative, though fake timers can set a clock back. */
function between(earlier: Nanos, later: Nanos): FiniteDuration {
  return durationOf(later > earlier ? nanosBetween(earlier, later) : 0);
}

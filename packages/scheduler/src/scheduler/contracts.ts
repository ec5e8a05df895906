import type { Cancelable, ExecutionContext, ExecutionModel, Reporter, Runnable } from "@ec/core";
import type { Clock, DurationInput, TimeUnit } from "@ec/duration";
import type { ScheduledJob } from "./job.js";

/** Options of anything that a scheduler schedules. */
export interface ScheduleOptions {
  /** Cancels it. */
  signal?: AbortSignal | undefined;
  /** Lets Node exit while it is still waiting. */
  unref?: boolean | undefined;
}

/** Options of periodic work. */
export interface RepeatOptions extends ScheduleOptions {
  /** Go on after a run has failed. Either way the failure is reported. */
  continueOnError?: boolean | undefined;
}

/**
 * What a fixed rate does about ticks that passed during a slow run. With period 100 and the run due at 100 lasting
 * until 350, the next runs start at:
 * - `"skip"`: 350, 400, 500. The missed ticks become one.
 * - `"burst"`: 350, 350, 400, 500. Each is made up for.
 * - `"delay"`: 350, 450, 550. The grid moves.
 */
export type MissedTicks = "skip" | "burst" | "delay";

/** Options of `scheduleAtFixedRate`. */
export interface FixedRateOptions extends RepeatOptions {
  /** Default: `"skip"`. */
  missed?: MissedTicks | undefined;
}

/** Options of `Scheduler.create`. */
export interface SchedulerOptions {
  /** Where the tasks run. Default: on the event loop, in batches. */
  context?: ExecutionContext | undefined;
  /** How often the event loop gets a turn. A `context` decides that for itself. */
  executionModel?: ExecutionModel | undefined;
  /** Takes the failures of tasks. Default: the context does. */
  reporter?: Reporter | undefined;
}

/** Where a scheduler runs. */
export interface SchedulerEnvironment {
  /** The runtime, or `"test"` in virtual time. */
  readonly platform: "node" | "bun" | "deno" | "browser" | "test";
  /** The batch size of its execution model. */
  readonly batchSize: number;
}

/** Apart from the constant of the same name, which needs the implementation. */
export interface Scheduler extends ExecutionContext, Clock {
  /** Like `execute`, but it can be cancelled until it starts. */
  scheduleNow(task: Runnable): Cancelable;
  /** Runs `task` after `delay`, never earlier. A negative delay is zero, and `Duration.Inf` never fires. */
  scheduleOnce(delay: DurationInput, task: Runnable, options?: ScheduleOptions): Cancelable;
  /** Runs `task` at `initialDelay + n × period`, without drift. Runs never overlap. A failure ends the repetition. */
  scheduleAtFixedRate(
    initialDelay: DurationInput,
    period: DurationInput,
    task: Runnable,
    options?: FixedRateOptions,
  ): Cancelable;
  /** Runs `task` again `delay` after each run has ended. A failure ends the repetition. */
  scheduleWithFixedDelay(
    initialDelay: DurationInput,
    delay: DurationInput,
    task: Runnable,
    options?: RepeatOptions,
  ): Cancelable;
  /** Milliseconds since 1970. This clock can jump. */
  currentTimeMillis(): number;
  /** Whole `unit`s since 1970. This clock can jump. */
  clockRealTime(unit: TimeUnit): bigint;
  /** Whole `unit`s since an arbitrary origin. This clock never goes back. */
  clockMonotonic(unit: TimeUnit): bigint;
  /** How often the event loop gets a turn. */
  readonly executionModel: ExecutionModel;
  /** A scheduler like this one, but with `model`. This one is unchanged. */
  withExecutionModel(model: ExecutionModel): Scheduler;
  /** Where it runs. */
  readonly env: SchedulerEnvironment;
}

// Code such as `function start(scheduler = Scheduler.global)` infers this type, and must still take a user's scheduler.
// TypeScript ignores type parameters when it compares overloads, so the pairs below let any `Scheduler` be assigned.

/** A scheduler of these packages, whose periodic work returns a {@link ScheduledJob}. */
export interface JobScheduler extends Scheduler {
  /** Runs `task` at `initialDelay + n × period`, without drift. Runs never overlap. A failure ends the repetition. */
  scheduleAtFixedRate<Job extends ScheduledJob = ScheduledJob>(
    initialDelay: DurationInput,
    period: DurationInput,
    task: Runnable,
    options?: FixedRateOptions,
  ): Job;
  /** The same, as any scheduler has it. */
  scheduleAtFixedRate(...args: Parameters<Scheduler["scheduleAtFixedRate"]>): Cancelable;
  /** Runs `task` again `delay` after each run has ended. A failure ends the repetition. */
  scheduleWithFixedDelay<Job extends ScheduledJob = ScheduledJob>(
    initialDelay: DurationInput,
    delay: DurationInput,
    task: Runnable,
    options?: RepeatOptions,
  ): Job;
  /** The same, as any scheduler has it. */
  scheduleWithFixedDelay(...args: Parameters<Scheduler["scheduleWithFixedDelay"]>): Cancelable;
  /** A scheduler like this one, but with `model`. This one is unchanged. */
  withExecutionModel(model: ExecutionModel): JobScheduler;
}

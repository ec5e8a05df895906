import { type Cancelable, type ExecutionContext, ExecutionModel, type Reporter, type Runnable } from "@ec/core";
import {
  checkCount,
  checkFunction,
  checkMethod,
  checkOptions,
  checkSignal,
  type Dependency,
  durationOf,
  guard,
  type Host,
  hosts,
  type Nanos,
  platformName,
  readDelay,
  show,
  TaskJob,
  type Timers,
  wrongType,
} from "@ec/core/internal";
import { Duration, type DurationInput, type FiniteDuration, type TimeUnit } from "@ec/duration";
import { readPeriod } from "../time.js";
import type {
  FixedRateOptions,
  JobScheduler,
  RepeatOptions,
  ScheduleOptions,
  SchedulerEnvironment,
  SchedulerOptions,
} from "./contracts.js";
import type { ScheduledJob } from "./job.js";
import { type Cadence, FIXED_DELAY, FIXED_RATE, repeat } from "./periodic.js";
import { AbortableTask, type Destination, ScheduledTask } from "./scheduled-task.js";

/** The part of a host that a scheduler uses. */
export type SchedulerHost = Pick<Host, "queueFor" | "timers">;

const NO_OPTIONS: ScheduleOptions = {};

/** The one implementation of a scheduler. The testkit's differ only in the host that they give it. */
export class HostScheduler implements JobScheduler, Destination {
  readonly executionModel: ExecutionModel;
  private readonly context: ExecutionContext | undefined;
  private readonly reporter: Reporter | undefined;

  constructor(
    private readonly host: () => SchedulerHost,
    options: SchedulerOptions,
  ) {
    checkOptions(options);
    const { context, executionModel = ExecutionModel.Default, reporter } = options;
    if (context !== undefined) checkMethod("context", context, "execute", "an ExecutionContext");
    if (executionModel?.recommendedBatchSize === undefined) {
      throw wrongType("executionModel", "an ExecutionModel", executionModel, "Try ExecutionModel.batched(size).");
    }
    checkCount("executionModel.recommendedBatchSize", executionModel.recommendedBatchSize, 1);
    if (reporter !== undefined) checkFunction("reporter", reporter);
    this.context = context === hosts().global ? undefined : context;
    this.executionModel = executionModel;
    this.reporter = reporter;
  }

  get env(): SchedulerEnvironment {
    const platform = this.ecTimers().isVirtual ? "test" : platformName();
    return { platform, batchSize: this.executionModel.recommendedBatchSize };
  }

  withExecutionModel(executionModel: ExecutionModel): JobScheduler {
    if (executionModel === undefined) throw wrongType("model", "an ExecutionModel", executionModel);
    return new HostScheduler(this.host, { context: this.context, reporter: this.reporter, executionModel });
  }

  execute(task: Runnable, onDropped?: (reason: unknown) => void): void {
    if (this.context) this.context.execute(guard(task, this), onDropped);
    else this.host().queueFor(this.executionModel.recommendedBatchSize).submit(new TaskJob(task, this));
  }

  reportFailure(cause: unknown): void {
    if (this.reporter) this.reporter(cause);
    else (this.context ?? this.host().queueFor(this.executionModel.recommendedBatchSize)).reportFailure(cause);
  }

  scheduleNow(task: Runnable): Cancelable {
    checkFunction("task", task);
    const timers = this.ecTimers();
    const scheduled = new ScheduledTask(timers, task, this);
    if (this.runsInPlace(timers)) scheduled.startAfter(0);
    else scheduled.run();
    return scheduled;
  }

  scheduleOnce(delay: DurationInput, task: Runnable, options: ScheduleOptions = NO_OPTIONS): Cancelable {
    const wait = readDelay("delay", delay);
    checkSchedule(task, options);
    const { signal, unref } = options;
    if (signal === undefined) return new ScheduledTask(this.ecTimers(), task, this, unref).startAfter(wait);
    return new AbortableTask(this.ecTimers(), task, this, unref).listenTo(signal).startAfter(wait);
  }

  scheduleAtFixedRate(
    initialDelay: DurationInput,
    period: DurationInput,
    task: Runnable,
    options: FixedRateOptions = NO_OPTIONS,
  ): ScheduledJob {
    const missed = options?.missed ?? "skip";
    if (!Object.hasOwn(FIXED_RATE, missed)) {
      throw new RangeError(`missed must be "skip", "burst" or "delay", got ${show(missed)}.`);
    }
    return this.repeat(initialDelay, readPeriod("period", period), FIXED_RATE[missed], task, options);
  }

  scheduleWithFixedDelay(
    initialDelay: DurationInput,
    delay: DurationInput,
    task: Runnable,
    options: RepeatOptions = NO_OPTIONS,
  ): ScheduledJob {
    return this.repeat(initialDelay, readPeriod("delay", delay), FIXED_DELAY, task, options);
  }

  now(): FiniteDuration {
    return durationOf(this.ecTimers().now());
  }

  currentTimeMillis(): number {
    return Math.floor(this.ecTimers().wallClock());
  }

  clockRealTime(unit: TimeUnit): bigint {
    const timers = this.ecTimers();
    // A virtual date is exact below the millisecond too.
    const rest = timers.isVirtual ? BigInt(timers.now()) % 1_000_000n : 0n;
    return (BigInt(this.currentTimeMillis()) * 1_000_000n + rest) / Duration.of(1, unit).toNanos();
  }

  clockMonotonic(unit: TimeUnit): bigint {
    return BigInt(this.ecTimers().now()) / Duration.of(1, unit).toNanos();
  }

  /** `sleep` and its kin use the timers directly, so that a busy context cannot hold up a timeout. */
  ecTimers(): Timers {
    return this.host().timers();
  }

  runsInPlace(timers: Timers): boolean {
    return timers.firesAsTask && this.context === undefined;
  }

  waitsFor(): Dependency | undefined {
    return this.context as Dependency | undefined;
  }

  private repeat(
    first: DurationInput,
    period: Nanos,
    cadence: Cadence,
    task: Runnable,
    options: RepeatOptions,
  ): ScheduledJob {
    const initialDelay = readDelay("initialDelay", first);
    checkSchedule(task, options);
    return repeat(this.ecTimers(), this, task, { ...options, initialDelay, period, cadence });
  }
}

function checkSchedule(task: Runnable, options: ScheduleOptions): void {
  checkFunction("task", task);
  checkOptions(options);
  checkSignal(options.signal);
}

import type { Cancelable, ExecutionModel, Runnable } from "@ec/core";
import { type Timers, wrongType } from "@ec/core/internal";
import type { DurationInput, TimeUnit } from "@ec/duration";
import type {
  FixedRateOptions,
  JobScheduler,
  RepeatOptions,
  ScheduledJob,
  ScheduleOptions,
  SchedulerEnvironment,
} from "@ec/scheduler";
import { HostScheduler } from "@ec/scheduler/internal";
import { TestContext, type TestContextOptions } from "./test-context.js";

/** Options of a {@link TestScheduler}. */
export interface TestSchedulerOptions extends TestContextOptions {
  /** What `executionModel` and `env` report. It does not change the order of tasks. */
  executionModel?: ExecutionModel | undefined;
}

/**
 * A {@link TestContext} that is a scheduler. Inside `within`, it takes the work of `Scheduler.global` too.
 *
 * @example
 * ```ts
 * import { delay } from "@ec/scheduler";
 * import { TestScheduler } from "@ec/testkit";
 *
 * const scheduler = new TestScheduler();
 * const result = scheduler.within(() => delay("10s", () => 1).map((x) => x + 1));
 * scheduler.tick("5s");
 * result.value; // => undefined
 * scheduler.tick("5s");
 * result.value; // => { ok: true, value: 2 }
 * ```
 */
export class TestScheduler extends TestContext implements JobScheduler {
  readonly #scheduler: HostScheduler;

  constructor(options: TestSchedulerOptions = {}) {
    super(options);
    this.host.takesTimers = true;
    this.#scheduler = new HostScheduler(() => this.host, { executionModel: options.executionModel });
  }

  get executionModel(): ExecutionModel {
    return this.#scheduler.executionModel;
  }

  get env(): SchedulerEnvironment {
    return this.#scheduler.env;
  }

  /** A scheduler with `model`, on the same queue and clock. */
  withExecutionModel(model: ExecutionModel): TestScheduler {
    if (model === undefined) throw wrongType("model", "an ExecutionModel", model);
    const twin = new TestScheduler({ seed: this.seed, executionModel: model });
    twin.host = this.host;
    return twin;
  }

  scheduleNow(task: Runnable): Cancelable {
    return this.#scheduler.scheduleNow(task);
  }

  scheduleOnce(delay: DurationInput, task: Runnable, options?: ScheduleOptions): Cancelable {
    return this.#scheduler.scheduleOnce(delay, task, options);
  }

  scheduleAtFixedRate(
    initialDelay: DurationInput,
    period: DurationInput,
    task: Runnable,
    options?: FixedRateOptions,
  ): ScheduledJob {
    return this.#scheduler.scheduleAtFixedRate(initialDelay, period, task, options);
  }

  scheduleWithFixedDelay(
    initialDelay: DurationInput,
    delay: DurationInput,
    task: Runnable,
    options?: RepeatOptions,
  ): ScheduledJob {
    return this.#scheduler.scheduleWithFixedDelay(initialDelay, delay, task, options);
  }

  /** The virtual time, as if the clock had started in 1970. */
  currentTimeMillis(): number {
    return this.#scheduler.currentTimeMillis();
  }

  clockRealTime(unit: TimeUnit): bigint {
    return this.#scheduler.clockRealTime(unit);
  }

  clockMonotonic(unit: TimeUnit): bigint {
    return this.#scheduler.clockMonotonic(unit);
  }

  /** @internal */
  ecTimers(): Timers {
    return this.host;
  }
}

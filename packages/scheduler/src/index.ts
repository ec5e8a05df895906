export {
  type BatchedCallOptions,
  type BatchedFunction,
  type BatchedOptions,
  type BatchResults,
  batched,
} from "./batches/batched.js";
export { type DebouncedOptions, debounced } from "./calls/debounced.js";
export { type LatestFunction, type LatestOptions, latest } from "./calls/latest.js";
export type { PacedFunction } from "./calls/paced.js";
export { throttled } from "./calls/throttled.js";
export { type DelayedContextOptions, delayedExecutionContext } from "./operations/delayed-context.js";
export { type RetryEvent, type RetryOptions, retry } from "./operations/retry.js";
export { readRetryAfter } from "./operations/retry-after.js";
export { type ScheduleOnOptions, scheduleOn } from "./operations/schedule-on.js";
export { delay, sleep } from "./operations/sleep.js";
export { timeout } from "./operations/timeout.js";
export type { TimingOptions } from "./operations/timing.js";
export type { Calendar } from "./scheduler/calendar.js";
export type {
  FixedRateOptions,
  JobScheduler,
  MissedTicks,
  RepeatOptions,
  ScheduleOptions,
  SchedulerEnvironment,
  SchedulerOptions,
} from "./scheduler/contracts.js";
export type { ScheduledJob } from "./scheduler/job.js";
export { Scheduler } from "./scheduler/scheduler.js";
export { type Scope, type ScopeOptions, scope } from "./scope/scope.js";
export { attempts } from "./streams/attempts.js";
export { type DebounceOptions, debounce } from "./streams/debounce.js";
export { delayStream } from "./streams/delay-stream.js";
export type { Source } from "./streams/source.js";
export { awakeDelay, awakeEvery, fixedDelay, fixedRate } from "./streams/ticks.js";

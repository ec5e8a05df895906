export type { DurationFields } from "./break-down.js";
export {
  type Clock,
  Deadline,
  Duration,
  type DurationInput,
  FiniteDuration,
  type FormatOptions,
  type ParseOptions,
} from "./duration.js";
export { days, hours, micros, millis, minutes, nanos, seconds } from "./factories.js";
export type { ForeignDuration, TemporalDurationLike } from "./fields.js";
export { DurationParseError } from "./text/parse-error.js";
export { TimeUnit, type UnitLabel } from "./time-unit.js";

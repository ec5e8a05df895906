import type { ExecutionContext, Future, Reporter } from "@ec/core";
import {
  checkCount,
  checkFunction,
  checkMethod,
  checkOptions,
  checkSignal,
  hosts,
  type Nanos,
  readDelay,
  wrongType,
} from "@ec/core/internal";
import type { DurationInput } from "@ec/duration";
import type { RateLimit } from "./rate.js";

/** At most `limit` tasks start in any span of `per`. The first `limit` start at once. */
export interface Rate {
  /** A whole number from 1 up. */
  limit: number;
  /** The length of the span. */
  per: DurationInput;
}

/** Options of a lane, or of each lane of a `KeyedSequential`. */
export interface LaneOptions {
  /** Where the tasks run. Default: the global context. */
  underlying?: ExecutionContext | undefined;
  /** Names the lane in errors and reports. */
  name?: string | undefined;
  /** The most tasks that may wait. Default: no limit. */
  capacity?: number | undefined;
  /** Limits how often tasks start. Default: no limit. */
  rate?: Rate | undefined;
  /** A task that holds its place for longer is reported, once. It is not stopped. Default: no limit. */
  stallAfter?: DurationInput | undefined;
  /** Takes the failures that have no caller to go to. Default: the underlying context does. */
  reporter?: Reporter | undefined;
}

/** Options of one task. */
export interface RunOptions {
  /** Removes the task if it has not started. A started task runs on: give it the signal too. */
  signal?: AbortSignal | undefined;
  /** Names the task in reports. */
  label?: string | undefined;
  /** Of the tasks that wait, a higher number starts first, and equal ones in order. Default: 0. */
  priority?: number | undefined;
}

/** Options of one caller of `share`. */
export interface ShareOptions {
  /** Fails this caller alone. The task is removed if every caller leaves before it starts. */
  signal?: AbortSignal | undefined;
}

/** Options of `stream`. */
export interface StreamOptions {
  /** Whether results come in the order of the source, and not as they end. Default: true. */
  ordered?: boolean | undefined;
  /** Fails the stream at once, closes the source and starts nothing more. */
  signal?: AbortSignal | undefined;
}

/** What `enqueue` gives once the task is in. It is an object so that `await` does not wait for the task too. */
export interface Admission<T> {
  /** The future of the task. */
  readonly result: Future<T>;
}

/** The running counts of a lane. */
export interface LaneStats {
  /** Tasks that wait for a place. */
  waiting: number;
  /** Tasks that have a place. */
  running: number;
  /** Tasks that succeeded. */
  completed: number;
  /** Tasks that failed, or were aborted or cleared. */
  failed: number;
  /** Tasks that were refused. */
  rejected: number;
}

export interface Settings {
  readonly places: number;
  /** `undefined` for the global context, which has a faster way in. */
  readonly underlying: ExecutionContext | undefined;
  readonly name: string | undefined;
  readonly capacity: number;
  readonly rate: RateLimit | undefined;
  readonly stallAfter: Nanos;
  readonly reportFailure: Reporter;
  /** Whether it keeps the stack of each submitter, for its own stall reports or those of a lane under it. */
  readonly keepsOrigins: boolean;
}

/** The lanes of this copy that have `keepsOrigins`, as the contexts that users see. */
export const keepingOrigins = /* @__PURE__ */ new WeakSet<object>();

const TIMEOUT = "lane.run(() => timeout(task, limit)), with timeout from @ec/scheduler";
const RATE = "rate: { limit, per }";

const FOREIGN_RUN_OPTIONS = {
  timeout: TIMEOUT,
  id: "label",
};

const FOREIGN_LANE_OPTIONS = {
  concurrency: "new BoundedExecutionContext(concurrency)",
  timeout: TIMEOUT,
  intervalCap: RATE,
  interval: RATE,
  autoStart: "lane.pause()",
  maxConcurrent: "new BoundedExecutionContext(concurrency)",
  minTime: "rate: { limit: 1, per }",
  reservoir: RATE,
  highWater: "capacity",
};

export function readSettings(places: number, options: LaneOptions): Settings {
  checkCount("concurrency", places, 1);
  checkOptions(options, FOREIGN_LANE_OPTIONS);
  if ("execute" in options) throw wrongType("options", "plain options", options, "Pass a context as { underlying }.");
  const { underlying = hosts().global, name, capacity = Infinity, stallAfter = Infinity, reporter } = options;
  checkMethod("underlying", underlying, "execute", "an ExecutionContext");
  checkText("name", name);
  checkCount("capacity", capacity, 0);
  if (reporter !== undefined) checkFunction("reporter", reporter);
  const limit = readDelay("stallAfter", stallAfter);
  if (limit === 0) throw new RangeError(`stallAfter must be longer than zero, got ${stallAfter}.`);
  return {
    places,
    underlying: underlying === hosts().global ? undefined : underlying,
    name,
    capacity,
    rate: options.rate === undefined ? undefined : readRate(options.rate),
    stallAfter: limit,
    keepsOrigins: limit !== Infinity || keepingOrigins.has(underlying),
    reportFailure: reporter ?? ((cause) => underlying.reportFailure(cause)),
  };
}

function readRate(rate: Rate): RateLimit {
  if (typeof rate !== "object" || rate === null) throw wrongType("rate", "an object { limit, per }", rate);
  checkCount("rate.limit", rate.limit, 1, true);
  const per = readDelay("rate.per", rate.per);
  if (per > 0 && per !== Infinity) return { limit: rate.limit, per };
  throw new RangeError(`rate.per must be finite and longer than zero, got ${rate.per}.`);
}

export function checkTask(task: unknown, options: RunOptions | undefined): void {
  checkFunction("task", task);
  if (options === undefined) return;
  checkOptions(options, FOREIGN_RUN_OPTIONS);
  checkSignal(options.signal);
  checkText("label", options.label);
  const { priority = 0 } = options;
  if (typeof priority !== "number") throw wrongType("priority", "a number", priority);
  if (Number.isNaN(priority)) throw new RangeError("priority must be a number that can be ordered, got NaN.");
}

function checkText(name: string, value: unknown): void {
  if (value !== undefined && typeof value !== "string") throw wrongType(name, "a string", value);
}

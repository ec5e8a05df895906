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
import { type Cost, type Rate, type RateLimit, type Rates, readRates } from "./costs.js";

/** Options of a lane, or of each key of a keyed lane. With a list of rates, the type is `LaneOptions<Rate[]>`. */
export interface LaneOptions<R extends Rates = Rate> {
  /** Where the tasks run. Default: the global context. */
  underlying?: ExecutionContext | undefined;
  /** Names the lane in errors, reports and metrics, and makes `inspect` show ages. */
  name?: string | undefined;
  /** The most tasks that may wait. Default: no limit. */
  capacity?: number | undefined;
  /** Limits how often tasks start. With a list, a task starts when all of them have room. Default: no limit. */
  rate?: R | undefined;
  /** A task that holds its place for longer is reported, once. It is not stopped. Default: no limit. */
  stallAfter?: DurationInput | undefined;
  /** Takes the failures that have no caller to go to. Default: the underlying context does. */
  reporter?: Reporter | undefined;
}

/** Options of one task. */
export interface RunOptions {
  /** Removes the task if it has not started. A started task runs on: give it the signal too. */
  signal?: AbortSignal | undefined;
  /** Names the task in reports and metrics. */
  label?: string | undefined;
  /** Of the tasks that wait, a higher number starts first, and equal ones in order. Default: 0. */
  priority?: number | undefined;
  /** What it uses of the lane's rates that have a `unit`. It is charged as it starts. Default: nothing. */
  cost?: Cost | undefined;
}

/** Options of one caller of `share`. */
export interface ShareOptions {
  /** Fails this caller alone. The task is removed if every caller leaves before it starts. */
  signal?: AbortSignal | undefined;
  /** Names the task in reports and metrics, if this caller's task is the one that runs. */
  label?: string | undefined;
  /** What the task uses of the key's rates, if this caller's task is the one that runs. */
  cost?: Cost | undefined;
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
  readonly rates: readonly RateLimit[];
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
  weight: "cost: { [unit]: amount }, on a lane with rate: { limit, per, unit }",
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

export function readSettings(places: number, options: LaneOptions<Rates>): Settings {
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
    rates: readRates(options.rate),
    stallAfter: limit,
    keepsOrigins: limit !== Infinity || keepingOrigins.has(underlying),
    reportFailure: reporter ?? ((cause) => underlying.reportFailure(cause)),
  };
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

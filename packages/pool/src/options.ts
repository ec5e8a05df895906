import { availableParallelism } from "node:os";
import { isAbsolute } from "node:path";
import { URL as NodeURL, pathToFileURL } from "node:url";
import type { ResourceLimits, WorkerOptions } from "node:worker_threads";
import { ExecutionContext, type Reporter } from "@ec/core";
import { checkCount, checkFunction, checkOptions, checkSignal, readDelay, wrongType } from "@ec/core/internal";
import type { DurationInput } from "@ec/duration";
import { readLaunch } from "./launch-options.js";
import type { Launch } from "./protocol/messages.js";

/** Options of a `WorkerPool`. */
export interface PoolOptions {
  /** Names the pool in refusals and metrics. */
  name?: string | undefined;
  /** How many tasks run at once. Default: the available parallelism, or `minThreads` if that is more. */
  threads?: number | undefined;
  /** How many threads start with the pool, and stay however idle. At most `threads`. Default: 0. */
  minThreads?: number | undefined;
  /** A thread beyond `minThreads` ends once it has been idle for this long, in real time. Default: it stays. */
  idleTimeout?: DurationInput | undefined;
  /** How many threads `blocking` may add. Default: 64. */
  maxExtraThreads?: number | undefined;
  /** The most tasks that may wait. Default: no limit. */
  capacity?: number | undefined;
  /** Heap and stack limits of each thread, as for Node's `Worker`. */
  resourceLimits?: ResourceLimits | undefined;
  /**
   * Node's flags for each thread, in place of the program's; those that load TypeScript still apply. A flag that Node
   * refuses fails the tasks with a `WorkerError` that names it.
   */
  execArgv?: readonly string[] | undefined;
  /** The whole `process.env` of each thread, or `SHARE_ENV`. Default: a copy of the owner's as the thread starts. */
  env?: WorkerOptions["env"] | undefined;
  /** Takes failures that nobody observed, and deaths of threads between tasks. Default: the default reporter. */
  reporter?: Reporter | undefined;
}

/** Options of one task. */
export interface TaskOptions {
  /** Fails the task at once. If it is running, its thread is ended. */
  signal?: AbortSignal | undefined;
  /** Ends the task's thread and fails it with `TimeoutError` this long after it starts to run, in real time. */
  timeout?: DurationInput | undefined;
  /** Buffers among the arguments to move instead of copying. They are unusable here afterwards. */
  transfer?: Readonly<WorkerOptions["transferList"]> | undefined;
}

/** The running counts of a pool. */
export interface PoolStats {
  /** Threads that are alive, or starting. */
  threads: number;
  /** Tasks that wait for a thread. */
  waiting: number;
  /** Tasks that have a thread. */
  running: number;
  /** Tasks that succeeded. */
  completed: number;
  /** Tasks that failed, or were aborted or cancelled. */
  failed: number;
  /** Tasks that were refused. */
  rejected: number;
}

export interface Settings {
  readonly module: string;
  readonly name: string | undefined;
  readonly threads: number;
  readonly minThreads: number;
  /** In milliseconds. */
  readonly idleTimeout: number | undefined;
  readonly maxExtraThreads: number;
  readonly capacity: number;
  readonly launch: Launch;
  readonly reporter: Reporter;
}

const PISCINA_POOL_OPTIONS = {
  filename: "the first argument of new WorkerPool()",
  maxThreads: "threads",
  maxQueue: "capacity",
  concurrentTasksPerWorker: "threads, each of which runs one task at a time",
};

const PISCINA_TASK_OPTIONS = {
  name: "the first argument of run()",
  filename: "a pool for each module",
  transferList: "transfer",
};

export function readSettings(module: URL | string, options: PoolOptions): Settings {
  checkOptions(options, PISCINA_POOL_OPTIONS);
  const { name, minThreads = 0, maxExtraThreads = 64, capacity = Infinity } = options;
  if (name !== undefined && typeof name !== "string") throw wrongType("name", "a string", name);
  checkCount("minThreads", minThreads, 0, true);
  const { threads = Math.max(availableParallelism(), minThreads), reporter = ExecutionContext.defaultReporter } =
    options;
  checkCount("threads", threads, 1, true);
  if (minThreads > threads) throw new RangeError(`minThreads must be at most threads (${threads}), got ${minThreads}.`);
  checkCount("maxExtraThreads", maxExtraThreads, 0);
  checkCount("capacity", capacity, 0);
  checkFunction("reporter", reporter);
  const idleTimeout = readLimit("idleTimeout", options.idleTimeout);
  const launch = readLaunch(options);
  return { module: urlOf(module), name, threads, minThreads, idleTimeout, maxExtraThreads, capacity, launch, reporter };
}

/** In milliseconds, or `undefined` for no limit. */
export function readLimit(name: string, input: DurationInput | undefined): number | undefined {
  const nanos = input === undefined ? Infinity : readDelay(name, input);
  return nanos === Infinity ? undefined : Number(nanos) / 1e6;
}

function urlOf(module: URL | string): string {
  const text = typeof module === "string" ? module : module?.href;
  if (typeof text === "string" && isAbsolute(text)) return pathToFileURL(text).href;
  if (typeof text === "string" && NodeURL.canParse(text)) return text;
  throw wrongType("module", "a URL or an absolute path", module, 'Write new URL("./tasks.js", import.meta.url).');
}

export function checkCall(name: unknown, args: unknown, options: TaskOptions): void {
  if (typeof name !== "string")
    throw wrongType("name", "the name of an export", name, "Closures cannot cross threads.");
  if (!Array.isArray(args)) throw wrongType("args", "an array", args, `Write pool.run("${name}", [argument]).`);
  checkOptions(options, PISCINA_TASK_OPTIONS);
  checkSignal(options.signal);
  const { transfer = [] } = options;
  if (!Array.isArray(transfer)) throw wrongType("transfer", "an array of buffers", transfer);
}

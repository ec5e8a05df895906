import type { Future } from "@ec/core";
import { Service } from "@ec/core/internal";
import { checkCall, type PoolOptions, type PoolStats, readLimit, readSettings, type TaskOptions } from "./options.js";
import { Pool } from "./owner/pool.js";

/** The names of the functions that a module exports. */
export type TaskName<Module> = {
  [Name in keyof Module & string]: Module[Name] extends (...args: never) => unknown ? Name : never;
}[keyof Module & string];

/** What `run` takes after the name. The arguments may be left out if the task needs none. */
export type TaskCall<Task> = Task extends (...args: infer Args) => unknown
  ? [] extends Args
    ? [args?: Readonly<Args>, options?: TaskOptions]
    : [args: Readonly<Args>, options?: TaskOptions]
  : never;

/** What the future of a task holds. */
export type TaskResult<Task> = Task extends (...args: never) => infer Result ? Awaited<Result> : never;

/**
 * Runs the exported functions of a module on real threads, one task on a thread at a time. Threads start on demand,
 * and an idle pool lets the process exit. `Await.result(pool.run(...), limit)` makes any task a synchronous call.
 *
 * @typeParam Module - `typeof import("./tasks.js")`, which makes names, arguments and results typed.
 *
 * @example
 * ```ts
 * import { WorkerPool } from "@ec/pool";
 *
 * const pool = new WorkerPool<typeof import("node:path")>("node:path");
 * await pool.run("extname", ["notes.txt"]); // => ".txt"
 * ```
 */
export class WorkerPool<Module = Record<string, (...args: unknown[]) => unknown>> extends Service {
  readonly #pool: Pool;

  /** @param module - Usually `new URL("./tasks.js", import.meta.url)`; an absolute path works too. */
  constructor(module: URL | string, options: PoolOptions = {}) {
    super();
    this.#pool = new Pool(readSettings(module, options));
  }

  /**
   * Calls the export `name` on a thread. Arguments and results are copied as by `structuredClone`.
   *
   * The future fails with what the task threw, with `WorkerError` if its thread died, with `TimeoutError` if it
   * ran past its `timeout`, and with `RejectedExecutionError` if the pool is full or shut down.
   */
  run<Name extends TaskName<Module>>(name: Name, ...call: TaskCall<Module[Name]>): Future<TaskResult<Module[Name]>>;
  run(name: string, args: readonly unknown[] = [], options: TaskOptions = {}): Future<unknown> {
    checkCall(name, args, options);
    return this.#pool.run(name, args, options, readLimit("timeout", options.timeout));
  }

  /** The counts at this moment. */
  stats(): PoolStats {
    return this.#pool.stats();
  }

  protected windDown(cancelWaiting: boolean, terminated: () => void): void {
    this.#pool.close(cancelWaiting, terminated);
  }
}

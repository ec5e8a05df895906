import type { ExecutionContext, Future, Runnable } from "@ec/core";
import { checkCount, type Dependency, Service, watch } from "@ec/core/internal";
import type { DurationInput } from "@ec/duration";
import { copyRate, type Rates, readRates } from "./costs.js";
import { idlenessOf } from "./deadlocks.js";
import { inspectLane, type TaskSnapshot } from "./inspect.js";
import { Lane } from "./lane.js";
import {
  type Admission,
  keepingOrigins,
  type LaneOptions,
  type LaneStats,
  type RunOptions,
  readSettings,
  type StreamOptions,
} from "./options.js";
import { changeRates, pauseLane, readPause } from "./pacing.js";
import { streamThrough } from "./stream.js";

/**
 * Runs at most `concurrency` tasks at a time, and starts them by priority, then in submission order. A task keeps its
 * place until the thenable that it returns has settled. A failure does not stop the others.
 *
 * @example
 * ```ts
 * import { BoundedExecutionContext } from "@ec/sequential";
 *
 * const downloads = new BoundedExecutionContext(2);
 * const pages = ["a", "b", "c"].map((name) => downloads.run(async () => name.toUpperCase()));
 * downloads.size; // => 1
 * await Promise.all(pages); // => ["A", "B", "C"]
 * ```
 */
export class BoundedExecutionContext extends Service implements ExecutionContext {
  readonly #lane: Lane;
  #rate: Rates | undefined;

  constructor(concurrency: number, options: LaneOptions<Rates> = {}) {
    super();
    this.#lane = new Lane(readSettings(concurrency, options));
    this.#rate = copyRate(options.rate);
    if (this.#lane.settings.keepsOrigins) keepingOrigins.add(this);
  }

  /** How many tasks are waiting. Those that have a place are not counted. */
  get size(): number {
    return this.#lane.lines.waiting.size;
  }

  /** How many tasks may run at once. */
  get concurrency(): number {
    return this.#lane.limits.concurrency;
  }

  /** Raising it starts waiting tasks at once. Lowering it interrupts nothing. */
  set concurrency(concurrency: number) {
    checkCount("concurrency", concurrency, 1);
    this.#lane.limits.concurrency = concurrency;
    this.#lane.applyLimits();
  }

  /** The lane's rate or rates, in the form in which they were given. */
  get rate(): Rates | undefined {
    return this.#rate;
  }

  /**
   * The new rates count the starts that the old ones still remember. A waiting task whose cost is above a new limit
   * fails with `RangeError`.
   */
  set rate(rate: Rates | undefined) {
    const rates = readRates(rate);
    this.#rate = copyRate(rate);
    changeRates(this.#lane, rates);
  }

  /** Whether `pause` is in force. It says nothing of `pauseFor`. */
  get isPaused(): boolean {
    return this.#lane.limits.isPaused;
  }

  /** Submits `task`. If the lane is full or shut down, the future fails with `RejectedExecutionError`. */
  run<T>(task: () => T | PromiseLike<T>, options?: RunOptions): Future<T> {
    return this.#lane.run(task, options) as Future<T>;
  }

  /** Waits for room, then submits `task`. Producers are admitted by priority, then in order. */
  enqueue<T>(task: () => T | PromiseLike<T>, options?: RunOptions): Future<Admission<T>> {
    return this.#lane.enqueue(task, options) as Future<Admission<T>>;
  }

  /**
   * Maps `source` through the lane, reading ahead by at most twice the concurrency, which must be finite. A failure or
   * a `break` closes the source and starts nothing more.
   *
   * @example
   * ```ts
   * import { BoundedExecutionContext } from "@ec/sequential";
   *
   * let total = 0;
   * for await (const size of new BoundedExecutionContext(2).stream(["a", "bc"], async (name) => name.length)) total += size;
   * total; // => 3
   * ```
   */
  stream<T, R>(
    source: Iterable<T> | AsyncIterable<T>,
    fn: (item: T, index: number) => R | PromiseLike<R>,
    options: StreamOptions = {},
  ): AsyncIterable<R> {
    return streamThrough(this.#lane, source, fn, options);
  }

  /** Lets started tasks end, and starts no more until `resume` or a shutdown. Tasks are still accepted. */
  pause(): void {
    this.#lane.setPaused(true);
  }

  /** Ends a pause. */
  resume(): void {
    this.#lane.setPaused(false);
  }

  /**
   * Starts nothing for `duration`, as after a 429. Of several calls the latest end holds, and neither `resume` nor a
   * shutdown ends it sooner. Started tasks run on, and tasks are still accepted.
   */
  pauseFor(duration: DurationInput): void {
    pauseLane(this.#lane, readPause(duration));
  }

  /** Submits `task` without a future. Throws `RejectedExecutionError` if the lane is full or shut down. */
  execute(task: Runnable, onDropped?: (reason: unknown) => void): void {
    this.#lane.execute(task, onDropped);
  }

  /** Passes `cause` to the `reporter` option, or else to the underlying context. */
  reportFailure(cause: unknown): void {
    this.#lane.reportFailure(cause);
  }

  /** The counts at this moment. */
  stats(): LaneStats {
    return this.#lane.stats();
  }

  /** The tasks that run, and then those that wait, in the order in which they would start. */
  inspect(): TaskSnapshot[] {
    return inspectLane(this.#lane);
  }

  /** Completes when no task is running or waiting. */
  whenIdle(): Future<void> {
    return this.#lane.whenIdle();
  }

  /** Fails the waiting tasks with `CancellationError`. The lane stays open. */
  clear(): void {
    this.#lane.clear("clear()");
  }

  /** @internal */
  waitsFor(): Dependency {
    return this.#lane;
  }

  /** @internal */
  protected terminationWaitsFor(): Dependency {
    return idlenessOf(this.#lane, this.#lane.lines.ownRunning());
  }

  protected windDown(cancelWaiting: boolean, terminated: () => void): void {
    this.#lane.close(cancelWaiting);
    watch(this.#lane.whenIdle(), terminated);
  }
}

/**
 * A lane: each task starts after the one before it has settled.
 *
 * `run` and `Future.of` guard a whole operation. `flatMap(fn, lane)` does not: a `Future` that `fn` returns runs on
 * while the lane moves to the next task.
 *
 * @example
 * ```ts
 * import { SequentialExecutionContext } from "@ec/sequential";
 *
 * const lane = new SequentialExecutionContext({ name: "counter" });
 * let count = 0;
 * const increment = () =>
 *   lane.run(async () => {
 *     const seen = await count;
 *     count = seen + 1;
 *   });
 * await Promise.all([increment(), increment()]);
 * count; // => 2
 * ```
 */
export class SequentialExecutionContext extends BoundedExecutionContext {
  constructor(options: LaneOptions<Rates> = {}) {
    super(1, options);
  }

  /** Always 1. Setting it is a `TypeError`, since callers rely on tasks never overlapping. */
  override get concurrency(): number {
    return 1;
  }

  override set concurrency(_concurrency: number) {
    throw new TypeError("concurrency cannot be set on a SequentialExecutionContext. Use a BoundedExecutionContext.");
  }
}

import type { ExecutionContext, Future } from "@ec/core";
import { Completer, type Dependency, Service, show, watch, wrongType } from "@ec/core/internal";
import type { DurationInput } from "@ec/duration";
import { type Rates, readCost } from "./costs.js";
import { idlenessOf } from "./deadlocks.js";
import { Flight } from "./flight.js";
import { inspectLane, type TaskSnapshot } from "./inspect.js";
import { Joint } from "./joint.js";
import { Lane, type LaneGroup } from "./lane.js";
import {
  type Admission,
  checkTask,
  keepingOrigins,
  type LaneOptions,
  type LaneStats,
  type RunOptions,
  readSettings,
  type Settings,
  type ShareOptions,
} from "./options.js";
import { pauseLane, readPause } from "./pacing.js";
import { PausedKeys } from "./paused-keys.js";
import { RestingKeys } from "./resting-keys.js";

const NO_TASKS: LaneStats = { waiting: 0, running: 0, completed: 0, failed: 0, rejected: 0 };

/**
 * A lane for each key: up to `concurrency` tasks of one key run at a time, and different keys run side by side. Keys
 * compare as in a `Map`, and an idle key holds no memory. `capacity` and `rate` apply to each key.
 *
 * @example
 * ```ts
 * import { KeyedBounded } from "@ec/sequential";
 *
 * const tenants = new KeyedBounded<string>(2);
 * const calls = ["acme", "acme", "acme", "globex"].map((tenant) => tenants.run(tenant, async () => tenant));
 * [tenants.stats("acme").running, tenants.stats().running]; // => [2, 3]
 * await Promise.all(calls);
 * ```
 */
export class KeyedBounded<K = string> extends Service {
  readonly #settings: Settings;
  readonly #lanes = new Map<K, Lane>();
  readonly #flights = new Map<K, Flight>();
  readonly #resting = new RestingKeys<K>();
  readonly #paused = new PausedKeys<K>();
  readonly #totals: LaneStats = { ...NO_TASKS };
  readonly #group: LaneGroup = {
    totals: this.#totals,
    nameOf: (key) => `${this.#settings.name ?? "key"} ${typeof key === "string" ? key : show(key)}`,
    onIdle: (lane) => this.#retire(lane.key as K, lane),
  };
  #idle: Completer<void> | undefined;

  constructor(concurrency: number, options: LaneOptions<Rates> = {}) {
    super();
    this.#settings = readSettings(concurrency, options);
  }

  /** How many keys have a task running or waiting. */
  get activeKeyCount(): number {
    return this.#lanes.size;
  }

  /** Submits `task` to the lane of `key`. */
  run<T>(key: K, task: () => T | PromiseLike<T>, options?: RunOptions): Future<T> {
    return this.#withLane(key, (lane) => lane.run(task, options) as Future<T>);
  }

  /** Waits for room in the lane of `key`, then submits `task`. */
  enqueue<T>(key: K, task: () => T | PromiseLike<T>, options?: RunOptions): Future<Admission<T>> {
    return this.#withLane(key, (lane) => lane.enqueue(task, options) as Future<Admission<T>>);
  }

  /**
   * Runs `task` while it holds a place of each of `keys`. It keeps its turn in the order of each, and callers that name keys in
   * any order, or twice, never deadlock. If one key is full, it is refused whole.
   *
   * @example
   * ```ts
   * import { KeyedSequential } from "@ec/sequential";
   *
   * const accounts = new KeyedSequential();
   * await accounts.runAll(["savings", "current"], async () => "moved"); // => "moved"
   * ```
   */
  runAll<T>(keys: Iterable<K>, task: () => T | PromiseLike<T>, options?: RunOptions): Future<T> {
    if (typeof keys !== "object" || typeof keys?.[Symbol.iterator] !== "function") {
      throw wrongType("keys", "an array or another iterable of keys", keys);
    }
    checkTask(task, options);
    const charge = readCost(options?.cost, this.#settings.rates);
    const distinct = [...new Set(keys)];
    // With no key it still counts as work to wait for, under a key that is nobody else's.
    if (distinct.length === 0) distinct.push([] as K);
    if (distinct.length === 1 || options?.signal?.aborted) return this.run(distinct[0] as K, task, options);
    const lanes = distinct.map((key) => this.#laneOf(key));
    return new Joint(lanes, task, options, charge).submit() as Future<T>;
  }

  /**
   * Single flight: callers that arrive while a shared task of `key` waits or runs get its outcome, and their own `task`
   * is not called. Nothing is kept afterwards.
   *
   * @example
   * ```ts
   * import { KeyedSequential } from "@ec/sequential";
   *
   * const users = new KeyedSequential<number>();
   * let loads = 0;
   * await Promise.all([7, 7].map((id) => users.share(id, async () => ++loads))); // => [1, 1]
   * ```
   */
  share<T>(key: K, task: () => T | PromiseLike<T>, options?: ShareOptions): Future<T> {
    checkTask(task, options);
    readCost(options?.cost, this.#settings.rates);
    if (this.isShutdown || options?.signal?.aborted) return this.run(key, task, options);
    const current = this.#flights.get(key);
    if (current !== undefined) return current.join(options?.signal) as Future<T>;
    const flight = new Flight();
    this.#flights.set(key, flight);
    const outcome = flight.join(options?.signal);
    flight.start(
      (signal) => this.run(key, task, { ...options, signal }),
      () => this.#flights.delete(key),
    );
    return outcome as Future<T>;
  }

  /** The lane of `key` as a context. It may be kept: it stays valid when the key goes idle. */
  contextFor(key: K): ExecutionContext {
    const context: ExecutionContext & Dependency = {
      execute: (task, onDropped) => this.#withLane(key, (lane) => lane.execute(task, onDropped)),
      reportFailure: this.#settings.reportFailure,
      waitsFor: () => this.#lanes.get(key),
    };
    if (this.#settings.keepsOrigins) keepingOrigins.add(context);
    return context;
  }

  /** How many tasks of `key` are waiting. */
  sizeOf(key: K): number {
    return this.#lanes.get(key)?.lines.waiting.size ?? 0;
  }

  /**
   * The counts of `key` since it last became busy, which are all zero while it is idle. With no key, the counts of all
   * keys for the life of the lane, in which a task of several keys counts once.
   */
  stats(key?: K): LaneStats {
    if (key === undefined) return { ...this.#totals };
    return this.#lanes.get(key)?.stats() ?? { ...NO_TASKS };
  }

  /** The tasks of each busy key: those that run, and then those that wait. A task of several keys shows under each. */
  inspect(): TaskSnapshot<K>[] {
    return [...this.#lanes.values()].flatMap((lane) => inspectLane<K>(lane));
  }

  /**
   * Starts no task of `key` for `duration`, as after a 429, even if the key is idle meanwhile. Of several calls the
   * latest end holds.
   */
  pauseFor(key: K, duration: DurationInput): void {
    const length = readPause(duration);
    if (length > 0 && !this.isShutdown) this.#paused.pause(key, length);
    const lane = this.#lanes.get(key);
    if (lane) pauseLane(lane, length);
  }

  /** Completes when no key has a task running or waiting. */
  whenIdle(): Future<void> {
    this.#idle ??= new Completer();
    this.#idle.dependOn(idlenessOf(this.#group));
    const { future } = this.#idle;
    this.#announceIfIdle();
    return future;
  }

  /** @internal */
  protected terminationWaitsFor(): Dependency {
    return idlenessOf(this.#group);
  }

  protected windDown(cancelWaiting: boolean, terminated: () => void): void {
    this.#resting.clear();
    this.#paused.clear();
    const lanes = [...this.#lanes.values()];
    // Cancelling a task of several keys must not start those behind it in a lane that is still to be closed.
    if (cancelWaiting) for (const lane of lanes) lane.limits.isPaused = true;
    for (const lane of lanes) lane.close(cancelWaiting);
    watch(this.whenIdle(), terminated);
  }

  #withLane<R>(key: K, submit: (lane: Lane) => R): R {
    const lane = this.#laneOf(key);
    try {
      return submit(lane);
    } finally {
      if (lane.lines.isIdle) this.#retire(key, lane);
    }
  }

  #laneOf(key: K): Lane {
    return this.#lanes.get(key) ?? this.#open(key);
  }

  #open(key: K): Lane {
    const lane = new Lane(this.#settings, { group: this.#group, key, pace: this.#resting.take(key) });
    const pausedUntil = this.#paused.endOf(key);
    if (pausedUntil !== undefined) lane.limits.followClock().pauseUntil(pausedUntil);
    if (this.isShutdown) lane.close(false);
    this.#lanes.set(key, lane);
    return lane;
  }

  #retire(key: K, lane: Lane): void {
    if (this.#lanes.get(key) === lane) {
      this.#lanes.delete(key);
      if (lane.limits.pace?.starts && !this.isShutdown) this.#resting.keep(key, lane.limits.pace);
    }
    this.#announceIfIdle();
  }

  #announceIfIdle(): void {
    const idle = this.#idle;
    if (idle === undefined || this.#lanes.size > 0) return;
    this.#idle = undefined;
    idle.succeed();
  }
}

/**
 * A lane for each key: tasks of one key run one after another, and different keys run side by side. Keys compare as
 * in a `Map`, and an idle key holds no memory. `capacity` and `rate` apply to each key.
 *
 * @example
 * ```ts
 * import { KeyedSequential } from "@ec/sequential";
 *
 * const accounts = new KeyedSequential<string>();
 * await accounts.run("savings", async () => "saved"); // => "saved"
 * accounts.activeKeyCount; // => 0
 * ```
 */
export class KeyedSequential<K = string> extends KeyedBounded<K> {
  constructor(options: LaneOptions<Rates> = {}) {
    super(1, options);
  }
}

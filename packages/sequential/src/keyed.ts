import type { ExecutionContext, Future } from "@ec/core";
import { Completer, type Dependency, Service, show, watch, wrongType } from "@ec/core/internal";
import { idlenessOf } from "./deadlocks.js";
import { Flight } from "./flight.js";
import { Joint } from "./joint.js";
import { Lane, type LaneGroup } from "./lane.js";
import {
  type Admission,
  checkTask,
  keepingOrigins,
  type LaneOptions,
  type RunOptions,
  readSettings,
  type Settings,
  type ShareOptions,
} from "./options.js";
import { RestingKeys } from "./resting-keys.js";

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
export class KeyedSequential<K = string> extends Service {
  readonly #settings: Settings;
  readonly #lanes = new Map<K, Lane>();
  readonly #flights = new Map<K, Flight>();
  readonly #resting = new RestingKeys<K>();
  readonly #group: LaneGroup = {
    nameOf: (key) => `${this.#settings.name ?? "key"} ${typeof key === "string" ? key : show(key)}`,
    onIdle: (lane) => this.#retire(lane.key as K, lane),
  };
  #idle: Completer<void> | undefined;

  constructor(options: LaneOptions = {}) {
    super();
    this.#settings = readSettings(1, options);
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
   * Runs `task` while it holds all of `keys`. It keeps its place in the order of each, and callers that name keys in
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
    const distinct = [...new Set(keys)];
    // With no key it still counts as work to wait for, under a key that is nobody else's.
    if (distinct.length === 0) distinct.push(Symbol("none") as K);
    if (distinct.length === 1 || options?.signal?.aborted) return this.run(distinct[0] as K, task, options);
    const lanes = distinct.map((key) => this.#laneOf(key));
    const refusing = lanes.find((lane) => !lane.accepts());
    if (refusing === undefined) return new Joint(lanes, task, options).submit() as Future<T>;
    const refused = new Completer<T>();
    refused.fail(refusing.refuse(), refusing);
    for (const lane of lanes) lane.advance();
    return refused.future;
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
    const lane = new Lane(this.#settings, { group: this.#group, key, window: this.#resting.take(key) });
    if (this.isShutdown) lane.close(false);
    this.#lanes.set(key, lane);
    return lane;
  }

  #retire(key: K, lane: Lane): void {
    if (this.#lanes.get(key) === lane) {
      this.#lanes.delete(key);
      if (lane.limits.rate && !this.isShutdown) this.#resting.keep(key, lane.limits.rate);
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

import type { ExecutionContext, Future } from "@ec/core";
import { Completer, type Dependency, Service, show, watch } from "@ec/core/internal";
import { Lane } from "./lane.js";
import { type Admission, type LaneOptions, type RunOptions, readSettings, type Settings } from "./options.js";

/**
 * A lane for each key: tasks of one key run one after another, and different keys run side by side. Keys compare as
 * in a `Map`, and an idle key holds no memory. `capacity` applies to each key.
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

  /** The lane of `key` as a context. It may be kept: it stays valid when the key goes idle. */
  contextFor(key: K): ExecutionContext {
    const context: ExecutionContext & Dependency = {
      execute: (task, onDropped) => this.#withLane(key, (lane) => lane.execute(task, onDropped)),
      reportFailure: this.#settings.reportFailure,
      waitsFor: () => this.#lanes.get(key),
    };
    return context;
  }

  /** How many tasks of `key` are waiting. */
  sizeOf(key: K): number {
    return this.#lanes.get(key)?.waiting.size ?? 0;
  }

  /** Completes when no key has a task running or waiting. */
  whenIdle(): Future<void> {
    this.#idle ??= new Completer();
    const { future } = this.#idle;
    this.#announceIfIdle();
    return future;
  }

  protected windDown(cancelWaiting: boolean, terminated: () => void): void {
    for (const lane of [...this.#lanes.values()]) lane.close(cancelWaiting);
    watch(this.whenIdle(), terminated);
  }

  #withLane<R>(key: K, submit: (lane: Lane) => R): R {
    const lane = this.#lanes.get(key) ?? this.#open(key);
    try {
      return submit(lane);
    } finally {
      if (lane.isIdle) this.#retire(key, lane);
    }
  }

  #open(key: K): Lane {
    const name = `${this.#settings.name ?? "key"} ${typeof key === "string" ? key : show(key)}`;
    const lane: Lane = new Lane({ ...this.#settings, name }, () => this.#retire(key, lane));
    if (this.isShutdown) lane.close(false);
    this.#lanes.set(key, lane);
    return lane;
  }

  #retire(key: K, lane: Lane): void {
    if (this.#lanes.get(key) === lane) this.#lanes.delete(key);
    this.#announceIfIdle();
  }

  #announceIfIdle(): void {
    const idle = this.#idle;
    if (idle === undefined || this.#lanes.size > 0) return;
    this.#idle = undefined;
    idle.succeed();
  }
}

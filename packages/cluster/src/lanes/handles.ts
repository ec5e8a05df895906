// A handle has only its options, so it is cheap to make one for each request.
import type { Future } from "@ec/core";
import type { DurationInput } from "@ec/duration";
import type { Admission, LaneStats, Rates, TaskSnapshot } from "@ec/sequential";
import type { Attempt, LaneKey, TransactionalKeyedLane, TransactionalLane } from "./contracts.js";
import { readKey, readKeys, type TaskOptions } from "./options.js";
import type { Submitter, Task } from "./submitter.js";
import type { Transaction } from "./transactions.js";

export class LaneHandle implements TransactionalLane<never> {
  readonly #lane: Submitter;

  constructor(lane: Submitter) {
    this.#lane = lane;
  }

  get size(): number {
    return this.#lane.sizeOf(undefined);
  }

  get rate(): Rates | undefined {
    return this.#lane.rate;
  }

  set rate(rate: Rates | undefined) {
    this.#lane.rate = rate;
  }

  run<T>(task: Task<T>, options?: TaskOptions): Future<T> {
    return this.#lane.run(undefined, "plain", task, options);
  }

  tryRun<T>(task: Task<T>, options?: TaskOptions): Future<Attempt<T>> {
    return this.#lane.run(undefined, "try", task, options);
  }

  enqueue<T>(task: Task<T>, options?: TaskOptions): Future<Admission<T>> {
    return this.#lane.enqueue(undefined, task, options);
  }

  transaction<T>(task: Transaction<T>, options?: TaskOptions): Future<T> {
    return this.#lane.transaction(undefined, task, options);
  }

  pauseFor(duration: DurationInput): Future<void> {
    return this.#lane.pauseFor(undefined, duration);
  }

  stats(): LaneStats {
    return this.#lane.stats();
  }

  inspect(): TaskSnapshot[] {
    return this.#lane.inspect();
  }

  whenIdle(): Future<void> {
    return this.#lane.whenIdle();
  }
}

export class KeyedHandle implements TransactionalKeyedLane<never> {
  readonly #lane: Submitter;

  constructor(lane: Submitter) {
    this.#lane = lane;
  }

  run<T>(key: LaneKey, task: Task<T>, options?: TaskOptions): Future<T> {
    return this.#lane.run(readKey(key), "plain", task, options);
  }

  tryRun<T>(key: LaneKey, task: Task<T>, options?: TaskOptions): Future<Attempt<T>> {
    return this.#lane.run(readKey(key), "try", task, options);
  }

  enqueue<T>(key: LaneKey, task: Task<T>, options?: TaskOptions): Future<Admission<T>> {
    return this.#lane.enqueue(readKey(key), task, options);
  }

  transaction<T>(key: LaneKey, task: Transaction<T>, options?: TaskOptions): Future<T> {
    return this.#lane.transaction(readKey(key), task, options);
  }

  runAll<T>(keys: Iterable<LaneKey>, task: Task<T>, options?: TaskOptions): Future<T> {
    return this.#lane.runAll(readKeys(keys), task, options);
  }

  pauseFor(key: LaneKey, duration: DurationInput): Future<void> {
    return this.#lane.pauseFor(readKey(key), duration);
  }

  stats(key?: LaneKey): LaneStats {
    return this.#lane.stats(key === undefined ? undefined : readKey(key));
  }

  inspect(): TaskSnapshot<string>[] {
    return this.#lane.inspect();
  }

  sizeOf(key: LaneKey): number {
    return this.#lane.sizeOf(readKey(key));
  }

  whenIdle(): Future<void> {
    return this.#lane.whenIdle();
  }
}

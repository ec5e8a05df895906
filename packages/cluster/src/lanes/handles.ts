// A handle has no state of its own, so it is cheap to make one for each request.
import type { Future } from "@ec/core";
import type { Admission } from "@ec/sequential";
import type { Hold } from "../hold.js";
import type { Attempt, LaneKey, TransactionalKeyedLane, TransactionalLane } from "./contracts.js";
import { Job, type JobKind } from "./job.js";
import type { KeyName, Keys, LaneName } from "./keys.js";
import { checkTask, readKey, type TaskOptions } from "./options.js";

type Task<T> = (hold: Hold) => T | PromiseLike<T>;
type Transaction<T> = (client: never, hold: Hold) => T | PromiseLike<T>;

/** What the two kinds of handle share. */
export class Submitter {
  constructor(
    private readonly keys: Keys,
    private readonly lane: LaneName,
  ) {}

  run<R>(name: KeyName, kind: JobKind, task: Task<unknown>, options: TaskOptions | undefined): Future<R> {
    checkTask(task, options);
    return this.keys.submit(this.lane, name, (key) => key.run(new Job(kind, (turn) => task(turn.takeHold()), options)));
  }

  enqueue<T>(name: KeyName, task: Task<T>, options: TaskOptions | undefined): Future<Admission<T>> {
    checkTask(task, options);
    return this.keys.submit(this.lane, name, (key) =>
      key.enqueue(new Job("plain", (turn) => task(turn.takeHold()), options)),
    );
  }

  transaction<T>(name: KeyName, task: Transaction<T>, options: TaskOptions | undefined): Future<T> {
    const { connector } = this.keys.tickets.membership;
    const transact = connector.transact?.bind(connector);
    if (transact === undefined) {
      throw new TypeError(
        "transaction needs postgresStore. On this store use run, and have the resource check hold.token.",
      );
    }
    checkTask(task, options);
    const signal = options?.signal;
    const body: Job["body"] = (turn) => {
      const hold = turn.takeHold();
      return transact(turn, (client) => task(client, hold), signal);
    };
    return this.keys.submit(this.lane, name, (key) => key.run(new Job("fenced", body, options)));
  }

  sizeOf(name: KeyName): number {
    return this.keys.find(this.lane, name)?.lane.size ?? 0;
  }

  whenIdle(): Future<void> {
    return this.keys.whenIdle(this.lane);
  }
}

export class LaneHandle implements TransactionalLane<never> {
  readonly #lane: Submitter;

  constructor(lane: Submitter) {
    this.#lane = lane;
  }

  get size(): number {
    return this.#lane.sizeOf(undefined);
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

  sizeOf(key: LaneKey): number {
    return this.#lane.sizeOf(readKey(key));
  }

  whenIdle(): Future<void> {
    return this.#lane.whenIdle();
  }
}

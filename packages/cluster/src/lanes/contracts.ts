import type { Future } from "@ec/core";
import type { DurationInput } from "@ec/duration";
import type { Admission, LaneStats, Rates, TaskSnapshot } from "@ec/sequential";
import type { Hold } from "../hold.js";
import type { TaskOptions } from "./options.js";

/** A number is the same key as its text. */
export type LaneKey = string | number;

/** What `tryRun` gives. */
export type Attempt<T> =
  | {
      /** The task has run. */
      readonly ran: true;
      /** What it gave. */
      readonly value: T;
    }
  | {
      /** It would have had to wait, and was not called. */
      readonly ran: false;
    };

/** A lane that all processes of a cluster share. `size`, `stats`, `inspect` and `whenIdle` are about this process. */
export interface ClusterLane {
  /** How many tasks wait behind those that are running or next to run, or for a rate or a pause. */
  readonly size: number;
  /**
   * The rate or rates of a bounded lane. A new one applies to this process's tasks that wait, and to later calls through
   * this object. Other processes keep theirs. A waiting task whose cost is above a new limit fails with `RangeError`.
   */
  rate: Rates | undefined;
  /** Runs `task` once this process has a place. The future tells what the task did, even if the hold was lost. */
  run<T>(task: (hold: Hold) => T | PromiseLike<T>, options?: TaskOptions): Future<T>;
  /** Runs `task` only if it need wait for nobody. */
  tryRun<T>(task: (hold: Hold) => T | PromiseLike<T>, options?: TaskOptions): Future<Attempt<T>>;
  /** Waits for room under `capacity`, then submits `task`. */
  enqueue<T>(task: (hold: Hold) => T | PromiseLike<T>, options?: TaskOptions): Future<Admission<T>>;
  /**
   * Has the whole fleet start nothing for `duration`, as after a 429. Of several calls the latest end holds. The future
   * completes once the store has recorded the pause.
   */
  pauseFor(duration: DurationInput): Future<void>;
  /** The counts of this process's tasks. One that waits for the store counts as waiting. */
  stats(): LaneStats;
  /** This process's tasks: those that run, and then those that wait. */
  inspect(): TaskSnapshot[];
  /** Completes when no task is running or waiting. */
  whenIdle(): Future<void>;
}

/** A {@link ClusterLane} on Postgres. */
export interface TransactionalLane<Client> extends ClusterLane {
  /** As {@link TransactionalKeyedLane.transaction}. */
  transaction<T>(task: (client: Client, hold: Hold) => T | PromiseLike<T>, options?: TaskOptions): Future<T>;
}

/** A lane for each key, which all processes of a cluster share. `sizeOf`, `stats`, `inspect` and `whenIdle` are about this process. */
export interface KeyedClusterLane {
  /** Runs `task` once this process holds `key`. The future tells what the task did, even if the hold was lost. */
  run<T>(key: LaneKey, task: (hold: Hold) => T | PromiseLike<T>, options?: TaskOptions): Future<T>;
  /**
   * Runs `task` while this process holds all of `keys`, of which there may be up to 1,000. Callers that name keys in any
   * order, or twice, never deadlock.
   */
  runAll<T>(keys: Iterable<LaneKey>, task: (hold: Hold) => T | PromiseLike<T>, options?: TaskOptions): Future<T>;
  /** Runs `task` only if it need wait for nobody. */
  tryRun<T>(key: LaneKey, task: (hold: Hold) => T | PromiseLike<T>, options?: TaskOptions): Future<Attempt<T>>;
  /** Waits for room under `capacity`, then submits `task`. */
  enqueue<T>(key: LaneKey, task: (hold: Hold) => T | PromiseLike<T>, options?: TaskOptions): Future<Admission<T>>;
  /** How many tasks of `key` wait behind those that are running or next to run, or for a rate or a pause. */
  sizeOf(key: LaneKey): number;
  /** As {@link ClusterLane.pauseFor}, for one key. */
  pauseFor(key: LaneKey, duration: DurationInput): Future<void>;
  /** The counts of `key` since it last became busy in this process. With no key, those of all keys. */
  stats(key?: LaneKey): LaneStats;
  /** This process's tasks, key by key. */
  inspect(): TaskSnapshot<string>[];
  /** Completes when no key has a task running or waiting. */
  whenIdle(): Future<void>;
}

/** A {@link KeyedClusterLane} on Postgres. */
export interface TransactionalKeyedLane<Client> extends KeyedClusterLane {
  /**
   * Runs `task` in a transaction that cannot commit once another process has the key. It then fails with
   * `HoldLostError`, and if the reply to its commit is lost, with `OutcomeUnknownError`. If `task` fails, it rolls back.
   */
  transaction<T>(
    key: LaneKey,
    task: (client: Client, hold: Hold) => T | PromiseLike<T>,
    options?: TaskOptions,
  ): Future<T>;
}

import type { Future } from "@ec/core";
import type { Admission } from "@ec/sequential";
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

/** A lane that all processes of a cluster share. `size` and `whenIdle` are about this process. */
export interface ClusterLane {
  /** How many tasks wait behind those that are running, or next to. */
  readonly size: number;
  /** Runs `task` once this process has a place. The future tells what the task did, even if the hold was lost. */
  run<T>(task: (hold: Hold) => T | PromiseLike<T>, options?: TaskOptions): Future<T>;
  /** Runs `task` only if it need wait for nobody. */
  tryRun<T>(task: (hold: Hold) => T | PromiseLike<T>, options?: TaskOptions): Future<Attempt<T>>;
  /** Waits for room under `capacity`, then submits `task`. */
  enqueue<T>(task: (hold: Hold) => T | PromiseLike<T>, options?: TaskOptions): Future<Admission<T>>;
  /** Completes when no task is running or waiting. */
  whenIdle(): Future<void>;
}

/** A {@link ClusterLane} on Postgres. */
export interface TransactionalLane<Client> extends ClusterLane {
  /** As {@link TransactionalKeyedLane.transaction}. */
  transaction<T>(task: (client: Client, hold: Hold) => T | PromiseLike<T>, options?: TaskOptions): Future<T>;
}

/** A lane for each key, which all processes of a cluster share. `sizeOf` and `whenIdle` are about this process. */
export interface KeyedClusterLane {
  /** Runs `task` once this process holds `key`. The future tells what the task did, even if the hold was lost. */
  run<T>(key: LaneKey, task: (hold: Hold) => T | PromiseLike<T>, options?: TaskOptions): Future<T>;
  /** Runs `task` only if nobody holds `key`. */
  tryRun<T>(key: LaneKey, task: (hold: Hold) => T | PromiseLike<T>, options?: TaskOptions): Future<Attempt<T>>;
  /** Waits for room under `capacity`, then submits `task`. */
  enqueue<T>(key: LaneKey, task: (hold: Hold) => T | PromiseLike<T>, options?: TaskOptions): Future<Admission<T>>;
  /** How many tasks of `key` wait behind the one that is running, or next to. */
  sizeOf(key: LaneKey): number;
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

// What the owner of a pool, its supervisor and its workers say to each other.
import type { MessagePort, ResourceLimits } from "node:worker_threads";
import type { PackedThrow } from "./pack-throw.js";

export interface WorkerData {
  readonly module: string;
  /** In milliseconds. */
  readonly idleTimeout: number | undefined;
  readonly port: MessagePort;
  /** Arguments that are not small. Nothing listens here: a worker reads them once it has claimed their task. */
  readonly parcels: MessagePort;
  readonly tickets: Int32Array;
  readonly status: Int32Array;
  readonly backlog: Int32Array;
  readonly doorbell: Int32Array;
}

/** What the supervisor adds: the program's flags, which a worker with an `execArgv` or `env` of its own cannot see. */
export interface SupervisedData extends WorkerData {
  readonly ownerFlags: readonly string[];
}

/**
 * Owner to worker. A task without `args` has them in the next parcel. Its `timeout` is in milliseconds. Of one that is
 * traced, the worker tells the start and the end, in `sharedTime`.
 */
export type Batch = [
  ticket: number,
  name: string,
  args: readonly unknown[] | undefined,
  timeout?: number | undefined,
  isTraced?: true,
][];

export const RETURNED = 0;
export const THREW = 1;
export const LOADED = 2;
export const BLOCKING_CHANGED = 3;
export const PRINTED = 4;
export const LONG_IDLE = 5;
export const STARTED = 6;

/** Worker to owner. Each result is sent by itself, so that none is lost with its thread or waits for a slow task. */
export type Reply =
  | [kind: typeof RETURNED, value: unknown, endedAt?: number]
  | [kind: typeof THREW, thrown: PackedThrow, endedAt?: number]
  | [kind: typeof STARTED, startedAt: number]
  | [kind: typeof LOADED]
  | [kind: typeof LONG_IDLE]
  | [kind: typeof BLOCKING_CHANGED]
  | [kind: typeof PRINTED, stream: "stdout" | "stderr", chunk: string | Uint8Array];

/** Worker to supervisor. The key tells it from what a task may post to `parentPort`. */
export interface Notice {
  readonly ecTimeLimit: readonly [round: number, millis: number] | "over";
}

/** How each worker is started. `SHARE_ENV` is a symbol, and cannot be sent. */
export interface Launch {
  readonly resourceLimits: ResourceLimits | undefined;
  readonly execArgv: readonly string[] | undefined;
  readonly env: NodeJS.ProcessEnv | "shared" | undefined;
}

export interface SupervisorData {
  readonly port: MessagePort;
  readonly doorbell: Int32Array;
  readonly workerScript: string;
  readonly launch: Launch;
}

/** Owner to supervisor. To retire a worker is to end it once it is at rest. */
export type Order =
  | { readonly kind: "start"; readonly id: number; readonly data: WorkerData; readonly env: NodeJS.ProcessEnv }
  | { readonly kind: "retire" | "kill"; readonly id: number };

/** Supervisor to owner. */
export interface Exit {
  readonly id: number;
  readonly code: number;
  readonly thrown: PackedThrow | undefined;
}

/** Supervisor to owner: a worker's task has run out of time. Its exit follows, but a native call can hold that up. */
export interface Expiry {
  readonly expired: number;
}

/** Wakes the owner if it is blocked in `Await`. */
export function ring(doorbell: Int32Array): void {
  Atomics.add(doorbell, 0, 1);
  Atomics.notify(doorbell, 0);
}

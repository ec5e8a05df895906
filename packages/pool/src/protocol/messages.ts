// What the owner of a pool, its supervisor and its workers say to each other.
import type { MessagePort, ResourceLimits } from "node:worker_threads";
import type { PackedThrow } from "./pack-throw.js";

export interface WorkerData {
  readonly module: string;
  readonly port: MessagePort;
  readonly tickets: Int32Array;
  readonly doorbell: Int32Array;
}

/** Owner to worker: the ticket of the first task, then a name and the arguments for each. Tickets count up. */
export type Batch = [firstTicket: number, ...namesAndArguments: (string | unknown[])[]];

export const RETURNED = 0;
export const THREW = 1;
export const LOADED = 2;
export const BLOCKING = 3;
export const PRINTED = 4;

/** Worker to owner. Each result is sent by itself, so that none is lost with its thread or waits for a slow task. */
export type Reply =
  | [kind: typeof RETURNED, ticket: number, value: unknown]
  | [kind: typeof THREW, ticket: number, thrown: PackedThrow]
  | [kind: typeof LOADED]
  | [kind: typeof BLOCKING, isBlocking: boolean]
  | [kind: typeof PRINTED, stream: "stdout" | "stderr", chunk: string | Uint8Array];

export interface SupervisorData {
  readonly port: MessagePort;
  readonly doorbell: Int32Array;
  readonly workerScript: string;
  readonly resourceLimits: ResourceLimits | undefined;
}

/** Owner to supervisor: start a worker, or without `data` end it. */
export interface Order {
  readonly id: number;
  readonly data?: WorkerData;
}

/** Supervisor to owner. */
export interface Exit {
  readonly id: number;
  readonly code: number;
  readonly thrown: PackedThrow | undefined;
}

/** Wakes the owner if it is blocked in `Await`. */
export function ring(doorbell: Int32Array): void {
  Atomics.add(doorbell, 0, 1);
  Atomics.notify(doorbell, 0);
}

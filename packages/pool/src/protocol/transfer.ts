import type { TransferListItem, WorkerOptions } from "node:worker_threads";
import { shared, wrongType } from "@ec/core/internal";

/** Shared, since the task's copy of this package need not be the thread's. */
export function transferLists(): WeakMap<object, readonly TransferListItem[]> {
  return shared("pool/transfers", 1, () => new WeakMap());
}

/**
 * In a task: returns `value`, marked so that the buffers in `list` are moved to the caller and not copied.
 *
 * @example
 * ```ts
 * import { transfer } from "@ec/pool";
 *
 * export function zeros(length: number): Uint8Array {
 *   const bytes = new Uint8Array(length);
 *   return transfer(bytes, [bytes.buffer]);
 * }
 * ```
 */
export function transfer<T>(value: T, list: Readonly<NonNullable<WorkerOptions["transferList"]>>): T {
  // The type of `list` is spelled so because its items have no one name in all versions of @types/node.
  if (!Array.isArray(list)) throw wrongType("list", "an array of buffers", list);
  if (typeof value === "object" && value !== null) transferLists().set(value, list);
  return value;
}

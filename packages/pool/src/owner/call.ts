import type { TransferListItem } from "node:worker_threads";
import { Completer } from "@ec/core/internal";

export const SUCCEEDED = 1;
export const FAILED = 2;
export const ABORTED = 3;

/** One call of `pool.run`. It stands in the pool's line, or in the line of the thread that it was sent to. */
export class Call {
  next: Call | undefined = undefined;
  previous: Call | undefined = undefined;
  readonly result = new Completer();
  /** The id of the thread that has it, or 0 while it waits. */
  thread = 0;
  ticket = 0;
  isOver = false;
  stopListening: (() => void) | undefined = undefined;

  constructor(
    /** Counts up in the order of submission. */
    readonly id: number,
    readonly name: string,
    public args: readonly unknown[],
    /** Once sent, these buffers are gone from here, so such a call cannot be taken back. */
    public transfer: readonly TransferListItem[] | undefined,
  ) {}

  /** Fixes the arguments as they are now, as sending them would. Throws if they cannot be cloned. */
  snapshot(): void {
    const { args, transfer } = this;
    if (transfer === undefined && args.every(isPrimitive)) this.args = args.slice();
    else [this.args, this.transfer] = structuredClone([args, transfer], { transfer: transfer as ArrayBuffer[] });
  }
}

function isPrimitive(value: unknown): boolean {
  return value === null || (typeof value !== "object" && typeof value !== "function" && typeof value !== "symbol");
}

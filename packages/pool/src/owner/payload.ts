import { types } from "node:util";
import { MessageChannel, receiveMessageOnPort, type TransferListItem } from "node:worker_threads";
import { flatCopy } from "./flat-copy.js";

/** The arguments of a call, as they were at the call. */
export interface Payload {
  readonly args: readonly unknown[];
  /** Once sent, these buffers are gone from here, so such a call cannot be taken back. */
  readonly transfer: readonly TransferListItem[] | undefined;
  /** Whether any thread can read them, quickly and without running out of heap or stack. */
  readonly isSmall: boolean;
}

/** In values. A run of 64 characters or bytes counts as one. */
const SMALL = 64;

/** Throws if the arguments cannot be cloned. */
export function capturePayload(args: readonly unknown[], transfer: readonly TransferListItem[] | undefined): Payload {
  if (transfer !== undefined && transfer.length > 0) return clone({ args, transfer, isSmall: false }, transfer);
  const copy = flatCopy(args, SMALL) ?? clone(args);
  return { args: copy, transfer: undefined, isSmall: roomAfter(copy, SMALL) >= 0 };
}

let mirror: MessageChannel | undefined;

function clone<T>(value: T, transfer?: readonly TransferListItem[]): T {
  if (typeof structuredClone === "function") {
    return structuredClone(value, transfer && { transfer: transfer as ArrayBuffer[] });
  }
  // Jest's jsdom environment has none.
  mirror ??= new MessageChannel();
  mirror.port1.postMessage(value, transfer);
  return receiveMessageOnPort(mirror.port2)?.message;
}

/** What is left of `room` once `value` is counted: negative if it does not fit, or if its size cannot be told. */
function roomAfter(value: unknown, room: number): number {
  if (typeof value === "string") return room - 1 - value.length / 64;
  if (typeof value === "bigint") return BigInt.asIntN(512, value) === value ? room - 1 : -1;
  if (typeof value !== "object" || value === null) return room - 1;
  if (ArrayBuffer.isView(value)) {
    return room - 1 - (types.isSharedArrayBuffer(value.buffer) ? 0 : value.buffer.byteLength / 64);
  }
  const isPlain = Array.isArray(value)
    ? value.length < room
    : Object.prototype.toString.call(value) === "[object Object]";
  let left = isPlain ? room - 1 : -1;
  for (const key of isPlain ? Object.keys(value) : []) {
    if (left < 0) break;
    left = roomAfter((value as Record<string, unknown>)[key], left - key.length / 64);
  }
  return left;
}

// What the simulated sockets and servers use of Node's internals.

import type { Server, Socket } from "node:net";
import { builtin } from "@ec/core/internal";

export type Done = (error?: Error | null) => void;

export interface Chunk {
  readonly chunk: string;
  readonly encoding: BufferEncoding;
}

export type InsideServer = Server & {
  _handle?: { hasRef(): boolean } | null;
  _unref?: boolean;
  _connections: number;
  _emitCloseIfDrained(): void;
  readonly allowHalfOpen?: boolean;
  readonly pauseOnConnect?: boolean;
  readonly highWaterMark?: number;
  readonly blockList?: { check(address: string, family: string): boolean };
};

export type InsideSocket = Socket & {
  _server?: InsideServer | null;
  _handle?: object | null;
  _parent?: object | null;
  _isStdio?: boolean;
  _unrefTimer(): void;
  _undestroy(): void;
  _writeGeneric(isMany: boolean, data: string | Chunk[], encoding: string, done: Done): void;
  _getsockname(): object;
  _getpeername(): object;
};

/** The key of a field that Node keeps under a symbol of its own. */
export function symbolOf(owner: object, name: string): symbol | undefined {
  return Object.getOwnPropertySymbols(owner).find(({ description }) => description === name);
}

export function hiddenField<T>(owner: object, name: string): T | undefined {
  const key = symbolOf(owner, name);
  return key && (Reflect.get(owner, key) ?? undefined);
}

export const NODE_MAJOR: number = Number.parseInt(globalThis.process?.versions?.node ?? "0", 10);

/** Before 1.52, libuv takes a hang-up after a short read for the end, and so never sees a reset that came with data. */
export const MISSES_RESETS: boolean = Number(globalThis.process?.versions?.uv?.split(".")[1]) < 52;

const simulated = new WeakSet<object>();

export function markSimulated(socket: Socket): void {
  simulated.add(socket);
}

export function isSimulated(socket: object | null | undefined): boolean {
  return simulated.has(socket as object);
}

let guardsPool: boolean | undefined;

/** Newer versions of Node take over the handle of a socket that is idle in an agent, and destroy it at any read. */
export function isGuardedInPool(socket: Socket): boolean {
  guardsPool ??= String(builtin<typeof import("node:http")>("node:http")?.Agent).includes("FreeSocketDataGuard");
  return guardsPool && socket.listeners("error").some(({ name }) => name === "freeSocketErrorListener");
}

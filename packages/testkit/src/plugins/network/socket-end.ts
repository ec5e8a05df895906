// A real net.Socket with no handle, as one end of a link. The methods set here are the ones that would use the handle,
// and they do what Node and libuv do, at the same points of the event loop.
import type { Socket } from "node:net";
import { builtin, captureContext, runInContext } from "@ec/core/internal";
import { currentScope, type Process } from "../../platform/scope.js";
import { describeTraffic } from "./describe.js";
import {
  type Chunk,
  type Done,
  hiddenField,
  type InsideSocket,
  isGuardedInPool,
  MISSES_RESETS,
  markSimulated,
  NODE_MAJOR,
  symbolOf,
} from "./inside.js";
import { KernelSocket } from "./kernel-socket.js";
import { nodeError, systemError } from "./system-errors.js";
import type { ClientEnd, End, Outlet } from "./transport.js";
import type { Turns } from "./turns.js";

/** The most that libuv reads at once. */
const CHUNK = 65_536;

/** What `address()` gives for each side. Both are empty on a Unix socket. */
export interface Names {
  readonly local: object;
  readonly remote: object;
}

export class SocketEnd implements ClientEnd {
  readonly process: Process | undefined = currentScope()?.process;
  describe: End["describe"] = describeTraffic();
  /** Events come in the async context of whoever connected or listened, as real ones do. */
  private readonly context = captureContext();
  private readonly counts = { read: 0, written: 0 };
  private kernel: KernelSocket | undefined = undefined;
  private names: Names = { local: {}, remote: {} };
  private hasRef: boolean;
  /** The socket may be connected again, with another end. */
  private isDestroyed = false;
  private isAbrupt = false;
  private isReading = false;
  private hasReadAll = false;
  /** Whether there has been a read in this very delivery. */
  private hasJustRead = false;
  /** Whether the last read left something behind, which is looked at once its microtasks have run. */
  private isReadingOn = false;
  private awaitsPoll = false;
  /** The rest of a write for which the peer has no room yet. */
  private blocked: { readonly bytes: Buffer; readonly done: Done } | undefined = undefined;

  constructor(
    readonly socket: InsideSocket,
    private readonly isUnix: boolean,
    private readonly turns: Turns,
    private readonly onClose: () => void,
  ) {
    const { prototype } = (builtin("node:net") as typeof import("node:net")).Socket;
    const original = prototype as InsideSocket;
    // Before it had a handle, Node put these calls off.
    this.hasRef =
      socket.listeners("connect").findLast((fn) => fn === original.ref || fn === original.unref) !== original.unref;
    const setRef = (hasRef: boolean) => (): Socket => {
      this.hasRef = hasRef;
      return socket;
    };
    markSimulated(socket);
    Object.assign(socket, {
      _read: () => (socket.connecting ? socket.once("connect", () => this.startReading()) : this.startReading()),
      _write: (chunk: string, encoding: string, done: Done) => socket._writeGeneric(false, chunk, encoding, done),
      _writev: (chunks: Chunk[], done: Done) => socket._writeGeneric(true, chunks, "", done),
      _writeGeneric: (isMany: boolean, data: string | Chunk[], encoding: BufferEncoding, done: Done) =>
        socket.connecting || this.isDestroyed
          ? original._writeGeneric.call(socket, isMany, data, encoding, done)
          : this.write(isMany ? (data as Chunk[]) : [{ chunk: data as string, encoding }], done),
      _final: (done: Done) => (socket.connecting ? original._final.call(socket, done) : this.shutDown(done)),
      _destroy: (error: Error | null, done: Done) => this.destroy(error, done),
      resetAndDestroy: () => this.resetAndDestroy(),
      ref: setRef(true),
      unref: setRef(false),
      _getsockname: () => (this.isDestroyed ? {} : this.names.local),
      _getpeername: () => this.peerName(),
    });
    const getter = (get: () => unknown): PropertyDescriptor => ({ get, configurable: true });
    Object.defineProperties(socket, {
      pending: getter(() => socket.connecting || this.isDestroyed),
      bufferSize: getter(() => (this.isDestroyed ? undefined : socket.writableLength)),
      bytesRead: getter(() => this.counts.read),
      _bytesDispatched: getter(() => this.counts.written),
    });
    if (hiddenField(socket, "kBuffer")) this.readIntoOwnBuffer(original);
  }

  /** Whether a real one would keep its process alive. */
  get keepsAlive(): boolean {
    const isBusy = this.socket.connecting || this.blocked !== undefined || this.isDestroyed;
    return isBusy ? this.hasRef || this.isDestroyed : this.hasRef && this.isReading && !this.hasReadAll;
  }

  open(out: Outlet, names: Names): this {
    this.kernel = new KernelSocket(out, this.isUnix);
    this.names = names;
    return this;
  }

  /** Has the connection not happen at all if the socket is destroyed before the next tick, when Node would ask for it. */
  beginAtNextTick(): void {
    this.isAbrupt = true;
    process.nextTick(() => {
      this.isAbrupt = false;
    });
  }

  connected(): void {
    this.later((socket) => {
      Object.assign(socket, { connecting: false });
      socket._unrefTimer();
      socket.emit("connect");
      socket.emit("ready");
      if (!socket.isPaused()) socket.read(0);
    });
  }

  refused(given: Error): void {
    this.tell((socket) => {
      const { code, port } = given as { code?: string; port?: number };
      const { address } = this.names.remote as { address?: string };
      // The transport knows nothing of IP addresses.
      const error =
        code === "ECONNREFUSED" && address
          ? systemError("connect", code, `${address}:${port}`, { address, port })
          : given;
      Object.assign(socket, { connecting: false });
      const at = (error as { address?: string }).address;
      if (at) socket.emit("connectionAttemptFailed", at, port, port && (at.includes(":") ? 6 : 4), error);
      socket.destroy(error);
    });
  }

  receive(bytes: Buffer): void {
    this.kernel?.receive(bytes);
    this.tell(() => this.read());
  }

  end(): void {
    this.kernel?.receiveEnd();
    this.tell(() => this.read());
  }

  reset(): void {
    this.kernel?.receiveReset();
    if (this.hasJustRead && !this.isReadingOn) this.tell(() => this.readOnLater(false));
    this.tell(() => this.read());
    this.tell(() => this.writeOn());
  }

  room(): void {
    this.kernel?.receiveRoom();
    this.tell(() => this.writeOn());
  }

  /** Its host has crashed. The host's code must hear nothing, but an agent that hosts share must let go of it. */
  drop(): void {
    if (!this.isDestroyed) this.kernel?.close(true);
    Object.assign(this.socket, { writable: false }).emit("agentRemove");
  }

  private peerName(): object {
    const socket = this.socket as { connecting: boolean; _peername?: object | null };
    // Node remembers it only once it has been asked.
    if (!socket.connecting && !this.isDestroyed) socket._peername = this.names.remote;
    return socket._peername ?? {};
  }

  private startReading(): void {
    this.isReading = true;
    if (!this.isReadingOn) this.readAtNextPoll();
  }

  private readAtNextPoll(): void {
    if (this.awaitsPoll || this.hasReadAll || !this.isReading || !this.kernel?.isReadable) return;
    this.awaitsPoll = true;
    this.tell(() =>
      this.turns.atNextPoll("a socket reads what has waited", () => {
        this.awaitsPoll = false;
        if (this.isAlive) this.read();
      }),
    );
  }

  private read(): void {
    const { socket, kernel } = this;
    if (!this.isReading || this.isReadingOn || this.hasReadAll) return;
    const own = hiddenField<Uint8Array>(socket, "kBuffer");
    const size = own?.length ?? CHUNK;
    const result = kernel?.read(size);
    if (result === undefined) return;
    socket._unrefTimer();
    if (isGuardedInPool(socket)) socket.destroy();
    else if (result === "ECONNRESET") socket.destroy(systemError("read", result));
    else if (result === "EOF") this.readEnd();
    else {
      this.counts.read += result.length;
      this.hasJustRead = true;
      queueMicrotask(() => {
        this.hasJustRead = false;
      });
      if (kernel?.isReadable) this.readOnLater(result.length === size);
      if (!(own ? this.fill(own, result) : socket.push(result))) this.isReading = false;
    }
  }

  private readOnLater(wasFull: boolean): void {
    this.isReadingOn = true;
    this.turns.afterMicrotasks(() => this.readOn(wasFull));
  }

  private readOn(wasFull: boolean): void {
    this.isReadingOn = false;
    if (!this.isAlive || !this.isReading) return;
    if (wasFull) this.read();
    else if (MISSES_RESETS && this.kernel?.isHungUp) this.readEnd();
    else this.readAtNextPoll();
  }

  private readEnd(): void {
    this.hasReadAll = true;
    this.socket.push(null);
    // With nothing left to read, the end is emitted even if nobody is reading.
    this.socket.read(0);
  }

  /** The `onread` option, under which pausing stops the reads at once. */
  private readIntoOwnBuffer(original: InsideSocket): void {
    const { socket } = this;
    const around = (key: "pause" | "resume" | "read", before: () => void) => ({
      [key]: (size?: number): unknown => {
        if (!socket.connecting) before();
        return Reflect.apply(original[key], socket, [size]);
      },
    });
    Object.assign(
      socket,
      around("pause", () => {
        this.isReading = false;
      }),
      around("resume", () => this.startReading()),
      around("read", () => this.startReading()),
    );
    this.nextOwnBuffer();
  }

  private fill(buffer: Uint8Array, bytes: Buffer): boolean {
    buffer.set(bytes);
    const wantsMore = hiddenField<(count: number, buffer: Uint8Array) => unknown>(this.socket, "kBufferCb")?.call(
      this.socket,
      bytes.length,
      buffer,
    );
    this.nextOwnBuffer();
    return wantsMore !== false;
  }

  private nextOwnBuffer(): void {
    const next = hiddenField<() => unknown>(this.socket, "kBufferGen")?.();
    if (ArrayBuffer.isView(next)) Reflect.set(this.socket, symbolOf(this.socket, "kBuffer") as symbol, next);
  }

  private write(chunks: Chunk[], done: Done): void {
    if (this.process?.isDead) return;
    // A copy, since the caller may reuse its buffer.
    const copies = chunks.map(({ chunk, encoding }) => Buffer.from(chunk, encoding));
    const bytes = copies.length === 1 ? (copies[0] as Buffer) : Buffer.concat(copies);
    Object.assign(this.socket, { _pendingData: null, _pendingEncoding: "" });
    this.counts.written += bytes.length;
    this.blocked = { bytes, done };
    this.writeOn();
  }

  private writeOn(): void {
    if (this.blocked === undefined || this.kernel === undefined) return;
    const { bytes, done } = this.blocked;
    const result = this.kernel.write(bytes);
    const isPartial = typeof result === "number" && result < bytes.length;
    this.blocked = isPartial ? { bytes: bytes.subarray(result), done } : undefined;
    this.socket._unrefTimer();
    if (!isPartial) done(typeof result === "string" ? systemError("write", result) : null);
  }

  private shutDown(done: Done): void {
    this.inContext(() =>
      this.turns.afterMicrotasks(() => {
        if (this.isAlive) this.kernel?.shutDown();
        if (!this.process?.isDead) done();
      }),
    );
  }

  private resetAndDestroy(): Socket {
    const { socket } = this;
    if (this.isDestroyed) return socket;
    if (this.isUnix) throw nodeError("ERR_INVALID_HANDLE_TYPE", "This handle type cannot be sent", TypeError);
    if (socket.connecting) return socket.once("connect", () => this.resetAndDestroy());
    this.isAbrupt = true;
    return socket.destroy();
  }

  private destroy(error: Error | null, done: Done): void {
    const { socket, blocked } = this;
    this.isDestroyed = true;
    this.blocked = undefined;
    Object.assign(socket, { connecting: false });
    // On a destroyed socket, this only stops the virtual timer.
    socket.setTimeout(0);
    this.kernel?.close(this.isAbrupt);
    const tellClosed = (): void => {
      this.onClose();
      blocked?.done(NODE_MAJOR > 20 ? systemError("write", "ECANCELED") : null);
      socket.emit("close", Boolean(error));
    };
    done(error);
    this.inContext(() => this.turns.atClosing(tellClosed));
    const server = socket._server;
    if (server && server._connections-- > 0) server._emitCloseIfDrained();
  }

  private get isAlive(): boolean {
    return !this.isDestroyed && !this.process?.isDead;
  }

  private inContext(action: (socket: InsideSocket) => unknown): void {
    runInContext(this.context, action, this.socket);
  }

  private tell(event: (socket: InsideSocket) => unknown): void {
    if (this.isAlive) this.inContext(event);
  }

  /** Lets the microtasks of what came before it in this step run first. */
  private later(event: (socket: InsideSocket) => unknown): void {
    this.tell((socket) => this.turns.afterMicrotasks(() => this.isAlive && event(socket)));
  }
}

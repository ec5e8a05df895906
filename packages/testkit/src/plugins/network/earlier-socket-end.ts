// A socket as it was before `ordersSocketEventsAsNodeDoes`, kept for the replay of stored tokens. It must not change.
import { captureContext, runInContext } from "@ec/core/internal";
import { currentScope, type Process } from "../../platform/scope.js";
import { describeTraffic } from "./describe.js";
import { type Done, type InsideSocket as Inside, type InsideServer, markSimulated } from "./inside.js";
import { systemError } from "./system-errors.js";
import type { ClientEnd, End, Outlet, Ports } from "./transport.js";

export class EarlierSocketEnd implements ClientEnd {
  readonly process: Process | undefined = currentScope()?.process;
  /** Events come in the async context of whoever connected or listened, as real ones do. */
  private readonly context = captureContext();
  private readonly counts = { bytesRead: 0, bytesWritten: 0 };
  describe: End["describe"] = describeTraffic();
  hasRef = true;
  private hasEnded = false;

  constructor(
    readonly socket: Inside,
    private readonly out: Outlet,
    ports: Ports,
    onDestroy: () => void,
  ) {
    const address = (port: number | undefined): object =>
      port === undefined ? {} : { address: "127.0.0.1", family: "IPv4", port };
    const write = (bytes: Buffer, done: Done): void => {
      if (this.process?.isDead) return;
      this.counts.bytesWritten += bytes.length;
      socket._unrefTimer();
      if (bytes.length > 0) out.send("data", bytes);
      done();
    };
    const whenConnected = (action: () => void): unknown =>
      socket.connecting ? socket.once("connect", action) : action();
    markSimulated(socket);
    Object.assign(socket, {
      _read() {},
      // A copy, since the caller may reuse its buffer.
      _write: (chunk: string, encoding: BufferEncoding, done: Done) =>
        whenConnected(() => write(Buffer.from(chunk, encoding), done)),
      _writev: (chunks: { chunk: string; encoding: BufferEncoding }[], done: Done) =>
        whenConnected(() =>
          write(Buffer.concat(chunks.map(({ chunk, encoding }) => Buffer.from(chunk, encoding))), done),
        ),
      _final: (done: Done) => whenConnected(() => [out.send("end"), done()]),
      _destroy: (error: Error | null, done: Done) => {
        Object.assign(socket, { connecting: false });
        out.send("end");
        onDestroy();
        done(error);
        process.nextTick(() => socket.emit("close", error !== null));
        const server = socket._server;
        if (server && server._connections-- > 0) server._emitCloseIfDrained();
      },
      resetAndDestroy: () => {
        out.send("reset");
        return socket.destroy();
      },
      ref: () => {
        this.hasRef = true;
        return socket;
      },
      unref: () => {
        this.hasRef = false;
        return socket;
      },
      _getsockname: () => address(ports.local),
      _getpeername: () => address(ports.remote),
    });
    Object.defineProperties(socket, {
      pending: { get: () => socket.connecting, configurable: true },
      bytesRead: { get: () => this.counts.bytesRead, configurable: true },
      bytesWritten: { get: () => this.counts.bytesWritten, configurable: true },
    });
  }

  /** Whether a real one would keep its process alive. */
  get keepsAlive(): boolean {
    return this.hasRef && !this.hasEnded;
  }

  acceptedBy(server: InsideServer): this {
    if (server.pauseOnConnect) this.socket.pause();
    server._connections++;
    server.emit("connection", this.socket);
    // TLS takes a socket with no handle for one that is still connecting.
    if ("setSecureContext" in server) this.socket.emit("connect");
    return this;
  }

  room(): void {}

  connected(): void {
    this.tell((socket) => {
      Object.assign(socket, { connecting: false });
      socket._unrefTimer();
      socket.emit("connect");
      socket.emit("ready");
    });
  }

  refused(error: Error): void {
    this.tell((socket) => socket.destroy(error));
  }

  receive(bytes: Buffer): void {
    if (this.socket.destroyed) this.out.send("reset");
    this.tell((socket) => {
      this.counts.bytesRead += bytes.length;
      socket._unrefTimer();
      socket.push(bytes);
    });
  }

  end(): void {
    this.hasEnded = true;
    this.tell((socket) => {
      socket.push(null);
      // With nothing left to read, the end is emitted even if nobody is reading.
      socket.read(0);
    });
  }

  reset(): void {
    this.tell((socket) => socket.destroy(systemError("read", "ECONNRESET")));
  }

  /** Its host has crashed. The host's code must hear nothing, but an agent that hosts share must let go of it. */
  drop(): void {
    this.out.send("reset");
    Object.assign(this.socket, { writable: false }).emit("agentRemove");
  }

  private tell(event: (socket: Inside) => unknown): void {
    if (!this.socket.destroyed && !this.process?.isDead) runInContext(this.context, event, this.socket);
  }
}

import type { Socket } from "node:net";
import { builtin } from "@ec/core/internal";
import { currentScope, type Process } from "../../platform/scope.js";
import type { Destination, Place } from "./addresses.js";
import { type InsideServer, SocketEnd } from "./socket-end.js";
import type { End, Listening, Outlet, Ports, Transport } from "./transport.js";

const byRun = new WeakMap<object, Sockets>();

/** Those of the calling code, if it is in a run that has a network. */
export function currentSockets(): Sockets | undefined {
  const run = currentScope()?.simulation;
  return run && byRun.get(run);
}

/** The `node:net` sockets and servers of one run, on a transport. */
export class Sockets {
  private readonly servers = new Map<InsideServer, Process | undefined>();
  private readonly ends = new Set<SocketEnd>();

  constructor(
    run: object,
    readonly transport: Transport,
  ) {
    byRun.set(run, this);
  }

  /** Whether they would keep a real process alive. */
  get keepsAlive(): boolean {
    const hasRef = (server: InsideServer): boolean => server._handle?.hasRef() ?? false;
    return [...this.servers.keys()].some(hasRef) || [...this.ends].some((end) => end.keepsAlive);
  }

  /** Returns `undefined` if the place is taken. */
  listen(server: InsideServer, wanted: Place): Listening | undefined {
    const listening = this.transport.listen(
      wanted,
      (out, ports) => this.accept(server, out, ports),
      "setSecureContext" in server,
    );
    if (listening === undefined) return undefined;
    this.servers.set(server, currentScope()?.process);
    const close = (): void => {
      this.servers.delete(server);
      listening.close();
    };
    return { place: listening.place, close };
  }

  connect(socket: Socket, destination: Destination): void {
    this.transport.connect(destination, (out, ports) => this.adopt(socket, out, ports));
  }

  /** Resets the sockets of a process that has crashed. */
  drop(process: Process): void {
    for (const end of this.ends) if (end.process === process && this.ends.delete(end)) end.drop();
  }

  /** At the verdict. Agents and pools at module level must learn that their sockets are gone. */
  close(): void {
    for (const [server, process] of [...this.servers]) if (!process?.isDead) server.close();
    this.servers.clear();
    for (const { socket, process } of [...this.ends]) if (!process?.isDead) socket.on("error", () => {}).destroy();
  }

  private adopt(socket: Socket, out: Outlet, ports: Ports): SocketEnd {
    const end: SocketEnd = new SocketEnd(socket as never, out, ports, () => this.ends.delete(end));
    this.ends.add(end);
    return end;
  }

  private accept(server: InsideServer, out: Outlet, ports: Ports): End {
    const { Socket } = builtin("node:net") as typeof import("node:net");
    const { allowHalfOpen, pauseOnConnect } = server as { allowHalfOpen?: boolean; pauseOnConnect?: boolean };
    const socket = Object.assign(new Socket({ allowHalfOpen }), { server, _server: server });
    const end = this.adopt(socket, out, ports);
    if (pauseOnConnect) socket.pause();
    server._connections++;
    server.emit("connection", socket);
    // TLS takes a socket with no handle for one that is still connecting.
    if ("setSecureContext" in server) socket.emit("connect");
    return end;
  }
}

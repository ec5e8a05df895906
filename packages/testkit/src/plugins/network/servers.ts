// A net.Server with no handle of the system's: what Node does to listen and to accept.
import type { Socket } from "node:net";
import { builtin } from "@ec/core/internal";
import type { RunContext } from "../../contracts/context.js";
import { currentScope, type Process } from "../../platform/scope.js";
import { familyOf, nameOf } from "./endpoints.js";
import { type InsideServer, NODE_MAJOR } from "./inside.js";
import { endRequestsAfterMicrotasks } from "./request-ends.js";
import { RequestTimeouts } from "./request-timeouts.js";
import type { Names } from "./socket-end.js";
import { makeSocketFile, type SocketFile } from "./socket-files.js";
import type { Listening } from "./transport.js";
import type { Turns } from "./turns.js";

const [READABLE, WRITABLE] = [1, 2];

export function publishSocket(side: "client" | "server", socket: Socket): void {
  const { channel } = builtin("node:diagnostics_channel") as typeof import("node:diagnostics_channel");
  // Node 20 does it in net.connect, which is not replaced.
  if (side === "client" && String((builtin("node:net") as typeof import("node:net")).connect).includes(".publish("))
    return;
  channel(`net.${side}.socket`).publish({ socket });
}

/** Stands in for the handle of a server that listens. */
export class ServerHandle {
  readonly process: Process | undefined = currentScope()?.process;
  /** Only a port has it, which is how Node tells the two kinds apart. */
  readonly getsockname: ((out: object) => number) | undefined;
  private isReferenced: boolean;
  private file: SocketFile | undefined = undefined;
  private readonly timeouts: RequestTimeouts | undefined;
  private readonly watch = (socket: object): void => {
    this.timeouts?.watch(socket);
    endRequestsAfterMicrotasks(socket, this.turns);
  };

  /** @param address - The IP address that it is bound to. */
  constructor(
    run: RunContext,
    private readonly turns: Turns,
    readonly server: InsideServer,
    readonly address: string,
    readonly listening: Listening,
    private readonly onClose: () => void,
  ) {
    const { place } = listening;
    this.isReferenced = !server._unref;
    this.getsockname = typeof place === "number" ? (out) => Object.assign(out, nameOf(address, place)) && 0 : undefined;
    if (!run.control.rules.ordersSocketEventsAsNodeDoes || this.process?.isDead) return;
    if ("headersTimeout" in server) this.timeouts = new RequestTimeouts(run, server as never);
    if (this.timeouts && "setSecureContext" in server) server.on("secureConnection", this.watch);
    if (typeof place !== "string") return;
    try {
      this.file = makeSocketFile(place);
    } catch (error) {
      run.control.warn(
        `A server of the run listens on a Unix socket where a real one could not, because ${(error as Error).message}. ` +
          "Give it a free path in a folder that exists.",
      );
    }
  }

  ref(): void {
    this.isReferenced = true;
  }

  unref(): void {
    this.isReferenced = false;
  }

  hasRef(): boolean {
    return this.isReferenced;
  }

  fchmod(mode: number): number {
    this.file?.widen((mode & READABLE) !== 0, (mode & WRITABLE) !== 0);
    return 0;
  }

  close(): void {
    this.onClose();
    this.listening.close();
    this.server.off("secureConnection", this.watch);
    this.timeouts?.update();
    this.removeFile();
  }

  removeFile(): void {
    this.file?.remove();
    this.file = undefined;
  }

  /** Whether the server takes a connection with these addresses. */
  admits({ local, remote }: Names): boolean {
    const { server } = this;
    const [here, there] = [local, remote] as { address?: string; port?: number; family?: string }[];
    // Node 20 takes 0 for no limit.
    const most = (NODE_MAJOR > 20 ? server.maxConnections : server.maxConnections || undefined) ?? Infinity;
    if (server._connections < most)
      return !(there?.address && server.blockList?.check(there.address, `ipv${familyOf(there.address)}`));
    const data = Object.assign(Object.create(null), {
      localAddress: here?.address,
      localPort: here?.port,
      localFamily: here?.family,
      remoteAddress: there?.address,
      remotePort: there?.port,
      remoteFamily: there?.family,
    });
    server.emit("drop", ...(here?.address ? [data] : []));
    return false;
  }

  newSocket(): Socket {
    const { Socket } = builtin("node:net") as typeof import("node:net");
    const { server } = this;
    const { allowHalfOpen, highWaterMark } = server;
    const options = { allowHalfOpen, readableHighWaterMark: highWaterMark, writableHighWaterMark: highWaterMark };
    return Object.assign(new Socket(options as object), { server, _server: server });
  }

  announce(socket: Socket): void {
    const { server } = this;
    if (server.pauseOnConnect) Object.assign(socket, { readableFlowing: false });
    else socket.read(0);
    server._connections++;
    server.emit("connection", socket);
    publishSocket("server", socket);
    this.watch(socket);
  }
}

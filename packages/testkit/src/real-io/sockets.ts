import type { ClientRequest, IncomingMessage } from "node:http";
import type { Server, Socket } from "node:net";
import { bindContext, builtin } from "@ec/core/internal";
import type { Patcher } from "../platform/patcher.js";
import { Client, destroy, type Inside, LINGER, type Neighbours } from "./client.js";
import { MOMENT } from "./wait-policy.js";
import type { RealResource, RealWork } from "./work.js";
import { currentTracker, type WorkTracker } from "./work-tracker.js";

/** Who used each socket last. */
const users = /* @__PURE__ */ new WeakMap<Socket, { readonly sockets: Sockets; readonly client: Client }>();
const ofUndici = /* @__PURE__ */ new WeakSet<Socket>();

/** The sockets and servers of one tracker. */
class Sockets implements RealResource, Neighbours {
  readonly isGone = false;
  private readonly servers = new Set<Server>();
  /** With the time at which each was first seen destroyed. */
  private readonly accepted = new Map<Inside, number | undefined>();
  /** Accepted sockets by their two ports, until a client of the run is found to be the other end. */
  private readonly unclaimed = new Map<string, Inside>();

  private readonly requests = new Set<ClientRequest & { readonly res?: IncomingMessage | null }>();

  constructor(private readonly tracker: WorkTracker) {}

  noteRequest(request: ClientRequest): void {
    this.requests.add(request);
  }

  /** A mock that lets a request through, as nock does, keeps a socket of its own that never looks idle. */
  mayHaveRequestOn(socket: Socket): boolean {
    for (const request of this.requests) if (request.destroyed || request.res?.complete) this.requests.delete(request);
    return this.requests.size > 0 || ofUndici.has(socket);
  }

  open(socket: Inside, isRuns: boolean): Client {
    const client = new Client(socket, this, isRuns);
    users.set(socket, { sockets: this, client });
    this.tracker.resources.add(client);
    return client;
  }

  listen(server: Server): void {
    if (this.servers.has(server)) return;
    this.servers.add(server);
    server.prependListener("connection", this.accept);
    // Node 20 and 22 emit `upgrade` with no async context, which would give its listeners real timers.
    const emit = (args: [string]): boolean => Object.getPrototypeOf(server).emit.apply(server, args);
    const emitInRun = bindContext(emit);
    if (!Object.hasOwn(server, "emit"))
      server.emit = (...args: [string]) => (currentTracker() ? emit(args) : emitInRun(args));
  }

  /** Whether a server of the run listens on `port`, or with `anywhere` at all. */
  serves(port: number | undefined, anywhere = false): boolean {
    const portOf = (server: Server): unknown => Object(server.address()).port;
    return [...this.servers].some(
      (server) => server.listening && (anywhere || (port !== undefined && portOf(server) === port)),
    );
  }

  claim(localPort: number | undefined, remotePort: number | undefined): Inside | undefined {
    const peer = this.unclaimed.get(`${localPort} ${remotePort}`);
    this.unclaimed.delete(`${localPort} ${remotePort}`);
    return peer;
  }

  get hasVisitor(): boolean {
    return [...this.unclaimed.values()].some((socket) => !socket.destroyed);
  }

  poll(now: number): RealWork | undefined {
    for (const [socket, destroyedAt] of this.accepted) {
      if (!socket.destroyed) continue;
      const since = destroyedAt ?? now;
      this.accepted.set(socket, since);
      // Its `close` event comes at the end of this turn of the event loop, unless our listener has been removed.
      if (now - since < LINGER) return { label: "a closing socket", policy: MOMENT, since, isBrief: true };
      this.accepted.delete(socket);
    }
    return undefined;
  }

  close(): void {
    for (const server of this.servers) {
      server.off("connection", this.accept);
      if (server.listening) server.close();
    }
    for (const socket of this.accepted.keys()) destroy(socket);
  }

  private readonly accept = (socket: Inside): void => {
    // Frameworks emit this event with streams of their own, too.
    if (!socket._handle) return;
    this.accepted.set(socket, undefined);
    socket.once("close", () => this.accepted.delete(socket));
    if (socket.remotePort !== undefined) this.unclaimed.set(`${socket.remotePort} ${socket.localPort}`, socket);
    this.tracker.wake();
  };
}

const socketsByTracker = /* @__PURE__ */ new WeakMap<WorkTracker, Sockets>();

function currentSockets(): Sockets | undefined {
  const tracker = currentTracker();
  if (tracker === undefined || tracker.isOffline) return undefined;
  const sockets = socketsByTracker.get(tracker) ?? new Sockets(tracker);
  socketsByTracker.set(tracker, sockets);
  tracker.resources.add(sockets);
  return sockets;
}

export function patchSockets(patcher: Patcher): void {
  const net = builtin("node:net") as typeof import("node:net");
  const noteWrite = (socket: Inside, chunk: unknown): void => {
    // Not stdout, a child's stdin or a server's side of a connection.
    if (
      socket._isStdio ||
      socket.server ||
      !socket.readable ||
      !(socket.connecting || socket.remotePort || connected.has(socket))
    )
      return;
    const [sockets, user] = [currentSockets(), users.get(socket)];
    const isSameUser = user !== undefined && user.sockets === sockets;
    if (!isSameUser) {
      user?.client.disown();
      users.delete(socket);
    }
    (isSameUser ? user.client : sockets?.open(socket, false))?.wrote(chunk);
  };
  const connected = new WeakSet<Socket>();
  patcher.follow(net.Socket.prototype, "connect", (socket: Inside) => {
    connected.add(socket);
    // A mock may have a `connect` of its own that leads nowhere.
    if (socket.connecting) currentSockets()?.open(socket, true);
  });
  patcher.follow(net.Socket.prototype, "_write", (socket: Inside, [chunk]) => noteWrite(socket, chunk));
  patcher.follow(net.Socket.prototype, "_writev", (socket: Inside, [chunks]) =>
    noteWrite(socket, (chunks as { chunk: unknown }[])[0]?.chunk),
  );
  patcher.subscribe("http.client.request.start", ({ request }: { request: ClientRequest }) =>
    currentSockets()?.noteRequest(request),
  );
  patcher.subscribe("undici:client:sendHeaders", ({ socket }: { socket: Socket }) => ofUndici.add(socket));
  patcher.follow(net.Server.prototype, "listen", (server: Server) => currentSockets()?.listen(server));
}

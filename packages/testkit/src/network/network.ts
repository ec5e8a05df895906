import type { Socket } from "node:net";
import { IllegalStateError } from "@ec/core";
import { builtin, captureContext, runInContext } from "@ec/core/internal";
import type { Run } from "../host/run.js";
import type { Gate, Session } from "../stage/service.js";
import { currentScope, enterScope, type Process } from "../virtual/scope.js";
import { type Destination, isLoopback, type Place } from "./addresses.js";
import { type End, Link, type Medium } from "./link.js";
import { serviceEnd } from "./service-end.js";
import { type InsideServer, SocketEnd, systemError } from "./socket-end.js";

const FIRST_SERVER_PORT = 20_001;
const FIRST_CLIENT_PORT = 40_001;

interface Listener {
  readonly server: InsideServer;
  readonly process: Process | undefined;
  readonly context: object | undefined;
}

/** Hosts and gates. With no `other`, the host is cut off from everybody. */
export interface Partition {
  readonly host: object;
  readonly other: object | undefined;
}

/** The loopback of one run, which the body and all hosts share. */
export class Network implements Medium {
  readonly context: object | undefined;
  /** Called before data arrives, with the processes at the two ends. */
  onData: ((ends: (Process | undefined)[]) => void) | undefined = undefined;
  private readonly listeners = new Map<Place, Listener>();
  /** The host that listened last at each place, which a connection is for even while it is down. */
  private readonly lastHosts = new Map<Place, Process["host"] | undefined>();
  private readonly links = new Set<Link>();
  private readonly ends = new Set<SocketEnd>();
  private readonly partitions = new Set<Partition>();
  private nextServerPort = FIRST_SERVER_PORT;
  private clientCount = 0;
  private resetsLeft: number;

  constructor(
    readonly run: Run,
    private readonly sessions: ReadonlyMap<Gate, Session>,
  ) {
    this.context = enterScope(run, captureContext);
    this.resetsLeft = run.conditions.resets;
  }

  freePort(): number {
    while (this.lastHosts.has(this.nextServerPort) || this.gateAt({ host: undefined, place: this.nextServerPort }))
      this.nextServerPort++;
    return this.nextServerPort++;
  }

  /** Fails the run. Returns the error, for the caller to fail with too. */
  refuse(what: string): Error {
    const error = new IllegalStateError(
      `${what}, but nothing reaches a real network under the network option. Serve it inside the run, pass it in ` +
        "services, or wrap the call in sim.real().",
    );
    this.run.fail(error);
    return error;
  }

  /** Returns the place, or `undefined` if it is taken. */
  listen(server: InsideServer, wanted: Place): Place | undefined {
    const process = currentScope()?.process;
    const place = wanted || (process?.formerPort() ?? this.freePort());
    if (this.listeners.has(place) || this.gateAt({ host: undefined, place })) return undefined;
    if (process?.isDead) return place;
    this.listeners.set(place, { server, process, context: captureContext() });
    this.lastHosts.set(place, process?.host);
    process?.listened(place, wanted === 0);
    return place;
  }

  stopListening(server: InsideServer, place: Place): void {
    if (this.listeners.get(place)?.server === server) this.listeners.delete(place);
  }

  knows(host: string): boolean {
    return isLoopback(host) || [...this.sessions.keys()].some((gate) => gate.host === host);
  }

  connect(socket: Socket, destination: Destination): void {
    const { host, place } = destination;
    const gate = this.gateAt(destination);
    const target = gate ?? this.lastHosts.get(place);
    // A path may be a temporary one, and a label must be the same in every run.
    const link = new Link(
      this,
      target?.name ?? (typeof place === "number" ? `port ${place}` : "socket"),
      target,
      gate !== undefined,
    );
    const port = typeof place === "number" ? place : undefined;
    const local = port && FIRST_CLIENT_PORT + (this.clientCount++ % 25_000);
    const client = this.adopt(socket, link.up, local, port);
    link.client = client;
    if (gate === undefined && !isLoopback(host)) {
      const error = this.refuse(`the run tried to connect to ${host}:${place}`);
      process.nextTick(() => client.refused(error));
      return;
    }
    if (client.process?.isDead) return;
    link.wouldConnect = () => gate !== undefined || this.listeners.has(place);
    link.onConnect = () => {
      link.server = gate
        ? serviceEnd(this.sessions.get(gate) as Session, link, client)
        : this.accept(link, place, local);
      if (link.server !== undefined) {
        client.connected();
        return;
      }
      link.up.clear();
      link.isReset = true;
      const where = port === undefined ? { address: place } : { address: "127.0.0.1", port };
      client.refused(
        systemError("connect", port === undefined ? "ENOENT" : "ECONNREFUSED", Object.values(where).join(":"), where),
      );
    };
    this.links.add(link);
    link.up.send("connect");
  }

  /** Resets the sockets of a process that has crashed, and frees its ports. */
  drop(process: Process): void {
    for (const [place, listener] of this.listeners) if (listener.process === process) this.listeners.delete(place);
    for (const end of this.ends) if (end.process === process && this.ends.delete(end)) end.drop();
  }

  /** What a partition holds back does not count. */
  hasTraffic(process: Process): boolean {
    const isOf = ({ client, server }: Link): boolean => client?.process === process || server?.process === process;
    return [...this.links].some((link) => (link.up.isBusy || link.down.isBusy) && isOf(link) && !this.isCut(link));
  }

  /** Returns the way to heal it. */
  partition(partition: Partition): () => void {
    const update = (): void => {
      for (const { up, down } of this.links) for (const pipe of [up, down]) pipe.update();
    };
    this.partitions.add(partition);
    update();
    return () => this.partitions.delete(partition) && update();
  }

  isCut({ client, target }: Link): boolean {
    const source = client?.process?.host;
    if (this.partitions.size === 0 || source === target) return false;
    return [...this.partitions].some(({ host, other }) =>
      host === source ? (other ?? target) === target : host === target && (other ?? source) === source,
    );
  }

  beforeData(link: Link): boolean {
    const [client, server] = [link.client?.process, link.server?.process];
    this.onData?.([client, server]);
    const isBodys = client === undefined || (server === undefined && !link.isToService);
    if (this.resetsLeft === 0 || link.isReset || (isBodys && this.run.conditions.sparesBody)) return false;
    // A program that fails to start is started again, which is no news.
    if (client?.hasStarted === false || server?.hasStarted === false) return false;
    if (this.run.choose("fault", "reset", 2) === 0) return false;
    this.resetsLeft--;
    this.run.note(`FAULT: the connection to ${link.name} is reset, and the step above is lost`, true);
    return true;
  }

  forget(link: Link): void {
    this.links.delete(link);
  }

  /** At the verdict. Agents and pools at module level must learn that their sockets are gone. */
  close(): void {
    for (const { up, down } of this.links) for (const pipe of [up, down]) pipe.clear();
    for (const { server } of [...this.listeners.values()]) server.close();
    for (const { socket, process } of [...this.ends]) if (!process?.isDead) socket.on("error", () => {}).destroy();
  }

  private gateAt({ host, place }: Destination): Gate | undefined {
    const isAt = (gate: Gate): boolean => gate.host === host || (isLoopback(gate.host) && isLoopback(host));
    return [...this.sessions.keys()].find((gate) => gate.port === place && isAt(gate));
  }

  private adopt(socket: Socket, out: Link["up"], local: number | undefined, remote: number | undefined): SocketEnd {
    const end: SocketEnd = new SocketEnd(socket as never, out, { local, remote }, () => this.ends.delete(end));
    this.ends.add(end);
    return end;
  }

  private accept(link: Link, place: Place, from: number | undefined): End | undefined {
    const listener = this.listeners.get(place);
    if (listener === undefined) return undefined;
    const { server } = listener;
    const { Socket } = builtin("node:net") as typeof import("node:net");
    const open = (): End => {
      const { allowHalfOpen, pauseOnConnect } = server as { allowHalfOpen?: boolean; pauseOnConnect?: boolean };
      const socket = Object.assign(new Socket({ allowHalfOpen }), { server, _server: server });
      const end = this.adopt(socket, link.down, from && (place as number), from);
      if (pauseOnConnect) socket.pause();
      server._connections++;
      server.emit("connection", socket);
      // TLS takes a socket with no handle for one that is still connecting.
      if ("setSecureContext" in server) socket.emit("connect");
      return end;
    };
    return runInContext(listener.context, open, undefined);
  }
}

const networks = new WeakMap<object, Network>();

export function setNetwork(run: Run, network: Network): void {
  networks.set(run, network);
}

/** By default that of the calling code, if it is in a run that has one. */
export function networkOf(run: object | undefined = currentScope()?.simulation): Network | undefined {
  return run && networks.get(run);
}

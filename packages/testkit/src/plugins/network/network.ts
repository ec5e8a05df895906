import { IllegalStateError } from "@ec/core";
import { captureContext, runInContext } from "@ec/core/internal";
import type { RunContext } from "../../contracts/context.js";
import { PROXY, type ServiceProxy, type Session } from "../../contracts/service.js";
import { currentScope, enterScope, type Process } from "../../platform/scope.js";
import { type Destination, isAt, isLoopback, type Place } from "./addresses.js";
import { Link, type Medium } from "./link.js";
import { serviceEnd } from "./service-end.js";
import { systemError } from "./socket-end.js";
import { Sockets } from "./sockets.js";
import type { ClientEnd, End, Listening, Opener, Transport } from "./transport.js";

const FIRST_SERVER_PORT = 20_001;
const FIRST_CLIENT_PORT = 40_001;

interface Listener {
  readonly accept: Opener<End>;
  readonly process: Process | undefined;
  readonly context: object | undefined;
}

/** Hosts and proxies. With no `other`, the host is cut off from everybody. */
export interface Partition {
  readonly host: object;
  readonly other: object | undefined;
}

/** The loopback of one run, which the body and all hosts share. */
export class Network implements Medium, Transport {
  readonly sockets: Sockets;
  readonly context: object | undefined;
  /** Called before data arrives, with the processes at the two ends. */
  onData: ((ends: (Process | undefined)[]) => void) | undefined = undefined;
  private readonly listeners = new Map<Place, Listener>();
  /** The host that listened last at each place, which a connection is for even while it is down. */
  private readonly lastHosts = new Map<Place, Process["host"] | undefined>();
  private readonly links = new Set<Link>();
  private readonly partitions = new Set<Partition>();
  private nextServerPort = FIRST_SERVER_PORT;
  private clientCount = 0;
  private resetsLeft: number;

  constructor(
    readonly run: RunContext,
    private readonly sessions: ReadonlyMap<ServiceProxy, Session>,
  ) {
    this.context = enterScope(run, captureContext);
    this.sockets = new Sockets(run, this);
    this.resetsLeft = run.conditions.resets;
  }

  /** The proxy of `service`, if the run has it. */
  proxyOf(service: unknown): ServiceProxy | undefined {
    const proxy = Object(service)[PROXY];
    return this.sessions.has(proxy) ? proxy : undefined;
  }

  freePort(): number {
    while (this.lastHosts.has(this.nextServerPort) || this.proxyAt({ host: undefined, place: this.nextServerPort }))
      this.nextServerPort++;
    return this.nextServerPort++;
  }

  refuse(what: string): Error {
    const error = new IllegalStateError(
      `${what}, but nothing reaches a real network under the network option. Serve it inside the run, pass it in ` +
        "services, or wrap the call in sim.real().",
    );
    this.run.fail(error);
    return error;
  }

  listen(wanted: Place, accept: Opener<End>): Listening | undefined {
    const process = currentScope()?.process;
    const place = wanted || (process?.formerPort() ?? this.freePort());
    if (this.listeners.has(place) || this.proxyAt({ host: undefined, place })) return undefined;
    const listener = { accept, process, context: captureContext() };
    const close = (): void => void (this.listeners.get(place) === listener && this.listeners.delete(place));
    if (process?.isDead) return { place, close };
    this.listeners.set(place, listener);
    this.lastHosts.set(place, process?.host);
    process?.listened(place, wanted === 0);
    return { place, close };
  }

  knows(host: string): boolean {
    return (
      isLoopback(host) ||
      [...this.sessions.keys()].some((proxy) => [proxy, ...proxy.aliases].some((at) => at.host === host))
    );
  }

  leavesOutTls(_destination: Destination): boolean {
    return false;
  }

  connect(destination: Destination, open: Opener<ClientEnd>): void {
    const { host, place } = destination;
    const proxy = this.proxyAt(destination);
    const target = proxy ?? this.lastHosts.get(place);
    // A path may be a temporary one, and a label must be the same in every run.
    const link = new Link(
      this,
      target?.name ?? (typeof place === "number" ? `port ${place}` : "socket"),
      target,
      proxy !== undefined,
    );
    const port = typeof place === "number" ? place : undefined;
    const local = port && FIRST_CLIENT_PORT + (this.clientCount++ % 25_000);
    const client = open(link.up, { local, remote: port });
    link.client = client;
    if (proxy === undefined && !isLoopback(host)) {
      const error = this.refuse(`the run tried to connect to ${host}:${place}`);
      process.nextTick(() => client.refused(error));
      return;
    }
    if (client.process?.isDead) return;
    link.wouldConnect = () => proxy !== undefined || this.listeners.has(place);
    link.onConnect = () => {
      link.server = proxy
        ? serviceEnd(this.sessions.get(proxy) as Session, link, client, !isAt(proxy, destination))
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
    this.sockets.drop(process);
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

  /** At the verdict. */
  close(): void {
    for (const { up, down } of this.links) for (const pipe of [up, down]) pipe.clear();
    this.sockets.close();
  }

  private proxyAt(destination: Destination): ServiceProxy | undefined {
    return [...this.sessions.keys()].find((proxy) => [proxy, ...proxy.aliases].some((at) => isAt(at, destination)));
  }

  private accept(link: Link, place: Place, from: number | undefined): End | undefined {
    const listener = this.listeners.get(place);
    const ports = { local: from && (place as number), remote: from };
    return listener && runInContext(listener.context, () => listener.accept(link.down, ports), undefined);
  }
}

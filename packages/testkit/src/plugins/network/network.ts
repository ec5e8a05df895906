import { IllegalStateError } from "@ec/core";
import { captureContext, runInContext } from "@ec/core/internal";
import type { RunContext } from "../../contracts/context.js";
import { PROXY, type ServiceProxy, type Session } from "../../contracts/service.js";
import { currentScope, enterScope, type Process } from "../../platform/scope.js";
import type { Destination, Place } from "./addresses.js";
import { adviceFor, refusalHint } from "./advice.js";
import { Directory, type Listener } from "./directory.js";
import { Link, type Medium } from "./link.js";
import { serviceEnd } from "./service-end.js";
import { Sockets } from "./sockets.js";
import { systemError } from "./system-errors.js";
import type { ClientEnd, End, Listening, Opener, Transport } from "./transport.js";

const FIRST_CLIENT_PORT = 40_001;

/** Hosts and proxies. With no `other`, the host is cut off from everybody. */
export interface Partition {
  readonly host: object;
  readonly other: object | undefined;
}

/** The network of one run: its connections, and what goes wrong with them. */
export class Network implements Medium, Transport {
  readonly sockets: Sockets;
  readonly context: object | undefined;
  /** Called before data arrives, with the processes at the two ends. */
  onData: ((ends: (Process | undefined)[]) => void) | undefined = undefined;
  readonly directory: Directory;
  /** By port, the first connection that was refused there. */
  private readonly refusals = new Map<Place, Destination>();
  private readonly links = new Set<Link>();
  private readonly partitions = new Set<Partition>();
  private clientCount = 0;
  private resetsLeft: number;

  constructor(
    readonly run: RunContext,
    private readonly sessions: ReadonlyMap<ServiceProxy, Session>,
  ) {
    this.context = enterScope(run, captureContext);
    this.directory = new Directory([...sessions.keys()]);
    this.sockets = new Sockets(run, this);
    this.resetsLeft = run.conditions.resets;
  }

  /** The proxy of `service`, if the run has it. */
  proxyOf(service: unknown): ServiceProxy | undefined {
    const proxy = Object(service)[PROXY];
    return this.sessions.has(proxy) ? proxy : undefined;
  }

  refuse(what: string, destination: Partial<Destination> = {}): Error {
    const error = new IllegalStateError(
      `${what}, but that is outside the run, and nothing reaches a real network under the network option. ${adviceFor(destination)}`,
    );
    this.run.fail(error);
    return error;
  }

  listen(wanted: Place, accept: Opener<End>, isSecure: boolean): Listening | undefined {
    const { directory } = this;
    const process = currentScope()?.process;
    const place = wanted || (process?.formerPort() ?? directory.freePort());
    if (!directory.isFree(place, process)) return undefined;
    const listener = { place, accept, isSecure, process, context: captureContext() };
    if (!process?.isDead) {
      directory.add(listener);
      process?.listened(place, wanted === 0);
    }
    return { place, close: () => directory.remove(listener) };
  }

  lookUp(host: string): string | undefined {
    return this.directory.addressOf(host);
  }

  leavesOutTls(destination: Destination): boolean {
    return this.directory.isPlainStandIn(destination);
  }

  /** @param from - The client's port, if it has picked one. */
  connect(destination: Destination, open: Opener<ClientEnd>, from?: number): void {
    const { host, place } = destination;
    const route = this.directory.route(destination, currentScope()?.process);
    const proxy = route?.proxy;
    const target = proxy ?? route?.host;
    // A path may be a temporary one, and a label must be the same in every run.
    const link = new Link(
      this,
      target?.name ?? (typeof place === "number" ? `port ${place}` : "socket"),
      target,
      proxy !== undefined,
    );
    const port = typeof place === "number" ? place : undefined;
    const local = port && (from ?? FIRST_CLIENT_PORT + (this.clientCount++ % 25_000));
    const client = open(link.up, { local, remote: port });
    link.client = client;
    if (route === undefined) {
      const error = this.refuse(`the run tried to connect to ${host}:${place}`, destination);
      process.nextTick(() => client.refused(error));
      return;
    }
    if (client.process?.isDead) return;
    link.wouldConnect = () => proxy !== undefined || route.listeners().length > 0;
    link.onConnect = () => {
      link.server = proxy
        ? serviceEnd(this.sessions.get(proxy) as Session, link, client, route.isAtAlias === true)
        : this.accept(link, route.listeners(), local);
      if (link.server !== undefined) {
        client.connected();
        return;
      }
      if (port !== undefined && !this.refusals.has(port)) this.refusals.set(port, destination);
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
    this.directory.removeAllOf(process);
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

  /** What may explain a failure. A host that was only down at the time is no news. */
  hints(): string[] {
    return [...this.refusals.values()]
      .filter(({ place }) => !this.directory.wasEverUsed(place))
      .slice(0, 3)
      .map(refusalHint);
  }

  /** At the verdict. */
  close(): void {
    for (const { up, down } of this.links) for (const pipe of [up, down]) pipe.clear();
    this.sockets.close();
  }

  private accept(link: Link, listeners: Listener[], from: number | undefined): End | undefined {
    const [listener] = listeners;
    if (listener === undefined) return undefined;
    if (listeners.length > 1) {
      const names = listeners.map(({ process }) => process?.host.name ?? "the body").join(" and ");
      const text = `the run connected to localhost:${listener.place}, where ${names} each listen.`;
      this.run.fail(new IllegalStateError(`${text} Use the url or the name of the one that is meant.`));
      return undefined;
    }
    const ports = { local: from && (listener.place as number), remote: from };
    return runInContext(listener.context, () => listener.accept(link.down, ports), undefined);
  }
}

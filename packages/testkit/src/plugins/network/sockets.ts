import type { LookupAddress } from "node:dns";
import type { LookupFunction, Socket } from "node:net";
import type { RunContext } from "../../contracts/context.js";
import { currentScope, type Process } from "../../platform/scope.js";
import { type Destination, isLoopback, type Place } from "./addresses.js";
import { EarlierSocketEnd } from "./earlier-socket-end.js";
import { clientNames, dialledAddress, familyOf, hears, serverNames } from "./endpoints.js";
import type { InsideServer, InsideSocket } from "./inside.js";
import { publishSocket, ServerHandle } from "./servers.js";
import { SocketEnd } from "./socket-end.js";
import { nodeError, systemError } from "./system-errors.js";
import type { End, Outlet, Ports, Transport } from "./transport.js";
import { Turns } from "./turns.js";

const byRun = new WeakMap<object, Sockets>();

/** Those of the calling code, if it is in a run that has a network. */
export function currentSockets(): Sockets | undefined {
  const run = currentScope()?.simulation;
  return run && byRun.get(run);
}

export interface DialOptions {
  readonly lookup?: LookupFunction | undefined;
  readonly family?: number | undefined;
  readonly localAddress?: string | undefined;
  readonly localPort?: number | undefined;
}

/** The `node:net` sockets and servers of one run, on a transport. */
export class Sockets {
  private readonly servers = new Set<ServerHandle>();
  private readonly ends = new Set<SocketEnd | EarlierSocketEnd>();
  /** By the client's port, the address that a connection on its way was made to. */
  private readonly dialled = new Map<number | undefined, string>();
  private readonly turns: Turns;

  constructor(
    readonly run: RunContext,
    readonly transport: Transport,
  ) {
    byRun.set(run, this);
    this.turns = new Turns(run);
  }

  /** Whether they would keep a real process alive. */
  get keepsAlive(): boolean {
    return [...this.servers].some((handle) => handle.hasRef()) || [...this.ends].some((end) => end.keepsAlive);
  }

  /** False in the replay of an earlier release's token. */
  get isFaithful(): boolean {
    return this.run.control.rules.ordersSocketEventsAsNodeDoes;
  }

  /** Returns `undefined` if the place is taken. */
  listen(server: InsideServer, wanted: Place, address: string): ServerHandle | undefined {
    const listening = this.transport.listen(
      wanted,
      (out, ports) => this.accept(handle, out, ports),
      "setSecureContext" in server,
    );
    if (listening === undefined) {
      const other = this.serverAt(wanted)?.address;
      if (typeof wanted === "number" && other && !hears(other, address) && !hears(address, other))
        this.warn(
          `Servers on ${other} and ${address} asked for one port. A run has each port once, and refused the second.`,
        );
      return undefined;
    }
    const bound = this.isFaithful ? address : "127.0.0.1";
    const handle: ServerHandle = new ServerHandle(this.run, this.turns, server, bound, listening, () =>
      this.servers.delete(handle),
    );
    this.servers.add(handle);
    return handle;
  }

  connect(socket: Socket, destination: Destination, options: DialOptions): void {
    if (!this.isFaithful) {
      this.transport.connect(destination, (out, ports) => this.adoptEarlier(socket, out, ports));
      return;
    }
    const { host = "localhost", place } = destination;
    const end = this.adopt(socket, typeof place === "string");
    publishSocket("client", socket);
    if (options.localPort || (options.localAddress && options.localAddress !== "127.0.0.1"))
      this.warn("A socket asked for a localAddress or a localPort, and the run gave it others.");
    // A name from outside the run is refused, and not looked up.
    if (typeof place === "string" || familyOf(host) || !options.lookup || !this.transport.lookUp(host)) {
      this.dial(end, destination, false);
      return;
    }
    options.lookup(host, { family: options.family, hints: 0, all: true }, (error, found) => {
      if (!socket.connecting) return;
      const address = Array.isArray(found) ? (found[0] as LookupAddress | undefined)?.address : found;
      socket.emit("lookup", error, address, address && familyOf(address), host);
      const failure =
        error ??
        (familyOf(address)
          ? undefined
          : nodeError("ERR_INVALID_IP_ADDRESS", `Invalid IP address: ${address}`, TypeError));
      if (failure) process.nextTick(() => socket.destroy(failure));
      else if (socket.connecting) this.dial(end, { host: address, place }, true);
    });
  }

  warn(text: string): void {
    this.run.control.warn(text);
  }

  /** Resets the sockets of a process that has crashed. */
  drop(process: Process): void {
    for (const end of this.ends) if (end.process === process && this.ends.delete(end)) end.drop();
    for (const handle of this.servers)
      if (handle.process === process && this.servers.delete(handle)) handle.removeFile();
  }

  /** At the verdict. Agents and pools at module level must learn that their sockets are gone. */
  close(): void {
    for (const { server, process } of [...this.servers]) if (!process?.isDead) server.close();
    this.servers.clear();
    this.turns.finish();
    for (const { socket, process } of [...this.ends]) if (!process?.isDead) socket.on("error", () => {}).destroy();
  }

  private serverAt(place: Place): ServerHandle | undefined {
    return [...this.servers].find(({ listening }) => listening.place === place);
  }

  private dial(end: SocketEnd, destination: Destination, isLookedUp: boolean): void {
    const { socket } = end;
    const { host, place } = destination;
    const isPort = typeof place === "number";
    const bound = this.serverAt(place)?.address;
    // A name stands for both kinds of address.
    const address = isPort && !familyOf(host) && bound === "::1" ? bound : dialledAddress(host);
    process.nextTick(() => {
      if (socket.connecting && isPort && !familyOf(host) && !isLookedUp)
        socket.emit("lookup", null, address, familyOf(address), host ?? "localhost");
      if (socket.connecting && isPort) socket.emit("connectionAttempt", address, place, familyOf(address));
    });
    if (
      isPort &&
      bound &&
      isLoopback(host) &&
      !hears(bound, address) &&
      ![address, bound].some((each) => this.isOfName(each))
    ) {
      const error = systemError("connect", "ECONNREFUSED", `${address}:${place}`, { address, port: place });
      this.turns.atNextPoll(`→ ${address}: is refused by a server on ${bound}`, () => end.refused(error));
      return;
    }
    if (isPort) end.beginAtNextTick();
    this.transport.connect(destination, (out, ports) => {
      if (familyOf(host)) this.dialled.set(ports.local, address);
      return end.open(out, clientNames(address, ports));
    });
  }

  /** Whether it is the address that the run gives to a host's name, which stands for all of that host's addresses. */
  private isOfName(address: string): boolean {
    return address !== "127.0.0.1" && this.transport.lookUp(address) === address;
  }

  private adopt(socket: Socket, isUnix: boolean): SocketEnd {
    const end: SocketEnd = new SocketEnd(socket as InsideSocket, isUnix, this.turns, () => this.ends.delete(end));
    this.ends.add(end);
    return end;
  }

  private adoptEarlier(socket: Socket, out: Outlet, ports: Ports): EarlierSocketEnd {
    const end: EarlierSocketEnd = new EarlierSocketEnd(socket as InsideSocket, out, ports, () => this.ends.delete(end));
    this.ends.add(end);
    return end;
  }

  private accept(handle: ServerHandle, out: Outlet, ports: Ports): End {
    const socket = handle.newSocket();
    if (!this.isFaithful) return this.adoptEarlier(socket, out, ports).acceptedBy(handle.server);
    const names = serverNames(handle.address, this.dialled.get(ports.remote), ports);
    this.dialled.delete(ports.remote);
    if (!handle.admits(names)) return closedEnd(out);
    const end = this.adopt(socket, ports.local === undefined).open(out, names);
    handle.announce(socket);
    return end;
  }
}

function closedEnd(out: Outlet): End {
  out.send("close");
  return { receive: () => out.send("reset"), end() {}, reset() {}, room() {} };
}

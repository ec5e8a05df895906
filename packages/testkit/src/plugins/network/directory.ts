// Who is where on a run's network: the names of hosts and services, and what listens on each port.
import type { ServiceProxy } from "../../contracts/service.js";
import type { Process } from "../../platform/scope.js";
import { type Destination, isAt, isLoopback, type Place } from "./addresses.js";
import type { End, Opener } from "./transport.js";

const FIRST_SERVER_PORT = 20_001;
/** A name's connections to these reach its first port, if it does not listen on them. */
const WEB_PORTS: readonly Place[] = [80, 443];

type Host = Process["host"];

export interface Listener {
  readonly place: Place;
  readonly accept: Opener<End>;
  readonly isSecure: boolean;
  /** `undefined` for the body. */
  readonly process: Process | undefined;
  readonly context: object | undefined;
}

/** Where a connection leads. */
export interface Route {
  readonly proxy?: ServiceProxy;
  readonly isAtAlias?: boolean;
  /** The host that it is for, even while that is down. */
  readonly host?: Host | undefined;
  /** Those who would take it at this moment. With several, nobody can say which is meant. */
  listeners(): Listener[];
}

export class Directory {
  private readonly listeners = new Set<Listener>();
  /** The host that listened last at each place. */
  private readonly lastHosts = new Map<Place, Host | undefined>();
  /** In the order of their addresses. An alias of a service has no host. */
  private readonly names = new Map<string, Host | undefined>();
  private nextPort = FIRST_SERVER_PORT;

  constructor(private readonly proxies: readonly ServiceProxy[]) {
    for (const { host } of proxies.flatMap((proxy) => [proxy, ...proxy.aliases])) {
      if (!isLoopback(host)) this.names.set(host, undefined);
    }
  }

  addHost(host: Host): void {
    const name = normal(host.name);
    if (!isLoopback(name)) this.names.set(name, host);
  }

  /** What a lookup gives. Each name has a loopback address of its own, for code that connects to what it has looked up. */
  addressOf(name: string): string | undefined {
    const at = [...this.names.keys()].indexOf(this.nameAt(name)) + 1;
    if (at > 0) return `127.77.${at >> 8}.${at & 255}`;
    return isLoopback(name) ? "127.0.0.1" : undefined;
  }

  freePort(): number {
    while (this.wasEverUsed(this.nextPort) || this.proxyAt({ host: undefined, place: this.nextPort })) this.nextPort++;
    return this.nextPort++;
  }

  wasEverUsed(place: Place): boolean {
    return this.lastHosts.has(place);
  }

  /** The body and its hosts share their ports, and a real process has its own. Paths are shared by all. */
  isFree(place: Place, process: Process | undefined): boolean {
    const ownerOf = (each: Process | undefined): unknown =>
      each?.hasOwnPorts && typeof place === "number" ? each : null;
    if (this.at(place).some((listener) => ownerOf(listener.process) === ownerOf(process))) return false;
    return process?.hasOwnPorts === true || this.proxyAt({ host: undefined, place }) === undefined;
  }

  add(listener: Listener): void {
    this.listeners.add(listener);
    this.lastHosts.set(listener.place, listener.process?.host);
  }

  remove(listener: Listener): void {
    this.listeners.delete(listener);
  }

  removeAllOf(process: Process): void {
    for (const listener of this.listeners) if (listener.process === process) this.listeners.delete(listener);
  }

  /** `undefined` if the destination is outside the run. */
  route({ host: given, place }: Destination, from: Process | undefined): Route | undefined {
    const name = this.nameAt(given ?? "");
    const own = (): Listener[] => this.at(place).filter(({ process }) => process === from);
    const isLocal = isLoopback(name);
    const proxy = isLocal && own().length > 0 ? undefined : this.proxyAt({ host: name, place });
    if (proxy !== undefined) return { proxy, isAtAlias: !isAt(proxy, { host: name, place }), listeners: () => [] };
    if (isLocal) {
      const listeners = (): Listener[] => (own().length > 0 ? own() : this.at(place));
      const [first] = listeners();
      return { host: first ? first.process?.host : this.lastHosts.get(place), listeners };
    }
    const host = this.names.get(name);
    if (host === undefined) return undefined;
    const ofHost = (port: Place | undefined): Listener[] =>
      this.at(port).filter(({ process }) => process?.host === host);
    return {
      host,
      listeners: () => ofHost(ofHost(place).length === 0 && WEB_PORTS.includes(place) ? host.port : place),
    };
  }

  /** Whether it is a host's name with the port of the web, and the server there speaks no TLS. */
  isPlainStandIn(destination: Destination): boolean {
    if (!WEB_PORTS.includes(destination.place) || !this.names.get(this.nameAt(destination.host ?? ""))) return false;
    const route = this.route(destination, undefined);
    return route?.proxy === undefined && !route?.listeners()[0]?.isSecure;
  }

  private at(place: Place | undefined): Listener[] {
    return [...this.listeners].filter((listener) => listener.place === place);
  }

  /** The name that has this address, or else the text itself. */
  private nameAt(text: string): string {
    const [, high, low] = /^127\.77\.(\d+)\.(\d+)$/.exec(text) ?? [];
    return (low && [...this.names.keys()][Number(high) * 256 + Number(low) - 1]) || normal(text);
  }

  private proxyAt(destination: Destination): ServiceProxy | undefined {
    return this.proxies.find((proxy) => [proxy, ...proxy.aliases].some((address) => isAt(address, destination)));
  }
}

function normal(name: string): string {
  return name.toLowerCase().replace(/\.$/, "");
}

// The transport of a spawned process's sockets. The far end of each is in the test's process.
import { bindContext } from "@ec/core/internal";
import { hashText } from "../../../choices/hash.js";
import { type Destination, isLoopback, type Place } from "../../network/addresses.js";
import type { ClientEnd, End, Listening, Opener, Outlet, Ports, Transport } from "../../network/transport.js";
import type { SocketEvent } from "../protocol.js";
import type { Channel } from "./channel.js";
import type { Origins } from "./origins.js";

const FIRST_CLIENT_PORT = 40_001;
const CLIENT_PORTS = 25_000;

export class RemoteTransport implements Transport {
  private readonly ends = new Map<number, End>();
  private readonly listeners = new Map<number, (socket: number, ports: Ports) => void>();
  private count = 0;

  /** @param name - Spreads the ports of processes, so that a server can tell their connections apart. */
  constructor(
    private readonly channel: Channel,
    private readonly origins: Origins | undefined,
    private readonly name: string,
  ) {}

  listen(wanted: Place, accept: Opener<End>, isSecure: boolean): Listening | undefined {
    const listener = ++this.count;
    const place = this.channel.ask<Place>({ ask: "listen", listener, wanted, isSecure });
    if (place === undefined) return undefined;
    const acceptHere = bindContext(([socket, ports]: [number, Ports]) => accept(this.outlet(socket), ports));
    this.listeners.set(listener, (socket, ports) => this.ends.set(socket, acceptHere([socket, ports])));
    const close = (): void => {
      if (this.listeners.delete(listener)) this.channel.add({ is: "unlisten", listener });
    };
    return { place, close };
  }

  connect(to: Destination, open: Opener<ClientEnd>): void {
    const socket = ++this.count;
    const from = FIRST_CLIENT_PORT + (((hashText(this.name) >>> 0) + socket) % CLIENT_PORTS);
    const port = typeof to.place === "number" ? to.place : undefined;
    this.channel.add({ is: "connect", socket, to, from, origin: this.origins?.here() });
    this.ends.set(socket, open(this.outlet(socket), { local: port && from, remote: port }));
  }

  lookUp(host: string): string | undefined {
    return isLoopback(host) && !host.startsWith("127.77.") ? "127.0.0.1" : this.channel.ask({ ask: "lookUp", host });
  }

  leavesOutTls(to: Destination): boolean {
    return this.channel.ask({ ask: "leavesOutTls", to }) === true;
  }

  refuse(what: string): Error {
    this.channel.add({ is: "refuse", what });
    return new Error(`${what}, but nothing reaches a real network from a spawned process.`);
  }

  accept(listener: number, socket: number, ports: Ports): void {
    const accept = this.listeners.get(listener);
    if (accept === undefined) this.outlet(socket).send("reset");
    else accept(socket, ports);
  }

  tell(socket: number, event: SocketEvent): void {
    const end = this.ends.get(socket) as ClientEnd | undefined;
    if (event.is === "receive") end?.receive(Buffer.from(event.bytes, "base64"));
    else if (event.is === "refused") end?.refused(Object.assign(new Error(event.message), event.fields));
    else end?.[event.is]();
  }

  private outlet(socket: number): Outlet {
    return {
      send: (kind, bytes) =>
        this.channel.add({ is: "send", socket, kind, bytes: bytes?.toString("base64"), origin: this.origins?.here() }),
    };
  }
}

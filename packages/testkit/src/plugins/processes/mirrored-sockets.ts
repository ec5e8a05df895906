// A spawned process's sockets are real `net.Socket`s in that process. Here each has a stand-in on the run's network.
import type { Process } from "../../platform/scope.js";
import type { Destination, Place } from "../network/addresses.js";
import { describeTraffic } from "../network/describe.js";
import type { Network } from "../network/network.js";
import type { ClientEnd, Listening, Outlet } from "../network/transport.js";
import type { Action, SocketEvent } from "./protocol.js";

export class MirroredSockets {
  private readonly outlets = new Map<number, Outlet>();
  private readonly listeners = new Map<number, Listening>();
  /** The child numbers those that it connects from 1 up, and these go from -1 down. */
  private lastAccepted = 0;

  constructor(
    private readonly network: Network,
    private readonly process: Process,
    private readonly order: (action: Action) => void,
  ) {}

  /** Returns `undefined` if the place is taken. */
  listen(listener: number, wanted: Place, isSecure: boolean): Place | undefined {
    const listening = this.network.listen(
      wanted,
      (out, ports) => {
        const socket = --this.lastAccepted;
        this.order({ do: "accept", listener, socket, ports });
        return this.open(socket, out);
      },
      isSecure,
    );
    if (listening !== undefined) this.listeners.set(listener, listening);
    return listening?.place;
  }

  unlisten(listener: number): void {
    this.listeners.get(listener)?.close();
    this.listeners.delete(listener);
  }

  connect(socket: number, to: Destination, from: number): void {
    this.network.connect(to, (out) => this.open(socket, out), from);
  }

  send(socket: number, kind: Parameters<Outlet["send"]>[0], bytes: string | undefined): void {
    this.outlets.get(socket)?.send(kind, bytes === undefined ? undefined : Buffer.from(bytes, "base64"));
  }

  /** The system closes the sockets of a process that ends, and a crash resets them. */
  closeAll(kind: "close" | "reset"): void {
    for (const out of this.outlets.values()) out.send(kind);
    this.outlets.clear();
  }

  private open(socket: number, out: Outlet): ClientEnd {
    const { process } = this;
    const tell = (event: SocketEvent): void => this.order({ do: "tell", socket, event });
    this.outlets.set(socket, out);
    return {
      process,
      describe: describeTraffic(),
      receive: (bytes) =>
        process.isDead ? out.send("reset") : tell({ is: "receive", bytes: bytes.toString("base64") }),
      end: () => tell({ is: "end" }),
      reset: () => tell({ is: "reset" }),
      room: () => tell({ is: "room" }),
      connected: () => tell({ is: "connected" }),
      refused: (error) => tell({ is: "refused", message: error.message, fields: { ...error } }),
    };
  }
}

// The seam between Node's sockets and whatever carries their bytes. All that crosses it is plain data, sent one way.
import type { Process } from "../../platform/scope.js";
import type { Destination, Place } from "./addresses.js";

/** How many bytes a reader has taken when it sends `room`. */
export const ROOM: number = 128 * 1024;

/** The way from one end of a connection to the other. What is sent arrives in order. */
export interface Outlet {
  /** After `end` the sender still reads, and after `close` it does not. */
  send(kind: "data" | "end" | "close" | "reset" | "room", bytes?: Buffer): void;
}

/** Both are `undefined` on a Unix socket. */
export interface Ports {
  readonly local: number | undefined;
  readonly remote: number | undefined;
}

/** One end of a connection. */
export interface End {
  /** Whose it is. `undefined` for the body, and for a service. */
  readonly process?: Process | undefined;
  receive(bytes: Buffer): void;
  end(): void;
  reset(): void;
  /** The other end has read {@link ROOM} more bytes. */
  room(): void;
  /** For the timeline: what is about to arrive here, or `undefined` if it is of no interest. */
  describe?: ((bytes: Buffer) => string | undefined) | undefined;
}

/** The end that asked for the connection. */
export interface ClientEnd extends End {
  connected(): void;
  refused(error: Error): void;
}

export type Opener<E extends End> = (out: Outlet, ports: Ports) => E;

export interface Listening {
  readonly place: Place;
  close(): void;
}

export interface Transport {
  /** `accept` is called in the async context of this call. Returns `undefined` if the place is taken. */
  listen(wanted: Place, accept: Opener<End>, isSecure: boolean): Listening | undefined;
  /** Calls `open` at once. */
  connect(destination: Destination, open: Opener<ClientEnd>): void;
  /** The address of `host`, if the run has one of that name. */
  lookUp(host: string): string | undefined;
  /** Whether `tls.connect` gives a plain socket, because whoever listens there does not speak TLS. */
  leavesOutTls(destination: Destination): boolean;
  /** Fails the run. Returns the error, for the caller to fail with too. */
  refuse(what: string): Error;
}

import type { RunControl } from "./control.js";

/** A real database that runs can share: see `@ec/testkit/postgres` and `@ec/testkit/redis`. */
export interface Service {
  /** Inside a run that has this service, connections to it are simulated. Outside, it is an ordinary URL. */
  readonly url: string;
  /** Removes what the service made, and stops a server that it started. Later calls do nothing. */
  close(): Promise<void>;
  /** The same as `close`. */
  [Symbol.asyncDispose](): Promise<void>;
}

/** The key under which a service has its {@link ServiceProxy}. The number is the version of these interfaces. */
export const PROXY: unique symbol = Symbol.for("@ec/testkit/gate/2");

export interface Address {
  readonly host: string;
  readonly port: number;
}

/** Stands between the simulated network and a real server. */
export interface ServiceProxy {
  /** For the timeline and the token, in lower-case letters: "postgres". */
  readonly name: string;
  /** Connections of a run to this address come to the proxy. All loopback names count as one. */
  readonly host: string;
  readonly port: number;
  /** So do those to these. */
  readonly aliases: readonly Address[];
  /**
   * Called outside the run, before its first step: restores the state that `setup` left. It rejects, naming the cause,
   * if another run has the service or it is closed.
   */
  open(control: RunControl): Promise<Session>;
}

/** A proxy during one run. */
export interface Session {
  /** Called in a step, when a connection arrives. */
  accept(client: Client): Connection;
  /** Called outside the run, after it, with no pause under way. Connections that are still open hear nothing else. */
  close(): Promise<void>;
}

/** The way back to a client. Each call becomes an io, in order; the bytes sent between two steps arrive together. */
export interface Client {
  /** Whether it connected to an alias, where any user, password and database name will do. */
  readonly isAtAlias: boolean;
  send(bytes: Buffer): void;
  end(): void;
}

/** The proxy's end of a connection. Its methods are called in steps, and use `pauseWhile` to reach the server. */
export interface Connection {
  receive(bytes: Buffer): void;
  /** The client has closed, or crashed, or the connection was reset. Called once. */
  end(): void;
  /**
   * For the timeline only, in the last replay: each piece in order, just before it arrives. It gives whole statements
   * with their arguments, or `undefined` for what is of no interest, such as a handshake.
   */
  describeRequest(bytes: Buffer): string | undefined;
  describeReply(bytes: Buffer): string | undefined;
}

/** What the timeline shows of a request and of its answer. `undefined` is nothing. */
export interface Description {
  readonly request: string | undefined;
  reply(answer: string): string | undefined;
}

/** Rewords the traffic of a library whose requests mean little as they stand. `undefined` leaves it as it is. */
export interface Describer<Request> {
  request(request: Request): Description | undefined;
  /** For the messages that the server sends on the channel `name`. */
  channel(name: string): Description | undefined;
}

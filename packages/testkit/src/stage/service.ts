import type { Stage } from "./stage.js";

/** A real database that runs can share: see `@ec/testkit/postgres` and `@ec/testkit/redis`. */
export interface Service {
  /** Inside a run that has this service, connections to it are simulated. Outside, it is an ordinary URL. */
  readonly url: string;
  /** Removes what the service made, and stops a server that it started. Later calls do nothing. */
  close(): Promise<void>;
  /** The same as `close`. */
  [Symbol.asyncDispose](): Promise<void>;
}

/** The key under which a service has its {@link Gate}. The number is the version of these interfaces. */
export const GATE: unique symbol = Symbol.for("@ec/testkit/gate/1");

/** Stands between the simulated network and a real server. */
export interface Gate {
  /** For the timeline and the token, in lower-case letters: "postgres". */
  readonly name: string;
  /** Connections of a run to this address come to the gate. All loopback names count as one. */
  readonly host: string;
  readonly port: number;
  /**
   * Called outside the run, before its first step: restores the state that `setup` left. It rejects, naming the cause,
   * if another run has the service or it is closed.
   */
  open(stage: Stage): Promise<Session>;
}

/** A gate during one run. */
export interface Session {
  /** Called in a step, when a connection arrives. */
  accept(client: Client): Connection;
  /** Called outside the run, after it, with no hold under way. Connections that are still open hear nothing else. */
  close(): Promise<void>;
}

/** The way back to a client. Each call becomes an io, in order; the bytes sent between two steps arrive together. */
export interface Client {
  send(bytes: Buffer): void;
  end(): void;
}

/** The gate's end of a connection. Its methods are called in steps, and use `hold` to reach the server. */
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

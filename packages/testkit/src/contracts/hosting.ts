// Hosts, as the body sees them.
import type { Cancelable } from "@ec/core";
import type { Service } from "./service.js";

/** What a host runs: a module, by its URL or absolute path, or a function. */
export type HostMain = URL | string | (() => unknown);

/** Options of {@link Simulation.host}. */
export interface HostOptions {
  /** Is laid over the test's `process.env`; `undefined` removes a variable. `PORT` defaults to a free port. */
  env?: Readonly<Record<string, string | undefined>> | undefined;
}

/** A program inside a run, which is a process in all but name. */
export interface SimulatedHost {
  /** Names it in the timeline. */
  readonly name: string;
  /** `http://127.0.0.1:PORT`, for the first port that it listens on. A restart keeps it. */
  readonly url: string;
  /** Resets its sockets, frees its ports and drops its pending work, with no `finally` run. */
  crash(): void;
  /** Starts it afresh, after crashing it if it is still running. */
  restart(): Promise<void>;
}

export interface Hosting {
  start(name: string, main: HostMain, options: HostOptions): Promise<SimulatedHost>;
  partition(host: SimulatedHost, other: SimulatedHost | Service | undefined): Cancelable;
}

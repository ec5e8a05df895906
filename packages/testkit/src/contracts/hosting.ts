// Hosts and processes, as the body sees them.
import type { Cancelable, Future } from "@ec/core";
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
  /** Names it in the timeline, and is its hostname. */
  readonly name: string;
  /** `http://`, a loopback address and the first port that it listens on. A restart keeps it. */
  readonly url: string;
  /** Resets its sockets, frees its ports and drops its pending work, with no `finally` run. */
  crash(): void;
  /** Starts it afresh, after crashing it if it is still running. */
  restart(): Promise<void>;
}

/** Options of {@link Simulation.spawn}. */
export interface SpawnOptions extends HostOptions {
  /** Its working folder. Default: the test's. */
  cwd?: string | URL | undefined;
  /** The arguments after the entry file. */
  args?: readonly string[] | undefined;
  /** Options for Node, before the entry file, as in `["--import", "tsx"]`. */
  execArgv?: readonly string[] | undefined;
}

/** How a process ended. */
export interface ProcessExit {
  /** Its exit code, or `null` if a signal ended it. */
  readonly code: number | null;
  /** The signal that ended it, or `null`. */
  readonly signal: string | null;
}

/** A real Node process whose time, randomness and network are those of a run. */
export interface SimulatedProcess extends SimulatedHost {
  /** Sends it a signal, by default `"SIGTERM"`, which arrives at a moment of the simulation's choosing. */
  kill(signal?: string | number): void;
  /** Completes when it has ended. After a restart this is a new future. */
  readonly exited: Future<ProcessExit>;
  /** The end of what it has printed, to stdout and stderr alike. */
  readonly output: string;
}

export interface Spawning {
  spawn(name: string, entry: URL | string, options: SpawnOptions): Promise<SimulatedProcess>;
}

export interface Hosting {
  start(name: string, main: HostMain, options: HostOptions): Promise<SimulatedHost>;
  partition(host: SimulatedHost, other: SimulatedHost | Service | undefined): Cancelable;
}

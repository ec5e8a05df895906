import { type Cancelable, type Future, IllegalStateError } from "@ec/core";
import { checkCount, checkFunction, checkOptions, durationOf, wrongType } from "@ec/core/internal";
import type { DurationInput, FiniteDuration } from "@ec/duration";
import { type JobScheduler, sleep } from "@ec/scheduler";
import { HostScheduler } from "@ec/scheduler/internal";
import type {
  Hosting,
  HostMain,
  HostOptions,
  SimulatedHost,
  SimulatedProcess,
  Spawning,
  SpawnOptions,
} from "../contracts/hosting.js";
import type { Service } from "../contracts/service.js";
import { currentScope, enterScope } from "../platform/scope.js";
import { traceSleep } from "../run/held-sleeps.js";
import type { Run } from "../run/run.js";
import { type IoOptions, readSpan, startIo } from "./io.js";
import { type DeeplyWrapped, type WrapOptions, type Wrapped, wrap } from "./wrap.js";

/** What the body of `simulate` or `explore` is given. Its methods may be destructured. */
export interface Simulation {
  /** Stands for one piece of I/O: it settles at a moment of the simulation's choosing. */
  io(label?: string, options?: IoOptions): Promise<void>;
  /** As below, and the objects that the fake hands out are wrapped too. */
  wrap<T extends object>(fake: T, options: WrapOptions & { deep: true }): DeeplyWrapped<T>;
  /** Makes a fake behave like a remote service. Each call of a method becomes: io, the real call, io. */
  wrap<T extends object>(fake: T, options?: WrapOptions): Wrapped<T>;
  /** A whole number from 0 up to, but without, `n`, of the simulation's choosing. Failures shrink towards 0. */
  choose(n: number): number;
  /** Waits in virtual time. */
  sleep(duration: DurationInput): Future<void>;
  /** The virtual time since the run began. */
  elapsed(): FiniteDuration;
  /** Adds a line to the timeline. */
  log(text: string): void;
  /** Calls `fn` outside the simulation, on real timers. Virtual time stands still until it settles, or seems stuck. */
  real<T>(fn: () => T | PromiseLike<T>): Promise<T>;
  /**
   * Starts a program as a host, on the run's `network`. A module is evaluated afresh, with the app's own files and not
   * `node_modules`. It resolves once that has ended, and the host either listens or has no I/O under way.
   */
  host(name: string, main: HostMain, options?: HostOptions): Promise<SimulatedHost>;
  /**
   * Starts `node [execArgv] entry [args]` as a real process, in the run's virtual time and on its `network`. It resolves
   * once the process is quiet and listens, has exited with 0, or has run for a virtual second with no I/O under way.
   */
  spawn(name: string, entry: URL | string, options?: SpawnOptions): Promise<SimulatedProcess>;
  /** Holds back all deliveries between `host` and `other`, by default everybody, until it is cancelled. */
  partition(host: SimulatedHost, other?: SimulatedHost | Service): Cancelable;
  /** A scheduler in virtual time. Unlike the global one, it runs tasks that are due together in any order. */
  readonly scheduler: JobScheduler;
}

export function simulationOf(run: Run, hosting: () => (Hosting & Spawning) | undefined): Simulation {
  const hostingFor = (use: string): Hosting & Spawning => {
    run.checkNotOver(use);
    const found = hosting();
    if (found !== undefined) return found;
    throw new IllegalStateError(`${use} needs the simulated network. Pass { network: true } to simulate or explore.`);
  };
  return {
    io(label = "io", options = {}) {
      if (typeof label !== "string") throw wrongType("label", "a string", label);
      checkOptions(options);
      return startIo(run, label, readSpan("latency", options.latency));
    },
    wrap: (fake: object, options: WrapOptions = {}) => wrap(run, fake, options) as never,
    choose(n) {
      checkCount("n", n, 1, true);
      run.checkNotOver("sim.choose");
      const answer = run.choose("value", "choose", n);
      run.note(`choose(${n}) = ${answer}`);
      return answer;
    },
    sleep(duration) {
      run.checkNotOver("sim.sleep");
      return currentScope()?.process
        ? sleep(duration)
        : traceSleep(run.loop, () => enterScope(run, () => sleep(duration)));
    },
    elapsed: () => durationOf(run.loop.now),
    log: (text) => run.note(String(text)),
    real(fn) {
      checkFunction("fn", fn);
      run.checkNotOver("sim.real");
      return run.outside.call(fn);
    },
    host: async (name, main, options = {}) => hostingFor("sim.host").start(name, main, options),
    spawn: async (name, entry, options = {}) => hostingFor("sim.spawn").spawn(name, entry, options),
    partition: (host, other) => hostingFor("sim.partition").partition(host, other),
    scheduler: new HostScheduler(() => run.host.schedulerHost(), {}),
  };
}

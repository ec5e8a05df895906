import type { Future } from "@ec/core";
import {
  checkCount,
  checkFunction,
  checkOptions,
  durationOf,
  type Nanos,
  readDelay,
  wrongType,
} from "@ec/core/internal";
import type { DurationInput, FiniteDuration } from "@ec/duration";
import { type Scheduler, sleep } from "@ec/scheduler";
import { HostScheduler } from "@ec/scheduler/internal";
import { Operation } from "./host/operation.js";
import type { Run } from "./host/run.js";
import { preview } from "./report/preview.js";
import { enterScope } from "./virtual/scope.js";

/** Options of {@link Simulation.io}. */
export interface IoOptions {
  /** The longest that it may take. Default: no time at all, so that only its order varies. */
  latency?: DurationInput | undefined;
}

/** Options of {@link Simulation.wrap}. */
export interface WrapOptions extends IoOptions {
  /** Stands before each method's name in the timeline. */
  name?: string | undefined;
}

/** `T`, with every method made async. */
export type Wrapped<T> = T extends (...args: infer A) => infer R
  ? (...args: A) => Promise<Awaited<R>>
  : { [K in keyof T]: T[K] extends (...args: infer A) => infer R ? (...args: A) => Promise<Awaited<R>> : T[K] };

/** What the body of `simulate` or `explore` is given. Its methods may be destructured. */
export interface Simulation {
  /** Stands for one piece of I/O: it settles at a moment of the simulation's choosing. */
  io(label?: string, options?: IoOptions): Promise<void>;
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
  /** Runs `fn` outside the simulation, on real timers. Virtual time stands still until it settles. */
  real<T>(fn: () => T | PromiseLike<T>): Promise<T>;
  /** A scheduler in virtual time. Unlike the global one, it runs tasks that are due together in any order. */
  readonly scheduler: Scheduler;
}

export function readSpan(name: string, span: DurationInput | undefined): number {
  const nanos = readDelay(name, span ?? 0);
  if (typeof nanos === "number" && nanos !== Infinity) return nanos;
  throw new RangeError(`${name} must be finite and under 100 days, got ${span}.`);
}

export function simulationOf(run: Run): Simulation {
  return {
    io(label = "io", options = {}) {
      if (typeof label !== "string") throw wrongType("label", "a string", label);
      checkOptions(options);
      return startIo(run, label, readSpan("latency", options.latency));
    },
    wrap: (fake, options = {}) => wrap(run, fake, options),
    choose(n) {
      checkCount("n", n, 1, true);
      run.checkNotOver("sim.choose");
      const answer = run.choose("value", "choose", n);
      run.note(`choose(${n}) = ${answer}`);
      return answer;
    },
    sleep(duration) {
      run.checkNotOver("sim.sleep");
      return enterScope(run, () => sleep(duration));
    },
    elapsed: () => durationOf(run.loop.now),
    log: (text) => run.note(String(text)),
    real(fn) {
      checkFunction("fn", fn);
      run.checkNotOver("sim.real");
      return run.callReal(fn);
    },
    scheduler: new HostScheduler(() => run.host.schedulerHost(), {}),
  };
}

function startIo(run: Run, label: string, latency: Nanos, detail?: () => string): Promise<void> {
  run.checkNotOver("sim.io");
  return new Promise((resolve) => {
    const operation = new Operation("io", label, resolve as () => void);
    if (run.observer.wantsDetail) operation.detail = detail?.();
    run.start(operation, latency);
  });
}

function wrap<T extends object>(run: Run, fake: T, options: WrapOptions): Wrapped<T> {
  if (Object(fake) !== fake) throw wrongType("fake", "an object or a function", fake);
  checkOptions(options);
  const latency = readSpan("latency", options.latency);

  const remote =
    (label: string, method: unknown) =>
    async (...args: unknown[]): Promise<unknown> => {
      await startIo(run, label, latency, () => `${label}(${args.map((arg) => preview(arg)).join(", ")})`);
      let result: unknown;
      try {
        result = await Reflect.apply(method as () => unknown, fake, args);
      } catch (error) {
        await startIo(run, `${label} throws`, latency, () => `${label} throws ${preview(error)}`);
        throw error;
      }
      const shown = (): string => (result === undefined ? "" : ` ${preview(result)}`);
      await startIo(run, `${label} returns`, latency, () => `${label} returns${shown()}`);
      return result;
    };

  if (typeof fake === "function")
    return remote(options.name ?? ((fake as () => void).name || "call"), fake) as Wrapped<T>;
  const prefix = options.name === undefined ? "" : `${options.name}.`;
  // The target is a stand-in, since a proxy may not change what a frozen object holds.
  return new Proxy(Object.create(Object.getPrototypeOf(fake)), {
    get(_, key) {
      const member = Reflect.get(fake, key);
      const isMethod = typeof member === "function" && typeof key === "string" && !(key in Object.prototype);
      if (isMethod) return remote(prefix + key, member);
      return typeof member === "function" && key !== "constructor" ? member.bind(fake) : member;
    },
    set: (_, key, value) => Reflect.set(fake, key, value),
    has: (_, key) => key in fake,
    ownKeys: () => Reflect.ownKeys(fake),
    getOwnPropertyDescriptor(_, key) {
      const descriptor = Reflect.getOwnPropertyDescriptor(fake, key);
      return descriptor && { ...descriptor, configurable: true };
    },
  });
}

import { addNanos, NANOS_PER_MILLI, type Nanos, nanosBetween } from "../time/nanos.js";
import { builtin, isolatesRequests, platformName, unpatched } from "./platform.js";

const atImport = /* @__PURE__ */ (() => ({
  setTimeout: unpatched(globalThis.setTimeout),
  readClock: unpatched(globalThis.performance?.now),
}))();

/** The real one, even if the global one was fake at import. */
function nodeClock(): unknown {
  const performance = builtin<typeof import("node:perf_hooks")>("node:perf_hooks")?.performance;
  return performance && Object.getPrototypeOf(performance).now;
}

/**
 * `performance.now`, kept in step with one `setTimeout`. The clock overrules a timer that fires early, as Node's do by
 * up to a millisecond. But fake timers may leave the clock alone, and then it is the timer that says what time it is.
 */
export class HostClock {
  readonly readClock: () => number = unpatched(performance.now);
  private readonly performance = performance;
  private readonly isReplaced = this.readClock !== atImport.readClock && this.readClock !== nodeClock();
  private readonly hooks =
    platformName() === "node" && !isolatesRequests()
      ? builtin<typeof import("node:async_hooks")>("node:async_hooks")
      : undefined;
  /** Time that passed while a faked clock stood still. */
  private unnoticed: Nanos = 0;
  /** The time by the last timer that was believed. */
  private told: Nanos = 0;
  /** Set once the timers are known to be fake, so that the real time which a test takes does not count. */
  private followsTimersOnly = false;

  constructor(private readonly setTimeout: unknown) {}

  now(): Nanos {
    if (this.followsTimersOnly) return this.told;
    const nanos = Math.round(this.readClock.call(this.performance) * NANOS_PER_MILLI);
    const read = addNanos(nanos <= Number.MAX_SAFE_INTEGER ? nanos : BigInt(nanos), this.unnoticed);
    return read < this.told ? this.told : read;
  }

  /** Call it from a host timer that was set at `from` to fire at `to`. Returns the time. */
  hear(handle: unknown, from: Nanos, to: Nanos): Nanos {
    const now = this.now();
    if (this.isReplaced || this.isFiredByRuntime(handle)) return now === from ? this.skip(nanosBetween(now, to)) : now;
    this.followsTimersOnly = this.hooks !== undefined && this.setTimeout !== atImport.setTimeout;
    if (now >= to && !this.followsTimersOnly) return now;
    this.told = to;
    return to;
  }

  /** Moves a clock on that has stood still for `nanos`. Returns the time. */
  skip(nanos: Nanos): Nanos {
    if (nanos > 0) {
      this.unnoticed = addNanos(this.unnoticed, nanos);
      this.told = addNanos(this.told, nanos);
    }
    return this.now();
  }

  /** Whether the running callback is that of a real timer of Node's. */
  isFiredByNode(handle: unknown): boolean {
    return this.hooks !== undefined && this.hooks.executionAsyncResource() === handle;
  }

  private isFiredByRuntime(handle: unknown): boolean {
    if (this.hooks !== undefined) return this.isFiredByNode(handle);
    // A request's own timer is never early, and must not be made to wait for another's.
    return this.setTimeout === atImport.setTimeout && !isolatesRequests();
  }
}

// All that differs between runtimes, async context and clocks aside.
import { IllegalStateError } from "../errors.js";
import { Try } from "../try.js";
import { shared } from "./shared.js";

/** A built-in module of Node, or `undefined` where there is none. Bundlers see no import. */
export function builtin<Module>(id: string): Module | undefined {
  return useProcess((process) => process.getBuiltinModule?.(id) as Module | undefined);
}

/** Edge runtimes have a `process` whose functions throw, and Next.js also logs each attempt. */
function useProcess<T>(use: (process: NodeJS.Process) => T): T | undefined {
  try {
    return "EdgeRuntime" in globalThis ? undefined : globalThis.process && use(globalThis.process);
  } catch {
    return undefined;
  }
}

/** The runtime. An edge runtime counts as what it imitates. */
export function platformName(): "node" | "bun" | "deno" | "browser" {
  if ("Bun" in globalThis) return "bun";
  if ("Deno" in globalThis) return "deno";
  return useProcess((process) => process.versions?.node) ? "node" : "browser";
}

/** Whether timers and I/O belong to a request and die with it, so that no request may wait for another's. */
export function isolatesRequests(): boolean {
  return "WebSocketPair" in globalThis || "EdgeRuntime" in globalThis;
}

/** `fn` without the testkit's patch, which leaves the original under this key. */
export function unpatched<F extends object>(fn: F): F {
  return (fn as Record<symbol, F | undefined> | undefined)?.[ORIGINAL] ?? fn;
}

/** Where a patch of the testkit leaves the function that it stands in for. */
export const ORIGINAL: unique symbol = /* @__PURE__ */ Symbol.for("@ec/original");
const resolved = /* @__PURE__ */ Promise.resolve();

/** Fake timers can replace `queueMicrotask`, but not this. */
export function microtask(callback: () => void): void {
  resolved.then(callback);
}

// Taken at import, before a test can fake it. Jest may have faked its copy of `process` even so.
const nextTick = /* @__PURE__ */ useProcess((): NodeJS.Process["nextTick"] | undefined =>
  builtin<typeof import("node:vm")>("node:vm")?.runInThisContext("process.nextTick"),
);

/** From a microtask: calls back when no microtask is left. Only Node and its kin can tell; elsewhere it never calls. */
export function afterMicrotasks(callback: () => void): void {
  nextTick?.(callback);
}

type RequestTurn = (callback: () => void) => void;

let requestTurn: RequestTurn | undefined;

/** Calls back after the event loop has had a turn, by a route that fake timers leave alone if there is one. */
export function nextRealTurn(callback: () => void): void {
  requestTurn ??= isolatesRequests() ? turnByTimer : (turnByImmediate() ?? turnByMessage() ?? turnByTimer);
  requestTurn(callback);
}

function turnByImmediate(): RequestTurn | undefined {
  const scheduler = builtin<typeof import("node:timers/promises")>("node:timers/promises")?.scheduler;
  return scheduler && ((callback) => void unpatched(scheduler.yield).call(scheduler).then(callback));
}

/** Browsers hold nested timeouts back by 4 ms, and messages not at all. */
function turnByMessage(): RequestTurn | undefined {
  const channel = Try.of(() => new MessageChannel());
  if (!channel.ok) return undefined;
  const callbacks: (() => void)[] = [];
  const { port1, port2 } = channel.value;
  const receive = (): void => {
    const callback = callbacks.shift();
    // A port with a handler keeps some hosts alive.
    if (callbacks.length === 0) port1.onmessage = null;
    callback?.();
  };
  return (callback) => {
    callbacks.push(callback);
    port1.onmessage = receive;
    port2.postMessage(null);
  };
}

function turnByTimer(callback: () => void): void {
  try {
    unpatched(setTimeout)(callback, 0);
  } catch {
    // workerd has no timers while a module loads.
    microtask(callback);
  }
}

/** Listens for the moment at which Node has run out of work. Returns the way to stop. */
export function beforeExit(listener: () => void): () => void {
  useProcess((process) => process.on?.("beforeExit", listener));
  return () => useProcess((process) => process.off?.("beforeExit", listener));
}

export function printFailure(cause: unknown): void {
  console.error(cause);
  useProcess((process) => {
    process.exitCode ??= 1;
  });
}

/** A counter that other threads raise, and notify, when they have sent this thread something. */
export function doorbell(): Int32Array {
  return shared("doorbell", 1, () => new Int32Array(new SharedArrayBuffer(4)));
}

/** About 50 µs of looking. With one core, that would only hold up the thread that is to answer. */
const LOOKS = 5000;
let looks: number | undefined;

/** A quick task answers sooner than a thread that has gone to sleep can wake. */
function ringsSoon(rings: number): boolean {
  const bell = doorbell();
  looks ??= (builtin<typeof import("node:os")>("node:os")?.availableParallelism() ?? 1) > 1 ? LOOKS : 0;
  for (let left = looks; left > 0; left--) if (Atomics.load(bell, 0) !== rings) return true;
  return false;
}

/** Sleeps until the doorbell differs from `rings`, by default its present count. False if `millis` passed first. */
export function sleepThread(rings: number | undefined, millis: number): boolean {
  try {
    if (rings !== undefined && ringsSoon(rings)) return true;
    return Atomics.wait(doorbell(), 0, rings ?? Atomics.load(doorbell(), 0), millis) !== "timed-out";
  } catch (cause) {
    throw new IllegalStateError(
      "Await cannot sleep here: the host forbids it on a page's main thread, on edge runtimes, and without " +
        "SharedArrayBuffer. Use await.",
      { cause },
    );
  }
}

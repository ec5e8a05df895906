// All that differs between Node, Bun and browsers, async context aside.
import { IllegalStateError } from "../errors.js";
import { shared } from "./shared.js";

/** A built-in module of Node, or `undefined` in a browser. Bundlers see no import. */
export function builtin<Module>(id: string): Module | undefined {
  return globalThis.process?.getBuiltinModule?.(id) as Module | undefined;
}

export function platformName(): "node" | "bun" | "deno" | "browser" {
  if ("Bun" in globalThis) return "bun";
  if ("Deno" in globalThis) return "deno";
  return globalThis.process?.versions?.node ? "node" : "browser";
}

/** The testkit leaves the original under this key on each function that it patches. */
export const ORIGINAL = /* @__PURE__ */ Symbol.for("@ec/original");

export function unpatched<F extends object>(fn: F): F {
  return (fn as { [ORIGINAL]?: F })[ORIGINAL] ?? fn;
}

const resolved = /* @__PURE__ */ Promise.resolve();

/** Fake timers can replace `queueMicrotask`, but not this. */
export function microtask(callback: () => void): void {
  resolved.then(callback);
}

let requestTurn: ((callback: () => void) => void) | undefined;

/** Calls back after the event loop has had a turn, by a route that fake timers leave alone. */
export function nextRealTurn(callback: () => void): void {
  requestTurn ??= turnByImmediate() ?? turnByMessage();
  requestTurn(callback);
}

function turnByImmediate(): typeof requestTurn {
  const scheduler = builtin<typeof import("node:timers/promises")>("node:timers/promises")?.scheduler;
  return scheduler && ((callback) => void unpatched(scheduler.yield).call(scheduler).then(callback));
}

/** Browsers hold nested timeouts back by 4 ms, and messages not at all. */
function turnByMessage(): (callback: () => void) => void {
  const callbacks: (() => void)[] = [];
  const { port1, port2 } = new MessageChannel();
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

/** Listens for the moment at which Node has run out of work. Returns the way to stop. */
export function beforeExit(listener: () => void): () => void {
  globalThis.process?.on?.("beforeExit", listener);
  return () => globalThis.process?.off?.("beforeExit", listener);
}

export function printFailure(cause: unknown): void {
  console.error(cause);
  if (globalThis.process) process.exitCode ??= 1;
}

/** A counter that other threads raise, and notify, when they have sent this thread something. */
export function doorbell(): Int32Array {
  return shared("doorbell", () => new Int32Array(new SharedArrayBuffer(4)));
}

/** Sleeps until the doorbell differs from `rings`, by default its present count. False if `millis` passed first. */
export function sleepThread(rings: number | undefined, millis: number): boolean {
  try {
    return Atomics.wait(doorbell(), 0, rings ?? Atomics.load(doorbell(), 0), millis) !== "timed-out";
  } catch (cause) {
    throw new IllegalStateError(
      "Await cannot sleep here: the host forbids it on a page's main thread, and without SharedArrayBuffer. Use await.",
      { cause },
    );
  }
}

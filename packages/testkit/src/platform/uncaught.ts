// An uncaught error or unhandled rejection inside a run fails that run, and the test runner never hears of it.
import { builtin, shared } from "@ec/core/internal";
import { currentScope } from "./scope.js";

export interface Catcher {
  fail(error: unknown): void;
}

let cached: { run: Catcher | undefined } | undefined;

function stepping(): { run: Catcher | undefined } {
  cached ??= shared("testkit/stepping", 1, () => ({ run: undefined }));
  return cached;
}

/** Names the run whose step is under way. Not every runtime keeps the async context of an uncaught error. */
export function setStepping(run: Catcher | undefined): void {
  stepping().run = run;
}

function claim(error: unknown): boolean {
  const run = (currentScope()?.simulation as Catcher | undefined) ?? stepping().run;
  run?.fail(error);
  return run !== undefined;
}

/** Returns the way to stop. */
export function catchUncaught(): () => void {
  // Jest gives tests a copy of process, on which these events never come.
  const real: NodeJS.EventEmitter | undefined =
    builtin<typeof import("node:vm")>("node:vm")?.runInThisContext("globalThis.process");
  const stops = real
    ? [divert(real, "uncaughtException"), divert(real, "unhandledRejection")]
    : [intercept("error"), intercept("unhandledrejection")];
  return () => {
    for (const stop of stops) stop();
  };
}

type Listener = (...args: unknown[]) => void;

/** Stands in for the listeners of `event`, and passes on to them what is not ours. */
function divert(process: NodeJS.EventEmitter, event: string): () => void {
  const displaced = process.rawListeners(event) as Listener[];
  const listener: Listener = (error, ...rest) => {
    if (claim(error)) return;
    for (const other of displaced) other.call(process, error, ...rest);
    if (displaced.length > 0 || process.listenerCount(event) > 1) return;
    // Nobody was listening, so the runtime must do what it would have done.
    process.off(event, listener);
    globalThis.process.nextTick(() => {
      throw error;
    });
  };
  process.on(event, listener);
  for (const other of displaced) process.off(event, other);
  return () => {
    for (const other of displaced.splice(0).reverse()) process.prependListener(event, other);
    process.off(event, listener);
  };
}

function intercept(type: "error" | "unhandledrejection"): () => void {
  const listener = (event: ErrorEvent | PromiseRejectionEvent): void => {
    if (!claim("reason" in event ? event.reason : event.error)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  globalThis.addEventListener(type, listener, true);
  return () => globalThis.removeEventListener(type, listener, true);
}

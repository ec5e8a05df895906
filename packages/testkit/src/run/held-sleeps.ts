// A package may hold a lock while it awaits the user's code, as a transaction does. If a failure cuts that code off in
// a sleep, the sleep must end, or the lock is held for good. No other timer of the user's fires after the verdict.
import type { VirtualEventLoop } from "../loop/event-loop.js";
import type { Operation } from "../loop/operation.js";
import { ownPackageOf } from "../platform/own-files.js";
import { captureStack, framesOf, isLibraryFile } from "../platform/stacks.js";

/** A stack costs several times as much as a sleep. */
const MOST_TRACED = 100;
const DEPTH = 12;

/** The stacks of a run's calls of `sim.sleep`, by the id of the operation. */
const traces = new WeakMap<VirtualEventLoop, Map<number, Error>>();

export function traceSleep<T>(loop: VirtualEventLoop, sleep: () => T): T {
  const id = loop.lineage.nextId;
  const result = sleep();
  const stacks = traces.get(loop) ?? new Map<number, Error>();
  if (loop.lineage.nextId > id && stacks.size < MOST_TRACED) traces.set(loop, stacks.set(id, captureStack(DEPTH)));
  return result;
}

export function isHeldSleep(loop: VirtualEventLoop, { id, timer }: Operation): boolean {
  if (timer !== undefined && (timer.repeats || !isResolver(Reflect.get(timer, "_onTimeout")))) return false;
  const trace = timer?.caller ?? traces.get(loop)?.get(id);
  if (typeof trace !== "object") return false;
  const files = framesOf(trace.stack).map(({ file }) => file);
  const [sleeper, ...waiters] = files.filter(
    (file) => /[\\/]/.test(file) && !file.startsWith("node:") && !isOfRun(file),
  );
  return sleeper !== undefined && !isPackages(sleeper) && waiters.some(isPackages);
}

/** The engine's functions for a promise have no name, where a bound function has one. */
function isResolver(callback: unknown): boolean {
  return typeof callback === "function" && callback.name === "" && String(callback).includes("[native code]");
}

function isOfRun(file: string): boolean {
  return ["core", "scheduler", "testkit"].includes(ownPackageOf(file) ?? "");
}

function isPackages(file: string): boolean {
  return isLibraryFile(file) || ownPackageOf(file) !== undefined;
}

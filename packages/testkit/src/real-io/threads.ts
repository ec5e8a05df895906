import type { Worker } from "node:worker_threads";
import { builtin } from "@ec/core/internal";
import type { Patcher } from "../platform/patcher.js";
import { realNow } from "../platform/real-timers.js";
import { ERRAND } from "./wait-policy.js";
import { currentTracker } from "./work-tracker.js";

/** With a loader such as tsx, a thread serves imports. Node keeps that thread referenced while it owes an answer. */
export function patchLoaderThread(patcher: Patcher): void {
  const { prototype } = (builtin("node:worker_threads") as typeof import("node:worker_threads")).Worker;
  const endings: (() => void)[] = [];
  const isLoaders = (worker: Worker): boolean => worker.constructor.name === "InternalWorker";
  patcher.follow(prototype, "ref", (worker: Worker) => {
    const end = isLoaders(worker) && currentTracker()?.begin("an import", ERRAND);
    if (end) endings.push(end);
  });
  patcher.follow(prototype, "unref", (worker: Worker) => {
    if (isLoaders(worker)) for (const end of endings.splice(0)) end();
  });
}

/** A pool's thread may have been idle for long, and is waited for afresh when it gets a task. */
export function patchMessages(patcher: Patcher): void {
  const { prototype } = (builtin("node:worker_threads") as typeof import("node:worker_threads")).MessagePort;
  patcher.follow(prototype, "postMessage", () => {
    const tracker = currentTracker();
    if (tracker !== undefined) tracker.lastMessageAt = realNow();
  });
}

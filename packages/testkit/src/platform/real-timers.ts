import { builtin, unpatched } from "@ec/core/internal";
import { enterScope } from "./scope.js";

// Taken at import, before a test can fake them.
const real = /* @__PURE__ */ (() => {
  const timers = builtin<typeof import("node:timers")>("node:timers") ?? globalThis;
  return {
    setTimeout: unpatched(timers.setTimeout),
    clearTimeout: unpatched(timers.clearTimeout),
    performance,
    now: unpatched(performance.now),
    date: unpatched(unpatched(Date).now),
  };
})();

let skipped = 0;

/** Milliseconds on the real clock. */
export function realNow(): number {
  return real.now.call(real.performance) - skipped;
}

/** The real `Date.now()`. */
export function realDate(): number {
  return real.date();
}

/** For a wait that blocks the thread. Work that is under way meanwhile must not seem to be overdue. */
export function withoutRealTime(wait: () => void): void {
  const start = realNow();
  wait();
  skipped += realNow() - start;
}

/** A real timer that belongs to no run. Returns the way to cancel it. */
export function afterReal(millis: number, callback: () => void, keepsAlive = true): () => void {
  const handle = enterScope(undefined, () => real.setTimeout.call(undefined, callback, millis));
  if (!keepsAlive) (handle as { unref?(): void }).unref?.();
  return () => real.clearTimeout.call(undefined, handle);
}

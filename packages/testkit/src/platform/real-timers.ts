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
  };
})();

/** Milliseconds on the real clock. */
export function realNow(): number {
  return real.now.call(real.performance);
}

/** A real timer that belongs to no run. Returns the way to cancel it. */
export function afterReal(millis: number, callback: () => void, keepsAlive = true): () => void {
  const handle = enterScope(undefined, () => real.setTimeout.call(undefined, callback, millis));
  if (!keepsAlive) (handle as { unref?(): void }).unref?.();
  return () => real.clearTimeout.call(undefined, handle);
}

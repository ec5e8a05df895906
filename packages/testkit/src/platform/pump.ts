import { builtin, nextRealTurn, unpatched } from "@ec/core/internal";

// Taken at import, before a test can fake it.
const realImmediate = /* @__PURE__ */ (() => {
  const immediate = builtin<typeof import("node:timers")>("node:timers")?.setImmediate;
  return immediate && unpatched(immediate);
})();

const FIRST_BATCH = 16;
const LARGEST_BATCH = 512;

/**
 * Calls `step` until it returns false, and lets every microtask and `nextTick` callback finish before each call.
 * Node drains both between the immediates of one batch, which costs far less than a turn of the event loop.
 *
 * @param onYield - Called whenever other code is about to get a turn, and last of all with `true`.
 */
export function pump(step: () => boolean, onYield: (isDone: boolean) => void): void {
  let isDone = false;
  const stepOnce = (): void => {
    isDone ||= !step();
  };

  function schedule(size: number): void {
    const finishBatch = (): void => {
      onYield(isDone);
      if (!isDone) schedule(Math.min(size * 2, LARGEST_BATCH));
    };
    if (realImmediate) {
      for (let count = 0; count < size; count++) realImmediate(stepOnce);
      realImmediate(finishBatch);
      return;
    }
    // A browser tells of an unhandled rejection in a task of its own, so each step is followed by a spare turn.
    nextRealTurn(() => {
      stepOnce();
      nextRealTurn(finishBatch);
    });
  }

  schedule(FIRST_BATCH);
}

// fetch closes the connection of a reply that nobody has read when that reply is collected, which is at no fixed step.
import { currentRun, type RunContext } from "../../contracts/context.js";
import type { Patcher } from "../../platform/patcher.js";

const kept = new WeakMap<RunContext, unknown[]>();

/** Whatever a run gives a finalizer stays alive up to the run's verdict. */
export function patchFinalizers(patcher: Patcher): void {
  patcher.follow(FinalizationRegistry.prototype, "register", (_, [target]) => {
    const run = currentRun();
    if (!run?.conditions.network || run.control?.isConcluded !== false) return;
    if (!kept.has(run)) kept.set(run, []);
    kept.get(run)?.push(target);
  });
}

export function allowFinalizers(run: RunContext): void {
  kept.delete(run);
}

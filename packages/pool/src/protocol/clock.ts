import { performance } from "node:perf_hooks";
import { unpatched } from "@ec/core/internal";

// Kept from before a test or a task module could fake it.
const sinceOrigin = /* @__PURE__ */ unpatched(performance.now).bind(performance);
const { timeOrigin } = performance;

/** Real milliseconds, on a scale that all threads share. */
export function sharedTime(): number {
  return timeOrigin + sinceOrigin();
}

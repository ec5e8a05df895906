import { describe } from "vitest";
import { lifeCycleLaws } from "./life-cycle.js";
import { localLaws } from "./local.js";
import { lossLaws } from "./loss.js";
import { orderLaws } from "./order.js";
import { rateLaws } from "./rate.js";
import { scheduleLaws } from "./schedules.js";

/**
 * What holds on every store. The numbers are those of the guarantees in docs/cluster.md.
 *
 * @param store - Gives the store for one more cluster.
 */
export function laws(name, store) {
  describe(`on ${name}`, () => {
    for (const group of [orderLaws, localLaws, lossLaws, lifeCycleLaws, scheduleLaws, rateLaws]) group(store);
  });
}

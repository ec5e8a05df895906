import { describe } from "vitest";
import { fleetControlLaws } from "./controls.js";
import { fleetOn } from "./fleet.js";
import { laneLaws } from "./lanes.js";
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
    for (const group of [orderLaws, localLaws, lossLaws, lifeCycleLaws, scheduleLaws, rateLaws, fleetControlLaws])
      group(store);
    laneLaws(async () => {
      const cluster = await fleetOn(store).join();
      return {
        bounded: (places, options) => cluster.bounded("api", places, options),
        keyed: (concurrency, options) => cluster.keyed("api", { concurrency, ...options }),
      };
    });
  });
}

import { range } from "@ec/test-support";
import { describe, expect, test } from "vitest";
import { fleetOn, queued } from "./fleet.js";

export function rateLaws(store) {
  describe("10. a rate", () => {
    test("holds for the whole fleet", async () => {
      const clusters = await fleetOn(store).of(3);
      const begun = performance.now();
      const starts = [];
      const rate = { limit: 2, per: 100 };
      await Promise.all(
        range(9).map((n) =>
          clusters[n % 3].bounded("api", Infinity, { rate }).run(() => starts.push(performance.now())),
        ),
      );
      // A task may start late on a busy machine, and never before the time that it was given.
      expect(starts.filter((start, index) => start - begun < Math.floor(index / 2) * 100 - 1)).toEqual([]);
    });

    test("lets the first tasks start at once, and outlasts the lane's going idle", async () => {
      const [one, two] = await fleetOn(store).of(2);
      const lane = (cluster) => cluster.bounded("api", 5, { rate: { limit: 3, per: "1h" } });
      for (const cluster of [one, two, one])
        expect(await lane(cluster).tryRun(() => 1)).toEqual({ ran: true, value: 1 });
      for (const cluster of [one, two]) expect(await lane(cluster).tryRun(() => 1)).toEqual({ ran: false });
      await queued(one, 0);
    });
  });
}

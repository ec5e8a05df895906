import { Cluster, memoryStore } from "@ec/cluster";
import { simulate } from "@ec/testkit";
import { expect, test } from "vitest";

const store = memoryStore();

test("the key of a crashed host passes on within its lease and grace", () =>
  simulate(
    async (sim) => {
      const host = await sim.host(
        "api",
        async () => void (await Cluster.connect(store)).sequential("s").run(() => sim.sleep("1h")),
      );
      await sim.sleep(1);
      host.crash();
      expect(await (await Cluster.connect(store)).sequential("s").run(() => sim.elapsed().toMillis())).toBe(11_000);
    },
    { network: true },
  ));

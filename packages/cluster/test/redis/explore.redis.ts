import assert from "node:assert/strict";
import { redisStore } from "@ec/cluster/redis";
import { explore } from "@ec/testkit";
import { redis } from "@ec/testkit/redis";
import Redis from "ioredis";
import { createClient } from "redis";
import { afterAll, describe, expect, test } from "vitest";
import { FAULTS, fleet, RUNS } from "../explore/fleet.js";

const service = await redis();
afterAll(() => service.close());

describe.each([
  ["ioredis", () => new Redis(service.url, { lazyConnect: true })],
  ["node-redis", () => createClient({ url: service.url })],
])("through %s", (_, client) => {
  const tasks = (options) => async (sim) => {
    await fleet(sim, service, {
      ...options,
      store: () => redisStore(client()),
      submit: (lane, _name, watch) => lane.run(7, (hold) => watch(hold, (pause) => pause())),
    });
    const reader = new Redis(service.url);
    assert.deepEqual(await reader.keys("*"), ["ec:meta"]);
    reader.disconnect();
  };

  test.each(Object.keys(FAULTS))("no guarantee breaks under %s", { timeout: RUNS * 10_000 }, async (name) => {
    const { faults } = FAULTS[name];
    const result = await explore(tasks(FAULTS[name]), { services: [service], faults, runs: RUNS });
    expect(result).toMatchObject({ runs: RUNS, warnings: [] });
    if (process.env.EC_RUNS) console.log(name, result);
  });

  test("the timeline has the cluster's calls in words, and not its lease", async () => {
    const failing = (sim) => tasks({})(sim).then(() => assert.fail("to be drawn"));
    const page = (await explore(failing, { services: [service], timeLimit: 0 }).catch((error) => error)).toHTML();
    expect(page).toMatch(/to be drawn.*join the cluster.*ask for.*cluster grants token.*give back.*leave the cluster/s);
    expect(page).not.toMatch(/EVAL|NOSCRIPT|PING|ec:wake/);
  });
});

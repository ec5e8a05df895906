import { redisStore } from "@ec/cluster/redis";
import { startRedis } from "@ec/test-servers";
import Redis from "ioredis";
import { createClient } from "redis";
import { afterAll, expect, test, vi } from "vitest";
import { fleetOn } from "../laws/fleet.js";
import { laws } from "../laws/index.js";

const server = await startRedis();
afterAll(() => server.close());

laws("Redis through ioredis", () => redisStore(new Redis(server.url, { lazyConnect: true })));
laws("Redis through node-redis", () => redisStore(createClient({ url: server.url })));

test("duplicates leave the legacy mode of node-redis 4, in which commands return nothing", async () => {
  const client = createClient({ url: server.url, legacyMode: true });
  const duplicate = vi.spyOn(client, "duplicate");
  await fleetOn(() => redisStore(client)).join();
  expect(duplicate.mock.results.map(({ value }) => value.options.legacyMode)).toEqual([false, false]);
});

import { redisStore } from "@ec/cluster/redis";
import { redis } from "@ec/testkit/redis";
import Redis from "ioredis";
import { onTestFinished, test } from "vitest";
import { checkGivingUp, clusterLane } from "../giving-up/property.js";

test("giving up is free on Redis", { timeout: 600_000 }, async () => {
  const service = await redis();
  onTestFinished(() => service.close());
  const store = () => redisStore(new Redis(service.url, { lazyConnect: true }));
  await checkGivingUp(clusterLane(store), 60, { services: [service] });
});

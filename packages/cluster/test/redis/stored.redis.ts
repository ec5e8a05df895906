import { redisStore } from "@ec/cluster/redis";
import { startRedis } from "@ec/test-servers";
import { redis } from "@ec/testkit/redis";
import Redis from "ioredis";
import { afterAll, onTestFinished, test } from "vitest";
import { expectReleasedState, linesOf, testTokens } from "../stored.js";

const service = await redis();
afterAll(() => service.close());

const storeAt = (url) => () => redisStore(new Redis(url, { lazyConnect: true }));

testTokens("redis", storeAt(service.url), { services: [service] });

test("the keys that the release wrote keep their tokens, starts and ticks", async () => {
  const server = await startRedis();
  onTestFinished(() => server.close());
  const client = new Redis(server.url);
  for (const words of linesOf("release-redis.jsonl")) await client.call(...words);
  client.disconnect();
  await expectReleasedState(storeAt(server.url), { token: 1798148532106512n, tick: 1798148531803 });
});

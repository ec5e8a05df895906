import { redisStore } from "@ec/cluster/redis";
import { startRedis } from "@ec/test-servers";
import Redis from "ioredis";
import { createClient } from "redis";
import { afterAll } from "vitest";
import { laws } from "../laws/index.js";

const server = await startRedis();
afterAll(() => server.close());

laws("Redis through ioredis", () => redisStore(new Redis(server.url, { lazyConnect: true })));
laws("Redis through node-redis", () => redisStore(createClient({ url: server.url })));

// Both drivers are known only by their shape, so that neither need be installed.
import { checkMethod } from "@ec/core/internal";
import type { Driver } from "./connection.js";
import { type IoRedis, ioRedisDriver } from "./ioredis.js";
import { type NodeRedis, nodeRedisDriver } from "./node-redis.js";
import { type NodeRedisSentinel, nodeRedisSentinelDriver } from "./node-redis-sentinel.js";
import { clusterRefused } from "./refusals.js";

/** A client of ioredis, or of node-redis (the package `redis`), with or without Sentinel. It need not be connected. */
export interface RedisClient {
  /** The store uses only duplicates. */
  duplicate(): unknown;
}

export function driverOf(client: RedisClient): Driver {
  const has = (name: string): boolean => name in Object(client);
  // Not shown, since a URL may have a password in it.
  if (typeof client === "string") {
    throw new TypeError("client must be a client of ioredis or node-redis, got a string. Make a client from the URL.");
  }
  if (has("idleClients") && !has("duplicate")) {
    throw new TypeError("client is a pool of node-redis, which cannot be duplicated. Pass one from createClient().");
  }
  if (has("getSentinelNode") && !has("duplicate")) {
    throw new TypeError("this Sentinel client of node-redis cannot be duplicated. Upgrade to node-redis 6.");
  }
  checkMethod("client", client, "duplicate", "a client of ioredis or node-redis");
  if ((client as { isCluster?: boolean }).isCluster || has("getSlotMaster")) throw clusterRefused();
  if (has("defineCommand")) return ioRedisDriver(client as IoRedis);
  if (has("getSentinelNode")) return nodeRedisSentinelDriver(client as NodeRedisSentinel);
  return nodeRedisDriver(client as NodeRedis);
}

// Which keys a store uses, and what its user must be allowed.
import { readFileSync } from "node:fs";
import { Cluster } from "@ec/cluster";
import { redisStore } from "@ec/cluster/redis";
import { startRedis } from "@ec/test-servers";
import Redis from "ioredis";
import { createClient, createClientPool } from "redis";
import { afterAll, afterEach, describe, expect, test, vi } from "vitest";
import { fleetOn, hold } from "../laws/fleet.js";
import { laws } from "../laws/index.js";

const server = await startRedis();
const admin = new Redis(server.url);
afterAll(() => {
  admin.disconnect();
  return server.close();
});

const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
const warningsOn = (pattern) => warn.mock.calls.flat().filter((text) => pattern.test(text));

const page = readFileSync(new URL("../../../../docs/cluster-redis.md", import.meta.url), "utf8");
const DOCUMENTED = /^ACL SETUSER app on >secret (.*)$/m.exec(page)[1];

const CLIENTS = {
  ioredis: (url, options) => new Redis(url, { lazyConnect: true, ...options }),
  "node-redis": (url, options) => createClient({ url, ...options }),
};

async function urlOfUser(name, rules) {
  await admin.call("acl", "setuser", name, "reset", "on", ">secret", ...rules.split(" "));
  return `redis://${name}:secret@127.0.0.1:${server.port}`;
}

const least = await urlOfUser("least", DOCUMENTED);
laws("Redis, as a user with only the documented rules", () => redisStore(CLIENTS["node-redis"](least)));

test("a user without INFO gets one warning about the eviction policy", async () => {
  await fleetOn(() => redisStore(CLIENTS["node-redis"](least))).of(2);
  expect(warningsOn(/may not run INFO.*maxmemory-policy/)).toHaveLength(1);
});

test("ioredis warns of its ready check only for the first connection", async () => {
  await fleetOn(() => redisStore(CLIENTS.ioredis(least))).join();
  expect(warningsOn(/Skipping the ready check/)).toHaveLength(1);
});

describe.each(Object.entries(CLIENTS))("through %s", (_, clientOf) => {
  test.each([
    ["resetchannels", /may not use PUBLISH on the channels ec:wake:\*/],
    ["resetkeys ~other:*", /may not use the keys ec:\*/],
    ["-subscribe", /may not use SUBSCRIBE/],
    ["-publish", /may not use PUBLISH/],
    ["-pubsub", /may not use PUBSUB NUMSUB/],
    ["-ping", /may not use PING/],
    ["-eval", /may not use EVAL\./],
    ["-evalsha", /may not use EVALSHA/],
    ["-zadd", /may not use ZADD/],
    ["-time", /may not use TIME/],
  ])("connect names the permission that %s takes away, and the documented rules", async (rule, missing) => {
    const url = await urlOfUser("app", `~* &* +@all ${rule}`);
    const error = await Cluster.connect(redisStore(clientOf(url))).catch((error) => error);
    expect(error).toMatchObject({ name: "IllegalStateError", message: expect.stringMatching(missing) });
    expect(error.message).toContain(DOCUMENTED);
  });
});

describe("prefix", () => {
  afterEach(() => admin.flushall());
  const storeOf = (driver, keyPrefix, prefix) => redisStore(CLIENTS[driver](server.url, { keyPrefix }), { prefix });

  test.each([
    ["ioredis", "a:", undefined, "a:ec:meta"],
    ["ioredis", undefined, "a:", "a:ec:meta"],
    ["ioredis", "a:", "a:", "a:ec:meta"],
    ["ioredis", "a:", "b:", "a:b:ec:meta"],
    ["node-redis", undefined, "a:", "a:ec:meta"],
    ["node-redis", "a:", "b:", "b:ec:meta"],
    ["node-redis", "a:", "", "ec:meta"],
  ])("through %s, the keyPrefix %j and the prefix %j give %s", async (driver, keyPrefix, prefix, key) => {
    await admin.flushall();
    await fleetOn(() => storeOf(driver, keyPrefix, prefix)).join({ grace: 0 });
    expect(await admin.keys("*meta")).toEqual([key]);
    expect(warningsOn(/keyPrefix/)).toEqual([]);
  });

  test("node-redis's keyPrefix alone is ignored, with one warning", async () => {
    await fleetOn(() => storeOf("node-redis", "a:")).of(2, { grace: 0 });
    expect(await admin.keys("*meta")).toEqual(["ec:meta"]);
    expect(warningsOn(/keyPrefix.*redisStore\(client, \{ prefix \}\)/)).toHaveLength(1);
  });

  test("a new prefix or database shares no lane, and takes no hold from the others", async () => {
    const stores = [
      storeOf("ioredis", "a:"),
      storeOf("node-redis", undefined, "a:"),
      storeOf("node-redis", undefined, "b:"),
      redisStore(CLIENTS.ioredis(server.url, { keyPrefix: "a:", db: 1 })),
    ];
    const fleet = fleetOn(() => stores.shift());
    const lane = async () => (await fleet.join({ grace: 0 })).sequential("lane");
    const first = await lane();
    const { signal } = await hold((task) => first.run(task));
    const ran = [];
    while (stores.length > 0) ran.push((await (await lane()).tryRun(() => {})).ran);
    expect(ran).toEqual([false, true, true]);
    expect(signal.aborted).toBe(false);
  });
});

test("bad arguments are refused by name", () => {
  expect(() => redisStore(createClient(), { prefix: 1 })).toThrow(/^prefix must be a string/);
  expect(() => redisStore(createClient(), "a:")).toThrow(/^options must be an object/);
  expect(() => redisStore(createClientPool())).toThrow(/pool of node-redis.*createClient/);
  expect([createClient()].map(redisStore)).toMatchObject([{ kind: "redis" }]);
});

import { Cluster, memoryStore } from "@ec/cluster";
import { postgresSchema, postgresStore } from "@ec/cluster/postgres";
import { redisStore } from "@ec/cluster/redis";
import Redis from "ioredis";
import pg from "pg";
import { createCluster } from "redis";
import { expect, test } from "vitest";

const cluster = await Cluster.connect(memoryStore());
const task = () => {};
const URL = "postgres://127.0.0.1:1/never-opened";

test.each([
  [() => Cluster.connect(URL), /^store must be the result of memoryStore\(\)/],
  [() => Cluster.connect(memoryStore(), { lease: 10 }), /^lease must be from 100ms.*A number is milliseconds/],
  [() => Cluster.connect(memoryStore(), { lease: Infinity }), /^lease must be from/],
  [() => Cluster.connect(memoryStore(), { grace: "soon" }), /^grace: cannot read "soon"/],
  [() => Cluster.connect(memoryStore(), { namespace: 1 }), /^namespace must be a string/],
  [() => Cluster.connect(memoryStore(), { reporter: console }), /^reporter must be a function/],
  [() => cluster.keyed(), /^name must be a string/],
  [() => cluster.keyed("k", { order: "lifo" }), /^order must be "turns" or "fifo"/],
  [() => cluster.keyed("k", { capacity: -1 }), /^capacity must be/],
  [() => cluster.keyed("k", { rate: { limit: 1, per: 1 } }), /^rate needs a bounded lane/],
  [() => cluster.keyed("k").run(undefined, task), /^key must be a string or a number, got undefined/],
  [() => cluster.keyed("k").run(Number.NaN, task), /^key must be a string or a finite number/],
  [() => cluster.keyed("k").run(1, Promise.resolve()), /^task must be a function/],
  [() => cluster.keyed("k").run(1, task, { signal: {} }), /^signal must be/],
  [() => cluster.keyed("k").transaction(1, task), /^transaction needs postgresStore/],
  [() => cluster.sequential("s", { stallAfter: 0 }), /^stallAfter must be/],
  [() => cluster.bounded("b", 0), /^concurrency must be/],
  [() => cluster.bounded("b", 1, { rate: { limit: 1 } }), /^rate.per/],
  [() => cluster.scheduleAtFixedRate("s", 0, task), /^period must be/],
  [() => cluster.scheduleAtFixedRate("s", 1.5, task), /^period must be a whole number of milliseconds/],
  [() => cluster.scheduleAtFixedRate("s", 1, task, { onCrash: "retry" }), /^onCrash must be "skip" or "rerun"/],
  [() => cluster.scheduleOn("s", "* * * * *", task), /^calendar must be a Calendar.*croner/],
  [() => postgresStore(undefined), /^connection must be a URL or a pg.ClientConfig, got undefined/],
  [() => postgresStore(new pg.Pool()), /Pass a pool as postgresStore\(url, { pool }\)/],
  [() => postgresStore(URL, { pool: new pg.Client() }), /^pool must be a pg.Pool/],
  [() => postgresStore(URL, { schema: 'a"b' }), /^schema must be 1 to 63/],
  [() => postgresSchema("$$"), /^schema must be 1 to 63/],
  [() => redisStore("redis://127.0.0.1:1"), /^client must be a client of ioredis or node-redis/],
  [() => redisStore("redis://:secret@127.0.0.1:1"), /^(?!.*secret).*Make a client from the URL/],
  [() => redisStore(new Redis.Cluster([], { lazyConnect: true })), /^Redis Cluster is not supported/],
  [() => redisStore(createCluster({ rootNodes: [] })), /^Redis Cluster is not supported/],
])("%s throws at the call", async (call, message) => {
  expect(call).toThrow(message);
  expect(await cluster.inspect()).toEqual([]);
});

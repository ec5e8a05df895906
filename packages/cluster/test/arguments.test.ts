import { Cluster, memoryStore } from "@ec/cluster";
import { postgresSchema, postgresStore } from "@ec/cluster/postgres";
import { redisStore } from "@ec/cluster/redis";
import Redis from "ioredis";
import pg from "pg";
import { createCluster } from "redis";
import { expect, test } from "vitest";

const cluster = await Cluster.connect(memoryStore());
const task = () => {};
const metered = cluster.bounded("metered", 1, { rate: { limit: 10, per: "1s", unit: "tokens" } });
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
  [() => cluster.sequential("s", { rate: { limit: 1, per: 1 } }), /^rate needs a bounded lane/],
  [() => cluster.keyed("k", { rate: { limit: 1, per: 1 }, order: "fifo" }), /^order "fifo" cannot go with a rate/],
  [() => cluster.keyed("k", { concurrency: 0 }), /^concurrency must be/],
  [
    () =>
      cluster.keyed("k", {
        rate: [
          { limit: 1, per: 1 },
          { limit: 0, per: 1 },
        ],
      }),
    /^rate\[1\].limit must be/,
  ],
  [() => cluster.keyed("k").run(1, task, { cost: { tokens: 1 } }), /^cost.tokens names a unit that no rate/],
  [() => cluster.keyed("k").runAll([1, 2], task, { cost: { tokens: 1 } }), /^cost.tokens names a unit that no rate/],
  [() => metered.enqueue(task, { cost: { tokens: 11 } }), /^cost.tokens must be at most the rate's limit of 10/],
  [() => metered.tryRun(task, { cost: { tokens: -1 } }), /^cost.tokens must be zero or more/],
  [() => metered.run(task, { priority: "high" }), /^priority must be a number/],
  [() => (cluster.sequential("s").rate = { limit: 1, per: 1 }), /^rate needs a bounded lane/],
  [() => (metered.rate = { limit: 0, per: 1 }), /^rate.limit must be/],
  [() => metered.pauseFor(Infinity), /^duration must be finite/],
  [() => cluster.keyed("k").pauseFor("1s"), /^duration/],
  [() => cluster.keyed("k").runAll("ab", task), /^keys must be an array/],
  [() => cluster.keyed("k").runAll([1, null], task), /^key must be a string or a number/],
  [() => cluster.keyed("k").runAll(Array(1001).keys(), task), /^keys must be at most 1000, got 1001/],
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

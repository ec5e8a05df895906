// The store's duplicates inherit how to connect, and nothing that costs holds or changes replies.
import { Cluster } from "@ec/cluster";
import { redisStore } from "@ec/cluster/redis";
import { startRedis } from "@ec/test-servers";
import { RESP_TYPES } from "redis";
import { afterAll, expect, test } from "vitest";
import { gate } from "../laws/fleet.js";
import { redis, sleep, until } from "./support/stage.js";
import { redisClientOf } from "./support/stores.js";

const server = await startRedis({ args: ["--user", "app", "on", ">secret", "~*", "&*", "+@all"] });
afterAll(() => server.close());

const { BLOB_STRING, SIMPLE_STRING, NUMBER, MAP } = RESP_TYPES;
const typeMapping = { [BLOB_STRING]: Buffer, [SIMPLE_STRING]: Buffer, [NUMBER]: String, [MAP]: Map };
const credentials = async () => ({ username: "app", password: "secret" });

const OPTIONS = {
  ioredis: [
    { commandTimeout: 50 },
    { socketTimeout: 50 },
    { monitor: true },
    { readOnly: true, stringNumbers: true, replyMapping: "resp3" },
    { protocol: 2, enableReadyCheck: false, enableOfflineQueue: false, maxRetriesPerRequest: 0 },
    { enableAutoPipelining: true, reconnectOnError: () => 2, blockingTimeout: 1 },
    { maintNotifications: "enabled" },
    { scripts: { ping: { lua: "error('no')", numberOfKeys: 0 } } },
    { himportFieldsets: [{ name: "user", fields: ["a"] }] },
    { username: "app", password: "secret", db: 2, connectionName: "mine" },
  ],
  "node-redis": [
    { socket: { socketTimeout: 50 } },
    { socket: { signal: AbortSignal.abort() } },
    { commandOptions: { timeout: 50, rejectInFlight: true } },
    { commandOptions: { abortSignal: AbortSignal.abort() } },
    { commandOptions: { typeMapping, asap: true } },
    { commandsQueueMaxLength: 1, pingInterval: 1 },
    { readonly: true },
    { RESP: 2, disableOfflineQueue: true },
    { clientSideCache: { ttl: 0, maxEntries: 10 } },
    { emitInvalidate: true },
    { maintNotifications: "enabled" },
    { credentialsProvider: { type: "async-credentials-provider", credentials }, database: 2, name: "mine" },
  ],
};

test.each(Object.keys(OPTIONS))("no option of %s costs a hold in a stall, or breaks a hand-over", async (driver) => {
  const reports = [];
  const join = async (client, index) => {
    const store = redisStore(await redisClientOf(driver, { url: server.url, client }));
    return Cluster.connect(store, { namespace: `${driver} ${index}`, lease: "1min", reporter: (e) => reports.push(e) });
  };
  const pairs = await Promise.all(OPTIONS[driver].map((client, i) => Promise.all([join(client, i), join(client, i)])));
  const stalled = gate();
  const results = pairs.map(async ([first, second]) => {
    let next;
    const isKept = await first.sequential("lane").run(async ({ signal }) => {
      next = second.sequential("lane").run(() => "ran");
      await stalled;
      return !signal.aborted;
    });
    return [isKept, await next];
  });
  const all = pairs.flat();
  for (const [first] of pairs) await until(async () => (await first.inspect())[0]?.waiting.length === 1);
  await redis(server.url, "client", "pause", "500");
  await Promise.all([sleep(500), ...all.map((cluster) => cluster.inspect())]);
  const named = (await redis(server.url, "client", "list")).match(/ name=mine .* db=2 .* user=app /g);
  stalled.open();
  expect(await Promise.all(results)).toEqual(pairs.map(() => [true, "ran"]));
  expect(named).toHaveLength(4);
  for (const cluster of all) cluster.shutdown();
  await Promise.all(all.map((cluster) => cluster.awaitTermination()));
  expect(reports).toEqual([]);
});

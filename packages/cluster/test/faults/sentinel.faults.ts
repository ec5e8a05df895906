import { startProxy, startRedis, startSentinel } from "@ec/test-servers";
import { describe, expect, test } from "vitest";
import { closedWithTest, LONG, mixedLoad, now, redis, sleep, stageOn, tellAll, until } from "./support/stage.js";

const REPLICATION = ["--repl-diskless-sync-delay", "0"];

/** A primary, a replica, and Sentinels that know of each other. None fails over by itself until `watchClosely`. */
async function deployment(count = 3) {
  const primary = closedWithTest(await startRedis({ args: REPLICATION }));
  const replica = closedWithTest(await startRedis({ args: ["--replicaof", "127.0.0.1", `${primary.port}`] }));
  await until(async () => /state=online/.test(await redis(primary.url, "info", "replication")));
  const settings = { quorum: Math.ceil(count / 2), config: ["sentinel failover-timeout main 3000"] };
  const start = async () => closedWithTest(await startSentinel(primary.port, settings));
  const sentinels = await Promise.all(Array.from({ length: count }, start));
  const ask = ({ url }, what, ...words) => redis(url, "sentinel", what, "main", ...words);
  for (const sentinel of sentinels) await until(async () => (await ask(sentinel, "sentinels")).length === count - 1);
  const switched = () =>
    until(async () => (await ask(sentinels[0], "get-master-addr-by-name"))[1] === `${replica.port}`, 40_000);
  return {
    primary,
    replica,
    sentinels,
    url: { sentinels: sentinels.map(({ port }) => port) },
    switched,
    watchClosely: (some = sentinels) =>
      Promise.all(some.map((one) => ask(one, "set", "down-after-milliseconds", 1500))),
    async failOver() {
      await until(() => ask(sentinels[0], "failover").catch(() => false));
      await switched();
    },
  };
}

function expectToldFirst(stage, held, heir, grace) {
  const [lost] = stage.events("lost", { task: held });
  const [start] = stage.events("start", { pid: heir.pid, key: "lane " });
  expect(start.at - lost.at).toBeGreaterThanOrEqual(grace - 5);
}

describe.each(["ioredis", "node-redis"])("through %s", { timeout: 90_000 }, (driver) => {
  // The lease outlasts the test, so the fleet goes on only because all its members have rejoined.
  test.each(["planned failover", "crash of the primary"])(
    "the fleet carries on under load after a %s",
    async (kind) => {
      const grace = 300;
      const { primary, replica, url, failOver, watchClosely, switched } = await deployment();
      const stage = await stageOn(driver, { lease: LONG, grace }, primary);
      const fleet = await stage.joinAll(3, { url });
      const [holder, heir] = fleet;
      const held = await stage.hold(holder);
      const waiting = await stage.queue(heir);
      await tellAll(fleet, "load", mixedLoad(driver));
      await stage.progress(fleet);
      if (kind === "planned failover") await failOver();
      else await watchClosely().then(primary.crash).then(switched);
      await stage.event("outcome", { task: waiting });
      await stage.progress(fleet, 30);
      await tellAll(fleet, "unload");
      expectToldFirst(stage, held, heir, grace);
      expect(stage.events("outcome", { ok: false })).toEqual([]);
      expect(await redis(replica.url, "pubsub", "channels", "ec:wake:*")).toHaveLength(3);
    },
  );

  test("Sentinels that are down or silent cost no hold, and an idle process exits", async () => {
    const lease = 2000;
    const { primary, sentinels } = await deployment();
    const stage = await stageOn(driver, { lease }, primary);
    const silent = closedWithTest(await startProxy(sentinels[1].url));
    silent.silence();
    const member = await stage.join({ url: { sentinels: [silent.port, sentinels[0].port] } });
    const task = await stage.hold(member);
    // What remains is one that the process has only been told of.
    await Promise.all([sentinels[0].crash(), sentinels[1].crash()]);
    await sleep(1.5 * lease);
    await member.call("release");
    expect(await stage.event("outcome", { task })).toMatchObject({ ok: true });
    expect(stage.events("lost")).toEqual([]);
    await member.call("letGo");
    await until(() => member.exit === 0);
  });

  test("connect names the cause if no Sentinel knows the primary, and the process exits", async () => {
    const primary = closedWithTest(await startRedis());
    const { port } = closedWithTest(await startSentinel(primary.port));
    const stage = await stageOn(driver, {}, primary);
    const member = await stage.spawn({ url: { sentinels: [port], client: { name: "other" } } });
    await expect(member.call("connect")).rejects.toMatchObject({
      name: "StoreUnavailableError",
      message: expect.stringMatching(/no Sentinel led to the primary "other": .*No such master/),
    });
    await member.call("letGo");
    await until(() => member.exit === 0);
  });

  test("passwords, the database and a map of addresses are taken from the client", async () => {
    const primary = closedWithTest(await startRedis({ args: ["--requirepass", "data"] }));
    const config = ["sentinel auth-pass main data", "requirepass watch"];
    const { port } = closedWithTest(await startSentinel(primary.port, { config }));
    const stage = await stageOn(driver, { grace: 0 }, primary);
    const proxy = await stage.proxy();
    const map = { [`127.0.0.1:${primary.port}`]: { host: "127.0.0.1", port: proxy.port } };
    const client = {
      ioredis: {
        password: "data",
        sentinelPassword: "watch",
        db: 3,
        natMap: map,
        role: "slave",
        failoverDetector: true,
      },
      "node-redis": {
        nodeClientOptions: { password: "data", database: 3 },
        sentinelClientOptions: { password: "watch" },
        nodeAddressMap: map,
        RESP: 2,
        scanInterval: 100,
      },
    }[driver];
    const member = await stage.join({ url: { sentinels: [port], client } });
    expect(await stage.run(member)).toMatchObject({ ok: true });
    await until(() => proxy.connectionCount === 2);
    expect(await redis(`redis://:data@127.0.0.1:${primary.port}/3`, "exists", "ec:meta")).toBe(1);
    await member.call("letGo");
    await until(() => member.exit === 0);
  });
});

test("a holder that hears nothing of a failover has lost its lease before a newcomer starts", async () => {
  const grace = 200;
  const { primary, sentinels, url, failOver } = await deployment(1);
  const stage = await stageOn("node-redis", { lease: 4000, grace }, primary);
  const proxy = closedWithTest(await startProxy(sentinels[0].url));
  const holder = await stage.join({ url: { sentinels: [proxy.port] } });
  const heir = await stage.spawn({ url, options: { lease: 2000 } });
  const held = await stage.hold(holder);
  proxy.silence();
  await failOver();
  await heir.call("connect");
  expect(await stage.run(heir)).toMatchObject({ ok: true });
  expectToldFirst(stage, held, heir, grace);
}, 60_000);

test("connect waits out a failover, during which node-redis's own client refuses to connect", async () => {
  const { primary, sentinels, url } = await deployment(1);
  const stage = await stageOn("node-redis", {}, primary);
  const member = await stage.spawn({ url });
  await until(() => redis(sentinels[0].url, "sentinel", "failover", "main").catch(() => false));
  await expect(member.call("connect")).resolves.toBeUndefined();
}, 60_000);

test("a Sentinel that is cut off from the others and from the replica renews no lease", async () => {
  const { primary, replica, sentinels, url, watchClosely } = await deployment();
  const stage = await stageOn("ioredis", { lease: 1500 }, primary);
  const holder = await stage.join({ url });
  const task = await stage.hold(holder);
  await watchClosely();
  await Promise.all([sentinels[1].crash(), sentinels[2].crash()]);
  await until(async () => /NOQUORUM/.test(await redis(sentinels[0].url, "sentinel", "ckquorum", "main").catch(String)));
  await sleep(2000);
  expect(stage.events("lost")).toEqual([]);
  await replica.crash();
  await stage.event("lost", { task });
}, 60_000);

test("a failover that is long past does not delay a newcomer", async () => {
  const { primary, sentinels, url, failOver } = await deployment(1);
  const stage = await stageOn("ioredis", { lease: 4000, grace: 0 }, primary);
  const member = await stage.spawn({ url });
  await failOver();
  const age = async () => {
    const fields = await redis(sentinels[0].url, "sentinel", "master", "main");
    const field = (name) => Number(fields[fields.indexOf(name) + 1]);
    return field("port") !== primary.port && field("role-reported-time");
  };
  await until(async () => (await age()) > 5000);
  const askedAt = now();
  await member.call("connect");
  expect((await stage.run(member)).at - askedAt).toBeLessThan(4000);
}, 60_000);

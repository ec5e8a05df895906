import { Cluster } from "@ec/cluster";
import { postgresSchema, postgresStore } from "@ec/cluster/postgres";
import { startPgBouncer, startRedis } from "@ec/test-servers";
import { describe, expect, test } from "vitest";
import { closedWithTest, DRIVERS, LONG, mixedLoad, redis, sql, stageOn, tellAll, until } from "./support/stage.js";

async function expectRefusal(stage, settings, cause) {
  const member = await stage.spawn(settings);
  const error = await member.call("connect").catch((error) => error);
  expect(error).toMatchObject({ name: "IllegalStateError", message: expect.stringMatching(cause) });
  await member.call("letGo");
  await until(() => member.exit === 0);
}

test("ten processes create the schema at once", async () => {
  const stage = await stageOn("pg", { lease: LONG, grace: LONG });
  const fleet = await Promise.all(Array.from({ length: 10 }, () => stage.spawn()));
  await tellAll(fleet, "connect");
  for (const outcome of await Promise.all(fleet.map((child) => stage.run(child)))) expect(outcome.ok).toBe(true);
  expect(await sql(stage.url, "select version from ec.cluster_format")).toEqual([{ version: 1 }]);
});

test("the exported SQL, under another name, serves a role that has only the documented privileges", async () => {
  const { url } = await stageOn("pg");
  const as = (username) => Object.assign(new URL(url), { username, password: "secret" }).href;
  await sql(
    url,
    `create role migrator login password 'secret'; create role service login password 'secret';
    create schema "My-locks" authorization migrator`,
  );
  await sql(as("migrator"), postgresSchema("My-locks"));
  const store = postgresStore(as("service"), { schema: "My-locks" });
  await expect(Cluster.connect(store)).rejects.toThrow(/permission denied for schema My-locks/);
  await sql(
    as("migrator"),
    `grant usage on schema "My-locks" to service; grant all on all tables in schema "My-locks" to service;
    grant all on all sequences in schema "My-locks" to service`,
  );
  const reports = [];
  const cluster = await Cluster.connect(store, { reporter: (error) => reports.push(error) });
  const { rows } = await cluster.keyed("k").transaction(1, (client) => client.query("select current_user"));
  expect(rows).toEqual([{ current_user: "service" }]);
  const rated = cluster.bounded("b", 2, { rate: { limit: 1, per: 10 } });
  expect(await rated.run(() => cluster.inspect())).toContainEqual(expect.objectContaining({ lane: "b" }));
  await new Promise((resolve) => cluster.scheduleAtFixedRate("job", 50, resolve, { onCrash: "rerun" }));
  cluster.shutdown();
  await cluster.awaitTermination();
  expect(reports).toEqual([]);
  expect(await sql(url, "select to_regnamespace('ec')::text ec")).toEqual([{ ec: null }]);
});

test.each(DRIVERS)("through %s, a newer format is refused and left alone", async (driver) => {
  const stage = await stageOn(driver);
  await (await stage.join()).call("shutdown");
  if (driver === "pg") await sql(stage.url, "update ec.cluster_format set version = 2");
  else await redis(stage.url, "hset", "ec:meta", "format", "2");
  await expectRefusal(stage, {}, /has format 2, .* knows format 1/);
  expect(await stage.leftovers()).toEqual([]);
});

describe("PgBouncer", () => {
  const before = async ({ url }, mode) => closedWithTest(await startPgBouncer(url, { mode })).url;

  test.each(["transaction", "statement"])("in %s mode is refused by name", async (mode) => {
    const stage = await stageOn("pg");
    await expectRefusal(stage, { url: await before(stage, mode) }, /transaction mode, such as PgBouncer/);
  });

  test.each([
    ["session", "url"],
    ["transaction", "poolUrl"],
  ])("in %s mode serves as the %s, under load and through a kill", async (mode, setting) => {
    const stage = await stageOn("pg", { lease: LONG, grace: 200 });
    const [victim, ...fleet] = await stage.joinAll(3, { [setting]: await before(stage, mode) });
    await stage.hold(victim, { lane: "account", key: 0, method: "transaction", locksRow: true });
    await tellAll(fleet, "load", mixedLoad("pg"));
    await victim.kill();
    await stage.progress(fleet, 100);
    await tellAll(fleet, "unload");
    expect(stage.events("outcome", { ok: false })).toEqual([]);
    await stage.checkDeposits();
  });
});

describe.each(["ioredis", "node-redis"])("through %s", (driver) => {
  test.each([
    ["--maxmemory-policy", "allkeys-lru", /maxmemory-policy is allkeys-lru/],
    ["--cluster-enabled", "yes", /Redis Cluster is not supported/],
  ])("a Redis with %s %s is refused by name", async (setting, value, cause) => {
    const server = closedWithTest(await startRedis({ args: [setting, value] }));
    await expectRefusal(await stageOn(driver, {}, server), {}, cause);
  });
});

// Redis as it is run: hardened users, idle timeouts, replicas, restarts and FLUSHALL.
import { startRedis } from "@ec/test-servers";
import { describe, expect, test } from "vitest";
import { closedWithTest, LONG, mixedLoad, now, redis, sleep, stageOn, tellAll, until } from "./support/stage.js";

const HARDENED = ["--user", "app", "on", ">secret", "~*", "&*", "+@all", "-@dangerous"];
const APPEND_ONLY = ["--appendonly", "yes", "--appendfsync", "always"];

const serve = async (...args) => closedWithTest(await startRedis({ args: args.flat() }));
/** ioredis's ready check would print a warning of its own. */
const hardened = ({ port }) => ({
  url: `redis://app:secret@127.0.0.1:${port}`,
  client: { enableReadyCheck: false },
  expectedWarning: "may not run INFO",
});

describe.each(["ioredis", "node-redis"])("through %s", (driver) => {
  test("a user with +@all -@dangerous keeps every guarantee under load, through a crash", async () => {
    const grace = 500;
    const stage = await stageOn(driver, { lease: LONG, grace }, await serve(HARDENED, APPEND_ONLY));
    const fleet = await stage.joinAll(2, { url: hardened(stage.server) });
    await tellAll(fleet, "load", mixedLoad(driver));
    await stage.progress(fleet, 30);
    await stage.server.crash();
    const downAt = now();
    await stage.server.start();
    await stage.progress(fleet, 30);
    await tellAll(fleet, "unload");
    expect(stage.events("outcome", { ok: false })).toEqual([]);
    const tokens = new Set(stage.events("start").flatMap(({ at, token }) => (at < downAt ? [token] : [])));
    const first = stage.events("start").find(({ at, token }) => at > downAt && !tokens.has(token));
    expect(first.at - downAt).toBeGreaterThanOrEqual(grace - 5);
  });

  test("Redis Cluster is refused by name without INFO", async () => {
    const stage = await stageOn(driver, {}, await serve(HARDENED, "--cluster-enabled", "yes"));
    const member = await stage.spawn({ url: hardened(stage.server) });
    const refusal = { name: "IllegalStateError", message: expect.stringMatching(/Redis Cluster is not supported/) };
    await expect(member.call("connect")).rejects.toMatchObject(refusal);
    await redis(stage.url, "cluster", "addslotsrange", 0, 16383);
    await until(async () => /cluster_state:ok/.test(await redis(stage.url, "cluster", "info")));
    await expect(member.call("connect")).rejects.toMatchObject(refusal);
  });

  test("an idle timeout ends no hold, also of a paused process, and the process still exits", async () => {
    const stage = await stageOn(driver, { lease: 12_000, grace: 0 }, await serve("--timeout", "1"));
    const [holder, idle] = await stage.joinAll(2);
    const task = await stage.hold(holder);
    const onlySubscribers = () => until(async () => /connected_clients:3\b/.test(await redis(stage.url, "info")));
    holder.pause();
    await onlySubscribers();
    holder.resume();
    expect(await stage.run(idle, { method: "tryRun" })).toMatchObject({ ok: true, ran: false });
    await onlySubscribers();
    await holder.call("release");
    expect(await stage.event("outcome", { task })).toMatchObject({ ok: true });
    expect(await stage.run(idle)).toMatchObject({ ok: true });
    expect([...stage.events("lost"), ...stage.events("report")]).toEqual([]);
    await idle.call("letGo");
    await until(() => idle.exit === 0);
  });

  test("a replica is refused by name, and a member waits until it is a primary again", async () => {
    const stage = await stageOn(driver, { lease: LONG, grace: 0 });
    const other = await serve();
    const [member, newcomer] = await Promise.all([stage.join(), stage.spawn()]);
    await redis(other.url, "config", "set", "repl-diskless-sync-delay", "60");
    await redis(stage.url, "replicaof", "127.0.0.1", other.port);
    await expect(newcomer.call("connect")).rejects.toMatchObject({
      name: "StoreUnavailableError",
      message: expect.stringMatching(/READONLY replica. Connect to the primary/),
    });
    const task = await member.call("submit", { millis: 1 });
    await sleep(200);
    expect(stage.events("start")).toEqual([]);
    await redis(stage.url, "replicaof", "no", "one");
    expect(await stage.event("outcome", { task })).toMatchObject({ ok: true });
  });

  test("after FLUSHALL, a newcomer tells the holder and leaves it its grace", async () => {
    const grace = 300;
    const stage = await stageOn(driver, { lease: LONG, grace });
    const [holder, heir] = await Promise.all([stage.join(), stage.spawn()]);
    const task = await stage.hold(holder);
    await redis(stage.url, "flushall");
    await heir.call("connect");
    await stage.run(heir);
    const [lost] = stage.events("lost", { task });
    expect(lost.message).toMatch(/emptied/);
    expect(stage.events("start", { pid: heir.pid })[0].at - lost.at).toBeGreaterThanOrEqual(grace - 5);
  });
});

test("after FLUSHALL, a holder that cannot be told keeps its key for its lease", async () => {
  const stage = await stageOn("ioredis", { lease: 2000, grace: 100 });
  const proxy = await stage.proxy();
  const [holder, heir] = await Promise.all([stage.join({ url: proxy.url }), stage.spawn()]);
  const task = await stage.hold(holder);
  proxy.silence();
  await redis(stage.url, "flushall");
  await heir.call("connect");
  const { at } = await stage.run(heir);
  expect(stage.events("lost", { task })[0].at).toBeLessThan(at);
});

test.each([
  ["without persistence", [], 1000, ({ url }) => url],
  ["without persistence or INFO", HARDENED, 1000, hardened],
  ["from an old snapshot", [], 1500, ({ url }) => url],
  ["from an old snapshot, without INFO", HARDENED, 1500, hardened],
])("after a restart %s, a newcomer that comes first leaves the holder its grace", async (kind, args, grace, urlOf) => {
  const stage = await stageOn("ioredis", { lease: LONG, grace }, await serve(args));
  const proxy = await stage.proxy();
  const [holder, heir] = await Promise.all([
    stage.join({ url: urlOf(proxy) }),
    stage.spawn({ url: urlOf(stage.server) }),
  ]);
  if (kind.includes("snapshot")) await redis(stage.url, "save");
  await stage.hold(holder);
  proxy.refuse();
  await stage.server.crash();
  const downAt = now();
  await stage.server.start();
  await heir.call("connect");
  await stage.run(heir);
  expect(stage.events("start", { pid: heir.pid })[0].at - downAt).toBeGreaterThanOrEqual(grace - 5);
});

test("on a replica that was promoted without Sentinel, a newcomer waits out the leases of the old primary", async () => {
  const lease = 2000;
  const stage = await stageOn("ioredis", { lease, grace: 100 }, await serve("--repl-diskless-sync-delay", "0"));
  const replica = await serve("--replicaof", "127.0.0.1", `${stage.server.port}`);
  const proxy = await stage.proxy();
  const [holder, heir] = await Promise.all([stage.join({ url: proxy.url }), stage.spawn({ url: replica.url })]);
  const task = await stage.hold(holder);
  await until(async () => /uptime_in_seconds:([3-9]|\d\d)/.test(await redis(replica.url, "info")));
  await until(() => redis(replica.url, "exists", "ec:members"));
  proxy.silence();
  await redis(replica.url, "replicaof", "no", "one");
  await heir.call("connect");
  const { at } = await stage.run(heir);
  expect(stage.events("lost", { task })[0].at).toBeLessThan(at);
});

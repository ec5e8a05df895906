import { startPostgres, startRedis } from "@ec/test-servers";
import { afterAll, describe, expect, test } from "vitest";
import { closedWithTest, LONG, mixedLoad, now, redis, stageOn, tellAll, until } from "./support/stage.js";

const postgres = await startPostgres({ settings: ["fsync=on", "full_page_writes=on"] });
afterAll(() => postgres.close());

const APPEND_ONLY = ["--appendonly", "yes", "--appendfsync", "always"];

describe.each([
  ["pg", "a crash", "crash"],
  ["pg", "a clean restart", "stop"],
  ["ioredis", "a crash without persistence", "crash", []],
  ["node-redis", "a crash without persistence", "crash", []],
  ["ioredis", "a crash with persistence", "crash", APPEND_ONLY],
  ["node-redis", "a clean restart with persistence", "stop", APPEND_ONLY],
])("through %s, after %s", (driver, _, how, args) => {
  const serve = async () => (driver === "pg" ? postgres : closedWithTest(await startRedis({ args })));

  test("1-3, 7. under load, twice, tokens still rise and nothing that was confirmed is lost", async () => {
    const stage = await stageOn(driver, { lease: LONG, grace: 400 }, await serve());
    const fleet = await stage.joinAll(3);
    await tellAll(fleet, "load", mixedLoad(driver));
    await stage.progress(fleet, 30);
    for (let round = 0; round < 2; round++) {
      await stage.server[how]();
      await stage.server.start();
      await stage.progress(fleet, 30);
    }
    await tellAll(fleet, "unload");
    expect(stage.events("outcome", { ok: false, method: "run" })).toEqual([]);
    if (driver === "pg") await stage.checkDeposits();
  });

  test("6. a holder has its grace, even if its successor must connect twice", async () => {
    const grace = 2000;
    const stage = await stageOn(driver, { lease: LONG, grace }, await serve());
    const proxy = await stage.proxy();
    const [holder, heir] = await Promise.all([stage.join(), stage.join({ url: proxy.url })]);
    const held = await stage.hold(holder);
    const stoppedAt = now();
    await stage.server[how]();
    await stage.server.start();
    await heir.call("inspect");
    proxy.cut();
    await stage.run(heir);
    expect(stage.events("start", { pid: heir.pid })[0].at - stoppedAt).toBeGreaterThanOrEqual(grace);
    expect(stage.events("lost", { task: held })).toHaveLength(1);
  });
});

test.each(["ioredis", "node-redis"])("through %s, SCRIPT FLUSH under load costs no hold", async (driver) => {
  const stage = await stageOn(driver, { lease: LONG, grace: LONG });
  const fleet = await stage.joinAll(2);
  await tellAll(fleet, "load", mixedLoad(driver));
  for (let round = 0; round < 5; round++) {
    await redis(stage.url, "script", "flush");
    await stage.progress(fleet);
  }
  await tellAll(fleet, "unload");
  await until(async () => (await fleet[0].call("inspect")).length === 0);
  expect([...stage.events("lost"), ...stage.events("outcome", { ok: false })]).toEqual([]);
});

import { describe, expect, test } from "vitest";
import { LONG, mixedLoad, now, STORES, sql, stageOn, tellAll, until } from "./support/stage.js";

describe.each(STORES)("through %s", (driver) => {
  test("6. a killed holder's key passes on after grace, and killed waiters add none", async () => {
    const grace = 1500;
    const stage = await stageOn(driver, { lease: LONG, grace });
    const [holder, heir, ...waiters] = await stage.joinAll(10);
    await stage.hold(holder);
    await Promise.all(waiters.map((waiter) => stage.queue(waiter)));
    const task = await stage.queue(heir);
    const killedAt = await holder.kill();
    await Promise.all(waiters.map((waiter) => waiter.kill()));
    const { at } = await stage.event("start", { task });
    expect(at - killedAt).toBeGreaterThanOrEqual(grace);
    expect(at - killedAt).toBeLessThan(4 * grace);
  });

  test("6. an ordinary hand-over passes killed waiters without any grace", async () => {
    const stage = await stageOn(driver, { lease: LONG, grace: LONG });
    const [holder, heir, ...waiters] = await stage.joinAll(5);
    await stage.hold(holder);
    await Promise.all(waiters.map((waiter) => stage.queue(waiter)));
    const task = await stage.queue(heir);
    await Promise.all(waiters.map((waiter) => waiter.kill()));
    await until(async () => (await heir.call("inspect"))[0].waiting.length === 1);
    await holder.call("release");
    expect(await stage.event("outcome", { task })).toMatchObject({ ok: true });
  });

  test("6. all of a killed holder's 5,000 keys pass on", async () => {
    const stage = await stageOn(driver, { lease: LONG, grace: 500 });
    const [holder, heir] = await stage.joinAll(2);
    const specs = Array.from({ length: 5000 }, (_, key) => ({ key }));
    await holder.call("submitAll", specs);
    await until(() => stage.events("gate").length === 5000);
    await heir.call("release");
    await heir.call("submitAll", specs);
    const killedAt = await holder.kill();
    await until(() => stage.events("outcome", { ok: true }).length === 5000);
    expect(stage.events("start", { pid: heir.pid })[0].at - killedAt).toBeGreaterThanOrEqual(500);
    await heir.call("shutdown");
    expect(await stage.leftovers()).toEqual([]);
  });

  test("1-3. the fleet goes on under load while its processes are killed", async () => {
    const stage = await stageOn(driver, { lease: LONG, grace: 200 });
    const fleet = await stage.joinAll(4);
    await tellAll(fleet, "load", mixedLoad(driver));
    await stage.progress(fleet);
    while (fleet.length > 1) {
      await fleet.pop().kill();
      await stage.progress(fleet, 30);
    }
    await tellAll(fleet, "unload");
    expect(stage.events("outcome", { ok: false })).toEqual([]);
    if (driver === "pg") await stage.checkDeposits();
  });

  test("5, 6. a paused holder loses its key, is told when it wakes, and queues its other tasks again", async () => {
    const [lease, grace] = [1500, 500];
    const stage = await stageOn(driver, { lease, grace });
    const [holder, heir] = await Promise.all([stage.spawn(), stage.join({ options: { lease: LONG } })]);
    const joinedAt = now();
    await holder.call("connect");
    const [held, ...behind] = await holder.call("submitAll", [{}, { millis: 1 }, { millis: 1 }]);
    await stage.event("gate", { task: held });
    holder.pause();
    await stage.run(heir);
    expect(stage.events("start", { pid: heir.pid })[0].at - joinedAt).toBeGreaterThanOrEqual(lease + grace);
    holder.resume();
    expect(await stage.event("lost", { task: held })).toMatchObject({ error: "HoldLostError" });
    await holder.call("release");
    for (const task of [held, ...behind]) expect(await stage.event("outcome", { task })).toMatchObject({ ok: true });
    expect(stage.events("report")).toMatchObject([{ pid: holder.pid, error: "HoldLostError" }]);
  });
});

describe("4. a deposit that is paused past the lease, between its read and its write,", () => {
  async function pausedDeposit(spec) {
    const stage = await stageOn("pg", { lease: 1500, grace: 100 });
    const [holder, heir] = await Promise.all([
      stage.join({ poolUrl: stage.url }),
      stage.join({ poolUrl: stage.url, options: { lease: LONG } }),
    ]);
    const task = await stage.hold(holder, spec);
    holder.pause();
    expect(await stage.run(heir, spec)).toMatchObject({ ok: true });
    const released = holder.call("release");
    holder.resume();
    await released;
    const outcome = await stage.event("outcome", { task });
    const totals = "select balance, (select count(*)::int from deposit) deposits from account where id = 0";
    return { ...outcome, ...(await sql(stage.url, totals))[0] };
  }

  test("loses an update without the fence", async () => {
    expect(await pausedDeposit({ isUnfenced: true })).toMatchObject({ ok: true, deposits: 2, balance: 1 });
  });

  test("loses none in a transaction", async () => {
    const result = await pausedDeposit({ method: "transaction" });
    expect(result).toMatchObject({ error: "HoldLostError", deposits: 1, balance: 1 });
  });

  test("gives up its row lock while it is still paused", async () => {
    const result = await pausedDeposit({ method: "transaction", locksRow: true });
    expect(result).toMatchObject({ error: "HoldLostError", deposits: 1, balance: 1 });
  });
});

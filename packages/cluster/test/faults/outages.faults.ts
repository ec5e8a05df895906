import { describe, expect, test } from "vitest";
import { DRIVERS, LONG, now, sleep, stageOn, until } from "./support/stage.js";

const UNAVAILABLE = { error: "StoreUnavailableError" };

async function behindProxy(driver, options) {
  const stage = await stageOn(driver, options);
  const proxy = await stage.proxy();
  const [member, other] = await Promise.all([stage.join({ url: proxy.url }), stage.join({ options: { lease: LONG } })]);
  function takeAway() {
    const at = now();
    proxy.refuse();
    proxy.cut();
    return at;
  }
  return { stage, proxy, member, other, takeAway };
}

describe.each(DRIVERS)("7. through %s", (driver) => {
  test("tasks wait through a short outage, in order", async () => {
    const { stage, proxy, member, other, takeAway } = await behindProxy(driver, { lease: LONG, grace: 100 });
    await stage.hold(other);
    const before = await stage.queue(member);
    takeAway();
    const during = await member.call("submitAll", [{ millis: 1 }, { millis: 1, method: "enqueue" }]);
    const inspected = member.call("inspect");
    await sleep(300);
    await other.call("release");
    expect(stage.events("outcome", { pid: member.pid })).toEqual([]);
    proxy.restore();
    for (const task of [before, ...during]) expect(await stage.event("outcome", { task })).toMatchObject({ ok: true });
    expect(await inspected).toBeInstanceOf(Array);
  });

  test("everything fails after a lease of a long outage, and works again after it", async () => {
    const lease = 1000;
    const { stage, proxy, member, other, takeAway } = await behindProxy(driver, { lease, grace: 100 });
    await member.call("schedule", { period: 100, millis: 1 });
    await stage.hold(other);
    const before = await stage.queue(member);
    const awayAt = takeAway();
    const failed = await stage.event("outcome", { task: before });
    expect(failed).toMatchObject(UNAVAILABLE);
    expect(failed.at - awayAt).toBeGreaterThanOrEqual(lease - 1);

    const methods = ["run", "tryRun", "enqueue", ...(driver === "pg" ? ["transaction"] : [])];
    const specs = methods.map((method) => ({ method, lane: method }));
    const askedAt = now();
    const during = await member.call("submitAll", specs);
    await expect(member.call("inspect")).rejects.toMatchObject({ name: "StoreUnavailableError" });
    for (const task of during) {
      const outcome = await stage.event("outcome", { task });
      expect(outcome).toMatchObject(UNAVAILABLE);
      expect(outcome.at - askedAt).toBeGreaterThanOrEqual(lease - 1);
    }
    await stage.event("report", UNAVAILABLE);
    expect(stage.events("report", UNAVAILABLE)).toHaveLength(1);

    const backAt = now();
    proxy.restore();
    await until(() => stage.events("start", { key: "job" }).some(({ at }) => at > backAt));
    for (const spec of specs) expect(await stage.run(member, spec)).toMatchObject({ ok: true });
    for (const task of [before, ...during]) expect(stage.events("start", { task })).toEqual([]);
  });

  test("tasks that wait for room in a full lane fail after the same lease, not one after another", async () => {
    const lease = 1000;
    const { stage, member, takeAway } = await behindProxy(driver, { lease });
    const awayAt = takeAway();
    await member.call("submitAll", Array(60).fill({ method: "enqueue", laneOptions: { capacity: 1 } }));
    await until(() => stage.events("outcome", UNAVAILABLE).length === 60, 10 * lease);
    expect(stage.events("outcome")[0].at - awayAt).toBeGreaterThanOrEqual(lease - 1);
  });

  test.each(["refusing", "silent"])("shutdown ends while the store is %s, and so does the process", async (kind) => {
    const { stage, proxy, member, other, takeAway } = await behindProxy(driver, { lease: 1000 });
    await member.call("schedule", { period: 100, millis: 1, onCrash: "rerun" });
    await stage.hold(other);
    const task = await stage.queue(member);
    if (kind === "silent") proxy.silence();
    else takeAway();
    await member.call("shutdown");
    expect(stage.events("outcome", { task })).toMatchObject([UNAVAILABLE]);
    await member.call("letGo");
    await until(() => member.exit === 0);
  });

  test("connect to a closed port names the cause, and leaves the process free to exit", async () => {
    const stage = await stageOn(driver, { lease: LONG });
    const proxy = await stage.proxy();
    const member = await stage.spawn({ url: proxy.url });
    await proxy.close();
    const error = await member.call("connect").catch((error) => error);
    expect(error).toMatchObject({ name: "StoreUnavailableError", message: expect.stringContaining("ECONNREFUSED") });
    await member.call("letGo");
    await until(() => member.exit === 0);
  });
});

import { describe, expect, test } from "vitest";
import { DRIVERS, LONG, STORES, sleep, stageOn, tellAll, until } from "./support/stage.js";

describe.each(DRIVERS)("9. through %s", (driver) => {
  test("connections do not grow with keys or reconnections, and end with shutdown", async () => {
    const stage = await stageOn(driver, { lease: LONG, grace: 0 });
    const proxy = await stage.proxy();
    const member = await stage.join({ url: proxy.url });
    for (let cuts = 0; cuts < 3; cuts++) {
      proxy.cut();
      await member.call("inspect");
    }
    const specs = Array.from({ length: 500 }, (_, key) => ({ key }));
    await member.call("submitAll", specs);
    await until(() => stage.events("gate").length === 500);
    expect(proxy.connectionCount).toBe(driver === "pg" ? 1 : 2);
    await member.call("release");
    await member.call("shutdown");
    await until(() => proxy.connectionCount === 0);
  });

  test.each(["there", "refusing", "closed", "silent"])("an idle process exits while the store is %s", async (kind) => {
    const stage = await stageOn(driver, { lease: 1000 });
    const proxy = await stage.proxy();
    const member = await stage.join({ url: proxy.url });
    expect(await stage.run(member, { method: driver === "pg" ? "transaction" : "run" })).toMatchObject({ ok: true });
    await member.call("schedule", { period: 3_600_000, millis: 1, unref: true });
    if (kind === "refusing") proxy.refuse();
    if (kind === "closed") await proxy.close();
    if (kind === "refusing") proxy.cut();
    if (kind === "silent") proxy.silence();
    // Until it is in the middle of reconnecting.
    if (kind !== "there") await expect(member.call("inspect")).rejects.toMatchObject({ name: "StoreUnavailableError" });
    await member.call("letGo");
    await until(() => member.exit === 0, 10_000);
  });
});

test.each(STORES)("9. through %s, a waiting task or a schedule keeps its process alive", async (driver) => {
  const stage = await stageOn(driver, { lease: LONG });
  const [holder, waiter, scheduler] = await stage.joinAll(3);
  await stage.hold(holder);
  const task = await stage.queue(waiter);
  await scheduler.call("schedule", { period: 3_600_000, millis: 1 });
  await tellAll([waiter, scheduler], "letGo");
  await sleep(1000);
  expect(waiter.exit).toBeUndefined();
  await holder.call("release");
  await until(() => waiter.exit === 0);
  expect(stage.events("outcome", { task })).toMatchObject([{ ok: true }]);
  expect(scheduler.exit).toBeUndefined();
});

// A rolling deploy, or a rollback: processes of the last release beside those of this build.
import { installedRelease, RELEASES } from "@ec/test-support/releases";
import { beforeAll, describe, expect, test } from "vitest";
import { LONG, mixedLoad, now, STORES, sleep, stageOn, tellAll, until } from "./support/stage.js";

let release;
beforeAll(async () => {
  release = await installedRelease(RELEASES.at(-1));
}, 900_000);

const rated = (limit, per, rest) => ({ lane: "api", places: 1000, laneOptions: { rate: { limit, per } }, ...rest });

describe.each(STORES)("through %s", (driver) => {
  describe.each([
    ["old", "new"],
    ["new", "old"],
  ])("with the %s build first", (...order) => {
    async function mixed(options = {}) {
      const stage = await stageOn(driver, { lease: LONG, grace: 200, ...options });
      const join = (age) => stage.join(age === "old" ? { release } : {});
      const fleet = [await join(order[0]), await join(order[1])];
      return { stage, join, fleet, [order[0]]: fleet[0], [order[1]]: fleet[1] };
    }

    test("1-4. a fleet of both keeps every promise under load, and while those of one build are killed", async () => {
      const { stage, join, fleet } = await mixed();
      fleet.push(...(await Promise.all(order.map(join))));
      const wide = Array(25).fill({ lane: "wide", places: 40, millis: 30 });
      await tellAll(fleet, "load", [...mixedLoad(driver), ...wide, rated(20, 100, { timeout: 50 })]);
      await tellAll(fleet, "schedule", { period: 100, millis: 5 });
      await stage.progress(fleet, 200);
      const survivors = [fleet[1], fleet[3]];
      for (const victim of [fleet[0], fleet[2]]) await victim.kill();
      await stage.progress(survivors, 200);
      await tellAll(survivors, "unload");
      expect(stage.events("outcome", { ok: false }).filter(({ error }) => error !== "TimeoutError")).toEqual([]);
      if (driver === "pg") await stage.checkDeposits();
      await until(async () => (await survivors[0].call("inspect")).length === 0);
    });

    test("10. each counts the other's starts, and is served in its turn", async () => {
      const { stage, fleet } = await mixed();
      const hourly = rated(3, "1h", { method: "tryRun", lane: "hourly" });
      const ran = [];
      for (const turn of [0, 1, 0, 1, 0]) ran.push((await stage.run(fleet[turn % 2], hourly)).ran);
      expect(ran).toEqual([true, true, true, false, false]);

      const begun = now();
      await tellAll(fleet, "submitAll", Array(6).fill(rated(2, 200, { millis: 1 })));
      await until(() => stage.events("start", { key: "api " }).length === 12);
      const starts = stage.events("start", { key: "api " }).map(({ at }) => at - begun);
      expect(starts.filter((start, index) => start < Math.floor(index / 2) * 200 - 1)).toEqual([]);
    });
  });

  test("10. the starts that the old build has booked in vain are free again once it has left the lane", async () => {
    const stage = await stageOn(driver, { lease: LONG });
    const [old, fresh] = [await stage.join({ release }), await stage.join()];
    for (let caller = 0; caller < 30; caller++) await stage.run(old, rated(1, "2s", { timeout: 20 }));
    await old.call("shutdown");
    expect(await stage.run(fresh, rated(1, "2s", { timeout: 15_000 }))).toMatchObject({ ok: true });
  });

  test("10. a start that the old build has booked far ahead for a new process comes soon once it has left", async () => {
    const stage = await stageOn(driver, { lease: LONG });
    const [old, fresh] = [await stage.join({ release }), await stage.join()];
    const spec = rated(1, "1s", { places: 1 });
    for (let caller = 0; caller < 60; caller++) await stage.run(old, { ...spec, timeout: 20 });
    await old.call("submit", { ...spec, timeout: 2000 });
    await until(async () => (await old.call("inspect"))[0]?.holders.length === 1);
    const task = await stage.queue(fresh, spec);
    await old.call("shutdown");
    expect(await stage.event("outcome", { task })).toMatchObject({ ok: true });
  });

  test("10. an old process is not left behind a new one that dies while it waits for the rate", async () => {
    const stage = await stageOn(driver, { lease: LONG, grace: 100 });
    const [old, fresh] = [await stage.join({ release }), await stage.join()];
    await stage.run(fresh, rated(1, "2s"));
    await stage.queue(fresh, rated(1, "2s"));
    await old.call("submit", rated(1, "2s", { millis: 1 }));
    await sleep(100);
    await fresh.kill();
    expect(await stage.event("outcome", { pid: old.pid })).toMatchObject({ ok: true });
  });
});

import { describe, expect, test } from "vitest";
import { isCall, LONG, mixedLoad, STORES, stageOn, tellAll, until } from "./support/stage.js";

const HOUR = 3_600_000;

/** Has one tick at most, so that no later one can stand in for it. */
const soon = () => ({ onceAt: Date.now() + 1000 });

describe.each(STORES)("8. through %s", (driver) => {
  test("clocks that are hours off either way change no tick and no lease", async () => {
    const stage = await stageOn(driver, { lease: 3000, grace: 0 });
    const fleet = await Promise.all([-5 * HOUR, 0, 7 * HOUR].map((skew) => stage.join({ skew })));
    for (const child of fleet) await stage.hold(child, { lane: `own ${child.pid}` });
    await tellAll(fleet, "load", mixedLoad(driver));
    await tellAll(fleet, "schedule", { period: 200, millis: 20 });
    for (const child of fleet) await child.call("schedule", { name: `only ${child.pid}`, period: 200, millis: 1 });
    // For longer than the lease.
    await until(() => stage.events("start", { key: "job" }).length >= 20);
    await stage.progress(fleet);
    for (const key of ["job", ...fleet.map(({ pid }) => `only ${pid}`)]) {
      const ticks = stage.events("start", { key });
      expect(ticks.length).toBeGreaterThan(5);
      expect(ticks.filter(({ due, late }) => due % 200 !== 0 || late < 0 || late > 60_000)).toEqual([]);
    }
    expect([...stage.events("lost"), ...stage.events("report")]).toEqual([]);
  });

  describe.each([
    ["skip", 0],
    ["rerun", 1],
  ])("with %s", (onCrash, reruns) => {
    /** An ended schedule no longer keeps its process alive, so the history is then complete. */
    async function runToEnd(member) {
      await member.call("release");
      await member.call("letGo");
      await until(() => member.exit === 0);
    }

    test(`a tick whose process is killed runs again ${reruns} times`, async () => {
      const stage = await stageOn(driver, { lease: LONG, grace: 300 });
      const fleet = await stage.joinAll(2);
      const period = soon();
      await tellAll(fleet, "schedule", { period, onCrash });
      const first = await stage.event("start");
      const killedAt = await fleet.find(({ pid }) => pid === first.pid).kill();
      await runToEnd(fleet.find(({ pid }) => pid !== first.pid));
      const later = stage.events("start").slice(1);
      expect(later.map(({ due }) => due)).toEqual(Array(reruns).fill(period.onceAt));
      for (const { at } of later) expect(at - killedAt).toBeGreaterThanOrEqual(300);
    });

    test(`a tick whose claim gets no reply runs ${reruns} times`, async () => {
      const stage = await stageOn(driver, { lease: LONG, grace: 100 });
      const proxy = await stage.proxy();
      const member = await stage.join({ url: proxy.url });
      const reply = proxy.hold({ direction: "reply", when: isCall("claim_tick") });
      await member.call("schedule", { period: soon(), onCrash });
      await reply.held;
      reply.drop();
      await runToEnd(member);
      expect(stage.events("start")).toHaveLength(reruns);
      // A tick that is let go must not go unnoticed.
      expect(stage.events("report")).toMatchObject([{ error: "HoldLostError" }]);
    });
  });

  test("the schedule goes on after a kill in the middle of a run", async () => {
    const stage = await stageOn(driver, { lease: LONG, grace: 500 });
    const [victim, heir] = await stage.joinAll(2);
    await victim.call("schedule", { period: 100 });
    const first = await stage.event("start");
    await heir.call("schedule", { period: 100, millis: 1 });
    const killedAt = await victim.kill();
    await until(() => stage.events("start", { pid: heir.pid }).length >= 3);
    const [next] = stage.events("start", { pid: heir.pid });
    expect(next.at - killedAt).toBeGreaterThanOrEqual(500);
    // The ticks of the grace have merged.
    expect(next.due - first.due).toBeGreaterThanOrEqual(500);
  });
});

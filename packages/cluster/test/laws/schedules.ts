import { HoldLostError } from "@ec/cluster";
import { raise } from "@ec/test-support";
import { describe, expect, test } from "vitest";
import { fleetOn, freeze, gate, overlaps, sleep, until } from "./fleet.js";

const rises = (times) => times.slice(1).every((time, index) => time > times[index]);

export function scheduleLaws(store) {
  describe("8. schedules", () => {
    test("each tick is claimed by one process, on one grid, and never early", async () => {
      const runs = [];
      for (const cluster of await fleetOn(store).of(3)) {
        cluster.scheduleAtFixedRate("report", 50, (due) => runs.push({ due: due.getTime(), at: Date.now() }));
      }
      await until(() => runs.length >= 8);
      expect(rises(runs.map(({ due }) => due))).toBe(true);
      expect(runs.filter(({ due, at }) => due % 50 !== 0 || at < due)).toEqual([]);
    });

    test("runs never overlap, and the ticks that a slow one misses merge into the latest", async () => {
      const meter = overlaps();
      const dues = [];
      for (const cluster of await fleetOn(store).of(2)) {
        cluster.scheduleAtFixedRate("report", 20, (due) => meter.task(dues.push(due.getTime()) && 110));
      }
      await until(() => dues.length >= 4);
      expect(meter.most).toBe(1);
      expect(Math.min(...dues.slice(1).map((due, index) => due - dues[index]))).toBeGreaterThanOrEqual(100);
    });

    test("a failure is reported, and the schedule goes on until it is cancelled", async () => {
      const fleet = fleetOn(store);
      let runs = 0;
      const schedule = (await fleet.join()).scheduleAtFixedRate("report", 20, async () => {
        if (++runs === 3) schedule.cancel();
        raise(new Error(`run ${runs}`));
      });
      await until(() => runs === 3);
      await sleep(100);
      expect(fleet.reports.splice(0).map(({ message }) => message)).toEqual(["run 1", "run 2", "run 3"]);
    });

    test("a calendar's time that passed while no process was up runs once, at the next start", async () => {
      const fleet = fleetOn(store);
      const first = await fleet.join();
      let times;
      const calendar = { nextRun: (after) => times?.find((time) => time > after) };
      first.scheduleOn("report", calendar, expect.unreachable);
      await first.inspect();
      first.shutdown();
      times = [10, 20, 30].map((millis) => new Date(Date.now() + millis));
      await sleep(50);
      const dues = [];
      for (const cluster of await fleet.of(2)) cluster.scheduleOn("report", calendar, (due) => dues.push(due));
      await until(() => dues.length > 0);
      await sleep(100);
      expect(dues).toEqual([times[2]]);
    });

    test.each([
      ["skip", ["paused"]],
      ["rerun", ["paused", "other"]],
    ])("with onCrash %s, a tick whose holder is lost runs in %j", async (onCrash, expected) => {
      const fleet = fleetOn(store);
      const [paused, other] = [await fleet.join({ lease: 600, grace: 50 }), await fleet.join()];
      const time = new Date(Date.now() + 500);
      const calendar = { nextRun: (after) => (after < time ? time : null) };
      const [runs, stuck] = [[], gate()];
      const task = (name) => (due) => runs.push([name, due]) && name === "paused" && stuck;
      paused.scheduleOn("report", calendar, task("paused"), { onCrash });
      await until(() => runs.length > 0);
      other.scheduleOn("report", calendar, task("other"), { onCrash });
      freeze(700);
      await until(async () => runs.length >= expected.length && (await other.inspect()).length === 0);
      stuck.open();
      await until(() => fleet.reports.length > 0);
      await sleep(100);
      expect(runs).toEqual(expected.map((name) => [name, time]));
      expect(fleet.reports.pop()).toBeInstanceOf(HoldLostError);
    });

    test.each([
      ["lets the refusal through", (work) => work],
      ["catches the refusal", (work) => work.catch(() => {})],
    ])("a tick to rerun that a shutdown cuts short, and that %s, is run by another process", async (_, guard) => {
      const fleet = fleetOn(store);
      const [leaving, staying] = await fleet.of(2);
      const time = new Date(Date.now() + 500);
      const calendar = { nextRun: (after) => (after < time ? time : null) };
      const done = [];
      const tick = (cluster, name) => async () => {
        if (cluster === leaving) {
          staying.scheduleOn("report", calendar, tick(staying, "staying"), { onCrash: "rerun" });
          leaving.shutdown();
        }
        await guard(cluster.keyed("tenant").run(1, () => done.push(name)));
      };
      leaving.scheduleOn("report", calendar, tick(leaving, "leaving"), { onCrash: "rerun" });
      await until(() => done.length > 0);
      expect(done).toEqual(["staying"]);
      expect(fleet.reports.splice(0).filter(({ name }) => name !== "RejectedExecutionError")).toEqual([]);
    });

    test("after cancel, whenIdle waits for the run that is under way, which can still use lanes", async () => {
      const cluster = await fleetOn(store).join();
      const [started, log] = [gate(), []];
      const job = cluster.scheduleAtFixedRate("report", 20, async () => {
        started.open();
        await sleep(50);
        await cluster.keyed("tenant").run(1, () => log.push("written"));
      });
      await started;
      job.cancel();
      await job.whenIdle();
      expect(log).toEqual(["written"]);
    });

    test("a run that ends is not run again, and shutdown waits for it", async () => {
      const [one, two] = await fleetOn(store).of(2);
      const time = new Date(Date.now() + 500);
      const calendar = { nextRun: (after) => (after < time ? time : null) };
      const log = [];
      one.scheduleOn("report", calendar, () => sleep(100, log.push("start")).then(() => log.push("end")), {
        onCrash: "rerun",
      });
      await until(() => log.length > 0);
      two.scheduleOn("report", calendar, () => log.push("again"), { onCrash: "rerun" });
      await one[Symbol.asyncDispose]();
      expect(log).toEqual(["start", "end"]);
      await sleep(150);
      expect(log).toEqual(["start", "end"]);
    });
  });
}

import { Cluster, memoryStore } from "@ec/cluster";
import { IllegalStateError } from "@ec/core";
import { failureOf, range } from "@ec/test-support";
import { explore, simulate } from "@ec/testkit";
import { Cron } from "croner";
import { expect, test } from "vitest";

// One store for all the simulations, as a service's module would have it.
const store = memoryStore();
const fleet = (count, options) => Promise.all(range(count).map(() => Cluster.connect(store, options)));
const now = (sim) => sim.elapsed().toUnit("milliseconds");

test("a rate of 2 in 100 ms starts five tasks of two processes at 0, 0, 100, 100 and 200", () =>
  simulate(async (sim) => {
    const clusters = await fleet(2);
    const rate = { limit: 2, per: 100 };
    const starts = await Promise.all(
      range(5).map((n) => clusters[n % 2].bounded("api", Infinity, { rate }).run(() => now(sim))),
    );
    expect(starts.sort((a, b) => a - b)).toEqual([0, 0, 100, 100, 200]);
  }));

test("a process with a long backlog books few start times, so a newcomer is served soon", () =>
  simulate(async (sim) => {
    const [busy, late] = (await fleet(2)).map((cluster) =>
      cluster.bounded("api", Infinity, { rate: { limit: 2, per: 100 } }),
    );
    for (const _ of range(100)) busy.run(() => {});
    await sim.sleep(50);
    expect(await late.run(() => now(sim))).toBeLessThanOrEqual(200);
  }));

test("a hand-over takes no time, however long the task before it", () =>
  simulate(async (sim) => {
    const [one, two] = await fleet(2);
    one.sequential("s").run(() => sim.sleep("1h 7ms"));
    expect(await two.sequential("s").run(() => sim.elapsed().format())).toBe("1h 7ms");
  }));

test("a calendar runs once a day in the fleet, across a change of daylight saving time", () =>
  simulate(
    async (sim) => {
      const runs = [];
      for (const cluster of await fleet(2)) {
        const calendar = new Cron("0 9 * * *", { timezone: "Europe/Oslo" });
        cluster.scheduleOn("report", calendar, (due) => runs.push([due.toISOString(), Date.now() - due]));
      }
      await sim.sleep("2d");
      expect(runs).toEqual([
        ["2027-03-27T08:00:00.000Z", 0],
        ["2027-03-28T07:00:00.000Z", 0],
      ]);
    },
    { startDate: "2027-03-27" },
  ));

test("processes that disagree on a period run each tick of either, once", () =>
  simulate(async (sim) => {
    const runs = [];
    for (const [index, cluster] of (await fleet(2)).entries())
      cluster.scheduleAtFixedRate("s", [200, 300][index], () => runs.push(now(sim)));
    await sim.sleep(700);
    expect(runs).toEqual([200, 300, 400, 600]);
  }));

test("a signal cancels a schedule, and a calendar that fails is reported and ends its own", () =>
  simulate(async (sim) => {
    const reports = [];
    const [cluster] = await fleet(1, { reporter: (error) => reports.push(error.message) });
    const runs = [];
    cluster.scheduleAtFixedRate("a", 100, () => runs.push(now(sim)), { signal: AbortSignal.timeout(250) });
    cluster.scheduleOn(
      "b",
      { nextRun: (after) => (now(sim) === 0 ? new Date(+after + 50) : after) },
      expect.unreachable,
    );
    await sim.sleep(1000);
    expect([runs, reports]).toEqual([
      [100, 200],
      [expect.stringMatching(/^calendar.nextRun.* must return a later time/)],
    ]);
  }));

test("no mix of tasks, aborts and late timers breaks a limit or leaves a ticket", () =>
  explore(
    async (sim) => {
      const clusters = await fleet(2);
      const places = 1 + sim.choose(2);
      const rate = [undefined, { limit: 2, per: 10 }][sim.choose(2)];
      const order = ["turns", "fifo"][sim.choose(2)];
      const lanes = clusters.map((cluster) =>
        places === 1 && !rate
          ? cluster.sequential("s", { order, capacity: 2 })
          : cluster.bounded("s", places, { rate, capacity: 2 }),
      );
      let running = 0;
      const started = new Set();
      const submit = async (n) => {
        await sim.io();
        const controller = new AbortController();
        if (sim.choose(4) === 0) sim.io().then(() => controller.abort());
        const task = async () => {
          expect([++running <= places, started.has(n)]).toEqual([true, false]);
          started.add(n);
          await sim.io("work", { latency: 5 });
          running--;
        };
        const method = ["run", "tryRun", "enqueue"][sim.choose(3)];
        try {
          const value = await lanes[n % 2][method](task, { signal: controller.signal });
          await value?.result;
          expect(started.has(n)).toBe(value?.ran ?? true);
        } catch (error) {
          expect([error.name, started.has(n)]).toEqual([
            expect.stringMatching(/^(Abort|RejectedExecution)Error$/),
            false,
          ]);
        }
      };
      await Promise.all(range(10).map(submit));
      await sim.sleep(1);
      expect(await clusters[0].inspect()).toEqual([]);
    },
    { runs: 400, timerLateness: 3, seed: process.env.EC_SEED },
  ));

test("a cluster from outside a simulation says so, instead of hanging it", async () => {
  const cluster = await Cluster.connect(memoryStore());
  expect(await failureOf(simulate(() => cluster.sequential("s").run(() => {})))).toBeInstanceOf(IllegalStateError);
});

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

test("a process with a long backlog queues for few starts, so a newcomer is served soon", () =>
  simulate(async (sim) => {
    const [busy, late] = (await fleet(2)).map((cluster) =>
      cluster.bounded("api", Infinity, { rate: { limit: 2, per: 100 } }),
    );
    for (const _ of range(100)) busy.run(() => {});
    await sim.sleep(50);
    expect(await late.run(() => now(sim))).toBeLessThanOrEqual(200);
  }));

test("under five times its rate, a fleet starts all that it may, and shares that evenly", () =>
  simulate(async (sim) => {
    const starts = [[], [], [], []];
    const offer = async (cluster, index) => {
      const lane = cluster.bounded("api", Infinity, { rate: { limit: 10, per: "1s" } });
      for (; now(sim) < 10_000; await sim.sleep(index === 0 ? 29 : 197 + index)) {
        lane.run(() => starts[index].push(now(sim)), { signal: AbortSignal.timeout(500) }).catch(() => {});
      }
    };
    await Promise.all((await fleet(4)).map(offer));
    const all = starts.flat().sort((a, b) => a - b);
    expect(all.filter((time, index) => time - all[index - 10] < 1000)).toEqual([]);
    expect(all.filter((time) => time < 10_000)).toHaveLength(100);
    expect(Math.min(...starts.map(({ length }) => length))).toBeGreaterThanOrEqual(20);
  }));

test("a busy process whose callers give up keeps its share of a bounded lane", () =>
  simulate(async (sim) => {
    const starts = [0, 0, 0];
    const offer = async (cluster, index) => {
      for (; now(sim) < 5000; await sim.sleep([10, 71, 73][index])) {
        const task = () => ++starts[index] && sim.sleep(50);
        cluster
          .bounded("api", 1)
          .run(task, { signal: AbortSignal.timeout(500) })
          .catch(() => {});
      }
    };
    await Promise.all((await fleet(3)).map(offer));
    expect(Math.max(...starts) - Math.min(...starts)).toBeLessThanOrEqual(1);
  }));

test("tasks of several keys, in any order and mix, keep every key to its limit and all end", () =>
  explore(
    async (sim) => {
      const options = [{}, { order: "fifo" }, { concurrency: 2 }, { rate: { limit: 2, per: 10 } }][sim.choose(4)];
      const clusters = await fleet(2);
      const running = [0, 0, 0];
      const submit = async (n) => {
        await sim.io();
        const keys = [[0], [1], [2], [0, 1], [1, 0], [2, 1], [0, 2], [2, 0, 1]][sim.choose(8)];
        const caller = new AbortController();
        if (sim.choose(4) === 0) sim.io("abort", { latency: 5 }).then(() => caller.abort());
        const task = async () => {
          for (const key of keys) expect(++running[key]).toBeLessThanOrEqual(options.concurrency ?? 1);
          await sim.io("work", { latency: 5 });
          for (const key of keys) running[key]--;
        };
        const lane = clusters[n % 2].keyed("k", options);
        if (sim.choose(8) === 0) lane.pauseFor(keys[0], 3);
        const work = lane.runAll(keys, task, { signal: caller.signal, priority: sim.choose(2) });
        await work.catch((error) => expect(error).toBe(caller.signal.reason));
      };
      await Promise.all(range(10).map(submit));
      await sim.sleep(1);
      expect(await clusters[0].inspect()).toEqual([]);
      for (const cluster of clusters) expect(cluster.keyed("k").stats()).toMatchObject({ waiting: 0, running: 0 });
    },
    { runs: 400, seed: process.env.EC_SEED, maxSteps: 5000 },
  ));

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

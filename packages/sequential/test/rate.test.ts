import { RejectedExecutionError } from "@ec/core";
import { BoundedExecutionContext, KeyedSequential, SequentialExecutionContext } from "@ec/sequential";
import { failureOf, range } from "@ec/test-support";
import { explore, simulate, TestScheduler } from "@ec/testkit";
import { expect, test } from "vitest";

const now = (sim) => sim.elapsed().toUnit("milliseconds");
const rate = { limit: 2, per: "100ms" };

test("a rate of 2 in 100 ms starts five tasks at 0, 0, 100, 100 and 200", () =>
  simulate(async (sim) => {
    const lane = new BoundedExecutionContext(Infinity, { rate });
    expect(await Promise.all(range(5).map(() => lane.run(() => now(sim))))).toEqual([0, 0, 100, 100, 200]);
  }));

test("the span slides, and a task that arrives as one ends waits its turn", () =>
  simulate(async (sim) => {
    const lane = new BoundedExecutionContext(Infinity, { rate });
    const startOf = (arrival) => sim.sleep(arrival).then(() => lane.run(() => now(sim)));
    expect(await Promise.all([0, 90, 99, 100, 100, 190].map(startOf))).toEqual([0, 90, 100, 190, 200, 290]);
  }));

test("a stall is followed by no burst", () => {
  const scheduler = new TestScheduler();
  const starts = [];
  scheduler.within(() => {
    const lane = new BoundedExecutionContext(Infinity, { rate });
    for (const _ of range(6)) lane.run(() => starts.push(scheduler.now().toMillis()));
  });
  // The first two have their places, but nothing runs for 450 ms.
  scheduler.advance(450);
  scheduler.tick(50);
  scheduler.advance(1000);
  scheduler.tickAll();
  expect(starts).toEqual([450, 450, 1500, 1500, 1600, 1600]);
});

test("starts are counted when a shared context lets them happen", () =>
  simulate(async (sim) => {
    const underlying = new BoundedExecutionContext(4);
    for (const _ of range(4)) underlying.run(() => sim.sleep(250));
    const lane = new BoundedExecutionContext(Infinity, { rate, underlying });
    expect(await Promise.all(range(5).map(() => lane.run(() => now(sim))))).toEqual([250, 250, 350, 350, 450]);
  }));

test("capacity bounds the tasks that a rate holds back, and producers keep its pace", () =>
  simulate(async (sim) => {
    const lane = new BoundedExecutionContext(Infinity, { rate, capacity: 0 });
    for (const _ of range(2)) lane.run(() => {});
    expect(await failureOf(lane.run(() => {}))).toBeInstanceOf(RejectedExecutionError);
    const starts = [];
    for (const _ of range(3)) lane.enqueue(() => starts.push(now(sim)));
    await lane.whenIdle();
    expect(starts).toEqual([100, 100, 200]);
  }));

test("a task that was aborted or cleared uses up nothing, and leaves no timer", () => {
  const scheduler = new TestScheduler();
  scheduler.within(() => {
    const lane = new SequentialExecutionContext({ rate: { limit: 1, per: 100 } });
    const controller = new AbortController();
    lane.run(() => {}, { signal: controller.signal });
    controller.abort();
    const first = lane.run(() => scheduler.now().toMillis());
    lane.run(() => {});
    scheduler.tick(10);
    expect([first.value.value, scheduler.state.tasks.length]).toEqual([0, 1]);
    lane.clear();
    expect(scheduler.state.tasks).toEqual([]);
  });
});

test("each key has its own rate, which outlasts its tasks", () =>
  simulate(async (sim) => {
    const keyed = new KeyedSequential({ rate });
    const starts = [];
    for (const key of "aabab") starts.push(await keyed.run(key, () => now(sim)));
    expect([starts, keyed.activeKeyCount]).toEqual([[0, 0, 0, 100, 100], 0]);
  }));

test("a lane that outlives a simulation does not carry its starts into the next", async () => {
  const [lane, keyed] = [new BoundedExecutionContext(9, { rate }), new KeyedSequential({ rate })];
  for (const _ of range(2)) {
    const starts = await simulate((sim) =>
      Promise.all(range(3).flatMap(() => [lane.run(() => now(sim)), keyed.run("k", () => now(sim))])),
    );
    expect(starts).toEqual([0, 0, 0, 0, 100, 100]);
  }
});

test.each(["bounded", "keyed"])("on a %s lane no span has more than its limit, however late timers are", (kind) =>
  explore(
    async (sim) => {
      const underlying = [undefined, sim.scheduler, new BoundedExecutionContext(2)][sim.choose(3)];
      const lane = new BoundedExecutionContext(3, { rate, underlying });
      const keyed = new KeyedSequential({ rate, underlying });
      const starts = [];
      const task = () => starts.push(now(sim)) && sim.io("work", { latency: 30 });
      const submit = (n) => {
        if (kind === "bounded") return lane.run(task, { priority: n % 2 });
        return n % 2 ? keyed.runAll([`other ${n}`, "k"], task) : keyed.run("k", task);
      };
      sim.sleep(95).then(async () => {
        lane.pause();
        await sim.sleep(10);
        lane.resume();
      });
      await Promise.all([0, 0, 0, 99, 100, 100, 200].map((arrival, n) => sim.sleep(arrival).then(() => submit(n))));
      expect(starts).toHaveLength(7);
      for (const n of range(5)) expect(starts[n + 2] - starts[n]).toBeGreaterThanOrEqual(100 - 1e-9);
    },
    { runs: 300, timerLateness: "40ms" },
  ),
);

test.each([
  [5, TypeError, /^rate must/],
  [null, TypeError, /^rate must/],
  [{ per: 100 }, TypeError, /^rate\.limit/],
  [{ limit: 0, per: 100 }, RangeError, /^rate\.limit/],
  [{ limit: 1.5, per: 100 }, RangeError, /^rate\.limit/],
  [{ limit: 1 }, TypeError, /^rate\.per/],
  [{ limit: 1, per: 0 }, RangeError, /^rate\.per/],
  [{ limit: 1, per: -5 }, RangeError, /^rate\.per/],
  [{ limit: 1, per: Infinity }, RangeError, /^rate\.per/],
  [{ limit: 1, per: "soon" }, SyntaxError, /^rate\.per/],
])("the rate %o is an error at the call", (bad, kind, message) => {
  for (const make of [() => new BoundedExecutionContext(1, { rate: bad }), () => new KeyedSequential({ rate: bad })]) {
    expect(make).toThrow(kind);
    expect(make).toThrow(message);
  }
});

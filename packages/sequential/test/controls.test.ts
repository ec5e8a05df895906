import { DeadlockError } from "@ec/core";
import { BoundedExecutionContext, SequentialExecutionContext } from "@ec/sequential";
import { failureOf, range } from "@ec/test-support";
import { simulate } from "@ec/testkit";
import { describe, expect, test } from "vitest";

const now = (sim) => sim.elapsed().toMillis();

describe("priority", () => {
  test.each(["run", "enqueue"])("through %s, a higher number starts first and equal ones in order", (method) =>
    simulate(async (sim) => {
      const lane = new SequentialExecutionContext({ capacity: method === "run" ? Infinity : 0 });
      lane.run(() => sim.sleep(10));
      const order = [];
      const priorities = [0, -1, 5, undefined, 0.5, 5, Infinity, -Infinity];
      for (const [n, priority] of priorities.entries()) lane[method](() => order.push(n), { priority });
      await lane.whenIdle();
      expect(order).toEqual([6, 2, 5, 4, 0, 3, 1, 7]);
    }),
  );

  test("a bad one is an error at the call", () => {
    const lane = new SequentialExecutionContext();
    expect(() => lane.run(() => {}, { priority: "high" })).toThrow(/^priority must be a number, got "high"/);
    expect(() => lane.enqueue(() => {}, { priority: Number.NaN })).toThrow(/^priority .* got NaN/);
  });
});

describe("pause", () => {
  test("started tasks end, and no more start until resume", () =>
    simulate(async (sim) => {
      const lane = new BoundedExecutionContext(2);
      const ends = range(4).map(() => lane.run(() => sim.sleep(10).then(() => now(sim))));
      await sim.sleep(5);
      lane.pause();
      await sim.sleep(95);
      expect([lane.isPaused, lane.size, lane.stats().running]).toEqual([true, 2, 0]);
      lane.resume();
      expect([await Promise.all(ends), lane.isPaused]).toEqual([[10, 10, 110, 110], false]);
    }));

  test("a task that had a place and had not started waits again, in its order, and leaves a shared context free", () =>
    simulate(async (sim) => {
      const underlying = new BoundedExecutionContext(1);
      underlying.run(() => sim.sleep(10));
      const lane = new BoundedExecutionContext(2, { underlying });
      const starts = [];
      for (const n of range(3)) lane.run(() => starts.push([n, now(sim)]));
      lane.pause();
      expect([await underlying.run(() => now(sim)), lane.size]).toEqual([10, 3]);
      await sim.sleep(40);
      lane.resume();
      await lane.whenIdle();
      expect(starts).toEqual(range(3).map((n) => [n, 50]));
    }));

  test("shutdown resumes it for good, and shutdownNow cancels what it held back", () =>
    simulate(async () => {
      const outcomes = ["shutdown", "shutdownNow"].map((stop) => {
        const lane = new SequentialExecutionContext();
        lane.pause();
        const futures = range(2).map((n) => lane.run(() => n).catch((error) => error.name));
        lane[stop]();
        lane.pause();
        return lane.awaitTermination().then(() => Promise.all(futures));
      });
      expect(await Promise.all(outcomes)).toEqual([
        [0, 1],
        ["CancellationError", "CancellationError"],
      ]);
    }));

  test("a task that waits for a paused lane is no deadlock", () =>
    simulate(async (sim) => {
      const [outer, paused] = [new SequentialExecutionContext(), new BoundedExecutionContext(2)];
      const nested = paused.run(() => {
        paused.pause();
        return paused.run(() => "own lane");
      });
      await sim.sleep(1);
      const through = outer.run(() => paused.run(() => "other lane"));
      outer.run(() => {});
      await sim.sleep(100);
      paused.resume();
      expect(await Promise.all([nested, through])).toEqual(["own lane", "other lane"]);
    }));

  test("a simulation that can never end says that the lane is paused", async () => {
    const stuck = simulate(() => {
      const lane = new SequentialExecutionContext({ name: "mail" });
      lane.pause();
      return lane.run(() => {});
    });
    expect((await failureOf(stuck)).message).toContain('lane "mail" is paused and 1 task is waiting');
  });
});

describe("concurrency", () => {
  test("raising it starts tasks at once, and lowering it interrupts nothing", () =>
    simulate(async (sim) => {
      const lane = new BoundedExecutionContext(1);
      const starts = [];
      for (const _ of range(5)) lane.run(() => starts.push(now(sim)) && sim.sleep(100));
      await sim.sleep(10);
      lane.concurrency = 3;
      await sim.sleep(10);
      lane.concurrency = 1;
      await lane.whenIdle();
      expect([starts, lane.concurrency, lane.stats().completed]).toEqual([[0, 10, 10, 110, 210], 1, 5]);
    }));

  test("a deadlock that lowering it makes is found", () =>
    simulate(async (sim) => {
      const lane = new BoundedExecutionContext(2);
      lane.run(() => sim.sleep(100));
      const nested = lane.run(() => lane.run(() => {}));
      await sim.sleep(10);
      lane.concurrency = 1;
      expect(await failureOf(nested)).toBeInstanceOf(DeadlockError);
    }));

  test("a bad one is an error, and a sequential lane takes none", () => {
    const bounded = new BoundedExecutionContext(2);
    for (const bad of [0, 1.5, Number.NaN, "3"])
      expect(() => Reflect.set(bounded, "concurrency", bad)).toThrow(/^concurrency/);
    const lane = new SequentialExecutionContext();
    expect(() => Reflect.set(lane, "concurrency", 1)).toThrow(TypeError);
    expect([bounded.concurrency, lane.concurrency]).toEqual([2, 1]);
  });
});

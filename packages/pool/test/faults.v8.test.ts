import { Await, Future } from "@ec/core";
import { failureOf, range } from "@ec/test-support";
import fc from "fast-check";
import { expect, test } from "vitest";
import { createGates, createPool, warmUp } from "./pools.js";

const resourceLimits = { maxOldGenerationSizeMb: 24, maxYoungGenerationSizeMb: 4 };

test("a thread that runs out of heap is noticed while the caller blocks", () => {
  const pool = createPool({ resourceLimits });
  expect(() => Await.result(pool.run("exhaustHeap"), "50s")).toThrow(/memory limit/);
  expect(Await.result(pool.run("add", [1, 2]), "50s")).toBe(3);
});

test.each([1, 2, 3])("among faults each task settles once and runs at most once (seed %d)", async (seed) => {
  const weights = { fine: 1500, throw: 30, abort: 40, slow: 6, exit: 5, heap: 1 };
  const fate = fc.oneof(...Object.entries(weights).map(([name, weight]) => ({ weight, arbitrary: fc.constant(name) })));
  const fates = fc.sample(fate, { seed, numRuns: 4000 }).with(700, "heap");
  const pool = createPool({ threads: 3, resourceLimits });
  const runs = createGates(fates.length);
  const controllers = fates.map((name) => (name === "abort" ? new AbortController() : undefined));
  const futures = fates.map((name, id) =>
    pool.run("fated", [runs, id, name === "abort" ? "slow" : name], { signal: controllers[id]?.signal }),
  );
  const settlements = range(fates.length).map(() => 0);
  for (const [id, future] of futures.entries()) {
    future.onComplete(() => {
      settlements[id]++;
      controllers[id + 1 + (id % 2) * 40]?.abort("aborted");
      if (id === 3500) pool.shutdownNow();
    });
  }
  if (seed === 1) Await.result(pool.awaitTermination(), "50s");
  await pool.awaitTermination().flatMap(() => Future.unit);

  const expected = { throw: "Error", exit: "WorkerError", heap: "WorkerError" };
  for (const [id, { value: outcome }] of futures.entries()) {
    const ending = outcome.ok ? outcome.value : (outcome.error.name ?? outcome.error);
    if (ending === "aborted") expect([fates[id], runs[id] <= 1]).toEqual(["abort", true]);
    else if (ending === "CancellationError") expect(runs[id]).toBe(0);
    else expect([ending, runs[id]]).toEqual([expected[fates[id]] ?? id, 1]);
  }
  expect(settlements.every((count) => count === 1)).toBe(true);
  expect(pool.stats().completed).toBeGreaterThan(3000);
});

const rows = () => range(400_000).map((id) => ({ id, text: `row ${id}` }));

test.each(["cold", "warm"])("an argument too big for a %s thread fails its own task alone", async (state) => {
  const reported = [];
  const pool = createPool({ resourceLimits, reporter: (error) => reported.push(error) });
  if (state === "warm") await warmUp(pool);
  const small = () => range(20).map(() => pool.run("size", ["ok"]));
  const [before, big, after] = [state === "warm" ? small() : [], pool.run("size", [rows()]), small()];
  expect((await failureOf(big)).message).toMatch(/while it ran "size".*memory limit/);
  expect([new Set(await Promise.all([...before, ...after])), reported]).toEqual([new Set([2]), []]);
});

test("a big argument that is aborted on its way fails no other task", async () => {
  const pool = createPool({ resourceLimits, reporter() {} });
  const controller = new AbortController();
  pool.run("size", [rows()], { signal: controller.signal });
  controller.abort();
  expect(await Promise.all(range(3).map(() => pool.run("size", ["ok"])))).toEqual([2, 2, 2]);
});

test("an argument too deep for the thread to read fails its own task alone", async () => {
  const pool = createPool({ resourceLimits: { stackSizeMb: 0.3 } });
  await warmUp(pool);
  const list = range(1000).reduce((next) => ({ next }), null);
  const [before, deep, after] = [[1], [list], [3]].map((args) => pool.run("echo", args));
  expect([await before, (await failureOf(deep)).name, await after]).toEqual([1, "RangeError", 3]);
});

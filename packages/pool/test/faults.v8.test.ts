import { Await, Future } from "@ec/core";
import { range } from "@ec/test-support";
import fc from "fast-check";
import { expect, test } from "vitest";
import { createGates, createPool } from "./pools.js";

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

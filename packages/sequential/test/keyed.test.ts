import { DeadlockError, Future, RejectedExecutionError } from "@ec/core";
import { KeyedSequential } from "@ec/sequential";
import { failureOf, raise } from "@ec/test-support";
import { simulate } from "@ec/testkit";
import { expect, test } from "vitest";

test("a late arrival waits for its key, other keys run meanwhile, and no key remains", () =>
  simulate(async (sim) => {
    const keyed = new KeyedSequential();
    const starts = {};
    const submit = (key, name) =>
      keyed.run(key, () => {
        starts[name] = sim.elapsed().toMillis();
        return sim.sleep(10);
      });
    submit("k", "A");
    submit("k", "B");
    await sim.sleep(15);
    submit("k", "C");
    submit("other", "D");
    expect([keyed.activeKeyCount, keyed.sizeOf("k")]).toEqual([2, 1]);
    await keyed.whenIdle();
    expect([starts, keyed.activeKeyCount]).toEqual([{ A: 0, B: 10, C: 20, D: 15 }, 0]);
  }));

test("a key's context stays valid after the key went idle", () =>
  simulate(async (sim) => {
    const keyed = new KeyedSequential();
    const context = keyed.contextFor(1);
    await Future.of(() => {}, context);
    keyed.run(1, () => sim.sleep(10));
    expect(await Future.of(() => sim.elapsed().toMillis(), context)).toBe(10);
    expect(await failureOf(keyed.run(1, () => Future.of(() => {}, context)))).toBeInstanceOf(DeadlockError);
  }));

test("a task that never got in leaves no key", async () => {
  const keyed = new KeyedSequential();
  keyed.run("aborted", raise, { signal: AbortSignal.abort() });
  expect(() => keyed.run("bad", 5)).toThrow(TypeError);
  keyed.shutdown();
  expect(await failureOf(keyed.run("late", raise))).toBeInstanceOf(RejectedExecutionError);
  expect([keyed.activeKeyCount, keyed.isTerminated]).toEqual([0, true]);
});

test("capacity is for each key, and shutdownNow reaches them all", () =>
  simulate(async (sim) => {
    const keyed = new KeyedSequential({ capacity: 1 });
    const futures = ["a", "a", "a", "b", "b"].map((key) => keyed.run(key, () => sim.sleep(10)).catch((e) => e.name));
    keyed.shutdownNow();
    await keyed.awaitTermination();
    const [cancelled, refused] = ["CancellationError", "RejectedExecutionError"];
    expect(await Promise.all(futures)).toEqual([undefined, cancelled, refused, undefined, cancelled]);
  }));

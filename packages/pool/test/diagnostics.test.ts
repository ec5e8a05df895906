import { AsyncLocalStorage } from "node:async_hooks";
import { Await } from "@ec/core";
import { failureOf, range } from "@ec/test-support";
import { listenToTasks } from "@ec/test-support/channels";
import { expect, test, vi } from "vitest";
import { createGates, createPool, warmUp } from "./pools.js";

test("a start is published while the task runs, and an end with both times", async () => {
  const heard = listenToTasks();
  const [pool, gates] = [createPool({ name: "images" }), createGates()];
  const results = [pool.run("waitAt", [gates, 0]), pool.run("later", [30])];
  await vi.waitFor(() => expect(heard.start).toHaveLength(1), { timeout: 30_000 });
  expect(heard).toEqual({
    start: [{ lane: "images", key: undefined, label: "waitAt", waited: expect.anything() }],
    end: [],
  });
  Atomics.store(gates, 0, 1);
  Atomics.notify(gates, 0);
  await Promise.all(results);
  const [first, second] = heard.end;
  expect(second).toEqual({ ...heard.start[1], ran: expect.anything(), outcome: "completed" });
  expect(second.ran.toMillis()).toBeGreaterThanOrEqual(25);
  expect(second.waited.toMillis()).toBeGreaterThanOrEqual(first.ran.toMillis());
});

test("the time that the owner is busy is no part of a task's", async () => {
  const heard = listenToTasks();
  const [pool, gates] = [createPool(), createGates()];
  await pool.run("echo", [1]);
  const result = pool.run("open", [gates, 0]);
  const submitted = performance.now();
  Atomics.wait(gates, 0, 0, 30_000);
  const seenToRun = performance.now();
  Atomics.wait(gates, 1, 0, 100);
  await result;
  expect(heard.end[1].waited.toMillis()).toBeLessThan(seenToRun - submitted + 99);
});

test("every way to end has its outcome, and only tasks that ran have a start", async () => {
  const heard = listenToTasks(({ label, outcome }) => (outcome ? `${label} ${outcome}` : label));
  const [pool, gates] = [createPool({ capacity: 1 }), createGates()];
  await failureOf(pool.run("raise", ["no"]));
  await failureOf(pool.run("exit", [3]));
  await failureOf(pool.run("echo", [() => {}]));
  await failureOf(pool.run("add", [], { signal: AbortSignal.abort() }));
  await failureOf(pool.run("waitAt", [gates, 2], { timeout: 10 }));
  const controller = new AbortController();
  const running = pool.run("arriveAndWait", [gates, 0, 1], { signal: controller.signal });
  const rest = ["thread", "isSame"].map((name) => pool.run(name));
  Atomics.wait(gates, 0, 0, 30_000);
  pool.shutdownNow();
  controller.abort();
  await Promise.allSettled([running, ...rest]);
  expect(heard.start).toEqual(["raise", "exit", "waitAt", "arriveAndWait"]);
  expect(heard.end).toEqual([
    ...["raise failed", "exit failed", "echo failed", "add aborted", "waitAt failed"],
    ...["isSame rejected", "thread aborted", "arriveAndWait aborted"],
  ]);
});

test("each call of a batch is published once, in its submitter's context, under Await too", async () => {
  const pool = createPool({ threads: 2 });
  await warmUp(pool);
  const storage = new AsyncLocalStorage();
  const heard = listenToTasks(() => storage.getStore());
  const results = range(200).map((n) => storage.run(n, () => pool.run("echo", [n])));
  for (const result of results) Await.result(result, "30s");
  for (const stores of [heard.start, heard.end]) expect(stores.sort((a, b) => a - b)).toEqual(range(200));
});

test("a refusal has the pool's name and the cause", async () => {
  const pool = createPool({ name: "images", capacity: 0 });
  const first = pool.run("echo", [1]);
  expect((await failureOf(pool.run("echo", [2]))).message).toMatch(/^pool "images" is full: its capacity of 0 .* busy/);
  await first;
  expect(() => createPool({ name: 5 })).toThrow(/^name must be a string, got 5/);
});

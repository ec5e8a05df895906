import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Await, CancellationError, RejectedExecutionError, TimeoutError } from "@ec/core";
import { countedSignal, failureOf, range } from "@ec/test-support";
import { runScript } from "@ec/test-support/node";
import { simulate } from "@ec/testkit";
import { expect, onTestFinished, test, vi } from "vitest";
import { open, waitAt } from "./fixtures/tasks.js";
import { createGates, createPool, warmUp, withPool } from "./pools.js";

const pause = (millis) => Atomics.wait(createGates(), 0, 0, millis);

test.each([
  ["spin", []],
  ["later", [1e9]],
  ["waitBlocking", [createGates(), 0]],
])("%s past its timeout fails and loses its thread, even under Await", (name, args) => {
  const reported = [];
  const pool = createPool({ reporter: (error) => reported.push(error) });
  const first = Await.result(pool.run("thread"), "30s");
  const late = pool.run(name, args, { timeout: "20ms" });
  expect(() => Await.result(late, Infinity)).toThrow(`the task "${name}" ran past its timeout of 20ms`);
  expect(late.value.error).toBeInstanceOf(TimeoutError);
  expect(Await.result(pool.run("thread"), "30s")).not.toBe(first);
  expect([pool.stats(), reported]).toMatchObject([{ threads: 1, running: 0, completed: 2, failed: 1 }, []]);
});

test("a task that ends in time keeps its result or error, and its thread", async () => {
  const pool = createPool();
  const first = await pool.run("thread", [], { timeout: 300 });
  expect(await failureOf(pool.run("raise", ["own"], { timeout: 300 }))).toBe("own");
  for (const timeout of [undefined, Infinity, 2 ** 31, "100 days"]) await pool.run("later", [100], { timeout });
  expect(await pool.run("thread")).toBe(first);
});

test("neither loading the module nor waiting for a thread counts", async () => {
  const pool = createPool({}, new URL("./fixtures/slow-to-load.js", import.meta.url));
  expect(await Promise.all([1, 2].map((n) => pool.run("echo", [n], { timeout: 600 })))).toEqual([1, 2]);
});

test("the tasks before it in a batch do not count", async () => {
  const pool = createPool();
  await warmUp(pool);
  const futures = [pool.run("echo", [0]), pool.run("later", [1000, 1]), pool.run("later", [1, 2], { timeout: 500 })];
  expect(await Promise.all(futures)).toEqual([0, 1, 2]);
});

test("the other tasks of its batch run, once each", async () => {
  const pool = createPool();
  const runs = createGates(3000);
  const hangs = (id) => id % 1000 === 700;
  const futures = range(3000).map((id) =>
    pool.run("counted", [runs, id, hangs(id)], { timeout: hangs(id) ? 200 : "1m" }),
  );
  const endings = await Promise.all(futures.map((future) => future.catch((error) => error.name)));
  expect(endings).toEqual(range(3000).map((id) => (hangs(id) ? "TimeoutError" : id)));
  expect(new Set(runs)).toEqual(new Set([1]));
});

test("a task that ends just as its time does has one outcome, its own", async () => {
  const pool = createPool({ threads: 2 });
  const futures = range(40).map((id) => pool.run("later", [2 + (id % 4), id], { timeout: 4 }));
  const endings = await Promise.all(
    futures.map((future, id) => future.catch((error) => error instanceof TimeoutError && id)),
  );
  expect([endings, pool.stats()]).toMatchObject([range(40), { running: 0, waiting: 0 }]);
});

test("a busy owner does not fail a task that finished in time", async () => {
  const pool = createPool();
  const gates = createGates();
  const quick = pool.run("open", [gates, 0], { timeout: 400 });
  waitAt(gates, 0);
  pause(600);
  expect(await quick).toBeUndefined();
});

test("a busy owner does not keep a late task running", async () => {
  const gates = createGates();
  const late = createPool().run("beat", [gates, 0], { timeout: 200 });
  for (let seen = 0; seen === 0 || seen !== Atomics.load(gates, 0); pause(100)) seen = Atomics.load(gates, 0);
  expect(await failureOf(late)).toBeInstanceOf(TimeoutError);
});

test("a task that is stuck in a native call fails without waiting for it", async () => {
  const folder = mkdtempSync(join(tmpdir(), "ec-timeout-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const pool = createPool();
  expect(await failureOf(pool.run("waitInChild", [join(folder, "go")], { timeout: 200 }))).toBeInstanceOf(TimeoutError);
  expect(await pool.run("echo", [1])).toBe(1);
  writeFileSync(join(folder, "go"), "");
  pool.shutdown();
  await pool.awaitTermination();
});

test("of a signal and a timeout the first wins, and no listener is left", async () => {
  const pool = createPool();
  const gates = createGates();
  const { signal, abort, listenerCount } = countedSignal();
  expect(await failureOf(pool.run("spin", [], { signal, timeout: 10 }))).toBeInstanceOf(TimeoutError);
  expect(listenerCount()).toBe(0);
  // The thread's time runs out too, but the owner hears of that only after the abort.
  const aborted = pool.run("spin", [gates, 0], { signal, timeout: 200 });
  waitAt(gates, 0);
  pause(400);
  abort("stop");
  expect([await failureOf(aborted), await pool.run("echo", [1]), pool.stats().failed]).toEqual(["stop", 1, 2]);
});

test.each([
  ["shutdown", 1],
  ["shutdownNow", expect.any(CancellationError)],
])("a full pool ends after %s although a task hangs", async (method, second) => {
  const pool = createPool({ capacity: 1 });
  const futures = [
    pool.run("spin", [], { timeout: 10 }),
    pool.run("echo", [1]),
    pool.run("echo", [2], { timeout: 10 }),
  ];
  const endings = Promise.all(futures.map((future) => future.catch((error) => error)));
  pool[method]();
  await pool.awaitTermination();
  expect(await endings).toEqual([expect.any(TimeoutError), second, expect.any(RejectedExecutionError)]);
});

test("a timeout that nobody observes is reported", async () => {
  const reported = [];
  createPool({ reporter: (error) => reported.push(error) }).run("spin", [], { timeout: 0 });
  await vi.waitFor(() => expect(reported).toEqual([expect.any(TimeoutError)]), 20_000);
});

test("what a task posts to parentPort is no concern of the pool's", async () => {
  const pool = createPool();
  const first = await pool.run("thread");
  for (const value of [null, undefined, [1, 0], "over"]) await pool.run("postToParent", [value], { timeout: "1m" });
  expect(await pool.run("thread")).toBe(first);
});

test("under simulate it counts real time, and the virtual clock stands still", async () => {
  const pool = createPool();
  const gates = createGates();
  await pool.run("thread");
  const seen = await simulate(async (sim) => {
    const { name } = await failureOf(pool.run("spin", [], { timeout: 20 }));
    const elapsed = sim.elapsed().toMillis();
    const held = pool.run("waitAt", [gates, 0], { timeout: "1m" });
    open(gates, 0);
    return [name, elapsed, await held];
  });
  expect(seen).toEqual(["TimeoutError", 0, true]);
});

test("a timeout does not keep the process", async () => {
  const script = 'console.log(await pool.run("echo", ["done"], { timeout: "1h" }));';
  expect(await runScript(withPool(script))).toEqual({ code: 0, stdout: "done", stderr: "" });
});

test.each([NaN, "soon", null, {}])("a timeout of %s throws at the call", (timeout) => {
  expect(() => createPool().run("echo", [], { timeout })).toThrow(/^timeout\b/);
});

import { availableParallelism } from "node:os";
import { Await, DeadlockError, Future } from "@ec/core";
import { WorkerPool } from "@ec/pool";
import { sleep } from "@ec/scheduler";
import { failureOf, range } from "@ec/test-support";
import { runScript } from "@ec/test-support/node";
import { simulate } from "@ec/testkit";
import { expect, test, vi } from "vitest";
import { createGates, createPool, TASKS } from "./pools.js";

const threadsFallTo = (pool, count) => vi.waitFor(() => expect(pool.stats().threads).toBe(count), 20_000);
const occupy = (pool, count) => Future.sequence(range(count).map(() => pool.run("later", [20])));

test.each([undefined, Infinity, "100 days"])("with an idleTimeout of %s, an idle thread stays", async (idleTimeout) => {
  const pool = createPool({ idleTimeout });
  const first = await pool.run("thread");
  await sleep(100);
  expect(await pool.run("thread")).toBe(first);
});

test.each([0, "20ms"])(
  "with an idleTimeout of %s, idle threads end, and new ones start on demand",
  async (idleTimeout) => {
    const reported = [];
    const pool = createPool({ threads: 2, idleTimeout, reporter: (error) => reported.push(error) });
    await occupy(pool, 2);
    await threadsFallTo(pool, 0);
    expect([await pool.run("later", [100, "not cut short"]), reported]).toEqual(["not cut short", []]);
  },
);

test("minThreads start with the pool, and stay", async () => {
  const pool = createPool({ threads: 3, minThreads: 1, idleTimeout: 0 });
  expect(pool.stats()).toMatchObject({ threads: 1, running: 0 });
  const busy = occupy(pool, 3);
  expect(pool.stats().threads).toBe(3);
  await busy;
  await threadsFallTo(pool, 1);
  const kept = await pool.run("thread");
  await sleep(100);
  expect(await pool.run("thread")).toBe(kept);
});

test("a trickle of tasks keeps one thread, and lets the others go", async () => {
  const pool = createPool({ threads: 3, idleTimeout: 300 });
  await occupy(pool, 3);
  while (pool.stats().threads > 1) await pool.run("later", [1]);
  expect(pool.stats().failed).toBe(0);
});

test("tasks that arrive as threads retire run once each", async () => {
  const pool = createPool({ threads: 2, idleTimeout: 2 });
  const runs = createGates(40);
  for (const id of range(40)) {
    const bytes = new ArrayBuffer(8);
    expect(await pool.run("counted", [runs, id, false, bytes], { transfer: id % 2 ? [bytes] : [] })).toBe(id);
    await sleep(id % 5);
  }
  expect(new Set(runs)).toEqual(new Set([1]));
});

test("a thread that is given a task before the owner hears that it was idle keeps it", async () => {
  const pool = createPool({ idleTimeout: 50 });
  const first = Await.result(pool.run("thread"), "30s");
  Atomics.wait(createGates(), 0, 0, 200);
  expect(await Promise.all([pool.run("later", [50, 1]), pool.run("thread")])).toEqual([1, first]);
});

test("one of minThreads is replaced after a death, a timeout or an abort", async () => {
  const pool = createPool({ minThreads: 1 });
  const endings = [
    () => pool.run("exit", [1]),
    () => pool.run("spin", [], { timeout: 5 }),
    () => pool.run("spin", [], { signal: AbortSignal.timeout(300) }),
  ];
  for (const end of endings) {
    await failureOf(end());
    expect(pool.stats().threads).toBe(1);
  }
});

test.each([
  ["as they load", new URL("./fixtures/dies-at-start.js", import.meta.url)],
  ["soon after", "data:text/javascript,setTimeout(() => process.exit(7), 5)"],
])("minThreads that die %s are reported, and not started again and again", async (_, module) => {
  const reported = [];
  const pool = createPool({ threads: 2, minThreads: 2, reporter: (error) => reported.push(error.exitCode) }, module);
  await threadsFallTo(pool, 0);
  await sleep(200);
  expect([reported, pool.stats().threads]).toEqual([[7, 7], 0]);
});

test("minThreads are made up again once a task has been answered", async () => {
  const module = `data:text/javascript,if (process.env.EC_POOL_BROKEN) process.exit(7); export const one = () => 1;`;
  vi.stubEnv("EC_POOL_BROKEN", "yes");
  const pool = createPool({ threads: 2, minThreads: 2, reporter() {} }, module);
  vi.unstubAllEnvs();
  await threadsFallTo(pool, 0);
  expect([await pool.run("one"), pool.stats().threads]).toEqual([1, 2]);
});

test("a pool that never had a task shuts down", async () => {
  const pool = createPool({ threads: 2, minThreads: 2, idleTimeout: "1h" });
  pool.shutdown();
  await pool.awaitTermination();
  expect(pool.stats().threads).toBe(0);
});

test("an idle thread does not hide a deadlock from Await", async () => {
  await createPool({ idleTimeout: "1h" }).run("thread");
  expect(() => Await.result(Future.never, "5s")).toThrow(DeadlockError);
});

test("under simulate, idleTimeout counts real time", async () => {
  const threads = await simulate(async (sim) => {
    const pool = new WorkerPool(TASKS, { threads: 2, minThreads: 1, idleTimeout: "1h" });
    await occupy(pool, 2);
    await sim.sleep("2h");
    const { threads } = pool.stats();
    pool.shutdown();
    await pool.awaitTermination();
    return threads;
  });
  expect(threads).toBe(2);
});

test.each(["", 'await pool.run("echo", [1]);'])("a pool with minThreads lets the process exit: %s", async (use) => {
  const { code, stdout, stderr } = await runScript(`
    import { WorkerPool } from "@ec/pool";
    const pool = new WorkerPool("${TASKS}", { minThreads: 2, idleTimeout: "1h" });
    ${use} console.log("done");`);
  expect([code, stdout, stderr]).toEqual([0, "done", ""]);
});

test("minThreads raises the default of threads", () => {
  const minThreads = availableParallelism() + 1;
  const pool = createPool({ threads: undefined, minThreads });
  for (const _ of range(minThreads + 1)) pool.run("echo", [1]);
  expect(pool.stats()).toMatchObject({ threads: minThreads, running: minThreads, waiting: 1 });
});

test.each([
  [{ threads: 2, minThreads: 3 }, RangeError, /^minThreads must be at most threads \(2\), got 3/],
  [{ minThreads: -1 }, RangeError, /^minThreads/],
  [{ minThreads: Infinity }, RangeError, /^minThreads/],
  [{ minThreads: "1" }, TypeError, /^minThreads/],
  [{ idleTimeout: NaN }, RangeError, /^idleTimeout/],
  [{ idleTimeout: true }, TypeError, /^idleTimeout/],
])("%o throws at the call", (options, type, message) => {
  expect(() => new WorkerPool(TASKS, options)).toThrow(type);
  expect(() => new WorkerPool(TASKS, options)).toThrow(message);
});

import { AsyncLocalStorage } from "node:async_hooks";
import { Await, ExecutionContext, Future } from "@ec/core";
import { failureOf, range } from "@ec/test-support";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { open, waitAt } from "./fixtures/tasks.js";
import { createGates, createPool, warmUp } from "./pools.js";

const LIMIT = "30s";

describe("what a task leaves behind", () => {
  test("a floating rejection is reported before the pool terminates", async () => {
    for (const _ of range(5)) {
      const reported = [];
      const pool = createPool({ reporter: (error) => reported.push(error.cause.message) });
      expect(await pool.run("floatRejection", ["ok"])).toBe("ok");
      pool.shutdown();
      await pool.awaitTermination();
      expect(reported).toEqual(["floating"]);
    }
  });

  test("a floating rejection fails no later task", async () => {
    const reported = [];
    const pool = createPool({ reporter: (error) => reported.push(error.cause.message) });
    await warmUp(pool);
    const pairs = range(3).flatMap((n) => [pool.run("floatRejection", [n]), pool.run("later", [5, n])]);
    expect(await Promise.all(pairs)).toEqual([0, 0, 1, 1, 2, 2]);
    expect(reported).toEqual(["floating", "floating", "floating"]);
  });

  test.each([1, 10_000])("a call whose thread dies first is sent again as it was (%d characters)", async (length) => {
    const pool = createPool({ reporter() {} });
    const gates = createGates();
    await pool.run("dieLater", [gates, 0, 1]);
    waitAt(gates, 0);
    const order = { amount: 10, note: "x".repeat(length) };
    const echo = pool.run("echo", [order]);
    order.amount = 999;
    open(gates, 1);
    expect((await echo).amount).toBe(10);
  });

  test("if its buffers had moved to that thread it fails, and says so", async () => {
    const pool = createPool();
    const gates = createGates();
    await pool.run("dieLater", [gates, 0, 1]);
    waitAt(gates, 0);
    const bytes = new Uint8Array(1);
    const moved = pool.run("size", [bytes], { transfer: [bytes.buffer] });
    open(gates, 1);
    expect((await failureOf(moved)).message).toMatch(/buffers that were moved to it for "size", of Error: late/);
  });

  test("a thread that is started later sees process.env as it is then", async () => {
    onTestFinished(() => vi.unstubAllEnvs());
    vi.stubEnv("EC_EARLY", "early");
    const pool = createPool();
    expect(await pool.run("env", ["EC_EARLY"])).toBe("early");
    vi.unstubAllEnvs();
    vi.stubEnv("EC_LATE", "late");
    await failureOf(pool.run("exit", [1]));
    expect([await pool.run("env", ["EC_EARLY"]), await pool.run("env", ["EC_LATE"])]).toEqual([undefined, "late"]);
  });
});

describe("aborting", () => {
  test("no task starts once its signal has aborted, though the pool has yet to hear", async () => {
    const pool = createPool();
    const gates = createGates();
    const controller = new AbortController();
    await warmUp(pool);
    const first = pool.run("arriveAndWait", [gates, 0, 1]);
    controller.signal.addEventListener("abort", () => {
      open(gates, 1);
      Await.ready(last, LIMIT);
    });
    const aborted = range(50).map(() => pool.run("open", [gates, 2], { signal: controller.signal }));
    const last = pool.run("echo", [1]);
    waitAt(gates, 0);
    controller.abort("stop");
    expect([await first, await last, gates[2]]).toEqual([true, 1, 0]);
    expect(new Set(await Promise.all(aborted.map(failureOf)))).toEqual(new Set(["stop"]));
  });

  test("aborting the running tasks of a signal gives no thread to its waiting ones", async () => {
    const pool = createPool({ threads: 2 });
    const gates = createGates();
    const controller = new AbortController();
    const { signal } = controller;
    for (const arrival of [0, 1]) pool.run("arriveAndWait", [gates, arrival, 2], { signal });
    for (const _ of range(20_000)) pool.run("open", [gates, 3], { signal });
    expect([waitAt(gates, 0), waitAt(gates, 1)]).toEqual([true, true]);
    controller.abort();
    expect([gates[3], pool.stats()]).toMatchObject([0, { threads: 0, waiting: 0, failed: 20_002 }]);
  });

  test("a task that has finished, unknown to the owner, does not cost its thread", async () => {
    const pool = createPool();
    const gates = createGates();
    const controller = new AbortController();
    const thread = await pool.run("thread");
    const late = pool.run("openAfterwards", [gates, 0], { signal: controller.signal });
    waitAt(gates, 0);
    controller.abort("stop");
    expect([await failureOf(late), await pool.run("thread")]).toEqual(["stop", thread]);
  });
});

describe("async context", () => {
  const storage = new AsyncLocalStorage();

  test("a lost failure is reported in its caller's context, and a death between tasks in the pool's", async () => {
    const seen = [];
    const pool = storage.run("pool", () => createPool({ reporter: () => seen.push(storage.getStore()) }));
    await storage.run("alice", () => pool.run("echo", [1]));
    storage.run("bob", () => void pool.run("raise", ["lost"]));
    await vi.waitFor(() => expect(seen).toEqual(["bob"]), 20_000);
    storage.run("carol", () => void pool.run("raise", ["lost"]));
    storage.run("dave", () =>
      Await.result(
        pool.run("floatRejection").flatMap(() => pool.run("echo")),
        LIMIT,
      ),
    );
    await vi.waitFor(() => expect(seen.toSorted()).toEqual(["bob", "carol", "pool"]), 20_000);
  });

  test("a store that a task enters does not pass to the next", async () => {
    const pool = createPool();
    const [, next] = [pool.run("enterStore", ["alice"]), pool.run("readStore")];
    expect([await next, await pool.run("readStore")]).toEqual([undefined, undefined]);
  });
});

describe("calling the pool from its own callbacks", () => {
  test("a callback can block for a result that came with its own", () => {
    const pool = createPool();
    const futures = range(3).map((n) => pool.run("later", [1, n]));
    const second = futures[1].recover(() => Await.ready(futures[2], "1s").value.error.name, ExecutionContext.parasitic);
    pool.shutdownNow();
    expect(second.value.value).toBe("CancellationError");
  });

  test("a reporter can run a task", async () => {
    const answers = [];
    const pool = createPool({ reporter: () => answers.push(Await.result(pool.run("add", [1, 2]), LIMIT)) });
    await pool.run("floatRejection");
    await vi.waitFor(() => expect(answers).toEqual([3]), 20_000);
  });
});

test("a death that fails many tasks is reported once", async () => {
  const reported = [];
  const module = new URL("./fixtures/dies-at-start.js", import.meta.url);
  const pool = createPool({ reporter: (error) => reported.push(error.exitCode) }, module);
  for (const _ of range(20)) pool.run("anything");
  await vi.waitFor(() => expect(reported).toEqual([7]), 20_000);
});

test("a task that blocks very often holds up neither itself nor the owner", async () => {
  const pool = createPool();
  const gates = createGates();
  const done = pool.run("blockOften", [100_000, gates]);
  expect(waitAt(gates, 0)).toBe(true);
  await Future.sequence([done, pool.run("echo")]);
  expect(pool.stats()).toMatchObject({ threads: 1, completed: 2 });
});

test("blocking returns the very future that its body does", async () => {
  expect(await createPool().run("blockOnFuture")).toBe(true);
});

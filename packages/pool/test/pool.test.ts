import { Await, CancellationError, Future, RejectedExecutionError, TimeoutError } from "@ec/core";
import { WorkerError, WorkerPool } from "@ec/pool";
import { retry, timeout } from "@ec/scheduler";
import { SequentialExecutionContext } from "@ec/sequential";
import { countedSignal, failureOf, range } from "@ec/test-support";
import { describe, expect, test, vi } from "vitest";
import { open, waitAt } from "./fixtures/tasks.js";
import { createGates, createPool, TASKS } from "./pools.js";

const LIMIT = "30s";

describe("running tasks", () => {
  test("threads start on demand, up to the limit", async () => {
    const pool = createPool({ threads: 2 });
    expect(pool.stats().threads).toBe(0);
    const sums = Future.traverse(range(1000), (n) => pool.run("add", [n, 1]));
    expect(await sums).toEqual(range(1000).map((n) => n + 1));
    expect(pool.stats()).toEqual({ threads: 2, waiting: 0, running: 0, completed: 1000, failed: 0, rejected: 0 });
  });

  test("arguments are as they were at the call", async () => {
    const pool = createPool();
    const list = [];
    const echoes = range(3).map((n) => list.push(n) && pool.run("echo", [list]));
    expect(await Promise.all(echoes)).toEqual([[0], [0, 1], [0, 1, 2]]);
  });

  test("a record is copied at the call just as structuredClone would", async () => {
    const pool = createPool();
    let reads = 0;
    const records = [
      { a: 1, b: "two", c: undefined, d: null, e: 5n, [Symbol()]: 1 },
      { a: 1, b: -0 },
      JSON.parse('{ "__proto__": 1 }'),
      Object.defineProperty({}, "hidden", { value: 1 }),
      { inner: { a: 1 } },
      new Date(0),
    ];
    const expected = structuredClone(records);
    const echoes = records.map((record) => pool.run("echo", [record]));
    for (const record of records) (record.inner ?? record).a = "changed";
    expect(await Promise.all(echoes)).toEqual(expected);
    const counting = Object.defineProperty({ inner: {} }, "n", { get: () => ++reads, enumerable: true });
    expect([await pool.run("echo", [counting]), reads]).toEqual([{ inner: {}, n: 1 }, 1]);
    expect(await pool.run("isSame", [records[1], records[1]])).toBe(true);
    for (const bad of [new Proxy({}, {}), { f() {} }, { s: Symbol() }, Symbol()]) {
      expect((await failureOf(pool.run("echo", [bad]))).name).toBe("DataCloneError");
    }
  });

  test("transferred buffers move in both directions", async () => {
    const pool = createPool();
    for (const _ of ["cold", "warm"]) {
      const bytes = Uint8Array.of(1, 2);
      const doubled = pool.run("double", [bytes], { transfer: [bytes.buffer] });
      expect([bytes.length, await doubled, await pool.run("keptLength")]).toEqual([0, Uint8Array.of(2, 4), 0]);
    }
  });

  test("no task waits behind a slow one while a thread is idle", async () => {
    const pool = createPool({ threads: 2 });
    const gates = createGates();
    const quick = () => range(2000).map((n) => pool.run("echo", [n]));
    const [before, slow, after] = [quick(), pool.run("waitAt", [gates, 0]), quick()];
    await Future.sequence([...before, ...after]);
    open(gates, 0);
    expect(await slow).toBe(true);
  });

  test("capacity refuses", async () => {
    const pool = createPool({ capacity: 1 });
    const [first, second, third] = range(3).map((n) => pool.run("echo", [n]));
    expect(pool.stats()).toMatchObject({ running: 1, waiting: 1, rejected: 1 });
    expect(await failureOf(third)).toBeInstanceOf(RejectedExecutionError);
    expect([await first, await second]).toEqual([0, 1]);
  });

  test("shutdown finishes what was accepted, and shutdownNow what has a thread", async () => {
    const [gentle, abrupt] = [createPool(), createPool()];
    const futures = [gentle, gentle, abrupt, abrupt].map((pool) => pool.run("echo", [1]));
    gentle.shutdown();
    abrupt.shutdownNow();
    expect(await failureOf(gentle.run("echo", [1]))).toBeInstanceOf(RejectedExecutionError);
    Await.result(gentle.awaitTermination(), LIMIT);
    await abrupt.awaitTermination();
    expect(futures.map(({ value }) => value.value ?? value.error)).toEqual([1, 1, 1, expect.any(CancellationError)]);
    expect([gentle.isTerminated, gentle.stats().threads]).toEqual([true, 0]);
  });

  test("aborting removes a waiting task, and ends the thread of a running one", async () => {
    const pool = createPool();
    const gates = createGates();
    const { signal, abort, listenerCount } = countedSignal();
    const firstThread = await pool.run("thread");
    const futures = [pool.run("arriveAndWait", [gates, 0, 1], { signal }), pool.run("open", [gates, 2], { signal })];
    const survivor = pool.run("thread");
    waitAt(gates, 0);
    abort("stop");
    expect(futures.map(({ value }) => value.error)).toEqual(["stop", "stop"]);
    expect(await survivor).not.toBe(firstThread);
    expect([gates[2], listenerCount()]).toEqual([0, 0]);
  });

  test.each([
    [() => new WorkerPool("./tasks.js"), /a URL or an absolute path.*import.meta.url/],
    [() => new WorkerPool(TASKS, { threads: 0 }), /^threads .* got 0/],
    [() => new WorkerPool(TASKS).run(() => 1), /Closures cannot cross threads/],
    [() => new WorkerPool(TASKS).run("add", 1), /^args must be an array/],
  ])("a bad argument throws at the call: %s", (call, message) => {
    expect(call).toThrow(message);
  });
});

describe("failures", () => {
  test("an error keeps its name, class, stack, cause and the fields that can be cloned", async () => {
    const error = await failureOf(createPool().run("raiseRich"));
    expect(error).toBeInstanceOf(RangeError);
    expect([error.name, error.message, { ...error }]).toEqual(["QuotaError", "over quota", { limit: 3 }]);
    expect([error.stack, error.cause.code]).toEqual([expect.stringContaining("raiseRich"), "E_INNER"]);
  });

  test("what cannot be cloned, a throw of undefined and an unknown export each fail their own task", async () => {
    const pool = createPool();
    const calls = [["echo", [() => {}]], ["aFunction"], ["raise", [undefined]], ["notATask"], ["toString"]];
    for (const _ of ["cold", "warm"]) {
      const errors = await Promise.all(calls.map((call) => failureOf(pool.run(...call))));
      const names = ["DataCloneError", "DataCloneError", undefined, "TypeError", "TypeError"];
      expect(errors.map((error) => error?.name)).toEqual(names);
    }
  });

  test.each([
    ["exit", [3], /while it ran "exit".*exit code 3/],
    ["throwLater", [true], /Error: stray/],
  ])("a thread that dies in %s fails that task alone, even under Await", (name, args, message) => {
    const pool = createPool();
    const [doomed, next] = [pool.run(name, args), pool.run("add", [1, 2])];
    expect(() => Await.result(doomed, LIMIT)).toThrow(message);
    expect([doomed.value.error, Await.result(next, LIMIT)]).toEqual([expect.any(WorkerError), 3]);
  });

  test("a thread that dies between tasks is reported", async () => {
    const reported = [];
    const pool = createPool({ reporter: (error) => reported.push(error.cause.message) });
    await pool.run("throwLater", [false]);
    await vi.waitFor(() => expect(reported).toEqual(["stray"]), 20_000);
    expect(await pool.run("add", [1, 2])).toBe(3);
  });

  test("if every thread dies at its start the tasks fail, and no more threads are started", async () => {
    const pool = createPool({ threads: 2 }, new URL("./fixtures/dies-at-start.js", import.meta.url));
    const errors = await Promise.all(range(500).map(() => failureOf(pool.run("anything"))));
    expect(errors.every(({ exitCode }) => exitCode === 7)).toBe(true);
    expect([new Set(errors).size, pool.stats().threads]).toEqual([2, 0]);
  });

  test("a module with a syntax error fails a call that blocks without limit", () => {
    const pool = createPool({}, "data:text/javascript,export const = 1");
    // Bun has an error class of its own for this.
    expect(() => Await.result(pool.run("anything"), Infinity)).toThrow(
      process.versions.bun ? /errors building/ : SyntaxError,
    );
  });
});

describe("blocking", () => {
  test("Await drives a cold pool through map, flatMap, a lane, timeout and retry", () => {
    const pool = createPool();
    const lane = new SequentialExecutionContext();
    const flaky = (attempt) => pool.run(attempt < 3 ? "raise" : "later", [1, attempt]);
    const chain = lane
      .run(() => pool.run("add", [1, 2]))
      .map((n) => n * 10)
      .flatMap((n) => timeout(retry(flaky, { delay: 1 }), LIMIT).map((attempt) => n + attempt));
    expect(Await.result(chain, LIMIT)).toBe(33);
  });

  test("after a call has timed out, the next two get their own results", () => {
    const pool = createPool();
    const gates = createGates();
    expect(() => Await.result(pool.run("waitAt", [gates, 0]), 20)).toThrow(TimeoutError);
    open(gates, 0);
    expect(["a", "b"].map((text) => Await.result(pool.run("echo", [text]), LIMIT))).toEqual(["a", "b"]);
  });

  test("a task that blocks for another gets one extra thread, which retires afterwards", async () => {
    const pool = createPool();
    const gates = createGates();
    const blocked = pool.run("waitBlocking", [gates, 0]);
    await Future.traverse(range(20), () => pool.run("later", [1]));
    expect(pool.stats().threads).toBe(2);
    await pool.run("open", [gates, 0]);
    expect([await blocked, await pool.run("hasPoolContext"), pool.stats().threads]).toEqual([true, true, 1]);
  });

  test("maxExtraThreads caps the extra threads", async () => {
    const pool = createPool({ maxExtraThreads: 1 });
    const gates = createGates();
    const blocked = range(4).map(() => pool.run("waitBlocking", [gates, 0]));
    await vi.waitFor(() => expect(pool.stats().running).toBe(2), 20_000);
    expect(() => Await.result(blocked[3], 300)).toThrow(TimeoutError);
    expect(pool.stats()).toMatchObject({ threads: 2, waiting: 2 });
    open(gates, 0);
    await Future.sequence(blocked);
  });
});

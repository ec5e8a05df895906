import { AsyncLocalStorage } from "node:async_hooks";
import { createRequire } from "node:module";
import { inspect } from "node:util";
import * as esm from "@ec/core";
import { Await, batchable, Deferred, ExecutionContext, Future } from "@ec/core";
import { range } from "@ec/test-support";
import { heapGrowth, runScript } from "@ec/test-support/node";
import { expect, test } from "vitest";

const IMPORTS = 'import { Await, Deferred, ExecutionContext, Future } from "@ec/core";';

test("Future passes the Promises/A+ suite", async () => {
  const { stdout, code } = await runScript(`${IMPORTS}
    import suite from "promises-aplus-tests";
    ExecutionContext.setDefaultReporter(() => {});
    const deferred = () => {
      const made = new Deferred();
      return { promise: made.future, resolve: (v) => made.trySuccess(v), reject: (e) => made.tryFailure(e) };
    };
    suite({ deferred }, { reporter: "dot", timeout: 5000 }, (error) => process.exit(error ? 1 : 0));`);
  expect([code, stdout]).toEqual([0, expect.stringContaining("872 passing")]);
});

test("a script that lost a failure prints it, goes on, and exits with 1", async () => {
  const { code, stdout, stderr } = await runScript(`${IMPORTS}
    Future.of(() => { throw new Error("lost"); });
    setTimeout(() => console.log("went on"), 20);`);
  expect([code, stdout]).toEqual([1, "went on"]);
  expect(stderr).toMatch(/lost\n\s+at /);
});

test("a reporter that throws loses neither error", async () => {
  const { stderr } = await runScript(`${IMPORTS}
    ExecutionContext.setDefaultReporter(() => { throw "second"; });
    ExecutionContext.global.execute(() => { throw "first"; });`);
  expect(stderr).toBe("first\nsecond");
});

test("every callback sees the stores of the code that attached it", async () => {
  const storage = new AsyncLocalStorage();
  const start = new Deferred();
  const immediate = ExecutionContext.fromExecutor(setImmediate);
  const contexts = [undefined, ExecutionContext.parasitic, immediate, ExecutionContext.batching(immediate)];
  const read = (ec) => start.future.map(() => storage.getStore(), ec);
  const reads = range(20).map((n) => storage.run(n, read, contexts[n % 4]));
  reads.push(read());
  storage.run("settler", () => start.success());
  expect(await Future.sequence(reads)).toEqual([...range(20), undefined]);

  const seen = new Deferred();
  const submit = () => contexts[3].execute(batchable(() => seen.success(storage.getStore())));
  contexts[3].execute(batchable(() => storage.run("nested", submit)));
  expect(await seen.future).toBe("nested");
});

test("a task from before the first store was made sees none", async () => {
  const { stdout } = await runScript(`${IMPORTS}
    import { AsyncLocalStorage } from "node:async_hooks";
    const storage = new AsyncLocalStorage();
    const start = new Deferred();
    const first = start.future.map(() => { const seen = storage.getStore(); storage.enterWith("neighbour"); return seen; });
    const second = start.future.map(() => storage.getStore());
    storage.run("settler", () => start.success());
    console.log(String(await first), String(await second));`);
  expect(stdout).toBe("undefined undefined");
});

test("100,000 races against a future that never ends leave memory flat", async () => {
  const growth = await heapGrowth(`${IMPORTS}
    const endless = new Deferred();
    measure();
    for (let n = 0; n < 100_000; n++) await Future.firstCompletedOf([endless.future, Future.of(() => n)]);
    measure();
    endless.success();`);
  expect(growth).toBeLessThan(2);
});

test("a recursive flatMap loop runs in constant memory", async () => {
  const growth = await heapGrowth(`${IMPORTS}
    const loop = (n) => Future.of(() => n % 500_000 === 0 && measure()).flatMap(() => n ? loop(n - 1) : Future.unit);
    await loop(500_000);`);
  expect(growth).toBeLessThan(2);
});

test("the ESM and the CJS copy get along", () => {
  const cjs = createRequire(import.meta.url)("@ec/core");
  expect(cjs.Future).not.toBe(esm.Future);
  expect(cjs.ExecutionContext.global).toBe(ExecutionContext.global);
  const mixed = Future.unit.flatMap(() => cjs.Future.of(() => 1));
  expect(cjs.Await.result(mixed, "1s") + Await.result(cjs.Future.successful(1), 0)).toBe(2);
  expect(cjs.Future.unit).toBeInstanceOf(Future);
  expect(new cjs.TimeoutError("late")).toBeInstanceOf(esm.TimeoutError);
  expect(new cjs.TimeoutError("late")).not.toBeInstanceOf(esm.DeadlockError);
});

test("a future prints its state, and can be logged as JSON", () => {
  expect(JSON.stringify(new Deferred().future.map(String))).toBe("{}");
  expect([Future.never, Future.successful(1)].map((f) => inspect(f))).toEqual(["Future { <pending> }", "Future { 1 }"]);
});

test("the first store of a process does not leak from a callback to the code that settled its future", async () => {
  const { stdout } = await runScript(`${IMPORTS}
    import { AsyncLocalStorage } from "node:async_hooks";
    const [storage, start] = [new AsyncLocalStorage(), new Deferred()];
    start.future.foreach(() => storage.enterWith("callback"), ExecutionContext.parasitic);
    start.success();
    console.log(String(storage.getStore()));`);
  expect(stdout).toBe("undefined");
});

test("another library's name for an option warns once, and names ours", async () => {
  const { code, stderr } = await runScript(`${IMPORTS}
    import { retry } from "@ec/scheduler";
    import { KeyedSequential, SequentialExecutionContext } from "@ec/sequential";
    for (const _ of [1, 2]) {
      await Future.traverse([1], String, { concurrency: 2 });
      await retry(String, { retries: 1, minTimeout: 1, maxTimeout: 1, factor: 2, randomize: true, signal: undefined });
      await retry(String, { shouldRetry: String, onFailedAttempt: String, maxRetryTime: 1, unheardOf: 1 });
      await new SequentialExecutionContext({ concurrency: 2 }).run(String, { timeout: 1 });
      new KeyedSequential({ timeout: undefined, name: "ours" });
    }`);
  const advice = [...stderr.matchAll(/"(\w+)" is another.*? Use (?:new )?([\w.]*\w)/g)].map((m) => `${m[1]} ${m[2]}`);
  expect([code, stderr.split("\n").length]).toEqual([0, advice.length]);
  expect(advice.join(", ")).toBe(
    "concurrency parallelism, retries maxAttempts, minTimeout delay, maxTimeout maxDelay, factor nextDelay, " +
      "randomize jitter, shouldRetry retriable, onFailedAttempt onRetry, maxRetryTime limit, " +
      "concurrency BoundedExecutionContext, timeout lane.run",
  );
});

test("a library that replaces the global Promise does not take futures for its own", async () => {
  const { stdout } = await runScript(`
    const Native = Promise;
    globalThis.Promise = class extends Native {};
    const { Future } = await import("@ec/core");
    console.log(String(Future.unit instanceof Promise), String(Future.unit instanceof Native));`);
  expect(stdout).toBe("false true");
});

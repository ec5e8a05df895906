import { AsyncLocalStorage } from "node:async_hooks";
import { ExecutionModel, Future } from "@ec/core";
import { debounced, retry, Scheduler, scheduleOn, sleep, throttled } from "@ec/scheduler";
import { range } from "@ec/test-support";
import { heapGrowth, runScript } from "@ec/test-support/node";
import { expect, test } from "vitest";

const IMPORTS =
  'import { Await } from "@ec/core"; import { debounced, Scheduler, scheduleOn, sleep, throttled, timeout } from "@ec/scheduler";';

test.each([
  [ExecutionModel.AlwaysAsync, 1],
  [ExecutionModel.batched(8), 8],
  [ExecutionModel.Synchronous, 100],
])("under %o the event loop gets its turn after %d tasks", async (executionModel, expected) => {
  const scheduler = Scheduler.create({ executionModel });
  let count = 0;
  const turned = new Promise((resolve) => setImmediate(() => resolve(count)));
  for (const _ of range(100)) scheduler.execute(() => count++);
  expect(await turned).toBe(expected);
});

test("Await sleeps through a sleep without spinning", async () => {
  const { stdout } = await runScript(`${IMPORTS}
    const { wait } = Atomics;
    let sleeps = 0;
    Atomics.wait = (...args) => ++sleeps && wait(...args);
    const start = performance.now();
    Await.result(sleep(50).flatMap(() => sleep(50)), "1m");
    console.log(JSON.stringify([performance.now() - start >= 100, sleeps > 0 && sleeps < 10]));`);
  expect(stdout).toBe("[true,true]");
});

test("only a referenced timer keeps the process alive", async () => {
  const { code, stdout } = await runScript(`${IMPORTS}
    Scheduler.global.scheduleAtFixedRate(0, 5, () => {}, { unref: true });
    Scheduler.global.scheduleOnce("1h", () => {}).cancel();
    sleep(Infinity);
    timeout(sleep(30), "1h").foreach(() => console.log("woke"));`);
  expect([code, stdout]).toEqual([0, "woke"]);
});

test("a cancelled timer frees its memory at once", async () => {
  const growth = await heapGrowth(`${IMPORTS}
    const keeper = Scheduler.global.scheduleOnce("1m", () => {});
    measure();
    for (let n = 0; n < 200_000; n++) Scheduler.global.scheduleOnce("1h", () => n).cancel();
    measure();
    keeper.cancel();`);
  expect(growth).toBeLessThan(1);
});

test("timers and attempts see the stores of the code that set them", async () => {
  const storage = new AsyncLocalStorage();
  const once = () => new Promise((give) => Scheduler.global.scheduleOnce(1, () => give(storage.getStore())));
  const second = () => retry((n) => (n === 1 ? Promise.reject(n) : storage.getStore()), { delay: 1 });
  expect(await Future.sequence(range(6).map((n) => storage.run(n, n % 2 ? once : second)))).toEqual(range(6));
});

test("a run sees the stores of the call whose arguments it gets", async () => {
  const storage = new AsyncLocalStorage();
  const read = () => {
    const store = storage.getStore();
    return sleep(5).map(() => store);
  };
  const callThrice = (call) => Future.sequence(range(3).map((n) => storage.run(n, call)));
  expect(await callThrice(debounced(read, 1))).toEqual([2, 2, 2]);
  expect(await callThrice(throttled(read, 1))).toEqual([0, 2, 2]);
  const flushed = debounced(read, "1h");
  storage.run("caller", flushed);
  expect(await storage.run("flusher", flushed.flush)).toBe("caller");
});

test("each run on a calendar sees the stores of the code that scheduled it", async () => {
  const storage = new AsyncLocalStorage();
  const seen = [];
  const calendar = { nextRun: (after) => (seen.length < 2 ? new Date(after.getTime() + 1) : null) };
  await new Promise((done) => {
    const task = () => (seen.push(storage.getStore()) === 2 ? done() : storage.run("other", sleep, 1));
    storage.run("owner", scheduleOn, calendar, task);
  });
  expect(seen).toEqual(["owner", "owner"]);
});

test("memory does not grow with the calls that one run serves", async () => {
  const growth = await heapGrowth(`${IMPORTS}
    const { signal } = new AbortController();
    const calls = [debounced(String, "1h", { maxWait: "2h", signal }), throttled(String, "1h", { signal })];
    measure();
    for (let n = 0; n < 200_000; n++) for (const call of calls) call({ n });
    measure();
    for (const call of calls) call.cancel();`);
  expect(growth).toBeLessThan(1);
});

test("a waiting call keeps the process alive, but not an idle throttle or an unreferenced calendar", async () => {
  const { code, stdout } = await runScript(`${IMPORTS}
    throttled(String, "1h")();
    scheduleOn(new Date(Date.now() + 3.6e6), String, { unref: true });
    const foreign = { now: () => Scheduler.global.now(), currentTimeMillis: Date.now,
      scheduleOnce: (...args) => Scheduler.global.scheduleOnce(...args) };
    scheduleOn(new Date(Date.now() + 3.6e6), String, { unref: true, scheduler: foreign });
    console.log(Await.result(debounced(() => "blocked", 5)(), "1m"));
    debounced(console.log, 20)("ran");`);
  expect([code, stdout]).toEqual([0, "blocked\nran"]);
});

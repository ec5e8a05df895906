import { AsyncLocalStorage } from "node:async_hooks";
import { ExecutionModel, Future } from "@ec/core";
import { retry, Scheduler } from "@ec/scheduler";
import { range } from "@ec/test-support";
import { heapGrowth, runScript } from "@ec/test-support/node";
import { expect, test } from "vitest";

const IMPORTS = 'import { Await } from "@ec/core"; import { Scheduler, sleep, timeout } from "@ec/scheduler";';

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

import { AsyncLocalStorage } from "node:async_hooks";
import { SequentialExecutionContext } from "@ec/sequential";
import { range } from "@ec/test-support";
import { heapGrowth, runScript } from "@ec/test-support/node";
import { expect, test } from "vitest";

const IMPORTS = 'import { KeyedSequential, SequentialExecutionContext } from "@ec/sequential";';

test("each task reads its own store, before and after an await", async () => {
  const storage = new AsyncLocalStorage();
  const lane = new SequentialExecutionContext({ capacity: 10 });
  const task = async () => [storage.getStore(), await null, storage.getStore()];
  const submit = async () => (await lane.enqueue(task)).result;
  expect(await Promise.all(range(100).map((n) => storage.run(n, submit)))).toEqual(range(100).map((n) => [n, null, n]));
});

test("an async task that awaits its own lane is reported once before Node exits", async () => {
  const { code, stderr } = await runScript(`${IMPORTS}
    const lane = new SequentialExecutionContext({ name: "orders" });
    lane.run(async () => { await lane.run(() => 1); }, { label: "checkout" });`);
  expect(code).toBe(1);
  expect(stderr.match(/about to exit, but task "checkout" holds lane "orders" and 1 task is waiting/g)).toHaveLength(1);
});

test("an idle lane leaves no listener, and lets the process exit", async () => {
  const { code, stdout } = await runScript(`${IMPORTS}
    const lane = new SequentialExecutionContext({ stallAfter: "1h" });
    await Promise.all([lane.run(async () => 1), lane.run(async () => 2)]);
    console.log(String(process.listenerCount("beforeExit")));`);
  expect([code, stdout]).toEqual([0, "0"]);
});

test("nothing of a finished task or an idle key is retained", async () => {
  const growth = await heapGrowth(`${IMPORTS}
    const keyed = new KeyedSequential();
    const lane = new SequentialExecutionContext();
    measure();
    for (let n = 0; n < 50_000; n++) await keyed.run(n, async () => n);
    const kept = Array.from({ length: 20 }, () => {
      const ballast = new Array(100_000).fill(0.5);
      return lane.run(async () => ballast.length);
    });
    await lane.whenIdle();
    measure();
    kept.push(keyed, lane);`);
  expect(growth).toBeLessThan(3);
});

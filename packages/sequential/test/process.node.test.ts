import { AsyncLocalStorage } from "node:async_hooks";
import { BoundedExecutionContext, KeyedSequential, SequentialExecutionContext } from "@ec/sequential";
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

test("a task that a rate, a pause or other keys held back reads its submitter's store", async () => {
  const storage = new AsyncLocalStorage();
  const read = () => storage.getStore();
  const options = { rate: { limit: 2, per: 1 }, underlying: new BoundedExecutionContext(2) };
  const [lane, keyed] = [new BoundedExecutionContext(1, options), new KeyedSequential(options)];
  lane.pause();
  const ways = [
    (n) => lane.run(read, { priority: n }),
    (n) => keyed.runAll([n, "shared"], read),
    (n) => keyed.share(n, read),
  ];
  const futures = range(12).map((n) => storage.run(n, ways[n % 3], n));
  const stream = storage.run("stream", () => lane.stream(range(3), read));
  storage.run("resumer", () => lane.resume());
  expect(await Promise.all(futures)).toEqual(range(12));
  const seen = [];
  for await (const store of stream) seen.push(store);
  expect(seen).toEqual(["stream", "stream", "stream"]);
});

test("a rate holds the process only while a task waits, and a paused lane is not reported", async () => {
  const { code, stdout, stderr } = await runScript(`${IMPORTS}
    const [slow, soon] = ["1h", "20ms"].map((per) => ({ rate: { limit: 1, per } }));
    await new SequentialExecutionContext(slow).run(() => {});
    await new KeyedSequential(slow).run("k", () => {});
    const paused = new SequentialExecutionContext();
    paused.pause();
    paused.run(() => console.log("never"));
    const lane = new SequentialExecutionContext(soon);
    for (const word of ["first", "second"]) lane.run(() => console.log(word));`);
  expect([code, stdout, stderr]).toEqual([0, "first\nsecond", ""]);
});

test("a key with a rate is forgotten after its span, and a stream keeps no item", async () => {
  const growth = await heapGrowth(`${IMPORTS}
    const keyed = new KeyedSequential({ rate: { limit: 1, per: 20 } });
    function* numbers() { for (let n = 0; n < 100_000; n++) yield n; }
    measure();
    for (let n = 0; n < 50_000; n++) await keyed.run(n, () => {});
    await new Promise((resolve) => setTimeout(resolve, 100));
    for await (const n of new SequentialExecutionContext().stream(numbers(), (n) => n)) if (n === 99_990) measure();
    keyed.shutdown();`);
  expect(growth).toBeLessThan(3);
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

test("a lane of another copy of the package gives back the turn of a task that gave up", async () => {
  const { code, stdout } = await runScript(`${IMPORTS}
    const other = process.getBuiltinModule("node:module").createRequire(process.cwd() + "/")("@ec/sequential");
    const underlying = new other.SequentialExecutionContext();
    underlying.pause();
    const controller = new AbortController();
    new SequentialExecutionContext({ underlying }).run(() => {}, { signal: controller.signal });
    const before = underlying.size;
    controller.abort();
    console.log(JSON.stringify([underlying instanceof SequentialExecutionContext, before, underlying.size]));`);
  expect([code, stdout]).toEqual([0, "[false,1,0]"]);
});

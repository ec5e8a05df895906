import { AsyncLocalStorage } from "node:async_hooks";
import { once } from "node:events";
import { createServer } from "node:http";
import { promisify } from "node:util";
import { Future } from "@ec/core";
import { sleep, timeout } from "@ec/scheduler";
import { SequentialExecutionContext } from "@ec/sequential";
import { failureOf, raise, range } from "@ec/test-support";
import { runScript } from "@ec/test-support/node";
import { explore, simulate, TestContext, TestScheduler } from "@ec/testkit";
import { expect, test, vi } from "vitest";

const wait = (millis) => new Promise((resolve) => setTimeout(resolve, millis));

test.concurrent.each([1, 1000])("a concurrent test keeps its own clock: steps of %d", async (step) => {
  const realYear = wait(1).then(() => new Date().getFullYear());
  const elapsed = await simulate(async (sim) => {
    for (const _ of range(50)) await wait(step).then(() => sim.real(() => wait(1)));
    return sim.elapsed().toMillis();
  });
  expect([elapsed, (await realYear) > 2000]).toEqual([50 * step, true]);
});

test("a request to a loopback server in sim.real completes under a virtual timeout", async () => {
  const server = createServer((_, response) => setTimeout(() => response.end("pong"), 20)).listen(0, "127.0.0.1");
  await once(server, "listening");
  const ping = async () => (await fetch(`http://127.0.0.1:${server.address().port}`)).text();
  try {
    expect(await simulate((sim) => timeout(sim.real(ping), "5s"))).toBe("pong");
  } finally {
    server.close();
    server.closeAllConnections();
  }
});

test("timer handles have Node's methods, and hrtime is virtual", () =>
  simulate(async (sim) => {
    const [start, startNanos] = [process.hrtime(), process.hrtime.bigint()];
    const times = [];
    const timer = setTimeout(() => times.push(sim.elapsed().toMillis()), 10).unref();
    clearImmediate(setImmediate(raise));
    await wait(5);
    timer.refresh();
    await promisify(setTimeout)(20);
    timer.refresh();
    await wait(1475);
    expect([times, timer.hasRef()]).toEqual([[15, 35], false]);
    expect([process.hrtime(start), process.hrtime.bigint() - startNanos]).toEqual([[1, 5e8], 1_500_000_000n]);
  }));

test("timers keep the stores of the code that set them", () => {
  const storage = new AsyncLocalStorage();
  const read = () => new Promise((resolve) => setTimeout(() => resolve(storage.getStore()), 1));
  return simulate(async () => expect(await Promise.all([storage.run(1, read), storage.run(2, read)])).toEqual([1, 2]));
});

test("io can beat an immediate, unless it was started in the same poll", async () => {
  const winners = new Set();
  const race = (sim, name) =>
    Promise.race([new Promise((end) => setImmediate(end, "immediate")), sim.io().then(() => "io")]).then((winner) =>
      winners.add(`${name}: ${winner}`),
    );
  await explore((sim) => race(sim, "from the body"), { strategy: "exhaustive" });
  await explore((sim) => sim.io().then(() => race(sim, "from io")), { strategy: "exhaustive" });
  expect([...winners].sort()).toEqual(["from io: immediate", "from the body: immediate", "from the body: io"]);
});

test("within follows its body across awaits", async () => {
  const scheduler = new TestScheduler();
  const result = scheduler.within(async () => {
    await sleep("1h");
    await null;
    return sleep("1h").flatMap(() => Future.of(() => scheduler.now().toHours()));
  });
  await scheduler.tickAllAsync();
  expect(await result).toBe(2);
});

test("a task that was submitted from outside within stays virtual across awaits too", async () => {
  const scheduler = new TestScheduler();
  const task = async () => sleep(await "1h");
  const lane = new SequentialExecutionContext({ underlying: scheduler });
  const futures = [Future.of(task, scheduler), lane.run(task), Future.of(task, lane)];
  await scheduler.tickAllAsync();
  expect([futures.map((future) => future.isCompleted), scheduler.now().toHours()]).toEqual([[true, true, true], 2]);
});

test("the seed comes from EC_SEED, and gives the same order in another process", async () => {
  const shuffle = (context) => {
    const order = [];
    for (let n = 0; n < 20; n++) context.execute(() => order.push(n));
    context.tick();
    return order.join();
  };
  vi.stubEnv("EC_SEED", "from-the-environment");
  const here = shuffle(new TestContext());
  const there = await runScript(`
    import { TestContext } from "@ec/testkit";
    console.log((${shuffle})(new TestContext({ seed: "from-the-environment" })));`);
  vi.unstubAllEnvs();
  expect(there.stdout).toBe(here);
});

test("a failing, hanging or runaway body leaves the process's listeners as they were", async () => {
  const listeners = () => ["uncaughtException", "unhandledRejection", "beforeExit"].map((e) => process.listeners(e));
  const before = listeners();
  const bodies = [
    () => process.nextTick(raise, "tick"),
    () => new Promise(() => setInterval(() => {})),
    () => Future.never,
  ];
  for (const body of bodies) await failureOf(simulate(body, { maxSteps: 50 }));
  expect(listeners()).toEqual(before);
});

test("pending timers do not keep the process alive, and an error from outside still ends it", async () => {
  const prelude = 'import { simulate } from "@ec/testkit";';
  expect(await runScript(`${prelude} await simulate(() => void setInterval(() => {}, 1));`)).toMatchObject({ code: 0 });
  const { code, stderr } = await runScript(`${prelude}
    setTimeout(() => Promise.reject(new Error("from outside")), 5);
    await simulate((sim) => sim.real(() => new Promise((end) => setTimeout(end, 20_000))));`);
  expect([code, stderr]).toEqual([1, expect.stringContaining("from outside")]);
});

test("a function that a library saved is real, unless the patches were registered first", async () => {
  const script = `
    import { simulate } from "@ec/testkit";
    const saved = setTimeout;
    const body = (sim) => new Promise((end) => saved(end, 20)).then(() => sim.elapsed().format());
    console.log(await simulate(body).catch((error) => error.name));`;
  expect((await runScript(script)).stdout).toBe("DeadlockError");
  expect((await runScript(`import "@ec/testkit/register"; ${script}`)).stdout).toBe("20ms");
});

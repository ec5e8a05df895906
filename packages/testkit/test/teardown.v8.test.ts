import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import net from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import timers from "node:timers/promises";
import { SequentialExecutionContext } from "@ec/sequential";
import { failureOf, raise } from "@ec/test-support";
import { heapGrowth, runScript } from "@ec/test-support/node";
import { explore, simulate } from "@ec/testkit";
import { afterAll, expect, test, vi } from "vitest";

const wait = (millis) => new Promise((resolve) => setTimeout(resolve, millis));

// A package with the kinds of module-level state that React, undici and rate limiters have.
const LIBRARY = `
  const jobs = [];
  exports.batch = (job) => jobs.push(job) === 1 && setImmediate(() => jobs.splice(0).forEach((each) => each()));

  const alarms = new Set();
  let tick;
  function onTick() {
    for (const alarm of alarms) if (--alarm.ticks === 0 && alarms.delete(alarm)) alarm.ring();
    if (alarms.size > 0) tick.refresh();
  }
  exports.after = (ticks, ring) => {
    if (alarms.add({ ticks, ring }).size === 1) tick = tick?.refresh() ?? setTimeout(onTick, 5).unref();
  };

  let sweeper;
  exports.sweeps = 0;
  exports.startSweeping = () => (sweeper ??= setInterval(() => exports.sweeps++, 20).unref());
  exports.stopSweeping = () => clearInterval(sweeper);

  let lock = Promise.resolve();
  exports.transaction = (work) => {
    const result = lock.then(async () => await work());
    lock = result.catch(() => {});
    return result;
  };

  const frames = new Set();
  let frameClock;
  exports.nextFrame = (draw) => {
    if (frames.add({ draw }).size > 1) return;
    frameClock = setInterval(() => {
      for (const frame of [...frames]) [frame.draw(), frames.delete(frame)];
      if (frames.size === 0) clearInterval(frameClock);
    }, 1000 / 60);
  };

  exports.debounce = (fn) => setTimeout(() => fn(), 10);
  exports.makeCache = () => {
    const cache = { ballast: new Array(1000).fill(0.5) };
    cache.sweeper = setInterval(() => cache.ballast.fill(0), 3_600_000).unref();
  };`;
const folder = mkdtempSync(join(tmpdir(), "ec-library-"));
const file = join(folder, "node_modules", "library.cjs");
mkdirSync(join(folder, "node_modules"));
writeFileSync(file, LIBRARY);
const library = createRequire(import.meta.url)(file);
afterAll(() => rmSync(folder, { recursive: true }));

const endings = { passed: () => {}, failed: () => raise(new Error("failed")) };

test.each(Object.entries(endings))(
  "after a run that %s, a library works in the next run and in plain code",
  async (_, end) => {
    const use = () => Promise.all([new Promise(library.batch), new Promise((ring) => library.after(2, ring))]);
    for (const ticks of [1, 20]) {
      for (const next of [() => simulate(use), use]) {
        const leave = () => [library.batch(() => {}), library.after(ticks, () => {}), end()];
        await simulate(leave).catch(() => {});
        // What is left of the tick goes on in real time.
        await new Promise((ring) => library.after(ticks, ring));
        expect(await next()).toHaveLength(2);
      }
    }
  },
);

test("a library's housekeeping that a run started goes on afterwards, and can be stopped", async () => {
  await simulate(() => void library.startSweeping());
  await vi.waitUntil(() => library.sweeps >= 3, { timeout: 30_000 });
  library.stopSweeping();
  const { sweeps } = library;
  await wait(60);
  expect(library.sweeps).toBe(sweeps);
});

test.each(Object.entries(endings))("the test's own timers never fire after a run that %s", async (_, end) => {
  const fired = [];
  await simulate((sim) => {
    setImmediate(() => fired.push("immediate"));
    setTimeout(() => fired.push("timeout"));
    setTimeout(() => fired.push("unreferenced"), 5).unref();
    setInterval(() => fired.push("interval"), 1).unref();
    sim.sleep(1).foreach(() => fired.push("sleep"));
    library.debounce(() => fired.push("debounced"));
    end();
  }).catch(() => {});
  await wait(50);
  expect(fired).toEqual([]);
});

test("io that a failure cut off is finished, so that a lock from outside is free again", async () => {
  const lock = new SequentialExecutionContext();
  const body = async (sim) => {
    const work = lock.run(() => sim.io("begin").then(() => sim.io("commit", { latency: "1s" })));
    await sim.io("rival").then(() => work.isCompleted || raise(new Error("the rival came first")));
  };
  expect((await failureOf(explore(body))).cause.message).toBe("the rival came first");
  expect(await lock.run(() => "free")).toBe("free");
});

test.each(
  Object.entries({
    "sim.sleep": (sim) => sim.sleep("1s"),
    setTimeout: () => wait(1000),
    "timers/promises": () => timers.setTimeout(1000),
  }),
)("a failure ends a %s that a package is waiting for, and no other", async (_, sleep) => {
  const woken = [];
  const sleeper = (sim, name) => async () => {
    await sim.io();
    await sleep(sim);
    await sleep(sim);
    woken.push(name);
  };
  const body = async (sim) => {
    library.transaction(sleeper(sim, "in a transaction"));
    sleeper(sim, "alone")();
    await sim.sleep(1);
    throw new Error("failed");
  };
  expect((await failureOf(simulate(body))).message).toBe("failed");
  expect(woken).toEqual(["in a transaction"]);
  expect(await library.transaction(() => "free")).toBe("free");
});

test("a library's frames go on after a run that ended in a loop of them, and the run says so", async () => {
  let isLooping = true;
  const loop = () => isLooping && library.nextFrame(loop);
  const { warnings } = await explore((sim) => [loop(), sim.sleep(100)][1], { runs: 1 });
  isLooping = false;
  expect(warnings[0]).toMatch(/loop of animation frames/);
  expect(await new Promise((draw) => library.nextFrame(() => draw("drawn")))).toBe("drawn");
});

test("after a pass the body's result stays as it was", async () => {
  const body = async (sim) => {
    const log = [];
    sim.io().then(() => log.push("late"));
    return log;
  };
  expect(await simulate(body)).toEqual([]);
});

test("the teardown changes no verdict, and endless work does not hold it up", async () => {
  expect(await simulate(() => library.batch(() => raise(new Error("late"))) && "passed")).toBe("passed");
  const endless = async (sim) => {
    void (async () => {
      for (;;) await sim.io();
    })();
    throw new Error("the verdict");
  };
  expect((await failureOf(simulate(endless))).message).toBe("the verdict");
});

test("what a run opened is closed", async () => {
  const [server, client, child] = await simulate(async () => {
    const server = net.createServer().listen(0, "127.0.0.1");
    await once(server, "listening");
    const client = net.connect(server.address().port, "127.0.0.1");
    await once(client, "connect");
    return [server, client, spawn(process.execPath, ["-e", "setInterval(() => {}, 1000)"])];
  });
  expect([server.listening, client.destroyed, child.killed]).toEqual([false, true, true]);
});

test("a child that a library keeps as its service, unreferenced, lives on", async () => {
  const [child] = await simulate(() => {
    const service = spawn(process.execPath, ["-e", "process.stdin.resume()"]);
    service.unref();
    return [service];
  });
  expect([child.killed, child.kill()]).toEqual([false, true]);
});

test("a deadlock behind io that the run before dropped says so", async () => {
  const lock = new SequentialExecutionContext();
  const body = async (sim) =>
    Promise.race([lock.run(() => sim.io("commit", { latency: "1s" })), sim.sleep(1)]).then(
      () => lock.size && lock.whenIdle(),
    );
  expect((await failureOf(explore(body))).message).toMatch(/run before passed with "commit" pending/);
});

test("a process exits after a run that left servers, watchers and ticks behind", async () => {
  const { code } = await runScript(`
    import { watch } from "node:fs";
    import { createSocket } from "node:dgram";
    import { createServer } from "node:http";
    import { simulate } from "@ec/testkit";
    import library from ${JSON.stringify(file)};
    await simulate(async () => {
      library.startSweeping();
      watch(".");
      await new Promise((bound) => createSocket("udp4").bind(0, "127.0.0.1", bound));
      await new Promise((bound) => createServer().listen(0, "127.0.0.1", bound));
    });`);
  expect(code).toBe(0);
});

test("over 10,000 runs the heap is flat", async () => {
  const growth = await heapGrowth(`
    import { stat } from "node:fs/promises";
    import { simulate } from "@ec/testkit";
    import library from ${JSON.stringify(file)};
    const body = async (sim) => {
      library.makeCache();
      library.batch(() => {});
      setInterval(() => {}, 10);
      await Promise.all([sim.wrap({ get: () => 1 }).get(), sim.sleep(25), stat(".")]);
    };
    for (const runs of [500, 10_000]) {
      for (let run = 0; run < runs; run++) await simulate(body);
      // The timers of collected caches are stopped a turn after the collection.
      for (let round = 0; round < 2; round++) await new Promise((done) => setTimeout(done, 20, gc()));
      measure();
    }`);
  expect(growth).toBeLessThan(2);
});

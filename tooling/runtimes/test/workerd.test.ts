import { get } from "node:http";
import { Miniflare } from "miniflare";
import { describe, expect, onTestFinished, test } from "vitest";
import { behaviour, range, wait } from "../edge/behaviour.js";
import { bundle } from "../edge/bundle.js";

const script = await bundle("worker.js", { format: "esm", external: ["node:async_hooks"] });

// The earlier date has no MessageChannel and no global process.
const SETUPS = ["2026-03-01", "2024-09-23"].flatMap((date) => [
  { name: `of ${date}`, date, flags: [] },
  { name: `of ${date} with nodejs_compat`, date, flags: ["nodejs_compat"] },
]);
const WAITS = ["setTimeout", "sleep", "timeout", "expiry", "retry", "lane", "ticks", "fixedRate"];
const LEFTOVERS = [
  "timers",
  "periodic work",
  "a lane's backlog",
  "a flood of tasks",
  "an endless loop of futures",
  "an unobserved failure",
];
/** How often the worker calls back for `echo` and `store`. */
const CALLBACKS = 24;
const PATIENCE = 100_000;

/** A new workerd for the present test, so that no test meets another's leftovers. */
async function start({ date, flags }) {
  let output = "";
  const miniflare = new Miniflare({
    modules: [{ type: "ESModule", path: "worker.js", contents: script }],
    compatibilityDate: date,
    compatibilityFlags: flags,
    host: "127.0.0.1",
    // Else Miniflare fetches this object from Cloudflare.
    cf: false,
    handleRuntimeStdio(...streams) {
      for (const stream of streams) stream.on("data", (text) => (output += text));
    },
  });
  onTestFinished(() => miniflare.dispose());
  const origin = await miniflare.ready;
  const url = (route, argument = null) =>
    new URL(`/${route}?argument=${encodeURIComponent(JSON.stringify(argument))}`, origin);

  async function call(route, argument?, body?) {
    const failure = (reason) => new Error(`${route}(${JSON.stringify(argument)}): ${reason}\n${output}`);
    const options = { method: "POST", body, signal: AbortSignal.timeout(PATIENCE) };
    const response = await fetch(url(route, argument), options).catch((error) => Promise.reject(failure(error)));
    if (!response.ok) throw failure((await response.text()).slice(0, 500));
    return response.json();
  }

  return { call, url, output: () => output };
}

async function expectHealthy({ call, output }) {
  expect(await call("steps", 5000)).toBe(5000);
  expect(await call("tasks", { count: 2000 })).toBe(2000);
  for (const kind of WAITS) expect(await call("wait", { kind, millis: 8 })).toBe("waited");
  expect(await call("fail", "a later failure")).toBe(1);
  expect((await call("reported")).filter((message) => !/^(left behind|a later failure)$/.test(message))).toEqual([]);
  expect(output()).not.toMatch(/different request/i);
}

describe.each(SETUPS)("workerd $name", (setup) => {
  test("the packages behave, one request after another", async () => {
    const { call } = await start(setup);
    for (const [name, { gives }] of Object.entries(behaviour)) {
      expect.soft(await call("behaviour", name), name).toEqual(gives);
    }
    expect(await call("reported")).toEqual([]);
  });

  test("the packages behave in overlapping requests", async () => {
    const worker = await start(setup);
    const results = await Promise.all(
      Object.keys(behaviour).map(async (name) => [name, await worker.call("behaviour", name)]),
    );
    expect(results).toEqual(Object.entries(behaviour).map(([name, { gives }]) => [name, gives]));
    await expectHealthy(worker);
  });

  test("a wait outlasts that of an earlier request, or ends within it", async () => {
    for (const [first, second] of [
      [100, 160],
      [200, 20],
    ]) {
      const { call } = await start(setup);
      const earlier = Promise.all(WAITS.map((kind) => call("wait", { kind, millis: first })));
      const later = call("until", `waiting ${first}`).then(() =>
        Promise.all(WAITS.map((kind) => call("wait", { kind, millis: second }))),
      );
      expect(await Promise.all([earlier, later])).toEqual(range(2).map(() => WAITS.map(() => "waited")));
    }
  });

  test("small requests go on far past 1,024 steps in total", async () => {
    const { call } = await start(setup);
    for (const _ of range(40)) {
      expect(await call("tasks", { count: 50 })).toBe(50);
      expect(await call("tasks", { count: 50, isShared: true })).toBe(50);
      expect(await call("steps", 101)).toBe(101);
    }
  });

  test("large and small requests overlap", async () => {
    const { call } = await start(setup);
    const counts = range(24).map((n) => [20_000, 1, 1024, 300][n % 4] + n);
    const answers = counts.map((count, n) => (n % 3 ? call("steps", count) : call("tasks", { count })));
    expect(await Promise.all(answers)).toEqual(counts);
  });

  test("an endless loop of futures lets other requests through", async () => {
    const worker = await start(setup);
    const others = async () => {
      await worker.call("until", "busy");
      await expectHealthy(worker);
      await worker.call("raise", "enough");
    };
    const [busy] = await Promise.all([worker.call("busyUntil", "enough"), others()]);
    expect(busy).toBe("stopped");
  });

  test.each(LEFTOVERS)("a request that leaves %s behind harms no other", async (kind) => {
    const worker = await start(setup);
    const leave = async () => {
      await worker.call("until", "waiting 150");
      for (const after of [3, undefined]) expect(await worker.call("leave", { kind, after })).toBe("left");
    };
    const [overlapping] = await Promise.all([worker.call("wait", { kind: "sleep", millis: 150 }), leave()]);
    expect(overlapping).toBe("waited");
    await expectHealthy(worker);
  });

  test("clients that disconnect harm no other", async () => {
    const worker = await start(setup);
    for (const kind of LEFTOVERS) {
      await new Promise((resolve, reject) => {
        const request = get(worker.url("stream", kind), { signal: AbortSignal.timeout(PATIENCE) }, (response) => {
          if (response.statusCode !== 200) reject(new Error(`${kind}: status ${response.statusCode}`));
          response.once("data", () => resolve(request.destroy()));
        }).on("error", reject);
      });
    }
    const unanswered = get(worker.url("wait", { kind: "sleep", millis: 60_000 })).on("error", () => {});
    await worker.call("until", "waiting 60000");
    unanswered.destroy();
    // workerd notices at its next write, and only then drops the request with its timers.
    const newWrites = async () => -(await worker.call("writes")) + (await wait(100).then(() => worker.call("writes")));
    await expect.poll(newWrites, { timeout: PATIENCE }).toBe(0);
    await expectHealthy(worker);
  });

  test("callbacks can use their request's streams while other requests overlap", async () => {
    const { call } = await start(setup);
    const bodies = ["a", "b", "c", "d"].map((letter) => letter.repeat(CALLBACKS));
    expect(await Promise.all(bodies.map((body, id) => call("echo", { id, peers: 4 }, body)))).toEqual(bodies);
  });

  if (setup.flags.includes("nodejs_compat")) {
    test("callbacks see their request's AsyncLocalStorage store", async () => {
      const { call } = await start(setup);
      const stores = await Promise.all(range(4).map((id) => call("store", { id, peers: 4 })));
      expect(stores).toEqual(range(4).map((id) => range(CALLBACKS).map(() => id)));
    });

    test("tasks of one lane, and callbacks of one future, each see their submitter's store", async () => {
      const { call } = await start(setup);
      expect(await call("storesInOneLane")).toEqual(["a", "none", "b"].map((store) => [store, store, store]));
    });
  }

  test("Await says that it cannot sleep, and what to use", async () => {
    const worker = await start(setup);
    expect(await worker.call("awaitSleep")).toMatch(/^IllegalStateError: Await cannot .*\bawait\b/);
    await expectHealthy(worker);
  });
});

import { RejectedExecutionError } from "@ec/core";
import { batched, Scheduler, sleep } from "@ec/scheduler";
import { SequentialExecutionContext } from "@ec/sequential";
import { countedSignal, failureOf, raise, range, realTurns } from "@ec/test-support";
import { explore, simulate, TestScheduler } from "@ec/testkit";
import { describe, expect, test } from "vitest";

const outcomesOf = (futures) => futures.map(({ value }) => value && (value.ok ? value.value : value.error));

describe.each(["the global scheduler", "a given scheduler"])("on %s", (kind) => {
  /** `batches` gets "start:items" for each. By default a batch takes 100 ms and doubles its items. */
  function setUp(options, fn = (items) => sleep(100).map(() => items.map((n) => 2 * n))) {
    const clock = new TestScheduler();
    const batches = [];
    const record = (items) => batches.push(`${clock.now().toMillis()}:${items}`) && fn(items);
    const scheduler = kind === "a given scheduler" ? clock : undefined;
    const inner = batched(record, { scheduler, ...options });
    const call = (...args) => clock.within(() => inner(...args));
    return { clock, batches, call, flush: () => clock.within(inner.flush) };
  }

  test("a batch runs when it is full or its oldest has waited, and each call gets its own result", async () => {
    const { clock, batches, call } = setUp({ maxSize: 3, maxWait: 50, concurrency: 9 });
    const futures = [1, 2, 3, 4].map((n) => call(n));
    clock.tick(30);
    futures.push(call(5));
    clock.tickAll();
    await realTurns();
    expect([batches, outcomesOf(futures)]).toEqual([
      ["0:1,2,3", "50:4,5"],
      [2, 4, 6, 8, 10],
    ]);
    expect(clock.now().toMillis()).toBe(150);
  });

  test.each([
    [undefined, ["0:0,1", "100:2,3", "200:4,5", "300:6"]],
    [2, ["0:0,1", "0:2,3", "100:4,5", "100:6"]],
  ])("with a concurrency of %o, a backlog runs as %o", async (concurrency, expected) => {
    const { clock, batches, call } = setUp({ maxSize: 2, maxWait: 10, concurrency });
    for (const n of range(7)) call(n);
    clock.tickAll();
    await realTurns();
    expect(batches).toEqual(expected);
  });

  test("an Error fails its call alone, and no array gives undefined to all", async () => {
    const error = new Error("no row");
    const { clock, call } = setUp({ maxSize: 2 }, ([first]) => (first === 0 ? [error, "row"] : undefined));
    const futures = range(4).map((n) => call(n));
    clock.tickAll();
    await realTurns();
    expect(futures.map(({ value }) => value.ok)).toEqual([false, true, true, true]);
    expect(outcomesOf(futures)).toEqual([error, "row", undefined, undefined]);
  });

  test.each([
    [() => raise(new Error("down")), /^down/],
    [() => [1], /^fn must give one result for each item.*got 1 for 2/],
    [() => [1, 2, 3], /got 3 for 2/],
    [() => ({ rows: [] }), /^the result of fn must be an array or undefined/],
  ])("%s fails the whole batch, is reported once, and the next batch runs", async (fault, message) => {
    const { clock, call } = setUp({ maxSize: 2 }, (items) => (items[0] === 0 ? fault() : items));
    const futures = range(4).map((n) => call(n));
    clock.tickAll();
    await realTurns();
    const [error] = clock.state.failures;
    expect([clock.state.failures.length, error.message]).toEqual([1, expect.stringMatching(message)]);
    expect(outcomesOf(futures)).toEqual([error, error, 2, 3]);
  });

  test("a call that aborts before its batch starts leaves it, with its place and its time", async () => {
    const { clock, batches, call } = setUp({ maxSize: 3, maxWait: 50, capacity: 2 });
    const { signal, abort, listenerCount } = countedSignal();
    const futures = [call(1, { signal })];
    clock.tick(20);
    futures.push(call(2));
    abort("stop");
    futures.push(call(3), call(4, { signal }));
    expect(outcomesOf(futures)).toEqual(["stop", undefined, undefined, "stop"]);
    clock.tickAll();
    await realTurns();
    expect([batches, listenerCount(), clock.state.failures]).toEqual([["70:2,3"], 0, []]);
  });

  test("the last call to abort takes the timer with it", () => {
    const { clock, call } = setUp({ maxSize: 3, maxWait: 50 });
    const { signal, abort } = countedSignal();
    call(1, { signal });
    abort();
    expect(clock.state.tasks).toEqual([]);
  });

  test.each([
    [() => raise("down"), "down"],
    [() => [new Error("no row")], new Error("no row")],
  ])("a call that aborts during its batch fails at once, and then %s is reported", async (end, reported) => {
    const { clock, call, flush } = setUp({ maxSize: 1 }, () => sleep(100).map(end));
    const { signal, abort } = countedSignal();
    const future = call(1, { signal });
    clock.tick(10);
    abort("stop");
    const flushed = flush();
    expect([future.value.error, flushed.isCompleted]).toEqual(["stop", false]);
    clock.tickAll();
    await realTurns();
    expect([clock.state.failures, flushed.value.ok]).toEqual([[reported], true]);
  });

  test("its own signal fails the running, waiting and later calls, and is listened to only while there are any", async () => {
    const { signal, abort, listenerCount } = countedSignal();
    const { clock, batches, call } = setUp({ maxSize: 2, maxWait: 500, signal });
    call(0);
    clock.tickAll();
    await realTurns();
    expect(listenerCount()).toBe(0);
    const futures = range(5).map((n) => call(n));
    clock.tick(10);
    abort("stop");
    expect(outcomesOf([...futures, call(5)])).toEqual(Array(6).fill("stop"));
    clock.tickAll();
    await realTurns();
    expect([batches, listenerCount(), clock.now().toMillis()]).toEqual([["500:0", "600:0,1"], 0, 700]);
  });

  test("past its capacity of waiting items, calls are rejected", async () => {
    const { clock, call } = setUp({ maxSize: 1, capacity: 2 });
    const futures = [call(0)];
    clock.tick(10);
    futures.push(call(1), call(2), call(3));
    clock.tick(100);
    futures.push(call(4));
    clock.tickAll();
    await realTurns();
    expect(outcomesOf(futures)).toEqual([0, 2, 4, expect.any(RejectedExecutionError), 8]);
  });

  test("flush ends the wait, and completes when the calls before it have ended, failed or not", () => {
    const { clock, batches, call, flush } = setUp({ maxSize: 2, maxWait: "1h" }, () => sleep(100).map(raise));
    expect(flush().isCompleted).toBe(true);
    for (const n of range(3)) call(n);
    const flushed = flush();
    clock.tick(150);
    call(3);
    clock.tick(49);
    expect(flushed.isCompleted).toBe(false);
    clock.tick(1);
    expect([flushed.value.ok, batches]).toEqual([true, ["0:0,1", "100:2"]]);
  });
});

test("by default it gathers one turn of the event loop, microtasks included", async () => {
  const call = batched(async (items) => items.map(() => items.join()), { maxSize: Infinity });
  const later = async (item, hops) => {
    for (const _ of range(hops)) await null;
    return call(item);
  };
  expect(await Promise.all([later("a", 0), later("b", 50)])).toEqual(["a,b", "a,b"]);
  expect(await call("c")).toBe("c");
});

test("by default it gathers no more than one turn of a busy event loop", async () => {
  const sizes = [];
  const call = batched((items) => void sizes.push(items.length), { maxSize: Infinity });
  for (const n of range(6)) {
    call(n);
    for (const _ of range(2)) await new Promise((resolve) => (globalThis.setImmediate ?? setTimeout)(resolve));
  }
  await call.flush();
  expect(sizes).toEqual(range(6).fill(1));
});

test("a batch that gives an array of promises lasts until all have settled, and each call gets its own outcome", () =>
  simulate(async (sim) => {
    const error = new Error("given");
    const outcomes = { a: () => "done", b: () => error, c: () => raise("thrown") };
    const call = batched((items) => items.map((item) => sleep(10).then(outcomes[item])), { maxSize: 2 });
    const settled = Promise.allSettled([..."abc"].map((item) => call(item)));
    await call.flush();
    expect(sim.elapsed().toMillis()).toBe(20);
    expect((await settled).map(({ value, reason }) => value ?? { reason })).toEqual([
      "done",
      { reason: error },
      { reason: "thrown" },
    ]);
  }));

test("a call that a listener makes during an abort starts no batch with the aborted items", () =>
  simulate(async () => {
    const batches = [];
    const call = batched((items) => void batches.push(items), { maxSize: 2 });
    const controller = new AbortController();
    controller.signal.addEventListener("abort", () => call("kept"));
    const aborted = call("aborted", { signal: controller.signal });
    controller.abort("stop");
    await call.flush();
    expect([batches, await failureOf(aborted)]).toEqual([[["kept"]], "stop"]);
  }));

test("a lane that refuses the batches fails their calls, however many wait", () =>
  simulate(async () => {
    const lane = new SequentialExecutionContext();
    const call = batched(() => sleep(10), { maxSize: 1, scheduler: Scheduler.create({ context: lane }) });
    const futures = range(5000).map((n) => call(n).catch((error) => error.name));
    await sleep(5);
    lane.shutdown();
    await call.flush();
    expect(new Set(await Promise.all(futures))).toEqual(new Set([undefined, "RejectedExecutionError"]));
  }));

test("no schedule gives a batch that is too large or out of order, or loses a call", async () => {
  const sizes = new Set();
  const body = async (sim) => {
    const started = [];
    let running = 0;
    const fn = async (items) => {
      sizes.add(items.length);
      started.push(...items);
      expect(++running).toBeLessThanOrEqual(2);
      await sim.io("batch");
      running--;
      return items;
    };
    const scheduler = sim.choose(2) ? sim.scheduler : undefined;
    const call = batched(fn, { maxSize: 3, maxWait: sim.choose(3), concurrency: 2, scheduler });
    let count = 0;
    const client = async () => {
      await sim.io("arrive");
      const item = count++;
      const controller = new AbortController();
      const result = call(item, { signal: controller.signal });
      const next = sim.choose(5);
      if (next === 1) await sim.io("give up").then(() => controller.abort("gave up"));
      if (next === 2) await call.flush().map(() => expect(result.isCompleted).toBe(true));
      expect(await result.recover((error) => (error === "gave up" ? item : error))).toBe(item);
    };
    await Promise.all(range(10).map(client));
    await call.flush();
    expect([started, running]).toEqual([[...new Set(started)].sort((a, b) => a - b), 0]);
  };
  await explore(body, { runs: 150, seed: "batched" });
  expect(sizes).toEqual(new Set([1, 2, 3]));
});

test.each([
  [() => batched("fn", { maxSize: 1 }), /^fn must/],
  [() => batched(String), /^options must be an object with a maxSize/],
  [() => batched(String, {}), /^maxSize must/],
  [() => batched(String, { maxSize: 0 }), /^maxSize must/],
  [() => batched(String, { maxSize: 1, maxWait: "soon" }), /^maxWait: /],
  [() => batched(String, { maxSize: 1, concurrency: 1.5 }), /^concurrency must/],
  [() => batched(String, { maxSize: 1, capacity: 0 }), /^capacity must/],
  [() => batched(String, { maxSize: 1, signal: {} }), /^signal must/],
  [() => batched(String, { maxSize: 1 })(1, { signal: {} }), /^signal must/],
  [() => batched(String, { maxSize: 1 })(1, AbortSignal.abort()), /^options must be \{ signal \}/],
])("%s is refused", (call, message) => {
  expect(call).toThrow(message);
});

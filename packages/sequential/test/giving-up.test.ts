import { ExecutionContext, Future } from "@ec/core";
import { delayedExecutionContext, Scheduler } from "@ec/scheduler";
import { BoundedExecutionContext, KeyedSequential, SequentialExecutionContext } from "@ec/sequential";
import { failureOf, raise, range } from "@ec/test-support";
import { simulate } from "@ec/testkit";
import { describe, expect, test } from "vitest";

const now = (sim) => sim.elapsed().toMillis();
const ignore = () => {};

/** Ways from a lane to the shared lane under it. */
const routes = {
  itself: (shared) => shared,
  "two more lanes": (shared) =>
    new BoundedExecutionContext(9, { underlying: new BoundedExecutionContext(9, { underlying: shared }) }),
  "a key's context": (shared) => new KeyedSequential({ underlying: shared }).contextFor("k"),
  "a scheduler": (shared) => Scheduler.create({ context: shared }),
  fromExecutor: (shared) => ExecutionContext.fromExecutor(shared),
  "a function": (shared) => ExecutionContext.fromExecutor((task) => shared.execute(task)),
  batching: (shared) => ExecutionContext.batching(shared),
  "a short delay": (shared) => delayedExecutionContext(1, { scheduler: Scheduler.create({ context: shared }) }),
  "a long delay": (shared) => delayedExecutionContext(15, { scheduler: Scheduler.create({ context: shared }) }),
  "a wrapper of tasks": (shared) => ({
    execute: (task, onDropped) => shared.execute(() => task(), onDropped),
    reportFailure: raise,
  }),
};

/** Each submits work, and returns the way to give it up if the signal is not that. */
const ways = {
  run: (underlying, signal) => {
    const lane = new BoundedExecutionContext(2, { underlying });
    for (const _ of range(3)) lane.run(raise, { signal });
  },
  enqueue: (underlying, signal) => {
    const lane = new SequentialExecutionContext({ underlying, capacity: 0 });
    for (const _ of range(3)) lane.enqueue(raise, { signal });
  },
  runAll: (underlying, signal) => void new KeyedSequential({ underlying }).runAll([1, 2], raise, { signal }),
  share: (underlying, signal) => void new KeyedSequential({ underlying }).share(1, raise, { signal }),
  stream: (underlying) => {
    const items = new BoundedExecutionContext(2, { underlying }).stream(range(9), raise)[Symbol.asyncIterator]();
    items.next();
    return () => items.return();
  },
  "pause and clear": (underlying) => {
    const lane = new BoundedExecutionContext(2, { underlying });
    for (const _ of range(3)) lane.run(raise);
    return () => [lane.pause(), lane.clear()];
  },
  "pause and shutdownNow": (underlying) => {
    const lane = new SequentialExecutionContext({ underlying });
    lane.run(raise);
    return () => [lane.pause(), lane.shutdownNow()];
  },
};

describe.each(Object.entries(routes))("with a shared lane reached through %s", (_, route) => {
  test.each(Object.entries(ways))("work that leaves by %s uses none of its capacity or rate", (_, way) =>
    simulate(async (sim) => {
      const shared = new BoundedExecutionContext(1, { capacity: 2, rate: { limit: 1, per: 100 } });
      shared.run(ignore);
      const controller = new AbortController();
      const giveUp = way(route(shared), controller.signal) ?? (() => controller.abort());
      await sim.sleep(10);
      giveUp();
      await sim.sleep(10);
      expect(shared.stats()).toEqual({ waiting: 0, running: 0, completed: 1, failed: 0, rejected: 0 });
      expect(await shared.run(() => now(sim))).toBe(100);
    }),
  );

  test("a task that fails counts as failed there", () =>
    simulate(async (sim) => {
      const shared = new BoundedExecutionContext(9);
      const keyed = new KeyedSequential({ underlying: route(shared) });
      const late = () => sim.sleep(1).then(() => raise("late"));
      await Promise.allSettled([
        keyed.run(1, () => raise("at once")),
        keyed.run(2, late),
        keyed.runAll([3, 4], late),
        Future.of(late, keyed.contextFor(5)),
        keyed.run(6, ignore),
      ]);
      await shared.whenIdle();
      expect(shared.stats()).toMatchObject({ completed: 1, failed: 4 });
    }));
});

test("lowering the concurrency gives back the turns of the tasks that wait again", () =>
  simulate(async (sim) => {
    const underlying = new SequentialExecutionContext();
    underlying.run(() => sim.sleep(10));
    const lane = new BoundedExecutionContext(3, { underlying });
    const all = range(3).map((n) => lane.run(() => n));
    lane.concurrency = 1;
    expect([underlying.size, await Promise.all(all)]).toEqual([1, [0, 1, 2]]);
  }));

test("the next task of a lane inherits the turn of one that gave up", () =>
  simulate(async (sim) => {
    const underlying = new SequentialExecutionContext();
    const keyed = new KeyedSequential({ underlying });
    const order = [];
    keyed.run("busy", () => sim.sleep(10));
    keyed.run("a", raise, { signal: AbortSignal.timeout(5) }).catch(ignore);
    for (const key of "ba") keyed.run(key, () => order.push(key));
    await keyed.whenIdle();
    expect(order).toEqual(["a", "b"]);
  }));

test.each(["run", "runAll"])("a turn that comes between two listeners of one signal is not spent on %s", (method) =>
  simulate(async (sim) => {
    const inline = { execute: (task) => task(), reportFailure: raise };
    const shared = new BoundedExecutionContext(1, { underlying: inline, rate: { limit: 1, per: 100 } });
    const controller = new AbortController();
    shared.pause();
    controller.signal.addEventListener("abort", () => shared.resume());
    new KeyedSequential({ underlying: shared })[method]([1, 2], raise, { signal: controller.signal });
    controller.abort();
    expect(await shared.run(() => now(sim))).toBe(0);
  }),
);

test("a wrapper with an onDropped of its own hears that a turn was given back", () =>
  simulate(() => {
    const shared = new SequentialExecutionContext();
    const heard = [];
    const execute = (task) => shared.execute(task, (reason) => heard.push(reason.name));
    const lane = new SequentialExecutionContext({ underlying: { execute, reportFailure: raise } });
    lane.run(raise);
    lane.pause();
    lane.clear();
    expect([heard, shared.stats().running]).toEqual([["CancellationError"], 0]);
  }));

test("a callback that is cancelled while it waits uses no start", () =>
  simulate(async (sim) => {
    const lane = new SequentialExecutionContext({ rate: { limit: 1, per: 100 } });
    Future.unit.onComplete(raise, lane).cancel();
    expect(await lane.run(() => now(sim))).toBe(0);
  }));

test.each(
  Object.entries({
    "an aborted call": (keyed) => keyed.run("bob", raise, { signal: AbortSignal.abort() }),
    "a bad argument": (keyed) => expect(() => keyed.run("bob", 5)).toThrow(TypeError),
    "a refused runAll": (keyed) => failureOf(keyed.runAll(["alice", "bob"], raise)),
  }),
)("%s on one key leaves the rate of another alone", (_, call) =>
  simulate(async (sim) => {
    const keyed = new KeyedSequential({ capacity: 0, rate: { limit: 1, per: 100 } });
    await keyed.run("alice", ignore);
    call(keyed);
    expect(await (await keyed.enqueue("alice", () => now(sim))).result).toBe(100);
  }),
);

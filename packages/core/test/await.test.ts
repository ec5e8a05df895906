import {
  Await,
  BlockContext,
  blocking,
  DeadlockError,
  Deferred,
  ExecutionContext,
  Future,
  TimeoutError,
} from "@ec/core";
import { Duration } from "@ec/duration";
import { Scheduler, sleep } from "@ec/scheduler";
import { SequentialExecutionContext } from "@ec/sequential";
import { raise } from "@ec/test-support";
import { simulate, TestScheduler } from "@ec/testkit";
import { expect, test } from "vitest";

const one = () => Future.of(() => 1);

test("it runs the global context until the future is complete", () => {
  expect(Await.result(one().flatMap(one), Duration.Inf)).toBe(1);
  const failed = Future.of(() => raise(new Error("boom")));
  expect(Await.ready(failed, "1s")).toBe(failed);
  expect(() => Await.result(failed, 0)).toThrow("boom");
});

test("it works inside a task, on the global context and on parasitic", async () => {
  expect(await Future.of(() => Await.result(one(), "1s"))).toBe(1);
  const { parasitic } = ExecutionContext;
  const start = new Deferred();
  const waiter = start.future.map(() => Await.result(later, "1s"), parasitic);
  const later = start.future.map(() => 2, parasitic);
  start.success();
  expect(await waiter).toBe(2);
});

test("zero polls, and Undefined is refused", () => {
  expect(() => Await.result(one(), 0)).toThrow(TimeoutError);
  expect(() => Await.result(Future.unit, Duration.Undefined)).toThrow(RangeError);
  expect(() => Await.result(Future.unit)).toThrow(/atMost/);
});

test("with nothing left to drive it says so at once", () => {
  expect(() => Await.result(new Deferred().future, "1h")).toThrow(DeadlockError);
  expect(() => Await.result(Future.never, Duration.Inf)).toThrow(/Use await/);
});

test.each([
  ["a promise", () => new Promise(() => {})],
  [
    "an async body",
    () =>
      Future.of(async () => 1)
        .map(raise)
        .recover(String),
  ],
  ["one member of a sequence", () => Future.sequence([sleep("1m"), Promise.resolve()])],
  ["a promise that comes up later", () => sleep("1s").flatMap(async () => 1)],
  [
    "an async task ahead in the lane",
    () => {
      const lane = new SequentialExecutionContext();
      lane.run(async () => {});
      return lane.run(() => 1);
    },
  ],
])("a wait for %s is a deadlock, even with a heartbeat", (_, start) => {
  const scheduler = new TestScheduler();
  scheduler.within(() => {
    Scheduler.global.scheduleAtFixedRate(0, "1s", () => {});
    expect(() => Await.result(start(), "1h")).toThrow(DeadlockError);
  });
  expect(scheduler.now().toSeconds()).toBeLessThanOrEqual(1);
});

test("a race that a timer can win is no deadlock", () => {
  const race = () => Future.firstCompletedOf([new Promise(() => {}), sleep("1s").map(() => "timer")]);
  expect(new TestScheduler().within(() => Await.result(race(), "1s"))).toBe("timer");
});

test("under the testkit it drives virtual time, up to its limit", () =>
  simulate((sim) => {
    Await.result(sleep("1h"), "2h");
    expect(() => Await.result(sleep("1h"), "10m")).toThrow(TimeoutError);
    expect(sim.elapsed().toMinutes()).toBe(70);
  }));

test("an endless loop of futures does not keep it past its limit", () => {
  let isOver = false;
  const spin = () => (isOver ? Future.unit : Future.unit.flatMap(spin));
  expect(() => Await.result(spin(), 5)).toThrow(TimeoutError);
  isOver = true;
});

test("Await and blocking go through the current block context", () => {
  let calls = 0;
  const context = { blockOn: (thunk) => ++calls && thunk() };
  const custom = { ready: raise, result: (atMost, permit) => Future.successful(`${atMost}`).result(atMost, permit) };
  const results = BlockContext.withBlockContext(context, () => [blocking(() => 1), Await.result(custom, "2s")]);
  expect([results, calls]).toEqual([[1, "2 seconds"], 2]);
  expect(() => BlockContext.withBlockContext(context, () => raise(new Error("boom")))).toThrow("boom");
  expect(BlockContext.current).toBe(BlockContext.defaultBlockContext);
  expect(() => Future.unit.result("1s", {})).toThrow(/Call Await/);
});

test("it sleeps for a real timer, and on a page's main thread says that it cannot", () => {
  const wait = () =>
    Await.result(
      sleep(5).map(() => "woken"),
      "30s",
    );
  if ("document" in globalThis) expect(wait).toThrow(/cannot sleep here.*Use await/);
  else expect(wait()).toBe("woken");
});

test("a Deferred that follows a promise is no deadlock while a timer can complete it first", () => {
  const deferred = new Deferred().completeWith(new Promise(() => {}));
  const scheduler = new TestScheduler();
  scheduler.within(() => sleep(10).foreach(() => deferred.trySuccess("fallback")));
  expect(scheduler.within(() => Await.result(deferred.future, "1s"))).toBe("fallback");
});

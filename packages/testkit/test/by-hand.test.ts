import { Await, BlockContext, ExecutionContext, ExecutionModel, Future, Success } from "@ec/core";
import { Scheduler, sleep } from "@ec/scheduler";
import { failureOf, raise, range, realTurns } from "@ec/test-support";
import { TestContext, TestScheduler } from "@ec/testkit";
import { expect, test } from "vitest";

function orderUnder(seed) {
  const context = new TestContext({ seed });
  const order = [];
  for (const n of range(5)) context.execute(() => order.push(n));
  context.tick();
  return order;
}

test("ties run in seeded order, and any of them can be first", () => {
  expect(orderUnder(7)).toEqual(orderUnder("7"));
  expect(new Set(range(100).map((seed) => orderUnder(seed)[0])).size).toBe(5);
});

test("tick steps through time task by task, and advance jumps", () => {
  const context = new TestContext();
  const times = [];
  const note = () => times.push(context.now().toMillis());
  for (const delay of [30, 10, 60, 70]) context.schedule(delay, note);
  expect([context.tickOne(), context.nextInterval().toMillis()]).toEqual([false, 10]);
  context.tick(50);
  expect([times, context.now().toMillis()]).toEqual([[10, 30], 50]);
  context.advance(10);
  expect([times.length, context.tickOne()]).toEqual([2, true]);
  context.advanceAndTick(100);
  expect([times, context.nextInterval().toMillis()]).toEqual([[10, 30, 60, 160], 0]);
});

test("the clock stays exact over centuries", () => {
  const context = new TestContext();
  context.schedule("100000 days 1 ns", () => {});
  context.tickAll();
  expect(context.now().format()).toBe("100000d 1ns");
});

test("state lists what waits and what was reported", async () => {
  const context = new TestContext();
  context.schedule("2s", raise);
  context.schedule("3s", raise).cancel();
  context.derive().execute(() => raise("thrown"));
  Future.of(() => raise("unobserved"), context);
  expect(context.state.tasks.map(({ runsAt }) => runsAt.toSeconds())).toEqual([0, 0, 2]);
  context.tick();
  await realTurns();
  expect(context.state).toMatchObject({ failures: ["thrown", "unobserved"], lastReportedFailure: "unobserved" });
});

test("deriveBlocking runs its tasks inside blocking", () => {
  const context = new TestContext();
  let blocks = 0;
  for (const derived of [context.derive(), context.deriveBlocking()]) derived.execute(() => {});
  BlockContext.withBlockContext({ blockOn: (thunk) => ++blocks && thunk() }, () => context.tick());
  expect(blocks).toBe(1);
});

test("within takes the global context's work, there and in its tasks, and nowhere else", async () => {
  const context = new TestContext();
  const nested = context.within(() => Future.of(() => Future.of(() => 1, ExecutionContext.global)));
  expect(await Future.of(() => "real")).toBe("real");
  expect(nested.isCompleted).toBe(false);
  context.tick();
  expect(nested.value).toEqual(Success(1));
});

test("only a TestScheduler takes the global scheduler's timers", () => {
  const [context, scheduler] = [new TestContext(), new TestScheduler()];
  const [real, virtual] = [context, scheduler].map((each) => each.within(() => Scheduler.global.env.platform));
  expect([real === "test", virtual]).toEqual([false, "test"]);
  expect(
    context.within(() =>
      Await.result(
        context.within(() => Future.of(() => 1)),
        "1s",
      ),
    ),
  ).toBe(1);
});

test("a scheduler with another execution model shares the queue", () => {
  const scheduler = new TestScheduler();
  const twin = scheduler.withExecutionModel(ExecutionModel.batched(2));
  const woken = sleep(10, { scheduler: twin });
  scheduler.tick(10);
  expect([woken.isCompleted, twin.now().toMillis(), twin.env]).toEqual([true, 10, { platform: "test", batchSize: 2 }]);
});

test("an async tick lets any number of awaits, and the real global context, settle between tasks", async () => {
  const scheduler = new TestScheduler();
  const times = [];
  const run = async () => {
    for (const _ of range(2)) {
      await sleep(10, { scheduler });
      times.push(scheduler.now().toMillis());
      for (const _ of range(200)) await null;
      await range(3000).reduce((future) => future.map(() => {}), Future.unit);
    }
  };
  run();
  await scheduler.tickAsync(50);
  expect([times, scheduler.now().toMillis()]).toEqual([[10, 20], 50]);
});

test("a tick that would never end throws, and every error names the seed", async () => {
  const scheduler = new TestScheduler({ seed: "lucky" });
  const heartbeat = scheduler.scheduleAtFixedRate(0, 1, () => {});
  expect(() => scheduler.tickAll()).toThrow(/never end.*lucky/);
  heartbeat.cancel();
  const again = () => scheduler.execute(again);
  again();
  expect(() => scheduler.tick()).toThrow(/never end.*lucky/);
  expect((await failureOf(scheduler.tickAllAsync())).message).toMatch(/never end.*lucky/);
  expect(() => scheduler.advance(-1)).toThrow(/not negative.*lucky/);
});

test("Await gives up on an endless loop, but not on two million tasks over many waits", () => {
  const context = new TestContext({ seed: "lucky" });
  const count = (left) => Future.unit.flatMap(() => (left === 0 ? Future.unit : count(left - 1)));
  context.within(() => {
    for (const _ of range(3)) Await.result(count(700_000), "1s");
    expect(() => Await.result(count(Infinity), "1s")).toThrow(/never end.*lucky/);
  });
});

// What made timers late in a busy server, where one turn of the event loop is long and holds many callbacks.
import { Future } from "@ec/core";
import { Scheduler, sleep, timeout } from "@ec/scheduler";
import { range } from "@ec/test-support";
import { expect, test } from "vitest";

const turn = () => new Promise((resolve) => setImmediate(resolve));
const block = (millis) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, millis);

test("all the timers that came due during a long turn fire in the next, whatever their deadlines", async () => {
  await turn();
  let fired = 0;
  for (const n of range(20)) {
    sleep(2 * n).foreach(() => fired++);
    timeout(Future.never, 2 * n).recover(() => fired++);
    Scheduler.global.scheduleOnce(2 * n, () => fired++);
  }
  block(50);
  await turn();
  expect(fired).toBe(60);
});

test("the callbacks of one turn do not use up each other's batch", async () => {
  const request = async () => {
    let isNextStarted = false;
    setImmediate(() => (isNextStarted = true));
    await range(10).reduce((future) => future.map(() => {}), Future.unit);
    return isNextStarted;
  };
  const late = await Promise.all(range(1000).map(() => new Promise((give) => setImmediate(() => give(request())))));
  expect(late.filter(Boolean)).toEqual([]);
});

test.each([
  ["await", () => Future.of(() => {})],
  ["await and nextTick", () => Future.of(() => new Promise((resolve) => process.nextTick(resolve)))],
])("a loop of futures through %s still lets a timer fire", async (_, step) => {
  let isOver = false;
  setTimeout(() => (isOver = true), 5);
  let rounds = 0;
  while (!isOver && rounds < 5_000_000) {
    await step();
    rounds++;
  }
  expect(isOver).toBe(true);
});

test("on a loop that never rests no timer is early, and equal delays keep their order", async () => {
  const [order, early, sleeps] = [[], [], []];
  for (const n of range(2000)) {
    const start = performance.now();
    const woken = sleep(3).map(() => {
      order.push(n);
      if (performance.now() - start < 3) early.push(n);
    });
    sleeps.push(woken);
    await turn();
  }
  await Future.sequence(sleeps);
  expect([early, order]).toEqual([[], range(2000)]);
});

test("after a long turn timers fire by deadline, so a timeout does not overtake work that was due first", async () => {
  await turn();
  // Node keeps a list for each delay, and empties the one with the oldest timer first.
  const first = sleep(40);
  block(30);
  const work = sleep(20);
  const guarded = timeout(async () => (await work) ?? "in time", 40);
  block(50);
  expect(await Future.sequence([first, guarded])).toEqual([undefined, "in time"]);
});

import { BoundedExecutionContext, KeyedBounded, KeyedSequential } from "@ec/sequential";
import { failureOf, raise } from "@ec/test-support";
import { simulate, TestScheduler } from "@ec/testkit";
import { expect, test } from "vitest";

const now = (sim) => sim.elapsed().toMillis();

test("nothing starts until the latest end, whatever resume and shutdown say", () =>
  simulate(async (sim) => {
    const lane = new BoundedExecutionContext(2);
    const start = lane.run(() => now(sim));
    for (const length of [50, 100, 20]) lane.pauseFor(length);
    expect(lane.isPaused).toBe(false);
    lane.resume();
    lane.shutdown();
    expect(await start).toBe(100);
  }));

test("its end does not end a pause()", () =>
  simulate(async (sim) => {
    const lane = new BoundedExecutionContext(2);
    lane.pause();
    lane.pauseFor(10);
    sim.sleep(50).then(() => lane.resume());
    expect(await lane.run(() => now(sim))).toBe(50);
  }));

test("it has a timer only while a task waits, and a refusal names it", () => {
  const scheduler = new TestScheduler();
  scheduler.within(() => {
    const lane = new BoundedExecutionContext(1, { capacity: 1 });
    lane.pauseFor("1h");
    lane.run(raise);
    expect(lane.run(raise).value.error.message).toContain("1 task is waiting, and pauseFor() holds it back");
    scheduler.tick(1);
    expect(scheduler.state.tasks).toHaveLength(1);
    lane.clear();
    expect(scheduler.state.tasks).toEqual([]);
  });
});

test("a key stays paused while it is idle, and other keys go on", () =>
  simulate(async (sim) => {
    const keyed = new KeyedSequential();
    keyed.pauseFor("a", 100);
    await failureOf(keyed.run("a", raise, { signal: AbortSignal.timeout(10) }));
    expect(keyed.activeKeyCount).toBe(0);
    expect(await Promise.all([..."ab"].map((key) => keyed.run(key, () => now(sim))))).toEqual([100, 10]);
  }));

test.each([false, true])("it holds back a task of several keys that has its places (shared: %s)", (isShared) =>
  simulate(async (sim) => {
    const underlying = isShared ? new BoundedExecutionContext(1, { rate: { limit: 1, per: 1000 } }) : undefined;
    const keyed = new KeyedBounded(2, { underlying, rate: { limit: 1, per: 1000 } });
    const starts = [];
    keyed.runAll([..."ab"], () => starts.push(now(sim)));
    keyed.pauseFor("b", 100);
    expect(keyed.stats()).toMatchObject({ waiting: 1, running: 0 });
    await keyed.whenIdle();
    expect([starts, keyed.stats().completed]).toEqual([[100], 1]);
  }),
);

test("a pause of one simulation does not reach into the next", async () => {
  const [lane, keyed] = [new BoundedExecutionContext(1), new KeyedSequential()];
  await simulate(() => [lane.pauseFor("1h"), keyed.pauseFor("k", "1h")]);
  const starts = await simulate((sim) => Promise.all([lane.run(() => now(sim)), keyed.run("k", () => now(sim))]));
  expect(starts).toEqual([0, 0]);
});

test.each([undefined, "soon", NaN, Infinity])("the duration %o is an error at the call", (duration) => {
  expect(() => new BoundedExecutionContext(1).pauseFor(duration)).toThrow(/^duration/);
  expect(() => new KeyedSequential().pauseFor("k", duration)).toThrow(/^duration/);
});

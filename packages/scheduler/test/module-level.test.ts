// A function that is made at import outlives the clock of each test.
import { Future } from "@ec/core";
import { batched, debounced, latest, sleep, throttled } from "@ec/scheduler";
import { simulate, TestScheduler } from "@ec/testkit";
import { describe, expect, test } from "vitest";

describe.each([
  ["debounced", (work) => debounced(work, 10)],
  ["throttled", (work) => throttled(work, 10)],
  ["batched", (work) => batched((items) => Future.sequence(items.map(work)), { maxSize: 5, maxWait: 10 })],
  ["latest", (work) => latest((_, text) => work(text), { wait: 10 })],
])("%s", (_, wrap) => {
  function create() {
    const started = [];
    const call = wrap((text) => started.push(text) && sleep(text === "real" ? 1 : 100).map(() => text));
    return { call, started };
  }

  const leaveBehind = (call, millis) =>
    simulate(async () => {
      call("left");
      await sleep(millis);
      call("left");
      await sleep(millis);
    });

  test.each([1, 20])(
    "works in the next simulation, and outside, after one that ended %d ms after a call",
    async (ms) => {
      const { call, started } = create();
      await leaveBehind(call, ms);
      started.length = 0;
      expect(await simulate(() => call("next"))).toBe("next");
      await leaveBehind(call, ms);
      expect(await call("real")).toBe("real");
      expect(started[0]).toBe("next");
    },
  );

  test("neither shows nor flushes what an ended simulation left", async () => {
    const { call, started } = create();
    await leaveBehind(call, 1);
    started.length = 0;
    const look = async () => [Boolean(call.isPending), await call.flush?.()];
    expect([await look(), await simulate(look), started]).toEqual([[false, undefined], [false, undefined], []]);
  });

  test("runs in the virtual time of each simulation", async () => {
    const { call } = create();
    const elapsed = () => simulate((sim) => call("virtual").map(() => sim.elapsed().toMillis()));
    expect(Math.min(await elapsed(), await elapsed())).toBeGreaterThanOrEqual(100);
  });

  test("works on the next TestScheduler", () => {
    const { call } = create();
    const [first, second] = [new TestScheduler(), new TestScheduler()];
    first.within(() => call("left"));
    first.tick(20);
    const result = second.within(() => call("next"));
    second.tickAll();
    expect(result.value).toEqual({ ok: true, value: "next" });
  });

  test("does not lose a real call to a simulation", async () => {
    const { call } = create();
    const real = call("real");
    expect([await simulate(() => call("virtual")), await real]).toEqual(["virtual", "real"]);
  });
});

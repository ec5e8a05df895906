import { Future } from "@ec/core";
import { Scheduler, sleep, timeout } from "@ec/scheduler";
import { range } from "@ec/test-support";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { injectTimers } from "./injected-timers.js";

const scheduler = Scheduler.global;

function inject(errorOf) {
  const host = injectTimers(errorOf);
  onTestFinished(host.restore);
  return host;
}

test("late host timers do not make a fixed rate drift", async () => {
  const host = inject(() => 1);
  const starts = [];
  scheduler.scheduleAtFixedRate(100, 100, () => starts.push(host.elapsed()));
  await host.pass(100_050);
  expect(starts[999]).toBe(100_001);
});

test("an early host timer does not end a sleep early", async () => {
  const host = inject((millis) => (millis === 50 ? -0.7 : 0));
  const woken = sleep(50).map(host.elapsed);
  await host.pass(60);
  expect(await woken).toBeGreaterThanOrEqual(50);
});

test("a jump of the wall clock changes no deadline", async () => {
  const host = inject();
  const woken = sleep(1000).map(host.elapsed);
  await host.pass(10);
  const date = vi.spyOn(Date, "now").mockReturnValue(Date.now() + 3_600_000);
  await host.pass(2000);
  date.mockRestore();
  expect(await woken).toBe(1000);
});

test("after the event loop was blocked, missed ticks are one run and earlier work beats a later timeout", async () => {
  const host = inject();
  const starts = [];
  scheduler.scheduleAtFixedRate(100, 100, () => starts.push(host.elapsed()));
  const result = timeout(async () => (await sleep(10)) ?? "in time", 20);
  await host.pass(0);
  host.block(350);
  await host.pass(100);
  expect([starts, await result]).toEqual([[350, 400], "in time"]);
});

test("any mix of timers fires by deadline, then in order, and leaves no host timer", async () => {
  const host = inject();
  const timers = fc.array(fc.record({ delay: fc.nat(6), cancelAt: fc.nat(12) }), { maxLength: 40, size: "max" });
  const property = fc.asyncProperty(timers, async (plans) => {
    const fired = [];
    const handles = plans.map(({ delay }, id) => scheduler.scheduleOnce(delay, () => fired.push(id)));
    for (const time of range(7)) {
      for (const [id, { cancelAt }] of plans.entries()) if (cancelAt === time) handles[id].cancel();
      await host.pass(time === 0 ? 0 : 1);
    }
    const kept = range(plans.length).filter((id) => plans[id].cancelAt > plans[id].delay);
    expect([fired, host.pending.size]).toEqual([kept.sort((a, b) => plans[a].delay - plans[b].delay), 0]);
  });
  await fc.assert(property, { seed: 1, numRuns: 30 });
});

test("the scheduler follows fake timers, and works again after them", async () => {
  const before = sleep(1);
  vi.useFakeTimers();
  try {
    const faked = sleep("1h");
    sleep("2h");
    await vi.advanceTimersByTimeAsync(3_600_000);
    expect(faked.isCompleted).toBe(true);
  } finally {
    vi.useRealTimers();
  }
  expect(await Future.sequence([before, sleep(1)])).toHaveLength(2);
});

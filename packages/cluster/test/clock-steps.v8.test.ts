import { Cluster, memoryStore } from "@ec/cluster";
import { expect, onTestFinished, test, vi } from "vitest";

const HOUR = 3_600_000;

/** Runs an hourly schedule while the store's clock is shifted and then runs, both in hours. Gives its ticks and reports. */
async function hourlyThrough(...shifts) {
  vi.useFakeTimers({ now: 0, toFake: ["setTimeout", "clearTimeout", "Date", "performance"] });
  onTestFinished(() => vi.useRealTimers());
  const log = [];
  const cluster = await Cluster.connect(memoryStore(), { lease: "1d", reporter: ({ name }) => log.push(name) });
  cluster.scheduleAtFixedRate("report", "1h", (due) => log.push(due.getTime() / HOUR));
  await cluster.inspect();
  for (const [shift, hours] of shifts) {
    vi.setSystemTime(Date.now() + shift * HOUR);
    for (let minute = 0; minute < hours * 60; minute++) await vi.advanceTimersByTimeAsync(60_000);
  }
  cluster.shutdown();
  return log;
}

test.each([
  [
    "was far ahead and is corrected",
    [
      [1000, 0.5],
      [-1000, 2],
    ],
    [1000, "IllegalStateError", 1, 2],
  ],
  [
    "goes back by three hours",
    [
      [0, 4.5],
      [-3, 4],
    ],
    [1, 2, 3, 4, "IllegalStateError", 5],
  ],
  [
    "goes far back and returns",
    [
      [1000, 0.2],
      [-500, 0.2],
      [500, 1],
    ],
    [1000, "IllegalStateError", 1001],
  ],
])("a schedule goes on, and says so once, if the store's clock %s", async (_, shifts, expected) => {
  expect(await hourlyThrough(...shifts)).toEqual(expected);
});

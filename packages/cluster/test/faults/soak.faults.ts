import { expect, test } from "vitest";
import { mixedLoad, now, sleep, stageOn, tellAll, until } from "./support/stage.js";

const RATE = { limit: 20, per: 200 };
/** In bytes, over thousands of tasks. */
const MOST_GROWTH = 1_000_000;

function callers(driver) {
  return [
    ...mixedLoad(driver),
    ...Array(8).fill({ lane: "many", keys: 1e9 }),
    { lane: "rated", places: 3, laneOptions: { rate: RATE } },
    { lane: "rated", places: 3, laneOptions: { rate: RATE }, method: "tryRun" },
    { keys: 3, method: "tryRun" },
    { keys: 3, timeout: 3 },
    { lane: "fifo", laneOptions: { order: "fifo" }, timeout: 3 },
    ...Array(3).fill({ lane: "small", laneOptions: { capacity: 1 }, method: "enqueue" }),
  ].map((spec) => ({ ...spec, rest: 10 }));
}

async function soak(drivers) {
  const stage = await stageOn(drivers[0], { lease: 10_000, grace: 300 });
  const proxy = await stage.proxy();
  const fleet = await Promise.all(drivers.map((driver) => stage.spawn({ driver, url: proxy.url })));
  const fresh = await tellAll(fleet, "census");
  await tellAll(fleet, "connect");
  await tellAll(fleet, "schedule", { period: 100, millis: 5 });
  await tellAll(fleet, "schedule", { name: "tracked", period: 250, millis: 5, onCrash: "rerun" });

  async function work(millis) {
    await tellAll(fleet, "load", callers(drivers[0]));
    for (const end = now() + millis; now() < end; proxy.cut()) await sleep(2500);
    await tellAll(fleet, "unload");
  }
  // A census stops its process, and so is taken one at a time.
  async function census() {
    const counts = [];
    for (const child of fleet) counts.push(await child.call("census"));
    return counts;
  }
  await work(20_000);
  const warm = await census();
  await work(40_000);
  const worked = await census();

  // The members that were cut off, and the starts of the rate, go with the next sweeps. The schedules go on, and on a
  // busy machine they are never without a ticket, so tickets are checked only after the shutdown.
  await until(async () => (await stage.leftovers()).every((name) => /member|ticket|"job"|"tracked"/.test(name)));
  await tellAll(fleet, "shutdown");
  expect(await stage.leftovers()).toEqual([]);
  await until(() => proxy.connectionCount === 0);
  const closed = await census();
  for (const index of fleet.keys()) {
    expect(worked[index].heap - warm[index].heap).toBeLessThan(MOST_GROWTH);
    expect(closed[index].timers).toBeLessThanOrEqual(fresh[index].timers);
    expect(closed[index].sockets).toBeLessThanOrEqual(fresh[index].sockets);
  }
  await tellAll(fleet, "letGo");
  await until(() => fleet.every(({ exit }) => exit === 0));

  const outcomes = stage.events("outcome");
  expect(outcomes).toHaveLength(stage.events("submit").length);
  const kinds = new Set(outcomes.map(({ method, error, ran }) => `${method} ${error ?? ran ?? "ok"}`));
  const plain = ["enqueue ok", "run TimeoutError", "run ok", "tryRun false", "tryRun true"];
  expect([...kinds].filter((kind) => !kind.startsWith("transaction")).sort()).toEqual(plain);
  expect(new Set(stage.events("report").map(({ error }) => error))).toEqual(new Set(["HoldLostError"]));
  for (const key of ["job", "tracked"]) expect(stage.events("start", { key }).length).toBeGreaterThan(20);
  if (drivers[0] === "pg") await stage.checkDeposits();
}

test("9. a minute of everything leaves no rows, keys, timers or heap behind", { timeout: 180_000 }, async () => {
  const results = await Promise.allSettled([soak(["pg", "pg"]), soak(["ioredis", "node-redis"])]);
  for (const { status, reason } of results) if (status === "rejected") throw reason;
});

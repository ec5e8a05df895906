import { CancellationError, DeadlockError, RejectedExecutionError } from "@ec/core";
import { KeyedSequential } from "@ec/sequential";
import { countedSignal, failureOf, raise } from "@ec/test-support";
import { simulate } from "@ec/testkit";
import { expect, test } from "vitest";

test("callers share a task that waits or runs, in its key's order, and nothing is kept", () =>
  simulate(async (sim) => {
    const keyed = new KeyedSequential();
    let loads = 0;
    const load = () => sim.sleep(10).then(() => `load ${++loads} at ${sim.elapsed().toMillis()}`);
    keyed.run("k", () => sim.sleep(10));
    const callers = [0, 5, 15, 25].map((arrival) => sim.sleep(arrival).then(() => keyed.share("k", load)));
    expect(await Promise.all(callers)).toEqual(["load 1 at 20", "load 1 at 20", "load 1 at 20", "load 2 at 35"]);
    expect([await keyed.share("k", load), keyed.activeKeyCount]).toEqual(["load 3 at 45", 0]);
  }));

test("one caller's abort fails that caller alone, the first included", () =>
  simulate(async (sim) => {
    const keyed = new KeyedSequential();
    const [leaving, staying] = [countedSignal(), countedSignal()];
    keyed.run("k", () => sim.sleep(10));
    const first = keyed.share("k", () => "value", { signal: leaving.signal });
    const second = keyed.share("k", raise, { signal: staying.signal });
    leaving.abort("gone");
    expect([await failureOf(first), sim.elapsed().toMillis(), await second]).toEqual(["gone", 0, "value"]);
    expect(leaving.listenerCount() + staying.listenerCount()).toBe(0);
  }));

test("a task that every caller has left is dropped if it waits, and can be joined if it runs", () =>
  simulate(async (sim) => {
    const keyed = new KeyedSequential();
    const controller = new AbortController();
    keyed.run("waits", () => sim.sleep(10));
    for (const key of ["waits", "runs"]) keyed.share(key, () => sim.sleep(10).then(() => "old"), controller);
    await sim.sleep(5);
    controller.abort();
    expect(keyed.sizeOf("waits")).toBe(0);
    expect(await Promise.all(["waits", "runs"].map((key) => keyed.share(key, () => "new")))).toEqual(["new", "old"]);
  }));

test("a failure reaches every caller, and is reported once if none looks", () =>
  simulate(async (sim) => {
    const reports = [];
    const keyed = new KeyedSequential({ reporter: (error) => reports.push(error) });
    const failing = (error) => async () => raise((await sim.sleep(10)) ?? error);
    const [idle, leaving] = [new AbortController(), new AbortController()];
    const seen = [undefined, idle].map((options) => failureOf(keyed.share("seen", failing("seen"), options)));
    for (const options of [undefined, idle, idle]) keyed.share("ignored", failing("ignored"), options);
    keyed.share("left", failing("left"), leaving);
    await sim.sleep(5);
    leaving.abort();
    await sim.sleep(10);
    expect([await Promise.all(seen), reports]).toEqual([
      ["seen", "seen"],
      ["ignored", "left"],
    ]);
  }));

test("joining takes no capacity, and a shutdown reaches every caller", () =>
  simulate(async (sim) => {
    const keyed = new KeyedSequential({ capacity: 1 });
    keyed.run("k", () => sim.sleep(10));
    const callers = [1, 2, 3].map(() => failureOf(keyed.share("k", raise)));
    keyed.shutdownNow();
    for (const error of await Promise.all(callers)) expect(error).toBeInstanceOf(CancellationError);
    expect(await failureOf(keyed.share("k", raise))).toBeInstanceOf(RejectedExecutionError);
  }));

test.each([
  ["its own share", (keyed) => keyed.share("k", raise)],
  ["whenIdle", (keyed) => keyed.whenIdle()],
])("a task that returns %s fails, and frees its key", (_, mistake) =>
  simulate(async () => {
    const keyed = new KeyedSequential();
    expect(await failureOf(keyed.share("k", () => mistake(keyed)))).toBeInstanceOf(DeadlockError);
    expect(await keyed.share("k", () => keyed.share("other", () => "alive"))).toBe("alive");
  }),
);

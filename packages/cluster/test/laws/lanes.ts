import { AsyncLocalStorage } from "node:async_hooks";
import { RejectedExecutionError } from "@ec/core";
import { failureOf, raise, range } from "@ec/test-support";
import { listenToTasks } from "@ec/test-support/channels";
import { describe, expect, test } from "vitest";
import { hold, overlaps, sleep, until } from "./fleet.js";

const tokens = (count) => ({ cost: { tokens: count } });
const HOURLY_TOKENS = { limit: 10, per: "1h", unit: "tokens" };

/** Submits a task that must not start, and gives the way to take it back. */
function doomed(run, options) {
  const caller = new AbortController();
  const failure = failureOf(run(expect.unreachable, { ...options, signal: caller.signal }));
  return async () => {
    await sleep(30);
    caller.abort();
    expect(await failure).toBe(caller.signal.reason);
  };
}

/** What holds for a lane in one process, and for one process's use of a cluster. `open` gives makers of lanes named "api". */
export function laneLaws(open) {
  describe("any lane", () => {
    test("starts a task when all its rates have room, and a unit that is not named costs nothing", async () => {
      const lane = (await open()).bounded(5, { rate: [{ limit: 3, per: "1h" }, HOURLY_TOKENS] });
      await lane.run(() => {}, tokens(7));
      await doomed((...args) => lane.run(...args), tokens(4))();
      await lane.run(() => {}, tokens(3));
      await lane.run(() => {});
      await doomed((...args) => lane.run(...args))();
    });

    test("lets no smaller task overtake a larger one, until that one gives up", async () => {
      const lane = (await open()).bounded(5, { rate: HOURLY_TOKENS });
      await lane.run(() => {}, tokens(6));
      const giveUp = doomed((...args) => lane.run(...args), tokens(5));
      const small = lane.run(() => "small", tokens(4));
      await sleep(30);
      expect([small.isCompleted, lane.size]).toEqual([false, 2]);
      await giveUp();
      expect(await small).toBe("small");
    });

    test("lets a higher priority pass a task that waits for the rate", async () => {
      const lane = (await open()).bounded(5, { rate: HOURLY_TOKENS });
      await lane.run(() => {}, tokens(6));
      const giveUp = doomed((...args) => lane.run(...args), tokens(5));
      await sleep(30);
      expect(await lane.run(() => "urgent", { ...tokens(4), priority: 1 })).toBe("urgent");
      await giveUp();
    });

    test("starts by priority, and a first task on a free lane first", async () => {
      const lane = (await open()).bounded(1);
      const log = [];
      await Promise.all([0, 1, 5, 1, -1, 3].map((priority, n) => lane.run(() => log.push(n), { priority })));
      expect(log).toEqual([0, 2, 5, 1, 3, 4]);
    });

    test("counts the tasks that wait for a rate against its capacity", async () => {
      const lane = (await open()).bounded(Infinity, { capacity: 2, rate: { limit: 5, per: "1h" } });
      await Promise.all(range(5).map(() => lane.run(() => {})));
      const giveUps = range(2).map(() => doomed((...args) => lane.run(...args)));
      for (const error of await Promise.all(range(9).map(() => failureOf(lane.run(expect.unreachable))))) {
        expect(error).toBeInstanceOf(RejectedExecutionError);
        expect(error.message).toMatch(/^lane "api" is full: 2 tasks are waiting, and .*rate/);
      }
      expect(lane.size).toBe(2);
      expect(lane.stats()).toEqual({ waiting: 2, running: 0, completed: 5, failed: 0, rejected: 9 });
      await Promise.all(giveUps.map((giveUp) => giveUp()));
    });

    test("applies a new rate to the tasks that wait, and counts the starts from before", async () => {
      const lane = (await open()).bounded(5, { rate: [{ limit: 1, per: "1h" }, HOURLY_TOKENS] });
      await lane.run(() => {}, tokens(1));
      const [large, small] = [failureOf(lane.run(expect.unreachable, tokens(8))), lane.run(() => "ran", tokens(2))];
      await sleep(30);
      const rate = [
        { limit: 2, per: "1h" },
        { ...HOURLY_TOKENS, limit: 5 },
      ];
      lane.rate = rate;
      expect([lane.rate, (await large).name, await small]).toEqual([rate, "RangeError", "ran"]);
      await doomed((...args) => lane.run(...args))();
      lane.rate = undefined;
      expect(await lane.run(() => "free")).toBe("free");
    });

    test("lets no later task take a spare place ahead of a task of several keys", async () => {
      const lane = (await open()).keyed(2);
      await lane.pauseFor("b", 50);
      const log = [];
      await Promise.all([lane.runAll(["a", "b"], () => log.push("both")), lane.run("a", () => log.push("a"))]);
      expect(log).toEqual(["both", "a"]);
    });

    test("counts tasks of several keys that wait for a pause against its capacity, and lets a higher priority pass", async () => {
      const lane = (await open()).keyed(Infinity, { capacity: 3 });
      await Promise.all(range(9).map(() => lane.runAll(["a", "b"], () => {})));
      await lane.pauseFor("a", 300);
      const log = [];
      const submit = (n) => lane.runAll(["a", "b"], () => log.push(n)).catch((error) => error.name);
      const caller = new AbortController();
      const leaving = lane.runAll(["a", "b"], expect.unreachable, { signal: caller.signal }).catch(() => {});
      const outcomes = range(6).map(submit);
      expect(await Promise.all(outcomes.slice(2))).toEqual(Array(4).fill("RejectedExecutionError"));
      caller.abort();
      await sleep(30);
      await Promise.all([leaving, ...outcomes, lane.run("a", () => log.push("urgent"), { priority: 1 })]);
      expect(log).toEqual(["urgent", 0, 1]);
    });

    test("starts nothing until the latest end that pauseFor has asked for", async () => {
      const lane = (await open()).bounded(2);
      const begun = performance.now();
      await Promise.all([lane.pauseFor(150), lane.pauseFor(20)]);
      expect((await lane.run(() => performance.now())) - begun).toBeGreaterThanOrEqual(149);
    });

    test("gives each key its own places, rate and pause", async () => {
      const lane = (await open()).keyed(2, { rate: { limit: 6, per: "1h" } });
      await lane.pauseFor("paused", "1h");
      const meters = { a: overlaps(), b: overlaps() };
      await Promise.all(range(12).map((n) => lane.run("ab"[n % 2], () => meters["ab"[n % 2]].task(30))));
      expect([meters.a.most, meters.b.most]).toEqual([2, 2]);
      for (const key of ["a", "paused"]) await doomed((...args) => lane.run(key, ...args))();
      expect(await lane.run("c", () => "ran")).toBe("ran");
    });

    test("runs a task of several keys in the order of each, and charges each once", async () => {
      const lane = (await open()).keyed(1, { rate: { limit: 3, per: "1h" } });
      const log = [];
      const task = (name) => () => sleep(5, log.push(name));
      await Promise.all([
        lane.run("a", task("a")),
        lane.runAll(["b", "a", "b"], task("ba")),
        lane.runAll(["a", "b"], task("ab")),
        lane.run("b", task("b")),
        lane.runAll([], () => {}),
      ]);
      expect(log).toEqual(["a", "ba", "ab", "b"]);
      await doomed((...args) => lane.runAll(["c", "a"], ...args))();
      await Promise.all(range(3).map(() => lane.run("c", () => {})));
      expect(lane.stats()).toEqual({ waiting: 0, running: 0, completed: 8, failed: 1, rejected: 0 });
    });

    test("says who runs and who waits, for how long, and what each key has done", async () => {
      const lane = (await open()).keyed(1);
      await failureOf(lane.run("a", () => raise(new Error("no"))));
      const held = await hold((task) => lane.run("a", task, { label: "export" }));
      const next = lane.run("a", () => {}, { label: "import" });
      await sleep(20);
      expect(lane.inspect().map(({ age, ...task }) => ({ ...task, isOld: age.gteq("15ms") }))).toEqual([
        { label: "export", key: "a", phase: "running", isOld: true },
        { label: "import", key: "a", phase: "waiting", isOld: true },
      ]);
      expect(lane.stats("a")).toEqual({ waiting: 1, running: 1, completed: 0, failed: 0, rejected: 0 });
      await Promise.all([held.release(), next]);
      expect([lane.inspect(), lane.stats("a").completed]).toEqual([[], 0]);
      expect(lane.stats()).toEqual({ waiting: 0, running: 0, completed: 2, failed: 1, rejected: 0 });
    });

    test("publishes each task once, under the stores of its submitter", async () => {
      const lane = (await open()).keyed(1, { capacity: 2 });
      const storage = new AsyncLocalStorage();
      const { start: starts, end: ends } = listenToTasks((message) => ({ ...message, store: storage.getStore() }));
      const submit = (label, task, signal) =>
        storage.run(label, () => lane.run("a", task, { label, signal }).catch(() => {}));
      const caller = new AbortController();
      submit("completed", () => sleep(20));
      submit("failed", () => raise(new Error("no")));
      submit("aborted", expect.unreachable, caller.signal);
      submit("rejected", expect.unreachable);
      caller.abort();
      await until(() => ends.length === 4);
      const facts = (label) => ({ lane: "api", key: "a", label, store: label });
      expect(starts).toMatchObject(["completed", "failed"].map(facts));
      expect(ends).toMatchObject(
        ["rejected", "aborted", "completed", "failed"].map((outcome) => ({ ...facts(outcome), outcome })),
      );
      expect([ends[2].ran.gteq("15ms"), ends[3].waited.gteq("15ms")]).toEqual([true, true]);
    });
  });
}

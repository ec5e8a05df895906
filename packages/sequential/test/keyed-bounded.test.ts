import { BoundedExecutionContext, KeyedBounded, KeyedSequential } from "@ec/sequential";
import { failureOf, raise } from "@ec/test-support";
import { explore, simulate } from "@ec/testkit";
import { expect, test } from "vitest";

const now = (sim) => sim.elapsed().toMillis();

test("each key has its own places", () =>
  simulate(async (sim) => {
    const keyed = new KeyedBounded(2);
    const ends = [..."aaab"].map((key) => keyed.run(key, () => sim.sleep(10).map(() => now(sim))));
    expect(await Promise.all(ends)).toEqual([10, 10, 20, 10]);
    expect(new KeyedSequential()).toBeInstanceOf(KeyedBounded);
    expect(() => new KeyedBounded({})).toThrow(/^concurrency must be a number/);
  }));

test("stats cover a key since it became busy, and all keys for good, where runAll counts once", () =>
  simulate(async (sim) => {
    const keyed = new KeyedSequential({ capacity: 2 });
    await keyed.run("a", () => {});
    const failed = failureOf(keyed.runAll([..."ab"], () => sim.sleep(5).then(() => raise("no"))));
    keyed.run("a", () => sim.sleep(10));
    keyed.runAll([..."ab"], () => {});
    await failureOf(keyed.runAll([..."ca"], raise));
    await failed;
    expect(keyed.stats("a")).toEqual({ waiting: 1, running: 1, completed: 0, failed: 1, rejected: 1 });
    expect(keyed.stats()).toEqual({ waiting: 1, running: 1, completed: 1, failed: 1, rejected: 1 });
    await keyed.whenIdle();
    expect(keyed.stats("a")).toEqual({ waiting: 0, running: 0, completed: 0, failed: 0, rejected: 0 });
    expect(keyed.stats()).toEqual({ waiting: 0, running: 0, completed: 3, failed: 1, rejected: 1 });
  }));

test("tasks of several keys keep each key's places, rate and pauses in any order, and never deadlock", () =>
  explore(
    async (sim) => {
      const underlying = [undefined, sim.scheduler, new BoundedExecutionContext(2)][sim.choose(3)];
      const keyed = new KeyedBounded(2, { underlying, rate: { limit: 5, per: 10, unit: "tokens" } });
      const state = Object.fromEntries([..."abc"].map((key) => [key, { running: 0, starts: [], pausedUntil: 0 }]));
      const time = () => sim.elapsed().toNanos();
      const controller = new AbortController();
      const submit = async (keys, n) => {
        await sim.io(`submit ${keys}`, { latency: 5 });
        const task = async () => {
          for (const key of keys) {
            const recent = state[key].starts.filter((at) => at > time() - 10_000_000n);
            expect([++state[key].running <= 2, recent.length < 2, time() >= state[key].pausedUntil]).not.toContain(
              false,
            );
            state[key].starts.push(time());
          }
          await sim.io(`work ${keys}`, { latency: 15 });
          for (const key of keys) state[key].running--;
        };
        const options = { cost: { tokens: 2 }, priority: n % 3, signal: n % 4 === 0 ? controller.signal : undefined };
        const future = keyed.runAll([...keys], task, options);
        if (n % 3 === 1) {
          keyed.pauseFor(keys[0], 4);
          state[keys[0]].pausedUntil = time() + 4_000_000n;
        }
        await future.catch((error) => expect(error).toBe("stop"));
      };
      sim.io("abort", { latency: 15 }).then(() => controller.abort("stop"));
      await Promise.all(["ab", "ba", "cba", "a", "bc", "ca", "b", "ac"].map(submit));
      await keyed.whenIdle();
      const { completed, failed, ...rest } = keyed.stats();
      expect([completed + failed, rest]).toEqual([8, { waiting: 0, running: 0, rejected: 0 }]);
    },
    { runs: 300, timerLateness: 2 },
  ));

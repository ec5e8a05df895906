import { DeadlockError, RejectedExecutionError } from "@ec/core";
import { BoundedExecutionContext, KeyedSequential } from "@ec/sequential";
import { countedSignal, failureOf, raise, range } from "@ec/test-support";
import { explore, simulate } from "@ec/testkit";
import { expect, test } from "vitest";

const now = (sim) => sim.elapsed().toMillis();
const taking = (sim, ms) => async () => {
  const start = now(sim);
  await sim.sleep(ms);
  return start;
};

test("it keeps its place in each key's order, and holds them all", () =>
  simulate(async (sim) => {
    const keyed = new KeyedSequential();
    const starts = [
      keyed.run("a", taking(sim, 30)),
      keyed.runAll(["b", "a", "b"], taking(sim, 10)),
      keyed.run("b", taking(sim, 10)),
      keyed.runAll(new Set("ab"), taking(sim, 10)),
      keyed.run("c", taking(sim, 10)),
      keyed.runAll([], taking(sim, 10)),
    ];
    expect(await Promise.all(starts)).toEqual([0, 30, 40, 50, 0, 0]);
    expect(keyed.activeKeyCount).toBe(0);
  }));

test("an abort frees the keys at once, also while it waits for a shared context", () =>
  simulate(async (sim) => {
    const underlying = new BoundedExecutionContext(1);
    const keyed = new KeyedSequential({ underlying });
    const { signal, abort, listenerCount } = countedSignal();
    keyed.run("a", taking(sim, 100));
    const aborted = ["ab", "cd"].map((keys) => failureOf(keyed.runAll([...keys], raise, { signal })));
    await sim.sleep(10);
    abort("stop");
    expect([await Promise.all(aborted), now(sim)]).toEqual([["stop", "stop"], 10]);
    expect([keyed.activeKeyCount, listenerCount()]).toEqual([1, 0]);
    await keyed.whenIdle();
  }));

test("if one key is full it is refused whole", () =>
  simulate(async (sim) => {
    const keyed = new KeyedSequential({ capacity: 0 });
    keyed.run("b", taking(sim, 10));
    expect(await failureOf(keyed.runAll([..."abc"], raise))).toBeInstanceOf(RejectedExecutionError);
    expect(keyed.activeKeyCount).toBe(1);
  }));

test("shutdownNow cancels it and those behind it", () =>
  simulate(async (sim) => {
    const keyed = new KeyedSequential();
    keyed.run("a", taking(sim, 10));
    const failures = [keyed.runAll([..."ab"], raise), keyed.run("b", raise)].map(failureOf);
    keyed.shutdownNow();
    await keyed.awaitTermination();
    expect((await Promise.all(failures)).map(({ name }) => name)).toEqual(["CancellationError", "CancellationError"]);
  }));

test("a task that returns a future of a key that it holds fails with DeadlockError", () =>
  simulate(async () => {
    const keyed = new KeyedSequential();
    const inner = () => "ran afterwards";
    for (const nested of [
      () => keyed.runAll([..."ab"], () => keyed.run("b", inner)),
      () => keyed.run("b", () => keyed.runAll([..."ab"], inner)),
      () => keyed.runAll([..."ab"], () => keyed.runAll([..."bc"], inner)),
    ]) {
      expect(await failureOf(nested())).toBeInstanceOf(DeadlockError);
      await keyed.whenIdle();
    }
  }));

test("a stall and an ignored failure are each reported once", () =>
  simulate(async (sim) => {
    const reports = [];
    const keyed = new KeyedSequential({ stallAfter: 10, reporter: (error) => reports.push(error.name) });
    keyed.runAll([..."abc"], () => sim.sleep(20).then(() => raise(new RangeError("ignored"))));
    await sim.sleep(30);
    expect(reports).toEqual(["TimeoutError", "RangeError"]);
  }));

test("a long chain of overlapping keys does not overflow the stack", () =>
  simulate(async (sim) => {
    const keyed = new KeyedSequential({ underlying: { execute: (task) => task(), reportFailure: raise } });
    keyed.run(0, () => sim.sleep(1));
    const order = [];
    await Promise.all(range(10_000).map((n) => keyed.runAll([n, n + 1], () => order.push(n))));
    expect(order).toEqual(range(10_000));
  }));

test("callers never deadlock or overlap, with any keys, priorities, aborts and shared context", () =>
  explore(
    async (sim) => {
      const underlying = [undefined, sim.scheduler, new BoundedExecutionContext(1)][sim.choose(3)];
      const keyed = new KeyedSequential({ underlying, rate: [undefined, { limit: 1, per: 5 }][sim.choose(2)] });
      const { signal, abort, listenerCount } = countedSignal();
      const [held, submitted, started] = [new Set(), [], []];
      const submit = async (keys, n) => {
        await sim.io(`submit ${keys}`, { latency: 5 });
        const job = { keys, priority: n % 3 === 2 ? 1 : 0 };
        submitted.push(job);
        const task = async () => {
          started.push(job);
          expect([...keys].filter((key) => held.has(key))).toEqual([]);
          for (const key of keys) held.add(key);
          await sim.io(`work ${keys}`, { latency: 5 });
          for (const key of keys) held.delete(key);
        };
        const options = { priority: job.priority, signal: n % 4 === 0 ? signal : undefined };
        await keyed.runAll([...keys], task, options).catch((error) => expect(error).toBe("stop"));
      };
      sim.io("abort", { latency: 15 }).then(() => abort("stop"));
      await Promise.all(["ab", "ba", "cba", "a", "bc", "ca", "cac"].map(submit));
      for (const key of "abc") {
        const plain = (job) => job.priority === 0 && job.keys.includes(key) && started.includes(job);
        expect(started.filter(plain)).toEqual(submitted.filter(plain));
      }
      expect([started.length >= 5, keyed.activeKeyCount, listenerCount()]).toEqual([true, 0, 0]);
    },
    { runs: 500, timerLateness: 2 },
  ));

test("keys that are text, or no list, are an error at the call", () => {
  for (const bad of ["ab", 5, null, {}]) expect(() => new KeyedSequential().runAll(bad, raise)).toThrow(/^keys must/);
});

import { DeadlockError, ExecutionContext, Future } from "@ec/core";
import { seconds } from "@ec/duration";
import { Scheduler, timeout } from "@ec/scheduler";
import { SequentialExecutionContext } from "@ec/sequential";
import { failureOf, raise, range } from "@ec/test-support";
import { simulate } from "@ec/testkit";
import LRUCache from "lru-cache-fixed";
import { describe, expect, test, vi } from "vitest";

const wait = (millis) => new Promise((resolve) => setTimeout(resolve, millis));
const boom = new Error("boom");

describe("virtual time", () => {
  test("code sees the clock at each timer, however many awaits lie between", () =>
    simulate(async () => {
      const start = Date.now();
      await wait(10);
      const first = Date.now() - start;
      for (const _ of range(200)) await null;
      await wait(10);
      expect([first, Date.now() - start]).toEqual([10, 20]);
    }));

  test("every clock moves together, and none starts at zero", () =>
    simulate(async (sim) => {
      const read = () => [
        Date.now(),
        Date.parse(new Date().toISOString()),
        performance.now(),
        Scheduler.global.now().toMillis(),
      ];
      const before = read();
      const deadline = seconds(2).fromNow();
      await sim.sleep("1500ms");
      expect(read().map((time, index) => time - before[index])).toEqual([1500, 1500, 1500, 1500]);
      expect([before.includes(0), before[0], deadline.timeLeft().toMillis()]).toEqual([false, Date.UTC(2000, 0), 500]);
    }));

  test("dates from inside and outside are both instances of both", async () => {
    const [outside, OuterDate] = [new Date(), Date];
    const inside = await simulate(
      () => {
        class Stamp extends Date {}
        expect([outside instanceof Date, new Date().constructor === Date, new Date(5).getTime()]).toEqual([
          true,
          true,
          5,
        ]);
        return new Stamp();
      },
      { startDate: "2024-02-29" },
    );
    expect([inside instanceof OuterDate, inside.getUTCFullYear()]).toEqual([true, 2024]);
  });

  test("AbortSignal.timeout is virtual", () =>
    simulate(async (sim) => {
      const signal = AbortSignal.timeout(100_000);
      await new Promise((resolve) => signal.addEventListener("abort", resolve));
      expect([signal.reason.name, sim.elapsed().toSeconds()]).toEqual(["TimeoutError", 100]);
    }));

  test("a cache that was imported earlier expires an entry from the first instant", () =>
    simulate(async () => {
      const cache = new LRUCache({ max: 1, ttl: 60_000 }).set("key", "value");
      await wait(59_000);
      expect(cache.get("key")).toBe("value");
      await wait(2000);
      expect(cache.get("key")).toBeUndefined();
    }));

  test("timers take arguments and can be cleared, and a heartbeat does not outlive the body", async () => {
    const beats = [];
    await simulate(async () => {
      clearTimeout(setTimeout(raise, 5));
      clearTimeout(Number(setTimeout(raise, 5)));
      setInterval((text) => beats.push(text), 10, "beat");
      await wait(35);
    });
    await wait(30);
    expect(beats).toEqual(["beat", "beat", "beat"]);
  });

  test("a seed fixes Math.random and every choice", async () => {
    const body = async (sim) => [Math.random(), sim.choose(1000), await sim.io("io", { latency: "1s" }), Date.now()];
    const [first, again, other] = await Promise.all([1, 1, 2].map((seed) => simulate(body, { seed })));
    expect(again).toEqual(first);
    expect(other[0]).not.toBe(first[0]);
  });

  test("simulations that overlap keep their own clocks", async () => {
    const run = (step) =>
      simulate(async (sim) => {
        for (const _ of range(100)) await wait(step);
        return sim.elapsed().toMillis();
      });
    expect(await Promise.all([run(1), run(1000)])).toEqual([100, 100_000]);
  });

  test("it works while the runner's fake timers are on", async () => {
    vi.useFakeTimers();
    try {
      expect(await simulate((sim) => wait(5000).then(() => sim.elapsed().toSeconds()))).toBe(5);
    } finally {
      vi.useRealTimers();
    }
  });

  test("sim.real runs on real timers while virtual time stands still", () =>
    simulate(async (sim) => {
      const year = await timeout(
        sim.real(() => wait(5).then(() => wait(5).then(() => new Date().getFullYear()))),
        1,
      );
      expect([year > 2000, sim.elapsed().toMillis()]).toEqual([true, 0]);
      expect(await failureOf(sim.real(() => raise(boom)))).toBe(boom);
    }));

  test("wrap makes each method remote, and leaves the rest", () =>
    simulate(async (sim) => {
      class Counter {
        #count = 0;
        unit = "visits";
        add(n) {
          this.#count += n;
          return n < 0 ? raise(boom) : this.#count;
        }
      }
      const counter = sim.wrap(new Counter(), { latency: 10 });
      expect([await counter.add(2), await failureOf(counter.add(-1)), counter.unit]).toEqual([2, boom, "visits"]);
      expect(await sim.wrap(Object.freeze({ get: () => 1 })).get()).toBe(1);
      expect(await sim.wrap((n) => n + 1)(1)).toBe(2);
    }));
});

describe("a run that goes wrong", () => {
  const snapshot = () => [setTimeout, clearTimeout, Date, Date.now, Math.random, performance.now, AbortSignal.timeout];
  const spin = () => Future.unit.flatMap(spin);
  const bodies = {
    throws: [() => raise(boom), /boom/],
    "throws in a timer": [() => setTimeout(raise, 1, boom) && wait(5), /boom/],
    "throws in a microtask": [() => queueMicrotask(() => raise(boom)) ?? wait(5), /boom/],
    "leaves a rejection unhandled": [() => void Promise.reject(boom), /boom/],
    "leaves a failure unobserved": [() => void Future.failed(boom), /boom/],
    "reports a failure": [() => ExecutionContext.global.reportFailure(boom), /boom/],
    hangs: [() => new Promise(() => {}), /never finish.*sim\.real/s],
    "beats for ever": [
      () => new Promise(() => void setInterval(() => {}, 7)),
      /runaway.*setInterval\(7\).*simulate\.test/s,
    ],
    "loops on futures for ever": [spin, /runaway.*global context/s],
  };
  test.each(Object.entries(bodies))("fails if it %s, and leaves no patch behind", async (_, [body, message]) => {
    const before = snapshot();
    expect((await failureOf(simulate(body, { maxSteps: 200 }))).message).toMatch(message);
    expect(snapshot()).toEqual(before);
  });

  test("a deadlock lists the lanes that were held up", async () => {
    const error = await failureOf(
      simulate(() => {
        const lane = new SequentialExecutionContext({ name: "orders" });
        return lane.run(async () => lane.run(() => {}));
      }),
    );
    expect([error instanceof DeadlockError, error.message]).toEqual([true, expect.stringContaining('lane "orders"')]);
  });

  test("the stack of its error names the seed", async () => {
    expect((await failureOf(simulate((sim) => raise(new Error(sim.choose(9))), { seed: "s1" }))).stack).toContain(
      '"s1"',
    );
  });

  test("a sim that outlived its run says to create state in the body", async () => {
    const [stale] = await simulate((sim) => [sim]);
    expect(() => stale.io()).toThrow(/Create all state in the body/);
  });
});

test.each([
  [() => simulate(5), /^body must be a function/],
  [() => simulate(raise, { startDate: "someday" }), /^startDate/],
  [() => simulate(raise, { timerLateness: Infinity }), /^timerLateness must be finite/],
  [() => simulate((sim) => sim.choose(0)), /^n must be a whole number from 1/],
])("a bad argument is an error that names it: %s", async (call, message) => {
  expect((await failureOf(call())).message).toMatch(message);
});

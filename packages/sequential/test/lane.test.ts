import { CancellationError, DeadlockError, ExecutionContext, Future, RejectedExecutionError, Success } from "@ec/core";
import { delayedExecutionContext, timeout } from "@ec/scheduler";
import { BoundedExecutionContext, SequentialExecutionContext } from "@ec/sequential";
import { countedSignal, failureOf, raise, range } from "@ec/test-support";
import { simulate, TestContext, TestScheduler } from "@ec/testkit";
import { describe, expect, test } from "vitest";

const now = (sim) => sim.elapsed().toMillis();

describe("order", () => {
  const contexts = {
    global: () => undefined,
    inline: () => ({ execute: (task) => task(), reportFailure: raise }),
    parasitic: () => ExecutionContext.parasitic,
    shuffled: (sim) => sim.scheduler,
    delayed: () => delayedExecutionContext(3),
    bounded: () => new BoundedExecutionContext(2),
  };
  test.each(Object.entries(contexts))("on a %s context each task starts after the last has settled", (_, make) =>
    simulate(async (sim) => {
      const lane = new SequentialExecutionContext({ underlying: make(sim) });
      const events = [];
      const task = async (n) => {
        events.push(`start ${n}`);
        await sim.sleep(10 - n);
        events.push(`end ${n}`);
        if (n === 1) throw new Error("a failure does not stop the lane");
      };
      await Promise.allSettled(range(4).map((n) => lane.run(() => task(n))));
      expect(events).toEqual(range(4).flatMap((n) => [`start ${n}`, `end ${n}`]));
      expect(lane.stats()).toEqual({ waiting: 0, running: 0, completed: 3, failed: 1, rejected: 0 });
    }),
  );

  test("a bounded context keeps its order and its limit under any shuffle", () => {
    for (const seed of range(200)) {
      const context = new TestContext({ seed });
      const bounded = new BoundedExecutionContext(3, { underlying: context });
      const starts = [];
      let [active, most] = [0, 0];
      for (const n of range(10)) {
        bounded.run(() => {
          starts.push(n);
          most = Math.max(most, ++active);
          return Future.of(() => active--, context);
        });
      }
      context.tickAll();
      expect([starts, most <= 3, active], `seed ${seed}`).toEqual([range(10), true, 0]);
    }
  });

  test("lanes over one bounded context take turns", () =>
    simulate(async (sim) => {
      const underlying = new BoundedExecutionContext(1);
      const starts = [];
      const fill = (name) => {
        const lane = new SequentialExecutionContext({ underlying });
        return range(3).map(() => lane.run(() => starts.push(name + now(sim)) && sim.sleep(10)));
      };
      await Promise.all([...fill("a"), ...fill("b")]);
      expect(starts).toEqual(["a0", "b10", "a20", "b30", "a40", "b50"]);
    }));

  test.each([undefined, ExecutionContext.parasitic])("100,000 synchronous tasks all settle", async (underlying) => {
    const lane = new SequentialExecutionContext({ underlying });
    lane.run(async () => {});
    const results = await Future.sequence(range(100_000).map((n) => lane.run(() => n)));
    expect(results.at(-1)).toBe(99_999);
  });

  test("a task that timed out for its caller still holds the lane", () =>
    simulate(async (sim) => {
      const lane = new SequentialExecutionContext();
      const a = lane.run(() => sim.sleep(100));
      const b = lane.run(() => now(sim));
      expect([(await failureOf(timeout(a, 10))).name, now(sim), await b]).toEqual(["TimeoutError", 10, 100]);
    }));

  test("a timeout inside the task counts from its start, and frees the lane while the work goes on", () =>
    simulate(async (sim) => {
      const lane = new SequentialExecutionContext();
      const ends = range(2).map(() => lane.run(() => timeout(() => sim.sleep(100), 10)).recover(() => now(sim)));
      expect(await Promise.all(ends)).toEqual([10, 20]);
    }));

  test("Future.of holds the lane for the whole operation, and flatMap does not", () =>
    simulate(async (sim) => {
      const lane = new SequentialExecutionContext();
      Future.of(() => sim.sleep(10), lane);
      expect(await Future.unit.flatMap(() => Future.of(() => now(sim), lane), lane)).toBe(10);
    }));
});

describe("dropping work", () => {
  test("clear fails the waiting quietly, however they came, and the lane goes on", () =>
    simulate(async (sim) => {
      const lane = new SequentialExecutionContext();
      const a = lane.run(() => sim.sleep(10));
      const dropped = [lane.run(raise), Future.of(raise, lane), Future.unit.map(raise, lane)];
      lane.execute(raise);
      lane.clear();
      expect([await lane.run(() => now(sim)), a.value]).toEqual([10, Success(undefined)]);
      for (const future of dropped) expect(future.value.error).toBeInstanceOf(CancellationError);
    }));

  test("a callback that is cancelled while it waits does not hold the lane", () =>
    simulate(async () => {
      const lane = new SequentialExecutionContext();
      Future.unit.onComplete(raise, lane).cancel();
      expect(await lane.run(() => "alive")).toBe("alive");
    }));

  test("aborting a waiting task removes it at once", () =>
    simulate(() => {
      const lane = new SequentialExecutionContext();
      const { signal, abort, listenerCount } = countedSignal();
      lane.run(() => Future.never);
      const b = lane.run(raise, { signal });
      abort("stop");
      expect([b.value.error, lane.size, listenerCount()]).toEqual(["stop", 0, 0]);
    }));

  test("a started task ignores the signal, and its future tells what happened", () =>
    simulate(async (sim) => {
      const lane = new SequentialExecutionContext();
      const a = lane.run(() => sim.sleep(10).map(() => "done"), { signal: AbortSignal.timeout(5) });
      expect([await lane.run(() => now(sim)), await a]).toEqual([10, "done"]);
    }));

  test("100,000 aborted tasks all settle", async () => {
    const lane = new SequentialExecutionContext();
    const { signal, abort } = countedSignal();
    const futures = range(100_000).map(() => lane.run(raise, { signal }));
    abort("stop");
    expect(futures.every(({ value }) => value.error === "stop")).toBe(true);
    expect(await lane.run(() => "alive")).toBe("alive");
  });

  test("a task that the underlying context refuses or drops fails, and the lane goes on", () =>
    simulate(async (sim) => {
      const underlying = new SequentialExecutionContext();
      const lane = new SequentialExecutionContext({ underlying });
      underlying.run(() => sim.sleep(10));
      const [dropped, next] = [lane.run(raise), lane.run(() => "ran")];
      underlying.clear();
      expect([(await failureOf(dropped)).name, await next]).toEqual(["CancellationError", "ran"]);
      underlying.shutdown();
      expect(await failureOf(lane.run(raise))).toBeInstanceOf(RejectedExecutionError);
    }));
});

describe("capacity and shutdown", () => {
  test("past its capacity a lane refuses, and says what to do", async () => {
    const lane = new SequentialExecutionContext({ name: "orders", capacity: 2 });
    for (const n of range(3)) lane.run(() => n);
    expect(() => lane.execute(raise)).toThrow(RejectedExecutionError);
    expect((await failureOf(lane.run(raise))).message).toMatch(/"orders" is full: 2 tasks are waiting.*enqueue/);
    await lane.whenIdle();
    expect(lane.stats()).toMatchObject({ completed: 3, rejected: 2 });
  });

  test("enqueue slows producers to the lane's pace, in order", () =>
    simulate(async (sim) => {
      const lane = new SequentialExecutionContext({ capacity: 1 });
      const produce = async (n) => {
        const { result } = await lane.enqueue(() => sim.sleep(10).map(() => n));
        return [now(sim), await result];
      };
      const admissions = await Promise.all(range(4).map(produce));
      expect(admissions).toEqual([0, 0, 10, 20].map((time, n) => [time, n]));
    }));

  test("shutdown finishes what was accepted, and shutdownNow only what has started", () =>
    simulate(async (sim) => {
      const lanes = range(2).map(() => new SequentialExecutionContext());
      const futures = lanes.flatMap((lane) => range(2).map(() => lane.run(() => sim.sleep(10))));
      lanes[0].shutdown();
      lanes[1].shutdownNow();
      expect([lanes[0].isShutdown, lanes[0].isTerminated]).toEqual([true, false]);
      expect(await failureOf(lanes[0].enqueue(raise))).toBeInstanceOf(RejectedExecutionError);
      expect(await Promise.all(lanes.map((lane) => lane.awaitTermination().map(() => now(sim))))).toEqual([20, 10]);
      expect(futures.map(({ value }) => value.ok)).toEqual([true, true, true, false]);
    }));
});

describe("a task that waits for its own lane", () => {
  const mistakes = {
    "returns the future": (lane) => lane.run(() => lane.run(() => 1)),
    "returns a chain on it": (lane) => lane.run(() => Future.sequence([lane.run(() => 1).map(String)])),
    "came through Future.of": (lane) => Future.of(() => Future.of(() => 1, lane), lane),
    "gets there later": (lane, sim) => lane.run(() => sim.sleep(5).flatMap(() => lane.run(() => 1))),
    "returns whenIdle": (lane) => lane.run(() => lane.whenIdle().map(String)),
    "returns its own result": (lane) => {
      const result = lane.run(() => result);
      return result;
    },
    "goes through another lane": (lane) =>
      lane.run(() => new SequentialExecutionContext().run(() => lane.run(() => 1))),
  };
  test.each(Object.entries(mistakes))("fails with DeadlockError if it %s", (_, mistake) =>
    simulate(async (sim) => {
      const lane = new SequentialExecutionContext();
      expect(await failureOf(mistake(lane, sim))).toBeInstanceOf(DeadlockError);
      expect(await lane.run(() => "alive")).toBe("alive");
    }),
  );

  test("is told of the task that waits behind it", () =>
    simulate(async () => {
      const error = await failureOf(mistakes["returns the future"](new SequentialExecutionContext()));
      expect(error.message).toMatch(/1 task is waiting, but it returned a future that waits behind it/);
    }));

  test("fails if it returns whenIdle with places to spare, unless a race can end the wait", () =>
    simulate(async (sim) => {
      const lane = new BoundedExecutionContext(Infinity, { name: "jobs" });
      for (const _ of range(1000)) lane.run(() => sim.sleep(10));
      const error = await failureOf(lane.run(() => lane.whenIdle(), { label: "drain" }));
      expect(String(error)).toMatch(/^DeadlockError: task "drain" holds lane "jobs", .*whenIdle/);
      await lane.run(() => Future.firstCompletedOf([lane.whenIdle(), sim.sleep(5)]));
      await new SequentialExecutionContext().run(() => lane.whenIdle());
      expect(now(sim)).toBe(10);
    }));

  test("is no deadlock while another place will come free, or a race can end it", () =>
    simulate(async (sim) => {
      const bounded = new BoundedExecutionContext(2);
      bounded.run(() => sim.sleep(10));
      expect(await bounded.run(() => bounded.run(() => now(sim)))).toBe(10);
      const lane = new SequentialExecutionContext();
      expect(await lane.run(() => Future.firstCompletedOf([lane.run(() => 1), sim.sleep(5)]))).toBeUndefined();
    }));

  test("is found at the end of a long chain too, though submissions do not each pay for the search", () =>
    simulate(async (sim) => {
      const lane = new SequentialExecutionContext();
      let looks = 0;
      // A context is asked what it waits for whenever a search reaches it.
      const idle = { execute() {}, reportFailure: raise, waitsFor: () => void looks++ };
      const late = sim.sleep(5).flatMap(() => lane.run(() => 1));
      const holder = lane.run(() => Future.sequence([...range(10_000).map(() => Future.of(raise, idle)), late]));
      for (const n of range(100)) {
        lane.run(() => n);
        await Future.of(() => {});
      }
      // One whole search, and the short one that each task gets as it starts.
      expect(looks).toBeGreaterThanOrEqual(10_000);
      expect(looks).toBeLessThan(10_256);
      expect(await failureOf(holder)).toBeInstanceOf(DeadlockError);
    }));

  test("is reported once after stallAfter", () => {
    const scheduler = new TestScheduler();
    scheduler.within(() => {
      const lane = new SequentialExecutionContext({ name: "orders", stallAfter: "5s" });
      lane.run(() => 1);
      lane.run(async () => lane.run(() => 1), { label: "checkout" });
    });
    scheduler.tick(4999);
    expect(scheduler.state.failures).toEqual([]);
    scheduler.tickAll();
    expect(scheduler.state.failures.map(String)).toEqual([expect.stringMatching(/"checkout".*"orders".*1 task is/)]);
  });
});

test("failures with no caller go to the lane's reporter", () =>
  simulate(async (sim) => {
    const reported = [];
    const lane = new SequentialExecutionContext({ reporter: (cause) => reported.push(cause) });
    lane.execute(async () => raise("executed"));
    lane.run(() => raise("unobserved"));
    Future.of(() => raise("step"), lane);
    await sim.sleep(1);
    expect([reported, lane.stats().failed]).toEqual([["executed", "unobserved", "step"], 3]);
  }));

test.each([
  [() => new BoundedExecutionContext(0), /concurrency .* got 0/],
  [() => new SequentialExecutionContext({ capacity: -1 }), /capacity/],
  [() => new SequentialExecutionContext({ stallAfter: "soon" }), /stallAfter/],
  [() => new SequentialExecutionContext(ExecutionContext.global), /\{ underlying \}/],
  [() => new SequentialExecutionContext().run(Promise.resolve()), /already started/],
  [() => new SequentialExecutionContext().run(raise, { signal: {} }), /AbortSignal/],
])("a bad argument throws at the call: %s", (call, message) => {
  expect(call).toThrow(message);
});

import { TimeoutError } from "@ec/core";
import { millis } from "@ec/duration";
import { retry, sleep, timeout } from "@ec/scheduler";
import { countedSignal, failureOf, raise, realTurns } from "@ec/test-support";
import { simulate, TestScheduler } from "@ec/testkit";
import { describe, expect, test, vi } from "vitest";

describe("timeout", () => {
  test("lets steps share a Deadline", () =>
    simulate(async (sim) => {
      const deadline = millis(100).fromNow();
      await timeout(sleep(60), deadline);
      expect(await failureOf(timeout((signal) => sleep(60, { signal }), deadline))).toBeInstanceOf(TimeoutError);
      expect(sim.elapsed().toMillis()).toBe(100);
    }));

  test("fails at once on a Deadline that has passed, without calling its function", () =>
    simulate(async () => {
      const work = vi.fn();
      const passed = millis(-1).fromNow();
      for (const result of [timeout(work, passed), timeout(Promise.reject("ignored"), passed)]) {
        expect(result.isCompleted).toBe(true);
        expect(await failureOf(result)).toBeInstanceOf(TimeoutError);
      }
      expect(work).not.toHaveBeenCalled();
    }));

  test("does not abort the signal of work that fails", () =>
    simulate(async () => {
      let given;
      const work = (signal) => {
        given = signal;
        return sleep(1).map(() => raise("boom"));
      };
      expect([await failureOf(timeout(work, millis(100).fromNow())), given.aborted]).toEqual(["boom", false]);
    }));

  test.each([
    ["49ms 982us 374ns", "50ms"],
    ["29s 999ms 960us", "30s"],
    ["1h 30m 20s 5ms", "1h 30m 20s 5ms"],
    ["4ms 982us", "5ms"],
    ["1.5ms", "1ms 500µs"],
    ["20us 374ns", "20µs"],
    [0, "0ms"],
  ])("prints a limit of %s as %s", (limit, text) =>
    simulate(async () => {
      const { message } = await failureOf(timeout(sleep("1d"), limit));
      expect(message).toBe(`the work did not end within its limit of ${text}.`);
    }),
  );
});

describe.each([
  ["a duration", (ms) => ms],
  ["a Deadline", (ms, clock) => millis(ms).fromNow(clock)],
])("retry with %s as its limit", (_, limitOf) => {
  /** Each attempt takes `takes` and fails with its number. Gives how and when it ended, once nothing is left. */
  async function run(limit, takes, options = {}) {
    const scheduler = new TestScheduler();
    const { signal, listenerCount } = countedSignal();
    const seen = { starts: [], ends: [] };
    const now = () => scheduler.now().toMillis();
    const task = (attempt) => {
      seen.starts.push(now());
      return sleep(takes).map(() => seen.ends.push(now()) && raise(attempt));
    };
    scheduler.within(() =>
      retry(task, { maxAttempts: 9, limit: limitOf(limit, scheduler), signal, ...options }).onComplete(({ error }) =>
        Object.assign(seen, { error, at: now() }),
      ),
    );
    scheduler.tickAll();
    await realTurns();
    expect([listenerCount(), scheduler.state.failures]).toEqual([0, []]);
    return { ...seen, lastTimer: now() };
  }

  test("starts no wait that would end after it, and fails at once with the latest error", async () => {
    const onRetry = vi.fn();
    expect(await run(500, 10, { onRetry })).toMatchObject({ starts: [0, 110, 320], error: 3, at: 330, lastTimer: 330 });
    expect(onRetry).toHaveBeenCalledTimes(2);
  });

  test("holds a wait from retryAfter to it too", async () => {
    expect(await run(500, 10, { retryAfter: () => "1s" })).toMatchObject({ starts: [0], error: 1, at: 10 });
  });

  test("fails during an attempt with the error before as the cause, and does not stop the attempt", async () => {
    const { error, ...times } = await run(250, 100);
    expect([error.constructor, error.cause]).toEqual([TimeoutError, 1]);
    expect(times).toMatchObject({ starts: [0, 200], at: 250, ends: [100, 300] });
  });

  test("has no cause during the first attempt", async () => {
    const { error, at } = await run(50, 100);
    expect([error.constructor, "cause" in error, at]).toEqual([TimeoutError, false, 50]);
  });

  test.each([
    [150, 160],
    [1000, 200],
  ])("counts an onRetry of %d ms", async (takes, at) => {
    expect(await run(200, 10, { onRetry: () => sleep(takes) })).toMatchObject({ starts: [0], error: 1, at });
  });

  test("leaves no timer after a success", () => {
    const scheduler = new TestScheduler();
    const result = retry(() => "up", { limit: limitOf(500, scheduler), scheduler });
    scheduler.tick();
    expect([result.value.value, scheduler.state.tasks]).toEqual(["up", []]);
  });
});

test("retry makes no attempt after its Deadline", () =>
  simulate(async () => {
    const task = vi.fn();
    expect(await failureOf(retry(task, { limit: millis(-1).fromNow() }))).toBeInstanceOf(TimeoutError);
    expect(task).not.toHaveBeenCalled();
  }));

test.each(["soon", NaN, null, new Date()])("%o is no limit", (limit) => {
  expect(() => retry(String, { limit })).toThrow(/^limit/);
  expect(() => timeout(String, limit)).toThrow(/^limit/);
});

import { Future, Success, TimeoutError } from "@ec/core";
import { delay, delayedExecutionContext, retry, sleep, timeout } from "@ec/scheduler";
import { countedSignal, failureOf, raise, range } from "@ec/test-support";
import { explore, simulate, TestScheduler } from "@ec/testkit";
import { describe, expect, test } from "vitest";

function inVirtualTime(start) {
  const scheduler = new TestScheduler();
  return { scheduler, future: scheduler.within(start) };
}

test("a delayed task and what follows it are driven by tick", () => {
  const { scheduler, future } = inVirtualTime(() => delay("10s", () => 1).map((x) => x + 1));
  scheduler.tick("5s");
  expect(future.value).toBeUndefined();
  scheduler.tick("5s");
  expect(future.value).toEqual(Success(2));
});

test("a scheduler written by somebody else serves too", () => {
  const inner = new TestScheduler();
  const scheduler = { now: () => inner.now(), scheduleOnce: (...args) => inner.scheduleOnce(...args) };
  const woken = timeout(sleep(10, { scheduler }), 50, { scheduler });
  inner.tick(10);
  expect([woken.value, inner.state.tasks]).toEqual([Success(undefined), []]);
});

test("a delayed context starts each task later, and drops them on abort", () =>
  simulate(async (sim) => {
    const ec = delayedExecutionContext(10, { signal: AbortSignal.timeout(25) });
    const twice = Future.of(() => {}, ec).map(() => sim.elapsed().toMillis(), ec);
    expect(await twice).toBe(20);
    expect([(await failureOf(Future.of(raise, ec))).name, sim.elapsed().toMillis()]).toEqual(["TimeoutError", 25]);
  }));

test("an abort is not reported, whatever its reason", () =>
  simulate(async (sim) => {
    const { signal, abort } = countedSignal();
    const unobserved = [sleep(10, { signal }).map(raise), Future.of(raise, delayedExecutionContext(10, { signal }))];
    abort(new Error("custom"));
    await sim.sleep(20);
    expect(unobserved.map(({ value }) => value.error.message)).toEqual(["custom", "custom"]);
  }));

describe("timeout", () => {
  test("fails at exactly its limit, with the caller in its stack", () => {
    const { scheduler, future } = inVirtualTime(function placeOfCall() {
      return [timeout(Future.never, "10s")][0];
    });
    scheduler.tick("9999999999 ns");
    expect(future.isCompleted).toBe(false);
    scheduler.tick("1 ns");
    expect(future.value.error).toBeInstanceOf(TimeoutError);
    expect(future.value.error.stack).toContain("placeOfCall");
  });

  test("aborts the work's signal only if the work has not ended, and ignores a late failure, in any schedule", () =>
    explore(
      async (sim) => {
        const outer = countedSignal();
        let given;
        let hasEnded = false;
        const work = async (signal) => {
          given = signal;
          await sim.io("work", { latency: 20 });
          hasEnded = true;
          return sim.choose(2) ? raise("failed") : "done";
        };
        sim.io("abort", { latency: 30 }).then(() => outer.abort("aborted"));
        const outcome = await timeout(work, 10, { signal: outer.signal }).catch((error) => error);
        expect(given.reason).toBe(hasEnded ? undefined : outcome);
        if (outcome instanceof TimeoutError) expect(sim.elapsed().toMillis()).toBeGreaterThanOrEqual(10);
        expect(outer.listenerCount()).toBe(0);
        await sim.sleep(50);
      },
      { runs: 300, timerLateness: 3 },
    ));
});

describe("retry", () => {
  function waitsOf(options) {
    const waits = [];
    const onRetry = ({ wait }) => waits.push(wait.toUnit("ms"));
    const { scheduler, future } = inVirtualTime(() => retry(raise, { ...options, onRetry }));
    scheduler.tickAll();
    return { waits, error: future.value.error, elapsed: scheduler.now().toMillis() };
  }

  test("makes three attempts with doubling waits, and ends with the latest error", () => {
    expect(waitsOf({})).toEqual({ waits: [100, 200], error: 3, elapsed: 300 });
  });

  test("nextDelay and maxDelay shape the waits, and retriable ends them", () => {
    const nextDelay = (previous, attempt) => previous.plus(attempt);
    expect(waitsOf({ maxAttempts: 5, delay: 10, nextDelay, maxDelay: 16 }).waits).toEqual([10, 12, 15, 16]);
    expect(waitsOf({ maxAttempts: 9, retriable: (error) => error < 2 })).toMatchObject({ error: 2, elapsed: 100 });
    expect(waitsOf({ retriable: async () => false }).error).toBeInstanceOf(TypeError);
  });

  test("over 5,000 failures every wait is finite and in range", () => {
    const endless = { maxAttempts: Infinity, retriable: (attempt) => attempt <= 5000 };
    const { waits } = waitsOf({ ...endless, maxDelay: 100, jitter: 0.5 });
    expect([waits.length, waits.every((wait) => wait >= 50 && wait <= 100)]).toEqual([5000, true]);
    expect(new Set(waits).size).toBeGreaterThan(4000);
    expect(waitsOf(endless).waits.every((wait) => wait > 0 && wait < Infinity)).toBe(true);
  });

  test("an abort during the backoff fails it then, and leaves no timer", () => {
    const { signal, abort } = countedSignal();
    const { scheduler, future } = inVirtualTime(() => retry(raise, { delay: "10s", signal }));
    scheduler.tick("1s");
    abort("stop");
    expect([future.value.error, scheduler.state.tasks]).toEqual(["stop", []]);
  });

  test("attempts never overlap and none starts after the end, in any schedule", () =>
    explore(
      async (sim) => {
        const { signal, abort, listenerCount } = countedSignal();
        let [active, attempts] = [0, 0];
        const task = async (attempt) => {
          expect([attempt, ++active, signal.aborted]).toEqual([++attempts, 1, false]);
          await sim.io("attempt", { latency: 5 });
          active--;
          return sim.choose(3) ? raise("flaky") : "done";
        };
        sim.io("abort", { latency: 30 }).then(() => abort("aborted"));
        const retriable = (error) => error === "flaky";
        const outcome = await retry(task, { delay: 4, signal, retriable, scheduler: sim.scheduler }).catch(String);
        const atEnd = attempts;
        await sim.sleep(100);
        expect([attempts, listenerCount()]).toEqual([atEnd, 0]);
        expect(attempts === 3 ? ["done", "aborted", "flaky"] : ["done", "aborted"]).toContain(outcome);
      },
      { runs: 300 },
    ));
});

test("1,000 operations on one signal share a listener, and leave none however they end", () => {
  const { signal, listenerCount } = countedSignal();
  const ways = [
    () => sleep(10, { signal }),
    () => delay(10, raise, { signal }),
    () => timeout(Future.never, 10, { signal }),
    () => timeout(() => raise("at once"), 10, { signal }),
    () => timeout(sleep(1), "1h", { signal }),
    () => retry(raise, { signal }),
    () => retry((attempt) => attempt, { signal }),
  ];
  const { scheduler, future: futures } = inVirtualTime(() => range(1000).map((n) => ways[n % ways.length]()));
  expect(listenerCount()).toBe(1);
  scheduler.tick("1s");
  expect([futures.every(({ value }) => value), listenerCount(), scheduler.state.tasks]).toEqual([true, 0, []]);
});

test("an aborted signal fails an operation before it starts anything", () => {
  const options = { signal: AbortSignal.abort("stop"), scheduler: new TestScheduler() };
  const futures = [sleep(1, options), delay(1, raise, options), timeout(raise, 1, options), retry(raise, options)];
  expect(futures.map(({ value }) => value.error)).toEqual(["stop", "stop", "stop", "stop"]);
  expect(options.scheduler.state.tasks).toEqual([]);
});

test.each([
  [() => sleep(NaN), /^duration must be a length of time/],
  [() => sleep(1, AbortSignal.abort()), /in an object/],
  [() => timeout(5, 1), /^work must be a promise or a function/],
  [() => retry(raise, { maxAttempts: 0 }), /^maxAttempts .* got 0/],
  [() => retry(raise, { jitter: 2 }), /^jitter must be from 0 to 1/],
])("a bad argument throws at the call: %s", (call, message) => {
  expect(call).toThrow(message);
});

import { CancellationError, DeadlockError, Deferred, Future, Success } from "@ec/core";
import { debounced, Scheduler, sleep, throttled } from "@ec/scheduler";
import { countedSignal, failureOf, raise, range } from "@ec/test-support";
import { simulate, TestScheduler } from "@ec/testkit";
import fc from "fast-check";
import lodash from "lodash";
import { describe, expect, test, vi } from "vitest";

/** Calls the wrapped function at each of `times`, with that time. Gives `[start, argument]` for each run. */
function runsOf(wrap, times, takes = 0) {
  return simulate(async (sim) => {
    const runs = [];
    const call = wrap((argument) => {
      runs.push([sim.elapsed().toMillis(), argument]);
      return takes ? sleep(takes) : undefined;
    });
    for (const time of times) setTimeout(() => call(time), time);
    await sleep("1m");
    return runs.join(" ");
  });
}

/** A scheduler whose tasks wait until the test starts or drops them. */
function withHeldTasks() {
  const held = [];
  const context = { execute: (run, drop) => held.push({ run, drop }), reportFailure: raise };
  return { held, scheduler: Scheduler.create({ context }) };
}

describe.each([
  ["a burst", "debounce", {}, [10, 40, 70, 300], "170,70 400,300"],
  ["leading", "debounce", { leading: true }, [10, 40, 70, 300], "10,10 170,70 300,300"],
  ["maxWait", "debounce", { maxWait: 150 }, [10, 70, 130, 190, 250, 320], "160,130 310,250 420,320"],
  ["both", "debounce", { leading: true, maxWait: 150 }, [10, 70, 130, 190], "10,10 160,130 290,190"],
  ["a throttle", "throttle", {}, [10, 40, 70, 400], "10,10 110,70 400,400"],
])("%s", (_, kind, options, times, expected) => {
  test("runs at the times of the manual", async () => {
    const ours = kind === "debounce" ? debounced : throttled;
    expect(await runsOf((fn) => ours(fn, 100, options), times)).toBe(expected);
  });

  test("runs when lodash's does", async () => {
    expect(await runsOf((fn) => lodash.runInContext()[kind](fn, 100, options), times)).toBe(expected);
  });
});

test("a throttle keeps its period after a trailing run, where lodash's does not", async () => {
  const times = [10, 20, 130];
  expect(await runsOf((fn) => throttled(fn, 100), times)).toBe("10,10 110,20 210,130");
  expect(await runsOf((fn) => lodash.runInContext().throttle(fn, 100), times)).toBe("10,10 110,20 130,130");
});

test("a slow run holds the next back, which takes the latest arguments", async () => {
  expect(await runsOf((fn) => debounced(fn, 10), [10, 30, 110], 100)).toBe("20,10 120,110");
  expect(await runsOf((fn) => throttled(fn, 10), [10, 30, 100], 100)).toBe("10,10 110,100");
});

test("a maxWait below the wait holds", async () => {
  expect(await runsOf((fn) => debounced(fn, 100, { maxWait: 30 }), [10, 90])).toBe("40,10 120,90");
});

test("a throttle runs in a loop that lets no timer fire", () => {
  const scheduler = new TestScheduler();
  const runs = [];
  const show = throttled((n) => runs.push(n), 100);
  scheduler.within(() => {
    for (const n of range(7)) {
      show(n);
      scheduler.advance(40);
    }
  });
  expect(runs).toEqual([0, 3, 6]);
});

test("the period counts from the real start on a busy scheduler", () =>
  simulate(async (sim) => {
    const { held, scheduler } = withHeldTasks();
    const call = throttled((n) => n, 100, { scheduler });
    const [first, second] = [call(1), call(2)];
    await sleep(250);
    held.shift().run();
    await sleep(99);
    expect([first.value, held.length]).toEqual([Success(1), 0]);
    await sleep(2);
    held.shift().run();
    expect([await second, sim.elapsed().toMillis()]).toEqual([2, 351]);
  }));

test("a run that its scheduler holds can be cancelled, and one that it drops fails", () =>
  simulate(async () => {
    const { held, scheduler } = withHeldTasks();
    const fn = vi.fn((n) => n);
    const call = throttled(fn, 100, { scheduler });
    const cancelled = call(1);
    expect(call.isPending).toBe(true);
    call.cancel();
    const [dropped, last] = [call(2), call(3)];
    held.shift().run();
    held.shift().drop("full");
    expect([await failureOf(cancelled), await failureOf(dropped)]).toEqual([expect.any(CancellationError), "full"]);
    await sleep(101);
    held.shift().run();
    expect([await last, fn.mock.calls]).toEqual([3, [[3]]]);
  }));

test("flush runs inside the call, with its this, and waits for a run under way", () =>
  simulate(async () => {
    const editor = {
      saved: [],
      save: debounced(function (text) {
        this.saved.push(text);
        return sleep(10).map(() => text);
      }, Infinity),
    };
    expect(await editor.save.flush()).toBeUndefined();
    editor.save("a");
    editor.save.flush();
    expect([editor.saved, editor.save.isPending]).toEqual([["a"], false]);
    expect(await editor.save.flush()).toBe("a");
  }));

test("a run that fails for 50 ignored calls is reported once, and a cancellation never", async () => {
  const scheduler = new TestScheduler();
  const error = new Error("boom");
  const call = debounced(() => raise(error), 10, { scheduler });
  scheduler.within(() => {
    for (const _ of range(50)) call();
    scheduler.tick(10);
    call();
    call.cancel();
  });
  await scheduler.tickAllAsync();
  expect(scheduler.state.failures).toEqual([error]);
});

test.each([debounced, throttled])("an abort fails every call at once, and leaves nothing: %o", async (wrap) => {
  const scheduler = new TestScheduler();
  const { signal, abort, listenerCount } = countedSignal();
  const fn = vi.fn(() => Future.never);
  const call = wrap(fn, 10, { scheduler, signal });
  expect(listenerCount()).toBe(0);
  const futures = scheduler.within(() => {
    const running = call();
    scheduler.tick(wrap === debounced ? 10 : 1);
    const waiting = call();
    abort("stop");
    return [running, waiting, call()];
  });
  expect([listenerCount(), scheduler.state.tasks, call.isPending]).toEqual([0, [], false]);
  await scheduler.tickAllAsync();
  expect(futures.map((future) => future.value.error)).toEqual(["stop", "stop", "stop"]);
  expect([fn.mock.calls.length, scheduler.state.failures]).toEqual([1, []]);
});

test.each([
  ["stop", []],
  ["disk full", ["disk full"]],
])("of a run that fails with %o after an abort, %o is reported", async (error, reported) => {
  const scheduler = new TestScheduler();
  const { signal, abort } = countedSignal();
  scheduler.within(() => {
    const work = new Deferred();
    throttled(() => work.future, 10, { signal })();
    abort("stop");
    work.failure(error);
  });
  await scheduler.tickAllAsync();
  expect(scheduler.state.failures).toEqual(reported);
});

test("a run that returns its own next call fails, and the next one still starts", () =>
  simulate(async () => {
    const call = debounced((n) => (n === 1 ? call(2).map(String) : n), 10);
    expect(await failureOf(call(1))).toBeInstanceOf(DeadlockError);
    expect(await call.flush()).toBe(2);
  }));

test("a run that returns its own flush fails, and later calls run", () =>
  simulate(async () => {
    const call = debounced((n) => (n === 1 ? call.flush() : n), 10);
    expect(await failureOf(call(1))).toBeInstanceOf(DeadlockError);
    expect(await call(2)).toBe(2);
  }));

test("lodash's trailing option is met with what to use instead", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  debounced(String, 1, { trailing: false });
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/"trailing".* Use cancel\(\) to drop/)]]);
  warn.mockRestore();
});

test("a function that outlives a virtual clock starts afresh on the next", async () => {
  const call = throttled(() => "ran", "1h");
  for (const _ of range(2)) await simulate(() => expect(call().value).toEqual(Success("ran")));
});

test.each([
  [() => debounced("fn", 1), TypeError, /^fn must/],
  [() => debounced(String), TypeError, /^wait: /],
  [() => debounced(String, NaN), RangeError, /^wait must/],
  [() => debounced(String, 1, true), TypeError, /^options must/],
  [() => debounced(String, 1, { maxWait: null }), TypeError, /^maxWait: /],
  [() => debounced(String, 1, { leading: "yes" }), TypeError, /^leading must/],
  [() => throttled(String, 0), RangeError, /^period must/],
  [() => throttled(String, Infinity), RangeError, /^period must/],
])("%s is refused", (call, type, message) => {
  expect(call).toThrow(type);
  expect(call).toThrow(message);
});

/** Steps through each millisecond. `steps` has the action of each, and every run takes `takes`. */
function model({ isThrottle, wait, maxWait, leading, takes }, steps, end) {
  const runs = [];
  const outcomes = [];
  const pending = [];
  let [waiting, isDue, freeAt, lastCall, since] = [[], false, 0, -Infinity, -Infinity];
  const limit = isThrottle ? wait : maxWait;
  const settle = (now) => {
    if (waiting.length === 0) return;
    isDue ||= now >= since + limit || (!isThrottle && now >= lastCall + wait);
    if (!isDue || now < freeAt) return;
    runs.push([now, waiting.at(-1)]);
    outcomes.push(...waiting.map(() => waiting.at(-1)));
    [waiting, isDue, freeAt, since] = [[], false, now + takes, now];
  };
  for (let now = 0; now < end; now++) {
    settle(now);
    if (steps[now] === "call") {
      const startsBurst = !isThrottle && now >= lastCall + wait;
      if (!isThrottle && waiting.length === 0 && (startsBurst || now >= since + limit)) since = now;
      isDue ||= leading && startsBurst;
      waiting.push(now);
      lastCall = now;
    } else if (steps[now] === "flush") isDue = waiting.length > 0;
    else if (steps[now] === "cancel") {
      outcomes.push(...waiting.map(() => "CancellationError"));
      [waiting, isDue, lastCall, since] = [[], false, -Infinity, -Infinity];
    }
    settle(now);
    pending.push(waiting.length > 0);
  }
  return { runs, outcomes, pending };
}

test("any mix of calls, flushes and cancels goes as in a plain model", () => {
  const settings = fc.record({
    isThrottle: fc.boolean(),
    wait: fc.integer({ min: 1, max: 8 }),
    maxWait: fc.oneof(fc.constant(Infinity), fc.integer({ min: 0, max: 12 })),
    leading: fc.boolean(),
    takes: fc.integer({ min: 0, max: 10 }),
    kind: fc.constantFrom("global", "ours", "foreign"),
  });
  const step = fc.constantFrom(...Array(8).fill("idle"), ...Array(6).fill("call"), "flush", "cancel");
  const property = fc.property(settings, fc.array(step, { minLength: 30, maxLength: 60 }), (setting, steps) => {
    const { isThrottle, wait, maxWait, leading, takes, kind } = setting;
    const clock = new TestScheduler();
    const methods = ["now", "scheduleOnce", "execute", "reportFailure"];
    const foreign = Object.fromEntries(methods.map((name) => [name, clock[name].bind(clock)]));
    const { signal, listenerCount } = countedSignal();
    const options = { scheduler: { ours: clock, foreign }[kind], signal };
    const runs = [];
    const fn = (id) => {
      runs.push([clock.now().toMillis(), id]);
      return takes ? sleep(takes, { scheduler: clock }).map(() => id, clock) : id;
    };
    const call = isThrottle ? throttled(fn, wait, options) : debounced(fn, wait, { ...options, maxWait, leading });
    const futures = [];
    const pending = range(100).map((now) => {
      clock.within(() => (steps[now] === "call" ? futures.push(call(now)) : call[steps[now]]?.()));
      clock.tick();
      const { isPending } = call;
      clock.tick(1);
      return isPending;
    });
    const outcomes = futures.map(({ value }) => (value.ok ? value.value : value.error.name));
    expect({ runs, outcomes, pending }).toEqual(model(setting, steps, 100));
    expect([listenerCount(), clock.state.tasks, clock.state.failures]).toEqual([0, [], []]);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

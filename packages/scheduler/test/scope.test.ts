import { CancellationError, Future, IllegalStateError, TimeoutError } from "@ec/core";
import { millis } from "@ec/duration";
import { scope, sleep, timeout } from "@ec/scheduler";
import { countedSignal, failureOf, raise, range, realTurns } from "@ec/test-support";
import { explore, simulate, TestScheduler } from "@ec/testkit";
import { describe, expect, test, vi } from "vitest";

const failAfter = (ms, error) => sleep(ms).map(() => raise(error));
const heeding = (signal) => sleep("1h", { signal });
/** Waits for the abort, takes 5 ms to stop, and fails with what `errorOf` makes of the reason. */
const stopping = (errorOf) => (signal) => heeding(signal).recoverWith((reason) => failAfter(5, errorOf(reason)));

/** Runs a scope to its end under an outer signal, and checks that it leaves no timer or listener. */
async function run(body, { abortAt, ...options } = {}) {
  const scheduler = new TestScheduler();
  const { signal, abort, listenerCount } = countedSignal();
  const seen = {};
  scheduler.within(() => {
    if (abortAt !== undefined) scheduler.scheduleOnce(abortAt, () => abort("outer"));
    const watched = (handle) => body(Object.assign(seen, { scope: handle }).scope);
    scope(watched, { signal, ...options }).onComplete((outcome) => {
      Object.assign(seen, outcome, { at: scheduler.now().toMillis() });
    });
  });
  scheduler.tickAll();
  await realTurns();
  expect([listenerCount(), scheduler.now().toMillis()]).toEqual([0, seen.at]);
  return { ...seen, reports: scheduler.state.failures };
}

test("it has the body's value once every fork has ended, and success aborts nothing", async () => {
  const body = ({ fork }) => {
    fork(() => sleep(10).map(() => void fork(() => sleep(20))));
    return fork(() => "value");
  };
  const { scope: ended, ...rest } = await run(body, { limit: "1s" });
  ended.cancel();
  expect([rest, ended.signal.aborted]).toEqual([{ ok: true, value: "value", at: 30, reports: [] }, false]);
});

describe.each([
  ["a fork fails", ({ fork }) => void fork(() => failAfter(10, "boom")), {}, "boom"],
  ["the body fails", () => failAfter(10, "boom"), {}, "boom"],
  ["the body catches a fork's failure", ({ fork }) => fork(() => failAfter(10, "boom")).recover(String), {}, "boom"],
  ["the limit passes", String, { limit: 10 }, expect.any(TimeoutError)],
  ["the outer signal aborts", String, { abortAt: 10 }, "outer"],
])("when %s", (_, rest, options, error) => {
  const beside = (task) => run((handle) => void handle.fork(task) ?? rest(handle), options);

  test("the signal aborts with that cause, and the scope fails with it", async () => {
    const ended = await beside(heeding);
    expect(ended).toMatchObject({ error, at: 10, reports: [] });
    expect(ended.scope.signal.reason).toBe(ended.error);
  });

  test("the scope waits for work that ignores the signal", async () => {
    expect(await beside(() => sleep(500))).toMatchObject({ error, at: 500, reports: [] });
  });

  test("a later failure is reported", async () => {
    expect(await beside(stopping(() => "later"))).toMatchObject({ error, at: 15, reports: ["later"] });
  });
});

const named = (name) => Object.assign(new Error("stopped"), { name });

test.each([
  ["the reason", (reason) => reason],
  ["an error with it among its causes", (cause) => new Error("outer", { cause: new Error("inner", { cause }) })],
  ["an AbortError", () => named("AbortError")],
  ["a CanceledError", () => named("CanceledError")],
])("%s is only the abort coming back", async (_, errorOf) => {
  expect(await run(({ fork }) => fork(stopping(errorOf)), { limit: 10 })).toMatchObject({ at: 15, reports: [] });
});

test("a later failure is reported once, even if the body passes it on and its causes form a cycle", async () => {
  const error = new Error("later");
  error.cause = error;
  expect((await run(({ fork }) => fork(stopping(() => error)), { limit: 10 })).reports).toEqual([error]);
});

test.each([
  [undefined, ({ fork }) => void fork(() => failAfter(1, "boom")).map(String), "boom"],
  [undefined, ({ fork }) => void fork(() => failAfter(1, undefined)), undefined],
  [10, ({ signal }) => heeding(signal), expect.any(TimeoutError)],
])("a failed scope that nobody observes is reported once, to its scheduler (limit %o)", async (limit, body, error) => {
  const scheduler = new TestScheduler();
  scheduler.within(() => scope(body, { limit, scheduler }));
  scheduler.tickAll();
  await realTurns();
  expect(scheduler.state.failures).toEqual([error]);
});

test("a throw in a fork fails its future and the scope", async () => {
  let forked;
  const ended = await run(({ fork }) => {
    forked = fork(() => raise("boom"));
  });
  expect([forked.value.error, ended.error, ended.reports]).toEqual(["boom", "boom", []]);
});

describe("cancel", () => {
  test("lets the first answer win", async () => {
    const body = ({ fork, cancel }) => {
      const answers = [30, 10, 20].map((ms) => fork((signal) => sleep(ms, { signal }).map(() => ms)));
      return Future.firstCompletedOf(answers).andThen(cancel);
    };
    const ended = await run(body);
    expect(ended).toMatchObject({ value: 10, at: 10, reports: [] });
    expect(ended.scope.signal.reason).toBeInstanceOf(CancellationError);
  });

  test("leaves the body's outcome, whatever comes after", async () => {
    const body = ({ fork, cancel }) => {
      fork(() => failAfter(50, "later"));
      return cancel() ?? "value";
    };
    expect(await run(body, { limit: 10, abortAt: 20 })).toMatchObject({ value: "value", at: 50, reports: ["later"] });
  });

  test("gives a failure that the body passes on to the caller alone", async () => {
    const body = ({ fork, cancel }) => {
      const forked = fork(() => failAfter(50, "later"));
      return cancel() ?? forked;
    };
    expect(await run(body)).toMatchObject({ error: "later", reports: [] });
  });
});

describe("the deadline", () => {
  test.each([
    [100, undefined, 90],
    [100, 500, 90],
    [100, 20, 20],
    [undefined, 20, 20],
    [undefined, undefined, undefined],
  ])("under an outer limit of %o, with its own of %o, is %o ms away", (outer, inner, left) =>
    simulate(async () => {
      const nested = (signal) => scope(({ deadline }) => deadline?.timeLeft().toMillis(), { signal, limit: inner });
      const body = ({ signal, fork }) => sleep(10).flatMap(() => Promise.all([nested(signal), fork(nested)]));
      expect(await scope(body, { limit: outer })).toEqual([left, left]);
    }),
  );

  test("is not ambient, and a given one is kept", () =>
    simulate(async () => {
      const limit = millis(100).fromNow();
      const [outer, inner] = await scope(async ({ deadline }) => [deadline, await scope((s) => s.deadline)], { limit });
      expect([outer === limit, inner]).toEqual([true, undefined]);
    }));

  test("still holds when the scope that it came from has ended", () =>
    simulate(async (sim) => {
      const signal = await scope((outer) => outer.signal, { limit: 100 });
      expect(await failureOf(scope((inner) => heeding(inner.signal), { signal }))).toBeInstanceOf(TimeoutError);
      expect(sim.elapsed().toMillis()).toBe(100);
    }));

  test("is one failure for nested scopes, whichever timer fires first", async () => {
    const nested = (signal) => scope(({ fork }) => fork(stopping((reason) => reason)), { signal });
    for (const _ of range(20)) {
      const ended = await run(({ fork }) => void [fork(nested), fork(nested)], { limit: 10 });
      expect(ended).toMatchObject({ error: expect.any(TimeoutError), at: 15, reports: [] });
    }
  });
});

test("a scope that is overdue or aborted does not call its body", () =>
  simulate(async () => {
    const body = vi.fn();
    const expired = await scope(({ signal }) => signal, { limit: 1 });
    await sleep(5);
    expect(await failureOf(scope(body, { limit: millis(-1).fromNow() }))).toBeInstanceOf(TimeoutError);
    expect(await failureOf(scope(body, { signal: expired }))).toBeInstanceOf(TimeoutError);
    expect(await failureOf(scope(body, { signal: AbortSignal.abort("stop") }))).toBe("stop");
    expect(body).not.toHaveBeenCalled();
  }));

test("fork fails after an abort, and throws after the end, without calling its task", async () => {
  const task = vi.fn();
  const ended = await run(({ fork, cancel }) => cancel() ?? fork(task));
  expect(ended.error).toBeInstanceOf(CancellationError);
  expect(() => ended.scope.fork(task)).toThrow(IllegalStateError);
  expect(task).not.toHaveBeenCalled();
});

test("many scopes put one listener on an outer signal, and leave none", () =>
  simulate(async () => {
    const { signal, listenerCount } = countedSignal();
    const scopes = range(200).map((n) => scope(() => (n % 2 ? sleep(1) : failAfter(1, n)), { signal, limit: "1h" }));
    expect(listenerCount()).toBe(1);
    await Promise.allSettled(scopes);
    expect(listenerCount()).toBe(0);
  }));

test("no schedule lets a fork outlive its scope", async () => {
  const endings = new Set();
  const body = async (sim) => {
    const outer = new AbortController();
    let alive = 0;
    const work = (handle, depth) => async (signal) => {
      alive++;
      try {
        await sim.io("work", { latency: 8 });
        const next = sim.choose(8);
        if (next === 1) throw named("AbortError");
        if (next === 2) handle.cancel();
        if (next === 3) outer.abort();
        if (next === 4 && depth < 2) handle.fork(work(handle, depth + 1));
        if (next === 5 && depth < 2) await scope((inner) => void inner.fork(work(inner, depth + 1)), { signal });
      } finally {
        await sim.io("clean up");
        alive--;
      }
    };
    const forkThree = (handle) => void range(3).map(() => handle.fork(work(handle, 0)));
    const ending = await scope(forkThree, { signal: outer.signal, limit: 10 }).catch((error) => error.name);
    endings.add(ending);
    expect(alive).toBe(0);
  };
  await explore(body, { runs: 200, seed: "scope" });
  expect(endings).toEqual(new Set([undefined, "AbortError", "TimeoutError"]));
});

test.each([
  [() => scope(Promise.resolve()), /^body must be a function/],
  [() => scope(String, "1s"), /^options must/],
  [() => scope(String, { limit: "soon" }), /^limit: /],
  [() => scope(String, { limit: NaN }), /^limit must/],
  [() => scope(String, { signal: {} }), /^signal must/],
  [() => scope(String, { scheduler: {} }), /^scheduler must/],
])("%s is refused", (call, message) => {
  expect(call).toThrow(message);
});

test("fork refuses work that has already started", async () => {
  const { error } = await run(({ fork }) => fork(Promise.resolve()));
  expect(String(error)).toMatch(/^TypeError: task must be a function/);
});

test("forks that time out at the scope's own deadline are no further failures", () =>
  simulate(async () => {
    const body = ({ fork, deadline }) => Promise.all(range(3).map(() => fork(() => timeout(heeding, deadline))));
    expect(await failureOf(scope(body, { limit: 50 }))).toBeInstanceOf(TimeoutError);
  }));

test("a limit in the place of the options is refused", () => {
  for (const limit of [millis(5), millis(5).fromNow()])
    expect(() => scope(raise, limit)).toThrow(/Put the limit in an object/);
});

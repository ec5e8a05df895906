import {
  Deferred,
  Promise as EcPromise,
  ExecutionContext,
  Failure,
  Future,
  IllegalStateError,
  NoSuchElementError,
  Success,
  Try,
} from "@ec/core";
import { failureOf, raise, range } from "@ec/test-support";
import { simulate, TestContext } from "@ec/testkit";
import { describe, expect, test } from "vitest";

const boom = new Error("boom");
const { parasitic } = ExecutionContext;

describe("transforming", () => {
  test("a callback never runs on the stack that attached it", async () => {
    const seen = [];
    const mapped = Future.successful(1).map((n) => seen.push(n));
    expect(seen).toEqual([]);
    await mapped;
    expect(seen).toEqual([1]);
  });

  test("map keeps a future as its value, and flatMap and flatten follow any thenable", async () => {
    const inner = Future.successful(1);
    expect(Future.unit.map(() => inner, parasitic).value.value).toBe(inner);
    expect(await Future.unit.flatMap(() => Promise.resolve(2))).toBe(2);
    expect(await Future.unit.flatMap(() => ({ then: (give) => give(3) }))).toBe(3);
    expect(Future.successful(inner).flatten().value).toEqual(Success(1));
  });

  test("a failure passes map and flatMap by, and a success passes recover by", async () => {
    const failed = Future.failed(boom).map(raise).flatMap(raise);
    expect(await failed.recover((error) => error)).toBe(boom);
    expect(await Future.successful(1).recover(raise).recoverWith(raise)).toBe(1);
    expect(await Future.failed(boom).recoverWith(async () => 2)).toBe(2);
  });

  test("transform and transformWith see either outcome", async () => {
    expect(await Future.failed(boom).transform(({ ok }) => Success(ok))).toBe(false);
    expect(await failureOf(Future.unit.transform(() => Failure(boom)))).toBe(boom);
    expect(await Future.successful(1).transformWith(async (outcome) => outcome)).toEqual(Success(1));
    expect(await failureOf(Future.unit.transform(() => 5))).toBeInstanceOf(TypeError);
  });

  test("filter fails with NoSuchElementError, and refuses an async predicate", async () => {
    expect(await Future.successful(2).filter((n) => n > 1)).toBe(2);
    expect(await failureOf(Future.successful(0).filter((n) => n > 1))).toBeInstanceOf(NoSuchElementError);
    expect(await failureOf(Future.unit.filter(async () => false))).toBeInstanceOf(TypeError);
  });

  test("andThen waits for its effect, reports a throw and passes the outcome on", async () => {
    const reported = [];
    const ec = ExecutionContext.fromExecutor(queueMicrotask, (cause) => reported.push(cause));
    const first = Future.successful(1).andThen(() => raise(boom), ec);
    expect(await first.andThen(async () => raise("late"), ec)).toBe(1);
    expect(reported).toEqual([boom, "late"]);
  });

  test("finally keeps the outcome unless it throws", async () => {
    expect(await Future.successful(1).finally(() => 2)).toBe(1);
    expect(await failureOf(Future.failed(boom).finally(async () => 2))).toBe(boom);
    expect(await failureOf(Future.unit.finally(() => Promise.reject(boom)))).toBe(boom);
  });

  test("fallbackTo keeps the first error, and failed() swaps the outcomes", async () => {
    expect(await Future.failed(boom).fallbackTo(Promise.resolve(2))).toBe(2);
    expect(await failureOf(Future.failed(boom).fallbackTo(Future.failed("second")))).toBe(boom);
    expect(await Future.failed(boom).failed()).toBe(boom);
    expect(await failureOf(Future.unit.failed())).toBeInstanceOf(NoSuchElementError);
  });

  test("callbacks run oldest first, and a cancelled one not at all", async () => {
    const { future } = new Deferred().success(1);
    const pending = new Deferred();
    const seen = [];
    const handles = range(4).map((n) => pending.future.onComplete(() => seen.push(n)));
    handles[1].cancel();
    pending.completeWith(future);
    handles[3][Symbol.dispose]();
    await pending.future;
    expect(seen).toEqual([0, 2]);
  });

  test("a future that returns itself fails and does not hang", async () => {
    const loop = Future.unit.flatMap(() => loop);
    expect(await failureOf(loop)).toBeInstanceOf(TypeError);
  });

  test("a future that a flatMap returned keeps its own outcome", async () => {
    const inner = new Deferred();
    const outers = [1, 2].map(() => Future.unit.flatMap(() => inner.future, parasitic));
    expect(inner.isCompleted).toBe(false);
    inner.success(7);
    expect([inner.future, ...outers].map(({ value }) => value)).toEqual(range(3).map(() => Success(7)));
  });

  test("toPromise gives a native promise", async () => {
    expect(Future.unit.toPromise()).toBeInstanceOf(Promise);
    expect(await failureOf(Future.failed(boom).toPromise())).toBe(boom);
  });
});

describe("long chains are stack-safe", () => {
  const links = {
    "map on the global context": (future) => future.map((n) => n),
    "map on parasitic": (future) => future.map((n) => n, parasitic),
    "a recover that is passed by": (future) => future.recover(raise),
    completeWith: (future) => new Deferred().completeWith(future).future,
    firstCompletedOf: (future) => Future.firstCompletedOf([future]),
  };
  test.each(Object.entries(links))("%s", async (_, link) => {
    const start = new Deferred();
    const end = range(100_000).reduce(link, start.future);
    start.success(1);
    expect(await end).toBe(1);
  });

  test("a recursive loop", async () => {
    const count = (n, ec) => (n === 100_000 ? Future.successful(n) : Future.unit.flatMap(() => count(n + 1, ec), ec));
    expect(await count(0)).toBe(100_000);
    expect(count(0, parasitic).value).toEqual(Success(100_000));
  });
});

describe("lists", () => {
  test("sequence and zip fail on the first failure without waiting for the rest", async () => {
    expect(await Future.sequence([Future.successful(1), Promise.resolve("a"), 3])).toEqual([1, "a", 3]);
    expect(await Future.sequence(new Set())).toEqual([]);
    expect(await failureOf(Future.sequence([Future.never, Future.failed(boom)]))).toBe(boom);
    expect(await failureOf(Future.never.zip(Promise.reject(boom)))).toBe(boom);
    expect(await Future.successful(2).zipWith(Future.successful(3), (a, b) => a * b)).toBe(6);
  });

  test("parallelism is a sliding window", () =>
    simulate(async (sim) => {
      const starts = [];
      const visit = async (millis) => {
        starts.push(sim.elapsed().toMillis());
        await sim.sleep(millis);
        return millis;
      };
      expect(await Future.traverse([100, 10, 10, 10], visit, { parallelism: 2 })).toEqual([100, 10, 10, 10]);
      expect(starts).toEqual([0, 0, 10, 20]);
    }));

  test.each([1, Infinity])("traverse starts nothing after a failure, at parallelism %d", async (parallelism) => {
    const started = [];
    const visit = (n) => started.push(n) && n === 1 && raise(boom);
    expect(await failureOf(Future.traverse(range(5), visit, { parallelism }))).toBe(boom);
    expect(started).toEqual([0, 1]);
  });

  test("find and the folds go in list order, whatever order the futures end in", () =>
    simulate(async (sim) => {
      const letters = () => [30, 20, 10].map((millis, index) => sim.sleep(millis).map(() => "abc"[index]));
      expect(await Future.find([Future.failed(boom), ...letters()], (letter) => letter !== "a")).toBe("b");
      expect(await Future.find(letters(), () => false)).toBeUndefined();
      expect(await failureOf(Future.find(letters(), async () => true))).toBeInstanceOf(TypeError);
      expect(await Future.foldLeft(letters(), ">", (text, letter) => text + letter)).toBe(">abc");
      expect(await Future.reduceLeft(letters(), async (text, letter) => text + letter)).toBe("abc");
      const failures = [sim.sleep(5).map(() => raise(boom)), Future.failed("sooner")];
      expect(await failureOf(Future.foldLeft(failures, 0, () => 0))).toBe(boom);
    }));

  test("long lists are stack-safe", () => {
    const ones = range(50_000).map(() => Future.successful(1));
    expect(Future.foldLeft(ones, 0, (a, b) => a + b, parasitic).value).toEqual(Success(50_000));
    expect(Future.find(ones, (n) => n === 2, parasitic).value).toEqual(Success(undefined));
    expect(Future.traverse(ones, (one) => one, { parallelism: 1, ec: parasitic }).value.value).toHaveLength(50_000);
  });

  test("an empty race or reduction has no element", async () => {
    expect(await failureOf(Future.firstCompletedOf([]))).toBeInstanceOf(NoSuchElementError);
    expect(await failureOf(Future.reduceLeft([], raise))).toBeInstanceOf(NoSuchElementError);
  });

  test("results do not depend on the order of the context", () => {
    for (const seed of range(100)) {
      const context = new TestContext({ seed });
      const result = context.within(() => {
        const squares = Future.traverse(range(6), (n) => Future.of(() => n * n), { parallelism: 3 });
        const digits = range(6).map((n) => Future.of(() => n));
        return squares.zip(Future.foldLeft(digits, "", (text, n) => text + n));
      });
      context.tickAll();
      expect(result.value, `seed ${seed}`).toEqual(Success([[0, 1, 4, 9, 16, 25], "012345"]));
    }
  });
});

describe("Deferred", () => {
  test("completing twice throws, and the try forms return false", () => {
    const deferred = new EcPromise().success(1);
    expect(() => deferred.success(2)).toThrow(IllegalStateError);
    expect(() => deferred.failure(boom)).toThrow(expect.objectContaining({ cause: boom }));
    const retries = [deferred.trySuccess(2), deferred.tryFailure(boom), deferred.tryComplete(Success(2))];
    expect(retries).toEqual([false, false, false]);
    expect(deferred.future.value).toEqual(Success(1));
  });

  test("completeWith gives way to whatever comes first", () => {
    const [slow, deferred] = [new Deferred(), new Deferred()];
    deferred.completeWith(slow.future).complete(Success("direct"));
    slow.success("slow");
    expect([deferred.future.value.value, slow.future.value.value]).toEqual(["direct", "slow"]);
  });
});

test("Try.of catches", () => {
  expect([Try.of(() => 1), Try.of(() => raise(boom))]).toEqual([Success(1), Failure(boom)]);
  expect(Future.fromTry(Failure(boom)).value).toEqual({ ok: false, error: boom });
});

test.each([
  [() => Future.of(Promise.resolve()), /body must be a function, got a promise/],
  [() => Future.unit.map(5), /must be a function, got 5/],
  [() => Future.unit.map(raise, {}), /ec must be an ExecutionContext/],
  [() => Future.unit.zip(5), /other must be a future/],
  [() => Future.sequence(5), /futures must be an array/],
  [() => Future.traverse([], raise, { parallelism: 0 }), /parallelism .* got 0/],
  [() => Future.fromTry(5), /a Success or a Failure/],
  [() => new Future(), /Use Future.of/],
])("a bad argument throws at the call: %s", (call, message) => {
  expect(call).toThrow(message);
});

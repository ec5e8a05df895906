import { CancellationError, Deferred, ExecutionContext, Future } from "@ec/core";
import { raise, realTurns } from "@ec/test-support";
import { afterEach, beforeEach, expect, test } from "vitest";

const boom = new Error("boom");
let reported;
let handle;
beforeEach(() => {
  reported = [];
  handle = ExecutionContext.setDefaultReporter((cause) => reported.push(cause));
});
afterEach(() => handle.cancel());

test("an unobserved failure is reported once, however far it spreads", async () => {
  const failed = Future.of(() => raise(boom));
  failed.map(raise).map(raise);
  failed.finally(() => {});
  failed.foreach(raise);
  await realTurns();
  expect(reported).toEqual([boom]);
});

test("it goes to the context that ran the failing step", async () => {
  const own = [];
  const ec = ExecutionContext.fromExecutor(queueMicrotask, (cause) => own.push(cause));
  Future.of(async () => raise(boom), ec).map(raise);
  await realTurns();
  expect([own, reported]).toEqual([[boom], []]);
});

test.each([
  ["a callback", (failed) => failed.onComplete(() => {})],
  ["await", async (failed) => await failed.catch(() => {})],
  ["reading value", (failed) => failed.value],
  ["a race that it lost", (failed) => Future.firstCompletedOf([Future.unit, failed])],
  ["a fallback that was not needed", (failed) => Future.unit.fallbackTo(failed)],
  ["a search that ended before it", (failed) => Future.find([Future.unit, failed], () => true)],
])("%s observes a failure", async (_, observe) => {
  observe(Future.failed(boom));
  await realTurns();
  expect(reported).toEqual([]);
});

test("a loser that fails after the race is not reported, but one whose callback was cancelled is", async () => {
  const [loser, forsaken] = [new Deferred(), new Deferred()];
  Future.firstCompletedOf([loser.future, Future.unit]);
  forsaken.future.onComplete(raise).cancel();
  loser.failure("lost");
  forsaken.failure(boom);
  await realTurns();
  expect(reported).toEqual([boom]);
});

test("cancellations and aborts are not reported", async () => {
  Future.failed(new CancellationError("dropped")).map(raise);
  Future.of(() => AbortSignal.abort().throwIfAborted());
  await realTurns();
  expect(reported).toEqual([]);
});

test("what tasks and callbacks throw or reject with is reported, and the queue goes on", async () => {
  ExecutionContext.global.execute(() => raise(1));
  ExecutionContext.global.execute(async () => raise(2));
  Future.unit.onComplete(() => raise(3));
  Future.unit.foreach(async () => raise(4));
  ExecutionContext.parasitic.execute(() => raise(5));
  await realTurns();
  expect(reported.sort()).toEqual([1, 2, 3, 4, 5]);
});

test("default reporters can be cancelled in any order", () => {
  const first = ExecutionContext.setDefaultReporter(raise);
  const second = ExecutionContext.setDefaultReporter(raise);
  first.cancel();
  second.cancel();
  first.cancel();
  ExecutionContext.defaultReporter(boom);
  expect(reported).toEqual([boom]);
});

test.each([
  ["reduceLeft", (failed) => Future.reduceLeft([failed], raise)],
  ["foldLeft", (failed) => Future.foldLeft([failed], 0, raise)],
  ["sequence", (failed) => Future.sequence([failed])],
  ["firstCompletedOf", (failed) => Future.firstCompletedOf([failed])],
  ["traverse", (failed) => Future.traverse([0], () => failed)],
])("an ignored %s of one failed future is reported", async (_, combine) => {
  combine(Future.failed(boom));
  await realTurns();
  expect(reported).toEqual([boom]);
});

test("a promise that map keeps on a limiting context stays itself, and its rejection is reported if nobody took it", async () => {
  const ec = ExecutionContext.fromExecutor(queueMicrotask);
  const taken = Promise.reject("taken");
  expect(await Future.unit.map(() => taken, ec).map((kept) => kept === taken)).toBe(true);
  Future.unit.map(async () => raise("async"), ec);
  Future.unit.map(() => Promise.reject("plain"), ec);
  await realTurns();
  expect(reported).toEqual(["async", "plain"]);
});

import { AsyncLocalStorage } from "node:async_hooks";
import { Future } from "@ec/core";
import { Scheduler, sleep } from "@ec/scheduler";
import { BoundedExecutionContext, KeyedSequential, SequentialExecutionContext } from "@ec/sequential";
import { raise } from "@ec/test-support";
import { listenToTasks } from "@ec/test-support/channels";
import { simulate } from "@ec/testkit";
import { expect, test } from "vitest";

const ignore = () => {};

test("a task is published once, by the lane that it was submitted to", async () => {
  const heard = listenToTasks(({ waited, ran, ...rest }) => ({
    ...rest,
    waited: waited.toMillis(),
    ran: ran?.toMillis(),
  }));
  await simulate(async (sim) => {
    const underlying = Scheduler.create({ context: new BoundedExecutionContext(1, { name: "db" }) });
    const keyed = new KeyedSequential({ name: "account", underlying });
    keyed.run(7, () => sim.sleep(10), { label: "save" });
    keyed.runAll([8, 9], () => sim.sleep(5));
    await keyed.whenIdle();
  });
  const first = { lane: "account", key: 7, label: "save", waited: 0 };
  const second = { lane: "account", key: [8, 9], label: undefined, waited: 10 };
  expect(heard).toEqual({
    start: [first, second],
    end: [
      { ...first, ran: 10, outcome: "completed" },
      { ...second, ran: 5, outcome: "completed" },
    ],
  });
});

test.each(["run", "runAll"])(
  "every way for a task of %s to end has its outcome, and those that never started too",
  async (way) => {
    const heard = listenToTasks(({ label, outcome, waited, ran }) => [
      label,
      outcome,
      waited.toMillis(),
      ran?.toMillis(),
    ]);
    await simulate(async (sim) => {
      const keyed = new KeyedSequential({ capacity: 3 });
      const submit = (label, task, signal) =>
        keyed[way](way === "run" ? 1 : [1, 2], task, { label, signal }).catch(ignore);
      const signal = AbortSignal.timeout(3);
      submit("too late", raise, AbortSignal.abort());
      submit("stops", () => sleep(10, { signal }), signal);
      submit("gives up", raise, AbortSignal.timeout(2));
      submit("throws", () => sim.sleep(4).then(() => raise("no")));
      submit("dropped", raise);
      submit("refused", raise);
      await sim.sleep(5);
      keyed.shutdownNow();
      await keyed.awaitTermination();
    });
    expect(heard.start.map(([label]) => label)).toEqual(["stops", "throws"]);
    expect(heard.end).toEqual([
      ["too late", "aborted", 0, 0],
      ["refused", "rejected", 0, 0],
      ["gives up", "aborted", 2, 0],
      ["stops", "aborted", 0, 3],
      ["dropped", "aborted", 5, 0],
      ["throws", "failed", 3, 4],
    ]);
  },
);

test("callbacks of futures, producers and tasks that a lane below refuses are published too", async () => {
  const heard = listenToTasks(({ lane, outcome }) => `${lane} ${outcome}`);
  await simulate(async () => {
    const lane = new SequentialExecutionContext({ name: "below", capacity: 0 });
    const failed = Future.of(raise, lane).catch(ignore);
    new SequentialExecutionContext({ name: "above", underlying: lane }).run(raise).catch(ignore);
    lane.enqueue(raise).catch(ignore);
    lane.shutdown();
    await failed;
  });
  expect(heard.end).toEqual(["above rejected", "below rejected", "below failed"]);
});

test("subscribers see the store of the submitter, whoever starts or ends the task", async () => {
  const storage = new AsyncLocalStorage();
  const heard = listenToTasks(({ label }) => label === storage.getStore() && label);
  const lane = new SequentialExecutionContext();
  const controller = new AbortController();
  const submit = (label, signal) => storage.run(label, () => lane.run(() => sleep(1), { label, signal }));
  for (const label of "ab") submit(label);
  submit("c", controller.signal);
  storage.run("aborter", () => controller.abort());
  await lane.whenIdle();
  expect(heard).toEqual({ start: [..."ab"], end: [..."cab"] });
});

test("a task that fails as an HTTP client does after its signal's abort is published as aborted", async () => {
  const heard = listenToTasks(({ outcome }) => outcome);
  for (const name of ["AbortError", "CanceledError", "TypeError"]) {
    const controller = new AbortController();
    const task = () => {
      controller.abort("enough");
      throw Object.assign(new Error("stopped"), { name });
    };
    await new SequentialExecutionContext().run(task, { signal: controller.signal }).catch(ignore);
  }
  expect(heard.end).toEqual(["aborted", "aborted", "failed"]);
});

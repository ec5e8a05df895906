import { DeadlockError, ExecutionContext, Future } from "@ec/core";
import { Scheduler } from "@ec/scheduler";
import { BoundedExecutionContext, KeyedSequential, SequentialExecutionContext } from "@ec/sequential";
import { failureOf, raise } from "@ec/test-support";
import { simulate } from "@ec/testkit";
import { expect, test } from "vitest";

const submitters = {
  run: (options, task) => new SequentialExecutionContext(options).run(task),
  enqueue: (options, task) => new KeyedSequential(options).enqueue(1, task),
  "Future.of": (options, task) => Future.of(task, new SequentialExecutionContext(options)),
  runAll: (options, task) => new KeyedSequential(options).runAll([1, 2], task),
  share: (options, task) => new KeyedSequential(options).share(1, task),
  stream: (options, task) => new SequentialExecutionContext(options).stream([1], task)[Symbol.asyncIterator]().next(),
  "a lane above, behind another task": (options, task) => {
    const lane = new SequentialExecutionContext({ underlying: new SequentialExecutionContext(options) });
    lane.run(async () => {});
    lane.run(task);
  },
};

test.each(Object.entries(submitters))("a stall report has the stack of whoever submitted through %s", (_, submit) =>
  simulate(async (sim) => {
    const reports = [];
    (function checkoutHandler() {
      submit({ stallAfter: 10, reporter: (error) => reports.push(error.stack) }, () => sim.sleep(20));
    })();
    await sim.sleep(30);
    expect(reports).toEqual([expect.stringMatching(/^TimeoutError: stalled for 10ms.*checkoutHandler/s)]);
  }),
);

test("the stall report of a shared lane has the label of the task that holds it", () =>
  simulate(async (sim) => {
    const reports = [];
    const underlying = new BoundedExecutionContext(2, { name: "db", stallAfter: 10, reporter: (e) => reports.push(e) });
    await new KeyedSequential({ underlying }).run(1, () => sim.sleep(20), { label: "checkout" });
    expect(reports.map(String)).toEqual([expect.stringContaining('task "checkout" holds lane "db"')]);
  }));

test.each([
  [{}, (lane) => lane.run(() => {}), "its capacity of 0 lets no task wait, and all its places are taken."],
  [{}, (lane) => lane.pause(), "its capacity of 0 lets no task wait, and it is paused."],
  [{ capacity: 1 }, (lane) => [lane.pause(), lane.run(() => {})], "1 task is waiting, and it is paused."],
  [{}, (lane) => [lane.pause(), lane.enqueue(() => {})], "it is paused, and 1 producer waits in enqueue()."],
])("a refusal says why the lane is full: %#", (options, fill, cause) =>
  simulate(async () => {
    const lane = new SequentialExecutionContext({ capacity: 0, ...options });
    fill(lane);
    expect((await failureOf(lane.run(raise))).message).toContain(cause);
    lane.resume();
  }),
);

test("a refusal names the rate if that is the cause", () =>
  simulate(async () => {
    const lane = new SequentialExecutionContext({ capacity: 0, rate: { limit: 1, per: 100 } });
    await lane.run(() => {});
    expect((await failureOf(lane.run(raise))).message).toContain("no task wait, and its rate has no room yet.");
  }));

test.each([
  (lane) => Scheduler.create({ context: lane }),
  (lane) => ExecutionContext.fromExecutor(lane, lane.reportFailure.bind(lane)),
])("a task that fails behind a wrapper is reported once and counts as failed: %#", (wrap) =>
  simulate(async (sim) => {
    const reports = [];
    const lane = new SequentialExecutionContext({ reporter: (cause) => reports.push(cause) });
    for (const task of [() => raise("at once"), async () => raise("late"), async () => {}]) wrap(lane).execute(task);
    await sim.sleep(1);
    expect([reports, lane.stats().completed, lane.stats().failed]).toEqual([["at once", "late"], 1, 2]);
  }),
);

test("a task that returns its lane's awaitTermination fails with DeadlockError", () =>
  simulate(async () => {
    const [lane, keyed] = [new BoundedExecutionContext(2), new KeyedSequential()];
    const futures = [lane.run(() => lane.awaitTermination()), keyed.run(1, () => keyed.awaitTermination())];
    for (const subject of [lane, keyed]) subject.shutdown();
    for (const failure of futures.map(failureOf)) expect(await failure).toBeInstanceOf(DeadlockError);
    await Promise.all([lane.awaitTermination(), keyed.awaitTermination()]);
  }));

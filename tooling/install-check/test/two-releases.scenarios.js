// Each scenario runs in a process of its own. It gets two copies of the packages, and runs with each as `a`.
import assert from "node:assert/strict";
import { AsyncLocalStorage } from "node:async_hooks";
import { setTimeout as pause, setImmediate as turn } from "node:timers/promises";

const ERRORS = ["Timeout", "Cancellation", "RejectedExecution", "NoSuchElement", "IllegalState", "Deadlock"];

/** Tasks that take time and note their order, and the most that ran at once. */
function watchTasks() {
  const seen = { order: [], most: 0 };
  let running = 0;
  const task = (name, wait) => () => {
    seen.order.push(name);
    seen.most = Math.max(seen.most, ++running);
    return wait().finally(() => running--);
  };
  return { seen, task };
}

export const scenarios = {
  async "there is one global context, with one queue"(a, b) {
    assert.equal(a.ExecutionContext.global, b.ExecutionContext.global);
    const order = [];
    await Promise.all([a, b, a, b].map((copy, index) => copy.Future.of(() => order.push(index))));
    assert.deepEqual(order, [0, 1, 2, 3]);
  },

  async "one default reporter hears each failure of both once"(a, b) {
    const reported = [];
    const reporter = a.ExecutionContext.setDefaultReporter((error) => reported.push(error));
    a.Future.failed("a");
    b.Future.failed("b");
    a.Future.unit.flatMap(() => b.Future.failed("followed"));
    new b.SequentialExecutionContext().execute(() => a.Future.failed("in a lane"));
    b.Scheduler.global.scheduleOnce(1, () => Promise.reject("in a timer"));
    await a.Future.sequence([b.Future.failed("observed")]).catch(() => {});
    while (reported.length < 5) await pause(5);
    await pause(20);
    assert.deepEqual(reported.toSorted(), ["a", "b", "followed", "in a lane", "in a timer"]);

    const inner = b.ExecutionContext.setDefaultReporter((error) => reported.push(`inner ${error}`));
    a.ExecutionContext.defaultReporter("first");
    inner.cancel();
    b.ExecutionContext.defaultReporter("second");
    reporter.cancel();
    assert.deepEqual(reported.slice(5), ["inner first", "second"]);
  },

  async "durations of one work in the other"(a, b) {
    assert(a.seconds(1) instanceof b.Duration && a.seconds(1) instanceof b.FiniteDuration);
    assert.equal(b.minutes(1).plus(a.seconds(30)).format(), "1m 30s");
    for (const duration of [a.days(100_000), a.nanos(-1), a.Duration.Inf]) {
      assert(b.Duration.from(duration).equals(duration));
      assert(b.Duration.from(structuredClone(duration)).equals(duration));
      assert(b.Duration.parse(JSON.parse(JSON.stringify(duration))).equals(duration));
    }
    assert.equal(b.hours(2).fromNow().compare(a.hours(1).fromNow()), 1);
    assert.equal(await b.delay(a.millis(1), () => "woke"), "woke");
  },

  async "errors of one are instances in the other"(a, b) {
    for (const made of ERRORS) {
      const matching = ERRORS.filter((name) => new a[`${made}Error`]("") instanceof b[`${name}Error`]);
      assert.deepEqual(matching, [made]);
    }
    assert.throws(() => a.Duration.parse("soon"), b.DurationParseError);
    await assert.rejects(async () => a.timeout(b.Future.never, 1), b.TimeoutError);
    await assert.rejects(
      a.explore(() => assert.fail()),
      b.ExploreError,
    );
  },

  async "futures of one work in the other"(a, b) {
    assert(a.Future.unit instanceof b.Future && a.sleep(1) instanceof b.Future);
    assert.equal(await a.Future.of(() => 1).flatMap((n) => b.delay(1, () => n + 1)), 2);
    assert.equal(await a.Future.of(() => b.Future.failed("no")).recover((error) => error), "no");
    assert.deepEqual(await a.Future.sequence([b.delay(2, () => 1), a.Future.of(() => 2), b.Future.unit]), [
      1,
      2,
      undefined,
    ]);
    assert.deepEqual(await a.Future.traverse([1, 2], (n) => b.Future.of(() => -n), { parallelism: 1 }), [-1, -2]);
    assert.equal(await a.Future.firstCompletedOf([a.Future.never, b.Future.never, b.delay(1, () => "won")]), "won");
    assert.equal(await new a.Deferred().completeWith(b.delay(1, () => "followed")).future, "followed");
    assert.equal(await a.retry((n) => (n < 3 ? b.Future.failed("again") : b.Future.successful(n)), { delay: 1 }), 3);
  },

  async "a long loop that alternates between them keeps its stack"(a, b) {
    const loop = (left) =>
      left === 0 ? a.Future.successful("done") : [a, b][left % 2].Future.unit.flatMap(() => loop(left - 1));
    assert.equal(await loop(50_000), "done");
  },

  "Await drives a chain of both copies' sleeps"(a, b) {
    const start = performance.now();
    const chain = a
      .sleep(5)
      .flatMap(() => b.sleep(5))
      .flatMap(() => a.sleep(5))
      .flatMap(() => b.delay(5, () => "woke"));
    assert.equal(a.Await.result(chain, "20s"), "woke");
    assert(performance.now() - start >= 19);
    assert.equal(
      a.Await.result(
        b.sleep(2).flatMap(() => a.delay(2, () => "again")),
        "20s",
      ),
      "again",
    );
  },

  "Await fires both copies' timers in the order of their deadlines"(a, b) {
    const order = [];
    const waits = [a, b, a, b].map((copy, index) => copy.delay(200 - 60 * index, () => order.push(index)));
    a.Await.result(b.Future.sequence(waits), "20s");
    assert.deepEqual(order, [3, 2, 1, 0]);
  },

  "the other copy can be first used inside Await"(a, b) {
    const work = a.sleep(2).flatMap(() => new b.SequentialExecutionContext().run(() => b.delay(5, () => "woke")));
    assert.equal(a.Await.result(work, "20s"), "woke");
  },

  "the other copy's Await can be first used inside Await"(a, b) {
    const work = a.Future.of(() =>
      b.Await.result(
        a.sleep(2).flatMap(() => b.delay(2, () => "inner")),
        "10s",
      ),
    );
    assert.equal(a.Await.result(work, "20s"), "inner");
  },

  async "a timer that Await has fired does not fire again"(a, b) {
    let runs = 0;
    b.Scheduler.global.scheduleOnce(2, () => runs++);
    a.Await.result(a.sleep(30), "20s");
    assert.equal(runs, 1);
    await pause(20);
    assert.equal(runs, 1);
  },

  "Await gives up on the other copy's futures for the right reason"(a, b) {
    const stop = new AbortController();
    assert.throws(() => a.Await.result(new b.Deferred().future, "20s"), { name: "DeadlockError" });
    assert.throws(() => a.Await.result(b.sleep("1h", { signal: stop.signal }), 5), { name: "TimeoutError" });
    assert.throws(() => a.Await.result(b.Future.from(pause(1)), "20s"), { name: "DeadlockError" });
    stop.abort();
  },

  "Await and blocking go through the other copy's block context"(a, b) {
    let blocked = 0;
    const blockOn = (thunk) => {
      blocked++;
      return thunk();
    };
    a.BlockContext.withBlockContext({ blockOn }, () => [b.blocking(() => {}), b.Await.result(a.sleep(1), "20s")]);
    assert.equal(blocked, 2);
  },

  async "a lane runs the other copy's tasks and steps one at a time"(a, b) {
    const { seen, task } = watchTasks();
    const lane = new a.SequentialExecutionContext();
    await Promise.all([
      lane.run(task(0, () => b.sleep(4))),
      b.Future.of(
        task(1, () => a.sleep(3)),
        lane,
      ),
      b.Future.of(
        task(2, () => b.sleep(2)),
        lane,
      ),
      b.Future.unit.flatMap(
        task(3, () => pause(2)),
        lane,
      ),
      b.Future.unit.flatMap(
        task(4, () => pause(1)),
        lane,
      ),
    ]);
    assert.deepEqual(seen, { order: [0, 1, 2, 3, 4], most: 1 });
    assert.equal(await b.Future.unit.flatMap(() => b.Future.of(() => "free", lane), lane), "free");
    assert.equal(await b.Future.unit.flatMap(() => lane.run(() => "free"), lane), "free");
  },

  async "clearing a lane fails the other copy's steps"(a, b) {
    const lane = new a.SequentialExecutionContext();
    const first = lane.run(() => b.sleep(5));
    const above = new b.SequentialExecutionContext({ underlying: lane });
    const waiting = [b.Future.of(() => 1, lane), b.Future.unit.map(() => 2, lane), above.run(() => 3)];
    const outcomes = Promise.allSettled(waiting);
    await turn();
    lane.clear();
    assert.deepEqual(
      (await outcomes).map(({ reason }) => reason?.name),
      Array(3).fill("CancellationError"),
    );
    await first;
    lane.shutdown();
    await assert.rejects(async () => b.Future.of(() => 4, lane), b.RejectedExecutionError);
  },

  async "lanes stack on the other copy's"(a, b) {
    const { seen, task } = watchTasks();
    const bottom = new a.BoundedExecutionContext(2);
    const keyed = new b.KeyedSequential({ underlying: bottom });
    const top = new a.SequentialExecutionContext({ underlying: keyed.contextFor("top") });
    const work = [0, 1].flatMap((round) => [
      top.run(task(`t${round}`, () => b.sleep(3))),
      keyed.run(
        "x",
        task(`x${round}`, () => a.sleep(3)),
      ),
      keyed.run(
        "y",
        task(`y${round}`, () => pause(3)),
      ),
    ]);
    await Promise.all(work);
    await Promise.all([top.whenIdle(), keyed.whenIdle(), bottom.whenIdle()]);
    assert.equal(seen.most, 2);
    for (const lane of "txy")
      assert.deepEqual(
        seen.order.filter((name) => name[0] === lane),
        [`${lane}0`, `${lane}1`],
      );
  },

  async "a task that waits for its own lane through the other copy fails"(a, b) {
    const lane = new a.SequentialExecutionContext();
    const above = new b.SequentialExecutionContext({ underlying: lane });
    const waits = {
      "Future.of": () => b.Future.of(() => 1, lane),
      chain: () => b.Future.from(lane.run(() => 1)).map((n) => n),
      sequence: () => b.Future.sequence([lane.run(() => 1)]),
    };
    for (const [name, wait] of Object.entries(waits)) {
      for (const start of [() => lane.run(wait), () => b.Future.of(wait, lane)]) {
        await assert.rejects(async () => a.timeout(start(), "2s"), { name: "DeadlockError" }, name);
      }
    }
    assert.equal(await above.run(() => "goes on"), "goes on");
  },

  async "simulate makes the other copy's time virtual"(a, b) {
    const hours = await a.simulate(async (sim) => {
      const lane = new b.SequentialExecutionContext();
      await Promise.all([lane.run(() => b.sleep("1h")), lane.run(() => a.sleep("1h"))]);
      await assert.rejects(async () => b.timeout(b.sleep("2h"), "1h"), a.TimeoutError);
      await b.sleep("1h", { scheduler: sim.scheduler });
      b.Await.result(b.sleep("1h"), "2h");
      for await (const elapsed of b.awakeEvery("1h")) if (elapsed.toHours() === 2) break;
      return sim.elapsed().toUnit("hours");
    });
    assert.equal(hours, 7);
    assert.equal(await b.delay(1, () => "real again"), "real again");
  },

  async "a lane starts all the tasks that it has places for in the other copy's virtual time"(a, b) {
    const start = () => {
      const lane = new b.BoundedExecutionContext(4);
      const started = [];
      for (const name of "wxyz") lane.run(() => started.push(name));
      return started;
    };
    const simulated = await a.simulate(async (sim) => {
      const started = start();
      await sim.sleep("1s");
      return started;
    });
    const scheduler = new a.TestScheduler();
    const stepped = scheduler.within(start);
    scheduler.tick();
    assert.deepEqual([simulated.join(""), stepped.join("")], ["wxyz", "wxyz"]);
  },

  async "simulate hears the other copy's failures and stuck lanes"(a, b) {
    const forgets = (sim) => {
      b.Future.failed("unobserved");
      return sim.sleep("1s");
    };
    await assert.rejects(a.simulate(forgets), (error) => error === "unobserved");
    const stuck = () => {
      const lane = new b.SequentialExecutionContext({ name: "orders" });
      return lane.run(async () => await lane.run(() => 1));
    };
    await assert.rejects(a.simulate(stuck), { name: "DeadlockError", message: /orders/ });
  },

  async "a token of the release replays in the new build, and the release refuses a newer one by name"(a, b) {
    const race = async (sim) => {
      const lane = new b.BoundedExecutionContext(3);
      const order = [];
      await a.Future.traverse("xyz", (name) => lane.run(() => sim.io(name).then(() => order.push(name))));
      if (order.join("") === "zxy") throw new Error("raced");
    };
    const tokenOf = (copy) => copy.explore(race, { seed: 1 }).catch((error) => error.replay);
    const versionOf = (token) => Number(/^ec(\d+)\./.exec(token)[1]);
    const replay = await tokenOf(a);
    const isNewer = versionOf(replay) > versionOf(await tokenOf(b));
    await assert.rejects(b.simulate(race, { replay }), {
      message: isNewer ? new RegExp(`version ${versionOf(replay)}.*Upgrade`) : "raced",
    });
  },

  "a TestScheduler steps the other copy's sleeps and lanes"(a, b) {
    const scheduler = new a.TestScheduler();
    const lane = new b.SequentialExecutionContext({ underlying: scheduler });
    const passed = lane.run(() => b.sleep("1h", { scheduler })).map(() => "passed", scheduler);
    const within = scheduler.within(() => {
      const inner = new b.SequentialExecutionContext();
      inner.run(() => a.sleep("30m"));
      return inner.run(() => b.sleep("30m")).map(() => "within");
    });
    scheduler.tick("59m");
    assert.deepEqual([passed.isCompleted, within.isCompleted], [false, false]);
    scheduler.tick("1m");
    assert.deepEqual([passed.value?.value, within.value?.value], ["passed", "within"]);
  },

  async "tasks and callbacks see the stores of their submitter"(a, b) {
    const store = new AsyncLocalStorage();
    const lane = new a.SequentialExecutionContext();
    const above = new b.SequentialExecutionContext({ underlying: lane });
    const gate = new a.Deferred();
    const read = () => store.getStore();
    const submit = () =>
      Promise.all([
        lane.run(() => b.sleep(1).map(read)),
        b.Future.of(read, lane),
        above.run(read),
        b.Future.from(gate.future).map(read),
        gate.future.flatMap(() => b.delay(1, read)),
        b.Future.of(read),
        a.Future.of(read),
      ]);
    const seen = Promise.all([store.run("x", submit), submit(), store.run("y", submit)]);
    store.run("settler", () => gate.success());
    assert.deepEqual(
      await seen,
      ["x", undefined, "y"].map((name) => Array(7).fill(name)),
    );
  },
};

/** These get the old copy and then the new one. */
export const scenariosOfTheNew = {
  async "each timer of the new copy is one host timer"(old, current) {
    const count = () => process.getActiveResourcesInfo().filter((kind) => kind === "Timeout").length;
    const held = old.Scheduler.global.scheduleOnce("1h", () => {});
    const before = count();
    const timers = [1, 2, 3, 4, 5].map((hours) => current.Scheduler.global.scheduleOnce({ hours }, () => {}));
    const added = count() - before;
    for (const timer of timers) timer.cancel();
    const left = count() - before;
    held.cancel();
    assert.deepEqual({ added, left }, { added: 5, left: 0 });
  },

  "the new copy's sleep follows node:test's mock timers"(_, current) {
    const { timers } = process.getBuiltinModule("node:test").mock;
    timers.enable({ apis: ["setTimeout"] });
    const sleeping = current.sleep("1h");
    timers.tick(3_600_000);
    timers.reset();
    return turn().then(() => assert(sleeping.isCompleted));
  },
};

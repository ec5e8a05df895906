// What duration, core, sequential and scheduler must do on any edge runtime. `run` returns JSON that equals `gives`.
import { Await, Channel, Deferred, ExecutionContext, ExecutionModel, Future, SyncChannel, SyncVar } from "@ec/core";
import { Duration, millis, minutes, seconds } from "@ec/duration";
import {
  attempts,
  awakeEvery,
  debounce,
  delay,
  delayedExecutionContext,
  delayStream,
  fixedDelay,
  retry,
  Scheduler,
  sleep,
  timeout,
} from "@ec/scheduler";
import { BoundedExecutionContext, KeyedSequential, SequentialExecutionContext } from "@ec/sequential";

export const wait = (delay, value) => new Promise((resolve) => setTimeout(resolve, delay, value));
export const range = (length) => Array.from({ length }, (_, index) => index);
export const countTo = (end, n = 0) =>
  n === end ? Future.successful(n) : Future.unit.flatMap(() => countTo(end, n + 1));

const sum = (numbers) => numbers.reduce((total, n) => total + n, 0);
const errorName = (work) =>
  work.then(
    () => "no error",
    (error) => error.name,
  );

function raise(message) {
  throw new Error(message);
}

async function take(count, stream) {
  const elements = [];
  for await (const element of stream) if (elements.push(element) === count) break;
  return elements;
}

function runsOf(method) {
  return new Promise((resolve) => {
    const events = [];
    const job = Scheduler.global[method](1, 2, async () => {
      events.push("start");
      await wait(5);
      if (events.push("end") < 6) return;
      job.cancel();
      resolve(wait(20, events));
    });
  });
}

/** Whether a timer gets its turn while `resubmit` keeps a queue busy. It gives up, since a test could not stop it. */
function yieldsToTimer(resubmit, setTimer = (callback) => setTimeout(callback, 5)) {
  return new Promise((resolve) => {
    let hasFired = false;
    let left = 3_000_000;
    setTimer(() => {
      hasFired = true;
    });
    const task = () => void (hasFired || left-- === 0 ? resolve(hasFired) : resubmit(task));
    resubmit(task);
  });
}

export const behaviour = {
  "durations parse, print and calculate exactly": {
    run: () => [
      Duration.parse("1h 30m").toISOString(),
      seconds(1).plus(millis(500)).mul(3).format(),
      String(Duration.parse("9007199254740993 ns").toNanos()),
      Duration.from(JSON.parse(JSON.stringify(minutes(90)))).equals(minutes(90)),
      Duration.tryParse("soon") === undefined,
    ],
    gives: ["PT1H30M", "4s 500ms", "9007199254740993", true, true],
  },

  "a deadline passes": {
    async run() {
      const [near, far] = [millis(5).fromNow(), minutes(5).fromNow()];
      await wait(20);
      return [near.isOverdue(), far.isOverdue()];
    },
    gives: [true, false],
  },

  "futures combine with each other and with promises": {
    run: () =>
      Promise.all([
        Future.of(() => 20)
          .map((n) => n + 1)
          .flatMap((n) => wait(1, n * 2)),
        Future.of(() => raise("broken")).recover((error) => error.message),
        Future.successful(1).zip(wait(1, 2)),
        Future.traverse([3, 1, 2], (n) => wait(n, n), { parallelism: 2 }),
        Future.firstCompletedOf([Future.never, wait(1, "first")]),
        Future.foldLeft([wait(2, 1), Future.successful(2)], 10, (a, b) => a + b),
        errorName(Future.successful(1).filter((n) => n > 1)),
        new Deferred().completeWith(wait(1, "deferred")).future,
      ]),
    gives: [42, "broken", [1, 2], [3, 1, 2], "first", 13, "NoSuchElementError", "deferred"],
  },

  "a future is a Promise": { run: () => Future.unit instanceof Promise, gives: true },

  "contexts run tasks in their order": {
    async run() {
      const order = [];
      const own = ExecutionContext.fromExecutor((task) => setTimeout(task, 1));
      const last = Future.of(() => order.push("executor"), own);
      for (const n of [1, 2]) ExecutionContext.global.execute(() => order.push(`global ${n}`));
      ExecutionContext.parasitic.execute(() => order.push("parasitic"));
      await last;
      return order;
    },
    gives: ["parasitic", "global 1", "global 2", "executor"],
  },

  "channels hand values over": {
    run() {
      const [channel, rendezvous, variable] = [new Channel(), new SyncChannel(), new SyncVar()];
      const read = Promise.all([take(9, channel), rendezvous.read(), variable.take()]);
      setTimeout(() => {
        for (const n of [1, 2]) channel.write(n);
        channel.close();
        rendezvous.write("met");
        variable.put("put");
      }, 1);
      return read;
    },
    gives: [[1, 2], "met", "put"],
  },

  "an unobserved failure is reported once, and an observed one is not": {
    async run() {
      const reported = [];
      const context = ExecutionContext.fromExecutor(
        (task) => ExecutionContext.global.execute(task),
        (error) => reported.push(error.message),
      );
      Future.of(() => raise("unobserved"), context);
      await errorName(Future.of(() => raise("observed"), context));
      for (let turn = 0; turn < 10; turn++) await wait(3);
      return reported;
    },
    gives: ["unobserved"],
  },

  "Await gives what needs no sleep": {
    run: () =>
      Await.result(
        Future.of(() => 6).map((n) => n * 7),
        "1s",
      ),
    gives: 42,
  },

  "a lane keeps order past a failure": {
    async run() {
      const lane = new SequentialExecutionContext();
      const order = [];
      for (const n of [9, 1, 5]) lane.run(async () => order.push(await wait(n, n)));
      const failure = errorName(lane.run(() => raise("broken")));
      await lane.run(() => order.push("last"));
      return [order, await failure];
    },
    gives: [[9, 1, 5, "last"], "Error"],
  },

  "a bounded context keeps its limit": {
    async run() {
      const context = new BoundedExecutionContext(3);
      let running = 0;
      const task = async () => {
        const seen = ++running;
        await wait(1);
        running--;
        return seen;
      };
      return Math.max(...(await Promise.all(range(12).map(() => context.run(task)))));
    },
    gives: 3,
  },

  "a lane refuses, aborts, admits and shuts down": {
    async run() {
      const lane = new SequentialExecutionContext({ capacity: 1 });
      const gate = new Deferred();
      await new Promise((started) => lane.run(() => started() ?? gate.future));
      const controller = new AbortController();
      const aborted = errorName(lane.run(() => {}, { signal: controller.signal }));
      const refused = errorName(lane.run(() => {}));
      const admitted = lane.enqueue(() => "admitted");
      controller.abort();
      gate.success();
      const results = [await aborted, await refused, await (await admitted).result];
      lane.shutdown();
      await lane.awaitTermination();
      return results;
    },
    gives: ["AbortError", "RejectedExecutionError", "admitted"],
  },

  "keyed lanes order each key alone": {
    async run() {
      const keyed = new KeyedSequential();
      const order = [];
      const gate = new Deferred();
      keyed.run("a", async () => order.push(await gate.future));
      keyed.run("a", () => order.push("a2"));
      keyed.run("b", () => order.push("b1") && gate.success("a1"));
      await keyed.whenIdle();
      return [order, keyed.activeKeyCount];
    },
    gives: [["b1", "a1", "a2"], 0],
  },

  "a lane reports a stall": {
    async run() {
      const reported = [];
      const lane = new SequentialExecutionContext({ stallAfter: 5, reporter: (error) => reported.push(error.name) });
      await lane.run(() => wait(100));
      return reported;
    },
    gives: ["TimeoutError"],
  },

  "timers fire in order, never early, unless cancelled": {
    async run() {
      const order = [];
      const start = performance.now();
      Scheduler.global.scheduleOnce(5, () => order.push("early"), { unref: true });
      Scheduler.global.scheduleOnce(5, () => order.push("cancelled")).cancel();
      delayedExecutionContext(40).execute(() => order.push("middle"));
      await delay(80, () => order.push("late"));
      return [order, performance.now() - start >= 80];
    },
    gives: [["early", "middle", "late"], true],
  },

  "timeout passes a result on, or aborts the work": {
    async run() {
      let given;
      const work = (signal) => {
        given = signal;
        return sleep("1 minute", { signal });
      };
      return [await timeout(wait(1, "in time"), "1 minute"), await errorName(timeout(work, 5)), given.aborted];
    },
    gives: ["in time", "TimeoutError", true],
  },

  "retry tries again": {
    run: () => retry((attempt) => (attempt < 3 ? raise("not yet") : attempt), { delay: 2, jitter: 0.5 }),
    gives: 3,
  },

  "periodic runs do not overlap": {
    run: () => Promise.all([runsOf("scheduleAtFixedRate"), runsOf("scheduleWithFixedDelay")]),
    gives: range(2).map(() => ["start", "end", "start", "end", "start", "end"]),
  },

  "streams tick, delay, debounce and try again": {
    run: async () => [
      (await take(3, awakeEvery(5)))[2].gteq("15ms"),
      (await take(3, fixedDelay(2))).length,
      await take(9, delayStream([1, 2], 2)),
      await take(9, debounce(["c", "ca", "cat"], "1s")),
      (
        await take(
          9,
          attempts(() => ["once"], [1, 1]),
        )
      ).map(({ value }) => value),
    ],
    gives: [true, 3, [1, 2], ["cat"], ["once", "once", "once"]],
  },

  "a loop of 100,000 futures ends": { run: () => countTo(100_000), gives: 100_000 },

  "a lane runs 10,000 tasks": {
    async run() {
      const lane = new SequentialExecutionContext();
      return sum(await Promise.all(range(10_000).map(() => lane.run(async () => 1))));
    },
    gives: 10_000,
  },

  "3,000 sleeps all end": {
    run: async () => sum(await Promise.all(range(3000).map((n) => sleep(n % 5).map(() => 1)))),
    gives: 3000,
  },

  "a scheduler that yields after each task runs them all": {
    async run() {
      const scheduler = Scheduler.create({ executionModel: ExecutionModel.AlwaysAsync });
      return Future.sequence(range(20).map((n) => Future.of(() => n, scheduler)));
    },
    gives: range(20),
  },

  "a task that resubmits itself lets a plain timer fire": {
    run: () => yieldsToTimer((task) => ExecutionContext.global.execute(task)),
    gives: true,
  },

  "a task that resubmits itself lets a timer of ours fire": {
    run: () =>
      yieldsToTimer(
        (task) => Future.unit.foreach(task),
        (callback) => Scheduler.global.scheduleOnce(5, callback),
      ),
    gives: true,
  },

  "a task that resubmits itself to a lane lets a timer fire": {
    run() {
      const lane = new SequentialExecutionContext();
      return yieldsToTimer((task) => lane.run(task));
    },
    gives: true,
  },
};

/** The name and message of the error with which `Await` refuses to sleep. */
export function awaitSleep() {
  try {
    Await.result(sleep(20), "1s");
    return "no error";
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
}

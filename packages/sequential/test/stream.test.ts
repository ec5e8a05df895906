import { CancellationError, RejectedExecutionError } from "@ec/core";
import { BoundedExecutionContext, SequentialExecutionContext } from "@ec/sequential";
import { countedSignal, failureOf, raise, range } from "@ec/test-support";
import { explore, simulate } from "@ec/testkit";
import { expect, test } from "vitest";

const now = (sim) => sim.elapsed().toMillis();

/** The numbers from zero, without end, and what became of the source. */
function counting(kind = "sync") {
  const state = { read: 0, closed: 0 };
  function* numbers() {
    try {
      for (;;) yield state.read++;
    } finally {
      state.closed++;
    }
  }
  async function* slowly() {
    yield* numbers();
  }
  return Object.assign(state, { source: kind === "sync" ? numbers() : slowly() });
}

async function drain(stream, into = []) {
  for await (const value of stream) into.push(value);
  return into;
}

test.each([
  [true, ["30 at 0", "10 at 1", "5 at 2"]],
  [false, ["10 at 1", "5 at 2", "30 at 0"]],
])("with ordered: %s the results come in that order", (ordered, expected) =>
  simulate(async (sim) => {
    const work = (ms, index) => sim.sleep(ms).then(() => `${ms} at ${index}`);
    expect(await drain(new BoundedExecutionContext(2).stream([30, 10, 5], work, { ordered }))).toEqual(expected);
    expect([now(sim), await drain(new SequentialExecutionContext().stream([], raise))]).toEqual([30, []]);
  }),
);

test.each(["sync", "async"])("a %s source is read ahead by twice the concurrency, and closed by a break", (kind) =>
  simulate(async (sim) => {
    const numbers = counting(kind);
    const lane = new BoundedExecutionContext(3);
    const stream = lane.stream(numbers.source, (n) => n);
    await sim.sleep(1);
    expect(numbers.read).toBe(0);
    for await (const n of stream) {
      await sim.sleep(10);
      expect(numbers.read - n).toBe(n <= 5 ? 6 : 10);
      if (n === 5) lane.concurrency = 5;
      if (n === 9) break;
    }
    expect(numbers.closed).toBe(1);
  }),
);

test("a failure starts nothing more at once, and comes after the results before it", () =>
  simulate(async (sim) => {
    const numbers = counting();
    const [started, results] = [[], []];
    const work = async (n) => {
      started.push(n);
      await sim.sleep(n === 0 ? 100 : 10);
      return n === 1 ? raise(new Error("one")) : n;
    };
    const error = await failureOf(drain(new BoundedExecutionContext(2).stream(numbers.source, work), results));
    expect([error.message, results, started, numbers.closed]).toEqual(["one", [0], [0, 1], 1]);
  }));

test("when the source fails, what was read is finished first", () =>
  simulate(async (sim) => {
    async function* breaking() {
      yield* [1, 2];
      throw new Error("source");
    }
    const results = [];
    const stream = new BoundedExecutionContext(2).stream(breaking(), (n) => sim.sleep(n).then(() => n));
    expect([(await failureOf(drain(stream, results))).message, results]).toEqual(["source", [1, 2]]);
  }));

test("leaving is prompt while the source is silent", () =>
  simulate(async () => {
    let closed = 0;
    const silent = { next: () => new Promise(() => {}), return: () => new Promise(() => closed++) };
    const stream = new SequentialExecutionContext().stream({ [Symbol.asyncIterator]: () => silent }, raise);
    const iterator = stream[Symbol.asyncIterator]();
    const pending = iterator.next();
    await iterator.return();
    expect([(await pending).done, closed]).toEqual([true, 1]);
  }));

test("an abort fails it at once, even from inside the source", () =>
  simulate(async (sim) => {
    const lane = new BoundedExecutionContext(2);
    const { signal, abort, listenerCount } = countedSignal();
    const numbers = counting();
    sim.sleep(5).then(() => abort("stop"));
    expect(await failureOf(drain(lane.stream(numbers.source, () => sim.sleep(100), { signal })))).toBe("stop");
    expect([now(sim), numbers.closed, lane.size, listenerCount()]).toEqual([5, 1, 0, 0]);
    expect(await failureOf(drain(lane.stream([1], raise, { signal })))).toBe("stop");

    const inner = new AbortController();
    function* aborting() {
      try {
        yield inner.abort("inside");
      } finally {
        numbers.closed++;
      }
    }
    expect(await failureOf(drain(lane.stream(aborting(), raise, { signal: inner.signal })))).toBe("inside");
    expect(numbers.closed).toBe(2);
  }));

test.each([
  ["shutdown", RejectedExecutionError, [0, 1]],
  ["shutdownNow", CancellationError, [0]],
  ["clear", CancellationError, [0]],
])("%s fails it after the results of the tasks that still run", (method, kind, expected) =>
  simulate(async (sim) => {
    const lane = new SequentialExecutionContext();
    const [numbers, results] = [counting(), []];
    sim.sleep(5).then(() => lane[method]());
    const stream = lane.stream(numbers.source, (n) => sim.sleep(10).then(() => n));
    expect(await failureOf(drain(stream, results))).toBeInstanceOf(kind);
    expect([results, numbers.closed]).toEqual([expected, 1]);
  }),
);

const SLOW = { timeout: 300_000 };

test("whatever interrupts it, each result comes once, the source is closed and the lane ends idle", SLOW, () =>
  explore(
    async (sim) => {
      const underlying = [undefined, sim.scheduler, new BoundedExecutionContext(1)][sim.choose(3)];
      const rate = [undefined, { limit: 2, per: 10 }][sim.choose(2)];
      const lane = new BoundedExecutionContext(2, { underlying, rate, capacity: sim.choose(2) });
      const { signal, abort, listenerCount } = countedSignal();
      const [numbers, ordered, results] = [counting(["sync", "async"][sim.choose(2)]), sim.choose(2) === 0, []];
      const work = (n) => sim.io(`work ${n}`, { latency: 5 }).then(() => (n === 6 ? raise(new Error("six")) : n));
      const interrupt = [() => abort(new Error("aborted")), () => lane.clear(), () => lane.shutdown()][sim.choose(3)];
      sim.io("interrupt", { latency: 40 }).then(interrupt);
      const error = await failureOf(drain(lane.stream(numbers.source, work, { ordered, signal }), results));
      expect(`${error.name} ${error.message}`).toMatch(/^Error (six|aborted)|^Cancellation|^Rejected/);
      expect(results).toEqual(ordered ? range(results.length) : [...new Set(results)]);
      await lane.whenIdle();
      await sim.sleep(1);
      expect([numbers.closed, listenerCount()]).toEqual([Math.min(numbers.read, 1), 0]);
    },
    { runs: 400, timerLateness: 3 },
  ),
);

test("bad arguments are errors at the call", () => {
  const lane = new SequentialExecutionContext();
  expect(() => lane.stream(Promise.resolve([]), raise)).toThrow(/^source must be an iterable/);
  expect(() => lane.stream([], 5)).toThrow(/^fn must/);
  expect(() => lane.stream([], raise, { ordered: "no" })).toThrow(/^ordered must/);
  expect(() => new BoundedExecutionContext(Infinity).stream([], raise)).toThrow(/^concurrency must be finite/);
});

import { Channel, Failure, Success } from "@ec/core";
import { attempts, awakeDelay, awakeEvery, debounce, delayStream, fixedDelay, fixedRate, sleep } from "@ec/scheduler";
import { countedSignal, failureOf, raise, range } from "@ec/test-support";
import { explore, simulate, TestScheduler } from "@ec/testkit";
import { describe, expect, test } from "vitest";

/** Each element with its time. The consumer is busy for `pauses[n]` after element n. */
function consume(make, { take = Infinity, pauses = [] } = {}) {
  return simulate(async (sim) => {
    const seen = [];
    try {
      for await (const element of make()) {
        if (seen.push([element, sim.elapsed().toMillis()]) === take) break;
        if (pauses[seen.length - 1]) await sleep(pauses[seen.length - 1]);
      }
    } catch (error) {
      seen.push([`threw ${error}`, sim.elapsed().toMillis()]);
    }
    return seen.flat();
  });
}

/** Yields the elements of `script`, where `{ pause }` waits and `{ error }` throws. */
async function* scripted(...script) {
  for (const step of script) {
    if (step?.pause) await sleep(step.pause);
    else if (step?.error) throw step.error;
    else yield step;
  }
}

test.each([
  [awakeEvery, [100, 350, 400, 500], true],
  [fixedRate, [100, 350, 400, 500], false],
  [awakeDelay, [100, 450, 550, 650], true],
  [fixedDelay, [100, 450, 550, 650], false],
])("with a slow consumer %o ticks at %j", async (ticks, times, tellsTime) => {
  const seen = await consume(() => ticks(100), { take: 4, pauses: [250] });
  expect(seen.map((item) => item?.valueOf())).toEqual(times.flatMap((time) => [tellsTime ? time : undefined, time]));
  expect(() => ticks(0)).toThrow(RangeError);
});

test("delayStream waits once, at the start", async () => {
  expect(await consume(() => delayStream(scripted("a", { pause: 5 }, "b"), 100))).toEqual(["a", 100, "b", 105]);
});

test("attempts runs the source again after each delay, success or not", async () => {
  const sources = [() => scripted(1, { error: "broke" }), () => raise("no source"), () => [2], async () => 3];
  const seen = await consume(() => attempts(() => sources.shift()(), [10, "20ms", 30]));
  const expected = [Success(1), 0, Failure("broke"), 0, Failure("no source"), 10, Success(2), 30, Success(3), 60];
  expect(seen).toEqual(expected);
});

describe("debounce", () => {
  const debounced = (script, wait, options, consumer) =>
    consume(() => debounce(scripted(...script), wait, options), consumer);

  test("gives the last element of each burst", async () => {
    expect(await debounced([1, 2, 3, { pause: 500 }, 4, 5, { pause: 10 }, 6], 100)).toEqual([3, 100, 6, 510]);
  });

  test("delivers the held element, even null, before the end or an error", async () => {
    expect(await debounced(["a", { pause: 100 }, null, { pause: 10 }], 50)).toEqual(["a", 50, null, 110]);
    expect(await debounced([undefined, { error: "broke" }], 50)).toEqual([undefined, 0, "threw broke", 0]);
  });

  test("maxWait caps how long a busy source can put delivery off", async () => {
    const busy = range(7).flatMap((n) => [n, { pause: 30 }]);
    expect(await debounced(busy, 50, { maxWait: 100 })).toEqual([3, 100, 6, 210]);
  });

  test("a slow consumer loses nothing", async () => {
    const spaced = range(3).flatMap((n) => [n, { pause: 100 }]);
    expect(await debounced(spaced, 10, {}, { pauses: [1000] })).toEqual([0, 10, 1, 1010, 2, 1010]);
  });

  test("keeps order, ends with the last element and closes nothing twice, in any schedule", () =>
    explore(
      async (sim) => {
        let closings = 0;
        async function* source() {
          try {
            for (const n of range(5)) yield await sim.io("element", { latency: 15 }).then(() => n);
          } finally {
            closings++;
          }
        }
        const seen = [];
        const take = 1 + sim.choose(6);
        for await (const n of debounce(source(), 10, { maxWait: 20, scheduler: sim.scheduler })) {
          if (seen.push(n) === take) break;
          await sim.io("consumer", { latency: 15 });
        }
        await sim.sleep(100);
        expect(seen).toEqual([...new Set(seen)].sort());
        expect([seen.length === take || seen.at(-1) === 4, closings]).toEqual([true, 1]);
      },
      { runs: 300, timerLateness: 2 },
    ));
});

describe.each([
  ["debounce", (source, options) => debounce(source, 10, options)],
  ["delayStream", (source, options) => delayStream(source, 10, options)],
  ["attempts", (source, options) => attempts(() => source, [10], options)],
])("%s over a source that has gone silent", (_, wrap) => {
  function start(signal) {
    const scheduler = new TestScheduler();
    const channel = new Channel();
    const inner = channel[Symbol.asyncIterator]();
    const closings = [];
    const never = () => closings.push("closed") && new Promise(() => {});
    const source = { [Symbol.asyncIterator]: () => ({ next: inner.next, return: never }) };
    return scheduler.within(() => {
      const iterator = wrap(source, { signal })[Symbol.asyncIterator]();
      channel.write("only");
      const pulls = [iterator.next(), iterator.next()];
      scheduler.tick(100);
      expect(pulls.map((pull) => pull.isCompleted)).toEqual([true, false]);
      return { scheduler, iterator, closings, pull: pulls[1] };
    });
  }

  test("is left promptly, closes the source once and leaves no timer", async () => {
    const { scheduler, iterator, closings, pull } = start();
    await iterator.return();
    await iterator.return();
    expect([(await pull).done, closings, scheduler.state.tasks]).toEqual([true, ["closed"], []]);
  });

  test("fails at once on abort", async () => {
    const { signal, abort, listenerCount } = countedSignal();
    const { closings, pull } = start(signal);
    abort("stop");
    expect([await failureOf(pull), closings, listenerCount()]).toEqual(["stop", ["closed"], 0]);
  });
});

test("an abort while the consumer is busy fails its next pull", async () => {
  const seen = await consume(() => fixedRate(10, { signal: AbortSignal.timeout(15) }), { pauses: [20] });
  expect(seen).toEqual([undefined, 10, expect.stringContaining("TimeoutError"), 30]);
});

import { CancellationError } from "@ec/core";
import { failureOf, range } from "@ec/test-support";
import { listenTo } from "@ec/test-support/channels";
import { describe, expect, test } from "vitest";
import { fleetOn, freeze, hold, overlaps, queued, sleep, until } from "./fleet.js";

export function fleetControlLaws(store) {
  describe("across processes", () => {
    test("costs add up, and those of a caller that gives up do not", async () => {
      const rate = { limit: 10, per: "1h", unit: "tokens" };
      const [one, two] = await fleetOn(store).of(2);
      const run = (cluster, method, tokens, signal) =>
        cluster.bounded("api", 5, { rate })[method](() => tokens, { cost: { tokens }, signal });
      await run(one, "run", 6.5);
      const caller = new AbortController();
      const large = failureOf(run(two, "run", 4, caller.signal));
      await queued(one, 1);
      expect(await one.inspect()).toMatchObject([{ holders: [] }]);
      const small = run(one, "run", 3);
      await queued(one, 2);
      caller.abort();
      await Promise.all([large, small]);
      expect([await run(two, "tryRun", 0.6), await run(two, "tryRun", 0.5)]).toEqual([
        { ran: false },
        { ran: true, value: 0.5 },
      ]);
    });

    test("a pause holds for the whole fleet, and outlives the process that asked for it", async () => {
      const [leaving, one, two] = await fleetOn(store).of(3);
      const held = await hold((task) => one.keyed("k").run(1, task));
      const next = two.keyed("k").run(1, () => performance.now());
      await queued(one, 1);
      const begun = performance.now();
      await Promise.all([leaving.keyed("k").pauseFor(1, 300), leaving.keyed("k").pauseFor(2, "1h")]);
      await leaving[Symbol.asyncDispose]();
      await held.release();
      expect((await next) - begun).toBeGreaterThanOrEqual(299);
      expect(await one.keyed("k").tryRun(2, expect.unreachable)).toEqual({ ran: false });
    });

    test("a higher priority passes a task of its own process that waits for another", async () => {
      const [one, two] = await fleetOn(store).of(2);
      const held = await hold((task) => one.sequential("s").run(task));
      const log = [];
      const all = [0, 2, 1].map((priority) => two.sequential("s").run(() => log.push(priority), { priority }));
      await queued(one, 1);
      expect(two.sequential("s").stats()).toMatchObject({ waiting: 3, running: 0 });
      await Promise.all([held.release(), ...all]);
      expect(log).toEqual([2, 1, 0]);
    });

    test("tasks of several keys never deadlock, and their tokens rise on each key", async () => {
      const clusters = await fleetOn(store).of(3);
      const [meters, tokens] = [range(100).map(overlaps), range(100).map(() => [])];
      const choices = [[0, 1], [1, 0], [2], [2, 1, 0], range(100), range(100).reverse(), [99, 0]];
      const submit = (n, keys = choices[n % choices.length]) =>
        clusters[n % 3].keyed("k").runAll(keys, ({ token }) => {
          for (const key of keys) tokens[key].push(token);
          return Promise.all(keys.map((key) => meters[key].task()));
        });
      await Promise.all(range(42).map((n) => submit(n)));
      expect(new Set(meters.map(({ most }) => most))).toEqual(new Set([1]));
      expect(tokens.filter((seen) => seen.some((token, index) => token < seen[index - 1]))).toEqual([]);
      await until(async () => (await clusters[0].inspect()).length === 0);
    });

    test("shutdownNow cancels a task of several keys that waits for one of them", async () => {
      const [leaving, staying] = await fleetOn(store).of(2);
      await hold((task) => staying.keyed("k").run("b", task));
      const waiting = failureOf(leaving.keyed("k").runAll(["a", "b"], expect.unreachable));
      await queued(staying, 1);
      leaving.shutdownNow();
      expect(await waiting).toBeInstanceOf(CancellationError);
      await leaving.awaitTermination();
      expect(await staying.inspect()).toMatchObject([{ key: "b", waiting: [] }]);
    });

    test("a wide lane keeps its limit, and uses all of it, as its holders come and go", async () => {
      const clusters = await fleetOn(store).of(2);
      const lane = (n) => clusters[n % 2].bounded("wide", 50);
      const held = await Promise.all(range(50).map((n) => hold((task) => lane(n).run(task))));
      for (const n of range(10)) {
        expect(await lane(n).tryRun(expect.unreachable)).toEqual({ ran: false });
        const next = hold((task) => lane(n).run(task));
        await held.splice(n * 3, 1)[0].release();
        held.push(await next);
      }
      await Promise.all(held.splice(0, 5).map(({ release }) => release()));
      await Promise.all(range(5).map((n) => hold((task) => lane(n).run(task))));
      expect(await lane(0).tryRun(expect.unreachable)).toEqual({ ran: false });
    });

    test("a cluster publishes that it has joined, lost its lease, joined again and left", async () => {
      const events = listenTo("ec:cluster");
      const cluster = await fleetOn(store).join({ lease: 600, grace: 0, reporter() {} });
      await cluster.sequential("s").run(() => sleep(1, freeze(700)));
      await cluster.inspect();
      await cluster[Symbol.asyncDispose]();
      expect(events.map(({ event, cause }) => [event, cause?.name])).toEqual([
        ["joined", undefined],
        ["lost", "TimeoutError"],
        ["joined", undefined],
        ["left", undefined],
      ]);
    });
  });
}

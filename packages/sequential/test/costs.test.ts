import { BoundedExecutionContext, KeyedBounded } from "@ec/sequential";
import { failureOf, raise, range } from "@ec/test-support";
import { simulate } from "@ec/testkit";
import { describe, expect, test, vi } from "vitest";

const now = (sim) => sim.elapsed().toMillis();
const tokens = (limit, per = 100) => ({ limit, per, unit: "tokens" });
const costing = (amount, options) => ({ cost: { tokens: amount }, ...options });

describe("costs", () => {
  test("a task starts when all rates have room, and a smaller one does not overtake", () =>
    simulate(async (sim) => {
      const lane = new BoundedExecutionContext(Infinity, { rate: [{ limit: 2, per: 10 }, tokens(10)] });
      const starts = [2, 2, 2, 9, 1, 1].map((amount) => lane.run(() => now(sim), costing(amount)));
      expect(await Promise.all(starts)).toEqual([0, 0, 10, 110, 110, 210]);
    }));

  test("fractions that add up to the limit fit", () =>
    simulate(async (sim) => {
      const lane = new BoundedExecutionContext(Infinity, { rate: tokens(3) });
      const starts = await Promise.all(range(31).map(() => lane.run(() => now(sim), costing(0.1))));
      expect(starts).toEqual([...range(30).map(() => 0), 100]);
    }));

  test("are read at the call, and are not passed on to the underlying lane", () =>
    simulate(async (sim) => {
      const underlying = new BoundedExecutionContext(9, { rate: tokens(1) });
      const lane = new BoundedExecutionContext(9, { rate: tokens(10), underlying });
      const options = costing(5);
      const starts = range(3).map(() => lane.run(() => now(sim), options));
      options.cost.tokens = 0;
      expect(await Promise.all(starts)).toEqual([0, 0, 100]);
    }));

  test("runAll is charged to each key, and share once", () =>
    simulate(async (sim) => {
      const keyed = new KeyedBounded(9, { rate: tokens(10) });
      const start = () => now(sim);
      const starts = [
        keyed.runAll([..."ab"], start, costing(6)),
        ...[..."ab"].map((key) => keyed.run(key, start, costing(6))),
        ...range(2).map(() => keyed.share("c", start, costing(5))),
        ...range(2).map(() => keyed.run("c", start, costing(5))),
      ];
      expect(await Promise.all(starts)).toEqual([0, 100, 100, 0, 0, 0, 100]);
    }));

  test("clear starts no cheap task by dropping the dear one before it", () =>
    simulate(async () => {
      const underlying = { execute: (task) => task(), reportFailure: raise };
      const lane = new BoundedExecutionContext(9, { rate: tokens(10), underlying });
      const futures = [5, 9, 1].map((amount) => lane.run(() => "ran", costing(amount)).catch((error) => error.name));
      lane.clear();
      expect(await Promise.all(futures)).toEqual(["ran", "CancellationError", "CancellationError"]);
    }));

  test.each([
    [5, TypeError, /^cost must be a plain object/],
    [new Map([["tokens", 1]]), TypeError, /^cost must be a plain object/],
    [{ tokens: "5" }, TypeError, /^cost\.tokens must be a number/],
    [{ tokens: -1 }, RangeError, /^cost\.tokens must be zero or more, got -1/],
    [{ tokens: NaN }, RangeError, /^cost\.tokens must be zero or more, got NaN/],
    [{ tokens: 11 }, RangeError, /^cost\.tokens must be at most the rate's limit of 10 in 100ms, got 11/],
    [{ token: 1 }, RangeError, /^cost\.token names a unit that no rate of the lane has\. Use "tokens"/],
  ])("the cost %o is an error at the call", (cost, kind, message) =>
    simulate(() => {
      const [lane, keyed] = [BoundedExecutionContext, KeyedBounded].map((Lane) => new Lane(1, { rate: tokens(10) }));
      keyed.share("joined", () => {});
      for (const call of [
        () => lane.run(raise, { cost }),
        () => lane.enqueue(raise, { cost }),
        () => keyed.run(1, raise, { cost }),
        () => keyed.runAll([1, 2], raise, { cost }),
        () => keyed.share(1, raise, { cost }),
        () => keyed.share("joined", raise, { cost }),
      ]) {
        expect(call).toThrow(kind);
        expect(call).toThrow(message);
      }
      expect(keyed.activeKeyCount).toBe(1);
    }),
  );

  test("weight warns, and points to cost", async () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    await new BoundedExecutionContext(1).run(() => {}, { weight: 2 });
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/"weight".*cost/)]]);
    warn.mockRestore();
  });
});

describe("setting the rate", () => {
  test("it reads back in the form that it was given in", () => {
    const given = { limit: 1, per: "1s" };
    const lane = new BoundedExecutionContext(1, { rate: given });
    given.limit = 2;
    expect(lane.rate).toEqual({ limit: 1, per: "1s" });
    for (const rate of [[given, tokens(5)], undefined]) {
      lane.rate = rate;
      expect(lane.rate).toEqual(rate);
    }
  });

  test("the new one counts the starts that the old one remembers", () =>
    simulate(async (sim) => {
      const lane = new BoundedExecutionContext(Infinity, { rate: { limit: 2, per: 100 } });
      const starts = range(4).map(() => lane.run(() => now(sim)));
      await sim.sleep(10);
      lane.rate = { limit: 3, per: 200 };
      expect(await Promise.all(starts)).toEqual([0, 0, 10, 200]);
    }));

  test("it holds for tasks that have a place and have not started, and one that cannot fit fails", () =>
    simulate(async (sim) => {
      const lane = new BoundedExecutionContext(Infinity, { rate: tokens(100) });
      const [first, large, last] = [4, 9, 4].map((amount) => lane.run(() => now(sim), costing(amount)));
      lane.rate = tokens(5);
      expect(String(await failureOf(large))).toMatch(/^RangeError: cost\.tokens must be at most .* 5 in/);
      expect([await first, await last]).toEqual([0, 100]);
    }));

  test.each([
    [[tokens(1), 5], /^rate\[1\] must be an object/],
    [[tokens(0)], /^rate\[0\]\.limit/],
    [{ ...tokens(1), unit: 5 }, /^rate\.unit must be a string/],
    [{ ...tokens(1), unit: "" }, /^rate\.unit must be a name/],
  ])("the rate %o is an error, and changes nothing", (rate, message) => {
    const lane = new BoundedExecutionContext(1, { rate: tokens(7) });
    expect(() => Object.assign(lane, { rate })).toThrow(message);
    expect(lane.rate).toEqual(tokens(7));
  });
});

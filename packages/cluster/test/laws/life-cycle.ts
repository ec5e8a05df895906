import { hostname } from "node:os";
import { CancellationError, RejectedExecutionError } from "@ec/core";
import { failureOf, range } from "@ec/test-support";
import { describe, expect, test } from "vitest";
import { fleetOn, hold, queued, sleep, until } from "./fleet.js";

const ME = `${hostname()}:${process.pid}`;

export function lifeCycleLaws(store) {
  describe("7. shutdown", () => {
    test("finishes what was accepted, refuses the rest, and gives everything back without a grace", async () => {
      const fleet = fleetOn(store);
      const [leaving, staying] = await fleet.of(2, { grace: "1h" });
      const lane = leaving.keyed("k");
      const accepted = range(6).map((n) => lane.run(n % 2, () => sleep(5, n)));
      leaving.shutdown();
      for (const refused of [lane.run(9, () => {}), lane.tryRun(0, () => {}), lane.enqueue(0, () => {})]) {
        expect(await failureOf(refused)).toBeInstanceOf(RejectedExecutionError);
      }
      await leaving.awaitTermination();
      expect(accepted.every((future) => future.isCompleted)).toBe(true);
      expect(await Promise.all(accepted)).toEqual(range(6));
      expect(await staying.inspect()).toEqual([]);
      expect(await failureOf(leaving.inspect())).toBeInstanceOf(RejectedExecutionError);
    });

    test("shutdownNow cancels what waits, and lets what runs finish", async () => {
      const [leaving, staying] = await fleetOn(store).of(2);
      await hold((task) => staying.keyed("k").run("theirs", task));
      const running = await hold((task) => leaving.keyed("k").run("ours", task));
      const waiting = ["theirs", "theirs", "ours"].map((key) => leaving.keyed("k").run(key, expect.unreachable));
      await queued(staying, 1);
      leaving.shutdownNow();
      for (const future of waiting) expect(await failureOf(future)).toBeInstanceOf(CancellationError);
      expect([leaving.isTerminated, running.signal.aborted]).toEqual([false, false]);
      await Promise.all([running.release(), leaving.awaitTermination()]);
      expect(await staying.inspect()).toEqual([{ lane: "k", key: "theirs", holders: [ME], waiting: [] }]);
    });
  });

  describe("9. names", () => {
    const long = "é".repeat(100_000);
    const NAMES = [
      "",
      " ",
      "a",
      "A",
      "a ",
      '"',
      "'",
      "\\",
      "\\u0000",
      "\0",
      "\n",
      "a,b",
      '","',
      "]",
      "{a}",
      "%",
      "$$",
      "null",
    ];
    NAMES.push("'); drop table ticket; --", "é", "e\u0301", "😀", "\ud800", "\ud801", "\ufffd", long, `${long}!`);

    test("stay data, whatever is in them and however long", async () => {
      const fleet = fleetOn(store);
      const [one, two] = await fleet.of(2, { namespace: fleet.namespace + NAMES.join("") });
      const pairs = NAMES.flatMap((name) => [
        [name, "key"],
        ["lane", name],
      ]).concat([[long, long]]);
      await Promise.all(pairs.map(([lane, key]) => hold((task) => one.keyed(lane).run(key, task))));
      for (const [lane, key] of pairs) expect(await two.keyed(lane).tryRun(key, () => {})).toEqual({ ran: false });
      const shown = (await two.inspect()).filter(({ lane }) => lane === "lane").map(({ key }) => key);
      expect(shown.filter((key) => key.length < 64).sort()).toEqual(NAMES.slice(0, -2).sort());
      expect(new Set(shown.filter((key) => /^é{64}…\w{12}$/.test(key))).size).toBe(2);
    });

    test("a number is the same key as its text", async () => {
      const [one, two] = await fleetOn(store).of(2);
      await hold((task) => one.keyed("k").run(7, task));
      for (const cluster of [one, two]) expect(await cluster.keyed("k").tryRun("7", () => {})).toEqual({ ran: false });
    });

    test("inspect shows holders and waiters, and nothing of an idle key", async () => {
      const [one, two] = await fleetOn(store).of(2);
      const held = [
        await hold((task) => one.keyed("k").run(7, task)),
        await hold((task) => one.sequential("s").run(task)),
      ];
      const next = two.keyed("k").run(7, () => {});
      await queued(one, 1);
      expect(await one.inspect()).toEqual([
        { lane: "k", key: "7", holders: [ME], waiting: [ME] },
        { lane: "s", key: undefined, holders: [ME], waiting: [] },
      ]);
      await Promise.all([...held.map(({ release }) => release()), next]);
      await until(async () => (await one.inspect()).length === 0);
    });
  });
}

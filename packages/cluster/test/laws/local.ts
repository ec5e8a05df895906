import { AsyncLocalStorage } from "node:async_hooks";
import { DeadlockError, RejectedExecutionError, TimeoutError } from "@ec/core";
import { countedSignal, failureOf, raise, range } from "@ec/test-support";
import { describe, expect, test } from "vitest";
import { fleetOn, hold, queued, sleep, until } from "./fleet.js";

export function localLaws(store) {
  describe("as in process", () => {
    test("a failure goes to its caller, frees the key, and is reported only if nobody looks", async () => {
      const fleet = fleetOn(store);
      const [one, two] = await fleet.of(2);
      const [seen, ignored] = [new Error("seen"), new Error("ignored")];
      expect(await failureOf(one.keyed("k").run(1, async () => raise(seen)))).toBe(seen);
      one.keyed("k").run(1, () => raise(ignored));
      await until(() => fleet.reports.length > 0);
      expect(fleet.reports.splice(0)).toEqual([ignored]);
      expect(await two.keyed("k").run(1, () => "next")).toBe("next");
    });

    test("each task runs under the stores of its submitter", async () => {
      const clusters = await fleetOn(store).of(2);
      const storage = new AsyncLocalStorage();
      const read = async () => [storage.getStore(), await sleep(1).then(() => storage.getStore())];
      const seen = range(12).map((n) => storage.run(n, () => clusters[n % 2].keyed("k").run(n % 3, read)));
      expect(await Promise.all(seen)).toEqual(range(12).map((n) => [n, n]));
    });

    test.each(["turns", "fifo"])(
      "an abort fails a waiting task at once, and takes its ticket back, in order %s",
      async (order) => {
        const [one, two] = await fleetOn(store).of(2);
        await hold((task) => one.keyed("k").run(1, task));
        const { signal, abort, listenerCount } = countedSignal();
        const lane = two.keyed("k", { order });
        const waiting = range(3).map(() => failureOf(lane.run(1, expect.unreachable, { signal })));
        await queued(one, order === "fifo" ? 3 : 1);
        abort("enough");
        expect(await Promise.all([...waiting, failureOf(lane.run(1, expect.unreachable, { signal }))])).toEqual(
          range(4).fill("enough"),
        );
        await queued(one, 0);
        expect([listenerCount(), lane.sizeOf(1)]).toEqual([0, 0]);
      },
    );

    test("an abort at any moment of asking leaves no key held", async () => {
      const [one, two] = await fleetOn(store).of(2);
      const pauses = [
        () => {},
        () => new Promise(setImmediate),
        () => new Promise(setImmediate).then(() => new Promise(setImmediate)),
      ];
      for (const n of range(30)) {
        const controller = new AbortController();
        const outcome = one
          .keyed("k")
          .run(n, () => {}, { signal: controller.signal })
          .catch(() => {});
        await pauses[n % 3]();
        controller.abort();
        await outcome;
      }
      await until(async () => (await two.inspect()).length === 0);
    });

    test("capacity refuses run and holds enqueue back, and sizeOf and whenIdle follow", async () => {
      const [one, two] = await fleetOn(store).of(2);
      const held = await hold((task) => one.keyed("k").run(1, task));
      const lane = () => two.keyed("k", { capacity: 1 });
      const log = [];
      for (const name of ["next", "waiting"]) lane().run(1, () => log.push(name));
      expect(await failureOf(lane().run(1, expect.unreachable))).toBeInstanceOf(RejectedExecutionError);
      const admission = lane().enqueue(1, () => log.push("enqueued"));
      const idle = lane().whenIdle();
      await queued(one, 1);
      expect([lane().sizeOf(1), lane().sizeOf(2), admission.isCompleted, idle.isCompleted]).toEqual([
        1,
        0,
        false,
        false,
      ]);
      await held.release();
      expect(await (await admission).result).toBe(3);
      await idle;
      expect(log).toEqual(["next", "waiting", "enqueued"]);
    });

    test("stallAfter counts the time that a task runs, and not its wait for the key", async () => {
      const fleet = fleetOn(store);
      const [one, two] = await fleet.of(2);
      const held = await hold((task) => one.keyed("account").run(7, task));
      const slow = two
        .keyed("account", { stallAfter: 20 })
        .run(7, () => until(() => fleet.reports.length), { label: "audit" });
      await sleep(60);
      expect(fleet.reports).toEqual([]);
      await Promise.all([held.release(), slow]);
      expect(fleet.reports[0]).toBeInstanceOf(TimeoutError);
      expect(fleet.reports.pop().message).toContain('task "audit" holds lane "account 7"');
    });

    test("a task that returns its lane's whenIdle fails with DeadlockError", async () => {
      const lane = (await fleetOn(store).join()).keyed("k");
      expect(await failureOf(lane.run(1, () => lane.whenIdle()))).toBeInstanceOf(DeadlockError);
    });

    test("a task that returns another of its own key fails with DeadlockError", async () => {
      const lane = (await fleetOn(store).join()).keyed("k");
      expect(await failureOf(lane.run(1, () => lane.run(1, () => {})))).toBeInstanceOf(DeadlockError);
      await lane.whenIdle();
    });
  });
}

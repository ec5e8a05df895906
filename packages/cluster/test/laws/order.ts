import { range } from "@ec/test-support";
import { describe, expect, test } from "vitest";
import { fleetOn, hold, overlaps, queued, sleep, until } from "./fleet.js";

export function orderLaws(store) {
  describe("1. holders", () => {
    test.each(["turns", "fifo"])("a key has one at a time, and each task runs once, in order %s", async (order) => {
      const clusters = await fleetOn(store).of(3);
      const meters = range(3).map(overlaps);
      const ran = [];
      await Promise.all(
        range(90).map(async (n) => {
          await sleep(n % 7);
          const key = Math.floor(n / 3) % 3;
          await clusters[n % 3].keyed("account", { order }).run(key, () => meters[key].task(ran.push(n) % 2));
        }),
      );
      expect(meters.map(({ most }) => most)).toEqual([1, 1, 1]);
      expect(ran.sort((a, b) => a - b)).toEqual(range(90));
    });

    test("a bounded lane has n in the whole fleet, and uses them all", async () => {
      const clusters = await fleetOn(store).of(3);
      const held = await Promise.all([0, 0, 1, 2].map((n) => hold((task) => clusters[n].bounded("api", 4).run(task))));
      const meter = overlaps();
      const rest = range(30).map((n) => clusters[n % 3].bounded("api", 4).run(() => meter.task(5)));
      await queued(clusters[0], 8);
      expect(meter.most).toBe(0);
      await Promise.all([...held.map(({ release }) => release()), ...rest]);
      expect(meter.most).toBeLessThanOrEqual(4);
    });

    test("other keys, lanes and namespaces do not wait", async () => {
      const fleet = fleetOn(store);
      const [one, two, elsewhere] = [
        await fleet.join(),
        await fleet.join(),
        await fleet.join({ namespace: `${fleet.namespace}!` }),
      ];
      await hold((task) => one.keyed("account").run("a", task));
      const others = [two.keyed("account").run("b", () => 1), two.keyed("order").run("a", () => 2)];
      others.push(
        two.sequential("account").run(() => 3),
        elsewhere.keyed("account").run("a", () => 4),
      );
      expect(await Promise.all(others)).toEqual([1, 2, 3, 4]);
    });

    test("a thousand keys are held at once", async () => {
      const [one, two] = await fleetOn(store).of(2);
      const held = await Promise.all(range(1000).map((key) => hold((task) => one.keyed("k").run(key, task))));
      const next = range(1000).map((key) => two.keyed("k").run(key, () => key));
      await queued(one, 1000);
      for (const { release } of held) release();
      expect(await Promise.all(next)).toEqual(range(1000));
    });

    test("processes that disagree on a limit keep the lowest among the holders and the next in line", async () => {
      const [old, fresh] = await fleetOn(store).of(2);
      const strict = await hold((task) => old.bounded("api", 1).run(task));
      expect(await fresh.bounded("api", 3).tryRun(() => 1)).toEqual({ ran: false });
      await strict.release();
      await Promise.all(range(2).map(() => hold((task) => fresh.bounded("api", 3).run(task))));
      expect(await old.bounded("api", 2).tryRun(() => 1)).toEqual({ ran: false });
      expect(await fresh.bounded("api", 3).tryRun(() => 1)).toEqual({ ran: true, value: 1 });
    });

    test("tryRun runs on a free key, and leaves no trace on a held one", async () => {
      const [one, two] = await fleetOn(store).of(2);
      const held = await hold((task) => one.keyed("k").run(1, task));
      for (const cluster of [one, two])
        expect(await cluster.keyed("k").tryRun(1, expect.unreachable)).toEqual({ ran: false });
      expect((await two.inspect())[0].waiting).toEqual([]);
      await held.release();
      for (const value of range(3))
        expect(await one.keyed("k").tryRun(1, async () => value)).toEqual({ ran: true, value });
    });

    test("tryRun takes the places that a bounded lane has left", async () => {
      const [one, two] = await fleetOn(store).of(2);
      await hold((task) => one.bounded("api", 3).run(task));
      const attempts = await Promise.all(range(4).map(() => two.bounded("api", 3).tryRun(() => sleep(5))));
      expect(attempts.map(({ ran }) => ran)).toEqual([true, true, false, false]);
    });
  });

  describe("2. order", () => {
    async function served(order, submissions) {
      const [first, ...clusters] = await fleetOn(store).of(3);
      const held = await hold((task) => first.sequential("log").run(task));
      const log = [];
      const done = [];
      for (const [index, name] of submissions.entries()) {
        done.push(clusters["ab".indexOf(name[0])].sequential("log", { order }).run(() => log.push(name)));
        await queued(first, order === "fifo" ? index + 1 : Math.min(index + 1, 2));
      }
      await Promise.all([held.release(), ...done]);
      return log.join(" ");
    }

    test("processes are served in order of arrival, each with the tasks that it has gathered", async () => {
      expect(await served("turns", ["b1", "a1", "b2", "a2", "b3"])).toBe("b1 b2 b3 a1 a2");
    });

    test("fifo orders single tasks across the fleet", async () => {
      expect(await served("fifo", ["b1", "a1", "b2", "a2", "b3"])).toBe("b1 a1 b2 a2 b3");
    });

    test.each([
      ["count", 1000, () => {}, 100],
      ["time", 20, () => sleep(20), 3],
    ])("a turn is capped in %s, so a busy process starves nobody", async (_, count, task, most) => {
      const [first, busy, other] = await fleetOn(store).of(3);
      const held = await hold((task) => first.sequential("log").run(task));
      const started = [];
      const all = range(count).map((n) => busy.sequential("log").run(() => task(started.push(n))));
      await queued(first, 1);
      const before = other.sequential("log").run(() => started.length);
      await queued(first, 2);
      await Promise.all([held.release(), ...all]);
      expect(await before).toBeGreaterThan(0);
      expect(await before).toBeLessThanOrEqual(most);
      expect(started).toEqual(range(count));
    });

    test("a process keeps its place when the task at its front gives up", async () => {
      const [first, one, two] = await fleetOn(store).of(3);
      const held = await hold((task) => first.sequential("log").run(task));
      const log = [];
      const controller = new AbortController();
      one.sequential("log").run(() => log.push("aborted"), { signal: controller.signal });
      const done = [one.sequential("log").run(() => log.push("one"))];
      await queued(first, 1);
      done.push(two.sequential("log").run(() => log.push("two")));
      await queued(first, 2);
      controller.abort();
      await Promise.all([held.release(), ...done]);
      expect(log).toEqual(["one", "two"]);
    });
  });

  describe("3. tokens", () => {
    test("rise with each turn, whichever process has it", async () => {
      const clusters = await fleetOn(store).of(3);
      const tokens = [];
      await Promise.all(
        range(30).map((n) => clusters[n % 3].sequential("s", { order: "fifo" }).run(({ token }) => tokens.push(token))),
      );
      await until(async () => (await clusters[0].inspect()).length === 0);
      await clusters[1].sequential("s").run(({ token }) => tokens.push(token));
      expect(typeof tokens[0]).toBe("bigint");
      expect(tokens.slice(1).every((token, index) => token > tokens[index])).toBe(true);
    });

    test("are shared by the tasks of one turn", async () => {
      const lane = (await fleetOn(store).join()).sequential("s");
      const tokens = await Promise.all(range(3).map(() => lane.run(({ token }) => token)));
      expect(new Set(tokens).size).toBe(1);
      expect(await lane.run(({ token }) => token)).toBeGreaterThan(tokens[0]);
    });
  });
}

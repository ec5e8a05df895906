import { HoldLostError } from "@ec/cluster";
import { failureOf, range } from "@ec/test-support";
import { describe, expect, test } from "vitest";
import { fleetOn, freeze, hold, queued, sleep } from "./fleet.js";

// A process that has lost its lease has one more in which to join again, which must be enough on a busy machine.
const BRIEF = { lease: 1500, grace: 50 };

export function lossLaws(store) {
  describe("5. a holder that loses its lease", () => {
    test("keeps it through a task of several leases, while the process is awake", async () => {
      const fleet = fleetOn(store);
      const [one, two] = [await fleet.join(BRIEF), await fleet.join()];
      const held = await hold((task) => one.sequential("s").run(task));
      const next = two.sequential("s").run(() => "next");
      await sleep(2.5 * BRIEF.lease);
      expect([held.signal.aborted, next.isCompleted]).toEqual([false, false]);
      await Promise.all([held.release(), next]);
    });

    test.each(["turns", "fifo"])("is told at once, and the tasks behind it queue again, in order %s", async (order) => {
      const fleet = fleetOn(store);
      const [paused, other] = [await fleet.join(BRIEF), await fleet.join()];
      const held = await hold((task) => other.sequential("s").run(task));
      const lane = paused.sequential("s", { order });
      const log = [];
      const first = lane.run((hold) => {
        freeze(BRIEF.lease + 100);
        return [hold.token, hold.signal.reason];
      });
      const behind = range(3).map((n) => lane.run((hold) => log.push([n, hold.token, hold.signal.aborted])));
      await queued(other, order === "fifo" ? 4 : 1);
      await Promise.all([held.release(), ...behind]);
      const [lostToken, reason] = await first;
      expect(reason).toBeInstanceOf(HoldLostError);
      expect(reason.message).toMatch(/hold on lane "s" was lost: the lease of .* ran out/);
      expect(log.map(([n, token, isLost]) => [n, token > lostToken, isLost])).toEqual(
        range(3).map((n) => [n, true, false]),
      );
      expect(fleet.reports.splice(0)).toEqual([reason]);
    });

    test("reports nothing more if its task fails", async () => {
      const cluster = await fleetOn(store).join(BRIEF);
      const failing = cluster.sequential("s").run(async ({ signal }) => {
        freeze(BRIEF.lease + 100);
        await sleep(10_000, undefined, { signal });
      });
      expect((await failureOf(failing)).cause).toBeInstanceOf(HoldLostError);
    });
  });

  test("6. the key of a holder that has lost its lease passes on after grace, though its task runs on", async () => {
    const fleet = fleetOn(store);
    const [paused, other] = [await fleet.join({ lease: 600, grace: 800 }), await fleet.join()];
    const held = await hold((task) => paused.sequential("s").run(task));
    const next = other.sequential("s").run(() => [performance.now(), held.signal.aborted]);
    await queued(other, 1);
    const frozenAt = performance.now();
    freeze(700);
    const [startedAt, wasTold] = await next;
    expect([startedAt - frozenAt > 800, wasTold]).toEqual([true, true]);
    expect(await held.release()).toBe("released");
    expect(fleet.reports.splice(0)).toEqual([held.signal.reason]);
  });
}

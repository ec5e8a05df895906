import { BoundedExecutionContext } from "@ec/sequential";
import { countedSignal, range } from "@ec/test-support";
import { explore } from "@ec/testkit";
import { expect, test } from "vitest";

test.each([1, 2])("with %d places, abort, clear, shutdown and enqueue keep every promise in any order", (places) =>
  explore(
    async (sim) => {
      const underlying = [undefined, sim.scheduler, new BoundedExecutionContext(1)][sim.choose(3)];
      const lane = new BoundedExecutionContext(places, { capacity: 1, underlying });
      const { signal, abort, listenerCount } = countedSignal();
      const [submitted, started] = [[], []];
      let active = 0;

      const task = async (n) => {
        started.push(n);
        expect(++active).toBeLessThanOrEqual(places);
        expect(lane.size).toBeLessThanOrEqual(1);
        expect(lane.isTerminated).toBe(false);
        await sim.io(`work ${n}`);
        active--;
      };
      const submit = async (n) => {
        await sim.io(`submit ${n}`);
        submitted.push(n);
        const options = { signal: n % 3 === 0 ? signal : undefined };
        await (n % 2 ? lane.run(() => task(n), options) : (await lane.enqueue(() => task(n), options)).result);
      };
      const stop = ["shutdown", "shutdownNow"][sim.choose(2)];
      const interruptions = Promise.all([
        sim.io("abort").then(() => abort()),
        sim.io("clear").then(() => lane.clear()),
        sim.io(stop).then(() => lane[stop]()),
      ]);
      const outcomes = await Promise.allSettled(range(6).map(submit));
      await interruptions;
      await lane.awaitTermination();

      expect(started).toEqual(submitted.filter((n) => outcomes[n].status === "fulfilled"));
      for (const { reason } of outcomes) expect(reason?.name ?? "none").toMatch(/none|Abort|Cancellation|Rejected/);
      expect(lane.stats()).toMatchObject({ waiting: 0, running: 0, completed: started.length });
      expect(listenerCount()).toBe(0);
    },
    { runs: 1000 },
  ),
);

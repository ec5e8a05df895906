import { batched, debounced, delay, retry, Scheduler, scheduleOn } from "@ec/scheduler";
import { BoundedExecutionContext } from "@ec/sequential";
import { simulate } from "@ec/testkit";
import { expect, test } from "vitest";

const task = () => expect.unreachable();

test.each([
  ["scheduleOnce", ({ scheduler, signal }) => scheduler.scheduleOnce(1, task, { signal })],
  ["scheduleAtFixedRate", ({ scheduler, signal }) => scheduler.scheduleAtFixedRate(1, 1, task, { signal })],
  ["scheduleOn", (options) => scheduleOn(new Date(0), task, options)],
  ["delay", (options) => delay(1, task, options)],
  ["retry", (options) => retry(task, options)],
  ["debounced", (options) => debounced(task, 1, options)()],
  ["batched", ({ scheduler, signal }) => batched(task, { maxSize: 1, scheduler })(1, { signal })],
])("%s that is given up while it waits in a lane uses no start of it", (_, submit) =>
  simulate(async (sim) => {
    const lane = new BoundedExecutionContext(1, { rate: { limit: 1, per: 100 } });
    await lane.run(() => {});
    submit({ scheduler: Scheduler.create({ context: lane }), signal: AbortSignal.timeout(20) });
    await sim.sleep(10);
    expect(lane.size).toBe(1);
    await sim.sleep(20);
    expect([lane.size, await lane.run(() => sim.elapsed().toMillis())]).toEqual([0, 100]);
  }),
);

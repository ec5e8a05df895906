import { BoundedExecutionContext } from "@ec/sequential";
import { simulate } from "@ec/testkit";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Model } from "./model.js";

const step = (name, fields = {}) => fc.record({ name: fc.constant(name), ...fields });
const task = { priority: fc.integer({ min: -1, max: 2 }), takes: fc.integer({ min: 1, max: 30 }) };
const concurrency = fc.constantFrom(1, 2, 3, Infinity);

const steps = fc.array(
  fc.oneof(
    { weight: 24, arbitrary: step("run", task) },
    { weight: 16, arbitrary: step("enqueue", task) },
    { weight: 12, arbitrary: step("wait", { span: fc.integer({ min: 1, max: 25 }) }) },
    { weight: 8, arbitrary: step("abort", { back: fc.integer({ min: 1, max: 6 }) }) },
    { weight: 6, arbitrary: step("resize", { to: concurrency }) },
    { weight: 12, arbitrary: fc.constantFrom("pause", "resume", "resume", "clear").map((name) => ({ name })) },
    { weight: 1, arbitrary: fc.constantFrom("shutdown", "shutdownNow").map((name) => ({ name })) },
  ),
  { maxLength: 50, size: "max" },
);

const settings = fc.record({
  concurrency,
  capacity: fc.constantFrom(0, 1, 3, Infinity),
  rate: fc.option(fc.record({ limit: fc.integer({ min: 1, max: 3 }), per: fc.constantFrom(10, 25) }), {
    nil: undefined,
  }),
  isShared: fc.boolean(),
});

async function play(sim, { concurrency, capacity, rate, isShared }, script) {
  const model = new Model({ concurrency, capacity, rate });
  const underlying = isShared ? new BoundedExecutionContext(100) : undefined;
  const lane = new BoundedExecutionContext(concurrency, { capacity, rate, underlying });
  const [fates, order, controllers] = [new Map(), [], []];
  const elapsed = () => sim.elapsed().toUnit("milliseconds");
  // Each look comes a nanosecond after the event, so that everything due in that millisecond has happened.
  const pass = async (span) => {
    model.wait(span);
    await sim.sleep(`${span * 1e6 + 1}ns`);
    expect({ fates, order }).toEqual({ fates: model.fates, order: model.starts.map(({ id }) => id) });
    expect(lane.stats()).toMatchObject({ waiting: model.waiting.length, running: model.running.length });
  };

  for (const [id, { name, priority, takes, span = 0, back, to }] of script.entries()) {
    if (takes !== undefined) {
      controllers[id] = new AbortController();
      const body = () => {
        order.push(id);
        fates.set(id, Math.round(elapsed()));
        return sim.sleep(takes);
      };
      const future = lane[name](body, { priority, signal: controllers[id].signal });
      future.then((admission) => admission?.result).catch((error) => fates.set(id, error.name));
      model[name]({ id, priority, takes });
    } else if (name === "abort") {
      controllers[id - back]?.abort();
      model.abort(id - back);
    } else if (name === "resize") lane.concurrency = model.concurrency = to;
    else if (name !== "wait") for (const subject of [lane, model]) subject[name]();
    await pass(span);
  }
  for (const subject of [lane, model]) subject.shutdown();
  await pass(1600);
  expect(lane.isTerminated).toBe(true);
}

test("any mix of rate, priority, pause, concurrency, capacity, abort, clear and shutdown agrees with a plain model", () =>
  fc.assert(
    fc.asyncProperty(settings, steps, (chosen, script) => simulate((sim) => play(sim, chosen, script))),
    { seed: 13, numRuns: 400 },
  ));

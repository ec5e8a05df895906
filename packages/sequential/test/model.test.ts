import { BoundedExecutionContext, KeyedBounded } from "@ec/sequential";
import { simulate } from "@ec/testkit";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Model } from "./model.js";

const step = (name, fields = {}) => fc.record({ name: fc.constant(name), ...fields });
const oneOf = (...names) => fc.constantFrom(...names).map((name) => ({ name }));
const concurrency = fc.constantFrom(1, 2, 3, Infinity);
const key = fc.constantFrom(0, 1);
const per = fc.constantFrom(10, 25);
const cost = fc.option(fc.record({ tokens: fc.integer({ min: 0, max: 6 }) }), { nil: undefined, freq: 3 });
const task = { key, cost, priority: fc.integer({ min: -1, max: 2 }), takes: fc.integer({ min: 1, max: 30 }) };

const rates = fc
  .tuple(
    fc.array(fc.record({ limit: fc.integer({ min: 1, max: 3 }), per }), { maxLength: 2 }),
    fc.option(fc.record({ limit: fc.integer({ min: 4, max: 9 }), per, unit: fc.constant("tokens") })),
  )
  .map(([ofStarts, ofTokens]) => (ofTokens ? [...ofStarts, ofTokens] : ofStarts));

const commonSteps = [
  { weight: 24, arbitrary: step("run", task) },
  { weight: 16, arbitrary: step("enqueue", task) },
  { weight: 12, arbitrary: step("wait", { span: fc.integer({ min: 1, max: 25 }) }) },
  { weight: 8, arbitrary: step("abort", { back: fc.integer({ min: 1, max: 6 }) }) },
  { weight: 4, arbitrary: step("pauseFor", { key, length: fc.integer({ min: 0, max: 30 }) }) },
  { weight: 1, arbitrary: oneOf("shutdown", "shutdownNow") },
];

const laneSteps = [
  { weight: 6, arbitrary: step("resize", { to: concurrency }) },
  { weight: 4, arbitrary: step("setRates", { to: rates }) },
  { weight: 12, arbitrary: oneOf("pause", "resume", "resume", "clear") },
];

const settings = fc.record({
  concurrency,
  capacity: fc.constantFrom(0, 1, 3, Infinity),
  rates,
  isShared: fc.boolean(),
});

const inNanos = (rates) => rates.map((rate) => ({ ...rate, per: rate.per * 1e6 }));

/** A keyed lane is held against a model for each key, and a plain lane against one for all. */
async function play(sim, isKeyed, { concurrency, capacity, rates, isShared }, script) {
  const underlying = isShared ? new BoundedExecutionContext(100) : undefined;
  const Lane = isKeyed ? KeyedBounded : BoundedExecutionContext;
  const lane = new Lane(concurrency, { capacity, rate: rates, underlying });
  const models = (isKeyed ? [0, 1] : [0]).map(() => new Model({ concurrency, capacity, rates: inNanos(rates) }));
  const seen = models.map(() => ({ fates: new Map(), order: [] }));
  const controllers = [];
  const total = (line) => models.reduce((sum, model) => sum + model[line].length, 0);
  // Each look comes a nanosecond after the event, so that it shares its moment with no timer.
  const pass = async (span) => {
    for (const model of models) model.wait(span * 1e6 + 1);
    await sim.sleep(`${span * 1e6 + 1}ns`);
    expect(seen).toEqual(models.map(({ fates, starts }) => ({ fates, order: starts.map(({ id }) => id) })));
    expect(lane.stats()).toMatchObject({ waiting: total("waiting"), running: total("running") });
    expect(lane.inspect()).toHaveLength(total("blocked") + total("waiting") + total("running"));
  };

  for (const [id, { name, key, priority, takes, cost, span = 0, back, length, to }] of script.entries()) {
    const index = isKeyed ? key : 0;
    const call = (...args) => (isKeyed ? lane[name](key, ...args) : lane[name](...args));
    if (takes !== undefined) {
      const { fates, order } = seen[index];
      controllers[id] = new AbortController();
      // Tasks end microseconds apart, since the order of timers that are due at once is not the lane's to say.
      const nanos = takes * 1e6 + (id + 1) * 1e3;
      const body = () => {
        order.push(id);
        fates.set(id, Number(sim.elapsed().toNanos()));
        return sim.sleep(`${nanos}ns`);
      };
      try {
        const future = call(body, { priority, cost, signal: controllers[id].signal });
        future.then((admission) => admission?.result).catch((error) => fates.set(id, error.name));
      } catch (error) {
        fates.set(id, `thrown ${error.name}`);
      }
      models[index][name]({ id, priority, takes: nanos, cost });
    } else if (name === "abort") {
      controllers[id - back]?.abort();
      for (const model of models) model.abort(id - back);
    } else if (name === "pauseFor") {
      call(length);
      models[index].pauseFor(length * 1e6);
    } else if (name === "setRates") {
      lane.rate = to;
      models[0].setRates(inNanos(to));
    } else if (name === "resize") lane.concurrency = models[0].concurrency = to;
    else if (name !== "wait") for (const subject of [lane, ...models]) subject[name]();
    await pass(span);
  }
  for (const subject of [lane, ...models]) subject.shutdown();
  await pass(1600);
  expect(lane.isTerminated).toBe(true);
}

test.each([
  ["lane", false, [...commonSteps, ...laneSteps], 400],
  ["keyed lane", true, commonSteps, 150],
])("any mix of the options and controls of a %s agrees with a plain model", (_, isKeyed, kinds, numRuns) =>
  fc.assert(
    fc.asyncProperty(settings, fc.array(fc.oneof(...kinds), { maxLength: 50, size: "max" }), (chosen, script) =>
      simulate((sim) => play(sim, isKeyed, chosen, script)),
    ),
    { seed: 13, numRuns },
  ),
);

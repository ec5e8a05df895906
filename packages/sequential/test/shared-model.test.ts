import { BoundedExecutionContext, KeyedSequential } from "@ec/sequential";
import { simulate } from "@ec/testkit";
import fc from "fast-check";
import { expect, test } from "vitest";

const step = (name, fields = {}) => fc.record({ name: fc.constant(name), ...fields });
const work = { takes: fc.integer({ min: 1, max: 30 }), fails: fc.boolean() };
const key = fc.constantFrom(..."abc");

const steps = fc.array(
  fc.oneof(
    { weight: 6, arbitrary: step("run", work) },
    { weight: 6, arbitrary: step("runKeys", { ...work, keys: fc.array(key, { minLength: 1, maxLength: 2 }) }) },
    { weight: 3, arbitrary: step("wait", { span: fc.integer({ min: 1, max: 25 }) }) },
    { weight: 6, arbitrary: step("abort", { back: fc.integer({ min: 1, max: 6 }) }) },
    { weight: 1, arbitrary: step("resize", { to: fc.integer({ min: 1, max: 3 }) }) },
    { weight: 3, arbitrary: fc.constantFrom("pause", "resume", "resume", "clear").map((name) => ({ name })) },
  ),
  { maxLength: 40, size: "max" },
);

const settings = fc.record({
  concurrency: fc.integer({ min: 1, max: 3 }),
  capacity: fc.constantFrom(0, 1, 3, Infinity),
  rate: fc.record({ limit: fc.integer({ min: 1, max: 3 }), per: fc.constantFrom(10, 25) }),
  hasMiddle: fc.boolean(),
});

/** The model is what the tasks themselves saw: the shared lane must account for those that started, and for no other. */
async function play(sim, { concurrency, capacity, rate, hasMiddle }, script) {
  const shared = new BoundedExecutionContext(concurrency, { capacity, rate });
  const underlying = hasMiddle ? new BoundedExecutionContext(Infinity, { underlying: shared }) : shared;
  const lane = new BoundedExecutionContext(2, { underlying });
  const keyed = new KeyedSequential({ underlying });
  const seen = { running: 0, completed: 0, failed: 0, rejected: 0 };
  const [starts, controllers, keyedWaiting] = [[], [], new Map()];
  const held = new Set();
  let runningInLane = 0;
  const elapsed = () => Math.round(sim.elapsed().toUnit("milliseconds"));
  const recentStarts = () => starts.filter((at) => at > elapsed() - rate.per).length;

  const submit = (id, { takes, fails, keys }) => {
    controllers[id] = new AbortController();
    const body = async () => {
      starts.push(elapsed());
      keyedWaiting.delete(id);
      for (const key of keys ?? []) held.add(key);
      if (!keys) runningInLane++;
      seen.running++;
      await sim.sleep(takes);
      seen.running--;
      if (!keys) runningInLane--;
      for (const key of keys ?? []) held.delete(key);
      seen[fails ? "failed" : "completed"]++;
      if (fails) throw new Error("failed");
    };
    const options = { signal: controllers[id].signal };
    if (keys) keyedWaiting.set(id, keys);
    (keys ? keyed.runAll(keys, body, options) : lane.run(body, options)).catch((error) => {
      keyedWaiting.delete(id);
      if (error.name === "RejectedExecutionError") seen.rejected++;
    });
  };

  /** The live tasks that nothing but the shared lane holds back. */
  const countReady = () => {
    const taken = new Set(held);
    let ready = lane.stats().running - runningInLane;
    for (const keys of keyedWaiting.values()) {
      if (keys.every((key) => !taken.has(key))) ready++;
      for (const key of keys) taken.add(key);
    }
    return ready;
  };

  const pass = async (span) => {
    await sim.sleep(`${span * 1e6 + 1}ns`);
    const waiting = countReady();
    expect(shared.stats()).toEqual({ ...seen, waiting });
    expect(recentStarts()).toBeLessThanOrEqual(rate.limit);
    if (waiting > 0) expect(seen.running === concurrency || recentStarts() === rate.limit).toBe(true);
  };

  for (const [id, { name, span = 0, back, to, ...task }] of script.entries()) {
    if (task.takes !== undefined) submit(id, task);
    else if (name === "abort") controllers[id - back]?.abort();
    else if (name === "resize") lane.concurrency = to;
    else if (name !== "wait") lane[name]();
    await pass(span);
  }
  lane.resume();
  await pass(2500);
  expect([lane.stats().running, keyed.activeKeyCount]).toEqual([0, 0]);
}

test("a shared lane with a rate and a capacity spends them only on the tasks that callers still want", () =>
  fc.assert(
    fc.asyncProperty(settings, steps, (chosen, script) => simulate((sim) => play(sim, chosen, script))),
    { seed: 19, numRuns: 200 },
  ));

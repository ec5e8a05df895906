// Giving up is free: one property, for a lane of one process and for a cluster's lane on any store.
import { Cluster } from "@ec/cluster";
import { BoundedExecutionContext, SequentialExecutionContext } from "@ec/sequential";
import { range } from "@ec/test-support";
import { simulate } from "@ec/testkit";
import fc from "fast-check";
import { expect } from "vitest";
import { Model } from "./model.js";

// All spans are multiples of this, and step n comes 2n ms past one. So events with different causes never coincide.
const BEAT = 100;
const beats = (min, max) => fc.integer({ min, max }).map((count) => count * BEAT);
const step = (name, fields) => fc.record({ name: fc.constant(name), after: fc.constantFrom(0, 0, 0, BEAT), ...fields });

const scripts = fc.array(
  fc.oneof(
    {
      weight: 12,
      arbitrary: step("submit", {
        takes: beats(1, 3),
        patience: beats(0, 6).map((span) => span + BEAT / 2),
        tokens: fc.integer({ min: 0, max: 6 }),
        priority: fc.constantFrom(0, 0, 1, -1),
        isThroughLane: fc.constantFrom(false, false, true),
        // These make a caller leave between the grant of a start and its use, where no timer can fire: as the task
        // before its own starts, or some microtasks after its call.
        abortsNext: fc.constantFrom(false, false, true),
        leavesAfter: fc.oneof({ weight: 3, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary: fc.nat(8) }),
      }),
    },
    { weight: 4, arbitrary: step("abort", { back: fc.integer({ min: 1, max: 4 }) }) },
    { weight: 1, arbitrary: step("pauseFor", { span: beats(1, 3) }) },
  ),
  { minLength: 8, maxLength: 24, size: "max" },
);

const settings = fc.record({
  concurrency: fc.constantFrom(1, 2, 3, Infinity),
  capacity: fc.constantFrom(0, 1, 3, Infinity, Infinity),
  rate: fc.subarray([
    { limit: 2, per: 2 * BEAT },
    { limit: 5, per: 6 * BEAT },
    { limit: 8, per: 3 * BEAT, unit: "tokens" },
  ]),
});

/** Each subject gives `count` handles of one lane, and the way to submit a task to it through a lane in front. */
export const localLane = async (_count, { concurrency, ...options }) => ({
  lanes: [new BoundedExecutionContext(concurrency, options)],
  through: (lane, task, { signal }) => new SequentialExecutionContext({ underlying: lane }).run(task, { signal }),
  leftovers: async () => [],
});

export const clusterLane =
  (store) =>
  async (count, { concurrency, ...options }) => {
    const clusters = await Promise.all(range(count).map(() => Cluster.connect(store())));
    const underlying = new BoundedExecutionContext(Infinity);
    return {
      lanes: clusters.map((cluster) => cluster.bounded("api", concurrency, options)),
      through: (lane, task, { signal }) =>
        new SequentialExecutionContext({ underlying }).run(() => lane.run(task, { signal }), { signal }),
      leftovers: () => clusters[0].inspect(),
    };
  };

/** Plays a script on real lanes and on `model`. Gives what became of each task, and what it was. */
async function play(sim, { lanes, through, leftovers }, model, script) {
  const [fates, tasks, callers] = [{}, {}, []];
  const hasTokens = model.rate.some(({ unit }) => unit);
  const now = () => Math.round(sim.elapsed().toUnit("milliseconds"));
  const abort = (id) => {
    callers[id]?.abort();
    if (tasks[id]) tasks[id].deadline = Math.min(tasks[id].deadline, now());
  };
  for (const [id, { name, after, back, span, patience, isThroughLane, leavesAfter, ...rest }] of script.entries()) {
    await sim.sleep(after + 2);
    model.waitUntil(now());
    const lane = lanes[id % lanes.length];
    if (name === "pauseFor") for (const subject of [lane, model]) subject.pauseFor(span);
    else if (name === "abort") {
      abort(id - back);
      model.giveUp(id - back, "AbortError");
    } else {
      // Neither a priority nor a cost is passed on to an underlying lane.
      const task = { id, ...rest, ...(isThroughLane && { tokens: 0, priority: 0 }), deadline: now() + patience };
      tasks[id] = { ...task, since: now() };
      callers[id] = new AbortController();
      sim.sleep(patience).then(() => callers[id].abort(new DOMException("too late", "TimeoutError")));
      const options = {
        signal: callers[id].signal,
        priority: task.priority,
        cost: hasTokens ? { tokens: task.tokens } : undefined,
      };
      const body = () => {
        fates[id] = now();
        if (task.abortsNext) abort(id + 1);
        return sim.sleep(task.takes);
      };
      const result = isThroughLane ? through(lane, body, options) : lane.run(body, options);
      result.catch((error) => {
        if (leavesAfter === undefined) fates[id] = error.name;
      });
      if (leavesAfter !== undefined) {
        for (const _ of range(leavesAfter)) await undefined;
        abort(id);
      }
      // If such a caller's task has not started, all must go on as if it had never come.
      if (leavesAfter === undefined || id in fates) model.submit(task);
      else delete tasks[id];
    }
  }
  await sim.sleep(10 * BEAT);
  model.waitUntil(now());
  expect(await leftovers()).toEqual([]);
  for (const lane of lanes) expect(lane.stats()).toMatchObject({ waiting: 0, running: 0 });
  return { fates, tasks: Object.values(tasks) };
}

/** One process does just what the model does. */
async function checkAlone(sim, subject, chosen, script) {
  const model = new Model(chosen);
  expect((await play(sim, await subject(1, chosen), model, script)).fates).toEqual(model.fates);
}

/** The model does not say which of two processes is served. It says that nothing starts too soon, or waits in vain. */
async function checkTogether(sim, subject, chosen, script) {
  const { fates, tasks } = await play(sim, await subject(2, chosen), new Model(chosen), script);
  const judge = new Model(chosen);
  const pauses = [];
  script.reduce((time, { name, after, span }) => {
    if (name === "pauseFor") pauses.push({ at: time + after + 2, span });
    return time + after + 2;
  }, 0);
  for (const end = sim.elapsed().toMillis(); judge.now < end; judge.now++) {
    const { now } = judge;
    for (const { at, span } of pauses) if (at === now) judge.pauseFor(span);
    for (const task of tasks.filter(({ id }) => fates[id] === now)) {
      expect(judge.mayStart(task), `task ${task.id} started too soon`).toBe(true);
      judge.starts.push({ ...task, at: now });
    }
    const endOfWait = ({ id, deadline }) => (typeof fates[id] === "number" ? fates[id] : deadline);
    const waiting = tasks.filter(
      (task) => fates[task.id] !== "RejectedExecutionError" && task.since <= now && now < endOfWait(task),
    );
    if (waiting.length > 0 && waiting.every((task) => judge.mayStart(task)))
      expect.unreachable(`tasks wait in vain at ${now}`);
  }
}

export function checkGivingUp(subject, numRuns, options = {}) {
  const modes = subject === localLane ? [checkAlone] : [checkAlone, checkTogether];
  const property = fc.asyncProperty(settings, scripts, fc.constantFrom(...modes), (chosen, script, check) =>
    simulate((sim) => check(sim, subject, chosen, script), options),
  );
  return fc.assert(property, {
    seed: 19,
    numRuns: Number(process.env.EC_RUNS ?? numRuns),
    endOnFailure: "services" in options,
  });
}

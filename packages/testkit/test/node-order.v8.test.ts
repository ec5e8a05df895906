import { setTimeout as setTimer } from "node:timers";
import {
  setImmediate as immediate,
  setInterval as interval,
  scheduler,
  setTimeout as sleep,
} from "node:timers/promises";
import { Future } from "@ec/core";
import { failureOf } from "@ec/test-support";
import { simulate } from "@ec/testkit";
import fc from "fast-check";
import { expect, test } from "vitest";

test("named imports from node:timers and node:timers/promises are virtual", () =>
  simulate(async (sim) => {
    expect([await sleep(60_000, "value"), await immediate("now")]).toEqual(["value", "now"]);
    await scheduler.wait(60_000);
    await new Promise((resolve) => setTimer(resolve, 60_000));
    const beats = [];
    const beat = async () => {
      for await (const _ of interval(60_000, 0, { signal: AbortSignal.timeout(150_000) })) beats.push(sim.elapsed());
    };
    expect((await failureOf(beat())).code).toBe("ABORT_ERR");
    expect(beats.map((time) => time.toMinutes())).toEqual([4, 5]);
  }));

const ways = {
  nextTick: (go) => process.nextTick(go),
  microtask: (go) => queueMicrotask(go),
  promise: (go) => Promise.resolve().then(go),
  awaits: async (go) => go(await await (async () => Promise.resolve())()),
  future: (go) => Future.unit.foreach(go),
  immediate: (go) => setImmediate(go),
  "promised immediate": (go) => immediate().then(go),
  timer: (go) => setTimeout(go, 1),
  "promised timer": (go) => sleep(1).then(go),
};

const { program } = fc.letrec((tie) => ({
  program: fc.array(fc.tuple(fc.constantFrom(...Object.keys(ways)), tie("children")), { minLength: 1, maxLength: 4 }),
  children: fc.oneof({ maxDepth: 3, depthSize: "large" }, fc.constant([]), tie("program")),
}));

/**
 * Node leaves open whether a timer or an immediate comes first. So events are grouped by their line of descent, and
 * only orders within a group are compared: all that descends from no timer, from timers only, and from each event.
 */
function trace(steps) {
  const groups = {};
  const note = (group, id) => {
    groups[group] = [...(groups[group] ?? []), id];
  };
  return new Promise((resolve) => {
    let pending = 1;
    const run = (children, id, descent) => {
      const macrotasks = descent.filter(([way]) => /timer|immediate/.test(way));
      if (!macrotasks.some(([way]) => way.endsWith("timer"))) note("no timer", id);
      if (!macrotasks.some(([way]) => way.endsWith("immediate"))) note("no immediate", id);
      note(`the drain after ${macrotasks.at(-1)?.[1]}`, id);
      for (const [index, [way, grandchildren]] of children.entries()) {
        pending++;
        ways[way](() => run(grandchildren, `${id}.${index}`, [...descent, [way, `${id}.${index}`]]));
      }
      if (--pending === 0) resolve(groups);
    };
    setImmediate(run, steps, "main", []);
  });
}

test("generated programs run in the order that they do on real Node", async () => {
  const property = fc.asyncProperty(program, async (steps) => {
    expect(await simulate(() => trace(steps))).toEqual(await trace(steps));
  });
  await fc.assert(property, { seed: 1, numRuns: 500 });
});

test("timers of different delays fire as on real Node", async () => {
  const run = async (delays) => {
    const order = [];
    // Node measures a timer from when it is set, so a pause between two calls could reorder close delays.
    const sorted = delays.toSorted((a, b) => b - a);
    const start = performance.now();
    const timers = sorted.map((delay, index) => sleep(delay).then(() => order.push(index)));
    const wasPrompt = performance.now() - start < 1;
    await Promise.all(timers);
    return wasPrompt ? order : run(delays);
  };
  const property = fc.asyncProperty(fc.array(fc.constantFrom(0, 1, 4, 4.7, 8), { maxLength: 8 }), async (delays) => {
    expect(await simulate(() => run(delays))).toEqual(await run(delays));
  });
  await fc.assert(property, { seed: 1, numRuns: 50 });
});

import { failureOf, range } from "@ec/test-support";
import { runScript } from "@ec/test-support/node";
import { explore, simulate } from "@ec/testkit";
import { describe, expect, test } from "vitest";
import { programs } from "./programs/network/index.js";

describe.each(Object.entries(programs))("%s", (name, { play, options, bug }) => {
  const racy = () => play({ isFixed: false });

  test("is found under each of ten seeds, and its token repeats it in a new process", async () => {
    const errors = [];
    for (const seed of range(10)) errors.push(await failureOf(explore(racy, { ...options, seed })));
    for (const { cause, message } of errors) {
      expect(cause.message).toMatch(bug);
      expect(message).not.toMatch(/does not repeat/);
    }
    const { stdout } = await runScript(`
      import { simulate } from "@ec/testkit";
      import { programs } from "./test/programs/network/index.js";
      for (const replay of ${JSON.stringify(errors.map(({ replay }) => replay))}) {
        const body = () => programs[${JSON.stringify(name)}].play({ isFixed: false });
        console.log(await simulate(body, { replay }).catch((error) => error.message));
      }`);
    expect(stdout.split("\n")).toEqual(errors.map(({ cause }) => cause.message));
  }, 240_000);

  test("is gone from the fixed program", async () => {
    expect(await explore(() => play({ isFixed: true }), { ...options, runs: 200 })).toMatchObject({ runs: 200 });
  });
});

test("the same seed gives the same run, 100 times of 100", async () => {
  const outcomesOf = async (seed) => {
    const body = async (sim) => {
      const outcomes = await Promise.allSettled(Object.values(programs).map(({ play }) => play({ isFixed: false })));
      return `${outcomes.map(({ status }) => status)} ${sim.elapsed()} ${sim.choose(1e9)} ${crypto.randomUUID()}`;
    };
    return simulate(body, { network: { latency: 20 }, seed });
  };
  const first = [];
  for (const seed of range(100)) first.push(await outcomesOf(seed));
  for (const seed of range(100)) expect(await outcomesOf(seed)).toBe(first[seed]);
  expect(new Set(first).size).toBe(100);
});

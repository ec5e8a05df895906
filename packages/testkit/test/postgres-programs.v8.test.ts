import { fileURLToPath } from "node:url";
import { runProgram } from "@ec/test-support/node";
import { ExploreError, explore } from "@ec/testkit";
import { postgres } from "@ec/testkit/postgres";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { cases, setup } from "./programs/postgres/cases.js";

let db;
beforeAll(async () => {
  db = await postgres({ setup });
}, 60_000);
afterAll(() => db?.close());

const search = (name, isFixed, options) =>
  explore((sim) => cases[name].body(sim, db.url, isFixed), { services: [db], faults: cases[name].faults, ...options });

const findings = new Map();
function find(name, index = 0) {
  const seed = `${process.env.EC_SEED}-${index}`;
  if (!findings.has(name + seed))
    findings.set(
      name + seed,
      search(name, false, { seed, runs: 1000 }).catch((error) => error),
    );
  return findings.get(name + seed);
}

describe.each(Object.keys(cases))("%s", (name) => {
  test("is found under each of ten seeds", { timeout: 180_000 }, async () => {
    for (let index = 0; index < 10; index++) {
      const error = await find(name, index);
      expect(error).toBeInstanceOf(ExploreError);
      expect(error.cause.message).toContain(cases[name].symptom);
      expect(error.message).not.toContain("second try");
    }
  });

  test("passes once it is fixed", async () => {
    expect(await search(name, true, { runs: 60 })).toMatchObject({ runs: 60, warnings: [] });
  });
});

test.each(["a coupon redeemed by two replicas", "write skew with postgres.js", "a lock-order deadlock with knex"])(
  "the report of %s has two columns",
  async (name) =>
    expect((await find(name)).message).toMatch(
      /^ {2}(time +\| )?(call 1|POST \S+ on api-1) +\| (call 2|POST \S+ on api-2)\n/m,
    ),
);

test("each token repeats its failure in a new process", async () => {
  const tokens = {};
  for (const name of Object.keys(cases)) tokens[name] = (await find(name)).replay;
  const program = fileURLToPath(new URL("./programs/postgres/replay.js", import.meta.url));
  const { stdout, stderr } = await runProgram(process.execPath, [program, db.url, JSON.stringify(tokens)]);
  expect(stderr).toBe("");
  for (const [name, { symptom }] of Object.entries(cases)) expect(JSON.parse(stdout)[name]).toContain(symptom);
});

test.each([
  ["a coupon redeemed by two replicas", "update coupon set used = true where code = $1 ['SAVE10']"],
  ["a coupon redeemed by two replicas", "SELECT 1 (false)"],
  ["write skew with postgres.js", "update doctor set on_call = false where name = $1 ['bob']"],
  ["write skew with postgres.js", "SELECT 1 (2)"],
  ["a lock-order deadlock with knex", "ERROR 40P01: deadlock detected"],
])("the timeline of %s has %s", async (name, text) => {
  const { trace } = await find(name);
  expect(trace.map(({ label }) => label).join("\n")).toContain(text);
});

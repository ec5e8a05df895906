import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { explore } from "@ec/testkit";
import { postgres } from "@ec/testkit/postgres";
import testVerdicts from "../verdicts.cjs";
import scenario from "./scenario.cjs";

testVerdicts(test, join(import.meta.dirname, "scenario.cjs"));

test("the correct form passes with no warnings when no hash overlaps another request", async (t) => {
  const db = await postgres({ url: process.env.PG_URL, setup: scenario.setup });
  t.after(() => db.close());

  async function body(sim) {
    const api = await sim.spawn("api", new URL("./server.js", import.meta.url), { env: { DATABASE_URL: db.url } });
    const signUp = async () => (await fetch(`${api.url}/users/ada`, { method: "POST" })).status;
    assert.equal(await signUp(), 201);
    assert.deepEqual(await Promise.all([signUp(), signUp()]), [409, 409]);
  }

  const { runs, warnings } = await explore(body, { services: [db], runs: 3, seed: "stacks" });
  assert.deepEqual({ runs, warnings }, { runs: 3, warnings: [] });
});

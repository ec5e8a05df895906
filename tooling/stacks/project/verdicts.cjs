// The tests that every stack must pass, for any test runner. A stack's scenario exports:
//   setup            what `postgres()` is given
//   body(db, form)   the body that runs its "racy" or "correct" form
//   race             the message with which the racy form fails
//   source           what the report's line for a racing statement looks like
const assert = require("node:assert/strict");
const { execFile } = require("node:child_process");
const { promisify } = require("node:util");
const { explore } = require("@ec/testkit");
const { postgres } = require("@ec/testkit/postgres");

const RUNS = 5;

module.exports = function testVerdicts(test, scenarioFile) {
  const { setup, body, race, source } = require(scenarioFile);

  async function search(form, runs) {
    const db = await postgres({ url: process.env.PG_URL, setup });
    try {
      return await explore(body(db, form), { services: [db], runs, seed: process.env.EC_SEED ?? "stacks" });
    } finally {
      await db.close();
    }
  }

  test("the race is found, and its token replays in a new process", async () => {
    const found = await search("racy", 20).catch((error) => error);
    assert(found.replay, found.stack ?? "no run failed");
    assert.equal(found.cause?.message, race, found.message);
    assert.match(found.message, source);

    const args = [require.resolve("./replay.cjs"), scenarioFile, found.replay];
    const { stdout } = await promisify(execFile)(process.execPath, args);
    assert.equal(stdout.trim(), race);
  });

  test("the correct form passes with no warnings", async () => {
    const { runs, warnings, distinctSchedules } = await search("correct", RUNS);
    assert.equal(runs, RUNS);
    assert.deepEqual(warnings, []);
    assert(distinctSchedules > 1, "every run had the same schedule");
  });
};

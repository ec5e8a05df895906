// node replay.cjs SCENARIO TOKEN: replays a run of the racy form, and prints the message of its failure.
const { simulate } = require("@ec/testkit");
const { postgres } = require("@ec/testkit/postgres");

async function main(scenarioFile, replay) {
  const { setup, body } = require(scenarioFile);
  const db = await postgres({ url: process.env.PG_URL, setup });
  try {
    await simulate(body(db, "racy"), { replay, services: [db] });
    console.log("the run passed");
  } catch (error) {
    console.log(error.message);
  } finally {
    await db.close();
  }
}

main(...process.argv.slice(2));

// node replay.js URL TOKENS: replays a token of each case, given as JSON by name, and prints what each run threw.
import { simulate } from "@ec/testkit";
import { postgres } from "@ec/testkit/postgres";
import { cases, setup } from "./cases.js";

const [url, tokens] = process.argv.slice(2);
const db = await postgres({ url, setup });
const messages = {};
for (const [name, replay] of Object.entries(JSON.parse(tokens))) {
  const run = simulate((sim) => cases[name].body(sim, db.url, false), { services: [db], replay });
  messages[name] = await run.then(
    () => "it passed",
    (error) => error.message,
  );
}
await db.close();
console.log(JSON.stringify(messages));

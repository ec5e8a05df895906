// node ending.js pass|fail|spin: a search whose third run ends in that way. By then the next run's process may have
// been started ahead. It prints the outcome as JSON, and expects a working folder of its own.
import assert from "node:assert";
import { existsSync, rmSync } from "node:fs";
import { explore } from "@ec/testkit";
import { postgres } from "@ec/testkit/postgres";
import scenario from "./scenario.cjs";

const ending = process.argv[2];
const db = await postgres({ url: process.env.PG_URL, setup: scenario.setup });
let runs = 0;

async function body(sim) {
  const env = { DATABASE_URL: db.url, WITH_CHILDREN: "1" };
  const api = await sim.spawn("api", new URL("./server.js", import.meta.url), { env });
  const replies = await Promise.all(
    ["ada", "bob"].map((name) => fetch(`${api.url}/users/${name}`, { method: "POST" })),
  );
  assert(replies.every(({ ok }) => ok));
  assert.match(api.output, /audit: ECONNREFUSED/);
  awaitTransport();
  if (++runs < 3) return;
  if (ending === "fail") throw new Error("failed as asked");
  if (ending === "spin") await fetch(`${api.url}/spin`, { method: "POST" });
}

/** Its thread has the real clock, so the run could otherwise end before it has tried to connect. */
function awaitTransport() {
  const cell = new Int32Array(new SharedArrayBuffer(4));
  for (let tries = 0; tries < 3000 && !existsSync("transport-refused"); tries++) Atomics.wait(cell, 0, 0, 10);
  rmSync("transport-refused");
}

const outcome = await explore(body, { services: [db], runs: 3, seed: "stacks" }).catch((error) => ({
  failure: (error.cause ?? error).message,
}));
await db.close();
console.log(JSON.stringify(outcome));

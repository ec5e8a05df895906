import { ExploreError, explore } from "@ec/testkit";
import { postgres } from "@ec/testkit/postgres";
import { audit } from "./audit.js";
import { query, SCHEMA } from "./bank.js";
import { readFlags } from "./flags.js";
import { type Fleet, load } from "./load.js";
import { twoReplicas } from "./race.js";

const { deposits, accounts } = readFlags();
const orders = Array.from({ length: deposits }, (_, n) => ({ serial: n + 1, id: n % accounts, amount: 1 + (n % 9) }));

console.log("Starting Postgres");
await using db = await postgres({ setup: SCHEMA });

async function act(title: string, fleet: Fleet): Promise<boolean> {
  console.log(`\n${title}`);
  await query(db.url, `truncate account; insert into account select generate_series(0, ${accounts - 1})`);
  const confirmed = await load(db.url, orders, fleet);
  return audit(await query(db.url, "select * from account order by id"), orders, confirmed);
}

function wrong(what: string): void {
  console.error(`WRONG: ${what}`);
  process.exitCode = 1;
}

await act(`1a. One process, ${deposits} deposits, unguarded`, { guard: "none", processes: 1 });
if (!(await act("1b. One process, with a lane for each account", { guard: "lanes", processes: 1 }))) {
  wrong("lanes did not guard one process");
}

await act("2a. Four processes, with the same lanes", { guard: "lanes", processes: 4 });
if (!(await act("2b. Four processes, with cluster lanes", { guard: "cluster", processes: 4, kill: true }))) {
  wrong("cluster lanes did not guard four processes");
}

const options = { services: [db], seed: "demo", runs: 30 };
console.log("\n3a. explore runs two replicas of the same server.js, with the lanes of 2a");
const found = await explore(twoReplicas(db.url, "lanes"), options).catch((error: unknown) => error);
if (found instanceof ExploreError) console.log(String(found));
else if (found instanceof Error) throw found;
else wrong("explore missed the race");

console.log("\n3b. The same search, with cluster lanes");
await explore(twoReplicas(db.url, "cluster"), options).then(
  ({ runs }) => console.log(`All ${runs} runs pass`),
  (error) => wrong(String(error)),
);

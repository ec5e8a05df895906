import { Future } from "@ec/core";
import { Scheduler } from "@ec/scheduler";
import { KeyedSequential } from "@ec/sequential";
import { ExploreError, explore } from "@ec/testkit";
import { PGlite } from "@electric-sql/pglite";
import { audit } from "./audit.js";
import { createTable } from "./database.js";
import { deposit, inLanes } from "./deposit.js";
import { readFlags } from "./flags.js";
import { twoDeposits } from "./race.js";

const { deposits, accounts } = readFlags();
const orders = Array.from({ length: deposits }, (_, n) => ({ serial: n + 1, id: n % accounts, amount: 1 + (n % 9) }));
const db = await PGlite.create();

async function fireAll(send: typeof deposit, depth = (): string => ""): Promise<boolean> {
  const table = await createTable(db, accounts);
  let done = 0;
  const all = Future.sequence(orders.map((order) => send(table, order).then(() => done++)));
  using _progress = Scheduler.global.scheduleAtFixedRate(0, "1s", () => console.log(`  ${done} done${depth()}`));
  await all;
  return await audit(table, accounts, orders);
}

console.log(`\n1. ${deposits} deposits at once, unguarded`);
await fireAll(deposit);

console.log("\n2. The same deposits, through a lane for each account");
const lanes = new KeyedSequential<number>({ name: "account" });
const isRight = await fireAll(inLanes(lanes), () => `, ${lanes.activeKeyCount} lanes, ${lanes.sizeOf(0)} deep`);
if (!isRight) process.exitCode = 1;
await db.close();

console.log("\n3. explore() finds the race without a database");
try {
  await explore((sim) => twoDeposits(sim, deposit), { seed: "demo" });
  process.exitCode = 1;
} catch (error) {
  if (!(error instanceof ExploreError)) throw error;
  console.log(String(error));
}

const { runs } = await explore((sim) => twoDeposits(sim, inLanes()));
console.log(`\n4. With lanes, all ${runs} runs pass`);

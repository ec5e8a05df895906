// node plain.js [REPETITIONS] [PART OF A NAME]: counts how often each case shows its bug with no simulation.
import { postgres } from "@ec/testkit/postgres";
import pg from "pg";
import { cases, setup } from "./cases.js";
import { startProcess } from "./real-process.js";

const repetitions = Number(process.argv[2] ?? 100);
const hosts = new Map();

// A server stays up between repetitions, as it would in a test file.
async function host(name, file, { env }) {
  if (!hosts.has(name)) hosts.set(name, await startProcess(file, env));
  return hosts.get(name);
}

const db = await postgres();
const client = new pg.Client(db.url);
try {
  await client.connect();
  for (const [name, { body, symptom }] of Object.entries(cases)) {
    if (!name.includes(process.argv[3] ?? "")) continue;
    let shown = 0;
    for (let i = 0; i < repetitions; i++) {
      await client.query(`drop schema public cascade; create schema public; ${setup}`);
      await body({ host }, db.url, false).catch((error) => {
        if (!error.message.includes(symptom)) throw error;
        shown++;
      });
    }
    console.log(`${name}: ${shown} of ${repetitions}`);
  }
} finally {
  for (const { child } of hosts.values()) child.kill();
  await client.end();
  await db.close();
}

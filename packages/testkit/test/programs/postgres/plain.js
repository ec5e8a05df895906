// node plain.js [REPETITIONS]: counts how often each case shows its bug with real processes and no simulation.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { connect, createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { postgres } from "@ec/testkit/postgres";
import pg from "pg";
import { cases, setup } from "./cases.js";

const repetitions = Number(process.argv[2] ?? 100);
const hosts = new Map();

async function startProcess(file, env) {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  const child = spawn(process.execPath, [fileURLToPath(file)], { env: { ...process.env, ...env, PORT: port } });
  while (child.exitCode === null) {
    const socket = connect(port, "127.0.0.1");
    const isUp = await once(socket, "connect").catch(() => false);
    socket.destroy();
    if (isUp) return { child, url: `http://127.0.0.1:${port}` };
    await sleep(20);
  }
  throw new Error(`${file} did not start`);
}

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

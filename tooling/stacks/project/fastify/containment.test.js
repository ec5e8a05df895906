// However a search ends, it leaves no process behind, and its service has not reached a real listener.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readdirSync, readFileSync, readlinkSync, realpathSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { postgres } from "@ec/testkit/postgres";
import scenario from "./scenario.cjs";

const options = { skip: process.platform !== "linux" && "processes are found through /proc" };

/** Every descendant inherits the working folder, also one that has lost its parent or left its process group. */
function processesIn(folder) {
  return readdirSync("/proc").flatMap((pid) => {
    try {
      if (!/^\d+$/.test(pid) || readlinkSync(`/proc/${pid}/cwd`) !== folder) return [];
      return { pid: Number(pid), command: readFileSync(`/proc/${pid}/cmdline`, "utf8").replaceAll("\0", " ").trim() };
    } catch {
      return []; // It has ended, or belongs to another user.
    }
  });
}

/** Gives up in silence, and leaves the verdict to the assertion that follows. */
async function waitFor(condition, seconds) {
  for (const end = Date.now() + seconds * 1000; !condition() && Date.now() < end; ) await sleep(20);
}

/** Starts a program in a new folder, with a real listener as its collector. `heard` has a text for each connection. */
async function start(t, file, args, env = {}) {
  const heard = [];
  const collector = createServer((socket) => {
    const index = heard.push("") - 1;
    socket.on("error", () => {});
    socket.on("data", (data) => {
      heard[index] += data;
      if (`${data}`.startsWith("GET")) socket.end("HTTP/1.1 204 No Content\r\n\r\n");
    });
  });
  await once(collector.listen(0, "127.0.0.1"), "listening");
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "ec-stacks-")));
  t.after(() => {
    for (const { pid } of processesIn(folder)) process.kill(pid, "SIGKILL");
    collector.close();
    rmSync(folder, { recursive: true, force: true });
  });
  const child = spawn(process.execPath, [join(import.meta.dirname, file), ...args], {
    cwd: folder,
    env: { ...process.env, ...env, COLLECTOR_PORT: collector.address().port },
    stdio: ["ignore", "pipe", "inherit"],
  });
  return { child, exited: once(child, "exit"), folder, heard };
}

async function assertContained({ folder, heard }) {
  await waitFor(() => processesIn(folder).length === 0, 20);
  assert.deepEqual(processesIn(folder), []);
  assert.deepEqual(heard, []);
}

test("outside a run, the listener hears both the transport and the code after bcrypt", options, async (t) => {
  const db = await postgres({ url: process.env.PG_URL, setup: scenario.setup });
  const { child, heard } = await start(t, "server.js", [], { DATABASE_URL: db.url, PORT: "0" });
  t.after(() => db.close());
  child.stdout.resume();
  const address = () => heard.join("").match(/listening at (http:[^"]+)"/)?.[1];
  await waitFor(address, 60);
  assert(address(), "the transport sent nothing");
  assert.equal((await fetch(`${address()}/users/ada`, { method: "POST" })).status, 201);
  assert(heard.some((request) => request.startsWith("GET /audit")));
});

test("nothing escapes a search that passes, and it warns of the thread and the children", options, async (t) => {
  const search = await start(t, "ending.js", ["pass"]);
  const outcome = JSON.parse(await text(search.child.stdout));
  assert.equal(outcome.runs, 3, outcome.failure);
  const expected = [/A thread of process "api" tried to connect/, /"api" started node/, /"api" started sh/];
  for (const warning of expected) assert.match(outcome.warnings.join("\n"), warning);
  assert.deepEqual(await search.exited, [0, null]);
  await assertContained(search);
});

test("nothing escapes a search that fails", options, async (t) => {
  const search = await start(t, "ending.js", ["fail"]);
  assert.deepEqual(JSON.parse(await text(search.child.stdout)), { failure: "failed as asked" });
  assert.deepEqual(await search.exited, [0, null]);
  await assertContained(search);
});

for (const signal of ["SIGINT", "SIGKILL"]) {
  test(`nothing escapes a search that gets ${signal} while its service is busy`, options, async (t) => {
    const search = await start(t, "ending.js", ["spin"]);
    await waitFor(() => existsSync(join(search.folder, "spinning")) || search.child.exitCode !== null, 120);
    const running = processesIn(search.folder).map(({ command }) => command);
    for (const expected of [/server\.js/, /setTimeout/, /^sleep 600$/m]) assert.match(running.join("\n"), expected);

    search.child.kill(signal);
    assert.deepEqual(await search.exited, [null, signal]);
    await assertContained(search);
  });
}

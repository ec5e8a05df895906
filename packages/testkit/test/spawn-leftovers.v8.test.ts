// Nothing of a spawned process outlives the test or reaches a real socket.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { failureOf } from "@ec/test-support";
import { runProgram } from "@ec/test-support/node";
import { explore, simulate } from "@ec/testkit";
import { expect, onTestFinished, test, vi } from "vitest";
import { get, program, project } from "./programs/processes/support.js";

const network = true;

/** The processes that have `path` among their arguments. */
async function running(path) {
  const { stdout } = await runProgram("ps", ["-A", "-ww", "-o", "args="]);
  return stdout.split("\n").filter((line) => line.includes(path));
}

/** A service with two idle children, one of them detached. */
const family = (answer) =>
  program(`for (const detached of [false, true])
      require("node:child_process").spawn(process.execPath, ["-e", "setInterval(() => {}, 1e6)", __filename], { detached, stdio: "ignore" }).unref();
    serve(() => { ${answer} });`);

test.each(["pass", "failure"])("after a %s no process is left", async (verdict) => {
  const main = family("");
  const body = async (sim) => {
    await get((await sim.spawn("api", main)).url);
    expect((await sim.real(() => running(main))).length).toBeGreaterThanOrEqual(3);
    if (verdict === "failure") throw new Error("failure");
  };
  const outcome = await explore(body, { network, runs: 3 }).catch((error) => error);
  expect(outcome.cause?.message ?? outcome.warnings.join()).toMatch(
    verdict === "pass" ? /"api" started node, which is outside the run/ : /^failure$/,
  );
  await vi.waitFor(async () => expect(await running(main)).toEqual([]), 10_000);
});

test.each(["SIGINT", "SIGKILL"])("after %s no process is left, though one was busy", async (signal) => {
  const mark = join(project({ mark: "" }), "mark");
  const main = family(`require("node:fs").writeFileSync(${JSON.stringify(mark)}, "busy"); for (;;);`);
  const script = `import { simulate } from "@ec/testkit";
    await simulate(async (sim) => fetch((await sim.spawn("api", process.env.MAIN)).url), { network: true, realPatience: "10s" });`;
  const tester = spawn(process.execPath, ["--input-type=module", "-e", script], {
    env: { ...process.env, MAIN: main },
    detached: true,
  });
  onTestFinished(() => tester.kill("SIGKILL"));
  await vi.waitFor(() => expect(readFileSync(mark, "utf8")).toBe("busy"), 30_000);
  expect(await running(main)).toHaveLength(3);
  process.kill(-tester.pid, signal);
  await vi.waitFor(async () => expect(await running(main)).toEqual([]), 10_000);
});

test("a real listener hears nothing from a process, its threads or its Node children, and the run warns", async () => {
  let heard = 0;
  const real = createServer((socket) => socket.destroy(void heard++)).listen(0, "127.0.0.1");
  onTestFinished(() => real.close());
  await once(real, "listening");
  const dial = `new Promise((done) => require("node:net").connect(${real.address().port}, "127.0.0.1", () => done("heard")).on("error", (error) => done(error.code)))`;
  const main = program(`const { Worker } = require("node:worker_threads");
    const inThread = (options) => new Promise((done) =>
      new Worker('${dial}.then((code) => require("node:worker_threads").parentPort.postMessage(code))', { eval: true, ...options }).on("message", done));
    const inChild = (options) => new Promise((done) =>
      require("node:child_process").execFile(process.execPath, ["-e", '${dial}.then(console.log)'], options, (_, text) => done(text.trim())));
    serve(async () => [await ${dial}, await inThread(), await inThread({ execArgv: [], env: {} }), await inChild({}), await inChild({ env: {} })]);`);
  const body = async (sim) => {
    const codes = await get((await sim.spawn("api", main)).url);
    expect(codes.split(",")).toEqual(Array(5).fill("ECONNREFUSED"));
  };
  const { warnings } = await explore(body, { network, runs: 1, realPatience: "20s" });
  expect([heard, warnings.join()]).toEqual([
    0,
    expect.stringMatching(/A thread of process "api" tried to connect to 127/),
  ]);
});

test("a name outside the run fails it, though the process catches the error", async () => {
  const main = program('require("node:dns").lookup("nowhere.test", () => serve(String));');
  const { message } = await failureOf(simulate((sim) => sim.spawn("api", main), { network }));
  expect(message).toMatch(/process "api" tried to look up nowhere.test, but that is outside the run/);
});

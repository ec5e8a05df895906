import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { runScript } from "@ec/test-support/node";
import { simulate } from "@ec/testkit";
import { describe, expect, onTestFinished, test } from "vitest";

const network = true;
const wait = (millis) => new Promise((resolve) => setTimeout(resolve, millis));
const startOf = (main) =>
  simulate(
    (sim) =>
      sim.host("api", main).then(
        () => "started",
        ({ message }) => message,
      ),
    { network },
  );

function project(files) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "ec-project-")));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
  return root;
}

describe("the end of a host", () => {
  test.each([
    ["exitCode and exit()", () => Object.assign(process, { exitCode: 3 }).exit(), /code 3/],
    ["exitCode and no more work", () => wait(1).then(() => Object.assign(process, { exitCode: 4 })), /code 4/],
    [
      "a listener's exitCode",
      () => process.on("exit", () => Object.assign(process, { exitCode: 5 })).exit(0),
      /code 5/,
    ],
    ['exit("0")', () => process.exit("0"), /^started/],
    ["reallyExit", () => process.reallyExit(6), /code 6/],
    ["signal 9", () => process.on("SIGKILL", () => {}).kill(process.pid, 9), /code SIGKILL/],
    ["a signal that ends nothing", () => process.kill(process.pid, "SIGWINCH"), /^started/],
    ["an unknown signal", () => process.kill(process.pid, "SIGNONE"), /Unknown signal/],
  ])("by %s is its own", async (_, main, outcome) => {
    const before = process.exitCode;
    expect(await startOf(main)).toMatch(outcome);
    expect(process.exitCode).toBe(before);
  });

  test("abort, a signal to the process group, send and chdir leave the test's process as it was", async () => {
    const { stdout, code } = await runScript(`
      import { simulate } from "@ec/testkit";
      const start = (main) => simulate((sim) => sim.host("api", main), { network: true }).catch((error) => console.log(error.message));
      const folder = process.cwd();
      process.send = () => console.log("sent");
      console.warn = console.log;
      await start(() => process.abort());
      await start(() => process.kill(-process.pid));
      await start(() => process.send("ready"));
      await start(() => process.chdir(".."));
      console.log(process.cwd() === folder);`);
    expect([code, ...stdout.trim().split("\n")]).toEqual([
      0,
      'host "api" called process.abort().',
      'host "api" exited with code SIGTERM while it was starting.',
      expect.stringMatching(/Host "api" called process.chdir/),
      "true",
    ]);
  });
});

test("hosts that take turns each see their own exitCode, and the body sees the test's", async () => {
  const seen = [];
  const keeping = (code) => async () => {
    await null;
    process.exitCode = code;
    await null;
    seen.push(process.exitCode);
    setTimeout(() => seen.push(process.exitCode), code);
  };
  const before = process.exitCode;
  const body = async (sim) => {
    await Promise.all([sim.host("a", keeping(1)), sim.host("b", keeping(2))]);
    await sim.sleep(5);
    seen.push(process.exitCode);
  };
  await simulate(body, { network });
  expect(seen).toEqual([1, 2, 1, 2, before]);
});

test("a host's listeners can be counted, emitted to and signalled by number, apart from the test's", async () => {
  const heard = [];
  const ofTest = () => heard.push("the test's");
  process.on("SIGHUP", ofTest);
  onTestFinished(() => process.off("SIGHUP", ofTest));
  await startOf(() => {
    process.on("SIGHUP", (...args) => heard.push(args));
    heard.push([process.listenerCount("SIGHUP"), process.listeners("SIGHUP").includes(ofTest), process.eventNames()]);
    process.emit("SIGHUP", "by hand");
    process.kill(process.pid, 1);
  });
  expect(heard).toEqual([[1, false, ["SIGHUP"]], ["by hand"], ["SIGHUP", 1]]);
});

test.each([
  ["mjs", "export const state = { hits: 0 };", 'import { state } from "./packages/core/dist/index.mjs";'],
  ["cjs", "exports.state = { hits: 0 };", 'const { state } = require("./packages/core/dist/index.cjs");'],
])("each host has its own copy of a user's packages/core/dist, as .%s", async (type, library, imports) => {
  const root = project({
    "packages/core/package.json": '{ "name": "@shop/core" }',
    [`packages/core/dist/index.${type}`]: library,
    [`main.${type}`]: `${imports} console.log(++state.hits);`,
  });
  const { stdout } = await runScript(`
    import { simulate } from "@ec/testkit";
    const main = new URL("${pathToFileURL(join(root, `main.${type}`))}");
    await simulate((sim) => sim.host("a", main).then(() => sim.host("b", main)), { network: true });`);
  expect(stdout.match(/\d(?!\d*m)/g)).toEqual(["1", "1"]);
});

test("a report has the lines of a user's packages/cluster/dist", async () => {
  const root = project({ "packages/cluster/dist/index.mjs": 'export const save = (sim) => sim.io("save");' });
  const { stdout } = await runScript(`
    import { explore } from "@ec/testkit";
    import { save } from "${pathToFileURL(join(root, "packages/cluster/dist/index.mjs"))}";
    await explore((sim) => save(sim).then(() => Promise.reject(new Error("failed")))).catch((error) => console.log(error.message));`);
  expect(stdout).toMatch(/index\.mjs:1/);
});

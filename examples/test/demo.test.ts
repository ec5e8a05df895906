import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { runProgram } from "@ec/test-support/node";
import { expect, onTestFinished, test, vi } from "vitest";

const SLOW = { timeout: 120_000 };
const FEW = ["--deposits", "200", "--accounts", "2"];
const demo = (args, folder = "deposits") =>
  runProgram(process.execPath, ["--import", "tsx", join(folder, "main.ts"), ...args], SLOW);
const lossesIn = (stdout) => Array.from(stdout.matchAll(/^(\d+) of \d+ confirmed/gm), ([, lost]) => lost !== "0");

/** A copy of the demo with `from` replaced in its server. */
function withServer(from, to) {
  const folder = mkdtempSync(join(tmpdir(), "ec-demo-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const name of ["deposits", "package.json"]) cpSync(name, join(folder, name), { recursive: true });
  symlinkSync(resolve("node_modules"), join(folder, "node_modules"), "junction");
  const server = join(folder, "deposits", "server.js");
  expect(readFileSync(server, "utf8")).toContain(from);
  writeFileSync(server, readFileSync(server, "utf8").replace(from, to));
  return join(folder, "deposits");
}

test("it loses updates only where it lacks a guard, and explore names the lines", SLOW, async () => {
  const { code, stdout, stderr } = await demo(FEW);
  expect([code, stderr, lossesIn(stdout)]).toEqual([0, "", [true, false, true, false]]);
  expect(stdout).toMatch(/SIGKILL.*the balance is 5, not 15.*server\.js:13.*server\.js:15.*All \d+ runs pass$/s);
  expect(stdout).toContain(readFileSync("../README.md", "utf8").match(/ExploreError.*?(?= {2}…\n```)/s)[0]);
});

test("it fails if a guard does not guard", SLOW, async () => {
  const folder = withServer("guards[GUARD]", 'guards[GUARD === "cluster" ? "lanes" : "none"]');
  const { code, stderr } = await demo(FEW, folder);
  expect(code).toBe(1);
  expect(stderr).toMatch(/WRONG: lanes did not.*WRONG: cluster lanes did not.*WRONG: ExploreError/s);
});

test.each(["SIGINT", "SIGKILL"])("after %s, its servers and its Postgres end too", SLOW, async (signal) => {
  const tell = 'console.log("up", process.pid, DATABASE_URL);';
  const main = join(withServer("const pool =", `${tell} const pool =`), "main.ts");
  const child = spawn(process.execPath, ["--import", "tsx", main], { stdio: ["ignore", "pipe", "inherit"] });
  onTestFinished(() => child.kill());
  let output = "";
  child.stdout.on("data", (text) => {
    output += text;
  });
  const [, pid, url] = await vi.waitUntil(() => /up (\d+) (\S+)\n/.exec(output), 60_000);
  child.kill(signal);
  await vi.waitFor(() => expect(() => process.kill(Number(pid), 0)).toThrow("ESRCH"), 20_000);
  const { hostname, port } = new URL(url);
  await vi.waitFor(async () => {
    const socket = connect(Number(port), hostname);
    await expect(once(socket, "connect").finally(() => socket.destroy())).rejects.toThrow("ECONNREFUSED");
  }, 20_000);
});

test("it explains its flags", async () => {
  expect(await demo(["--help"])).toMatchObject({ code: 0, stdout: expect.stringContaining("--accounts N") });
  expect(await demo(["--deposits", "many"])).toMatchObject({ code: 2, stderr: expect.stringContaining('"many"') });
});

import { createHash } from "node:crypto";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runProgram } from "@ec/test-support/node";
import { expect, onTestFinished, test } from "vitest";

const run = (name, ...args) => runProgram(process.execPath, ["--import", "tsx", `${name}/main.ts`, ...args]);

test("the demo loses updates unguarded and none in lanes, and the README shows its failure as printed", async () => {
  const { code, stdout } = await run("deposits", "--deposits", "60", "--accounts", "3");
  expect([code, ...stdout.match(/\d+ of 60 updates lost.*/g)]).toEqual([
    0,
    "57 of 60 updates lost, 0 reordered",
    "0 of 60 updates lost, 0 reordered",
  ]);
  expect(stdout).toMatch(/3 lanes, \d+ deep.*With lanes, all 1000 runs pass$/s);
  expect(readFileSync("../README.md", "utf8")).toContain(stdout.match(/ExploreError.*Replay it[^\n]*/s)[0]);
});

test("the demo explains its flags", async () => {
  expect(await run("deposits", "--help")).toMatchObject({ code: 0, stdout: expect.stringContaining("--accounts N") });
  expect(await run("deposits", "--deposits", "many")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('"many"'),
  });
});

test("hash-folder hashes every file", async () => {
  const folder = mkdtempSync(join(tmpdir(), "ec-hash-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, "sub"));
  const files = { "a b.txt": "é\r\n", [join("sub", "empty")]: "" };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const lines = Object.entries(files).map(
    ([name, text]) => `${createHash("sha256").update(text).digest("hex")}  ${name}`,
  );
  const { code, stdout, stderr } = await run("hash-folder", folder);
  expect([code, stdout, stderr]).toEqual([0, lines.join("\n"), expect.stringContaining("2 of 2 files hashed")]);
});

test("sync-call gets answers from an async library", async () => {
  expect((await run("sync-call")).stdout).toBe('select 1 + 1: ok\nselec 1: syntax error at or near "selec"');
});

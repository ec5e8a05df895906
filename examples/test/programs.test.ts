import { createHash } from "node:crypto";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runProgram } from "@ec/test-support/node";
import { expect, onTestFinished, test } from "vitest";

const run = (name, ...args) => runProgram(process.execPath, ["--import", "tsx", `${name}/main.ts`, ...args]);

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

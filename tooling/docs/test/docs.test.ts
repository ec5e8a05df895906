import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { runProgram } from "@ec/test-support/node";
import { beforeAll, expect, test } from "vitest";
import { findExamples, pages, ROOT, withAssertions } from "../examples.js";

const examples = findExamples();
const pathOf = (kind, { file }) => join("extracted", kind, file);
const run = (path) => runProgram(process.execPath, ["--import", "tsx", path]);

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

beforeAll(() => {
  rmSync("extracted", { recursive: true, force: true });
  for (const example of examples) {
    write(pathOf("written", example), example.code);
    write(pathOf("checked", example), withAssertions(example.code));
  }
});

test("a wrong result in an example fails it", async () => {
  write("extracted/wrong.ts", withAssertions("1 + 1; // => 3\n"));
  expect((await run("extracted/wrong.ts")).stderr).toContain("AssertionError");
});

test.concurrent.each(examples.filter(({ isModule }) => !isModule))("$source:$line runs", async (example) => {
  expect(await run(pathOf("checked", example))).toMatchObject({ code: 0, stderr: "" });
});

test("every example type-checks", async () => {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const flags = ["--noEmit", "--strict", "--skipLibCheck", "--module", "nodenext", "--target", "esnext"];
  const files = examples.map((example) => pathOf("written", example)).filter((file) => file.endsWith(".ts"));
  expect(await runProgram(process.execPath, [tsc, ...flags, ...files])).toMatchObject({ code: 0, stdout: "" });
});

test("every relative link leads somewhere", () => {
  const broken = pages.flatMap((page) => {
    const prose = readFileSync(join(ROOT, page), "utf8").replace(/```.*?```/gs, "");
    const targets = [...prose.matchAll(/\]\((?!https?:)([^)#]+)/g)].map((match) => join(dirname(page), match[1]));
    return targets.filter((target) => !existsSync(join(ROOT, target)));
  });
  expect(broken).toEqual([]);
});

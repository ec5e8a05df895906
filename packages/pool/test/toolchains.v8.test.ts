import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { failureOf } from "@ec/test-support";
import { runProgram, runScript } from "@ec/test-support/node";
import { build } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { createPool, TASKS } from "./pools.js";

const typedScriptWith = (options) => `
  import { WorkerPool } from "@ec/pool";
  const pool = new WorkerPool("${new URL("./fixtures/typed.ts", import.meta.url)}", ${JSON.stringify(options)});
  console.log(String(await pool.run("twice", [21]).catch((error) => error.message)));`;
const typedScript = typedScriptWith({});

test("a TypeScript module runs under tsx", async () => {
  expect((await runScript(typedScript, ["--import", "tsx"])).stdout).toBe("42");
});

test("without tsx it runs where Node strips types, and else says what to do", async () => {
  expect((await runScript(typedScript)).stdout).toMatch(process.features.typescript ? /^42$/ : /with tsx.*compile/);
});

test.each([{ execArgv: ["--no-warnings"] }, { env: {} }])("tsx still applies with %o", async (options) => {
  expect((await runScript(typedScriptWith(options), ["--import", "tsx"])).stdout).toBe("42");
});

test("a thread can have tsx although the program has not", async () => {
  expect((await runScript(typedScriptWith({ execArgv: ["--import", "tsx"] }))).stdout).toBe("42");
});

test.runIf(process.features.typescript)("the program's flags for type stripping outlast execArgv", async () => {
  const { stdout } = await runScript(typedScriptWith({ execArgv: [] }), ["--no-experimental-strip-types"]);
  expect(stdout).toMatch(/cannot load the TypeScript module/);
});

const preload = fileURLToPath(new URL("./fixtures/preload.cjs", import.meta.url));

test.each([{ execArgv: ["--require", preload] }, { env: { NODE_OPTIONS: `--require ${JSON.stringify(preload)}` } }])(
  "a flag takes effect in the threads: %#",
  async (options) => {
    expect(await createPool(options).run("readGlobal", ["preloaded"])).toBe(true);
  },
);

test.each(["--no-such-flag", "--max-old-space-size=100"])(
  "%s fails the tasks with an error that names it",
  async (flag) => {
    const pool = createPool({ execArgv: ["--no-warnings", flag] });
    const errors = await Promise.all([1, 2].map((n) => failureOf(pool.run("echo", [n]))));
    for (const error of errors)
      expect(error).toMatchObject({ name: "WorkerError", message: expect.stringContaining(flag) });
  },
);

test.each(["esm", "cjs"])("an app bundled as %s is told to keep the pool external", async (format) => {
  const folder = mkdtempSync(join(tmpdir(), "ec-bundle-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const outfile = join(folder, format === "esm" ? "app.mjs" : "app.cjs");
  const contents = `import { WorkerPool } from "@ec/pool"; new WorkerPool("${TASKS}");`;
  const stdin = { contents, resolveDir: process.cwd() };
  await build({ stdin, outfile, format, bundle: true, platform: "node", logLevel: "silent" });
  expect((await runProgram(process.execPath, [outfile])).stderr).toContain("--external:@ec/pool");
});

test("the types refuse a wrong name or argument, infer the result, and need no DOM lib", async () => {
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const file = fileURLToPath(new URL("./fixtures/types.ts", import.meta.url));
  const flags = ["--noEmit", "--strict", "--exactOptionalPropertyTypes", "--module", "nodenext", "--lib", "es2022"];
  expect(await runProgram(process.execPath, [tsc, ...flags, file])).toMatchObject({ code: 0, stdout: "" });
});

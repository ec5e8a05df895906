import { runScript } from "@ec/test-support/node";
import { expect, test } from "vitest";
import { TASKS } from "./pools.js";

const withPool = (code) => `
  import { Await } from "@ec/core";
  import { WorkerPool } from "@ec/pool";
  const pool = new WorkerPool("${TASKS}", { threads: 2 });
  ${code}`;

test("a script that never shuts its pool down exits, and not before its results", async () => {
  const script = 'pool.run("later", [50, 1]).flatMap(() => pool.run("later", [50, "second"])).foreach(console.log);';
  expect(await runScript(withPool(script))).toMatchObject({ code: 0, stdout: "second" });
});

test("what tasks print is not lost, even if their thread dies or the caller exits at once", async () => {
  const { stdout, stderr } = await runScript(
    withPool(`
      Await.ready(pool.run("print", ["last words", true]), "30s");
      Await.result(pool.run("print", ["hello"]), "30s");
      process.exit(0);`),
  );
  expect([stdout, stderr]).toEqual(["last words\nhello", "last words\nhello"]);
});

test("the CJS build finds its thread entry", async () => {
  const { stdout } = await runScript(`
    import { createRequire } from "node:module";
    const { WorkerPool } = createRequire(process.cwd() + "/")("@ec/pool");
    console.log(await new WorkerPool("${TASKS}").run("echo", ["found"]));`);
  expect(stdout).toBe("found");
});

import { runScript } from "@ec/test-support/node";
import { expect, test } from "vitest";
import { TASKS, withPool } from "./pools.js";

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

test("the pool works with the globals of Jest's jsdom environment", async () => {
  const { stdout } = await runScript(`
    import { createRequire } from "node:module";
    const globals = { document: { baseURI: "http://localhost/" }, URL: class {}, structuredClone: undefined };
    Object.assign(globalThis, globals);
    const { WorkerPool } = createRequire(process.cwd() + "/")("@ec/pool");
    console.log((await new WorkerPool("${TASKS}").run("echo", [{ text: "found" }])).text);`);
  expect(stdout).toBe("found");
});

test.each([
  ["floatRejection", "floating"],
  ["loseFailure", "lost in a thread"],
])("what %s leaves behind as a script's last task is heard of", async (name, message) => {
  expect((await runScript(withPool(`await pool.run("${name}");`))).stderr).toContain(message);
});

test.each(["", "pool.shutdown(); await pool.awaitTermination();"])(
  "a loop that a task leaves behind does not keep the process: %s",
  async (ending) => {
    const script = `await pool.run("spinAfterwards"); ${ending} console.log("done");`;
    expect(await runScript(withPool(script))).toEqual({ code: 0, stdout: "done", stderr: "" });
  },
);

test("each of Piscina's option names gets one warning, which names ours", async () => {
  const advice = {
    filename: "first argument",
    maxThreads: "threads",
    maxQueue: "capacity",
    concurrentTasksPerWorker: "one task at a time",
    name: "first argument",
    transferList: "transfer",
  };
  const { stderr } = await runScript(
    withPool(`
      const options = { filename: "x", maxThreads: 1, maxQueue: 1, concurrentTasksPerWorker: 1 };
      for (const _ of [1, 2]) await new WorkerPool("${TASKS}", options).run("echo", [], { name: "x", transferList: [] });`),
  );
  for (const [theirs, ours] of Object.entries(advice)) {
    expect(stderr.match(new RegExp(`\\b${theirs}\\b.*\\b${ours}\\b`, "g")), theirs).toHaveLength(1);
  }
});

import { WorkerPool } from "@ec/pool";
import { failureOf } from "@ec/test-support";
import { runScript } from "@ec/test-support/node";
import { expect, test } from "vitest";
import { createPool, TASKS } from "./pools.js";

test("env is the whole environment of each thread, as it was when the pool was made", async () => {
  const env = { MODE: "test", PORT: 80, UNSET: undefined };
  const pool = createPool({ env });
  env.MODE = "changed";
  for (const _ of ["first", "replacement"]) {
    const values = await Promise.all(["MODE", "PORT", "UNSET", "PATH"].map((name) => pool.run("env", [name])));
    expect(values).toEqual(["test", "80", undefined, undefined]);
    await failureOf(pool.run("exit", [1]));
  }
});

test("with SHARE_ENV, the owner and its threads see each other's changes", async () => {
  const { stdout } = await runScript(`
    import { SHARE_ENV } from "node:worker_threads";
    import { WorkerPool } from "@ec/pool";
    const pool = new WorkerPool("${TASKS}", { env: SHARE_ENV, threads: 1 });
    await pool.run("setEnv", ["FROM_THREAD", "up"]);
    process.env.FROM_OWNER = "down";
    console.log(process.env.FROM_THREAD, await pool.run("env", ["FROM_OWNER"]));`);
  expect(stdout).toBe("up down");
});

test("execArgv reaches the threads, as it was when the pool was made", async () => {
  const execArgv = ["--no-deprecation"];
  const pool = createPool({ execArgv });
  execArgv.push("--no-warnings");
  expect(await pool.run("flags")).toEqual(["--no-deprecation"]);
});

test("null is no setting, as for Node's Worker", async () => {
  expect(await createPool({ env: null, execArgv: null }).run("env", ["PATH"])).toBe(process.env.PATH);
});

test.each([
  [{ execArgv: "--no-warnings" }, /^execArgv must be an array of strings/],
  [{ execArgv: ["--require", 1] }, /^execArgv\[1\] must be a string, got 1/],
  [{ execArgv: ["no-warnings"] }, /^execArgv must start with a flag.*got "no-warnings"/],
  [{ env: "A=1" }, /^env must be an object or SHARE_ENV/],
  [{ env: ["A=1"] }, /^env must be/],
  [{ env: Symbol() }, /^env must be/],
])("%o throws at the call", (options, message) => {
  expect(() => new WorkerPool(TASKS, options)).toThrow(message);
});

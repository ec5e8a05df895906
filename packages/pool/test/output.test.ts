import { spawn } from "node:child_process";
import { once } from "node:events";
import { failureOf, range } from "@ec/test-support";
import { runScript } from "@ec/test-support/node";
import { expect, test } from "vitest";
import { createPool, withPool } from "./pools.js";

const GATES = "const gates = new Int32Array(new SharedArrayBuffer(8));";

test("a task that prints without end is held to the owner's pace, and can be aborted", async () => {
  const { stderr } = await runScript(
    withPool(`${GATES}
      let [written, inOneTurn, most, lead] = [0, 0, 0, 0];
      process.stdout.write = () => { written++; inOneTurn++; lead = Math.max(lead, gates[0] - written); };
      const controller = new AbortController();
      const chatter = pool.run("chatter", [Infinity, gates], { signal: controller.signal });
      while (written < 100_000) {
        await new Promise(setImmediate);
        [most, inOneTurn] = [Math.max(most, inOneTurn), 0];
      }
      controller.abort("stopped");
      console.error(JSON.stringify([await chatter.recover(String), most, lead]));`),
  );
  const [ending, mostInOneTurn, lead] = JSON.parse(stderr);
  expect(ending).toBe("stopped");
  expect(mostInOneTurn).toBeLessThan(5000);
  expect(lead).toBeLessThan(5000);
});

test("a task can print on while its owner sleeps until it is done, and no line is lost", async () => {
  const { stdout } = await runScript(
    withPool(`${GATES}
      pool.run("chatter", [1500, gates]);
      if (Atomics.wait(gates, 1, 0, 30_000) === "timed-out") process.exit(1);`),
  );
  expect(stdout).toBe(range(1500).join("\n"));
});

test("text in any encoding, and bytes, are written as they are", async () => {
  const script = `
    for (const args of [["6869", "hex"], [new TextEncoder().encode("..!..").subarray(2, 3)]]) await pool.run("write", args);`;
  expect((await runScript(withPool(script))).stdout).toBe("hi!");
});

test.each([
  [[42], "ERR_INVALID_ARG_TYPE"],
  [[{}], "ERR_INVALID_ARG_TYPE"],
  [[null], "ERR_STREAM_NULL_VALUES"],
  [["text", "klingon"], "ERR_UNKNOWN_ENCODING"],
])("a write of %j fails its task", async (args, code) => {
  expect((await failureOf(createPool().run("write", args))).code).toBe(code);
});

test("printing to a closed pipe does not end the owner", async () => {
  const script = withPool(`
    await new Promise((resolve) => process.stdin.once("end", resolve).resume());
    for (const _ of [1, 2, 3]) await pool.run("write", ["unheard"]);`);
  const child = spawn(process.execPath, [...(process.versions.bun ? [] : ["--input-type=module"]), "-e", script]);
  await once(child.stdout.destroy(), "close");
  child.stdin.end();
  expect(await once(child, "exit")).toEqual([0, null]);
});

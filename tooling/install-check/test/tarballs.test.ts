import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createProject, runBothWays, tarball } from "./project.js";

test.each([
  ["duration", "seconds", "seconds(90).format()", "1m 30s"],
  ["sequential", "SequentialExecutionContext", 'await new SequentialExecutionContext().run(async () => "ran")', "ran"],
  ["scheduler", "delay", 'await delay("1ms", () => "woke")', "woke"],
  ["pool", "WorkerPool", 'await new WorkerPool(process.cwd() + "/tasks.cjs").run("shout", ["hi"])', "HI"],
])("@ec/%s works with nothing but the packages below it", async (name, names, expression, expected) => {
  const needed = name === "duration" ? [name] : ["core", "duration", name].sort();
  const project = await createProject(needed);
  project.write("tasks.cjs", "module.exports = { shout: (text) => text.toUpperCase() };");
  const installed = (...path) => readdirSync(join(project.folder, "node_modules", ...path)).filter((n) => n[0] !== ".");
  expect([installed(), installed("@ec")]).toEqual([["@ec"], needed]);
  expect(await runBothWays(project, { [`@ec/${name}`]: names }, `console.log(${expression});`)).toEqual([
    expected,
    expected,
  ]);
});

const TESTS = `
  test("the app's sleep is virtual", () => simulate(async (sim) => {
    await sleep("1h");
    await new Promise((wake) => setTimeout(wake, 3_600_000));
    assert.deepEqual([sim.elapsed().toHours(), new Date().getUTCHours()], [2, 2]);
  }));
  test("the app's futures are stepped by hand", () => {
    const scheduler = new TestScheduler();
    const woken = scheduler.within(() => sleep("1h").map(() => "woken"));
    scheduler.tick("1h");
    assert.equal(woken.value.value, "woken");
  });
  test("a race is found, and an unhandled rejection stays in its run", async () => {
    const race = async (sim) => {
      if ((await Promise.race(["a", "b"].map((name) => sim.io(name).then(() => name)))) === "b") Promise.reject("b won");
    };
    await assert.rejects(explore(race), { name: "ExploreError", cause: "b won" });
  });`;

test("the testkit works as a dev dependency under Vitest, Jest and node:test, on the app's one core", async () => {
  const project = await createProject(["duration", "core", "scheduler"], [tarball("testkit"), "vitest@4", "jest@30"]);
  const imports = (runner) => `
    import assert from "node:assert";
    import { sleep } from "@ec/scheduler";
    import { explore, simulate, TestScheduler } from "@ec/testkit";
    ${runner && `import { test } from "${runner}";`}`;
  project.write("vitest.test.mjs", imports("vitest") + TESTS);
  project.write("node.test.mjs", imports("node:test") + TESTS);
  project.write("jest.test.js", imports("").replace(/import (.*) from (.*);/g, "const $1 = require($2);") + TESTS);
  expect(await project.run("npx", "vitest", "run", "vitest.test", "--reporter=json")).toContain('"numPassedTests":3');
  expect(await project.run("npx", "jest", "jest.test", "--json")).toContain('"numPassedTests":3');
  expect(await project.run(process.execPath, "--test-reporter=tap", "node.test.mjs")).toContain("# pass 3");
  expect((await project.run("npm", "ls", "@ec/core", "--all", "--parseable")).split("\n")).toHaveLength(1);
});

import { renameSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { createProject } from "./project.js";

const PACKAGES = ["duration", "core", "pool"];

const MAIN = `(async () => console.log(await new WorkerPool("node:path").run("extname", ["a.txt"])))()
  .catch((error) => console.log(error.message));`;

test("bundled by webpack, the pool works or says how to make it external, and that advice holds", async () => {
  const project = await createProject(PACKAGES, ["webpack@5"]);
  project.write("app.mjs", `import { WorkerPool } from "@ec/pool"; ${MAIN}`);
  project.write("app.cjs", `const { WorkerPool } = require("@ec/pool"); ${MAIN}`);
  const advice = 'externals: { "@ec/pool": "commonjs @ec/pool" }';
  const problems = await project.node(
    "build.cjs",
    `const config = (name, entry, more) => ({ mode: "production", target: "node", entry, output: { filename: name }, ...more });
    require("webpack")(
      [config("esm.js", "./app.mjs"), config("cjs.js", "./app.cjs"), config("external.js", "./app.mjs", { ${advice} })],
      (error, stats) => console.log(JSON.stringify(error?.message ?? stats.toJson().errors)),
    );`,
  );
  expect(problems).toBe("[]");
  const run = (name) => project.run(process.execPath, join("dist", name));
  expect([await run("esm.js"), await run("external.js")]).toEqual([".txt", ".txt"]);
  expect(await run("cjs.js")).toContain(advice);

  renameSync(join(project.folder, "node_modules"), join(project.folder, "not-deployed"));
  expect(await run("esm.js")).toContain(advice);
});

test("the pool works in Jest's jsdom environment", async () => {
  const project = await createProject(PACKAGES, ["jest@30", "jest-environment-jsdom@30"]);
  project.write(
    "pool.test.js",
    `const { WorkerPool } = require("@ec/pool");
    test("runs", async () => {
      const pool = new WorkerPool("node:path");
      expect(await pool.run("format", [{ name: "a", ext: ".txt" }])).toBe("a.txt");
      pool.shutdown();
      await pool.awaitTermination();
    }, 30_000);`,
  );
  expect(await project.run("npx", "jest", "--env=jsdom", "--json")).toContain('"numPassedTests":1');
});

test("the pool's types compile with the latest types of Node, and no DOM lib", async () => {
  const project = await createProject(PACKAGES, ["typescript@5.9", "@types/node@latest"]);
  project.write("app.mts", 'export * from "@ec/pool";');
  const flags = ["--noEmit", "--strict", "--module", "nodenext", "--lib", "es2022", "--types", "node"];
  expect(await project.run("npx", "tsc", ...flags, "app.mts")).toBe("");
});

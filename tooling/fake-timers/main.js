// node main.js [vitest] [jest] [node]: runs the suite under each test runner, on the Node that runs this file.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const folderOf = (name) => dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));
const nodeTests = readdirSync(join(import.meta.dirname, "test/node")).map((file) => `test/node/${file}`);

const runners = {
  vitest: [join(folderOf("vitest"), "vitest.mjs"), "run"],
  jest: [join(folderOf("jest"), "bin/jest.js"), "--runInBand"],
  node: ["--test", "--test-timeout=60000", "--test-reporter=dot", ...nodeTests],
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(runners);
if (!chosen.every((name) => Object.hasOwn(runners, name))) {
  console.error(`The runners are ${Object.keys(runners).join(", ")}; got ${chosen.join(", ")}.`);
  process.exit(2);
}

for (const name of chosen) {
  console.log(`\nThe fake timers of ${name}`);
  const { status } = spawnSync(process.execPath, runners[name], { cwd: import.meta.dirname, stdio: "inherit" });
  if (status !== 0) process.exitCode = 1;
}

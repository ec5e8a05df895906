import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const RUNNERS = ["vitest", "jest", "node"];

/** The test runners that the command line names, or else all. It exits on an unknown one. */
export function chosenRunners() {
  const chosen = process.argv.length > 2 ? process.argv.slice(2) : RUNNERS;
  if (chosen.every((name) => RUNNERS.includes(name))) return chosen;
  console.error(`The runners are ${RUNNERS.join(", ")}; got ${chosen.join(", ")}.`);
  process.exit(2);
}

/**
 * Runs the suite in `folder` under one runner, on this Node, and sets the exit code if it fails. `flags` are Node's
 * and `args` the runner's.
 */
export function runSuite(folder, runner, { flags = [], args = [], env } = {}) {
  const { resolve } = createRequire(join(folder, "package.json"));
  const program = (path) => join(dirname(resolve(`${runner}/package.json`)), path);
  const command = {
    vitest: () => [program("vitest.mjs"), "run", ...args],
    jest: () => [program("bin/jest.js"), ...args],
    node: () => ["--test", ...args, ...readdirSync(join(folder, "test/node")).map((file) => `test/node/${file}`)],
  }[runner]();
  const options = { cwd: folder, env: { ...process.env, ...env }, stdio: "inherit" };
  if (spawnSync(process.execPath, [...flags, ...command], options).status !== 0) process.exitCode = 1;
}

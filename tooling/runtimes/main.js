// pnpm test:runtimes [node] [node22] [node24] [node26] [bun] [chromium] [workerd] [edge]
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { runtimeBinary } from "./binaries.js";

const PORTABLE = ["duration", "core", "sequential", "scheduler", "testkit"];
const ALL = [...PORTABLE, "pool", "cluster"];
const here = import.meta.dirname;
const vitest = join(dirname(createRequire(import.meta.url).resolve("vitest/package.json")), "vitest.mjs");

function packageTests(names, kind, binary) {
  return names.map((name) => ({
    title: `@ec/${name}`,
    binary,
    args: [vitest, "run", "--config", join(here, "vitest.config.js")],
    cwd: join(here, "../../packages", name),
    env: { EC_RUNTIME: kind, EC_PACKAGE: name },
  }));
}

function nodeTests(binary, realPackageRunners) {
  const args = ["main.js", ...realPackageRunners];
  const realPackages = { title: "real packages", binary, args, cwd: join(here, "../real-packages") };
  const fakeTimers = { title: "fake timers", binary, args: ["main.js"], cwd: join(here, "../fake-timers") };
  return [...packageTests(ALL, "node", binary), fakeTimers, realPackages];
}

/** Vitest cannot run inside these runtimes, so it drives a bundled program from outside. */
function edgeTests(file) {
  const args = [vitest, "run", "--config", "edge/vitest.config.js", file];
  return [{ title: "a bundled program", binary: process.execPath, args, cwd: here }];
}

const runtimes = {
  node22: () => nodeTests(runtimeBinary("node22"), ["node"]),
  node24: () => nodeTests(runtimeBinary("node"), ["vitest", "jest", "node"]),
  node26: () => nodeTests(runtimeBinary("node26"), ["node"]),
  bun: () => packageTests(ALL, "bun", runtimeBinary("bun")),
  chromium: () => packageTests(PORTABLE, "chromium", process.execPath),
  workerd: () => edgeTests("test/workerd.test.ts"),
  edge: () => edgeTests("test/sandbox.test.ts"),
};

const names = Object.keys(runtimes);
const asked = process.argv.length > 2 ? process.argv.slice(2) : names;
const chosen = new Set(asked.flatMap((name) => (name === "node" ? names.filter((n) => n.startsWith(name)) : name)));
if (![...chosen].every((name) => names.includes(name))) {
  console.error(`The runtimes are ${names.join(", ")}, and node for every Node; got ${asked.join(", ")}.`);
  process.exit(2);
}

const failures = [];
for (const runtime of chosen) {
  for (const { title, binary, args, cwd, env } of runtimes[runtime]()) {
    console.log(`\n${title} on ${runtime}`);
    const { status } = spawnSync(binary, args, { cwd, env: { ...process.env, ...env }, stdio: "inherit" });
    if (status !== 0) failures.push(`${title} on ${runtime}`);
  }
}
if (failures.length > 0) {
  console.error(`\nFailed: ${failures.join(", ")}`);
  process.exitCode = 1;
}

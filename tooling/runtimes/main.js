// pnpm test:runtimes [node] [bun] [chromium]
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { runtimeBinary } from "./binaries.js";

const PORTABLE = ["duration", "core", "sequential", "scheduler", "testkit"];
const runtimes = {
  node: { packages: [...PORTABLE, "pool"], binary: () => runtimeBinary("node") },
  bun: { packages: [...PORTABLE, "pool"], binary: () => runtimeBinary("bun") },
  chromium: { packages: PORTABLE, binary: () => process.execPath },
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(runtimes);
if (!chosen.every((name) => Object.hasOwn(runtimes, name))) {
  console.error(`The runtimes are ${Object.keys(runtimes).join(", ")}; got ${chosen.join(", ")}.`);
  process.exit(2);
}

const vitest = join(dirname(createRequire(import.meta.url).resolve("vitest/package.json")), "vitest.mjs");
const config = fileURLToPath(new URL("./vitest.config.js", import.meta.url));
const failures = [];
for (const runtime of chosen) {
  for (const name of runtimes[runtime].packages) {
    console.log(`\n@ec/${name} on ${runtime}`);
    const { status } = spawnSync(runtimes[runtime].binary(), [vitest, "run", "--config", config], {
      cwd: fileURLToPath(new URL(`../../packages/${name}`, import.meta.url)),
      env: { ...process.env, EC_RUNTIME: runtime, EC_PACKAGE: name },
      stdio: "inherit",
    });
    if (status !== 0) failures.push(`@ec/${name} on ${runtime}`);
  }
}
if (failures.length > 0) {
  console.error(`\nFailed: ${failures.join(", ")}`);
  process.exitCode = 1;
}

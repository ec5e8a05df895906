// node main.js [vitest] [jest] [node]: runs the suite under each test runner, without and with @ec/testkit/register.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const folderOf = (name) => dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));
const nodeTests = readdirSync(join(import.meta.dirname, "test/node")).map((file) => `test/node/${file}`);

const runners = {
  vitest: () => [join(folderOf("vitest"), "vitest.mjs"), "run"],
  // PGlite uses import().
  jest: () => ["--experimental-vm-modules", join(folderOf("jest"), "bin/jest.js"), "--maxWorkers=2"],
  node: (registers) => [
    ...(registers ? ["--import=@ec/testkit/register"] : []),
    ...[
      "--import=tsx",
      "--test",
      "--test-concurrency=2",
      "--test-timeout=300000",
      "--test-reporter=spec",
      ...nodeTests,
    ],
  ],
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(runners);
if (!chosen.every((name) => Object.hasOwn(runners, name))) {
  console.error(`The runners are ${Object.keys(runners).join(", ")}; got ${chosen.join(", ")}.`);
  process.exit(2);
}

for (const name of chosen) {
  for (const registers of [false, true]) {
    console.log(`\nReal packages under ${name}, ${registers ? "with" : "without"} register`);
    const env = { ...process.env, EC_REGISTER: registers ? "1" : "" };
    const { status } = spawnSync(process.execPath, runners[name](registers), {
      cwd: import.meta.dirname,
      env,
      stdio: "inherit",
    });
    if (status !== 0) process.exitCode = 1;
  }
}

// node main.js [nest] [prisma] [fastify]: installs and builds the services in project/, and runs their tests.
import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { startPostgres } from "../test-servers/index.js";

const PROJECT = join(import.meta.dirname, "project");
const PACKAGES = join(import.meta.dirname, "../../packages");

const env = {
  ...process.env,
  CHECKPOINT_DISABLE: "1",
  DO_NOT_TRACK: "1",
  // Prisma downloads this engine unless it is given one, and generating a client does not use it.
  PRISMA_SCHEMA_ENGINE_BINARY: "/usr/bin/true",
};

const run = (command, ...args) => execFileSync(command, args, { cwd: PROJECT, env, stdio: "inherit" });
const node = (...args) => run(process.execPath, ...args);
const nodeTest = (...files) => node("--test", "--test-concurrency=1", "--test-reporter=spec", ...files);

const STACKS = {
  nest() {
    node("node_modules/typescript/bin/tsc", "--project", "nest");
    nodeTest("nest/races.test.js");
    node("node_modules/jest/bin/jest.js", "--verbose", "--testTimeout=600000", "--testMatch=**/nest/jest.test.js");
  },
  prisma() {
    node("node_modules/prisma/build/index.js", "generate", "--no-hints", "--schema=prisma/schema.prisma");
    nodeTest("prisma/races.test.js");
  },
  fastify: () => nodeTest("fastify/races.test.js", "fastify/containment.test.js"),
};

function install() {
  run("pnpm", "install", "--frozen-lockfile", "--ignore-scripts", "--prefer-offline", "--reporter=append-only");
  rmSync(join(PROJECT, "node_modules/@ec"), { recursive: true, force: true });
  // Copies, since Jest and Node treat what a link leads to as the project's own code.
  for (const name of readdirSync(PACKAGES)) {
    for (const part of ["package.json", "dist"]) {
      cpSync(join(PACKAGES, name, part), join(PROJECT, "node_modules/@ec", name, part), { recursive: true });
    }
  }
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(STACKS);
const unknown = chosen.find((name) => !Object.hasOwn(STACKS, name));
if (unknown) throw new Error(`there is no stack "${unknown}": choose from ${Object.keys(STACKS).join(", ")}`);

install();
const server = await startPostgres();
env.PG_URL = server.url;
try {
  for (const name of chosen) {
    console.log(`\n${name} on Node ${process.versions.node}`);
    STACKS[name]();
  }
} finally {
  await server.close();
}

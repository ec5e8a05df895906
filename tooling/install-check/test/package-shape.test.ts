import { createRequire } from "node:module";
import { gzipSync } from "node:zlib";
import { runProgram } from "@ec/test-support/node";
import { build } from "esbuild";
import { beforeAll, describe, expect, test } from "vitest";
import { NAMES } from "../pack.js";
import { createProject, tarball } from "./project.js";

/** Kilobytes, minified and gzipped, without the other packages. */
const BUDGETS = { duration: 7, core: 14, sequential: 13, scheduler: 13.5, pool: 8.6, testkit: 78, cluster: 16.8 };
const CLUSTER_STORE_BUDGETS = { postgres: 19.6, redis: 14.7 };

let project;
beforeAll(async () => {
  project = await createProject(NAMES, ["@types/node@20"]);
});

async function bundle(contents, options = {}) {
  const stdin = { contents, resolveDir: project.folder };
  const { outputFiles } = await build({ stdin, bundle: true, format: "esm", minify: true, write: false, ...options });
  return outputFiles[0].text;
}

async function kilobytesOf(name, entry = "") {
  const external = ["pg", ...NAMES.filter((other) => other !== name).map((other) => `@ec/${other}`)];
  const platform = name === "pool" || name === "cluster" ? "node" : "browser";
  return gzipSync(await bundle(`export * from "@ec/${name}${entry}";`, { external, platform })).length / 1000;
}

describe.each(NAMES)("@ec/%s", (name) => {
  test("is clean under publint and arethetypeswrong", async () => {
    for (const command of [["publint", "run", "--strict"], ["attw"]]) {
      const { code, stdout } = await runProgram("pnpm", ["exec", ...command, tarball(name)]);
      expect(code, stdout).toBe(0);
    }
  });

  test("keeps to its size budget", async () => {
    expect(await kilobytesOf(name)).toBeLessThan(BUDGETS[name]);
  });
});

test.each(Object.entries(CLUSTER_STORE_BUDGETS))("@ec/cluster/%s keeps to its size budget", async (store, budget) => {
  expect(await kilobytesOf("cluster", `/${store}`)).toBeLessThan(budget);
});

test("importing starts no timer or thread, and changes no global", async () => {
  const script = `
    import { createHook } from "node:async_hooks";
    const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);
    const snapshot = () => [
      ...Reflect.ownKeys(globalThis), ...process.eventNames(), setTimeout, Date, Date.now, Math.random, performance.now,
    ];
    const before = snapshot();
    const started = [];
    createHook({ init: (_, type) => /Timeout|Immediate|WORKER|MESSAGEPORT/.test(type) && started.push(type) }).enable();
    for (const name of ${JSON.stringify(NAMES)}) [await import("@ec/" + name), require("@ec/" + name)];
    console.log(JSON.stringify([started, snapshot().filter((item) => !before.includes(item)).map(String)]));`;
  expect(await project.node("import.mjs", script)).toBe("[[],[]]");
});

test("every exported class has its own name, which loggers print", async () => {
  const script = `
    const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);
    const misnamed = [];
    for (const name of ${JSON.stringify(NAMES)})
      for (const exports of [await import("@ec/" + name), require("@ec/" + name)])
        for (const [key, value] of Object.entries(exports))
          if (/^[A-Z]/.test(key) && typeof value === "function" && value.name !== key) misnamed.push([key, value.name]);
    console.log(JSON.stringify(misnamed));`;
  const alias = ["Promise", "Deferred"];
  expect(JSON.parse(await project.node("names.mjs", script))).toEqual([alias, alias]);
});

test.each([
  ["seconds", "@ec/duration", ['"hours"'], [/\bDAYS:/]],
  [
    "sleep",
    "@ec/scheduler",
    ["setTimeout"],
    [/maxAttempts/, /maxWait/, /scheduleAtFixedRate/, /channel/, /parallelism/],
  ],
])("a bundle that uses only %s drops the rest", async (name, from, kept, dropped) => {
  const only = await bundle(`export { ${name} } from "${from}";`);
  const all = await bundle(`export * from "${from}"; export * from "@ec/core";`);
  for (const text of kept) expect(only).toContain(text);
  for (const pattern of dropped)
    expect([pattern, pattern.test(all), pattern.test(only)]).toEqual([pattern, true, false]);
});

const MARKS = {
  debounced: /"leading"/,
  throttled: /first call wait/,
  paced: /its own run/,
  scheduleOn: /nextRun/,
  scope: /scope was cancelled|@ec\/scope|CanceledError/,
  batched: /maxSize|maxBatchSize|one result for each/,
  latest: /superseded/,
  readRetryAfter: /JanFeb|GMT/,
};

test.each([
  ["Scheduler, sleep, delay, timeout, retry, debounce, awakeEvery", []],
  ["debounced", ["debounced", "paced"]],
  ["throttled", ["throttled", "paced"]],
  ["scheduleOn", ["scheduleOn"]],
  ["scope", ["scope"]],
  ["batched", ["batched"]],
  ["latest", ["latest"]],
  ["readRetryAfter", ["readRetryAfter"]],
])("of the scheduler's optional parts, a bundle of %s has only what it uses", async (names, expected) => {
  const code = await bundle(`export { ${names} } from "@ec/scheduler";`);
  expect(Object.keys(MARKS).filter((part) => MARKS[part].test(code))).toEqual(expected);
});

test("ESM and CJS copies work on each other's values in one process", async () => {
  const script = `
    import { Await, ExecutionContext, TimeoutError } from "@ec/core";
    import { Duration } from "@ec/duration";
    import { SequentialExecutionContext } from "@ec/sequential";
    import { simulate } from "@ec/testkit";
    const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);
    const { seconds } = require("@ec/duration");
    const { sleep, timeout } = require("@ec/scheduler");
    const lane = new SequentialExecutionContext();
    console.log(JSON.stringify([
      require("@ec/core").ExecutionContext.global === ExecutionContext.global,
      seconds(1) instanceof Duration && Duration.parse("1s").equals(seconds(1)),
      Await.result(lane.run(() => sleep(Duration.parse("1ms")).map(() => true)), seconds(30)),
      await simulate(() => timeout(sleep("2h"), "1h").catch((error) => error instanceof TimeoutError)),
    ]));`;
  expect(await project.node("mixed.mjs", script)).toBe("[true,true,true,true]");
});

test.each([
  ["nodenext", "nodenext", ["app.mts", "app.cts"]],
  ["bundler", "esnext", ["app.ts"]],
])("types resolve under %s", async (moduleResolution, module, files) => {
  const source = `
    import { type ExecutionContext, Future } from "@ec/core";
    import { type FiniteDuration, seconds } from "@ec/duration";
    import { WorkerPool } from "@ec/pool";
    import { type Scheduler, timeout } from "@ec/scheduler";
    import { SequentialExecutionContext } from "@ec/sequential";
    import { simulate, TestScheduler } from "@ec/testkit";
    const limit: FiniteDuration = seconds(1).plus(seconds(2));
    const lane: ExecutionContext = new SequentialExecutionContext();
    export const scheduler: Scheduler = new TestScheduler();
    export const pair: Promise<[number, string]> = Future.sequence([Future.of(async () => 1, lane), Promise.resolve("")]);
    export const sum: Promise<number> = simulate(() => timeout(new WorkerPool<{ one(): number }>("").run("one"), limit));
    // @ts-expect-error: the types are real ones
    export const wrong: Future<string> = Future.successful(1);`;
  for (const file of files) project.write(file, source);
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const flags = [
    "--noEmit",
    "--strict",
    "--target",
    "es2022",
    "--module",
    module,
    "--moduleResolution",
    moduleResolution,
  ];
  expect(await project.run(process.execPath, tsc, ...flags, ...files)).toBe("");
});

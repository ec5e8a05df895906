import { beforeAll, describe, expect, test } from "vitest";
import { NAMES } from "../pack.js";
import { BROWSER, compile, errorsOf, NODE, ts } from "./compiler.js";
import { createProject } from "./project.js";

const PORTABLE = NAMES.filter((name) => name !== "pool" && name !== "cluster");

let onNode;
let inBrowser;
beforeAll(async () => {
  onNode = await createProject(NAMES, [
    "@types/node@20",
    `typescript@${ts.version}`,
    "eslint@9",
    "typescript-eslint@8",
  ]);
  inBrowser = await createProject(PORTABLE);
});

/** One package at a time, since another's references could supply what this one lacks. */
const reExports = (name) => ({
  [`${name}.mts`]: `export * from "@ec/${name}";`,
  [`${name}.cts`]: `export * from "@ec/${name}";`,
});

test.each(NAMES)("the types of @ec/%s need no DOM", (name) => {
  const program = compile(onNode, reExports(name), NODE);
  expect(errorsOf(program)).toEqual([]);
  expect(program.getSourceFiles().filter(({ fileName }) => fileName.includes("lib.dom"))).toHaveLength(0);
});

test.each(PORTABLE)("the types of @ec/%s need no @types/node", (name) => {
  expect(errorsOf(compile(inBrowser, reExports(name), BROWSER))).toEqual([]);
});

describe("under exactOptionalPropertyTypes", () => {
  const EXACT = { ...NODE, exactOptionalPropertyTypes: true };

  test.each(NAMES)("every optional field that @ec/%s declares takes undefined", (name) => {
    const program = compile(onNode, { "exact.mts": `export * from "@ec/${name}";` }, EXACT);
    const checker = program.getTypeChecker();
    const takesUndefined = {};
    const visit = (node) => {
      if ((ts.isPropertySignature(node) || ts.isMappedTypeNode(node)) && node.questionToken && node.type) {
        const field = `${node.parent.name?.text ?? "(literal)"}.${node.getText()}`;
        takesUndefined[field] = checker.isTypeAssignableTo(
          checker.getUndefinedType(),
          checker.getTypeFromTypeNode(node.type),
        );
      }
      ts.forEachChild(node, visit);
    };
    program
      .getSourceFiles()
      .filter(({ fileName }) => fileName.includes(`/@ec/${name}/`))
      .forEach(visit);
    const fields = Object.keys(takesUndefined);
    expect(fields).not.toEqual([]);
    expect(fields.filter((field) => !takesUndefined[field])).toEqual([]);
  });

  test("a caller can pass on a signal that it may not have", () => {
    const source = `
      import { Channel, Future } from "@ec/core";
      import { Duration } from "@ec/duration";
      import { WorkerPool } from "@ec/pool";
      import { retry, Scheduler, sleep, timeout } from "@ec/scheduler";
      import { SequentialExecutionContext } from "@ec/sequential";
      import { explore } from "@ec/testkit";
      export const all = (signal?: AbortSignal, count?: number) => [
        Duration.from({ hours: 1, minutes: count }),
        new Channel<number>().read({ signal }),
        Future.traverse([1], (n) => n, { parallelism: count }),
        sleep(1, { signal }),
        timeout(Future.unit, 1, { signal }),
        retry(() => 1, { signal, maxAttempts: count }),
        Scheduler.global.scheduleOnce(1, () => {}, { signal }),
        new SequentialExecutionContext({ capacity: count }).run(() => 1, { signal }),
        new WorkerPool<{ one(): number }>("", { threads: count }).run("one", [], { signal }),
        explore(() => {}, { runs: count }),
        // @ts-expect-error: the signal has a real type
        sleep(1, { signal: "abort" }),
      ];`;
    expect(errorsOf(compile(onNode, { "signal.mts": source }, EXACT))).toEqual([]);
  });
});

test("typescript-eslint flags a forgotten await on a future, with its default options", async () => {
  const forgotten = [
    "Promise.resolve(1);",
    "Future.of(() => 1);",
    "Future.unit.map(() => 1);",
    'sleep("1s");',
    "retry(() => 1);",
    "new SequentialExecutionContext().run(() => 1);",
    'new WorkerPool("").run("one");',
  ];
  const lines = [
    'import { Future } from "@ec/core";',
    'import { WorkerPool } from "@ec/pool";',
    'import { retry, sleep } from "@ec/scheduler";',
    'import { SequentialExecutionContext } from "@ec/sequential";',
    ...forgotten.flatMap((line) => [line, `await ${line}`, `void ${line}`]),
  ];
  onNode.write("floating.mts", lines.join("\n"));
  onNode.write("tsconfig.json", JSON.stringify({ compilerOptions: NODE, files: ["floating.mts"] }));
  const script = `
    import { ESLint } from "eslint";
    import { parser, plugin } from "typescript-eslint";
    const overrideConfig = {
      files: ["*.mts"],
      plugins: { typescript: plugin },
      languageOptions: { parser, parserOptions: { project: "./tsconfig.json" } },
      rules: { "typescript/no-floating-promises": "error" },
    };
    const [{ messages }] = await new ESLint({ overrideConfigFile: true, overrideConfig }).lintFiles("floating.mts");
    console.log(JSON.stringify(messages));`;
  const messages = JSON.parse(await onNode.node("lint.mjs", script));
  expect(messages.map(({ fatal, line, message }) => (fatal ? message : lines[line - 1]))).toEqual(forgotten);
});

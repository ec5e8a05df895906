// Edge runtimes in the style of Next.js: a V8 context with web globals, in which Node's functions exist and throw.
import { createContext, runInContext } from "node:vm";
import { describe, expect, test, vi } from "vitest";
import { behaviour } from "../edge/behaviour.js";
import { bundle } from "../edge/bundle.js";

const script = await bundle("sandboxed.js", { format: "iife", globalName: "program" });

const refusing = (name) =>
  function refuse() {
    throw new Error(`A Node.js API is used (${name}) which is not supported in the Edge Runtime.`);
  };

function stubbedProcess() {
  const stub = { env: {} };
  for (const key in process) {
    if (key !== "env") stub[key] = typeof process[key] === "function" ? refusing(`process.${key}`) : undefined;
  }
  return stub;
}

const stubs = (...names) => Object.fromEntries(names.map((name) => [name, refusing(name)]));

const SETUPS = {
  "the EdgeRuntime global and the stubs of Next.js": () => ({
    EdgeRuntime: "edge-runtime",
    process: stubbedProcess(),
    ...stubs("MessageChannel", "setImmediate", "clearImmediate"),
  }),
  "a process that throws": () => ({ process: stubbedProcess(), MessageChannel }),
  "a process that throws, and no MessageChannel or setImmediate": () => ({ process: stubbedProcess() }),
  "a process, MessageChannel and setImmediate that throw": () => ({
    process: stubbedProcess(),
    ...stubs("MessageChannel", "setImmediate", "clearImmediate"),
  }),
  "no process, MessageChannel or setImmediate": () => ({}),
};

function load(extras) {
  const printed = [];
  const globals = {
    ...{ AbortController, AbortSignal, DOMException, EventTarget, performance, queueMicrotask, clearTimeout },
    // As on the web, a timer is a number.
    setTimeout: (...args) => Number(setTimeout(...args)),
    console: { error: (cause) => printed.push(cause), warn: (cause) => printed.push(cause) },
    ...extras,
  };
  const context = createContext(globals, { codeGeneration: { strings: false, wasm: false } });
  runInContext("delete globalThis.SharedArrayBuffer", context);
  runInContext(script, context);
  return { ...context.program, printed };
}

describe.each(Object.entries(SETUPS))("an edge runtime with %s", { timeout: 10_000 }, (_, extras) => {
  test.each(Object.keys(behaviour))("%s", async (name) => {
    const program = load(extras());
    const result = await program.behaviour[name].run();
    expect(JSON.parse(JSON.stringify(result))).toEqual(behaviour[name].gives);
    expect(program.printed).toEqual([]);
  });

  test("the default reporter prints a failure", async () => {
    const { failUnobserved, printed } = load(extras());
    failUnobserved();
    await vi.waitFor(() => expect(printed.map((error) => error.message)).toEqual(["nobody looked"]));
  });

  test("Await says that it cannot sleep, and what to use", () => {
    expect(load(extras()).awaitSleep()).toMatch(/^IllegalStateError: Await cannot .*\bawait\b/);
  });
});

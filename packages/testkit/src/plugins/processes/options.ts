// The arguments of `sim.spawn` and of `kill`.
import { builtin, checkOptions, show, wrongType } from "@ec/core/internal";
import type { SpawnOptions } from "../../contracts/hosting.js";
import type { Command } from "./node-process.js";

const { statSync } = builtin("node:fs") as typeof import("node:fs");
const { constants } = builtin("node:os") as typeof import("node:os");
const { resolve } = builtin("node:path") as typeof import("node:path");
const { fileURLToPath } = builtin("node:url") as typeof import("node:url");

export type Program = Pick<Command, "argv" | "cwd" | "isInspected">;

export function readProgram(entry: URL | string, options: SpawnOptions): Program {
  checkOptions(options, { argv: "args", nodeOptions: "execArgv" });
  const cwd = resolve(readPath("cwd", options.cwd ?? "."));
  if (!statSync(cwd, { throwIfNoEntry: false })?.isDirectory())
    throw new RangeError(`cwd must be a folder, got ${show(cwd)}.`);
  if (typeof entry === "function")
    throw wrongType("entry", "a path or a file URL", entry, "sim.host takes a function.");
  const execArgv = readWords("execArgv", options.execArgv);
  const argv = [...execArgv, resolve(cwd, readPath("entry", entry)), ...readWords("args", options.args)];
  const isInspected = /(^| )--inspect\b/.test([...execArgv, options.env?.NODE_OPTIONS].join(" "));
  return { argv, cwd, isInspected };
}

/** A debugger that is attached to the test usually attaches to its children too. */
export function isTestInspected(): boolean {
  return process.features.inspector && builtin<typeof import("node:inspector")>("node:inspector")?.url() !== undefined;
}

export function readSignal(signal: unknown): string {
  const [name] = Object.entries(constants.signals).find((entry) => entry.includes(signal as string)) ?? [];
  if (name === undefined) throw new RangeError(`signal must be one such as "SIGTERM", got ${show(signal)}.`);
  if (/^SIG(STOP|TSTP|TTIN|TTOU)$/.test(name)) {
    throw new RangeError(`${name} is not supported. To keep a process from hearing anything, use sim.partition().`);
  }
  return name;
}

function readPath(name: string, path: unknown): string {
  // Not instanceof, since a test runner may have a URL class of its own.
  const text = typeof path === "object" ? Object(path).href : path;
  if (typeof text !== "string" || text === "" || (text !== path && !text.startsWith("file:"))) {
    throw wrongType(name, "a path or a file URL", text ?? path);
  }
  return text.startsWith("file:") ? fileURLToPath(text) : text;
}

function readWords(name: string, words: readonly string[] = []): readonly string[] {
  if (Array.isArray(words) && words.every((word) => typeof word === "string")) return words;
  throw wrongType(name, "an array of strings", words);
}

import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { ownFlags } from "./launch.js";

type Task = (...args: unknown[]) => unknown;
type Exports = Record<string, unknown>;

/** Returns the way to find a task by name. If the module failed to load, that throws the cause. */
export async function loadTasks(url: string, ownerFlags: readonly string[]): Promise<(name: string) => Task> {
  try {
    const exports = await importModule(url, [...ownFlags(), ...ownerFlags]);
    // Node sees only some of the exports of a CommonJS module by name.
    const entries = [...Object.entries(Object(exports.default)), ...Object.entries(exports)];
    const tasks = new Map(entries.filter((entry): entry is [string, Task] => typeof entry[1] === "function"));
    return (name) => {
      const task = tasks.get(name);
      if (task !== undefined) return task;
      const known = [...tasks.keys()].join(", ") || "none";
      throw new TypeError(`${url} exports no function named "${name}". Its functions are: ${known}.`);
    };
  } catch (error) {
    return () => {
      throw error;
    };
  }
}

async function importModule(url: string, flags: readonly string[]): Promise<Exports> {
  const tsx = findTsx(url, flags);
  if (tsx !== undefined) (await import(tsx)).register();
  try {
    return await import(url);
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException)?.code !== "ERR_UNKNOWN_FILE_EXTENSION" || !/\.[cm]?tsx?$/.test(url))
      throw cause;
    throw new TypeError(
      `this Node cannot load the TypeScript module ${url}. Start the program with tsx, use Node 22.18 or later, ` +
        "or compile the module and give the pool the URL of the .js file.",
      { cause },
    );
  }
}

/** If the program runs under tsx, the URL of its API: on some versions of Node it hooks only the main thread by itself. */
function findTsx(url: string, flags: readonly string[]): string | undefined {
  const flag = flags.find((text) => /(^|=)tsx(\/esm)?$|[\\/]tsx[\\/]dist[\\/]/.test(text))?.replace(/^--[\w-]+=/, "");
  if (flag === undefined) return undefined;
  try {
    // The CommonJS twin, which is the one that can be resolved from here, fails to register.
    const path = createRequire(flag.startsWith("tsx") ? url : flag).resolve("tsx/esm/api");
    return pathToFileURL(path.replace(/\.cjs$/, ".mjs")).href;
  } catch {
    return undefined;
  }
}

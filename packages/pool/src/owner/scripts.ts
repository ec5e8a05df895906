import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { IllegalStateError } from "@ec/core";

/** The source that each kind of thread starts with. */
export interface Scripts {
  readonly supervisor: string;
  readonly worker: string;
}

export function findScripts(): Scripts {
  return { supervisor: scriptFor("ec-pool-supervisor.js"), worker: scriptFor("ec-pool-worker.js") };
}

/** A thread inherits flags such as --input-type, under which Node refuses a file as its entry but not a script. */
function scriptFor(file: string): string {
  const folder = ownFolder();
  const path = folder && join(folder, file);
  if (path && existsSync(path)) return `import(${JSON.stringify(pathToFileURL(path).href)})`;
  throw new IllegalStateError(
    `@ec/pool cannot find its thread entry ${file}, most likely because it was bundled. Mark it as external ` +
      '(for esbuild, --external:@ec/pool; for webpack, externals: { "@ec/pool": "commonjs @ec/pool" }), and build ' +
      "the task module as a file of its own.",
  );
}

/** By paths, since bundlers rewrite `new URL(file, import.meta.url)` and jsdom replaces `URL`. */
function ownFolder(): string | undefined {
  const url: string | undefined = import.meta.url;
  if (url?.startsWith("file:")) return dirname(fileURLToPath(url));
  return typeof __dirname === "string" ? __dirname : undefined;
}

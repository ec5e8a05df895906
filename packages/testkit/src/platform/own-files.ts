// Which files are those of @ec. A user's repository may have a packages/core/dist too, so the path alone cannot tell.
import { builtin } from "@ec/core/internal";

/** The packages whose frames stand between the user's code and a run. */
const IN_STACKS = new Set(["cluster", "core", "scheduler", "sequential", "testkit"]);

const byFolder = new Map<string, string | undefined>();
let ownFolder: string | undefined;

export function isOwnFile(file: string): boolean {
  return IN_STACKS.has(ownPackageOf(file) ?? "");
}

/** "core" for a built file of @ec/core, wherever that is installed or linked. */
export function ownPackageOf(file: string): string | undefined {
  const folder = packageFolderOf(file);
  if (folder === undefined) return undefined;
  if (!byFolder.has(folder)) byFolder.set(folder, nameOf(folder));
  return byFolder.get(folder);
}

function packageFolderOf(file: string): string | undefined {
  return /^(.*[\\/])dist[\\/]/.exec(file)?.[1];
}

function nameOf(folder: string): string | undefined {
  const installed = /[\\/]node_modules[\\/]@ec[\\/](\w+)[\\/]$/.exec(folder)?.[1];
  if (installed !== undefined) return installed;
  const fs = builtin<typeof import("node:fs")>("node:fs");
  if (fs === undefined) return nameByAddress(folder);
  try {
    return /^@ec\/(\w+)$/.exec(JSON.parse(fs.readFileSync(`${folder}package.json`, "utf8")).name)?.[1];
  } catch {
    return undefined;
  }
}

/** A browser has no manifest to read. A dev server may give this package any address. */
function nameByAddress(folder: string): string | undefined {
  ownFolder ??= packageFolderOf(/https?:\/\/[^/]*([^?\s]*)/.exec(stackOfThisFile())?.[1] ?? "") ?? "";
  if (folder === ownFolder) return "testkit";
  return /\/(?:@ec|packages)\/(\w+)\/$/.exec(folder)?.[1];
}

function stackOfThisFile(): string {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = 1;
  const { stack = "" } = new Error();
  Error.stackTraceLimit = limit;
  return stack;
}

// A process that starts before its turn must give the same run as one that starts in it. So it stops at the first thing
// that others could notice, and when its turn comes, it checks that no file that it has read has changed.
import { ChildProcess } from "node:child_process";
import { constants, statSync } from "node:fs";
import { builtin } from "@ec/core/internal";
import type { Patcher } from "../../../platform/patcher.js";
import { fileBinding } from "../../files/internals.js";

/** The functions of Node's file binding that change nothing, unless they open a file for writing. */
const READS =
  /^(access|existsSync|[lf]?stat|statfs|read\w*|realpath|close|internalModule\w+|legacyMainResolve|getFormatOf\w+|open|openFileHandle)$/;
const WRITE_FLAGS = constants.O_WRONLY | constants.O_RDWR | constants.O_CREAT;
/** Other addons may open files out of our sight. */
const HARMLESS_ADDON = /bcrypt|argon2|swc|sharp|msgpackr|bufferutil|utf-8-validate/;
/** Packages are taken to stay as they are, and the system's files never do. */
const UNCHECKED = /[\\/]node_modules[\\/]|^\/(proc|sys|dev)\//;

/** Returns the way to end it, which tells whether all that was read is still the same. */
export function watchAhead(patcher: Patcher, waitForTurn: () => void): () => boolean {
  const seen = new Map<string, string>();
  let isWatching = true;
  const unwatched = <T>(work: () => T): T => {
    isWatching = false;
    try {
      return work();
    } finally {
      isWatching = true;
    }
  };
  const stopAt = (target: object | undefined, key: string, mustStop: (args: unknown[]) => boolean = () => true): void =>
    patcher.around(target, key, (call, _, args) => {
      if (isWatching && mustStop(args)) waitForTurn();
      return call();
    });
  const note = (path: unknown): void => {
    if (typeof path === "number" || typeof path === "undefined") return;
    const text = String(path);
    if (!UNCHECKED.test(text) && !seen.has(text))
      seen.set(
        text,
        unwatched(() => stateOf(text)),
      );
  };

  const binding = fileBinding();
  for (const key of Object.keys(binding).filter((key) => /^[a-z]/.test(key))) {
    stopAt(binding, key, (args) => {
      const [subject, flags] = args;
      // What it prints is its own.
      if (subject === 1 || subject === 2) return false;
      const isThere = key === "mkdir" && args[2] === true && unwatched(() => stateOf(String(subject))) !== "";
      if (!isThere && (!READS.test(key) || (key.startsWith("open") && (Number(flags) & WRITE_FLAGS) !== 0)))
        return true;
      note(args.find((argument) => typeof argument === "string" || Buffer.isBuffer(argument)));
      return false;
    });
  }
  const [fs, children] = [builtin<object>("node:fs"), builtin<object>("node:child_process")];
  for (const key of ["opendir", "opendirSync", "watch", "watchFile"]) stopAt(fs, key);
  stopAt(Reflect.get(fs ?? {}, "promises"), "opendir");
  for (const key of ["spawnSync", "execSync", "execFileSync"]) stopAt(children, key);
  stopAt(ChildProcess.prototype, "spawn");
  stopAt(process, "chdir");
  stopAt(process, "loadEnvFile");
  stopAt(process, "dlopen", ([, path]) => !HARMLESS_ADDON.test(String(path)));

  return () => {
    isWatching = false;
    return [...seen].every(([path, state]) => stateOf(path) === state);
  };
}

function stateOf(path: string): string {
  try {
    const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
    return stats === undefined ? "" : `${stats.ino} ${stats.size} ${stats.mtimeNs}`;
  } catch {
    return "";
  }
}

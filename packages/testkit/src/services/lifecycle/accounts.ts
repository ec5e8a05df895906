import { realpathSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname } from "node:path";
import type { Account, Supervisor } from "./supervisor.js";

const NOBODY: Account = { uid: 65534, gid: 65534 };

/** For a server that refuses to run as root: an account to run it, and a folder of that account's. */
export async function makeUnprivilegedFolder(
  supervisor: Supervisor,
  prefix: string,
): Promise<{ readonly folder: string; readonly account: Account }> {
  const isRoot = process.getuid?.() === 0;
  const account = isRoot ? NOBODY : {};
  const parent = isRoot && !isOpenToAll(tmpdir()) ? "/tmp" : tmpdir();
  return { folder: await supervisor.makeFolder(prefix, account, parent), account };
}

function isOpenToAll(folder: string): boolean {
  const path = realpathSync(folder);
  return (statSync(path).mode & 0o001) !== 0 && (dirname(path) === path || isOpenToAll(dirname(path)));
}

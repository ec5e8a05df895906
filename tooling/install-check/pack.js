import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const NAMES = ["duration", "core", "sequential", "scheduler", "pool", "testkit", "cluster"];

/** Packs the built packages into a folder outside the checkout, where the projects go too. */
export default function pack({ provide }) {
  const scratch = mkdtempSync(join(tmpdir(), "ec-install-"));
  execFileSync("pnpm", ["tarballs"], { cwd: ROOT });
  cpSync(join(ROOT, "tarballs"), scratch, { recursive: true });
  provide("scratch", scratch);
  return () => rmSync(scratch, { recursive: true, force: true });
}

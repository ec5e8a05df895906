import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const NAMES = ["duration", "core", "sequential", "scheduler", "pool", "testkit"];

/** Packs the built packages into a folder outside the checkout, where the projects go too. */
export default function pack({ provide }) {
  const scratch = mkdtempSync(join(tmpdir(), "ec-install-"));
  for (const name of NAMES) {
    const args = ["pack", "--out", join(scratch, `ec-${name}.tgz`), "--config.ignore-scripts=true"];
    execFileSync("pnpm", args, { cwd: join(ROOT, "packages", name) });
  }
  provide("scratch", scratch);
  return () => rmSync(scratch, { recursive: true, force: true });
}

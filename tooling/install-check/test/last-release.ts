import { cpSync, existsSync, mkdirSync, mkdtempSync, renameSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../pack.js";
import { createFolder } from "./project.js";

const RELEASE = "66b0f4705cf7f6f3066098af4acec57ab8b78a0d";
export const RELEASED = ["duration", "core", "sequential", "scheduler", "pool", "testkit"];

/** The tarballs of the last release. They are built from git history once, and then kept. */
export async function releaseTarballs() {
  const caches = join(ROOT, "node_modules", ".cache");
  const cache = join(caches, `release-${RELEASE}`);
  if (!existsSync(cache)) {
    const { folder, run } = createFolder();
    await run("git", "-C", ROOT, "cat-file", "-e", `${RELEASE}^{commit}`).catch((cause) => {
      const advice = 'If it is a shallow one, run "git fetch --unshallow".';
      throw new Error(`this clone does not have the last release, commit ${RELEASE}. ${advice}`, { cause });
    });
    await run("git", "-C", ROOT, "archive", "--output", join(folder, "release.tar"), RELEASE);
    await run("tar", "-xf", "release.tar");
    await run("pnpm", "install", "--frozen-lockfile");
    await run("pnpm", "tarballs");
    // The rename keeps an interrupted copy from passing for a whole one.
    mkdirSync(caches, { recursive: true });
    const partial = mkdtempSync(`${cache}-`);
    cpSync(join(folder, "tarballs"), partial, { recursive: true });
    renameSync(partial, cache);
  }
  return RELEASED.map((name) => join(cache, `ec-${name}.tgz`));
}

// Earlier releases, which are built from git history once and then kept.
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { runIsolated } from "./node.js";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** Their commits, the oldest first. */
export const RELEASES = ["66b0f4705cf7f6f3066098af4acec57ab8b78a0d", "4437cebd541d4be18fab5c2c8745e7e516ba4a5b"];

/** The folder of a project that has all the packages of a release installed, and `pg` for its cluster. */
export async function installedRelease(commit) {
  const project = join(ROOT, "node_modules", ".cache", `installed-${commit}`);
  if (existsSync(project)) return project;
  mkdirSync(join(project, ".."), { recursive: true });
  // The rename keeps an interrupted install from passing for a whole one.
  const partial = mkdtempSync(`${project}-`);
  await pack(commit, partial);
  const tarballs = readdirSync(partial).map((name) => `./${name}`);
  writeFileSync(join(partial, "package.json"), '{ "name": "app", "private": true }');
  await runIsolated(partial, "npm", "install", "--no-audit", "--no-fund", ...tarballs, "pg@8");
  renameSync(partial, project);
  return project;
}

async function pack(commit, destination) {
  await runIsolated(ROOT, "git", "cat-file", "-e", `${commit}^{commit}`).catch((cause) => {
    const advice = 'If it is a shallow one, run "git fetch --unshallow".';
    throw new Error(`this clone does not have the release at commit ${commit}. ${advice}`, { cause });
  });
  const folder = mkdtempSync(join(tmpdir(), "ec-release-"));
  try {
    await runIsolated(ROOT, "git", "archive", "--output", join(folder, "release.tar"), commit);
    await runIsolated(folder, "tar", "-xf", "release.tar");
    await runIsolated(folder, "pnpm", "install", "--frozen-lockfile");
    await runIsolated(folder, "pnpm", "tarballs");
    cpSync(join(folder, "tarballs"), destination, { recursive: true });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

const NODES = { node22: "22.22.3", node: "24.16.0", node26: "26.10.0" };
const BUN = "1.5.0";
const ON_STDERR = ["ignore", 2, 2];

/**
 * The path of "node" (24), "node22", "node26" or "bun". They are large, so they are fetched when first needed and not
 * with the workspace. Node's makers do not publish it on npm, so that copy serves only where micromamba is missing.
 */
export function runtimeBinary(runtime) {
  if (runtime === "bun") return fromNpm("bun", BUN);
  return onPath(["micromamba"]) ? nodeFromCondaForge(NODES[runtime]) : fromNpm("node", NODES[runtime]);
}

function cacheFolder(name) {
  return fileURLToPath(new URL(`../../node_modules/.cache/${name}`, import.meta.url));
}

function nodeFromCondaForge(version) {
  const folder = cacheFolder(`conda-nodejs-${version}`);
  const binary = join(folder, "bin", "node");
  if (existsSync(binary)) return binary;
  const args = ["create", "-y", "-q", "-p", folder, "--override-channels", "-c", "conda-forge", `nodejs=${version}`];
  execFileSync("micromamba", args, { stdio: ON_STDERR });
  return binary;
}

function fromNpm(name, version) {
  const folder = cacheFolder(`${name}-${version}`);
  const binary = join(folder, "node_modules", ".bin", name);
  if (existsSync(binary)) return binary;
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), JSON.stringify({ dependencies: { [name]: version } }));
  execFileSync("npm", ["install", "--no-audit", "--no-fund", "--loglevel=error"], { cwd: folder, stdio: ON_STDERR });
  return binary;
}

function onPath(names) {
  const folders = process.env.PATH.split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** How Playwright launches the Chromium that is on PATH. */
export function chromiumOptions() {
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const found = onPath(names);
  if (found === undefined)
    throw new Error(`none of ${names.join(", ")} is on PATH. On Debian: apt-get install chromium`);
  const args = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"];
  return { executablePath: found, args };
}

import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

/** By name, the npm package and its version. */
const RELEASES = {
  node22: ["node", "22.23.3"],
  node: ["node", "24.21.0"],
  node26: ["node", "26.10.0"],
  bun: ["bun", "1.5.0"],
};

/**
 * The path of "node" (24), "node22", "node26" or "bun". They are large, so they are fetched when first needed and not
 * with the workspace.
 */
export function runtimeBinary(runtime) {
  const [name, version] = RELEASES[runtime];
  const folder = fileURLToPath(new URL(`../../node_modules/.cache/${name}-${version}`, import.meta.url));
  const binary = join(folder, "node_modules", ".bin", name);
  if (existsSync(binary)) return binary;
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), JSON.stringify({ dependencies: { [name]: version } }));
  execFileSync("npm", ["install", "--no-audit", "--no-fund", "--loglevel=error"], {
    cwd: folder,
    stdio: ["ignore", 2, 2],
  });
  return binary;
}

/** How Playwright launches the Chromium that is on PATH. */
export function chromiumOptions() {
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const folders = process.env.PATH.split(delimiter);
  const found = names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (found === undefined)
    throw new Error(`none of ${names.join(", ")} is on PATH. On Debian: apt-get install chromium`);
  const args = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"];
  return { executablePath: found, args };
}

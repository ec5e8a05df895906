import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

const VERSIONS = { node: "24.21.0", bun: "1.5.0" };

/** The path of Node 24 or Bun. They are large, so they are fetched when first needed and not with the workspace. */
export function runtimeBinary(name) {
  const folder = fileURLToPath(new URL(`../../node_modules/.cache/${name}-${VERSIONS[name]}`, import.meta.url));
  const binary = join(folder, "node_modules", ".bin", name);
  if (existsSync(binary)) return binary;
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), JSON.stringify({ dependencies: { [name]: VERSIONS[name] } }));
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

// Two uploads that each make the same folder first.
import fs from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import path from "node:path";
import { promisify } from "node:util";

// mkdirp 0.0.3 knows it by the name that it had in 2011.
path.exists ??= fs.exists;

const require = createRequire(import.meta.url);
export const racy = promisify(require("mkdirp-racy").mkdirp);
export const fixed = promisify(require("mkdirp-fixed"));

/** The second has a file to look up before it starts. */
export async function uploadTwice(mkdirp) {
  const root = fs.mkdtempSync(path.join(tmpdir(), "uploads-"));
  const folder = path.join(root, "today");
  const second = async () => {
    for (const name of ["a", "b", "c", "d"]) await fs.promises.access(path.join(root, name)).catch(() => {});
    await mkdirp(folder, 0o777);
  };
  const results = await Promise.allSettled([mkdirp(folder, 0o777), second()]);
  fs.rmSync(root, { recursive: true });
  for (const { reason } of results) if (reason) throw reason;
}

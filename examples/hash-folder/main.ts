// Prints the SHA-256 of every file under a folder, with progress on stderr.
import { readdir } from "node:fs/promises";
import { join, relative, resolve } from "node:path";
import { WorkerPool } from "@ec/pool";
import { Scheduler } from "@ec/scheduler";

// pnpm runs a script in its package's folder, and keeps the user's in INIT_CWD.
const folder = resolve(process.env.INIT_CWD ?? "", process.argv[2] ?? ".");
const entries = await readdir(folder, { recursive: true, withFileTypes: true }).catch((error: Error) => {
  console.error(`Cannot read the folder: ${error.message}`);
  process.exit(2);
});
const files = entries.flatMap((entry) => (entry.isFile() ? [join(entry.parentPath, entry.name)] : [])).sort();

const pool = new WorkerPool<typeof import("./tasks.js")>(new URL("./tasks.ts", import.meta.url));
const showProgress = (): void => console.error(`${pool.stats().completed} of ${files.length} files hashed`);
const progress = Scheduler.global.scheduleAtFixedRate("500ms", "500ms", showProgress);
const hashes = await Promise.allSettled(files.map((file) => pool.run("sha256", [file])));
progress.cancel();
showProgress();

for (const [index, hash] of hashes.entries()) {
  const name = relative(folder, files[index] as string);
  if (hash.status === "fulfilled") console.log(`${hash.value}  ${name}`);
  else {
    console.error(`${name}: ${hash.reason}`);
    process.exitCode = 1;
  }
}

import { WorkerPool } from "@ec/pool";
import { onTestFinished } from "vitest";

export const TASKS = new URL("./fixtures/tasks.js", import.meta.url);

export function createPool(options = {}, module = TASKS) {
  const pool = new WorkerPool(module, { threads: 1, ...options });
  onTestFinished(async () => {
    pool.shutdownNow();
    await pool.awaitTermination();
  });
  return pool;
}

export function createGates(count = 4) {
  return new Int32Array(new SharedArrayBuffer(4 * count));
}

/** Runs enough quick tasks that the pool sends the next ones in batches. */
export function warmUp(pool) {
  return Promise.all(Array.from({ length: 2000 }, (_, n) => pool.run("echo", [n])));
}

/** The text of a script that has `pool`. */
export const withPool = (code, threads = 2) => `
  import { Await } from "@ec/core";
  import { WorkerPool } from "@ec/pool";
  const pool = new WorkerPool("${TASKS}", { threads: ${threads} });
  ${code}`;

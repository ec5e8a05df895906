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

export type { PoolOptions, PoolStats, TaskOptions } from "./options.js";
export { transfer } from "./protocol/transfer.js";
export { WorkerError } from "./worker-error.js";
export { type TaskCall, type TaskName, type TaskResult, WorkerPool } from "./worker-pool.js";

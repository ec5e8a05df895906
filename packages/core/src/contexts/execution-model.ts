import { checkCount } from "../arguments.js";
import { DEFAULT_BATCH_SIZE } from "../host/batch-queue.js";

/** How often a scheduler lets the event loop have a turn. */
export interface ExecutionModel {
  /** The most tasks that run between two turns. */
  readonly recommendedBatchSize: number;
}

/**
 * The execution models. Smaller batches make timers, I/O and rendering more prompt, and tasks slower.
 *
 * @example
 * ```ts
 * import { ExecutionModel } from "@ec/core";
 *
 * ExecutionModel.batched(100).recommendedBatchSize; // => 128
 * ```
 */
export const ExecutionModel = {
  /** Never yields, like native promises. */
  Synchronous: { recommendedBatchSize: Infinity } as ExecutionModel,
  /** Yields after each task. */
  AlwaysAsync: { recommendedBatchSize: 1 } as ExecutionModel,
  /** `batched(1024)`. */
  Default: { recommendedBatchSize: DEFAULT_BATCH_SIZE } as ExecutionModel,

  /** Yields after `size` tasks, rounded up to a power of two. */
  batched(size: number): ExecutionModel {
    checkCount("size", size, 1, true);
    let recommendedBatchSize = 1;
    while (recommendedBatchSize < size) recommendedBatchSize *= 2;
    return { recommendedBatchSize };
  },
};

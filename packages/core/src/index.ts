export { BlockContext, blocking, type CanAwait } from "./blocking/block-context.js";
export type { Cancelable } from "./cancellation.js";
export { Channel, type ReadableChannel, SyncChannel } from "./channels/channel.js";
export { SyncVar } from "./channels/sync-var.js";
export type { WaitOptions } from "./channels/waiters.js";
export { batchable } from "./contexts/batching.js";
export { ExecutionContext } from "./contexts/execution-context.js";
export { ExecutionModel } from "./contexts/execution-model.js";
export type { ExecutorService } from "./contexts/executor-service.js";
export type { Executor, Reporter, Runnable } from "./contracts.js";
export {
  CancellationError,
  DeadlockError,
  IllegalStateError,
  NoSuchElementError,
  RejectedExecutionError,
  TimeoutError,
} from "./errors.js";
export { Await, type Awaitable } from "./future/await.js";
export { Deferred, Deferred as Promise } from "./future/deferred.js";
export { DelayedLazyVal } from "./future/delayed-lazy-val.js";
export { Future, type TraverseOptions, type ValueOf } from "./future/future.js";
export type { TaskEndMessage, TaskOutcome, TaskStartMessage } from "./host/diagnostics.js";
export { Failure, Success, Try } from "./try.js";

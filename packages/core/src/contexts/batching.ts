import { checkContext, checkFunction } from "../arguments.js";
import { BlockContext, type CanAwait } from "../blocking/block-context.js";
import type { ExecutionContext, Runnable } from "../contracts.js";
import type { StepTask } from "../future/hold.js";
import { handoffOf } from "../handoff.js";
import { DEFAULT_BATCH_SIZE } from "../host/batch-queue.js";
import { report } from "../host/job.js";
import { Line, type Linked } from "../line.js";
import { guard } from "./guard.js";

const BATCHABLE = /* @__PURE__ */ Symbol.for("@ec/batchable");

/**
 * Marks a short task that may share a hop with the task that submits it, on a context made by
 * `ExecutionContext.batching`. The callbacks of futures count as marked.
 */
export function batchable<R>(task: () => R): () => R {
  checkFunction("task", task);
  return Object.assign(() => task(), { [BATCHABLE]: true });
}

interface Entry extends Linked {
  readonly task: Runnable;
  readonly onDropped: ((reason: unknown) => void) | undefined;
}

export function batching(underlying: ExecutionContext): ExecutionContext {
  checkContext("underlying", underlying);
  let open: Line<Entry> | undefined;

  function dropAll(batch: Line<Entry>, reason: unknown, wasRefused: boolean): void {
    for (const { onDropped } of batch) {
      if (onDropped) onDropped(reason);
      else if (wasRefused) report(underlying, reason);
    }
  }

  function submit(batch: Line<Entry>): void {
    underlying.execute(
      () => runBatch(batch),
      (reason) => dropAll(batch, reason, false),
    );
  }

  /** Gives what is left of a batch a hop of its own. */
  function handOff(batch: Line<Entry>): void {
    if (batch.size === 0) return;
    const rest = new Line<Entry>();
    for (let entry = batch.shift(); entry !== undefined; entry = batch.shift()) rest.push(entry);
    try {
      submit(rest);
    } catch (error) {
      dropAll(rest, error, true);
    }
  }

  function runBatch(batch: Line<Entry>): unknown {
    const outer = BlockContext.current;
    // A task that blocks may be waiting for one behind it in the batch.
    const blockOn = <T>(thunk: () => T, permission: CanAwait): T =>
      withOpen(undefined, () => {
        handOff(batch);
        return outer.blockOn(thunk, permission);
      });
    let running: unknown;
    withOpen(batch, () =>
      BlockContext.withBlockContext({ blockOn }, () => {
        // An async task ends the batch: a lane underneath must see it through before the next one starts.
        for (let left = DEFAULT_BATCH_SIZE; left > 0 && batch.size > 0 && !running; left--) {
          running = batch.shift()?.task();
        }
      }),
    );
    handOff(batch);
    return running;
  }

  function withOpen<T>(batch: Line<Entry> | undefined, body: () => T): T {
    const outer = open;
    open = batch;
    try {
      return body();
    } finally {
      open = outer;
    }
  }

  return {
    execute(task, onDropped) {
      checkFunction("task", task);
      const isShort = BATCHABLE in task || (task as StepTask).step !== undefined;
      // The turn of a lane's task could not be given back from inside a batch.
      if (!isShort || handoffOf(task)?.principal) {
        underlying.execute(task, onDropped);
        return;
      }
      const batch = open ?? new Line<Entry>();
      batch.push({ task: guard(task, underlying), onDropped, next: undefined, previous: undefined });
      if (batch !== open) submit(batch);
    },
    reportFailure: (cause) => underlying.reportFailure(cause),
  };
}

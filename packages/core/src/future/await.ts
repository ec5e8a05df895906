import type { DurationInput } from "@ec/duration";
import { isThenable, wrongType } from "../arguments.js";
import { blockWithPermit, type CanAwait } from "../blocking/block-context.js";
import { readDuration } from "../time/nanos.js";
import { adopt, observe } from "./node.js";

/** Something that `Await` can wait for. Every `Future` is one. */
export interface Awaitable<T> {
  /** Blocks until it is complete, or throws `TimeoutError`. */
  ready(atMost: DurationInput, permit: CanAwait): unknown;
  /** Blocks until it is complete, then returns its value or throws its error. */
  result(atMost: DurationInput, permit: CanAwait): T;
}

/**
 * Blocks the thread until a future completes. Prefer `await`: this is for callers that must be synchronous.
 *
 * Meanwhile it runs the global context's tasks, fires the scheduler's timers and receives pool results, so **other
 * queued tasks may run inside the call**. Native promises and I/O stand still, so a wait for one of them throws
 * `DeadlockError` at once. Past `atMost` it throws `TimeoutError`; zero polls, and `Duration.Inf` sets no limit.
 *
 * @example
 * ```ts
 * import { Await, Future } from "@ec/core";
 *
 * Await.result(Future.of(() => 6).map((n) => n * 7), "1s"); // => 42
 * ```
 */
export const Await = {
  /** Returns the value, or throws the error. */
  result<T>(awaitable: Awaitable<T> | PromiseLike<T>, atMost: DurationInput): T {
    const limit = readDuration("atMost", atMost);
    const target = asAwaitable(awaitable, "result");
    return blockWithPermit((permit) => target.result(limit, permit) as T);
  },

  /** Returns `awaitable` once it is complete, however it ended. */
  ready<A extends Awaitable<unknown> | PromiseLike<unknown>>(awaitable: A, atMost: DurationInput): A {
    const limit = readDuration("atMost", atMost);
    const target = asAwaitable(awaitable, "ready");
    blockWithPermit((permit) => target.ready(limit, permit));
    return awaitable;
  },
};

function asAwaitable(value: unknown, method: keyof Awaitable<unknown>): Awaitable<unknown> {
  if (typeof (value as Awaitable<unknown> | undefined)?.[method] === "function") return value as Awaitable<unknown>;
  if (!isThenable(value)) throw wrongType("awaitable", "a Future or another Awaitable", value);
  const node = adopt(value);
  observe(node);
  return node;
}

import type { Future } from "@ec/core";
import { Completer, checkFunction, wrongType } from "@ec/core/internal";
import { Deadline, Duration, type DurationInput } from "@ec/duration";
import { checkTiming, type TimingOptions, timersOf } from "../operations/timing.js";
import { limitOf, passOnLimit } from "./scope-limit.js";
import { TaskGroup } from "./task-group.js";

/** What the body of {@link scope} is given. Its members may be destructured. */
export interface Scope {
  /** Aborts at the first failure, the limit, the outer signal or `cancel()`. Success does not abort it. */
  readonly signal: AbortSignal;
  /** When the limit passes: the scope's own, or an earlier one that it inherited. */
  readonly deadline: Deadline | undefined;
  /**
   * Calls `task` at once with the scope's signal, and makes the scope wait for it. Its failure fails the scope even if
   * the body catches it. After an abort it fails without calling `task`, and after the end it throws
   * `IllegalStateError`.
   */
  fork<R>(task: (signal: AbortSignal) => R | PromiseLike<R>): Future<R>;
  /** Aborts `signal` with a `CancellationError`. That is no failure: the scope ends as its body does. */
  cancel(): void;
}

/** Options of {@link scope}. */
export interface ScopeOptions extends TimingOptions {
  /** Aborts the scope with a `TimeoutError`. Default: no limit. */
  limit?: DurationInput | Deadline | undefined;
  /** Aborts the scope with `signal.reason`. The signal of another scope also passes on its deadline. */
  signal?: AbortSignal | undefined;
}

const FOREIGN_OPTIONS = { timeout: "limit", deadline: "limit" };

/**
 * Calls `body` at once, and settles when it and all that it forked have ended: with the body's value, or with the first
 * failure, which also aborts the rest.
 *
 * It waits after an abort too, so work that ignores the signal outlasts `limit`. A later failure is reported, unless it
 * is only the abort coming back.
 *
 * @example
 * ```ts
 * import { delay, scope } from "@ec/scheduler";
 *
 * const page = scope(
 *   async ({ fork }) => {
 *     const user = fork((signal) => delay("5ms", () => "Ada", { signal }));
 *     const orders = fork((signal) => delay("10ms", () => 3, { signal }));
 *     return `${await user} has ${await orders} orders`;
 *   },
 *   { limit: "30s" },
 * );
 * await page; // => "Ada has 3 orders"
 * ```
 */
export function scope<T>(body: (scope: Scope) => T | PromiseLike<T>, options: ScopeOptions = {}): Future<T> {
  checkFunction("body", body);
  checkTiming(options, FOREIGN_OPTIONS);
  if (options instanceof Deadline || options instanceof Duration) {
    throw wrongType("options", "{ limit, signal }", options, "Put the limit in an object.");
  }
  const { limit: input = Infinity, signal, scheduler } = options;
  const timers = timersOf(scheduler);
  const limit = limitOf(input, signal, timers);
  const result = new Completer<T>();
  if (signal?.aborted) result.abort(signal.reason);
  else if (limit && limit.left === undefined) result.fail(limit.error, scheduler);
  else {
    const group = new TaskGroup(result, { signal, scheduler });
    if (limit) passOnLimit(group.signal, limit);
    const handle: Scope = {
      signal: group.signal,
      deadline: limit?.deadline,
      fork: (task) => group.fork(task),
      cancel: () => group.cancel(),
    };
    group.start(() => body(handle), timers, limit);
  }
  return result.future;
}

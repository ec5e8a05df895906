import type { Future, Try } from "@ec/core";
import {
  addNanos,
  attempt as attemptNow,
  checkCount,
  checkFunction,
  isThenable,
  minNanos,
  type Nanos,
  nanosBetween,
  readDelay,
  wrongType,
} from "@ec/core/internal";
import { type Deadline, Duration, type DurationInput } from "@ec/duration";
import { limitPassed, overdue, readLimit } from "./limit.js";
import { Operation } from "./operation.js";
import { checkTiming, type TimingOptions, timersOf } from "./timing.js";

/** What `onRetry` is told. */
export interface RetryEvent {
  /** The number of the attempt that failed, from 1. */
  readonly attempt: number;
  /** Why it failed. */
  readonly error: unknown;
  /** How long until the next one, jitter included. */
  readonly wait: Duration;
}

/** Options of {@link retry}. */
export interface RetryOptions extends TimingOptions {
  /** Counts the first attempt too, and may be `Infinity`. Default: 3. */
  maxAttempts?: number | undefined;
  /**
   * The time for all attempts and waits. No wait starts that would end after it. If it passes during an attempt, which
   * it does not stop, the retrying fails with a `TimeoutError` whose `cause` is the error before. Default: no limit.
   */
  limit?: DurationInput | Deadline | undefined;
  /** The first wait. Default: 100 ms. */
  delay?: DurationInput | undefined;
  /** The next wait, from the last one before its jitter. Default: twice as long. */
  nextDelay?: ((previous: Duration, error: unknown) => DurationInput) | undefined;
  /** The longest wait. Default: no limit. */
  maxDelay?: DurationInput | undefined;
  /** The largest share of each wait that is taken off at random, from 0 to 1. Default: 0. */
  jitter?: number | undefined;
  /**
   * The wait that a failure itself asks for, as with HTTP's `Retry-After`, or `undefined` for the backoff. Neither
   * `jitter` nor `maxDelay` shortens it, and the backoff does not grow by it.
   */
  retryAfter?: ((error: unknown) => DurationInput | undefined) | undefined;
  /** Return false to end at once with this error. Default: every error is retried. */
  retriable?: ((error: unknown) => boolean) | undefined;
  /** Called before each wait, which starts when a returned thenable has settled. A failure here ends the retrying. */
  onRetry?: ((event: RetryEvent) => unknown) | undefined;
}

type Failed = Extract<Try<never>, { ok: false }>;

const LONGEST_DURATION = 9223372036854775807n;

const FOREIGN_OPTIONS = {
  retries: "maxAttempts, which counts the first attempt too",
  minTimeout: "delay",
  maxTimeout: "maxDelay",
  factor: "nextDelay: (previous) => previous.mul(factor)",
  randomize: "jitter",
  shouldRetry: "retriable",
  onFailedAttempt: "onRetry",
  calculateDelay: "retryAfter for a wait that the error names, or nextDelay",
  retryDelay: "delay, or retryAfter for a wait that the error names",
  maxRetryTime: "limit",
};

/**
 * Runs `task` on the scheduler until it succeeds, with a growing wait between attempts. It ends with the latest error.
 *
 * @example
 * ```ts
 * import { retry } from "@ec/scheduler";
 *
 * const connect = async (attempt: number) => {
 *   if (attempt < 3) throw new Error("not yet");
 *   return "connected";
 * };
 * await retry(connect, { maxAttempts: 5, delay: "5ms" }); // => "connected"
 * ```
 */
export function retry<T>(task: (attempt: number) => T | PromiseLike<T>, options: RetryOptions = {}): Future<T> {
  checkFunction("task", task);
  checkTiming(options, FOREIGN_OPTIONS);
  const { maxAttempts = 3, limit = Infinity, retriable, retryAfter, onRetry } = options;
  checkCount("maxAttempts", maxAttempts, 1);
  if (retriable !== undefined) checkFunction("retriable", retriable);
  if (retryAfter !== undefined) checkFunction("retryAfter", retryAfter);
  if (onRetry !== undefined) checkFunction("onRetry", onRetry);
  const nextWait = backoff(options);
  const budget = readLimit(limit);
  const timeLeft = countDown(budget ?? 0, options);
  const operation = new Operation<T>(options);

  /** Sets the operation's one timer for the limit. A wait needs none, since it ends in time. */
  function atLimit(action: () => void): void {
    const left = timeLeft();
    if (left !== Infinity) operation.after(left > 0 ? left : 0, action);
  }

  function start(attempt: number, before?: Failed): void {
    atLimit(() => operation.fail(limitPassed(budget ?? 0, before && { cause: before.error })));
    operation.waitFor(
      operation.submit(() => task(attempt)),
      (ended) => {
        try {
          if (!ended.ok && mayRetry(attempt, ended.error)) prepare(attempt, ended);
          else operation.result.complete(ended);
        } catch (error) {
          operation.fail(error);
        }
      },
    );
  }

  function mayRetry(attempt: number, error: unknown): boolean {
    // The task may have failed on the signal, through a listener that came before ours.
    if (attempt >= maxAttempts || options.signal?.aborted) return false;
    const verdict: unknown = retriable === undefined || retriable(error);
    // A promise is truthy whatever it holds, so it must not pass for `true`.
    if (!isThenable(verdict)) return Boolean(verdict);
    throw new TypeError("retriable must return a boolean, got a promise. Do the async work in onRetry.");
  }

  function prepare(attempt: number, failed: Failed): void {
    const { error } = failed;
    const asked = retryAfter?.(error);
    const wait =
      asked === undefined ? nextWait(error, () => timersOf(options.scheduler).random()) : readAsked(asked, error);
    const giveUp = (): void => void operation.result.complete(failed);
    if (wait > timeLeft()) {
      giveUp();
      return;
    }
    atLimit(giveUp);
    const returned = onRetry?.({ attempt, error, wait: Duration.fromNanos(wait) });
    // Both onRetry and a late timer can use up the rest.
    const resume = (): void => (timeLeft() < 0 ? giveUp() : start(attempt + 1, failed));
    operation.waitFor(
      attemptNow(() => returned),
      (told) => {
        if (!told.ok) operation.result.complete(told);
        else if (wait > timeLeft()) giveUp();
        else operation.after(wait, resume);
      },
    );
  }

  if (budget === undefined) operation.fail(overdue());
  if (!operation.isOver) start(1);
  return operation.result.future;
}

/** Reads how much of `budget` is left. */
function countDown(budget: Nanos, { scheduler }: TimingOptions): () => Nanos {
  if (budget === Infinity) return () => Infinity;
  const timers = timersOf(scheduler);
  const end = addNanos(timers.now(), budget);
  return () => nanosBetween(timers.now(), end);
}

/** The error for a bad wait takes the place of the task's, so it keeps that as its cause. */
function readAsked(asked: DurationInput, cause: unknown): Nanos {
  try {
    return readDelay("the result of retryAfter", asked);
  } catch (error) {
    const Refusal = error instanceof RangeError ? RangeError : TypeError;
    throw new Refusal(`${(error as Error).message} To use the backoff, return undefined.`, { cause });
  }
}

/** Checks the options, and returns the source of the waits. */
function backoff(options: RetryOptions): (error: unknown, random: () => number) => Nanos {
  const { delay = 100, nextDelay, maxDelay = Infinity, jitter = 0 } = options;
  const first = readDelay("delay", delay);
  const longest = readDelay("maxDelay", maxDelay);
  if (nextDelay !== undefined) checkFunction("nextDelay", nextDelay);
  if (typeof jitter !== "number") throw wrongType("jitter", "a number from 0 to 1", jitter);
  if (!(jitter >= 0 && jitter <= 1)) throw new RangeError(`jitter must be from 0 to 1, got ${jitter}.`);

  const grow = (previous: Nanos, error: unknown): Nanos =>
    nextDelay
      ? readDelay("the result of nextDelay", nextDelay(Duration.fromNanos(previous), error))
      : minNanos(addNanos(previous, previous), LONGEST_DURATION);
  let base: Nanos | undefined;
  return (error, random) => {
    base = minNanos(base === undefined ? first : grow(base, error), longest);
    if (jitter === 0 || base === Infinity) return base;
    return addNanos(base, -Math.floor(Number(base) * jitter * random()));
  };
}

import type { Future } from "@ec/core";
import {
  addNanos,
  adopt,
  type Cell,
  checkCount,
  checkFunction,
  checkOptionalFunction,
  errorOf,
  FAILED,
  forward,
  LONGEST_DURATION,
  minNanos,
  type Nanos,
  readDelay,
  verdictOf,
  wrongType,
} from "@ec/core/internal";
import { Duration, type DurationInput } from "@ec/duration";
import { Operation } from "./operation.js";
import { checkTiming, type TimingOptions } from "./timing.js";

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
  maxAttempts?: number;
  /** The first wait. Default: 100 ms. */
  delay?: DurationInput;
  /** The next wait, from the last one before its jitter. Default: twice as long. */
  nextDelay?: (previous: Duration, error: unknown) => DurationInput;
  /** The longest wait. Default: no limit. */
  maxDelay?: DurationInput;
  /** The largest share of each wait that is taken off at random, from 0 to 1. Default: 0. */
  jitter?: number;
  /** Return false to end at once with this error. Default: every error is retried. */
  retriable?: (error: unknown) => boolean;
  /** Called before each wait, which starts when a returned thenable has settled. A failure here ends the retrying. */
  onRetry?: (event: RetryEvent) => unknown;
}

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
  checkTiming(options);
  const { maxAttempts = 3, retriable, onRetry } = options;
  checkCount("maxAttempts", maxAttempts, 1);
  checkOptionalFunction("retriable", retriable);
  checkOptionalFunction("onRetry", onRetry);
  const nextWait = backoff(options);
  const operation = new Operation(options);

  function start(attempt: number): void {
    operation.waitFor(
      operation.submit(() => task(attempt)),
      (ended) => {
        try {
          if (ended.state === FAILED && mayRetry(attempt, errorOf(ended))) prepare(attempt, errorOf(ended));
          else forward(ended, operation.result);
        } catch (error) {
          operation.fail(error);
        }
      },
    );
  }

  function mayRetry(attempt: number, error: unknown): boolean {
    // The task may have failed on the signal, through a listener that came before ours.
    if (attempt >= maxAttempts || options.signal?.aborted) return false;
    return retriable === undefined || verdictOf("retriable", retriable(error));
  }

  function prepare(attempt: number, error: unknown): void {
    const wait = nextWait(error, () => operation.timers.random());
    operation.waitFor(adopt(onRetry?.({ attempt, error, wait: Duration.fromNanos(wait) })), (told: Cell) => {
      if (told.state === FAILED) forward(told, operation.result);
      else operation.after(wait, () => start(attempt + 1));
    });
  }

  if (!operation.isOver) start(1);
  return operation.future();
}

/** Checks the options, and returns the source of the waits. */
function backoff(options: RetryOptions): (error: unknown, random: () => number) => Nanos {
  const { delay = 100, nextDelay, maxDelay = Infinity, jitter = 0 } = options;
  const first = readDelay("delay", delay);
  const longest = readDelay("maxDelay", maxDelay);
  checkOptionalFunction("nextDelay", nextDelay);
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

import type { Try } from "@ec/core";
import { Completer, hosts, type Nanos, observe, report, watch, wrongType } from "@ec/core/internal";
import type { TimingOptions } from "../operations/timing.js";
import { isFromAbort } from "../scheduler/aborted.js";
import { Rejected } from "./results.js";

/** One item, from its call to its result. */
export class Call<T, R> {
  readonly result = new Completer<R>();
  isWaiting = true;
  next: Call<T, R> | undefined = undefined;
  previous: Call<T, R> | undefined = undefined;

  /** @param id - Counts the calls of one function. */
  constructor(
    readonly id: number,
    readonly item: T,
    readonly dueAt: Nanos,
    readonly signals: readonly AbortSignal[],
  ) {}

  get abortedSignal(): AbortSignal | undefined {
    return this.signals.find(({ aborted }) => aborted);
  }
}

/** Gives each call its share of a batch's outcome. A failure whose callers have all given up is reported. */
export function deliver<T, R>(calls: Call<T, R>[], outcome: Try<unknown>, { scheduler, signal }: TimingOptions): void {
  const reportUnheard = (error: unknown): void => {
    if (!isFromAbort(error, signal)) report(scheduler ?? hosts().global, error);
  };
  const failAll = (failure: Try<unknown>): void => {
    const heard = calls.filter((call) => call.result.complete(failure as Try<never>));
    if (heard.length === 0 && !failure.ok) reportUnheard(failure.error);
  };
  if (!outcome.ok) {
    failAll(outcome);
    return;
  }
  const refusal = refusalOf(outcome.value, calls.length);
  if (refusal !== undefined) {
    // By way of one future, so that it is reported once however many calls ignore it.
    const failed = new Completer();
    watch(observe(failed.future), failAll);
    failed.fail(refusal, scheduler);
    return;
  }
  const results = outcome.value as R[] | undefined;
  for (const [index, { result }] of calls.entries()) {
    const value = results?.[index] as R;
    const error = value instanceof Rejected ? value.reason : value;
    if (!(value instanceof Rejected || isError(value))) result.succeed(value);
    else if (!result.fail(error, scheduler)) reportUnheard(error);
  }
}

function refusalOf(results: unknown, count: number): Error | undefined {
  if (results === undefined) return undefined;
  if (!Array.isArray(results)) return wrongType("the result of fn", "an array or undefined", results);
  if (results.length === count) return undefined;
  return new TypeError(`fn must give one result for each item, in their order: got ${results.length} for ${count}.`);
}

/** Of any realm. */
function isError(value: unknown): boolean {
  return value instanceof Error || Object.prototype.toString.call(value) === "[object Error]";
}

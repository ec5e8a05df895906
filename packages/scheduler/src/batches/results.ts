import type { Future, Try } from "@ec/core";
import { attempt, Completer, isThenable, observe, watch } from "@ec/core/internal";

/** An element of a batch's results that was a promise, and was rejected. Its reason need not be an `Error`. */
export class Rejected {
  constructor(readonly reason: unknown) {}
}

/** `items.map(async …)` gives an array of promises. Its batch lasts until they have all settled. */
export function whenSettled(work: Future<unknown>): Future<unknown> {
  const settled = new Completer();
  settled.dependOn(work);
  watch(observe(work), (outcome) => {
    if (!outcome.ok || !Array.isArray(outcome.value) || !outcome.value.some(isThenable))
      return settled.complete(outcome);
    const results: unknown[] = [...outcome.value];
    const futures = results.map((result) => observe(attempt(() => result)));
    let left = futures.length;
    settled.dependOn({ all: futures as Iterable<object> });
    futures.forEach((future, index) => {
      watch(future, (ended: Try<unknown>) => {
        results[index] = ended.ok ? ended.value : new Rejected(ended.error);
        if (--left === 0) settled.succeed(results);
      });
    });
  });
  return observe(settled.future);
}

import { IllegalStateError } from "../errors.js";
import type { Try } from "../try.js";
import { fail, forward, isSettled, succeed, watch } from "./cell.js";
import { checkTry, expose, type Future } from "./future.js";
import { adoptThenable, FutureNode } from "./node.js";

/**
 * The writing side of a future, for results that come from events or callbacks. Scala calls it `Promise`.
 *
 * @example
 * ```ts
 * import { Deferred } from "@ec/core";
 *
 * const reply = new Deferred<string>();
 * setTimeout(() => reply.success("pong"), 1);
 * await reply.future; // => "pong"
 * ```
 */
export class Deferred<T> {
  /** The reading side. */
  readonly future: Future<T> = expose(new FutureNode());

  /** Whether the future has its outcome. */
  get isCompleted(): boolean {
    return this.future.isCompleted;
  }

  /** Completes with `value`. Throws `IllegalStateError` if it is complete already. */
  success(value: T): this {
    return once(this, this.trySuccess(value));
  }

  /** Fails with `error`. Throws `IllegalStateError`, with `error` as its cause, if it is complete already. */
  failure(error: unknown): this {
    return once(this, this.tryFailure(error), { cause: error });
  }

  /** Completes with `outcome`. Throws `IllegalStateError` if it is complete already. */
  complete(outcome: Try<T>): this {
    checkTry(outcome);
    return outcome.ok ? this.success(outcome.value) : this.failure(outcome.error);
  }

  /** Like `success`, but returns false if it is complete already. */
  trySuccess(value: T): boolean {
    return succeed(nodeOf(this), value);
  }

  /** Like `failure`, but returns false if it is complete already. */
  tryFailure(error: unknown): boolean {
    return fail(nodeOf(this), error);
  }

  /** Like `complete`, but returns false if it is complete already. */
  tryComplete(outcome: Try<T>): boolean {
    checkTry(outcome);
    return outcome.ok ? this.trySuccess(outcome.value) : this.tryFailure(outcome.error);
  }

  /** Completes as `other` does, unless something else completes it first. */
  completeWith(other: PromiseLike<T>): this {
    const source = adoptThenable("other", other);
    const node = nodeOf(this);
    if (isSettled(node) || source === node) return this;
    // Whoever has the Deferred can complete it too, so no wait for `source` is a certain deadlock.
    node.source = { any: [source, node.source ?? {}] };
    const watcher = watch(source, (settled) => isSettled(node) || forward(settled, node));
    watch(node, () => watcher.stop());
    return this;
  }
}

function nodeOf(deferred: Pick<Deferred<unknown>, "future">): FutureNode {
  return deferred.future as unknown as FutureNode;
}

function once<D>(deferred: D, wasFirst: boolean, options?: ErrorOptions): D {
  if (wasFirst) return deferred;
  throw new IllegalStateError(
    "this Deferred is already completed. Where several parties race to complete it, use trySuccess or tryFailure.",
    options,
  );
}

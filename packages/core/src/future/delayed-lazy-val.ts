import { checkFunction } from "../arguments.js";
import type { ExecutionContext } from "../contracts.js";
import { Future } from "./future.js";

/**
 * A value that can be read while it is still being worked out.
 *
 * @example
 * ```ts
 * import { DelayedLazyVal } from "@ec/core";
 *
 * const found: string[] = [];
 * const count = new DelayedLazyVal(() => found.length, async () => found.push("a", "b"));
 * count.value; // => 0
 * ```
 */
export class DelayedLazyVal<T> {
  readonly #current: () => T;
  readonly #work: Future<unknown>;
  #final: { readonly value: T } | undefined;

  /**
   * @param current - Reads the result so far.
   * @param body - Does the work. It starts at once, on `ec`.
   */
  constructor(current: () => T, body: () => unknown, ec?: ExecutionContext) {
    checkFunction("current", current);
    this.#current = current;
    this.#work = Future.of(body, ec);
  }

  /** Whether `body` has ended. */
  get isDone(): boolean {
    return this.#work.isCompleted;
  }

  /** The result so far. The first reading after `body` has ended is kept. If `body` failed, it throws that error. */
  get value(): T {
    const outcome = this.#work.value;
    if (outcome === undefined) return this.#current();
    if (!outcome.ok) throw outcome.error;
    this.#final ??= { value: this.#current() };
    return this.#final.value;
  }
}

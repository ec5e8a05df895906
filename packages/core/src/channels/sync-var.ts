import { succeed } from "../future/cell.js";
import { expose, type Future } from "../future/future.js";
import { alreadyAborted, Waiters, type WaitOptions } from "./waiters.js";

/**
 * A box for one value. Readers wait while it is empty and writers while it is full, each in order.
 *
 * @example
 * ```ts
 * import { SyncVar } from "@ec/core";
 *
 * const box = new SyncVar<number>();
 * await box.put(1);
 * await box.take(); // => 1
 * box.isSet; // => false
 * ```
 */
export class SyncVar<T> {
  readonly #readers = new Waiters<"get" | "take">();
  readonly #writers = new Waiters<T>();
  #content: { readonly value: T } | undefined;
  #isServing = false;

  /** Whether it holds a value. */
  get isSet(): boolean {
    return this.#content !== undefined;
  }

  /** Waits for a value, and leaves it in the box. */
  get(options: WaitOptions = {}): Future<T> {
    return this.#join(this.#readers, "get", options);
  }

  /** Waits for a value, and empties the box. */
  take(options: WaitOptions = {}): Future<T> {
    return this.#join(this.#readers, "take", options);
  }

  /** Waits until the box is empty, and fills it. */
  put(value: T, options: WaitOptions = {}): Future<void> {
    return this.#join(this.#writers, value, options);
  }

  #join<C, R>(waiters: Waiters<C>, cargo: C, options: WaitOptions): Future<R> {
    const future = alreadyAborted(options) ?? waiters.add(cargo, options.signal);
    if (!this.#isServing) {
      this.#isServing = true;
      while (this.#serveOne());
      this.#isServing = false;
    }
    return expose(future);
  }

  #serveOne(): boolean {
    const content = this.#content;
    if (content === undefined) {
      const writer = this.#writers.shift();
      if (writer === undefined) return false;
      this.#content = { value: writer.cargo };
      return succeed(writer.future, undefined);
    }
    const reader = this.#readers.shift();
    if (reader === undefined) return false;
    if (reader.cargo === "take") this.#content = undefined;
    return succeed(reader.future, content.value);
  }
}

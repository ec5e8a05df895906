import { IllegalStateError, NoSuchElementError } from "../errors.js";
import { succeed } from "../future/cell.js";
import { expose, Future } from "../future/future.js";
import { Line, type Linked } from "../line.js";
import { abort, alreadyAborted, Waiters, type WaitOptions } from "./waiters.js";

/** What both kinds of channel do: reading, closing and `for await`. */
export abstract class ReadableChannel<T> implements AsyncIterable<T> {
  readonly #readers = new Waiters();
  #isClosed = false;

  /** Whether `close` was called. */
  get isClosed(): boolean {
    return this.#isClosed;
  }

  /** The next value. Readers are served in order. Once a closed channel is empty, it fails with `NoSuchElementError`. */
  read(options: WaitOptions = {}): Future<T> {
    const aborted = alreadyAborted(options);
    if (aborted) return expose(aborted);
    const ready = this.takeWritten();
    if (ready) return Future.successful(ready.cargo);
    return this.#isClosed ? Future.failed(ended()) : expose(this.#readers.add(undefined, options.signal));
  }

  /** Refuses further writes, and fails the readers that are waiting. */
  close(): void {
    this.#isClosed = true;
    // An end of input is no news to report.
    for (let reader = this.#readers.shift(); reader; reader = this.#readers.shift()) abort(reader.future, ended());
  }

  /** Reads until the channel is closed and empty. Leaving the loop leaves the channel open. */
  [Symbol.asyncIterator](): AsyncIterableIterator<T> {
    const left = new AbortController();
    const done = { done: true, value: undefined } as const;
    const iterator: AsyncIterableIterator<T> = {
      next: () =>
        this.read({ signal: left.signal }).transform<IteratorResult<T>>((read) => ({
          ok: true,
          value: read.ok ? { done: false, value: read.value } : done,
        })),
      return() {
        left.abort();
        return Future.successful(done);
      },
      [Symbol.asyncIterator]: () => iterator,
    };
    return iterator;
  }

  /** @internal */
  protected abstract takeWritten(): { readonly cargo: T } | undefined;

  /** @internal */
  protected giveToReader(value: T): boolean {
    const reader = this.#readers.shift();
    return reader !== undefined && succeed(reader.future, value);
  }
}

/**
 * An unbounded queue between producers and consumers.
 *
 * @example
 * ```ts
 * import { Channel } from "@ec/core";
 *
 * const channel = new Channel<number>();
 * const first = channel.read();
 * channel.write(1);
 * await first; // => 1
 * ```
 */
export class Channel<T> extends ReadableChannel<T> {
  readonly #buffer = new Line<Linked & { readonly cargo: T }>();

  /** How many values wait to be read. */
  get size(): number {
    return this.#buffer.size;
  }

  /** Never waits. Throws `IllegalStateError` after `close`; what was written before can still be read. */
  write(value: T): void {
    if (this.isClosed) throw closedToWrites();
    if (!this.giveToReader(value)) this.#buffer.push({ cargo: value, next: undefined, previous: undefined });
  }

  /** @internal */
  protected takeWritten(): { readonly cargo: T } | undefined {
    return this.#buffer.shift();
  }
}

/**
 * A rendezvous: a write waits for a read, so a producer cannot run ahead of its consumer.
 *
 * @example
 * ```ts
 * import { SyncChannel } from "@ec/core";
 *
 * const channel = new SyncChannel<string>();
 * const written = channel.write("baton");
 * written.isCompleted; // => false
 * await channel.read(); // => "baton"
 * ```
 */
export class SyncChannel<T> extends ReadableChannel<T> {
  readonly #writers = new Waiters<T>();

  /** Completes when a reader has taken `value`. It fails with `IllegalStateError` if the channel closes first. */
  write(value: T, options: WaitOptions = {}): Future<void> {
    const aborted = alreadyAborted(options);
    if (aborted) return expose(aborted);
    if (this.isClosed) return Future.failed(closedToWrites());
    return this.giveToReader(value) ? Future.unit : expose(this.#writers.add(value, options.signal));
  }

  /** Refuses further writes, and fails the readers and writers that are waiting. */
  override close(): void {
    super.close();
    this.#writers.failAll(closedToWrites);
  }

  /** @internal */
  protected takeWritten(): { readonly cargo: T } | undefined {
    const writer = this.#writers.shift();
    if (writer) succeed(writer.future, undefined);
    return writer;
  }
}

function ended(): NoSuchElementError {
  return new NoSuchElementError("the channel is closed and empty. Read it with for await to stop at its end.");
}

function closedToWrites(): IllegalStateError {
  return new IllegalStateError("the channel is closed, so the value was not delivered. Finish writing before close().");
}

import { attempt, type Cell, type FutureNode, isSettled, SUCCEEDED, watch, wrongType } from "@ec/core/internal";

/** What a stream can read from. */
export type Source<T> = AsyncIterable<T> | Iterable<T>;

export function isSource(value: unknown): value is Source<unknown> {
  return typeof value === "object" && value !== null && (Symbol.asyncIterator in value || Symbol.iterator in value);
}

export function checkSource(name: string, value: unknown): void {
  if (!isSource(value)) throw wrongType(name, "an async iterable or an iterable", value);
}

/** An iterator that is read through futures, and closed at most once. */
export class Reader<T> {
  private readonly iterator: AsyncIterator<T> | Iterator<T>;
  private pull: FutureNode | undefined = undefined;
  private isOver = false;

  constructor(source: Source<T>) {
    this.iterator = Symbol.asyncIterator in source ? source[Symbol.asyncIterator]() : source[Symbol.iterator]();
  }

  /** A future of an `IteratorResult`. */
  next(): FutureNode {
    const pull = attempt(() => this.iterator.next());
    this.pull = pull;
    watch(pull, (pulled) => {
      if (pulled.state !== SUCCEEDED || (pulled.outcome as IteratorResult<T> | undefined)?.done) this.isOver = true;
    });
    return pull;
  }

  /** Returns what to wait for, if anything. */
  close(): Cell | undefined {
    if (this.isOver) return undefined;
    this.isOver = true;
    const isSilent = this.pull !== undefined && !isSettled(this.pull);
    const closed = attempt(() => this.iterator.return?.());
    // A generator answers return() only after the pull before it, which may be never.
    return isSilent ? undefined : closed;
  }
}

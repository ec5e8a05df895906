import type { Future } from "@ec/core";
import { attempt, iterateStream, observe, watch, wrongType } from "@ec/core/internal";

/** What a stream can read from. */
export type Source<T> = AsyncIterable<T> | Iterable<T>;

export function isSource(value: unknown): value is Source<unknown> {
  return typeof value === "object" && value !== null && (Symbol.asyncIterator in value || Symbol.iterator in value);
}

export function checkSource(name: string, value: unknown): void {
  if (!isSource(value)) throw wrongType(name, "an async iterable or an iterable", value);
}

/** The streams of this package, each with the source that it reads. */
export const sourceOf = /* @__PURE__ */ new WeakMap<object, Source<unknown>>();

/** A Node or web stream holds its file or socket even if it was never read. Other sources are left alone. */
export function closeUnread(source: Source<unknown>): Future<unknown> {
  const inner = sourceOf.get(source);
  if (inner) return closeUnread(inner);
  return attempt(() => ("locked" in source && source.locked ? undefined : iterateStream(source)?.return?.()));
}

/** An iterator that is read through futures, and closed at most once. */
export class Reader<T> {
  private readonly iterator: AsyncIterator<T> | Iterator<T>;
  private readonly isIoStream: boolean;
  hasFailed = false;
  private pull: Future<unknown> | undefined = undefined;
  private isOver = false;

  constructor(source: Source<T>) {
    const ofStream = iterateStream<T>(source);
    this.isIoStream = ofStream !== undefined;
    this.iterator =
      ofStream ?? (Symbol.asyncIterator in source ? source[Symbol.asyncIterator]() : source[Symbol.iterator]());
  }

  next(): Future<IteratorResult<T>> {
    const pull = attempt(() => this.iterator.next());
    this.pull = pull;
    watch(pull, (pulled) => {
      this.hasFailed = !pulled.ok;
      if (!pulled.ok || pulled.value?.done) this.isOver = true;
    });
    return pull;
  }

  /** Returns what to wait for, if anything. */
  close(): Future<unknown> | undefined {
    if (this.isOver) return undefined;
    this.isOver = true;
    const isSilent = this.pull !== undefined && !this.pull.isCompleted;
    // Destroying a stream fails its pending read, which is no news.
    if (isSilent && this.isIoStream) observe(this.pull as Future<unknown>);
    const closed = attempt<unknown>(() => this.iterator.return?.());
    // A generator answers return() only after the pull before it, which may be never.
    return isSilent ? undefined : closed;
  }
}

import { Success, type Try } from "@ec/core";
import { attempt, iterateStream, observe, watch } from "@ec/core/internal";

/** Reads an iterable of either kind, one item at a time, and closes it at most once. */
export class StreamSource<T> {
  isReading = false;
  isOver = false;
  private isInNext = false;
  private iterator: Iterator<T> | AsyncIterator<T> | undefined = undefined;

  constructor(private readonly iterable: Iterable<T> | AsyncIterable<T>) {}

  /** Calls back with the next step, on this stack if the source is synchronous, and never after `close`. */
  read(onStep: (step: Try<IteratorResult<T>>) => void): void {
    this.isReading = this.isInNext = true;
    const reading = attempt(() => this.next());
    this.isInNext = false;
    // A running generator cannot be closed, so what it asked for from inside is done now.
    if (this.isOver) attempt(() => this.iterator?.return?.());
    watch(observe(reading), (step) => {
      this.isReading = false;
      if (this.isOver) return;
      const checked = step.ok ? checkStep(step.value) : step;
      this.isOver = !checked.ok || Boolean(checked.value.done);
      onStep(checked);
    });
  }

  /** Calls back once it is closed. A generator closes only after its pending read, so that is not waited for. */
  close(onClosed: (outcome: Try<unknown>) => void): void {
    const { isOver, isReading } = this;
    this.isOver = true;
    // A stream holds its file or socket even if it was never read.
    const end = (): unknown => (this.iterator ?? iterateStream(this.iterable))?.return?.();
    const closing = attempt(() => (isOver || this.isInNext ? undefined : end()));
    if (isReading) onClosed(Success(undefined));
    else watch(observe(closing), onClosed);
  }

  private next(): IteratorResult<T> | PromiseLike<IteratorResult<T>> {
    const iterable = this.iterable as Partial<AsyncIterable<T>> & Iterable<T>;
    this.iterator ??= iterateStream<T>(iterable) ?? iterable[Symbol.asyncIterator]?.() ?? iterable[Symbol.iterator]();
    return this.iterator.next();
  }
}

function checkStep<T>(step: IteratorResult<T>): Try<IteratorResult<T>> {
  if (typeof step === "object" && step !== null) return Success(step);
  return { ok: false, error: new TypeError(`source: next() must give an object, got ${String(step)}.`) };
}

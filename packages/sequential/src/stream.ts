import { Failure, type Future, type Try } from "@ec/core";
import {
  Completer,
  captureContext,
  checkFunction,
  checkOptions,
  checkSignal,
  Line,
  observe,
  onAbort,
  report,
  runInContext,
  watch,
  wrongType,
} from "@ec/core/internal";
import type { Lane } from "./lane.js";
import type { Admission, StreamOptions } from "./options.js";
import { captureOrigin } from "./origin.js";
import { StreamSource } from "./stream-source.js";

/** An item that was read, and whose result has not been handed over. */
interface Slot<R> {
  next: Slot<R> | undefined;
  previous: Slot<R> | undefined;
  outcome: Try<R> | undefined;
}

interface Plan<T> {
  readonly lane: Lane;
  readonly fn: (item: T, index: number) => unknown;
  readonly ordered: boolean;
  readonly signal: AbortSignal | undefined;
  /** The stores of whoever called `stream`, which is who submits the tasks. */
  readonly context: object | undefined;
  readonly origin: Error | undefined;
  readonly source: Iterable<T> | AsyncIterable<T>;
  /** The lane's concurrency when it was last finite. */
  concurrency: number;
}

const DONE: IteratorReturnResult<undefined> = { done: true, value: undefined };

export function streamThrough<T, R>(
  lane: Lane,
  source: Iterable<T> | AsyncIterable<T>,
  fn: (item: T, index: number) => unknown,
  options: StreamOptions,
): AsyncIterable<R> {
  const methods = Object(source) as Record<symbol, unknown>;
  if (typeof (methods[Symbol.asyncIterator] ?? methods[Symbol.iterator]) !== "function") {
    throw wrongType("source", "an iterable or an async iterable", source);
  }
  checkFunction("fn", fn);
  checkOptions(options);
  const { ordered = true, signal } = options;
  if (typeof ordered !== "boolean") throw wrongType("ordered", "a boolean", ordered);
  checkSignal(signal);
  const { concurrency } = lane.limits;
  if (concurrency === Infinity) {
    throw new RangeError("concurrency must be finite for stream(), which reads ahead by twice as much, got Infinity.");
  }
  const origin = lane.settings.keepsOrigins ? captureOrigin() : undefined;
  const plan = { lane, fn, ordered, signal, context: captureContext(), origin, source, concurrency };
  return { [Symbol.asyncIterator]: () => new Mapping<T, R>(plan) };
}

/** One pass over the source. It is no generator, because a generator cannot be left while it waits. */
class Mapping<T, R> implements AsyncIterableIterator<R> {
  private readonly source: StreamSource<T>;
  /** In the order of the source, or of ending. */
  private readonly slots = new Line<Slot<R>>();
  private readonly requests: Completer<IteratorResult<R>>[] = [];
  private readonly stopping = new AbortController();
  private readonly closed = new Completer<void>();
  private readonly counts = { asked: 0, read: 0, ended: 0 };
  /** Why no more items could be read or submitted. The consumer gets it after those that were. */
  private cutShort: Try<never> | undefined = undefined;
  /** The failure that stopped it, which the tasks that were dropped for it fail with too. */
  private stoppedBy: Try<R> | undefined = undefined;
  private isClosing = false;
  private stopListening: (() => void) | undefined = undefined;
  private isDone = false;
  private isMoving = false;

  constructor(private readonly plan: Plan<T>) {
    this.source = new StreamSource(plan.source);
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Future<IteratorResult<R>> {
    const request = new Completer<IteratorResult<R>>();
    this.requests.push(request);
    const { signal } = this.plan;
    if (this.counts.asked++ === 0 && signal !== undefined && !this.isDone) {
      if (signal.aborted) this.abort(signal.reason);
      else this.stopListening = onAbort(signal, (reason) => this.abort(reason));
    }
    this.move();
    return request.future;
  }

  return(): Future<IteratorResult<R>> {
    this.finish();
    this.move();
    return this.closed.future.then(() => DONE);
  }

  /** A loop with a guard, since a synchronous source or an inline context calls back on this stack. */
  private move(): void {
    if (this.isMoving) return;
    this.isMoving = true;
    while (this.answer() || this.readAhead());
    this.isMoving = false;
  }

  /** Answers the oldest request, if it can. */
  private answer(): boolean {
    if (this.requests.length === 0) return false;
    const outcome = this.isDone ? undefined : this.slots.first?.outcome;
    const isDrained = this.source.isOver && this.counts.ended === this.counts.read;
    if (outcome === undefined && !isDrained && !this.isDone) return false;
    const request = this.requests.shift() as Completer<IteratorResult<R>>;
    if (outcome?.ok) {
      this.slots.shift();
      request.succeed({ done: false, value: outcome.value });
      return true;
    }
    const failure = outcome ?? (this.isDone ? undefined : this.cutShort);
    this.finish();
    if (failure?.ok !== false) request.succeed(DONE);
    else if (this.plan.signal?.aborted) request.abort(failure.error);
    else watch(this.closed.future, () => request.complete(failure));
    return true;
  }

  private readAhead(): boolean {
    const { plan, source, counts } = this;
    if (plan.lane.limits.concurrency !== Infinity) plan.concurrency = plan.lane.limits.concurrency;
    // The item that the consumer has in hand counts as ahead until it asks again.
    if (source.isOver || source.isReading || counts.read - (counts.asked - 1) >= 2 * plan.concurrency) return false;
    runInContext(plan.context, () => source.read(this.onStep), undefined);
    return true;
  }

  private readonly onStep = (step: Try<IteratorResult<T>>): void => {
    if (!step.ok) this.cutShort = step;
    else if (!step.value.done) runInContext(this.plan.context, (item) => this.submit(item), step.value.value);
    this.move();
  };

  private submit(item: T): void {
    const { lane, fn, ordered, origin } = this.plan;
    const index = this.counts.read++;
    const slot: Slot<R> = { next: undefined, previous: undefined, outcome: undefined };
    if (ordered) this.slots.push(slot);
    const end = (outcome: Try<R>): void => {
      if (!outcome.ok) this.stoppedBy ??= outcome;
      slot.outcome = outcome.ok ? outcome : this.stoppedBy;
      this.counts.ended++;
      if (!ordered) this.slots.push(slot);
      if (!outcome.ok) this.stop();
      this.move();
    };
    const admission = lane.enqueue(() => fn(item, index), { signal: this.stopping.signal }, origin) as Future<
      Admission<R>
    >;
    watch(observe(admission), (admitted) => {
      if (admitted.ok) return void watch(observe(admitted.value.result), end);
      this.cutShort ??= admitted;
      this.counts.ended++;
      if (ordered) this.slots.remove(slot);
      this.closeSource();
      this.move();
    });
  }

  private abort(reason: unknown): void {
    // Ahead of every result, so that the consumer hears of it at once.
    this.slots.insertBefore(this.slots.first, { next: undefined, previous: undefined, outcome: Failure(reason) });
    this.stop();
    this.move();
  }

  /** Closes the source and drops the tasks that have not started. */
  private stop(): void {
    this.closeSource();
    this.stopping.abort();
  }

  private closeSource(): void {
    if (this.isClosing) return;
    this.isClosing = true;
    this.source.close((outcome) => {
      if (!outcome.ok) report(this.plan.lane, outcome.error);
      this.closed.succeed();
    });
  }

  private finish(): void {
    this.isDone = true;
    this.stopListening?.();
    this.stop();
  }
}

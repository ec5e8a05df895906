// Streams are written as plain generators and driven here. An async generator would not do: it cannot be left while
// it waits, and its promises would keep tick() and Await from driving it.
import type { Future, Try } from "@ec/core";
import {
  addNanos,
  bindContext,
  Completer,
  type Nanos,
  nanosBetween,
  observe,
  onAbort,
  Timer,
  type Timers,
  watch,
} from "@ec/core/internal";
import { checkTiming, type TimingOptions, timersOf } from "../operations/timing.js";
import { closeUnread, Reader, type Source, sourceOf } from "./source.js";

/** A body yields a future to wait for it, and `{ emit }` to deliver an element. */
export type Body<T, R = void> = Generator<Request<T>, R, unknown>;

type Request<T> = Future<unknown> | { readonly emit: T };

export function* wait<R>(future: Future<R>): Body<never, R> {
  return (yield future) as R;
}

/** What one iteration holds. It is all released when the iteration ends. */
export class Resources {
  isReleased = false;
  private timer: Timer | undefined = undefined;
  private readonly readers = new Set<Reader<unknown>>();

  /** @param unread - The source that the stream was given, until it is opened. */
  constructor(
    readonly timers: Timers,
    private unread: Source<unknown> | undefined,
  ) {}

  /** Replaces the one timer. `now` is the reading of the clock that `deadline` was worked out at. */
  setTimer(deadline: Nanos, now: Nanos, action: () => void): void {
    this.clearTimer();
    if (!this.isReleased) this.timer = new Timer(this.timers, action).startAt(deadline, nanosBetween(now, deadline));
  }

  clearTimer(): void {
    this.timer?.cancel();
  }

  *sleepUntil(deadline: Nanos, now: Nanos): Body<never> {
    const woken = new Completer<void>();
    this.setTimer(deadline, now, () => woken.succeed());
    yield woken.future;
  }

  sleep(wait: Nanos): Body<never> {
    const now = this.timers.now();
    return this.sleepUntil(addNanos(now, wait), now);
  }

  open<T>(source: Source<T>): Reader<T> {
    if (source === this.unread) this.unread = undefined;
    const reader = new Reader(source);
    this.readers.add(reader);
    return reader;
  }

  /** Runs `each` for every element of `source`. */
  *forEach<A, T>(source: Source<A>, each: (element: A) => Body<T>): Body<T> {
    const reader = this.open(source);
    for (;;) {
      const pull = reader.next();
      watch(pull, (pulled) => !pulled.ok && this.readers.delete(reader));
      const step = yield* wait(pull);
      if (step.done) break;
      yield* each(step.value);
    }
    this.readers.delete(reader);
  }

  release(): Future<unknown>[] {
    this.isReleased = true;
    this.clearTimer();
    const readers = [...this.readers];
    this.readers.clear();
    const { unread } = this;
    this.unread = undefined;
    const closings = readers.flatMap((reader) => reader.close() ?? []);
    return unread === undefined ? closings : [...closings, closeUnread(unread)];
  }
}

/** Each iteration runs `body` afresh, from its first pull. It closes `source` even if `body` has yet to open it. */
export function stream<T>(
  source: Source<unknown> | undefined,
  options: TimingOptions,
  body: (resources: Resources) => Body<T>,
): AsyncIterable<T> {
  checkTiming(options);
  const iterable = { [Symbol.asyncIterator]: () => new Iteration(source, options, body) };
  if (source) sourceOf.set(iterable, source);
  return iterable;
}

const DONE = { done: true, value: undefined } as const;

class Iteration<T> implements AsyncIterator<T> {
  private readonly resources: Resources;
  private readonly steps: Body<T>;
  private readonly pulls: Completer<IteratorResult<T>>[] = [];
  private readonly resume = bindContext((awaited: Try<unknown> | undefined) => this.drive(awaited));
  private waiting: { stop(): void } | undefined = undefined;
  private stopListening: (() => void) | undefined = undefined;
  private state: "idle" | "busy" | "aborted" | "over" = "idle";

  constructor(
    source: Source<unknown> | undefined,
    private readonly options: TimingOptions,
    body: (resources: Resources) => Body<T>,
  ) {
    this.resources = new Resources(timersOf(options.scheduler), source);
    this.steps = body(this.resources);
  }

  next(): Future<IteratorResult<T>> {
    const pull = new Completer<IteratorResult<T>>();
    const { signal } = this.options;
    this.pulls.push(pull);
    if (this.state === "over") this.end();
    else if (signal?.aborted) this.abort(signal.reason);
    else if (this.state === "idle") {
      this.stopListening ??= signal && onAbort(signal, (reason) => this.abort(reason));
      this.resume(undefined);
    }
    return pull.future;
  }

  return(): Future<IteratorResult<T>> {
    const result = new Completer<IteratorResult<T>>();
    const closings = this.end().map(observe);
    const awaitNext = (): void => {
      const closing = closings.shift();
      result.dependOn(closing);
      if (closing === undefined) result.succeed(DONE);
      else watch(closing, (closed) => (closed.ok ? awaitNext() : result.complete(closed)));
    };
    awaitNext();
    return result.future;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  private drive(first: Try<unknown> | undefined): void {
    this.state = "busy";
    let answer = first;
    while (this.state === "busy" && this.pulls.length > 0) {
      const request = this.step(answer);
      answer = undefined;
      if (request === undefined) break;
      if ("emit" in request) this.pulls.shift()?.succeed({ done: false, value: request.emit });
      else if (request.isCompleted) answer = this.state === "busy" ? request.value : undefined;
      else {
        if (this.state !== "busy") return;
        this.pulls[0]?.dependOn(request);
        // Observed only when it is read: a failure that comes after the consumer has left is reported.
        this.waiting = watch(request, () => this.resume(request.value));
        return;
      }
    }
    if (this.state === "busy") this.state = "idle";
  }

  /** Runs the body up to its next request. If it ends instead, so does the iteration. */
  private step(answer: Try<unknown> | undefined): Request<T> | undefined {
    try {
      const step = answer?.ok === false ? this.steps.throw(answer.error) : this.steps.next(answer?.value);
      if (!step.done) return step.value;
    } catch (error) {
      (this.pulls.shift() ?? new Completer()).fail(error, this.options.scheduler);
    }
    this.end();
    return undefined;
  }

  private abort(reason: unknown): void {
    const pull = this.pulls.shift();
    this.end();
    // With no pull to fail, the next one gets the reason.
    if (pull === undefined) this.state = "aborted";
    else pull.abort(reason);
  }

  /** Returns the closings of the sources. */
  private end(): Future<unknown>[] {
    this.state = "over";
    this.waiting?.stop();
    this.stopListening?.();
    const closings = this.resources.release();
    for (const pull of this.pulls.splice(0)) pull.succeed(DONE);
    return closings;
  }
}

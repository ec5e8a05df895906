// Streams are written as plain generators and driven here. An async generator would not do: it cannot be left while
// it waits, and its promises would keep tick() and Await from driving it.
import type { Future } from "@ec/core";
import {
  abort,
  bindContext,
  type Cell,
  errorOf,
  expose,
  FAILED,
  FutureNode,
  fail,
  gather,
  isCell,
  isSettled,
  type Nanos,
  observe,
  onAbort,
  settle,
  succeed,
  Timer,
  type Timers,
  type Watcher,
  watch,
} from "@ec/core/internal";
import { checkTiming, type TimingOptions, timersOf } from "../operations/timing.js";
import { Reader, type Source } from "./source.js";

/** A body yields a future to wait for it, and `{ emit }` to deliver an element. */
export type Body<T, R = void> = Generator<Cell | { readonly emit: T }, R, unknown>;

export function* wait<R>(future: Cell | Future<R>): Body<never, R> {
  return (yield future as Cell) as R;
}

/** What one iteration holds. It is all released when the iteration ends. */
export class Resources {
  isReleased = false;
  private timer: Timer | undefined = undefined;
  private readonly readers = new Set<Reader<unknown>>();

  constructor(readonly timers: Timers) {}

  /** Replaces the one timer. Without an action, it just clears it. */
  setTimer(deadline: Nanos, action?: () => void): void {
    this.timer?.cancel();
    this.timer = this.isReleased ? undefined : action && new Timer(this.timers, action).startAt(deadline);
  }

  *sleepUntil(deadline: Nanos): Body<never> {
    const woken = new FutureNode();
    this.setTimer(deadline, () => succeed(woken, undefined));
    yield woken;
  }

  open<T>(source: Source<T>): Reader<T> {
    const reader = new Reader(source);
    this.readers.add(reader);
    return reader;
  }

  /** Runs `each` for every element of `source`. */
  *forEach<A, T>(source: Source<A>, each: (element: A) => Body<T>): Body<T> {
    const reader = this.open(source);
    for (;;) {
      const pull = reader.next();
      watch(pull, (pulled) => pulled.state === FAILED && this.readers.delete(reader));
      const step = yield* wait<IteratorResult<A>>(pull);
      if (step.done) break;
      yield* each(step.value);
    }
    this.readers.delete(reader);
  }

  release(): Cell[] {
    this.isReleased = true;
    this.timer?.cancel();
    const readers = [...this.readers];
    this.readers.clear();
    return readers.flatMap((reader) => reader.close() ?? []);
  }
}

/** Each iteration runs `body` afresh, from its first pull. */
export function stream<T>(options: TimingOptions, body: (resources: Resources) => Body<T>): AsyncIterable<T> {
  checkTiming(options);
  return { [Symbol.asyncIterator]: () => new Iteration(options, body) };
}

const DONE = { done: true, value: undefined } as const;

class Iteration<T> implements AsyncIterator<T> {
  private readonly resources: Resources;
  private readonly steps: Body<T>;
  private readonly pulls: FutureNode[] = [];
  private readonly resume = bindContext((awaited: Cell | undefined) => this.drive(awaited));
  private waiting: Watcher | undefined = undefined;
  private stopListening: (() => void) | undefined = undefined;
  private state: "idle" | "busy" | "aborted" | "over" = "idle";

  constructor(
    private readonly options: TimingOptions,
    body: (resources: Resources) => Body<T>,
  ) {
    this.resources = new Resources(timersOf(options.scheduler));
    this.steps = body(this.resources);
  }

  next(): Future<IteratorResult<T>> {
    const pull = new FutureNode();
    const { signal } = this.options;
    this.pulls.push(pull);
    if (this.state === "over") this.end();
    else if (signal?.aborted) this.abort(signal.reason);
    else if (this.state === "idle") {
      this.stopListening ??= signal && onAbort(signal, (reason) => this.abort(reason));
      this.resume(undefined);
    }
    return expose(pull);
  }

  return(): Future<IteratorResult<T>> {
    const result = new FutureNode();
    const closed = gather(new FutureNode(), this.end());
    result.source = observe(closed);
    watch(closed, ({ state, outcome }) => settle(result, state, state === FAILED ? outcome : DONE));
    return expose(result);
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  private drive(first: Cell | undefined): void {
    this.state = "busy";
    let awaited = first;
    while (this.state === "busy" && this.pulls.length > 0) {
      const request = this.step(awaited && observe(awaited));
      awaited = isCell(request) ? request : undefined;
      if (awaited !== undefined && !isSettled(awaited)) {
        if (this.state !== "busy") return;
        (this.pulls[0] as FutureNode).source = awaited;
        this.waiting = watch(awaited, this.resume);
        return;
      }
      const pull = request === undefined || isCell(request) ? undefined : this.pulls.shift();
      if (pull !== undefined) succeed(pull, { done: false, value: (request as { emit: T }).emit });
    }
    if (this.state === "busy") this.state = "idle";
  }

  /** Runs the body up to its next request. If it ends instead, so does the iteration. */
  private step(awaited: Cell | undefined): Cell | { readonly emit: T } | undefined {
    try {
      const step = awaited?.state === FAILED ? this.steps.throw(errorOf(awaited)) : this.steps.next(awaited?.outcome);
      if (!step.done) return step.value;
    } catch (error) {
      fail(this.pulls.shift() ?? new FutureNode(), error, this.options.scheduler);
    }
    this.end();
    return undefined;
  }

  private abort(reason: unknown): void {
    const pull = this.pulls.shift();
    this.end();
    // With no pull to fail, the next one gets the reason.
    if (pull === undefined) this.state = "aborted";
    else abort(pull, reason);
  }

  /** Returns the closings of the sources. */
  private end(): Cell[] {
    this.state = "over";
    this.waiting?.stop();
    this.stopListening?.();
    const closings = this.resources.release();
    for (const pull of this.pulls.splice(0)) succeed(pull, DONE);
    return closings;
  }
}

import type { Future, Try } from "@ec/core";
import {
  bindContext,
  Completer,
  type Nanos,
  observe,
  onAbort,
  runOn,
  Timer,
  Withdrawable,
  watch,
} from "@ec/core/internal";
import { type TimingOptions, timersOf } from "./timing.js";

/** A future with at most one timer, one piece of work and one signal behind it. However it ends, none is left. */
export class Operation<T> {
  readonly result = new Completer<T>();
  private timer: Timer | undefined = undefined;
  private watcher: { stop(): void } | undefined = undefined;
  /** The way to the scheduler, whose context may be a lane. */
  private turn: Withdrawable | undefined = undefined;

  constructor(private readonly options: TimingOptions) {
    const { signal } = options;
    if (signal?.aborted) this.result.abort(signal.reason);
    const stopListening = signal && !this.isOver ? onAbort(signal, (reason) => this.result.abort(reason)) : undefined;
    watch(this.result.future, () => {
      this.timer?.cancel();
      this.watcher?.stop();
      this.turn?.withdraw();
      stopListening?.();
    });
  }

  get isOver(): boolean {
    return this.result.isCompleted;
  }

  fail(error: unknown): void {
    this.result.fail(error, this.options.scheduler);
  }

  /** Replaces the one timer. */
  after(wait: Nanos, action: () => void): void {
    if (this.isOver) return;
    this.timer?.cancel();
    this.result.dependOn(undefined);
    this.timer = new Timer(timersOf(this.options.scheduler), action).startAfter(wait);
  }

  /** Ends as `work` does. */
  endWith(work: Future<T>): void {
    this.listen(work, (outcome) => this.result.complete(outcome));
  }

  /** Calls `then` in the async context of the caller, unless the operation has ended first. */
  waitFor<W>(work: Future<W>, then: (outcome: Try<W>) => void): void {
    this.listen(work, bindContext(then));
  }

  /** Runs `task` on the scheduler, unless the operation has ended by then. */
  submit(task: () => T | PromiseLike<T>): Future<T> {
    const { scheduler, signal } = this.options;
    this.turn ??= scheduler && new Withdrawable(scheduler, undefined, signal);
    return runOn(() => (this.isOver ? (undefined as T) : task()), this.turn);
  }

  private listen<W>(work: Future<W>, then: (outcome: Try<W>) => void): void {
    observe(work);
    if (this.isOver) return;
    // While a timer is set, the end does not depend on the work alone.
    if (!this.timer?.isPending) this.result.dependOn(work);
    const watcher = watch(work, then);
    // If `then` has run already, it may have gone on to wait for other work.
    if (!work.isCompleted) this.watcher = watcher;
  }
}

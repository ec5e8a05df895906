import type { Future } from "@ec/core";
import {
  abort,
  bindContext,
  type Cell,
  expose,
  FutureNode,
  fail,
  forward,
  isSettled,
  type Nanos,
  observe,
  onAbort,
  runOn,
  Timer,
  type Timers,
  Watcher,
  watch,
} from "@ec/core/internal";
import { type TimingOptions, timersOf } from "./timing.js";

/** A future with at most one timer, one piece of work and one signal behind it. However it ends, none is left. */
export class Operation {
  readonly result = new FutureNode();
  readonly timers: Timers;
  private timer: Timer | undefined = undefined;
  private watcher: Watcher | undefined = undefined;

  constructor(private readonly options: TimingOptions) {
    const { scheduler, signal } = options;
    this.timers = timersOf(scheduler);
    if (signal?.aborted) abort(this.result, signal.reason);
    const stopListening = signal && !this.isOver ? onAbort(signal, (reason) => abort(this.result, reason)) : undefined;
    watch(this.result, () => {
      this.timer?.cancel();
      this.watcher?.stop();
      stopListening?.();
    });
  }

  get isOver(): boolean {
    return isSettled(this.result);
  }

  future<T>(): Future<T> {
    return expose(this.result);
  }

  fail(error: unknown): void {
    fail(this.result, error, this.options.scheduler);
  }

  after(wait: Nanos, action: () => void): void {
    if (this.isOver) return;
    this.result.source = undefined;
    this.timer = new Timer(this.timers, action).startAfter(wait);
  }

  /** Observes `work`, and by default ends as it does. */
  waitFor(work: Cell, then?: (settled: Cell) => void): void {
    observe(work);
    if (this.isOver) return;
    // While a timer is set, the end does not depend on the work alone.
    if (this.timer === undefined || this.timer.slot === -1) this.result.source = work;
    this.watcher = new Watcher(work, then ? bindContext(then) : (settled) => forward(settled, this.result));
    this.watcher.start();
  }

  /** Runs `task` on the scheduler, unless the operation has ended by then. */
  submit(task: () => unknown): Cell {
    return runOn(() => (this.isOver ? undefined : task()), this.options.scheduler);
  }
}

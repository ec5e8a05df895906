import { type Future, RejectedExecutionError, type Try } from "@ec/core";
import {
  addNanos,
  attempt,
  Completer,
  Line,
  type Nanos,
  nanosBetween,
  nextRealTurn,
  observe,
  onAbort,
  runOn,
  Timer,
  type Timers,
  Withdrawable,
  watch,
} from "@ec/core/internal";
import type { TimingOptions } from "../operations/timing.js";
import { Call, deliver } from "./call.js";
import { whenSettled } from "./results.js";

/** Runs `body` in the async context that batches belong to. */
export type Enter = (body: () => void) => void;

export interface BatchSettings<T> extends TimingOptions {
  readonly fn: (items: T[]) => unknown;
  readonly maxSize: number;
  readonly maxWait: Nanos;
  readonly concurrency: number;
  readonly capacity: number;
}

/** One line of calls. A batch is cut from its front only as it starts, so until then any call can leave. */
export class Batcher<T, R> {
  private readonly waiting = new Line<Call<T, R>>();
  /** The first id of each batch that has not ended, in rising order. */
  private readonly running = new Set<number>();
  private readonly flushes: { readonly lastId: number; readonly done: Completer<void> }[] = [];
  private lastId = 0;
  /** The calls up to this one wait for no others. */
  private lastDueId = 0;
  /** Whether a start is waiting for the scheduler. There is one at a time, which keeps batches in order. */
  private submitted: { readonly turn: Withdrawable | undefined } | undefined = undefined;
  private timer: Timer | undefined = undefined;
  private timedCall: Call<T, R> | undefined = undefined;

  constructor(
    private readonly settings: BatchSettings<T>,
    private readonly timers: Timers,
    private readonly enter: Enter,
  ) {}

  add(item: T, signal: AbortSignal | undefined): Future<R> {
    const { maxWait, capacity, scheduler } = this.settings;
    const signals = [this.settings.signal, signal].filter((each) => each !== undefined);
    const call = new Call<T, R>(++this.lastId, item, addNanos(this.timers.now(), maxWait), signals);
    const { result, abortedSignal } = call;
    if (abortedSignal !== undefined) result.abort(abortedSignal.reason);
    else if (this.waiting.size >= capacity) {
      const message = `the batched function is full: its capacity of ${capacity} is taken by waiting items. Call less often, or raise capacity.`;
      result.fail(new RejectedExecutionError(message), scheduler);
    } else {
      this.waiting.push(call);
      if (signals.length > 0) this.listen(call);
      this.advance(scheduler === undefined);
    }
    return result.future;
  }

  flush(): Future<void> {
    const done = new Completer<void>();
    this.flushes.push({ lastId: this.lastId, done });
    this.lastDueId = this.lastId;
    this.advance(this.settings.scheduler === undefined);
    return done.future;
  }

  private listen(call: Call<T, R>): void {
    const stops = call.signals.map((signal) => onAbort(signal, (reason) => call.result.abort(reason)));
    watch(call.result.future, () => {
      for (const stop of stops) stop();
      if (!call.isWaiting) return;
      this.waiting.remove(call);
      this.advance(false);
    });
  }

  /** Follows every change. `inPlace` says that `fn` may run on this stack. */
  private advance(inPlace: boolean): void {
    if (this.submitted?.turn && this.waiting.size === 0) {
      this.submitted.turn.withdraw();
      this.submitted = undefined;
    }
    if (!this.submitted && this.canStart()) this.enter(() => (inPlace ? this.start() : this.submit()));
    this.keepTimer();
    while (this.flushes[0] !== undefined && this.flushes[0].lastId < this.firstOpenId()) {
      this.flushes.shift()?.done.succeed();
    }
  }

  private firstOpenId(): number {
    return this.running.values().next().value ?? this.waiting.first?.id ?? Infinity;
  }

  private canStart(): boolean {
    return this.running.size < this.settings.concurrency && this.isDue();
  }

  private isDue(): boolean {
    const call = this.gatheringCall();
    if (call === undefined) return this.waiting.size > 0;
    // The clock is asked too, since no timer fires in a loop that keeps the thread.
    return this.settings.maxWait > 0 && call.dueAt <= this.timers.now();
  }

  /** The oldest call, if it still waits for others. */
  private gatheringCall(): Call<T, R> | undefined {
    const { first, size } = this.waiting;
    return first && first.id > this.lastDueId && size < this.settings.maxSize ? first : undefined;
  }

  private keepTimer(): void {
    const call = this.gatheringCall();
    if (call === this.timedCall) return;
    this.timer?.cancel();
    this.timedCall = call;
    if (call === undefined) return;
    const fire = (): void => {
      this.lastDueId = Math.max(this.lastDueId, call.id);
      this.advance(this.settings.scheduler === undefined);
    };
    this.enter(() => {
      const now = this.timers.now();
      const time = call.dueAt > now ? call.dueAt : now;
      this.timer = new Timer(this.timers, fire).startAt(time, nanosBetween(now, time));
      // A host timer takes a millisecond, in which a busy event loop turns many times.
      if (this.settings.maxWait === 0 && !this.timers.isVirtual && !this.settings.scheduler) {
        nextRealTurn(() => this.timedCall === call && fire());
      }
    });
  }

  private submit(): void {
    const { scheduler } = this.settings;
    const submitted = { turn: scheduler && new Withdrawable(scheduler) };
    this.submitted = submitted;
    const start = (): unknown => {
      if (this.submitted !== submitted) return undefined;
      this.submitted = undefined;
      // Returned, so that a context that limits concurrency keeps its place for as long as the batch runs.
      return this.canStart() ? this.start() : this.advance(false);
    };
    watch(observe(runOn(start, submitted.turn)), (outcome) => {
      if (this.submitted !== submitted) return;
      // The scheduler has refused or dropped the task, and so the batches that it stood for.
      while (this.isDue()) this.end(this.take(), outcome);
      this.submitted = undefined;
      this.advance(false);
    });
  }

  private start(): Future<unknown> | undefined {
    const calls = this.take();
    const { fn } = this.settings;
    const work = calls.length > 0 ? whenSettled(attempt(() => fn(calls.map((call) => call.item)))) : undefined;
    if (work !== undefined) {
      for (const call of calls) call.result.dependOn(work);
      watch(work, (outcome) => this.end(calls, outcome));
    }
    this.advance(false);
    return work;
  }

  private take(): Call<T, R>[] {
    const calls: Call<T, R>[] = [];
    while (calls.length < this.settings.maxSize) {
      const call = this.waiting.shift();
      if (call === undefined) break;
      call.isWaiting = false;
      // A listener of the same signal may have led here, before the call's own has run.
      if (call.abortedSignal === undefined) calls.push(call);
    }
    if (calls[0] !== undefined) this.running.add(calls[0].id);
    return calls;
  }

  private end(calls: Call<T, R>[], outcome: Try<unknown>): void {
    if (calls[0] === undefined) return;
    deliver(calls, outcome, this.settings);
    this.running.delete(calls[0].id);
    // Not in place: this is the stack of whoever ended the batch.
    this.advance(false);
  }
}

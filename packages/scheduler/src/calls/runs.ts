import { CancellationError, DeadlockError, type Future, type Try } from "@ec/core";
import {
  attempt,
  bindContext,
  Completer,
  type Dependency,
  hangsOn,
  isThenable,
  observe,
  watch,
} from "@ec/core/internal";
import { Operation } from "../operations/operation.js";
import type { TimingOptions } from "../operations/timing.js";
import { isFromAbort } from "../scheduler/aborted.js";

/** The calls that one run serves. They share its future, and only the latest is kept. */
interface Batch<R> {
  readonly operation: Operation<R>;
  /** Hands the latest call to `start`, in the async context of that call. */
  resume: (start: (call: () => R | PromiseLike<R>) => void) => void;
  isDue: boolean;
  hasStarted: boolean;
}

/** What decides when a batch is due is told how the runs go. */
export interface RunEvents {
  /** The waiting batch waits for no timer any more: it is due, cancelled or aborted. */
  onWaitEnd(): void;
  /** A run has been handed to its context. */
  onSubmit(): void;
  /** It has started, or its context has dropped it. */
  onStart(): void;
}

/** Gathers calls into batches, and runs one batch at a time. It knows nothing of time. */
export class Runs<R> {
  private waiting: Batch<R> | undefined = undefined;
  private current: Batch<R> | undefined = undefined;

  constructor(
    private readonly options: TimingOptions,
    private readonly events: RunEvents,
  ) {}

  get isPending(): boolean {
    return this.waiting !== undefined || this.queued !== undefined;
  }

  /** The future of the latest call, unless that is over. */
  get latest(): Future<R> | undefined {
    return (this.waiting ?? this.current)?.operation.result.future;
  }

  /** Whether there is a batch, and it is not yet due. */
  get isGathering(): boolean {
    return this.waiting?.isDue === false;
  }

  /** Makes `call` the one that the next run makes. */
  join(call: () => R | PromiseLike<R>): Future<R> {
    const resume: Batch<R>["resume"] = bindContext((start) => start(call));
    const batch = this.waiting ?? this.open(resume);
    batch.resume = resume;
    return batch.operation.result.future;
  }

  /** Starts the waiting batch: now, or when the current run has ended. */
  release(): void {
    if (this.waiting === undefined) return;
    this.waiting.isDue = true;
    this.events.onWaitEnd();
    if (this.current === undefined) this.submit(this.waiting, this.options.scheduler === undefined);
    else this.waiting.operation.result.dependOn(this.current.operation.result.future);
  }

  cancel(): void {
    const { queued, waiting } = this;
    // First, since a callback of either future may call again.
    if (queued) this.current = undefined;
    this.waiting = undefined;
    this.events.onWaitEnd();
    for (const batch of [queued, waiting]) {
      batch?.operation.result.abort(new CancellationError("the call was cancelled before its run started."));
    }
  }

  /** The batch that its context has yet to start. */
  private get queued(): Batch<R> | undefined {
    return this.current?.hasStarted || this.current?.operation.isOver ? undefined : this.current;
  }

  private open(resume: Batch<R>["resume"]): Batch<R> {
    const batch = { operation: new Operation<R>(this.options), resume, isDue: false, hasStarted: false };
    this.waiting = batch;
    watch(batch.operation.result.future, () => {
      if (this.waiting !== batch) return;
      this.waiting = undefined;
      this.events.onWaitEnd();
    });
    return batch;
  }

  private submit(batch: Batch<R>, inPlace: boolean): void {
    this.waiting = undefined;
    this.current = batch;
    this.events.onSubmit();
    batch.resume((call) => {
      const run = (): R | PromiseLike<R> => this.start(batch, call);
      const work = observe(inPlace ? attempt(run) : batch.operation.submit(run));
      batch.operation.result.dependOn(work);
      watch(
        work,
        bindContext((outcome) => this.end(batch, outcome)),
      );
    });
  }

  private start(batch: Batch<R>, call: () => R | PromiseLike<R>): R | PromiseLike<R> {
    batch.hasStarted = true;
    this.events.onStart();
    const returned = call();
    const own: unknown = batch.operation.result.future;
    const next: unknown = this.waiting?.operation.result.future;
    if (isThenable(returned) && hangsOn(returned as Dependency, (link) => link === own || link === next)) {
      throw new DeadlockError("fn waits for its own run, or for the next. Do not return its own call or flush().");
    }
    return returned;
  }

  private end(batch: Batch<R>, outcome: Try<R>): void {
    if (this.current !== batch) return;
    this.current = undefined;
    if (!batch.hasStarted) this.events.onStart();
    // Not in place: this is the stack of whoever ended the run.
    if (this.waiting?.isDue) this.submit(this.waiting, false);
    if (batch.operation.result.complete(outcome)) return;
    // An abort has taken the callers away, so a failure of another kind is left unobserved, to be reported.
    if (!outcome.ok && !isFromAbort(outcome.error, this.options.signal)) new Completer().complete(outcome);
  }
}

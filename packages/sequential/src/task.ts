import { CancellationError, type ExecutionContext, type Runnable, type Try } from "@ec/core";
import {
  Completer,
  captureContext,
  currentHost,
  type Dependency,
  type Handoff,
  type Host,
  handoffOf,
  type Nanos,
  type Principal,
  type Running,
  report,
  reportLoss,
  runInContext,
  TaskJob,
  type TaskTrace,
} from "@ec/core/internal";
import type { Charge } from "./costs.js";
import type { Admission, RunOptions } from "./options.js";

type Reporting = Pick<ExecutionContext, "reportFailure">;

/** lane.ts draws the moves between these. */
export type Phase = "new" | "blocked" | "waiting" | "admitted" | "running" | "ended";

/** What a task belongs to if it cannot start by itself, as the claim of `runAll` on one of its keys. */
export interface Party extends Dependency {
  /** Called when the task is next in its lane. Returns whether it was seated. */
  tryStart(): boolean;
  /** Whether `task` is the one that stands for it in reports and totals. */
  speaksThrough(task: Task): boolean;
  /** Whether its function has been called, which comes after its tasks were seated. */
  readonly hasStarted: boolean;
  /** If it is seated and has not started, its tasks wait again. */
  recall(): void;
}

/** What a task that came through `execute` has in place of a future. */
export interface Bare {
  readonly onDropped: ((reason: unknown) => void) | undefined;
  readonly handoff: Handoff | undefined;
}

/** A task in a lane. Only the lane refers to it, so a future that is kept retains none of this. */
export class Task implements Dependency, Principal {
  next: Task | undefined = undefined;
  previous: Task | undefined = undefined;
  phase: Phase = "new";
  readonly signal: AbortSignal | undefined;
  private readonly ownLabel: string | undefined;
  readonly priority: number;
  stopListening: (() => void) | undefined = undefined;
  /** Set if it came through `enqueue`. */
  admission: Completer<Admission<unknown>> | undefined = undefined;
  /** Set if it came through `execute`, so that nobody has its future. */
  bare: Bare | undefined = undefined;
  /** Set once it has started. */
  running: Running | undefined = undefined;
  // Only a task that is watched gets these three fields, since the size of a task decides how fast a burst of them is.
  /** Has the stack of its submitter, on a lane that keeps those. */
  declare ownOrigin: Error | undefined;
  /** When it began to wait or to run, on a lane that keeps the time. */
  declare since: Nanos | undefined;
  /** Set if it is published. */
  declare trace: TaskTrace | undefined;
  hasFailed = false;

  constructor(
    /** The lane that it was submitted to. */
    readonly lane: Reporting,
    readonly body: Runnable,
    options: RunOptions | undefined,
    readonly charge?: Charge,
    readonly party?: Party,
    // As defaults, these are made first, and the engine can then make the task in one piece.
    readonly context: object | undefined = captureContext(),
    /** The host of the submitter, which is not always that of whoever frees a place. */
    readonly host: Host = currentHost(),
    readonly result: Completer = new Completer(),
  ) {
    this.signal = party ? undefined : options?.signal;
    this.priority = options?.priority ?? 0;
    this.ownLabel = options?.label;
  }

  /** The task of another lane that this one gives a turn to, and that reports name in its place. */
  get principal(): Principal | undefined {
    return this.bare?.handoff?.principal;
  }

  get label(): string | undefined {
    return this.ownLabel ?? this.principal?.label;
  }

  get origin(): Error | undefined {
    return this.ownOrigin ?? this.principal?.origin;
  }

  /** False for all but one of the tasks of a party. */
  get countsInTotals(): boolean {
    return this.party === undefined || this.party.speaksThrough(this);
  }

  waitsFor(): Dependency | undefined {
    return this.running;
  }

  /** Tells the submitter how it ended. */
  deliver(outcome: Try<unknown>, lane: Reporting): void {
    const { result, signal } = this;
    if (this.trace) this.traceEnd(outcome);
    if (this.bare && !outcome.ok) report(lane, outcome.error);
    // A task that gives up because of its signal has done what was asked.
    if (!outcome.ok && signal?.aborted && signal.reason === outcome.error) result.abort(outcome.error);
    else result.complete(outcome, lane);
  }

  private traceEnd(outcome: Try<unknown>): void {
    if (!outcome.ok) this.trace?.fail(outcome.error, this.signal);
    else this.trace?.end(this.hasFailed ? "failed" : "completed");
  }

  /** Tells a context in between that the submitter has taken it back. The submitter's own callback needs no telling. */
  dismissWithdrawn(lane: Reporting): void {
    const onDropped = this.bare?.onDropped;
    if (onDropped === undefined || handoffOf(onDropped) !== undefined) return;
    this.dismiss(new CancellationError("the task was withdrawn by its submitter before it started."), true, lane);
  }

  /** Tells the submitter that it will not run. */
  dismiss(reason: unknown, wasAskedFor: boolean, lane: Reporting): void {
    const onDropped = this.bare?.onDropped;
    if (onDropped) runInContext(this.context, () => new TaskJob(() => onDropped(reason), lane).run(), undefined);
    else if (wasAskedFor) this.result.abort(reason);
    else if (this.bare) reportLoss(lane, reason);
    else this.result.fail(reason, lane);
  }
}

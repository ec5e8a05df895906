import type { ExecutionContext } from "../contracts.js";
import { type AsyncContext, runInContext } from "../host/async-context.js";
import { resumeContext } from "../host/current-host.js";
import type { Job, JobQueue } from "../host/job.js";
import {
  type Cell,
  errorOf,
  fail,
  isCell,
  isSettled,
  type Listener,
  rootOf,
  subscribe,
  tryOf,
  unsubscribe,
  watch,
} from "./cell.js";
import type { Dependency } from "./dependency.js";
import { type Fault, reportUnlessObserved } from "./fault.js";
import { follow } from "./follow.js";
import { type Hold, holdUntil, type Node, type StepTask } from "./hold.js";
import { FAILED } from "./states.js";
import type { Stage, StepKind } from "./step-kinds.js";

export type Callback = (input?: unknown) => unknown;

/**
 * A callback on a future, from being attached until it has run:
 *
 *     listening ── source settles ──► queued ── the context gets to it ──► done
 *
 * It is done early if it has no callback for the outcome, is cancelled, or is dropped by its context. Its kind says what
 * the callback's result does to `result`.
 */
export class Step<Result extends Node> implements Stage, Listener, Job, Dependency {
  next: object | undefined = undefined;
  previous: object | undefined = undefined;
  private phase: "listening" | "queued" | "done" = "listening";

  /** It calls nothing, so that the engine can make the object in one piece. */
  constructor(
    private readonly kind: StepKind,
    readonly source: Cell,
    readonly result: Result,
    private onSuccess: Callback | undefined,
    private onFailure: Callback | undefined,
    readonly ec: ExecutionContext,
    readonly isGlobal: boolean,
    public context: AsyncContext,
  ) {}

  start(): this {
    this.result.source = this;
    subscribe(this.source, this);
    return this;
  }

  cancel(): void {
    if (this.phase === "listening") unsubscribe(this.source, this);
    this.retire();
  }

  waitsFor(): Dependency {
    return this.phase === "listening" ? this.source : (this.ec as Dependency);
  }

  notify(): void {
    if (this.callback === undefined) {
      this.retire();
      this.kind.skipped(this);
      return;
    }
    this.source.observed = true;
    this.phase = "queued";
    if (this.isGlobal) (this.ec as JobQueue).submit(this);
    else runInContext(this.context, () => this.handOver(), undefined);
  }

  /** Calls the callback, and returns what it returned. */
  run(): unknown {
    const { callback, kind, source } = this;
    if (callback === undefined) return undefined;
    this.retire();
    let value: unknown;
    try {
      if (kind.input === "none") value = callback();
      else if (kind.input === "try") value = callback(tryOf(source));
      else value = callback(source.state === FAILED ? errorOf(source) : source.outcome);
    } catch (error) {
      kind.threw(this, error);
      return undefined;
    }
    kind.returned(this, value);
    return value;
  }

  private get callback(): Callback | undefined {
    return this.source.state === FAILED ? this.onFailure : this.onSuccess;
  }

  private retire(): void {
    this.phase = "done";
    this.onSuccess = this.onFailure = this.context = this.result.source = undefined;
  }

  /** Gives the step to a context that knows only tasks, and that may refuse or drop it. */
  private handOver(): void {
    const { context, ec, result } = this;
    const task = (() => resumeContext(context, () => this.runOccupying(), undefined)) as StepTask;
    task.step = result;
    const drop = (reason: unknown): void => {
      if (this.phase === "done") return;
      this.retire();
      fail(result, reason, ec);
    };
    try {
      ec.execute(task, drop);
    } catch (error) {
      drop(error);
    }
  }

  /** Runs the step, and tells a context that limits concurrency how long it lasts. */
  private runOccupying(): Hold | undefined {
    if (this.phase === "done") return undefined;
    const value = this.run();
    const { occupiedBy } = this.kind;
    if (occupiedBy === "promise") return isNativePromise(value) ? this.holdForKept(value) : undefined;
    return isSettled(this.result) || (occupiedBy === "foreign" && isCell(value)) ? undefined : holdUntil(this.result);
  }

  /** `map` keeps a promise as its value. Waiting for it counts as handling it, so a rejection is ours to report. */
  private holdForKept(promise: Promise<unknown>): Hold {
    const running = this.result.blank();
    running.observed = true;
    follow(running, promise, this.ec);
    watch(running, ({ state, outcome }) => {
      const holder = rootOf(this.result);
      if (state === FAILED && !holder.observed) reportUnlessObserved(holder, outcome as Fault);
    });
    return holdUntil(running);
  }
}

/** From any realm. */
function isNativePromise(value: unknown): value is Promise<unknown> {
  return (value as Promise<unknown> | undefined)?.[Symbol.toStringTag] === "Promise";
}

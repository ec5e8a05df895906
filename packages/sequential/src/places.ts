import type { ExecutionContext } from "@ec/core";
import {
  type Cell,
  type Dependency,
  FAILED,
  type Fault,
  FOREIGN,
  FutureNode,
  faultOf,
  follow,
  type Hold,
  holdFor,
  isCell,
  isHold,
  isSettled,
  isThenable,
  type Job,
  Line,
  quietFault,
  report,
  reportFault,
  resumeContext,
  rootOf,
  runInContext,
  runReporting,
  type StepTask,
  SUCCEEDED,
  settle,
  succeed,
  Watcher,
  watch,
} from "@ec/core/internal";
import type { Settings } from "./options.js";
import { extrasOf, type Task } from "./task.js";

interface Handlers {
  onValue(value: unknown): void;
  onError(error: unknown): void;
}

/**
 * Moves tasks from waiting to a place, and holds the place until the task has settled.
 *
 * The underlying context is asked for turns, not given tasks. Each turn starts the oldest admitted task, so the order
 * is ours whatever order the turns come in.
 */
export abstract class Places implements Dependency {
  readonly waiting = new Line<Task>();
  protected readonly admitted = new Line<Task>();
  protected readonly running = new Line<Task>();
  protected completed = 0;
  protected failed = 0;
  private turnsComing = 0;
  private isAdvancing = false;
  private soleHandlers: Handlers | undefined = undefined;

  constructor(readonly settings: Settings) {}

  /** Called when the tasks have moved as far as they can. Returns whether it added any. */
  protected abstract afterAdvance(): boolean;
  /** Called when a task has started and is still running. */
  protected abstract whileRunning(task: Task): void;

  get occupied(): number {
    return this.admitted.size + this.running.size;
  }

  /** A waiting task needs any one of the running ones to end. */
  waitsFor(): Dependency | undefined {
    if (this.admitted.size > 0) return this.settings.underlying as Dependency | undefined;
    return this.running.size < this.settings.places ? undefined : { any: this.running };
  }

  reportFailure(cause: unknown): void {
    this.settings.reportFailure(cause);
  }

  /** A loop with a guard, since an inline context would otherwise recurse once for each task. */
  protected advance(): void {
    if (this.isAdvancing) return;
    this.isAdvancing = true;
    do {
      while (this.waiting.size > 0 && this.occupied < this.settings.places) {
        this.admit(this.waiting.shift() as Task);
      }
    } while (this.afterAdvance());
    this.isAdvancing = false;
  }

  protected admit(task: Task): void {
    task.phase = "admitted";
    this.admitted.push(task);
    if (this.turnsComing >= this.admitted.size) return;
    this.turnsComing++;
    const { underlying } = this.settings;
    if (underlying === undefined) task.host.queue.submit(new Turn(this));
    else this.requestTurn(underlying, task);
  }

  private requestTurn(underlying: ExecutionContext, task: Task): void {
    let isComing = true;
    const turn = (): Hold | undefined => {
      isComing = false;
      const started = this.takeTurn();
      return started?.phase === "running" ? this.holdUntilEnded(started) : undefined;
    };
    const lose = (reason: unknown): void => {
      if (!isComing) return;
      isComing = false;
      if (--this.turnsComing < this.admitted.size) this.drop(this.admitted.last as Task, faultOf(reason, this));
    };
    try {
      runInContext(task.context, () => underlying.execute(turn, lose), undefined);
    } catch (error) {
      lose(error);
    }
  }

  /** A bounded context underneath stays occupied for as long as the task does. */
  private holdUntilEnded(task: Task): Hold {
    const proxy = new FutureNode();
    proxy.source = task;
    proxy.observed = true;
    watch(task, () => succeed(proxy, undefined));
    // The context underneath fails the proxy if it finds the task deadlocked there.
    watch(proxy, (ended) => ended.state === FAILED && this.abandon(task, ended.outcome as Fault));
    return holdFor(proxy);
  }

  takeTurn(): Task | undefined {
    this.turnsComing--;
    const task = this.admitted.first;
    if (task === undefined) return undefined;
    // The signal's other listeners may come first, and one of them may have freed this place.
    if (task.extras?.signal?.aborted) {
      this.drop(task, quietFault(task.extras.signal.reason));
      return undefined;
    }
    this.admitted.remove(task);
    this.begin(task);
    return task;
  }

  private begin(task: Task): void {
    task.phase = "running";
    this.running.push(task);
    task.extras?.stopListening?.();
    task.source = undefined;
    if (this.settings.underlying) resumeContext(task.context, this.start, task);
    else runInContext(task.context, this.start, task);
  }

  private readonly start = (task: Task): void => {
    try {
      const body = task.callback as () => unknown;
      const result = body();
      if (isPlainPromise(result)) {
        task.source = FOREIGN;
        const { onValue, onError } = this.handlersFor(task);
        result.then(onValue, onError);
      } else if (isCell(result)) this.endWith(task, result);
      else if (isThenable(result)) {
        const follower = new FutureNode();
        follower.observed = true;
        follow(follower, result, this);
        this.endWith(task, follower);
      } else this.end(task, SUCCEEDED, result);
    } catch (error) {
      this.endInError(task, error);
    }
    if (task.phase === "running") this.whileRunning(task);
  };

  /** With one place there is no doubt which task has ended, so one pair of closures serves them all. */
  private handlersFor(task: Task): Handlers {
    if (this.settings.places > 1) return this.createHandlers(task);
    this.soleHandlers ??= this.createHandlers(undefined);
    return this.soleHandlers;
  }

  private createHandlers(task: Task | undefined): Handlers {
    return {
      onValue: (value) => this.endInMicrotask(task ?? (this.running.first as Task), value),
      onError: (error) => this.endInError(task ?? (this.running.first as Task), error),
    };
  }

  private endWith(task: Task, result: Cell): void {
    task.source = rootOf(result);
    const watcher = new Watcher(result, (ended) => {
      ended.observed = true;
      this.end(task, ended.state, ended.outcome);
    });
    if (!isSettled(result)) extrasOf(task).watcher = watcher;
    watcher.start();
  }

  private endInError(task: Task, error: unknown): void {
    const fault = faultOf(error, this);
    // A task that gives up because of its signal has done what was asked.
    if (task.extras?.signal?.aborted && task.extras.signal.reason === error) fault.reporter = undefined;
    this.end(task, FAILED, fault);
  }

  /** Frees the place of a running task that can never end, and fails its future. */
  protected abandon(task: Task, fault: Fault): void {
    task.extras?.watcher?.stop();
    if (!isHold(task.source)) {
      this.end(task, FAILED, fault);
      return;
    }
    settle((task.source as Hold).ecHeld, FAILED, fault);
    this.end(task, SUCCEEDED, undefined);
  }

  /** With nothing below us on the stack, what the end of the task sets off needs no microtask of its own. */
  private endInMicrotask(task: Task, value: unknown): void {
    const { queue } = task.host;
    const drain = queue.takeOverDrain?.();
    this.release(task, SUCCEEDED, value);
    const next = this.waiting.first;
    // In a backlog, the next task's turn would be the only job in the queue.
    if (drain && next?.host === task.host && this.canStartAtOnce(next) && queue.skipQueue?.()) {
      this.waiting.remove(next);
      this.begin(next);
    }
    this.advance();
    drain?.();
  }

  private canStartAtOnce(task: Task): boolean {
    const { underlying, places } = this.settings;
    return underlying === undefined && this.admitted.size === 0 && this.running.size < places && !task.extras;
  }

  private end(task: Task, state: number, outcome: unknown): void {
    if (task.phase !== "running") return;
    this.release(task, state, outcome);
    this.advance();
  }

  private release(task: Task, state: number, outcome: unknown): void {
    const { extras, callback } = task;
    this.running.remove(task);
    task.retire();
    const step = extras?.isBare && (callback as StepTask).step;
    if (state === FAILED || (step && rootOf(step).state === FAILED)) this.failed++;
    else this.completed++;
    extras?.stallTimer?.cancel();
    if (extras?.isBare && state === FAILED) report(this, (outcome as Fault).error);
    settle(task, state, outcome);
  }

  /** Removes a task that has not started. */
  protected drop(task: Task, fault: Fault): void {
    const { extras, context } = task;
    (task.phase === "waiting" ? this.waiting : this.admitted).remove(task);
    task.retire();
    this.failed++;
    extras?.stopListening?.();
    const onDropped = extras?.onDropped;
    if (onDropped) runInContext(context, () => runReporting(() => onDropped(fault.error), this), undefined);
    else if (extras?.isBare) reportFault(fault);
    else settle(task, FAILED, fault);
    this.advance();
  }
}

/** Needs no guard against a `then` that misbehaves, and so no future to follow it with. */
function isPlainPromise(value: unknown): value is Promise<unknown> {
  return value instanceof Promise && value.then === Promise.prototype.then;
}

class Turn implements Job {
  next: object | undefined = undefined;
  readonly context = null;

  constructor(private readonly places: Places) {}

  run(): void {
    this.places.takeTurn();
  }
}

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
  reportFault,
  rootOf,
  runInContext,
  type StepTask,
  SUCCEEDED,
  settle,
  succeed,
  Watcher,
} from "@ec/core/internal";
import type { Settings } from "./options.js";
import { ADMITTED, ENDED, extrasOf, RUNNING, type Task, WAITING } from "./task.js";

/** The running counts of a lane. */
export interface LaneStats {
  /** Tasks that wait for a place. */
  waiting: number;
  /** Tasks that have a place. */
  running: number;
  /** Tasks that succeeded. */
  completed: number;
  /** Tasks that failed, or were aborted or cleared. */
  failed: number;
  /** Tasks that were refused. */
  rejected: number;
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
        const task = this.waiting.shift() as Task;
        task.phase = ADMITTED;
        this.admitted.push(task);
        if (this.turnsComing < this.admitted.size) this.requestTurn(task);
      }
    } while (this.afterAdvance());
    this.isAdvancing = false;
  }

  private requestTurn(task: Task): void {
    this.turnsComing++;
    const { underlying } = this.settings;
    if (underlying === undefined) {
      task.host.queue.submit(new Turn(this));
      return;
    }
    let isComing = true;
    const turn = (): Hold | undefined => {
      isComing = false;
      const started = this.takeTurn();
      return started?.phase === RUNNING ? this.holdUntilEnded(started) : undefined;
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
    const extras = extrasOf(task);
    extras.onEnded = () => succeed(proxy, undefined);
    // The context underneath fails the proxy if it finds the task deadlocked there.
    new Watcher(proxy, (ended) => ended.state === FAILED && this.abandon(task, ended.outcome as Fault)).start();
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
    task.phase = RUNNING;
    this.running.push(task);
    task.extras?.stopListening?.();
    if (task.future) task.future.source = task;
    runInContext(task.context, this.start, task);
    return task;
  }

  private readonly start = (task: Task): void => {
    try {
      const { body } = task;
      const result = body();
      if (isCell(result)) this.endWith(task, result);
      else if (isPlainPromise(result)) {
        task.pending = FOREIGN;
        result.then(
          (value) => this.end(task, SUCCEEDED, value),
          (error) => this.endInError(task, error),
        );
      } else if (isThenable(result)) {
        const follower = new FutureNode();
        follower.observed = true;
        follow(follower, result, this);
        this.endWith(task, follower);
      } else this.end(task, SUCCEEDED, result);
    } catch (error) {
      this.endInError(task, error);
    }
    if (task.phase === RUNNING) this.whileRunning(task);
  };

  private endWith(task: Task, result: Cell): void {
    task.pending = rootOf(result);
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
    if (!isHold(task.pending)) {
      this.end(task, FAILED, fault);
      return;
    }
    settle((task.pending as Hold).ecHeld, FAILED, fault);
    this.end(task, SUCCEEDED, undefined);
  }

  private end(task: Task, state: number, outcome: unknown): void {
    if (task.phase !== RUNNING) return;
    task.phase = ENDED;
    this.running.remove(task);
    const { future, extras } = task;
    const step = future === undefined ? (task.body as StepTask).step : undefined;
    if (state === FAILED || (step !== undefined && rootOf(step).state === FAILED)) this.failed++;
    else this.completed++;
    extras?.stallTimer?.cancel();
    if (future !== undefined) settle(future, state, outcome);
    else if (state === FAILED) reportFault({ error: (outcome as Fault).error, reporter: this });
    extras?.onEnded?.();
    this.advance();
  }

  /** Removes a task that has not started. */
  protected drop(task: Task, fault: Fault): void {
    (task.phase === WAITING ? this.waiting : this.admitted).remove(task);
    task.phase = ENDED;
    this.failed++;
    const { future, extras } = task;
    extras?.stopListening?.();
    if (future !== undefined) settle(future, FAILED, fault);
    else if (extras?.onDropped === undefined) reportFault(fault);
    else {
      try {
        runInContext(task.context, extras.onDropped, fault.error);
      } catch (error) {
        reportFault(faultOf(error, this));
      }
    }
    this.advance();
  }
}

/** Needs no guard against a `then` that misbehaves, and so no future to follow it with. */
function isPlainPromise(value: unknown): value is Promise<unknown> {
  return value instanceof Promise && value.then === Promise.prototype.then;
}

class Turn implements Job {
  next: object | undefined = undefined;
  readonly context = undefined;

  constructor(private readonly places: Places) {}

  run(): void {
    this.places.takeTurn();
  }
}

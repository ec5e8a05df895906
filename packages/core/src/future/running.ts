import { isThenable } from "../arguments.js";
import type { Runnable } from "../contracts.js";
import { currentHost } from "../host/current-host.js";
import type { DrainingQueue } from "../host/draining-queue.js";
import { isHold, type Reporting } from "../host/job.js";
import { Failure, Success, type Try } from "../try.js";
import { type Cell, isCell, rootOf, Watcher } from "./cell.js";
import { outcomeOf, settleWith } from "./completer.js";
import { type Dependency, FOREIGN } from "./dependency.js";
import { follow } from "./follow.js";
import type { Hold, StepTask } from "./hold.js";
import { FutureNode } from "./node.js";
import { FAILED } from "./states.js";

/** A context that must know when its tasks end. */
interface Runner<Subject> {
  /** Called once for each task. It must not throw. */
  finish(subject: Subject, outcome: Try<unknown>): void;
}

/** One call of a task. It binds methods where closures would do, since those take twice the bytes. */
export class Running<Subject = unknown> implements Dependency {
  private awaited: Dependency | undefined = undefined;
  private watcher: Watcher | undefined = undefined;
  private step: Cell | undefined = undefined;
  private queue: Partial<DrainingQueue> | undefined = undefined;

  constructor(
    private runner: Runner<Subject> | undefined,
    private readonly subject: Subject,
  ) {}

  /** Whether it waits for one of our futures, so that it may be found to be deadlocked. */
  get isTraceable(): boolean {
    return this.awaited !== undefined && this.awaited !== FOREIGN;
  }

  /** Whether the task was guarded or the callback of a future, and failed. Such a task ends in success itself. */
  get hasFailedItsFuture(): boolean {
    return this.step !== undefined && rootOf(this.step).state === FAILED;
  }

  waitsFor(): Dependency | undefined {
    return this.awaited;
  }

  /** Calls `task`, and follows a thenable that it returns. */
  start(task: Runnable, reporter: Reporting): void {
    let result: unknown;
    try {
      result = task();
      this.step = (task as StepTask).step;
      if (isPlainPromise(result)) {
        this.awaitPromise(result);
        return;
      }
      if (!isCell(result) && isThenable(result)) result = followed(result, reporter);
    } catch (error) {
      this.end(Failure(error));
      return;
    }
    if (isCell(result)) this.awaitFuture(result);
    else this.end(Success(result));
  }

  /** Gives up on a task that can never end. The failure goes to the future that the task stands for, if any. */
  abandon(failure: Try<never>, reporter: Reporting): void {
    this.watcher?.stop();
    if (!isHold(this.awaited)) {
      this.end(failure);
      return;
    }
    settleWith((this.awaited as Hold).ecHeld, failure, reporter);
    this.end(Success(undefined));
  }

  /** Stops following the task, and tells nobody how it ends. */
  forget(): void {
    this.watcher?.stop();
    this.runner = this.awaited = this.watcher = undefined;
  }

  private awaitPromise(promise: Promise<unknown>): void {
    this.awaited = FOREIGN;
    this.queue = currentHost().queue;
    promise.then(this.fulfilled.bind(this), this.rejected.bind(this));
  }

  private fulfilled(value: unknown): void {
    // A context's next task starts in this same microtask. Replay tokens depend on that order.
    if (this.queue?.drainAfter) this.queue.drainAfter(this.end, this, Success(value));
    else this.end(Success(value));
  }

  private rejected(error: unknown): void {
    this.end(Failure(error));
  }

  private awaitFuture(future: Cell): void {
    this.awaited = rootOf(future);
    this.watcher = new Watcher(future, (ended) => {
      ended.observed = true;
      this.end(outcomeOf(ended));
    });
    this.watcher.start();
  }

  private end(outcome: Try<unknown>): void {
    const { runner } = this;
    this.runner = this.awaited = this.watcher = undefined;
    runner?.finish(this.subject, outcome);
  }
}

/** Needs no guard against a `then` that misbehaves, and so no future to follow it with. */
function isPlainPromise(value: unknown): value is Promise<unknown> {
  return value instanceof Promise && value.then === Promise.prototype.then;
}

function followed(thenable: PromiseLike<unknown>, reporter: Reporting): Cell {
  const follower = new FutureNode();
  follower.observed = true;
  follow(follower, thenable, reporter);
  return follower;
}

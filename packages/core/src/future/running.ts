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

/** One call of a task, for a context that must know when it ends. `onEnd` is called once, and must not throw. */
export class Running implements Dependency {
  private awaited: Dependency | undefined = undefined;
  private watcher: Watcher | undefined = undefined;
  private step: Cell | undefined = undefined;

  constructor(private onEnd: ((outcome: Try<unknown>) => void) | undefined) {}

  /** Whether it waits for one of our futures, so that it may be found to be deadlocked. */
  get isTraceable(): boolean {
    return this.awaited !== undefined && this.awaited !== FOREIGN;
  }

  /** Whether the task was the callback of a future, and failed it. Such a task ends in success itself. */
  get hasFailedItsFuture(): boolean {
    return this.step !== undefined && rootOf(this.step).state === FAILED;
  }

  waitsFor(): Dependency | undefined {
    return this.awaited;
  }

  /** Calls `task`, and follows a thenable that it returns. */
  start(task: Runnable, reporter: Reporting): void {
    this.step = (task as StepTask).step;
    let result: unknown;
    try {
      result = task();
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

  private awaitPromise(promise: Promise<unknown>): void {
    this.awaited = FOREIGN;
    const queue: Partial<DrainingQueue> = currentHost().queue;
    promise.then(
      (value) => {
        // A context's next task starts in this same microtask. Replay tokens depend on that order.
        if (queue.drainAfter) queue.drainAfter(() => this.end(Success(value)));
        else this.end(Success(value));
      },
      (error) => this.end(Failure(error)),
    );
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
    const { onEnd } = this;
    this.onEnd = this.awaited = this.watcher = undefined;
    onEnd?.(outcome);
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

import { succeed } from "../future/cell.js";
import type { Dependency } from "../future/dependency.js";
import { expose, type Future } from "../future/future.js";
import { FutureNode } from "../future/node.js";

/** Something that runs tasks and can be shut down. It also works with `await using`. */
export interface ExecutorService {
  /** Refuses new work, and finishes what was accepted. */
  shutdown(): void;
  /** Refuses new work, and fails what waits with `CancellationError`. Running tasks finish. */
  shutdownNow(): void;
  /** Whether it refuses new work. */
  readonly isShutdown: boolean;
  /** Whether it is shut down and all its work has ended. */
  readonly isTerminated: boolean;
  /** Completes once it is terminated. */
  awaitTermination(): Future<void>;
  /** Shuts down, and waits for termination. */
  [Symbol.asyncDispose](): PromiseLike<void>;
}

/** The life cycle that lanes and pools share. */
export abstract class Service implements ExecutorService {
  #isShutdown = false;
  readonly #terminated = new FutureNode();

  get isShutdown(): boolean {
    return this.#isShutdown;
  }

  get isTerminated(): boolean {
    return this.#terminated.isCompleted;
  }

  shutdown(): void {
    this.#stop(false);
  }

  shutdownNow(): void {
    this.#stop(true);
  }

  awaitTermination(): Future<void> {
    if (!this.isTerminated) this.#terminated.source = this.terminationWaitsFor?.();
    return expose(this.#terminated);
  }

  [Symbol.asyncDispose](): Promise<void> {
    this.shutdown();
    return this.awaitTermination().toPromise();
  }

  /** Called at each shutdown. It calls `terminated`, now or later, when no work is left. */
  protected abstract windDown(cancelWaiting: boolean, terminated: () => void): void;

  /**
   * What must end before it can terminate, so that deadlocks are found.
   *
   * @internal
   */
  protected terminationWaitsFor?(): Dependency;

  #stop(cancelWaiting: boolean): void {
    this.#isShutdown = true;
    this.windDown(cancelWaiting, () => succeed(this.#terminated, undefined));
  }
}

import { type BlockContext, Future } from "@ec/core";
import { watch } from "@ec/core/internal";

/** Tells the pool when this thread starts and stops blocking. Nested calls count once. */
export class PoolBlockContext implements BlockContext {
  private readonly open = new Set<object>();

  constructor(private readonly tell: (isBlocking: boolean) => void) {}

  blockOn<T>(thunk: () => T): T {
    const call = {};
    const leave = (): void => {
      if (this.open.delete(call) && this.open.size === 0) this.tell(false);
    };
    if (this.open.add(call).size === 1) this.tell(true);
    let result: T;
    try {
      result = thunk();
    } catch (error) {
      leave();
      throw error;
    }
    // An async body keeps the thread from other tasks just as long.
    if (result instanceof Future) watch(result, leave);
    else if (result instanceof Promise) return result.finally(leave) as T;
    else leave();
    return result;
  }

  /** What a task left blocking does not count against the next. */
  endTask(): void {
    if (this.open.size === 0) return;
    this.open.clear();
    this.tell(false);
  }
}

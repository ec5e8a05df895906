/** A task. A thenable that it returns means "still running", and its rejection is reported. */
export type Runnable = () => unknown;

/** Receives the failures that have no caller to go to. */
export type Reporter = (cause: unknown) => void;

/** Apart from the constant of the same name, which needs the implementations. */
export interface ExecutionContext {
  /**
   * Accepts `task`, or throws to refuse it.
   *
   * @param onDropped - Called if the task was accepted but will never run. A wrapper must pass it on.
   */
  execute(task: Runnable, onDropped?: (reason: unknown) => void): void;
  /** Takes a failure that has no caller to go to. */
  reportFailure(cause: unknown): void;
}

/** Anything that runs tasks: `setImmediate`, a limiter such as `pLimit(4)`, or an object with `execute`. */
export type Executor = ((task: Runnable) => unknown) | Pick<ExecutionContext, "execute">;

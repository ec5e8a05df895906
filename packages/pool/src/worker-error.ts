import { brandError } from "@ec/core/internal";

/** A thread of a pool died. If an error ended it, that is the `cause`. */
export class WorkerError extends Error {
  /** The code that the thread exited with. */
  readonly exitCode: number;

  constructor(message: string, exitCode: number, options?: ErrorOptions) {
    super(message, options);
    this.exitCode = exitCode;
  }

  static {
    brandError(WorkerError, "WorkerError");
  }
}

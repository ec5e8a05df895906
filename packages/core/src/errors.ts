import { brandError } from "./brand.js";

/** Work did not end within its limit. */
export class TimeoutError extends Error {
  static {
    brandError(TimeoutError, "TimeoutError");
  }
}

/** Accepted work was dropped on request before it started. It is never reported as unobserved. */
export class CancellationError extends Error {
  static {
    brandError(CancellationError, "CancellationError");
  }
}

/** A context refused work because it is full or shut down. */
export class RejectedExecutionError extends Error {
  static {
    brandError(RejectedExecutionError, "RejectedExecutionError");
  }
}

/** There is no value to give: a filter failed, a list was empty or a channel has ended. */
export class NoSuchElementError extends Error {
  static {
    brandError(NoSuchElementError, "NoSuchElementError");
  }
}

/** The call is not allowed in the state that the object or the host is in. */
export class IllegalStateError extends Error {
  static {
    brandError(IllegalStateError, "IllegalStateError");
  }
}

/** The wait can never end. */
export class DeadlockError extends Error {
  static {
    brandError(DeadlockError, "DeadlockError");
  }
}

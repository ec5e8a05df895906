import { IllegalStateError } from "@ec/core";
import { brandError, show } from "@ec/core/internal";

/** The process lost its lease or its connection, so another may have the key now. A transaction has not committed. */
export class HoldLostError extends Error {
  static {
    brandError(HoldLostError, "HoldLostError");
  }
}

/** The store could not be reached in time. The task has not run. */
export class StoreUnavailableError extends Error {
  static {
    brandError(StoreUnavailableError, "StoreUnavailableError");
  }
}

/** A transaction was sent its commit, and no answer came. It has committed whole, or not at all. */
export class OutcomeUnknownError extends Error {
  static {
    brandError(OutcomeUnknownError, "OutcomeUnknownError");
  }
}

export function needsUpgrade(feature: string): IllegalStateError {
  return new IllegalStateError(
    `${feature} needs tables and functions that this role cannot create or use. Have the schema's owner run the SQL of ` +
      "postgresSchema(), and connect again.",
  );
}

/** The message of a driver's error, as the end of one of ours. */
export function messageOf(error: unknown): string {
  if (!(error instanceof Object && "message" in error)) return show(error);
  // Node gives no message when it has tried several addresses.
  const first = (error as Partial<AggregateError>).errors?.[0];
  return error.message === "" && first !== undefined ? messageOf(first) : String(error.message).replace(/\.$/, "");
}

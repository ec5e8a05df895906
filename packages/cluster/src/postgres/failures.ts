// What the errors of pg and of the server mean for a transaction.
import type { DatabaseError } from "pg";
import { messageOf, StoreUnavailableError } from "../errors.js";

export const IDLE_TOO_LONG = "25P03";
export const ALREADY_FAILED = "25P02";
const TOO_MANY_CONNECTIONS = "53300";

/** The SQLSTATE, if the error is the server's. */
export function codeOf(error: unknown): string | undefined {
  const { severity, code } = (error ?? {}) as Partial<DatabaseError>;
  return severity === undefined ? undefined : code;
}

/** Whether the connection is gone after `error`. Any other error has only failed its statement. */
export function endsSession(error: unknown): boolean {
  const code = codeOf(error);
  return code === undefined || /^(08|57P|58|XX|25P0[34])/.test(code);
}

/** Whether Postgres, or PgBouncer before it, has no room for one more connection. */
export function isRefusal(error: unknown): boolean {
  const code = codeOf(error);
  return code === TOO_MANY_CONNECTIONS || (code === "08P01" && messageOf(error).startsWith("no more connections"));
}

export function notBegun(cause: unknown, message = messageOf(cause)): StoreUnavailableError {
  return new StoreUnavailableError(`the transaction could not begin: ${message}.`, { cause });
}

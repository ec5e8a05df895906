// Takes back a statement that waits, so that it can be sent again later.
import { serialize } from "pg-protocol";
import { canUndo } from "../sql/statements.js";
import { Fields, type Frame, typeOf } from "../wire/frames.js";
import type { ClientConnection, Job } from "./client-connection.js";

const SAVEPOINT = "savepoint ec_gate";
const UNDO = [`rollback to ${SAVEPOINT}`, `release ${SAVEPOINT}`];

const HANDLERS = {
  "55P03": /\b(when|or)\s+(others|lock_not_available|object_not_in_prerequisite_state|sqlstate\s+'55(P03|000)')/i,
  "40P01": /\b(when|or)\s+(others|deadlock_detected|transaction_rollback|sqlstate\s+'40(P01|000)')/i,
  "57014": /\b(when|or)\s+(query_canceled|operator_intervention|sqlstate\s+'570(14|00)')/i,
};

/** Whether PL/pgSQL that `job` may run has a handler for the error with `code`. */
export function mayCatch({ code: sources }: Job, code: keyof typeof HANDLERS): boolean {
  return sources.some(({ sql }) => /\bexception\s+when\b/i.test(sql.replace(/--.*/g, "")) && HANDLERS[code].test(sql));
}

export function isUndoable({ backend }: ClientConnection, job: Job): boolean {
  const { isContinuation, statements } = job.batch;
  return (
    backend.status !== "E" && !isContinuation && canUndo(statements, backend.status === "T") && !mayCatch(job, "57014")
  );
}

/** Comes before a try that may have to be taken back. */
export async function prepareToPark(connection: ClientConnection, job: Job): Promise<void> {
  job.hasSavepoint = connection.backend.status === "T";
  if (job.hasSavepoint) await connection.aside(SAVEPOINT);
}

/** @param replies - Those of the try, which has been canceled. */
export async function undo(connection: ClientConnection, job: Job, replies: Frame[]): Promise<void> {
  job.answer = undefined;
  await connection.sync(replies);
  if (job.hasSavepoint) await connection.aside(...UNDO);
  else if (connection.backend.status !== "I") await connection.aside("rollback");
  job.hasSavepoint = false;
  // Prepared statements outlast a rollback, and cannot be prepared twice.
  const parsed = job.batch.frames.filter((frame) => typeOf(frame) === "P");
  const names = parsed
    .slice(0, replies.filter((reply) => typeOf(reply) === "1").length)
    .map((frame) => new Fields(frame).text());
  const closes = names.filter(Boolean).map((name) => serialize.close({ type: "S", name }));
  if (closes.length > 0) await connection.backend.exchange([...closes, serialize.sync()]);
}

/** Comes after a try that has its answer. */
export async function leaveSavepoint(connection: ClientConnection, replies: Frame[]): Promise<void> {
  await connection.sync(replies);
  // The error has to fail what it would have failed without the savepoint, which frees that transaction's locks.
  if (connection.backend.status === "E") await connection.aside(...UNDO, "select 1 / 0");
  else await connection.aside(`release ${SAVEPOINT}`);
}

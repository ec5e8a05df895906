import type { DatabaseError } from "pg-protocol";
import { rowsIn } from "../wire/admin.js";
import { errorFrame, type Frame } from "../wire/frames.js";
import type { ClientConnection } from "./client-connection.js";

const MILLIS_PER_UNIT: Record<string, number> = { "": 1, ms: 1, s: 1000, min: 60_000, h: 3_600_000, d: 86_400_000 };
const SETTING = /(?:^|;)\s*set\s+(?:local\s+|session\s+)?(lock|statement)_timeout\s*(?:=|to)\s*'?([\d.]+\s*[a-z]*)/gi;

export function readMillis(text = ""): number {
  return Number.parseFloat(text) * (MILLIS_PER_UNIT[text.replace(/[\d.\s]/g, "")] ?? 0) || Infinity;
}

/** The first timeout that `sql` would run into if it waited. */
export async function timeoutOf(
  connection: ClientConnection,
  sql: string,
): Promise<{ millis: number; error: Frame } | undefined> {
  if (connection.backend.status === "E") return undefined;
  const shown = rowsIn(await connection.aside("show lock_timeout", "show statement_timeout")).flat();
  for (const [, name = "", value = ""] of sql.matchAll(SETTING)) shown[name.toLowerCase() === "lock" ? 0 : 1] = value;
  const [lock, statement] = [readMillis(shown[0]), readMillis(shown[1])];
  if (lock < statement) return { millis: lock, error: errorFrame("55P03", "canceling statement due to lock timeout") };
  if (statement === Infinity) return undefined;
  return { millis: statement, error: errorFrame("57014", "canceling statement due to statement timeout") };
}

/** Whether the server's own timer raised `error`. NOWAIT has the same code, and another routine. */
export function isTimeout(error: DatabaseError | undefined): boolean {
  return error?.routine === "ProcessInterrupts" && (error.code === "57014" || error.code === "55P03");
}

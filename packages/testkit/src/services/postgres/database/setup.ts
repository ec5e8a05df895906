// Runs the user's setup, and sees its connections out.
import type { DatabaseError } from "pg-protocol";
import { afterReal, realNow } from "../../../platform/real-timers.js";
import { applyEdits, positionBefore } from "../sql/edits.js";
import { isDump, lineAt, type Piece, piecesOf } from "../sql/script.js";
import type { Address } from "../wire/address.js";
import { Admin } from "../wire/admin.js";
import type { Clock } from "./clock.js";

export type Setup = string | ((url: string) => unknown);

const UNDEFINED_OBJECT = "42704";
/** What a dump says of roles and settings that only its own server may have. psql goes on after these too. */
const OF_ITS_SERVER = /^(grant|revoke|alter default privileges|set \w+ =)\s|^alter\s[^;]*\sowner to\s/i;
/** Real milliseconds that a connection has to finish closing. */
const GRACE = 1000;

export async function runSetup(setup: Setup, address: Address, clock: Clock): Promise<void> {
  if (typeof setup === "function") return void (await setup(address.url));
  const admin = await Admin.connect(address);
  try {
    await admin.query("set seed = -1");
    for (const piece of piecesOf(setup)) await runPiece(admin, setup, piece, clock);
    if (admin.isInTransaction) throw new Error("it leaves a transaction open");
  } catch (error) {
    const { line, cause } = error instanceof PieceError ? error : { line: undefined, cause: error };
    const place = line === undefined ? "" : ` on line ${line}`;
    throw new Error(`the SQL of setup failed${place}: ${(cause as Error).message}`, { cause });
  } finally {
    await admin.close();
  }
}

class PieceError {
  constructor(
    readonly cause: unknown,
    readonly line: number | undefined,
  ) {}
}

async function runPiece(admin: Admin, script: string, { sql, start, data }: Piece, clock: Clock): Promise<void> {
  const edits = clock.editsOf(sql);
  try {
    await admin.query(applyEdits(sql, edits), Infinity, data);
  } catch (error) {
    const { code, position } = error as DatabaseError;
    if (code === UNDEFINED_OBJECT && isDump(script) && OF_ITS_SERVER.test(sql)) return;
    const before =
      position === undefined ? "" : [...sql].slice(0, positionBefore(sql, edits, Number(position))).join("");
    throw new PieceError(error, before !== "" || isDump(script) ? lineAt(script, start + before.length) : undefined);
  }
}

/** A connection that setup left open could hold locks, and a database cannot be copied while it has any. */
export async function endOtherConnections(admin: Admin): Promise<void> {
  const others = `from pg_stat_activity
    where datname = current_database() and pid <> pg_backend_pid() and backend_type = 'client backend'`;
  // A pool says that it has ended before its connections have.
  let [fewest, since] = [Infinity, realNow()];
  while (realNow() - since < GRACE) {
    const { length } = await admin.query(`select ${others}`);
    if (length === 0) return;
    if (length < fewest) [fewest, since] = [length, realNow()];
    await new Promise<void>((resolve) => afterReal(5, resolve));
  }
  await admin.query(`select pg_terminate_backend(pid) ${others}`);
}

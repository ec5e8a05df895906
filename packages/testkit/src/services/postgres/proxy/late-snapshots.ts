// A parked statement gets a new snapshot when it is sent again, where a real waiter keeps its first. This warns when
// something was committed in between that the statement would then read.
import type { RunControl } from "../../../contracts/control.js";
import { rowsIn } from "../wire/admin.js";
import { BODY, type Frame, typeOf } from "../wire/frames.js";
import type { ClientConnection, Job } from "./client-connection.js";
import { oneLine } from "./values.js";

const WRITE = /\b(insert\s+into|merge\s+into|update|delete\s+from)\s+(?:only\s+)?(?:"?\w+"?\.)?"?(\w+)/g;
/** It reads more than the rows that it locks. Those rows, the server itself reads again after a wait. */
const READS_MORE =
  /[^\s]\s*\bselect\b[\s\S]*\bfrom\b|\b(join|using)\b|^update\b[\s\S]*(?<!distinct\s)\bfrom\b|advisory[\s\S]*\bfrom\b/;
/** It looks for rows to lock, so it would find new ones. */
const SEARCHES = /^(update|delete|select)\b/;

interface Write {
  readonly table: string;
  readonly isInsert: boolean;
}

export class LateSnapshots {
  private readonly uncommitted = new WeakMap<ClientConnection, Write[]>();
  /** For each parked job, what others have committed since. */
  private readonly missed = new Map<Job, Write[]>();

  constructor(private readonly control: RunControl) {}

  parked(job: Job): void {
    this.missed.set(job, []);
  }

  /** Takes note of a job that has its answer. */
  finished(connection: ClientConnection, job: Job, replies: Frame[]): void {
    this.missed.delete(job);
    const tags = replies.filter((reply) => typeOf(reply) === "C").map((reply) => reply.toString("latin1", BODY));
    const writes = this.uncommitted.get(connection) ?? [];
    this.uncommitted.set(connection, writes);
    if (!replies.some((reply) => typeOf(reply) === "E")) {
      for (const statement of job.code.flatMap(({ statements }) => statements)) {
        for (const [, verb = "", table = ""] of statement.matchAll(WRITE))
          writes.push({ table, isInsert: verb.endsWith("into") });
      }
      const isOver = connection.backend.status === "I" && !tags.at(-1)?.startsWith("ROLLBACK");
      if (isOver || tags.some((tag) => tag.startsWith("COMMIT"))) {
        for (const [waiter, known] of this.missed) this.missed.set(waiter, known.concat(writes));
      }
    }
    if (connection.backend.status === "I") this.uncommitted.delete(connection);
  }

  /** Comes before `job` is sent again. */
  async check(connection: ClientConnection, job: Job): Promise<void> {
    const missed = this.missed.get(job) ?? [];
    this.missed.delete(job);
    if (missed.length === 0) return;
    const [[level] = []] = rowsIn(await connection.aside("show transaction_isolation"));
    const { batch, code } = job;
    const isPerTransaction =
      !level?.startsWith("read ") || /\b(repeatable\s+read|serializable)\b/.test(batch.statements.join());
    // The savepoint has kept the snapshot of the transaction.
    if (isPerTransaction && connection.backend.status === "T") return;
    const isAffected = code.some(({ statements }) => {
      // After a lock that is taken only to wait for it, each statement has a snapshot of its own anyway.
      const lock = isPerTransaction
        ? -1
        : statements.findIndex((text) => /advisory_(xact_)?lock|\block\s+table\b|\bfor\s+update\b/.test(text));
      return statements.slice(0, lock + 1 || undefined).some((statement) => {
        const words = new Set(statement.match(/\w+/g));
        const writes = missed.filter(({ table }) => words.has(table));
        if (writes.length === 0) return false;
        return (
          isPerTransaction ||
          READS_MORE.test(statement) ||
          (SEARCHES.test(statement) && writes.some(({ isInsert }) => isInsert))
        );
      });
    });
    if (!isAffected) return;
    this.control.warn(
      `In Postgres, a statement that could not be left waiting in the server was sent again, and so saw rows that were committed while it waited. A race that needs its first snapshot may be missed. Search with one waiter for each transaction as well: ${oneLine(batch.sql)}`,
    );
  }
}

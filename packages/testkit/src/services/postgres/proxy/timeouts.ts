// The virtual timers of statements that wait. As in the server, statement_timeout counts from the start of the
// statement, and lock_timeout from the start of the wait for each lock.
import type { Cancelable } from "@ec/core";
import type { DatabaseError } from "pg-protocol";
import type { RunControl } from "../../../contracts/control.js";
import type { Admin } from "../wire/admin.js";
import type { ClientConnection, Job } from "./client-connection.js";
import { oneLine } from "./values.js";
import { awaitedLock } from "./watch.js";

/** The fields, by their letters, in which an error differs from that of a canceled statement. */
export type Failure = Readonly<Record<string, string | undefined>>;

export const LOCK_TIMEOUT: Failure = { C: "55P03", M: "canceling statement due to lock timeout" };
export const STATEMENT_TIMEOUT: Failure = { C: "57014", M: "canceling statement due to statement timeout" };

/** A shorter timeout ends a cycle of waits before the server would look for one. */
const DEADLOCK_TIMEOUT = 1000;

interface Wait {
  /** The virtual time at which the statement first waited. */
  readonly since: number;
  readonly lock: string;
  readonly timer: Cancelable;
}

export class Timeouts {
  private readonly waits = new Map<Job, Wait>();

  /** @param expire - Is called in a step. */
  constructor(
    private readonly control: RunControl,
    private readonly monitor: Admin,
    private readonly expire: (connection: ClientConnection, job: Job, failure: Failure) => void,
  ) {}

  /** For a job that is blocked in the server, for the first time or again. */
  async watch(connection: ClientConnection, job: Job): Promise<void> {
    const { statement } = job.limits;
    if (Number.isNaN(job.limits.lock)) {
      this.control.warn(
        `In Postgres, a statement waits under a lock_timeout that is computed inside the server, which virtual time cannot follow. Set it to a constant: ${oneLine(job.batch.sql)}`,
      );
    }
    const forLock = job.limits.lock || Infinity;
    if (forLock === Infinity && statement === Infinity) return;
    const restarts = forLock !== Infinity && this.control.rules.waitsForLocksAsPostgresDoes;
    const lock = restarts ? await awaitedLock(this.monitor, connection) : "";
    const last = this.waits.get(job);
    if (last?.lock === lock) return;
    this.stop(connection, job);
    const now = this.control.wallClock();
    const since = last?.since ?? now;
    const forStatement = Math.max(0, statement - (now - since));
    const millis = Math.min(forLock, forStatement);
    const expire = (): void => this.expire(connection, job, forLock < forStatement ? LOCK_TIMEOUT : STATEMENT_TIMEOUT);
    job.endsByItself = millis < DEADLOCK_TIMEOUT;
    const timer = connection.inRun(() => this.control.after(millis, "postgres timeout", expire));
    this.waits.set(job, { since, lock, timer });
  }

  stop(connection: ClientConnection, job: Job): void {
    const wait = this.waits.get(job);
    if (wait !== undefined) connection.inRun(() => wait.timer.cancel());
    this.waits.delete(job);
  }
}

/** Whether the server's own timer raised `error`. NOWAIT has the same code, and another routine. */
export function isTimeout(error: DatabaseError | undefined): boolean {
  return error?.routine === "ProcessInterrupts" && (error.code === "57014" || error.code === "55P03");
}

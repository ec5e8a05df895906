// Waiters that one commit wakes would race in real time. So only one statement at a time waits in the server. Any
// other that blocks is parked: canceled, undone, and sent again, in order of arrival, when a blocker has moved.
import { IllegalStateError } from "@ec/core";
import { serialize } from "pg-protocol";
import type { RunControl } from "../../../contracts/control.js";
import type { Admin } from "../wire/admin.js";
import { errorFrame, Fields, type Frame, typeOf } from "../wire/frames.js";
import { errorIn } from "../wire/server-connection.js";
import type { Batch } from "./batches.js";
import type { ClientConnection, Job } from "./client-connection.js";
import { canUndo, goesOnAfterRelease } from "./sql.js";
import { isTimeout, timeoutOf } from "./timeouts.js";
import { oneLine } from "./values.js";
import { untilQuiet } from "./watch.js";

const SAVEPOINT = "savepoint ec_gate";
const UNDO = [`rollback to ${SAVEPOINT}`, `release ${SAVEPOINT}`];
/** A shorter timeout ends a cycle of waits before the server would look for one. */
const DEADLOCK_TIMEOUT = 1000;

/** Runs the batches of a run's connections one at a time, and decides what becomes of those that wait for locks. */
export class Locks {
  /** The connections with a job, in order of arrival. */
  private waiting: ClientConnection[] = [];

  /** @param onTimeout - Is called in a step, and is to call `interrupt`. */
  constructor(
    private readonly control: RunControl,
    private readonly monitor: Admin,
    private readonly connections: readonly ClientConnection[],
    private readonly onTimeout: (connection: ClientConnection, job: Job, error: Frame) => void,
  ) {}

  async run(connection: ClientConnection, batch: Batch): Promise<void> {
    connection.job = { batch, answer: undefined, blockers: [], isWorthRetrying: false, hasWaited: false };
    this.waiting.push(connection);
    await this.attempt(connection, connection.job);
  }

  /** Retries what is parked and breaks deadlocks, until nothing more can move. */
  async settle(): Promise<void> {
    for (;;) {
      const next = this.waiting.find(({ job }) => job?.answer === undefined && job?.isWorthRetrying);
      if (next?.job !== undefined) {
        await this.attempt(next, next.job);
        continue;
      }
      const cycle = this.waiting.filter((connection) => waitsFor(connection, connection));
      const [first] = cycle;
      if (first === undefined) return;
      const victim = cycle[first.inRun(() => this.control.choose("postgres deadlock victim", cycle.length))] ?? first;
      this.note(victim, "ends a deadlock by failing");
      await this.interrupt(victim, errorFrame("40P01", "deadlock detected"));
    }
  }

  /** Fails the statement that `connection` waits with. The server does, so that its transaction fails as well. */
  async interrupt(connection: ClientConnection, error: Frame): Promise<void> {
    const { job } = connection;
    if (job === undefined) return;
    if (job.answer === undefined) await this.send(connection, job);
    const isBlocked = connection.backend.isBusy;
    const replies = await this.cancel(connection, job);
    this.finish(connection, job, isBlocked ? replies.map((reply) => (typeOf(reply) === "E" ? error : reply)) : replies);
    await this.collect();
  }

  /** Drops the job of `connection`, which is closing. `release` frees its locks. */
  async abandon(connection: ClientConnection, release: () => Promise<void>): Promise<void> {
    const { job } = connection;
    if (job?.answer !== undefined) await connection.sync(await this.cancel(connection, job));
    this.forget(connection);
    await release();
    await this.collect();
  }

  private async attempt(connection: ClientConnection, job: Job): Promise<void> {
    const { backend } = connection;
    const { batch } = job;
    const isInTransaction = backend.status === "T";
    // A timeout of the server's would run in real time, so such a statement never stays there.
    const limit =
      !job.hasWaited && connection.mayHaveTimeouts && batch.isFresh
        ? await timeoutOf(connection, batch.sql)
        : undefined;
    const hasTimeout = limit !== undefined || job.timeout !== undefined;
    const rivals = this.waiting.filter((other) => other.job?.answer !== undefined);
    const mayPark =
      (rivals.length > 0 || hasTimeout) &&
      backend.status !== "E" &&
      !batch.isContinuation &&
      canUndo(batch.statements, isInTransaction);
    if (rivals.some((rival) => rival.job?.blockers.includes(connection)) && goesOnAfterRelease(batch.statements)) {
      this.control.warn(
        `In Postgres, a waiter raced in real time with the rest of this query. Send its statements one by one: ${oneLine(batch.sql)}`,
      );
    }
    const hasSavepoint = mayPark && isInTransaction;
    if (hasSavepoint) await connection.aside(SAVEPOINT);
    await this.send(connection, job);

    if (!backend.isBusy) {
      const replies = (await job.answer) ?? [];
      this.finish(connection, job, replies);
      if (hasSavepoint) await leaveSavepoint(connection, replies);
    } else {
      if (!job.hasWaited) this.note(connection, "waits for a lock");
      job.hasWaited = true;
      if (limit !== undefined) {
        const expire = (): void => this.onTimeout(connection, job, limit.error);
        job.endsByItself = limit.millis < DEADLOCK_TIMEOUT;
        job.timeout = connection.inRun(() => this.control.after(limit.millis, "postgres timeout", expire));
      }
      if (mayPark) await this.park(connection, job, hasSavepoint);
      else if (
        rivals.some((rival) =>
          rival.job?.blockers.some((blocker) => waitsFor(connection, blocker) && blocker !== connection),
        )
      ) {
        throw new IllegalStateError(
          `two statements wait for one Postgres transaction, and the order in which they wake cannot be repeated, since this one cannot be undone and sent again: ${oneLine(batch.sql)}`,
        );
      }
    }
    await this.collect();
  }

  private async send(connection: ClientConnection, job: Job): Promise<void> {
    job.blockers = [];
    job.isWorthRetrying = false;
    connection.send(job);
    await untilQuiet(this.monitor, this.connections);
  }

  private async park(connection: ClientConnection, job: Job, hasSavepoint: boolean): Promise<void> {
    const replies = await this.cancel(connection, job);
    job.answer = undefined;
    await connection.sync(replies);
    if (hasSavepoint) await connection.aside(...UNDO);
    else if (connection.backend.status !== "I") await connection.aside("rollback");
    // Prepared statements outlast a rollback, and cannot be prepared twice.
    const parsed = job.batch.frames.filter((frame) => typeOf(frame) === "P");
    const names = parsed
      .slice(0, replies.filter((reply) => typeOf(reply) === "1").length)
      .map((frame) => new Fields(frame).text());
    const closes = names.filter(Boolean).map((name) => serialize.close({ type: "S", name }));
    if (closes.length > 0) await connection.backend.exchange([...closes, serialize.sync()]);
  }

  private async cancel({ backend }: ClientConnection, job: Job): Promise<Frame[]> {
    if (backend.isBusy) await this.monitor.query(`select pg_cancel_backend(${backend.pid})`);
    return (await job.answer) ?? [];
  }

  /** Finishes the jobs that the server has woken and answered. */
  private async collect(): Promise<void> {
    await untilQuiet(this.monitor, this.connections);
    for (const connection of this.waiting) {
      const { job, backend } = connection;
      if (job?.answer === undefined) continue;
      const waitedFor = job.blockers.map(({ pid }) => pid).join();
      if (!backend.isBusy) this.finish(connection, job, await job.answer);
      // It has got one lock and waits for the next, so it may be out of the others' way.
      else if (waitedFor !== (job.waitedFor ?? waitedFor)) this.retryBehind(connection);
      job.waitedFor = waitedFor;
    }
  }

  private finish(connection: ClientConnection, job: Job, replies: Frame[]): void {
    connection.batches.answered(job.batch, replies);
    for (const reply of replies) connection.outbox.push(reply);
    if (isTimeout(errorIn(replies))) {
      this.control.warn(
        "A lock_timeout or statement_timeout of Postgres ran out in real time. Make it longer in tests.",
      );
    }
    this.forget(connection);
  }

  private forget(connection: ClientConnection): void {
    const { timeout } = connection.job ?? {};
    if (timeout !== undefined) connection.inRun(() => timeout.cancel());
    connection.job = undefined;
    this.waiting = this.waiting.filter((other) => other !== connection);
    this.retryBehind(connection);
  }

  private retryBehind(connection: ClientConnection): void {
    for (const { job } of this.waiting) if (job?.blockers.includes(connection)) job.isWorthRetrying = true;
  }

  private note(connection: ClientConnection, what: string): void {
    connection.inRun(() => this.control.note(`postgres ${what}: ${oneLine(connection.job?.batch.sql ?? "")}`));
  }
}

function waitsFor(connection: ClientConnection, target: ClientConnection, seen = new Set<ClientConnection>()): boolean {
  if (seen.has(connection) || connection.job?.endsByItself) return false;
  seen.add(connection);
  return connection.job?.blockers.some((blocker) => blocker === target || waitsFor(blocker, target, seen)) ?? false;
}

async function leaveSavepoint(connection: ClientConnection, replies: Frame[]): Promise<void> {
  await connection.sync(replies);
  // The error has to fail what it would have failed without the savepoint, which frees that transaction's locks.
  if (connection.backend.status === "E") await connection.aside(...UNDO, "select 1 / 0");
  else await connection.aside(`release ${SAVEPOINT}`);
}

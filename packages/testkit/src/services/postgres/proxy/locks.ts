// A statement that blocks waits in the server, and so keeps its snapshot. But waiters that one commit wakes would race
// in real time, so only the first of them stays there. Any other is parked: canceled, undone, and sent again, in order
// of arrival, when a blocker has moved.
import { IllegalStateError } from "@ec/core";
import type { RunControl } from "../../../contracts/control.js";
import { commitsWrite, goesOnAfterRelease } from "../sql/statements.js";
import type { Admin } from "../wire/admin.js";
import { type Frame, typeOf, withFields } from "../wire/frames.js";
import { errorIn, REPLY_TIMEOUT } from "../wire/server-connection.js";
import type { ClientConnection, Job } from "./client-connection.js";
import { LateSnapshots } from "./late-snapshots.js";
import { masked, setLimit } from "./limits.js";
import { isUndoable, leaveSavepoint, mayCatch, prepareToPark, undo } from "./parking.js";
import { type Failure, isTimeout, LOCK_TIMEOUT, STATEMENT_TIMEOUT, Timeouts } from "./timeouts.js";
import { oneLine } from "./values.js";
import { answerOf, awaitedLock, untilQuiet } from "./watch.js";

/** Runs the batches of a run's connections one at a time, and decides what becomes of those that wait for locks. */
export class Locks {
  /** The connections with a job, in order of arrival. */
  private waiting: ClientConnection[] = [];
  private readonly timeouts: Timeouts;
  private readonly snapshots: LateSnapshots;
  /** Under the tokens of earlier releases, at most one statement waits in the server. */
  private readonly keepsWaiters: boolean;

  /** @param inTurn - Is called in a step, and is to call `work` when the server is free. */
  constructor(
    private readonly control: RunControl,
    private readonly monitor: Admin,
    private readonly connections: readonly ClientConnection[],
    inTurn: (work: () => Promise<void>) => void,
  ) {
    this.keepsWaiters = control.rules.waitsForLocksAsPostgresDoes;
    this.snapshots = new LateSnapshots(control);
    this.timeouts = new Timeouts(control, monitor, (connection, job, failure) =>
      inTurn(async () => (connection.job === job ? this.timeOut(connection, job, failure) : undefined)),
    );
  }

  async run(connection: ClientConnection, work: Pick<Job, "batch" | "code" | "limits" | "rewrite">): Promise<void> {
    const state = { isWorthRetrying: false, hasWaited: false, canPark: false, hasSavepoint: false };
    connection.job = { ...work, ...state, answer: undefined, blockers: [] };
    this.waiting.push(connection);
    await this.attempt(connection, connection.job);
  }

  /** Retries what is parked and breaks deadlocks, until nothing more can move. */
  async settle(): Promise<void> {
    for (;;) {
      const next = this.waiting.find(({ job }) => job?.answer === undefined && job?.isWorthRetrying);
      if (next?.job !== undefined) {
        await this.snapshots.check(next, next.job);
        await this.attempt(next, next.job);
        continue;
      }
      const cycle = this.waiting.filter((connection) => waitsFor(connection, connection));
      const [first] = cycle;
      if (first === undefined) return;
      const victim = cycle[first.inRun(() => this.control.choose("postgres deadlock victim", cycle.length))] ?? first;
      this.note(victim, "ends a deadlock by failing");
      if (victim.job && mayCatch(victim.job, "40P01")) this.warnOfHandler(victim.job, "deadlock");
      await this.interrupt(victim, deadlockOf(cycle));
    }
  }

  /** Fails the statement that `connection` waits with. The server does, so that its transaction fails as well. */
  async interrupt(connection: ClientConnection, failure: Failure): Promise<void> {
    const { job } = connection;
    if (job === undefined) return;
    if (job.answer === undefined) await this.send(connection, job);
    const isBlocked = connection.backend.isBusy;
    const replies = await this.cancel(connection);
    await this.finish(connection, job, isBlocked ? failWith(failure, replies) : replies, isBlocked);
    await this.collect();
  }

  /** Drops the job of `connection`, which is closing. `release` frees its locks. */
  async abandon(connection: ClientConnection, release: () => Promise<void>): Promise<void> {
    const batch = connection.job?.batch;
    if (batch !== undefined && connection.backend.status === "I" && commitsWrite(batch.statements)) {
      this.control.warn(
        `In Postgres, a statement was dropped when its client left. A real server may still commit it once it gets its lock: ${oneLine(batch.sql)}`,
      );
    }
    if (connection.job?.answer !== undefined) await connection.sync(await this.cancel(connection));
    this.forget(connection);
    await release();
    await this.collect();
  }

  private get inServer(): ClientConnection[] {
    return this.waiting.filter(({ job }) => job?.answer !== undefined);
  }

  private async attempt(connection: ClientConnection, job: Job): Promise<void> {
    const { batch, limits } = job;
    const rivals = this.inServer;
    const hasRealTimer = limits.isReal && (limits.lock !== Infinity || limits.statement !== Infinity);
    const catchesTimeout = this.keepsWaiters && limits.lock !== Infinity && mayCatch(job, "55P03");
    job.canPark = (rivals.length > 0 || hasRealTimer || catchesTimeout) && isUndoable(connection, job);
    if (rivals.some((rival) => rival.job?.blockers.includes(connection)) && goesOnAfterRelease(batch.statements)) {
      this.control.warn(
        `In Postgres, a waiter raced in real time with the rest of this query. Send its statements one by one: ${oneLine(batch.sql)}`,
      );
    }
    if (job.canPark) await prepareToPark(connection, job);
    await this.send(connection, job);

    if (!connection.backend.isBusy) await this.finish(connection, job, await answerOf(connection));
    else {
      if (!job.hasWaited) this.note(connection, "waits for a lock");
      job.hasWaited = true;
      await this.timeouts.watch(connection, job);
      if (this.keepsWaiters) job.waitedFor = pidsOf(job.blockers);
      if (job.canPark) {
        if (!this.keepsWaiters || hasRealTimer || (await this.wakesWith(connection, rivals)))
          await this.park(connection, job);
      } else if (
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

  /** Whether `connection` would wake while one of `rivals` is still at work. */
  private async wakesWith(connection: ClientConnection, rivals: ClientConnection[]): Promise<boolean> {
    if (rivals.some((rival) => sharesBlocker(connection, rival))) return true;
    if (!rivals.some((rival) => connection.job?.blockers.includes(rival))) return false;
    // The lock on a transaction is held to its end. Any other may be a place in the queue behind the rival.
    return !(await awaitedLock(this.monitor, connection)).startsWith("transactionid");
  }

  private async send(connection: ClientConnection, job: Job): Promise<void> {
    job.blockers = [];
    job.isWorthRetrying = false;
    connection.send(job);
    await untilQuiet(this.monitor, this.connections);
  }

  private async park(connection: ClientConnection, job: Job): Promise<void> {
    await undo(connection, job, await this.cancel(connection));
    this.snapshots.parked(job);
  }

  private async cancel(connection: ClientConnection): Promise<Frame[]> {
    const { backend } = connection;
    if (backend.isBusy) await this.monitor.query(`select pg_cancel_backend(${backend.pid})`);
    return answerOf(connection);
  }

  /** A cancellation is no lock timeout to a handler in the server. So such a statement runs again into the real one. */
  private async timeOut(connection: ClientConnection, job: Job, failure: Failure): Promise<void> {
    if (!this.keepsWaiters || failure !== LOCK_TIMEOUT || !mayCatch(job, "55P03"))
      return this.interrupt(connection, failure);
    const { batch, limits, code } = job;
    const isWhole = batch.statements.length === 1 && typeOf(batch.frames.at(-1) as Frame) !== "H";
    const mayWaitAgain = code.some(({ statements }) => /\bloop\b[\s\S]*\bexception\s+when\b/.test(statements.join()));
    if (!job.canPark || !isWhole || mayWaitAgain || (limits.isReal && limits.lock > REPLY_TIMEOUT / 2)) {
      this.warnOfHandler(job, "lock timeout");
      return this.interrupt(connection, failure);
    }
    if (job.answer !== undefined) await this.park(connection, job);
    await prepareToPark(connection, job);
    if (!limits.isReal) await connection.aside(setLimit(connection, "lock", 1));
    connection.send(job);
    await this.finish(connection, job, await answerOf(connection), true);
    if (!limits.isReal && connection.backend.status !== "E")
      await connection.aside(setLimit(connection, "lock", masked(limits.lock)));
    await this.collect();
  }

  /** Finishes the jobs that the server has woken and answered. */
  private async collect(): Promise<void> {
    await untilQuiet(this.monitor, this.connections);
    for (const connection of this.waiting) {
      const { job, backend } = connection;
      if (job?.answer === undefined) continue;
      const waitedFor = pidsOf(job.blockers);
      const hasMoved = waitedFor !== (job.waitedFor ?? waitedFor);
      job.waitedFor = waitedFor;
      if (!backend.isBusy) {
        await this.finish(connection, job, await job.answer);
        // Leaving the savepoint may have freed locks.
        if (job.hasSavepoint) return this.collect();
      } else if (hasMoved) {
        // It has got one lock and waits for the next, so it may be out of the others' way.
        this.retryBehind(connection);
        if (!this.keepsWaiters) continue;
        await this.timeouts.watch(connection, job);
        if (await this.separate(connection)) return this.collect();
      }
    }
  }

  /** For a waiter that has moved on to another lock, which may have a waiter already. Returns whether it parked one. */
  private async separate(connection: ClientConnection): Promise<boolean> {
    const { inServer } = this;
    for (const rival of inServer) {
      if (rival === connection || !(await this.wakesWith(connection, [rival]))) continue;
      const later = [connection, rival].find(({ job, backend }) => job?.canPark && backend.isBusy);
      if (later?.job !== undefined) {
        await this.park(later, later.job);
        later.job.isWorthRetrying = true;
        return true;
      }
      this.control.warn(
        `In Postgres, two statements came to wait for one transaction, and woke in an order that may not repeat. One of them: ${oneLine(connection.job?.batch.sql ?? "")}`,
      );
    }
    return false;
  }

  /** @param isExpected - Whether the proxy has caused the error in `replies`. */
  private async finish(connection: ClientConnection, job: Job, answer: Frame[], isExpected = false): Promise<void> {
    const ranOut = !isExpected && isTimeout(errorIn(answer));
    const replies = job.rewrite.undo(ranOut && job.hasOverrun ? failWith(STATEMENT_TIMEOUT, answer) : answer);
    connection.batches.answered(job.batch, replies);
    for (const reply of replies) connection.outbox.push(reply);
    if (ranOut)
      this.control.warn(
        "A lock_timeout or statement_timeout of Postgres ran out in real time. Make it longer in tests.",
      );
    this.snapshots.finished(connection, job, replies);
    this.forget(connection);
    if (job.hasSavepoint) await leaveSavepoint(connection, replies);
  }

  private forget(connection: ClientConnection): void {
    if (connection.job !== undefined) this.timeouts.stop(connection, connection.job);
    connection.job = undefined;
    this.waiting = this.waiting.filter((other) => other !== connection);
    this.retryBehind(connection);
  }

  private retryBehind(connection: ClientConnection): void {
    for (const { job } of this.waiting) if (job?.blockers.includes(connection)) job.isWorthRetrying = true;
  }

  private warnOfHandler({ batch }: Job, what: string): void {
    this.control.warn(
      `In Postgres, an EXCEPTION block cannot catch this ${what} in a run, so the whole statement failed: ${oneLine(batch.sql)}`,
    );
  }

  private note(connection: ClientConnection, what: string): void {
    connection.inRun(() => this.control.note(`postgres ${what}: ${oneLine(connection.job?.batch.sql ?? "")}`));
  }
}

const pidsOf = (connections: ClientConnection[]): string => connections.map(({ pid }) => pid).join();

function sharesBlocker(one: ClientConnection, other: ClientConnection): boolean {
  return one.job?.blockers.some((blocker) => other.job?.blockers.includes(blocker)) ?? false;
}

function waitsFor(connection: ClientConnection, target: ClientConnection, seen = new Set<ClientConnection>()): boolean {
  if (seen.has(connection) || connection.job?.endsByItself) return false;
  seen.add(connection);
  return connection.job?.blockers.some((blocker) => blocker === target || waitsFor(blocker, target, seen)) ?? false;
}

/** Turns the error of a canceled statement into `failure`. It keeps the server's account of where the statement was. */
function failWith(failure: Failure, replies: Frame[]): Frame[] {
  const isCanceled = isTimeout(errorIn(replies));
  return replies.map((reply) => (isCanceled && typeOf(reply) === "E" ? withFields(reply, failure) : reply));
}

function deadlockOf(cycle: ClientConnection[]): Failure {
  const waits = cycle.map(
    ({ pid, job }) => `Process ${pid} waits for a lock; blocked by process ${job?.blockers[0]?.pid}.`,
  );
  const source = { F: "deadlock.c", L: undefined, R: "DeadLockReport" };
  return { C: "40P01", M: "deadlock detected", D: waits.join("\n"), H: "See server log for query details.", ...source };
}

// Waiters that one commit wakes would race in real time. So only one statement at a time waits in the server. Any
// other that blocks is parked: canceled, undone, and sent again, in order of arrival, when a blocker has moved.
import { IllegalStateError } from "@ec/core";
import { serialize } from "pg-protocol";
import type { Stage } from "../../stage/stage.js";
import type { Admin } from "../wire/admin.js";
import { errorIn } from "../wire/backend.js";
import { errorFrame, Fields, type Frame, typeOf } from "../wire/frames.js";
import type { Batch } from "./batches.js";
import type { Job, Link } from "./link.js";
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
  /** The links with a job, in order of arrival. */
  private waiting: Link[] = [];

  /** @param onTimeout - Is called in a step, and is to call `interrupt`. */
  constructor(
    private readonly stage: Stage,
    private readonly monitor: Admin,
    private readonly links: readonly Link[],
    private readonly onTimeout: (link: Link, job: Job, error: Frame) => void,
  ) {}

  async run(link: Link, batch: Batch): Promise<void> {
    link.job = { batch, answer: undefined, blockers: [], isWorthRetrying: false, hasWaited: false };
    this.waiting.push(link);
    await this.attempt(link, link.job);
  }

  /** Retries what is parked and breaks deadlocks, until nothing more can move. */
  async settle(): Promise<void> {
    for (;;) {
      const next = this.waiting.find(({ job }) => job?.answer === undefined && job?.isWorthRetrying);
      if (next?.job !== undefined) {
        await this.attempt(next, next.job);
        continue;
      }
      const cycle = this.waiting.filter((link) => waitsFor(link, link));
      const [first] = cycle;
      if (first === undefined) return;
      const victim = cycle[first.inRun(() => this.stage.choose("postgres deadlock victim", cycle.length))] ?? first;
      this.note(victim, "ends a deadlock by failing");
      await this.interrupt(victim, errorFrame("40P01", "deadlock detected"));
    }
  }

  /** Fails the statement that `link` waits with. The server does, so that its transaction fails as well. */
  async interrupt(link: Link, error: Frame): Promise<void> {
    const { job } = link;
    if (job === undefined) return;
    if (job.answer === undefined) await this.send(link, job);
    const isBlocked = link.backend.isBusy;
    const replies = await this.cancel(link, job);
    this.finish(link, job, isBlocked ? replies.map((reply) => (typeOf(reply) === "E" ? error : reply)) : replies);
    await this.collect();
  }

  /** Drops the job of `link`, which is closing. `release` frees its locks. */
  async abandon(link: Link, release: () => Promise<void>): Promise<void> {
    const { job } = link;
    if (job?.answer !== undefined) await link.sync(await this.cancel(link, job));
    this.forget(link);
    await release();
    await this.collect();
  }

  private async attempt(link: Link, job: Job): Promise<void> {
    const { backend } = link;
    const { batch } = job;
    const isInTransaction = backend.status === "T";
    // A timeout of the server's would run in real time, so such a statement never stays there.
    const limit =
      !job.hasWaited && link.mayHaveTimeouts && batch.isFresh ? await timeoutOf(link, batch.sql) : undefined;
    const hasTimeout = limit !== undefined || job.timeout !== undefined;
    const rivals = this.waiting.filter((other) => other.job?.answer !== undefined);
    const mayPark =
      (rivals.length > 0 || hasTimeout) &&
      backend.status !== "E" &&
      !batch.isContinuation &&
      canUndo(batch.statements, isInTransaction);
    if (rivals.some((rival) => rival.job?.blockers.includes(link)) && goesOnAfterRelease(batch.statements)) {
      this.stage.warn(
        `In Postgres, a waiter raced in real time with the rest of this query. Send its statements one by one: ${oneLine(batch.sql)}`,
      );
    }
    const hasSavepoint = mayPark && isInTransaction;
    if (hasSavepoint) await link.aside(SAVEPOINT);
    await this.send(link, job);

    if (!backend.isBusy) {
      const replies = (await job.answer) ?? [];
      this.finish(link, job, replies);
      if (hasSavepoint) await leaveSavepoint(link, replies);
    } else {
      if (!job.hasWaited) this.note(link, "waits for a lock");
      job.hasWaited = true;
      if (limit !== undefined) {
        const expire = (): void => this.onTimeout(link, job, limit.error);
        job.endsByItself = limit.millis < DEADLOCK_TIMEOUT;
        job.timeout = link.inRun(() => this.stage.after(limit.millis, "postgres timeout", expire));
      }
      if (mayPark) await this.park(link, job, hasSavepoint);
      else if (
        rivals.some((rival) => rival.job?.blockers.some((blocker) => waitsFor(link, blocker) && blocker !== link))
      ) {
        throw new IllegalStateError(
          `two statements wait for one Postgres transaction, and the order in which they wake cannot be repeated, since this one cannot be undone and sent again: ${oneLine(batch.sql)}`,
        );
      }
    }
    await this.collect();
  }

  private async send(link: Link, job: Job): Promise<void> {
    job.blockers = [];
    job.isWorthRetrying = false;
    link.send(job);
    await untilQuiet(this.monitor, this.links);
  }

  private async park(link: Link, job: Job, hasSavepoint: boolean): Promise<void> {
    const replies = await this.cancel(link, job);
    job.answer = undefined;
    await link.sync(replies);
    if (hasSavepoint) await link.aside(...UNDO);
    else if (link.backend.status !== "I") await link.aside("rollback");
    // Prepared statements outlast a rollback, and cannot be prepared twice.
    const parsed = job.batch.frames.filter((frame) => typeOf(frame) === "P");
    const names = parsed
      .slice(0, replies.filter((reply) => typeOf(reply) === "1").length)
      .map((frame) => new Fields(frame).text());
    const closes = names.filter(Boolean).map((name) => serialize.close({ type: "S", name }));
    if (closes.length > 0) await link.backend.exchange([...closes, serialize.sync()]);
  }

  private async cancel({ backend }: Link, job: Job): Promise<Frame[]> {
    if (backend.isBusy) await this.monitor.query(`select pg_cancel_backend(${backend.pid})`);
    return (await job.answer) ?? [];
  }

  /** Finishes the jobs that the server has woken and answered. */
  private async collect(): Promise<void> {
    await untilQuiet(this.monitor, this.links);
    for (const link of this.waiting) {
      const { job, backend } = link;
      if (job?.answer === undefined) continue;
      const waitedFor = job.blockers.map(({ pid }) => pid).join();
      if (!backend.isBusy) this.finish(link, job, await job.answer);
      // It has got one lock and waits for the next, so it may be out of the others' way.
      else if (waitedFor !== (job.waitedFor ?? waitedFor)) this.retryBehind(link);
      job.waitedFor = waitedFor;
    }
  }

  private finish(link: Link, job: Job, replies: Frame[]): void {
    link.batches.answered(job.batch, replies);
    for (const reply of replies) link.outbox.push(reply);
    if (isTimeout(errorIn(replies))) {
      this.stage.warn("A lock_timeout or statement_timeout of Postgres ran out in real time. Make it longer in tests.");
    }
    this.forget(link);
  }

  private forget(link: Link): void {
    const { timeout } = link.job ?? {};
    if (timeout !== undefined) link.inRun(() => timeout.cancel());
    link.job = undefined;
    this.waiting = this.waiting.filter((other) => other !== link);
    this.retryBehind(link);
  }

  private retryBehind(link: Link): void {
    for (const { job } of this.waiting) if (job?.blockers.includes(link)) job.isWorthRetrying = true;
  }

  private note(link: Link, what: string): void {
    link.inRun(() => this.stage.note(`postgres ${what}: ${oneLine(link.job?.batch.sql ?? "")}`));
  }
}

function waitsFor(link: Link, target: Link, seen = new Set<Link>()): boolean {
  if (seen.has(link) || link.job?.endsByItself) return false;
  seen.add(link);
  return link.job?.blockers.some((blocker) => blocker === target || waitsFor(blocker, target, seen)) ?? false;
}

async function leaveSavepoint(link: Link, replies: Frame[]): Promise<void> {
  await link.sync(replies);
  // The error has to fail what it would have failed without the savepoint, which frees that transaction's locks.
  if (link.backend.status === "E") await link.aside(...UNDO, "select 1 / 0");
  else await link.aside(`release ${SAVEPOINT}`);
}

import { IllegalStateError, TimeoutError } from "@ec/core";
import { currentHost, formatNanos, onAbort, Timer } from "@ec/core/internal";
import type { DatabaseError, PoolClient, QueryArrayResult } from "pg";
import { HoldLostError, messageOf, OutcomeUnknownError } from "../errors.js";
import type { Fence } from "../store/contracts.js";
import { cancel } from "./cancel.js";
import { destroy, isAtRest, ownQuery } from "./connection.js";
import type { Database } from "./database.js";
import { ALREADY_FAILED, codeOf, endsSession, IDLE_TOO_LONG, notBegun } from "./failures.js";
import { FENCED, TRANSACTION_ENDED } from "./functions.js";
import { lend } from "./guarded-client.js";
import { kindOf } from "./overflow.js";
import { Pulse } from "./pulse.js";
import { beginOf, commitOf } from "./statements.js";

type Body<T> = (client: PoolClient) => T | PromiseLike<T>;

const MAY_SET_ROLE = /role|set_config/i;
const LONGEST_CANCEL_MILLIS = 1000;

/**
 * Runs `body` in a fenced transaction. It begins anew if the task has not run and another try may do better.
 *
 * @param task - The user's function that `body` calls.
 */
export function transact<T>(
  database: Database,
  fence: Fence,
  body: Body<T>,
  signal: AbortSignal | undefined,
  task: unknown,
): Promise<T> {
  const kind = kindOf(fence.key, task);
  // The server may have closed every connection that the pool has.
  const run = (retries: number): Promise<T> =>
    new Transaction(database, fence, kind).run(body, signal, retries > 0 ? () => run(retries - 1) : undefined);
  return run(database.checkouts.pool.totalCount + 1);
}

/** One fenced transaction, on a connection of the pool. */
class Transaction {
  private readonly timers = currentHost().timers();
  private readonly leaseMillis: number;
  private client!: PoolClient;
  /** Why the connection is of no more use. */
  private breakage: { readonly cause: unknown } | undefined = undefined;
  /** Set while a statement is being cancelled, after which the connection is closed. */
  private closing: Promise<void> | undefined = undefined;
  private pulse: Pulse | undefined = undefined;
  private isWorthRetrying = false;
  private isSilent = false;
  private mayHaveSetRole = false;
  private firstRole: string | undefined = undefined;

  constructor(
    private readonly database: Database,
    private readonly fence: Fence,
    private readonly kind: () => string,
  ) {
    this.leaseMillis = database.member.leaseMillis;
  }

  async run<T>(body: Body<T>, signal: AbortSignal | undefined, retry: (() => Promise<T>) | undefined): Promise<T> {
    const { checkouts } = this.database;
    const checkout = await checkouts.take(this.kind, signal ? [this.fence.signal, signal] : [this.fence.signal]);
    const { client } = checkout;
    this.client = client;
    client.on("error", this.break);
    try {
      const value = await this.perform(body);
      await this.commit();
      return value;
    } catch (error) {
      // With the user's query_timeout, since it may stand behind a query that has run into that.
      if (this.breakage === undefined) await this.within(1, client.query("rollback")).catch(this.break);
      if (!this.isWorthRetrying || retry === undefined) throw error;
    } finally {
      // Before the key is given back, which a commit that is still under way would hold up.
      if (this.closing) await this.closing;
      // A connection that has broken may have more errors to emit.
      if (this.breakage === undefined) client.off("error", this.break);
      checkouts.giveBack(checkout, this.breakage !== undefined);
    }
    return retry();
  }

  /** A lost hold closes the connection, which frees its row locks and stops the task at its next query. */
  private async perform<T>(body: Body<T>): Promise<T> {
    const stopListening = onAbort(this.fence.signal, this.break);
    try {
      const { s, notesBackends } = this.database;
      const results = await this.send(beginOf(s, this.fence, this.leaseMillis, notesBackends), 1).catch((cause) =>
        Promise.reject(this.failedToBegin(cause, notesBackends)),
      );
      this.fence.signal.throwIfAborted();
      if (this.breakage) throw this.failedToBegin(this.breakage.cause, false);
      this.firstRole = results.at(-1)?.rows[0]?.[0];
      this.startPulse(notesBackends ? results[1]?.rows[0]?.[0] : undefined);
      const value = await lend(this.client, body, this.admit);
      this.fence.signal.throwIfAborted();
      this.throwIfBroken();
      return value;
    } catch (error) {
      if (this.fence.signal.aborted) throw this.fence.signal.reason;
      if (this.isSilent) throw this.lost(this.breakage?.cause);
      const timedOut = [error, this.breakage?.cause].find((cause) => codeOf(cause) === IDLE_TOO_LONG);
      throw timedOut && !this.isWorthRetrying ? this.lost(timedOut) : error;
    } finally {
      stopListening();
      this.pulse?.stop();
    }
  }

  private failedToBegin(cause: unknown, wasNoted: boolean): Error {
    // The pool's role may have fewer rights than the store's.
    const isNoteRefused = wasNoted && /^(42|3F|25006)/.test(codeOf(cause) ?? "");
    this.database.isNoteRefused ||= isNoteRefused;
    this.isWorthRetrying = isNoteRefused || (endsSession(cause) && !(cause instanceof TimeoutError));
    if (endsSession(cause)) this.break(cause);
    return notBegun(cause);
  }

  private readonly admit = (text: string): Error | undefined => {
    this.database.checkouts.noteProgress();
    this.mayHaveSetRole ||= MAY_SET_ROLE.test(text);
    // pg refuses by itself only once the connection is closed.
    if (this.closing === undefined) return undefined;
    const cause = this.breakage?.cause;
    return new IllegalStateError(`the connection of this transaction is closed: ${messageOf(cause)}.`, { cause });
  };

  private startPulse(backend: string | undefined): void {
    const canInquire = backend !== undefined && !this.timers.isVirtual;
    this.pulse = new Pulse(this.client, this.leaseMillis, {
      ping: () => {
        if (!this.fence.signal.aborted) ownQuery(this.client, "").catch(() => {});
      },
      // In a simulation no connection goes silent by itself.
      inquire: canInquire ? () => this.database.inquire(backend) : undefined,
      onSilence: () => {
        this.isSilent = true;
        this.break(new TimeoutError("its connection went silent in the middle of a query."));
      },
    });
  }

  private async commit(): Promise<void> {
    try {
      await this.send(commitOf(this.database.s, this.fence, this.mayHaveSetRole ? this.firstRole : undefined), 2);
    } catch (cause) {
      const code = codeOf(cause);
      // Above read committed, a ticket that was deleted shows as a conflict in locking it.
      const isFenced = code === FENCED || (code === "40001" && (cause as DatabaseError).routine === "ExecLockRows");
      if (isFenced || code === IDLE_TOO_LONG) throw this.lost(cause);
      if (code === TRANSACTION_ENDED) {
        const advice =
          "so what it wrote was not fenced. Leave BEGIN, COMMIT and ROLLBACK to transaction, or use savepoints";
        throw new IllegalStateError(`the task ended its own transaction, ${advice}.`, { cause });
      }
      if (code === ALREADY_FAILED) {
        const advice = "a statement failed and the task went on. Let the error through, or use a savepoint";
        throw new IllegalStateError(`the transaction was rolled back: ${advice}.`, { cause });
      }
      // A session can end at any point of a commit. Any other error has rolled it back.
      if (!endsSession(cause)) throw cause;
      this.break(cause);
      const advice = "Look in the database before you repeat it";
      const message = `the commit on ${this.fence.title} got no answer: ${messageOf(cause)}. ${advice}.`;
      throw new OutcomeUnknownError(message, { cause });
    }
  }

  /** For a text of several statements. */
  private send(text: string, leases: number): Promise<QueryArrayResult[]> {
    return this.within(leases, ownQuery(this.client, text) as Promise<QueryArrayResult[]>);
  }

  private within<R>(leases: number, reply: Promise<R>): Promise<R> {
    const limit = leases * this.leaseMillis * 1e6;
    return new Promise((resolve, reject) => {
      const timer = new Timer(this.timers, () => {
        const error = new TimeoutError(`Postgres was silent for ${formatNanos(limit)}.`);
        reject(error);
        this.break(error);
      }).startAfter(limit);
      reply.then(resolve, reject).finally(() => timer.cancel());
    });
  }

  private readonly break = (cause: unknown): void => {
    if (this.breakage) return;
    this.breakage = { cause };
    this.pulse?.stop();
    const { client } = this;
    const hasEnded = codeOf(cause) !== undefined && endsSession(cause);
    const patience = Math.min(this.leaseMillis, LONGEST_CANCEL_MILLIS) * 1e6;
    const close = (): void => destroy(client);
    // The testkit stops a statement when its connection closes, and one more connection would change replay tokens.
    if (isAtRest(client) || hasEnded || this.timers.isVirtual) close();
    else this.closing = cancel(client, this.database.checkouts.pool.options?.stream, patience).then(close, close);
  };

  private throwIfBroken(): void {
    if (this.breakage) throw this.breakage.cause;
  }

  private lost(cause: unknown): HoldLostError {
    const message = `the hold on ${this.fence.title} was lost, and its transaction rolled back: ${messageOf(cause)}.`;
    return new HoldLostError(message, { cause });
  }
}

import { IllegalStateError, TimeoutError } from "@ec/core";
import { currentHost, formatNanos, onAbort, Timer } from "@ec/core/internal";
import type { DatabaseError, Pool, PoolClient } from "pg";
import { HoldLostError, messageOf, OutcomeUnknownError, StoreUnavailableError } from "../errors.js";
import type { Fence } from "../store/contracts.js";
import { destroy, literal } from "./connection.js";
import { FENCED, TRANSACTION_ENDED } from "./functions.js";
import { lend } from "./loan.js";

const IDLE_TOO_LONG = "25P03";
const ALREADY_FAILED = "25P02";

/** One fenced transaction, on a connection of the pool. */
export class Transaction {
  private readonly timers = currentHost().timers();
  private client!: PoolClient;
  /** Why the connection is of no more use. */
  private breakage: { readonly cause: unknown } | undefined = undefined;
  private pingTimer: Timer | undefined = undefined;

  constructor(
    private readonly s: string,
    private readonly leaseMillis: number,
    private readonly fence: Fence,
  ) {}

  async run<T>(
    pool: Pool,
    body: (client: PoolClient) => T | PromiseLike<T>,
    signal: AbortSignal | undefined,
  ): Promise<T> {
    const client = await takeFrom(pool, signal ? [this.fence.signal, signal] : [this.fence.signal]);
    this.client = client;
    client.on("error", this.break);
    try {
      const value = await this.perform(body);
      await this.commit();
      return value;
    } catch (error) {
      if (this.breakage === undefined) await this.send("rollback", 1).catch(this.break);
      throw error;
    } finally {
      // A connection that has broken may have more errors to emit.
      if (this.breakage === undefined) client.off("error", this.break);
      client.release(this.breakage !== undefined);
    }
  }

  /** A lost hold closes the connection, which frees its row locks and stops the task at its next query. */
  private async perform<T>(body: (client: PoolClient) => T | PromiseLike<T>): Promise<T> {
    const stopListening = onAbort(this.fence.signal, this.break);
    try {
      // The server ends the transaction of a paused process. The token lasts only as long as this transaction.
      const settings = `set local idle_in_transaction_session_timeout = ${this.leaseMillis}; set local ec.token = '${this.fence.id}'`;
      await this.send(`begin; ${settings}`, 1).catch((cause) => Promise.reject(notBegun(cause)));
      this.fence.signal.throwIfAborted();
      this.pingLater();
      const value = await lend(this.client, body);
      this.fence.signal.throwIfAborted();
      if (this.breakage) throw this.breakage.cause;
      return value;
    } catch (error) {
      if (this.fence.signal.aborted) throw this.fence.signal.reason;
      const timedOut = [error, this.breakage?.cause].find((cause) => codeOf(cause) === IDLE_TOO_LONG);
      throw timedOut ? this.lost(timedOut) : error;
    } finally {
      stopListening();
      this.pingTimer?.cancel();
    }
  }

  /** In one message, so that no pause can come between the fence and the commit. */
  private async commit(): Promise<void> {
    const { key, id, title } = this.fence;
    try {
      await this.send(`select ${this.s}.cluster_fence(${literal(key)}, ${id}); commit`, 2);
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
      // These classes end the session, at any point of a commit. Any other error has rolled it back.
      if (code !== undefined && !/^(08|57P|58|XX|25P04)/.test(code)) throw cause;
      this.break(cause);
      const advice = "Look in the database before you repeat it";
      throw new OutcomeUnknownError(`the commit on ${title} got no answer: ${messageOf(cause)}. ${advice}.`, { cause });
    }
  }

  private send(text: string, leases: number): Promise<unknown> {
    const limit = leases * this.leaseMillis * 1e6;
    return new Promise((resolve, reject) => {
      const timer = new Timer(this.timers, () => {
        const error = new TimeoutError(`Postgres was silent for ${formatNanos(limit)}.`);
        reject(error);
        this.break(error);
      }).startAfter(limit);
      this.client
        .query(text)
        .then(resolve, reject)
        .finally(() => timer.cancel());
    });
  }

  /** Shows the server that the process is awake, while its task waits for something else. */
  private pingLater(): void {
    const ping = (): void => {
      if (this.fence.signal.aborted || this.breakage) return;
      if ((this.client as { readyForQuery?: boolean }).readyForQuery) this.client.query("").catch(() => {});
      this.pingLater();
    };
    this.pingTimer = new Timer(this.timers, ping, false).startAfter(Math.floor((this.leaseMillis * 1e6) / 3));
  }

  private readonly break = (cause: unknown): void => {
    if (this.breakage) return;
    this.breakage = { cause };
    destroy(this.client);
  };

  private lost(cause: unknown): HoldLostError {
    const message = `the hold on ${this.fence.title} was lost, and its transaction rolled back: ${messageOf(cause)}.`;
    return new HoldLostError(message, { cause });
  }
}

/** Waits for a client until one of `signals` aborts. */
function takeFrom(pool: Pool, signals: AbortSignal[]): Promise<PoolClient> {
  return new Promise((resolve, reject) => {
    for (const signal of signals) signal.throwIfAborted();
    const stops = signals.map((signal) => onAbort(signal, reject));
    pool
      .connect()
      .finally(() => {
        for (const stop of stops) stop();
      })
      .then(
        (client) => (signals.some((signal) => signal.aborted) ? client.release() : resolve(client)),
        (cause) => reject(notBegun(cause)),
      );
  });
}

/** The SQLSTATE, if the error is the server's. */
function codeOf(error: unknown): string | undefined {
  const { severity, code } = (error ?? {}) as Partial<DatabaseError>;
  return severity === undefined ? undefined : code;
}

function notBegun(cause: unknown): StoreUnavailableError {
  return new StoreUnavailableError(`the transaction could not begin: ${messageOf(cause)}.`, { cause });
}

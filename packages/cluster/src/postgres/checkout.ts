// Each waiting transaction has a request in the pool's own queue, with two exceptions.
//   At the limit: the server has refused a connection. The requests are withdrawn, since the pool would try and fail a
//     connection for each. Waiters take the idle clients in order, and one new connection is tried now and then.
//   In a stall: the pool is full, and no client has come back for a lease. See overflow.ts.
import { TimeoutError } from "@ec/core";
import { currentHost, formatNanos, Line, onAbort, Timer } from "@ec/core/internal";
import type { Pool, PoolClient } from "pg";
import { messageOf } from "../errors.js";
import { isAtRest } from "./connection.js";
import { isRefusal, notBegun } from "./failures.js";
import { Overflow, type Party } from "./overflow.js";
import { type Request, request, requestExtra, roomIn } from "./pool.js";

/** How many leases a stall may last in which extra clients have not helped. */
const JAM_LEASES = 10;
const LONGEST_RETRY_MILLIS = 1000;

/** A client, until it is given back. */
export interface Checkout extends Party {
  readonly client: PoolClient;
  readonly isExtra: boolean;
}

interface Waiter extends Party {
  next: Waiter | undefined;
  previous: Waiter | undefined;
  readonly since: number;
  request: Request | undefined;
  readonly resolve: (checkout: Checkout) => void;
  readonly reject: (error: unknown) => void;
  stops: (() => void)[];
}

/** Hands the clients of a pool to the transactions of one cluster. Times are milliseconds. */
export class Checkouts {
  private readonly timers = currentHost().timers();
  private readonly waiters = new Line<Waiter>();
  private readonly holders = new Set<Checkout>();
  private readonly overflow = new Overflow<Waiter>(this.waiters, this.holders);
  private count = 0;
  /** Runs while transactions wait for more than a moment. */
  private timer: Timer | undefined = undefined;
  /** When a client last came back that was not an extra one. */
  private returnedAt = -Infinity;
  /** When any client last changed hands, or a task sent a query. */
  private movedAt = -Infinity;
  private stalledAt = -Infinity;
  /** Set while it is at the limit. */
  private refusal: { readonly cause: unknown; readonly at: number } | undefined = undefined;
  /** Why the last extra connection could not be opened. */
  private extraFailure: { readonly cause: unknown } | undefined = undefined;
  private isOpening = false;

  constructor(
    readonly pool: Pool,
    private readonly lease: number,
  ) {}

  /** Waits for a client until one of `signals` aborts. */
  take(kind: Party["kind"], signals: AbortSignal[]): Promise<Checkout> {
    return new Promise((resolve, reject) => {
      for (const signal of signals) signal.throwIfAborted();
      const since = this.now();
      if (this.waiters.size === 0 && this.refusal && since - this.refusal.at > this.retry) this.refusal = undefined;
      const links = { next: undefined, previous: undefined, request: undefined };
      const waiter: Waiter = { ...links, kind, order: ++this.count, since, resolve, reject, stops: [] };
      waiter.stops = signals.map((signal) => onAbort(signal, (reason) => this.fail(waiter, reason)));
      this.waiters.push(waiter);
      if (this.refusal) this.takeIdle();
      else this.ask(waiter);
      if (this.refusal || this.pool.waitingCount > this.pool.idleCount) this.watch();
      if (this.overflow.isWithinQuota(waiter)) this.lendExtra();
    });
  }

  giveBack(checkout: Checkout, isBroken: boolean): void {
    this.holders.delete(checkout);
    if (checkout.isExtra) this.returnExtra(checkout.client, isBroken);
    else checkout.client.release(isBroken);
  }

  readonly noteProgress = (): void => {
    if (this.timer) this.movedAt = this.now();
  };

  private ask(waiter: Waiter): void {
    const made = request(this.pool);
    waiter.request = made;
    const claim = (): boolean => {
      const isWanted = waiter.request === made;
      if (isWanted) waiter.request = undefined;
      return isWanted;
    };
    made.client
      // Simulations replay by the order of microtasks, of which this takes three.
      .finally(() => {})
      .then(
        (client) => {
          const isWanted = claim();
          this.serve(this.refusal ? this.waiters.first : isWanted ? waiter : undefined, client);
        },
        (cause) => {
          if (!claim()) return;
          if (isRefusal(cause)) this.enterLimit(cause);
          else this.fail(waiter, notBegun(cause));
        },
      );
  }

  private serve(waiter: Waiter | undefined, client: PoolClient, isExtra = false): void {
    if (waiter === undefined) {
      if (isExtra) this.returnExtra(client, false);
      else client.release();
      return;
    }
    const checkout = { kind: waiter.kind, order: ++this.count, client, isExtra };
    this.holders.add(checkout);
    this.noteProgress();
    this.remove(waiter);
    waiter.resolve(checkout);
  }

  private fail(waiter: Waiter, error: unknown): void {
    this.remove(waiter);
    waiter.reject(error);
  }

  private remove(waiter: Waiter): void {
    for (const stop of waiter.stops) stop();
    waiter.request?.withdraw();
    waiter.request = undefined;
    this.waiters.remove(waiter);
    if (this.waiters.size > 0 || this.timer === undefined) return;
    this.timer.cancel();
    this.timer = undefined;
    this.pool.off("release", this.onRelease).off("remove", this.onRemove);
  }

  private watch(): void {
    if (this.timer || this.waiters.size === 0) return;
    this.pool.on("release", this.onRelease).on("remove", this.onRemove);
    this.checkAfter(this.refusal ? this.retry : this.lease);
  }

  private checkAfter(millis: number): void {
    this.timer?.cancel();
    const check = (): void => (this.refusal ? this.checkLimit(this.refusal.cause) : this.checkStall());
    this.timer = new Timer(this.timers, check).startAfter(Math.ceil(millis * 1e6));
  }

  private readonly onRelease = (): void => {
    this.returnedAt = this.movedAt = this.now();
    // The pool tells of a client before it counts it as idle.
    if (this.refusal) queueMicrotask(() => this.takeIdle());
  };

  private readonly onRemove = (): void => this.tryToGrow();

  private enterLimit(cause: unknown): void {
    const wasAtLimit = this.refusal !== undefined;
    this.refusal = { cause, at: this.now() };
    if (wasAtLimit) return;
    for (const waiter of this.waiters) if (waiter.request?.withdraw()) waiter.request = undefined;
    this.watch();
    if (this.timer) this.checkAfter(this.retry);
    this.takeIdle();
  }

  private leaveLimit(): void {
    this.refusal = undefined;
    for (const waiter of this.waiters) if (waiter.request === undefined) this.ask(waiter);
  }

  private takeIdle(): void {
    const idle = Math.min(this.pool.idleCount - this.pool.waitingCount, this.waiters.size);
    for (let n = 0; n < idle; n++) void this.fetch();
  }

  /** At the limit, opens connections one by one until the server refuses or the pool is full. */
  private tryToGrow(): void {
    if (!this.refusal || this.isOpening || this.waiters.size === 0) return;
    if (roomIn(this.pool) <= 0) {
      this.leaveLimit();
      return;
    }
    this.isOpening = true;
    void this.fetch().then((hasGrown) => {
      this.isOpening = false;
      if (hasGrown) this.tryToGrow();
    });
  }

  /** Gets a client for whoever is first by then. */
  private async fetch(): Promise<boolean> {
    try {
      const client = await this.pool.connect();
      this.serve(this.waiters.first, client);
      return true;
    } catch (cause) {
      if (isRefusal(cause)) this.enterLimit(cause);
      else this.leaveLimit();
      return false;
    }
  }

  private checkLimit(cause: unknown): void {
    this.checkAfter(this.retry);
    this.tryToGrow();
    if (!this.refusal) return;
    const message = `${messageOf(cause)}, and no connection of the pool came free for ${this.leases(1)}`;
    while (this.waiters.first && this.waitSince(this.movedAt) >= this.lease) {
      this.fail(this.waiters.first, notBegun(cause, message));
    }
  }

  private checkStall(): void {
    const left = this.lease - this.waitSince(this.returnedAt);
    this.checkAfter(left > 0 ? left : this.lease / 4);
    if (!this.isStalled) return;
    this.stalledAt = this.now();
    const isJammed = this.waitSince(this.movedAt) >= JAM_LEASES * this.lease;
    if (isJammed && (this.extraFailure || this.seemsNested)) this.breakJam();
    else this.overflow.allowOneMore(isJammed);
    this.lendExtra();
  }

  private lendExtra(): void {
    if (this.now() - this.stalledAt > JAM_LEASES * this.lease) this.overflow.allowNoMore();
    if (this.isOpening || this.refusal || !this.isFull) return;
    if (this.overflow.choose(this.isStalled) === undefined) return;
    this.isOpening = true;
    requestExtra(this.pool).then(
      (client) => {
        this.isOpening = false;
        this.extraFailure = undefined;
        this.serve(this.overflow.choose(this.isStalled), client, true);
        this.lendExtra();
      },
      (cause) => {
        this.isOpening = false;
        this.extraFailure = { cause };
        this.overflow.allowNoMore();
      },
    );
  }

  private returnExtra(client: PoolClient, isBroken: boolean): void {
    const { returnedAt } = this;
    const isSurplus = roomIn(this.pool) < 0;
    client.release(isBroken || isSurplus);
    if (isSurplus) this.returnedAt = returnedAt;
    this.lendExtra();
  }

  /** Fails the waiters that the holders may be waiting for. */
  private breakJam(): void {
    const extra = this.extraFailure ? ` One more could not be opened: ${messageOf(this.extraFailure.cause)}.` : "";
    const cause = new TimeoutError(
      `all ${this.pool.totalCount} connections of the pool have stood still for ${this.leases(JAM_LEASES)}.${extra} ` +
        "Transactions that await other transactions or lanes can use the pool up: take the outer key with run.",
    );
    const suspects = this.overflow.suspects();
    for (const waiter of suspects.length > 0 ? suspects : [...this.waiters]) this.fail(waiter, notBegun(cause));
  }

  /** Whether even the youngest holder sends nothing, and may be waiting for a transaction that it has submitted. */
  private get seemsNested(): boolean {
    const youngest = [...this.holders].at(-1);
    return youngest !== undefined && isAtRest(youngest.client) && (this.waiters.last?.order ?? 0) > youngest.order;
  }

  private get isFull(): boolean {
    return roomIn(this.pool) <= 0 && this.pool.idleCount === 0 && this.pool.waitingCount > 0;
  }

  private get isStalled(): boolean {
    return this.isFull && this.waitSince(this.returnedAt) >= this.lease;
  }

  private get retry(): number {
    return Math.min(this.lease / 4, LONGEST_RETRY_MILLIS);
  }

  /** How long the first waiter has waited since `time`. */
  private waitSince(time: number): number {
    return this.now() - Math.max(time, this.waiters.first?.since ?? Infinity);
  }

  private leases(count: number): string {
    return formatNanos(count * this.lease * 1e6);
  }

  private now(): number {
    return Number(this.timers.now()) / 1e6;
  }
}

import { CancellationError, IllegalStateError } from "@ec/core";
import { diagnosticsChannel, formatNanos, type Timer } from "@ec/core/internal";
import { messageOf, StoreUnavailableError } from "../errors.js";
import type { Connector, Grant, Member, Session } from "../store/contracts.js";
import type { Clock } from "./clock.js";
import { Lease, type LeaseEvents } from "./lease.js";

export interface MembershipEvents {
  onJoin(): void;
  onGrant(grant: Grant): void;
  onLoss(cause: unknown): void;
}

/** A time without the store. It lasts until a call has worked, which joining alone does not show. */
export interface Outage {
  readonly since: number;
  cause: unknown;
  attempts: number;
}

/** The message of the diagnostics channel `ec:cluster`. */
export interface ClusterMessage {
  /** `"joined"` comes after connecting and after each reconnection, and `"left"` at the end of a shutdown. */
  readonly event: "joined" | "lost" | "left";
  /** Why the membership was lost. `undefined` for the other events. */
  readonly cause: unknown;
}

const channel = /* @__PURE__ */ diagnosticsChannel("ec:cluster");

const FIRST_RETRY = 25;
const LONGEST_RETRY = 1000;

/** Keeps this process a member of the store, through one lease after another. */
export class Membership {
  /** `undefined` while it is not a member. */
  lease: Lease | undefined = undefined;
  outage: Outage | undefined = undefined;
  /** As that of the last session. */
  isLegacy = false;
  isClosed = false;
  private hasJoined = false;
  private joining: Lease | undefined = undefined;
  private retryTimer: Timer | undefined = undefined;
  private readonly waiters = new Set<() => void>();

  constructor(
    readonly connector: Connector,
    readonly member: Member,
    readonly clock: Clock,
    private readonly events: MembershipEvents,
  ) {}

  /** The first attempt is the only one, so that a wrong address shows at once. */
  async connect(): Promise<void> {
    try {
      await this.clock.retainWhile(this.join());
    } catch (cause) {
      await this.close();
      if (cause instanceof IllegalStateError) throw cause;
      throw new StoreUnavailableError(`could not join the store: ${messageOf(cause)}.`, { cause });
    }
  }

  /** Makes a call that may be repeated, and waits up to a lease for the store if it is away. */
  async call<T>(send: (session: Session) => Promise<T>): Promise<T> {
    let deadline = Infinity;
    while (!this.isClosed) {
      try {
        if (this.lease) {
          const result = await this.lease.call(send);
          this.outage = undefined;
          return result;
        }
      } catch {
        // The lease has ended, and `outage` has the cause.
      }
      deadline = Math.min(deadline, this.clock.now() + this.member.leaseMillis);
      if (!(await this.whenJoined(deadline))) throw this.unavailable();
    }
    throw new CancellationError("the cluster was shut down.");
  }

  unavailable(): StoreUnavailableError {
    const cause = this.outage?.cause;
    const length = formatNanos(this.member.leaseMillis * 1e6);
    return new StoreUnavailableError(`the store has been away for the lease of ${length}: ${messageOf(cause)}.`, {
      cause,
    });
  }

  /** @param canLeave - Whether the store has no ticket of this member. */
  async close(canLeave = true): Promise<void> {
    this.isClosed = true;
    this.retryTimer?.cancel();
    this.wakeWaiters();
    const cause = new CancellationError("the cluster was shut down.");
    this.joining?.end(cause);
    // If this fails, the others clear the member away.
    if (canLeave) await this.lease?.call((session) => session.leave()).catch(() => {});
    this.lease?.end(cause);
    await this.connector.close?.();
    if (this.hasJoined) this.publish("left");
  }

  /** @param opensAt - That of the last lease, since a store may ask for a grace only once. */
  private async join(opensAt = 0): Promise<void> {
    const events: LeaseEvents = {
      onGrant: (grant) => this.events.onGrant(grant),
      onEnd: (ended, cause) => this.onEnd(ended, cause),
    };
    const lease = new Lease(this.member, this.clock, events, opensAt);
    this.joining = lease;
    await lease.join(this.connector);
    if (this.joining !== lease) return;
    this.joining = undefined;
    this.lease = lease;
    this.isLegacy = lease.isLegacy;
    this.events.onJoin();
    this.wakeWaiters();
    this.hasJoined = true;
    this.publish("joined");
  }

  private publish(event: ClusterMessage["event"], cause?: unknown): void {
    if (channel.hasSubscribers) this.clock.run(() => channel.publish({ event, cause }));
  }

  private onEnd(ended: Lease, cause: unknown): void {
    const wasMember = ended === this.lease;
    this.lease = this.joining = undefined;
    if (this.isClosed) return;
    const outage = this.outage ?? { since: this.clock.now(), cause, attempts: 0 };
    this.outage = outage;
    outage.cause = cause;
    const longest = Math.min(LONGEST_RETRY, this.member.leaseMillis / 5);
    const wait = Math.min(FIRST_RETRY * 2 ** outage.attempts++, longest) * (0.5 + this.clock.random() / 2);
    this.retryTimer = this.clock.after(wait, () => void this.join(ended.opensAt).catch(() => {}));
    if (!wasMember) return;
    this.events.onLoss(cause);
    this.publish("lost", cause);
  }

  private whenJoined(deadline: number): Promise<boolean> {
    return new Promise((resolve) => {
      const finish = (isInTime = true): void => {
        this.waiters.delete(finish);
        timer.cancel();
        resolve(isInTime);
      };
      const timer = this.clock.after(deadline - this.clock.now(), () => finish(false));
      this.waiters.add(finish);
      if (this.isClosed || this.lease) finish();
    });
  }

  private wakeWaiters(): void {
    for (const wake of this.waiters) wake();
  }
}

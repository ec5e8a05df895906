import { TimeoutError } from "@ec/core";
import { formatNanos, type Timer } from "@ec/core/internal";
import {
  type BeatReply,
  type Connector,
  connectMillisOf,
  type Grant,
  type Member,
  type Session,
} from "../store/contracts.js";
import type { Clock } from "./clock.js";

export interface LeaseEvents {
  onGrant(grant: Grant): void;
  /** Called once, however it ends. */
  onEnd(lease: Lease, cause: unknown): void;
}

/** One membership of the store, from joining until any doubt arises. It renews itself, and makes one call at a time. */
export class Lease {
  private session: Session | undefined = undefined;
  private readonly ended = new AbortController();
  private validUntil = Infinity;
  private lapseTimer: Timer | undefined = undefined;
  private beatTimer: Timer | undefined = undefined;
  private beating: Promise<BeatReply> | undefined = undefined;
  private lastCall: Promise<unknown> = Promise.resolve();
  private readonly failCalls = new Set<(cause: unknown) => void>();

  constructor(
    private readonly member: Member,
    private readonly clock: Clock,
    private readonly events: LeaseEvents,
    /** When tasks may start. */
    public opensAt: number,
  ) {}

  get isLegacy(): boolean {
    return this.session?.isLegacy === true;
  }

  /** Whether the lease still runs. It asks the clock, since after a pause a task may get to run before any timer. */
  check(): boolean {
    if (this.clock.now() >= this.validUntil) this.lapse();
    return !this.ended.signal.aborted;
  }

  async join(connector: Connector): Promise<void> {
    const patience = connectMillisOf(this.member);
    const giveUp = (): void => this.end(new TimeoutError(`no answer within ${formatNanos(patience * 1e6)}.`));
    this.lapseTimer = this.clock.after(patience, giveUp);
    const onGrant = (grant: Grant): void => {
      if (this.check()) this.clock.run(() => this.events.onGrant(grant));
    };
    const onLost = (cause: unknown): void => this.clock.run(() => this.end(cause));
    this.session = await this.call(() => connector.join({ onGrant, onLost }, this.ended.signal));
    this.opensAt = Math.max(this.opensAt, this.clock.now() + this.session.opensInMillis);
    await this.beat();
  }

  /** Makes a call after those before it. Any failure ends the lease, since nobody knows what the store has done. */
  call<T>(send: (session: Session) => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      if (!this.check()) throw this.ended.signal.reason;
      this.failCalls.add(reject);
      this.lastCall = this.lastCall.then(async () => {
        try {
          if (!this.ended.signal.aborted) resolve(await send(this.session as Session));
          this.failCalls.delete(reject);
        } catch (error) {
          this.end(error);
        }
      });
    });
  }

  /** Renews the lease. */
  beat(): Promise<BeatReply> {
    this.beating ??= this.call(async (session) => {
      const sentAt = this.clock.now();
      const reply = await session.beat();
      this.beating = undefined;
      if (this.check()) this.extendFrom(sentAt, reply.pollInMillis === 0);
      if (this.check()) for (const grant of reply.grants) this.events.onGrant(grant);
      return reply;
    });
    return this.beating;
  }

  /** For a member with no tickets: where the store allows, it stops beating until `wake`. */
  rest(): void {
    if (!this.session?.canRest) return;
    this.stopTimers();
  }

  wake(): void {
    if (this.validUntil === Infinity && !this.ended.signal.aborted) this.extendFrom(this.clock.now());
  }

  end(cause: unknown): void {
    if (this.ended.signal.aborted) return;
    this.stopTimers();
    this.ended.abort(cause);
    for (const fail of this.failCalls) fail(cause);
    this.failCalls.clear();
    this.events.onEnd(this, cause);
  }

  /**
   * Counted from before the store heard of it, so the lease ends here first. A sweep that has work left goes on at once, or
   * the store would fill faster than it is cleared.
   */
  private extendFrom(time: number, isSweeping = false): void {
    const { leaseMillis } = this.member;
    const spent = this.clock.now() - time;
    this.stopTimers();
    this.validUntil = time + leaseMillis;
    this.lapseTimer = this.clock.after(leaseMillis - spent, () => this.lapse());
    this.beatTimer = this.clock.after(isSweeping ? 0 : leaseMillis / 3 - spent, () => void this.beat().catch(() => {}));
  }

  private stopTimers(): void {
    this.validUntil = Infinity;
    this.lapseTimer?.cancel();
    this.beatTimer?.cancel();
  }

  private lapse(): void {
    const length = formatNanos(this.member.leaseMillis * 1e6);
    const cause = `the lease of ${length} ran out, because this process was paused or the store did not answer.`;
    this.clock.run(() => this.end(new TimeoutError(cause)));
  }
}

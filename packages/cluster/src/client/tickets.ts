import {
  type Charge,
  type Connector,
  type Grant,
  type Member,
  POLL_MILLIS,
  RECHECK_MILLIS,
  type StepReply,
} from "../store/contracts.js";
import { plainRateOf } from "../store/replies.js";
import type { Clock } from "./clock.js";
import type { Lease } from "./lease.js";
import { Membership, type MembershipEvents } from "./membership.js";
import { type Parcel, pack } from "./outbox.js";
import { Poller } from "./poller.js";
import { Bill, type News, type Ticket, type TicketState } from "./ticket.js";

/** This process's tickets. All that it asks for and gives back in one turn of the event loop goes in one step. */
export class Tickets implements MembershipEvents {
  readonly membership: Membership;
  /** Those that have an owner, in the order in which they were asked for. */
  private readonly live = new Set<Ticket>();
  /** Those that the store has yet to hear something of. */
  private readonly outbox = new Set<Ticket>();
  /** Released, but kept by the store for a commit that has not ended. */
  private readonly stuck = new Set<Ticket>();
  private readonly waiting = new Map<string, Ticket>();
  private readonly poller: Poller;
  /** Grants that have overtaken the reply to the step under way. */
  private early: Grant[] | undefined = undefined;
  private inUse = 0;
  private isFlushing = false;
  private isRetaining = false;
  private onDrained: (() => void) | undefined = undefined;

  /** @param onOutage - Called when a lease has been lost. */
  constructor(
    connector: Connector,
    member: Member,
    readonly clock: Clock,
    private readonly onOutage: () => void,
  ) {
    this.membership = new Membership(connector, member, clock, this);
    this.poller = new Poller(clock, this.waiting, (ticket) => this.send(ticket, "rescue"));
  }

  ask(ticket: Ticket): Ticket {
    this.live.add(ticket);
    this.send(ticket);
    return ticket;
  }

  /** Has a ticket that is not granted yet wait for other charges. */
  change(ticket: Ticket, charges: readonly Charge[]): void {
    ticket.bill ??= new Bill([]);
    ticket.bill.wanted = charges;
    if (ticket.state === "waiting") this.send(ticket);
  }

  /** The task of a ticket that is in use has begun. */
  charge(ticket: Ticket, charges: readonly Charge[]): void {
    const { bill } = ticket;
    if (bill === undefined || ticket.state !== "inUse" || this.membership.isLegacy) return;
    bill.wanted = charges;
    bill.beganAt = this.clock.now();
    bill.isUsed = true;
    this.send(ticket);
  }

  use(ticket: Ticket, onLost: (cause: unknown) => void): void {
    ticket.onLost = onLost;
    this.move(ticket, "inUse");
    this.update();
  }

  release(ticket: Ticket): void {
    if (!this.live.delete(ticket)) return;
    this.move(ticket, "released");
    ticket.owner = ticket.onLost = undefined;
    // One that is on its way is released when its id is known.
    if (ticket.id === undefined) this.outbox.delete(ticket);
    else this.outbox.add(ticket);
    this.update();
  }

  /** Sends the last releases, and leaves. */
  async close(): Promise<void> {
    await new Promise<void>((resolve) => {
      this.onDrained = resolve;
      this.update();
    });
    this.poller.stop();
    // A member with a ticket must stay on record, for the others to clear away.
    await this.membership.close(this.stuck.size === 0);
  }

  onJoin(): void {
    if (this.live.size === 0) this.membership.outage = undefined;
    this.update();
  }

  onGrant(grant: Grant, isPrompt = false): void {
    const ticket = this.waiting.get(grant.id);
    if (ticket === undefined) this.early?.push(grant);
    else if (grant.isDelayed) this.delay(ticket, grant.waitMillis);
    else {
      const wait = Math.max(grant.waitMillis, (ticket.lease as Lease).opensAt - this.clock.now());
      if (wait <= 0) this.answer(ticket, "ready", isPrompt ? "prompt" : "ready");
      else {
        this.move(ticket, "booked");
        this.awaitStart(ticket, wait);
        if (grant.waitMillis > 0) ticket.owner?.onNews("booked");
      }
    }
  }

  onLoss(cause: unknown): void {
    this.outbox.clear();
    this.stuck.clear();
    this.poller.stop();
    const lost = [...this.live].filter((ticket) => ticket.state === "inUse");
    for (const ticket of this.live) {
      if (ticket.state === "inUse") this.live.delete(ticket);
      else this.outbox.add(ticket);
      this.move(ticket, ticket.state === "inUse" ? "released" : "unsent");
      ticket.id = undefined;
      if (ticket.bill) ticket.bill.changing = undefined;
    }
    this.update();
    this.onOutage();
    // Last, since this calls the tasks' listeners.
    for (const ticket of lost) ticket.onLost?.(cause);
  }

  private send(ticket: Ticket, errand?: Ticket["errand"]): void {
    if (ticket.errand !== "rescue") ticket.errand = errand ?? ticket.errand;
    this.outbox.add(ticket);
    this.update();
  }

  /** The first release books starts ahead. One that is more than a span away may lie behind bookings that nobody uses. */
  private awaitStart(ticket: Ticket, millis: number): void {
    const span = this.membership.isLegacy ? Infinity : (plainRateOf(ticket.charges)?.perMillis ?? Infinity);
    const startsAt = this.clock.now() + millis;
    const review = (): void => {
      ticket.errand = undefined;
      this.send(ticket, "review");
      this.awaitStart(ticket, startsAt - this.clock.now());
    };
    const interval = Math.min(span, RECHECK_MILLIS);
    const isFar = millis - interval > span;
    ticket.timer = this.clock.after(isFar ? interval : millis, isFar ? review : () => this.answer(ticket, "ready"));
  }

  /** News may come out of order, so the earliest time to look again stands. */
  private delay(ticket: Ticket, millis: number): void {
    const { timer } = ticket;
    const isCovered = timer?.isPending && Number(timer.deadline) / 1e6 <= this.clock.now() + millis;
    if (millis !== Infinity && !isCovered) {
      timer?.cancel();
      ticket.timer = this.clock.after(millis, () => this.send(ticket, "look"));
    }
    ticket.owner?.onNews("delayed");
  }

  private move(ticket: Ticket, state: TicketState): void {
    if (ticket.state === "waiting") this.waiting.delete(ticket.id as string);
    ticket.timer?.cancel();
    if (ticket.state === "inUse") this.inUse--;
    ticket.state = state;
    if (state === "waiting") this.waiting.set(ticket.id as string, ticket);
    if (state === "inUse") this.inUse++;
  }

  private answer(ticket: Ticket, state: "ready" | "refused", news: News = state): void {
    this.move(ticket, state);
    if (state === "refused") this.live.delete(ticket);
    ticket.owner?.onNews(news);
  }

  /** After any change. A running task keeps the process alive by its own means, or is stuck and should be reported. */
  private update(): void {
    const { lease } = this.membership;
    if (!this.isFlushing && this.outbox.size > 0 && lease) {
      this.isFlushing = true;
      this.clock.soon(this.flush);
    }
    const isBusy = this.isFlushing || this.live.size > this.inUse;
    if (isBusy !== this.isRetaining) this.clock[isBusy ? "retain" : "release"]();
    this.isRetaining = isBusy;
    if (isBusy || this.live.size > 0) return;
    lease?.rest();
    this.onDrained?.();
  }

  private readonly flush = async (): Promise<void> => {
    const { lease } = this.membership;
    if (lease?.check() && this.outbox.size > 0) {
      lease.wake();
      // If it fails, `onLoss` has put the tickets back.
      await this.step(lease).catch(() => {});
    }
    this.early = undefined;
    this.isFlushing = false;
    this.update();
  };

  private step(lease: Lease): Promise<void> {
    const parcel = pack(this.outbox, this.membership.connector.mostKeys ?? Infinity, this.clock.now());
    for (const ticket of parcel.asks) {
      ticket.lease = lease;
      this.move(ticket, "sent");
    }
    this.early = [];
    return lease.call(async (session) => {
      // A ticket that was granted or used meanwhile may have nothing left to say.
      if (Object.values(parcel).every((list) => list.length === 0)) return;
      const reply = await session.step(parcel);
      if (lease.check()) this.receive(parcel, reply);
    });
  }

  private receive({ asks, changed, doubted, reviewed }: Parcel, { ids, grants, skipped }: StepReply): void {
    const { early = [] } = this;
    const now = this.clock.now();
    this.early = this.membership.outage = undefined;
    for (const [index, ticket] of asks.entries()) {
      ticket.id = ids[index];
      ticket.since = now;
      if (ticket.state !== "released") this.move(ticket, "waiting");
      if (ticket.state === "released" || ticket.bill?.wanted !== ticket.bill?.stored) this.outbox.add(ticket);
    }
    for (const ticket of changed) this.onChanged(ticket, !skipped.includes(ticket.id as string));
    for (const ticket of doubted) this.onDoubted(ticket, !skipped.includes(ticket.id as string));
    for (const ticket of reviewed) if (skipped.includes(ticket.id as string)) ticket.owner?.onNews("void");
    for (const grant of grants) this.onGrant(grant, Number(grant.id) >= Number(ids[0]));
    for (const grant of early) this.onGrant(grant);
    for (const ticket of asks) if (ticket.isTry && ticket.state === "waiting") this.answer(ticket, "refused");
    if (this.waiting.size > 0) this.poller.start();
  }

  private onChanged(ticket: Ticket, hasWorked: boolean): void {
    const bill = ticket.bill as Bill;
    if (hasWorked) bill.stored = bill.changing as readonly Charge[];
    else bill.wanted = bill.stored;
    bill.changing = undefined;
    if (ticket.state === "ready") ticket.owner?.onNews("ready");
    if (ticket.state === "waiting" && bill.wanted !== bill.stored) this.outbox.add(ticket);
  }

  private onDoubted(ticket: Ticket, isGone: boolean): void {
    if (isGone) return void this.stuck.delete(ticket);
    this.stuck.add(ticket);
    this.clock.after(POLL_MILLIS, () => this.stuck.has(ticket) && this.send(ticket));
  }
}

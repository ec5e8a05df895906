import type { Ask, Connector, Grant, Member, StepReply, TicketRef } from "../store/contracts.js";
import type { Clock } from "./clock.js";
import { Membership, type MembershipEvents } from "./membership.js";
import { Poller } from "./poller.js";
import type { Tenure } from "./tenure.js";
import { Ticket, type TicketOwner, type TicketState } from "./ticket.js";

/** Keeps a step short, since others may wait behind it. */
const MOST_TICKETS = 128;

/** This process's tickets. All that it asks for and gives back in one turn of the event loop goes in one step. */
export class Tickets implements MembershipEvents {
  readonly membership: Membership;
  /** Those that have an owner, in the order in which they were asked for. */
  private readonly live = new Set<Ticket>();
  /** To ask for or, if they have an id, to release. */
  private readonly outbox = new Set<Ticket>();
  private readonly waiting = new Map<string, Ticket>();
  private readonly poller: Poller;
  /** Grants that have overtaken the reply to the step under way. */
  private early: Grant[] | undefined = undefined;
  private inUse = 0;
  private isFlushing = false;
  private isRetaining = false;
  private onDrained: (() => void) | undefined = undefined;

  /** @param onOutage - Called when a tenure has been lost. */
  constructor(
    connector: Connector,
    member: Member,
    readonly clock: Clock,
    private readonly onOutage: () => void,
  ) {
    this.membership = new Membership(connector, member, clock, this);
    this.poller = new Poller(clock, this.waiting);
  }

  ask(ask: Ask, owner: TicketOwner): Ticket {
    const ticket = new Ticket(ask, owner);
    this.live.add(ticket);
    this.outbox.add(ticket);
    this.update();
    return ticket;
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
    await this.membership.close();
  }

  onJoin(): void {
    if (this.live.size === 0) this.membership.outage = undefined;
    this.update();
  }

  onGrant(grant: Grant): void {
    const ticket = this.waiting.get(grant.id);
    if (ticket === undefined) {
      this.early?.push(grant);
      return;
    }
    const wait = Math.max(grant.waitMillis, (ticket.tenure as Tenure).opensAt - this.clock.now());
    if (wait <= 0) this.answer(ticket, "ready");
    else {
      this.move(ticket, "granted");
      ticket.startTimer = this.clock.after(wait, () => this.answer(ticket, "ready"));
    }
  }

  onLoss(cause: unknown): void {
    this.outbox.clear();
    this.poller.stop();
    const lost = [...this.live].filter((ticket) => ticket.state === "inUse");
    for (const ticket of this.live) {
      if (ticket.state === "inUse") this.live.delete(ticket);
      else this.outbox.add(ticket);
      this.move(ticket, ticket.state === "inUse" ? "released" : "unsent");
      ticket.id = undefined;
    }
    this.update();
    this.onOutage();
    // Last, since this calls the tasks' listeners.
    for (const ticket of lost) ticket.onLost?.(cause);
  }

  private move(ticket: Ticket, state: TicketState): void {
    if (ticket.state === "waiting") this.waiting.delete(ticket.id as string);
    if (ticket.state === "granted") ticket.startTimer?.cancel();
    if (ticket.state === "inUse") this.inUse--;
    ticket.state = state;
    if (state === "waiting") this.waiting.set(ticket.id as string, ticket);
    if (state === "inUse") this.inUse++;
  }

  private answer(ticket: Ticket, state: "ready" | "refused"): void {
    this.move(ticket, state);
    if (state === "refused") this.live.delete(ticket);
    ticket.owner?.onAnswer();
  }

  /** After any change. A running task keeps the process alive by its own means, or is stuck and should be reported. */
  private update(): void {
    const { tenure } = this.membership;
    if (!this.isFlushing && this.outbox.size > 0 && tenure) {
      this.isFlushing = true;
      this.clock.soon(this.flush);
    }
    const isBusy = this.isFlushing || this.live.size > this.inUse;
    if (isBusy !== this.isRetaining) this.clock[isBusy ? "retain" : "release"]();
    this.isRetaining = isBusy;
    if (isBusy || this.live.size > 0) return;
    tenure?.rest();
    this.onDrained?.();
  }

  private readonly flush = async (): Promise<void> => {
    const { tenure } = this.membership;
    if (tenure?.check() && this.outbox.size > 0) {
      tenure.wake();
      // If it fails, `onLoss` has put the tickets back.
      await this.step(tenure).catch(() => {});
    }
    this.early = undefined;
    this.isFlushing = false;
    this.update();
  };

  private step(tenure: Tenure): Promise<void> {
    const { mostKeys = Infinity } = this.membership.connector;
    const keys = new Set<string>();
    const releases: TicketRef[] = [];
    const asked: Ticket[] = [];
    for (const ticket of this.outbox) {
      const { key } = ticket.ask;
      if (keys.add(key).size > mostKeys || releases.length + asked.length === MOST_TICKETS) break;
      this.outbox.delete(ticket);
      if (ticket.id !== undefined) releases.push({ key, id: ticket.id });
      else {
        ticket.tenure = tenure;
        this.move(ticket, "sent");
        asked.push(ticket);
      }
    }
    this.early = [];
    const asks = asked.map((ticket) => ticket.ask);
    return tenure.call(async (session) => {
      const reply = await session.step(releases, asks);
      if (tenure.check()) this.receive(asked, reply);
    });
  }

  private receive(asked: readonly Ticket[], { ids, grants }: StepReply): void {
    const { early = [] } = this;
    const now = this.clock.now();
    this.early = this.membership.outage = undefined;
    for (const [index, ticket] of asked.entries()) {
      ticket.id = ids[index];
      ticket.since = now;
      if (ticket.state === "released") this.outbox.add(ticket);
      else this.move(ticket, "waiting");
    }
    for (const grant of grants) this.onGrant(grant);
    for (const grant of early) this.onGrant(grant);
    for (const ticket of asked) if (ticket.ask.isTry && ticket.state === "waiting") this.answer(ticket, "refused");
    if (this.waiting.size > 0) this.poller.start();
  }
}

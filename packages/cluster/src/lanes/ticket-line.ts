import { Line } from "@ec/core/internal";
import { Ticket, type TicketOwner } from "../client/ticket.js";
import type { Tickets } from "../client/tickets.js";
import type { Charge } from "../store/contracts.js";
import type { Job } from "./job.js";

/**
 * The tickets of one key that no task has used yet, the oldest first. They belong to the process, not to a task: the
 * first serves whichever task is next. So the process keeps its place in the store when a caller gives up.
 */
export class TicketLine extends Line<Ticket> {
  constructor(
    readonly key: string,
    private readonly places: number,
    readonly tickets: Tickets,
  ) {
    super();
  }

  /** A ticket that stays out of the line. */
  askApart(owner: TicketOwner, charges: readonly Charge[], isTry: boolean): Ticket {
    return this.tickets.ask(new Ticket(this.key, this.places, charges, isTry, owner));
  }

  ask(owner: TicketOwner, charges: readonly Charge[]): Ticket {
    const ticket = this.askApart(owner, charges, false);
    this.push(ticket);
    return ticket;
  }

  /** `ticket` may have left the line already. */
  release(ticket: Ticket): void {
    if (ticket.previous === undefined && ticket !== this.first) return;
    this.remove(ticket);
    this.tickets.release(ticket);
  }

  /** Keeps the oldest `count`. */
  trim(count: number): void {
    while (this.size > count) this.release(this.last as Ticket);
  }

  /** Has each ticket wait for the charges of the job that it is going to serve. */
  reprice(jobs: Iterable<Job>): void {
    let ticket = this.first;
    for (const job of jobs) {
      if (ticket === undefined) return;
      if (job.kind === "try") continue;
      if (!isSame(ticket.bill?.wanted ?? [], job.charges)) this.tickets.change(ticket, job.charges);
      ticket = ticket.next;
    }
  }
}

function isSame(a: readonly Charge[], b: readonly Charge[]): boolean {
  const isAlike = ({ window, amount }: Charge, at: number): boolean =>
    window === b[at]?.window && amount === b[at].amount;
  return a === b || (a.length === b.length && a.every(isAlike));
}

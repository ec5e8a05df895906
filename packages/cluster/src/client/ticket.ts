import type { Timer } from "@ec/core/internal";
import type { Ask, Charge } from "../store/contracts.js";
import type { Lease } from "./lease.js";

/**
 * A place in the store's queue for a key. If the lease ends, one that is in use is lost, and any other starts again.
 * Only the first release's protocol books a start for later.
 *
 *     unsent ─► sent ─► waiting ─ a grant ─► (booked) ─► ready ─► in use ─► released
 *                └─ a try that cannot start ─► refused
 */
export type TicketState = "unsent" | "sent" | "waiting" | "booked" | "ready" | "inUse" | "refused" | "released";

/**
 * What the owner of a ticket is told. `"prompt"` is a ticket that became ready without waiting in the store, and
 * `"void"` one that was booked behind starts which nobody is going to use.
 */
export type News = "ready" | "prompt" | "booked" | "void" | "delayed" | "refused";

export interface TicketOwner {
  onNews(news: News): void;
}

/** What only a ticket with charges needs. */
export class Bill {
  /** What its owner would like to be charged. */
  wanted: readonly Charge[];
  /** Set while a change is on its way to the store. */
  changing: readonly Charge[] | undefined = undefined;
  /** When its task began, until the store has been told. */
  beganAt: number | undefined = undefined;
  isUsed = false;

  /** @param stored - What the store has, and what is reserved once the ticket is granted. */
  constructor(public stored: readonly Charge[]) {
    this.wanted = stored;
  }
}

const FREE: readonly Charge[] = [];

export class Ticket implements Ask {
  /** For its owner's line. */
  next: Ticket | undefined = undefined;
  previous: Ticket | undefined = undefined;
  state: TicketState = "unsent";
  id: string | undefined = undefined;
  lease: Lease | undefined = undefined;
  /** When it began to wait in the store. */
  since = 0;
  /** Until its booked start, or the end of its delay. */
  timer: Timer | undefined = undefined;
  /** What the next step is to do about its key. */
  errand: "look" | "rescue" | "review" | undefined = undefined;
  /** The dead members whose tickets its key was last cleared of. */
  rescuedFrom = "";
  /** Whether the ticket that was asked for next must go in the same step. */
  isTiedToNext = false;
  isInDoubt = false;
  /** Set by whoever uses it. */
  onLost: ((cause: unknown) => void) | undefined = undefined;
  bill: Bill | undefined;

  constructor(
    readonly key: string,
    readonly places: number,
    charges: readonly Charge[],
    readonly isTry: boolean,
    /** Until it is released: the engine keeps what has left a set for longer, and it would keep a whole lane. */
    public owner: TicketOwner | undefined,
  ) {
    this.bill = charges.length > 0 ? new Bill(charges) : undefined;
  }

  get charges(): readonly Charge[] {
    return this.bill?.stored ?? FREE;
  }

  /** Whether a task can start on it now. */
  get isReady(): boolean {
    return this.state === "ready" && this.bill?.changing === undefined && (this.lease as Lease).check();
  }

  /** Whether what is reserved for it is enough for `charges`. */
  covers(charges: readonly Charge[]): boolean {
    return charges.every((charge) =>
      this.charges.some(({ window, amount }) => window === charge.window && amount >= charge.amount),
    );
  }
}

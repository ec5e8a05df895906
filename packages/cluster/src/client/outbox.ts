import type { Step } from "../store/contracts.js";
import type { Ticket } from "./ticket.js";

/** Keeps a step short, since others may wait behind it. */
const MOST_TICKETS = 128;

/** A step, and the tickets that its reply is about. */
export interface Parcel extends Step {
  readonly asks: Ticket[];
  readonly reviewed: Ticket[];
  readonly changed: Ticket[];
  readonly doubted: Ticket[];
}

/** Takes as many tickets out of `outbox` as fit in one step. What each needs of the store follows from its state. */
export function pack(outbox: Set<Ticket>, mostKeys: number, now: number): Parcel {
  const parcel: Parcel = {
    starts: [],
    releases: [],
    changes: [],
    looks: [],
    rescues: [],
    reviews: [],
    reviewed: [],
    asks: [],
    changed: [],
    doubted: [],
  };
  const keys = new Set<string>();
  let count = 0;
  let isTied = false;
  for (const ticket of outbox) {
    const isFull = keys.add(ticket.key).size > mostKeys || count++ >= MOST_TICKETS;
    if (isFull && !isTied) break;
    outbox.delete(ticket);
    isTied = ticket.isTiedToNext && ticket.id === undefined;
    add(parcel, ticket, now);
  }
  return parcel;
}

function add(parcel: Parcel, ticket: Ticket, now: number): void {
  const { key, id, state, bill, errand, isInDoubt } = ticket;
  ticket.errand = undefined;
  if (id === undefined) {
    if (bill) bill.stored = bill.wanted;
    parcel.asks.push(ticket);
    return;
  }
  if (bill?.beganAt !== undefined) {
    parcel.starts.push({ key, id, charges: bill.wanted, agoMillis: now - bill.beganAt });
    bill.beganAt = undefined;
  }
  if (state === "released") {
    parcel.releases.push({ key, id, isUnused: bill?.isUsed === false, isInDoubt });
    if (isInDoubt) parcel.doubted.push(ticket);
  }
  if (state === "booked" && errand === "review") {
    parcel.reviews.push({ key, id, charges: ticket.charges });
    parcel.reviewed.push(ticket);
  }
  if (state !== "waiting") return;
  if (errand) parcel[errand === "look" ? "looks" : "rescues"].push(key);
  if (bill && bill.wanted !== bill.stored) {
    bill.changing = bill.wanted;
    parcel.changes.push({ key, id, charges: bill.wanted });
    parcel.changed.push(ticket);
  }
}

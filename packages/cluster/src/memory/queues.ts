import { DeadlineQueue, Line } from "@ec/core/internal";
import { type Ask, type Charge, type Grant, type Member, SLACK_MILLIS } from "../store/contracts.js";
import { Charges } from "./charges.js";

export interface Resident extends Member {
  readonly tickets: Map<string, Entry>;
  expiresAt: number;
  /** Set once it counts as dead: when its keys pass on. */
  freesAt: number | undefined;
  onGrant(grant: Grant): void;
}

export interface Entry {
  next: Entry | undefined;
  previous: Entry | undefined;
  readonly id: string;
  readonly ask: Ask;
  readonly resident: Resident;
  /** What it waits to be charged or, if it is held, what is reserved for it. */
  charges: readonly Charge[];
  isHeld: boolean;
}

/** All that the store has of one key. */
class Queue {
  readonly waiting = new Line<Entry>();
  readonly held = new Line<Entry>();
  /** How many holders have each number of places. */
  readonly places = new Map<number, number>();
  charges: Charges | undefined = undefined;
  pausedUntil = -Infinity;
  /** When the sweep is to look at it. */
  deadline = Infinity;
  order = 0;
  slot = -1;

  constructor(readonly key: string) {}

  count({ places }: Ask, change: number): void {
    const holders = (this.places.get(places) ?? 0) + change;
    if (holders === 0) this.places.delete(places);
    else this.places.set(places, holders);
  }
}

/** The tickets of every key, and the rules for granting them. The SQL and the Lua have the same ones. */
export class Queues {
  private readonly queues = new Map<string, Queue>();
  private readonly due = new DeadlineQueue<Queue>();
  private lastId = 0;

  add(resident: Resident, ask: Ask): Entry {
    const id = String(++this.lastId);
    const { charges } = ask;
    const entry: Entry = { next: undefined, previous: undefined, id, ask, resident, charges, isHeld: false };
    this.queueOf(ask.key).waiting.push(entry);
    resident.tickets.set(id, entry);
    return entry;
  }

  /** What was reserved for it is returned. `grant` must follow. */
  remove(entry: Entry): void {
    if (!entry.resident.tickets.delete(entry.id)) return;
    const queue = this.queueOf(entry.ask.key);
    queue[entry.isHeld ? "held" : "waiting"].remove(entry);
    if (!entry.isHeld) return;
    queue.count(entry.ask, -1);
    queue.charges?.unreserve(entry.charges);
  }

  /** The task of a ticket that is held began at `time`. */
  begin(entry: Entry, charges: readonly Charge[], time: number): void {
    const counted = this.queueOf(entry.ask.key).charges;
    counted?.unreserve(entry.charges);
    counted?.begin(charges, time);
    entry.charges = [];
  }

  pause(key: string, until: number): void {
    const queue = this.queueOf(key);
    queue.pausedUntil = Math.max(queue.pausedUntil, until);
  }

  /** Grants `key` to those that can have it now. Returns whether a rate or a pause delays the next. */
  grant(key: string, now: number, tell: (resident: Resident, grant: Grant) => void): boolean {
    const queue = this.queues.get(key);
    if (queue === undefined) return false;
    const { held, waiting } = queue;
    let wakesAt = Infinity;
    for (let entry = waiting.first; entry !== undefined && wakesAt === Infinity; entry = waiting.first) {
      const { ask, resident, id, charges } = entry;
      if (held.size >= Math.min(ask.places, ...queue.places.keys())) break;
      const delay = Math.max(0, queue.pausedUntil - now, queue.charges?.delayOf(charges, now) ?? 0);
      if (resident.freesAt !== undefined || (ask.isTry && delay > 0)) {
        this.remove(entry);
        continue;
      }
      tell(resident, { id, isDelayed: delay > 0, waitMillis: delay });
      if (delay > 0) wakesAt = now + delay;
      else this.hold(queue, entry);
    }
    this.review(queue, now, wakesAt);
    return wakesAt !== Infinity;
  }

  /** The keys that time alone may have changed. `grant` must follow for each. */
  *dueKeys(now: number): Generator<string> {
    for (let queue = this.due.earliest(); queue && queue.deadline <= now; queue = this.due.earliest()) {
      this.due.remove(queue);
      yield queue.key;
    }
  }

  *[Symbol.iterator](): Generator<Entry> {
    for (const { held, waiting } of this.queues.values()) yield* [...held, ...waiting];
  }

  private hold(queue: Queue, entry: Entry): void {
    queue.held.push(queue.waiting.shift() as Entry);
    queue.count(entry.ask, 1);
    entry.isHeld = true;
    if (entry.charges.length === 0) return;
    queue.charges ??= new Charges();
    queue.charges.reserve(entry.charges);
  }

  /** Forgets a key that has nothing left, or says when to look at it again. */
  private review(queue: Queue, now: number, wakesAt: number): void {
    if (queue.slot !== -1) this.due.remove(queue);
    queue.charges?.forget(now);
    const lastsUntil = Math.max(queue.pausedUntil, queue.charges?.isEmpty === false ? queue.charges.endsAt : now);
    queue.deadline = Math.min(wakesAt + SLACK_MILLIS, lastsUntil > now ? lastsUntil : Infinity);
    if (queue.deadline !== Infinity) this.due.add(queue);
    else if (queue.held.size + queue.waiting.size === 0) this.queues.delete(queue.key);
  }

  private queueOf(key: string): Queue {
    const queue = this.queues.get(key) ?? new Queue(key);
    this.queues.set(key, queue);
    return queue;
  }
}

import { Line } from "@ec/core/internal";
import type { Ask, Grant, Member } from "../store/contracts.js";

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
  isHeld: boolean;
}

interface Queue {
  readonly held: Line<Entry>;
  readonly waiting: Line<Entry>;
}

/** The tickets of every key, and the rules for granting them. The SQL and the Lua have the same ones. */
export class Queues {
  private readonly queues = new Map<string, Queue>();
  /** For each key with a rate: when each of its recent starts stops counting, in order. */
  private readonly spans = new Map<string, number[]>();
  private lastId = 0;

  add(resident: Resident, ask: Ask): Entry {
    const id = String(++this.lastId);
    const entry: Entry = { next: undefined, previous: undefined, id, ask, resident, isHeld: false };
    const queue = this.queues.get(ask.key) ?? { held: new Line(), waiting: new Line() };
    this.queues.set(ask.key, queue);
    queue.waiting.push(entry);
    resident.tickets.set(id, entry);
    return entry;
  }

  remove(entry: Entry): void {
    if (!entry.resident.tickets.delete(entry.id)) return;
    const { held, waiting } = this.queues.get(entry.ask.key) as Queue;
    (entry.isHeld ? held : waiting).remove(entry);
    if (held.size + waiting.size === 0) this.queues.delete(entry.ask.key);
  }

  /** Grants `key` to those that can have it now. */
  grant(key: string, now: number, tell: (resident: Resident, grant: Grant) => void): void {
    const queue = this.queues.get(key);
    if (queue?.waiting.first === undefined) return;
    const { held, waiting } = queue;
    let places = Infinity;
    for (const { ask } of held) places = Math.min(places, ask.places);
    for (let entry: Entry | undefined = waiting.first; entry !== undefined; entry = waiting.first) {
      const { ask, resident, id } = entry;
      if (held.size >= Math.min(places, ask.places)) return;
      const start = this.startOf(ask, now);
      if (resident.freesAt !== undefined || (ask.isTry && start > now)) {
        this.remove(entry);
        continue;
      }
      if (ask.rate) this.countStart(key, start + ask.rate.perMillis);
      places = Math.min(places, ask.places);
      held.push(waiting.shift() as Entry);
      entry.isHeld = true;
      tell(resident, { id, waitMillis: start - now });
    }
  }

  forgetStarts(now: number): void {
    for (const [key, ends] of this.spans) {
      const firstLive = ends.findIndex((end) => end > now);
      if (firstLive === -1) this.spans.delete(key);
      else ends.splice(0, firstLive);
    }
  }

  *[Symbol.iterator](): Generator<Entry> {
    for (const { held, waiting } of this.queues.values()) yield* [...held, ...waiting];
  }

  private startOf({ key, rate }: Ask, now: number): number {
    return Math.max(now, (rate && this.spans.get(key)?.at(-rate.limit)) ?? now);
  }

  private countStart(key: string, end: number): void {
    const ends = this.spans.get(key) ?? [];
    this.spans.set(key, ends);
    ends.push(end);
  }
}

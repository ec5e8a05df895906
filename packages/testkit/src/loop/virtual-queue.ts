import { DeadlineQueue, maxNanos, type Nanos } from "@ec/core/internal";

interface Queued {
  deadline: Nanos;
  order: number;
  slot: number;
}

const READY = -2;

/** A virtual clock and what waits on it. Entries that are due at the same time are ready: the owner picks among them. */
export class VirtualQueue<T extends Queued> {
  now: Nanos = 0;
  private readonly later = new DeadlineQueue<T>();
  /** From `head` on, the due entries that share the earliest deadline, oldest first. */
  private ready: T[] = [];
  private head = 0;

  add(entry: T): void {
    entry.deadline = maxNanos(entry.deadline, this.now);
    this.later.add(entry);
  }

  remove(entry: T): void {
    if (entry.slot === READY) this.take(this.ready.indexOf(entry, this.head) - this.head);
    else if (entry.slot !== -1) this.later.remove(entry);
  }

  earliest(): T | undefined {
    return this.ready[this.head] ?? this.later.earliest();
  }

  nextDeadline(): Nanos | undefined {
    return this.earliest()?.deadline;
  }

  advanceTo(time: Nanos): void {
    this.now = maxNanos(this.now, time);
  }

  /** How many entries could run next. */
  countReady(): number {
    const deadline = this.nextDeadline();
    if (deadline === undefined || deadline > this.now) return 0;
    for (let entry = this.later.earliest(); entry?.deadline === deadline; entry = this.later.earliest()) {
      this.later.remove(entry);
      entry.slot = READY;
      this.ready.push(entry);
    }
    return this.ready.length - this.head;
  }

  readyAt(index: number): T {
    return this.ready[this.head + index] as T;
  }

  /** Removes a ready entry. The others stay oldest first, unless `inAnyOrder`, which makes it O(1). */
  take(index: number, inAnyOrder = false): T {
    const entry = this.readyAt(index);
    if (inAnyOrder || index === 0) {
      this.ready[this.head + index] = this.readyAt(0);
      this.head++;
    } else this.ready.splice(this.head + index, 1);
    if (this.head * 2 >= this.ready.length) {
      this.ready = this.ready.slice(this.head);
      this.head = 0;
    }
    entry.slot = -1;
    return entry;
  }

  /** The entries, in no particular order: all of them, or up to `most` due ones and as many later ones. */
  entries(most = Infinity): T[] {
    return [...this.ready.slice(this.head, this.head + most), ...this.later.entries.slice(0, most)];
  }
}

export function byDeadline(a: Queued, b: Queued): number {
  return a.deadline === b.deadline ? a.order - b.order : a.deadline < b.deadline ? -1 : 1;
}

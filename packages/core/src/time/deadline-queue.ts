import type { Nanos } from "./nanos.js";

export interface Queued {
  deadline: Nanos;
  /** Breaks ties: the lower was added first. */
  order: number;
  /** The index in the queue's array, or -1. */
  slot: number;
}

function before(a: Queued, b: Queued): boolean {
  return a.deadline < b.deadline || (a.deadline === b.deadline && a.order < b.order);
}

/**
 * A priority queue by deadline. The front of the array is a binary heap, and new entries wait unsorted behind it
 * until somebody asks for the earliest: most timers are cancelled before that, and so cost O(1).
 */
export class DeadlineQueue<T extends Queued> {
  /** How many entries were ever added: the `order` of the next one. */
  added = 0;
  readonly entries: T[] = [];
  private heapSize = 0;

  add(entry: T): void {
    entry.order = this.added++;
    entry.slot = this.entries.length;
    this.entries.push(entry);
  }

  remove(entry: T): void {
    let hole = entry.slot;
    entry.slot = -1;
    if (hole < this.heapSize) {
      const filler = this.entries[--this.heapSize] as T;
      if (filler !== entry) this.raise(filler, this.sinkHole(hole));
      hole = this.heapSize;
    }
    const last = this.entries.pop() as T;
    if (hole < this.entries.length) this.place(last, hole);
  }

  earliest(): T | undefined {
    for (; this.heapSize < this.entries.length; this.heapSize++) {
      this.raise(this.entries[this.heapSize] as T, this.heapSize);
    }
    return this.heapSize === 0 ? undefined : this.entries[0];
  }

  private place(entry: T, slot: number): void {
    this.entries[slot] = entry;
    entry.slot = slot;
  }

  private raise(entry: T, from: number): void {
    let slot = from;
    while (slot > 0) {
      const above = (slot - 1) >> 1;
      const parent = this.entries[above] as T;
      if (!before(entry, parent)) break;
      this.place(parent, slot);
      slot = above;
    }
    this.place(entry, slot);
  }

  /** Moves a hole down to a leaf, and returns where that is. */
  private sinkHole(from: number): number {
    let hole = from;
    for (let child = 2 * hole + 1; child < this.heapSize; child = 2 * hole + 1) {
      if (child + 1 < this.heapSize && before(this.entries[child + 1] as T, this.entries[child] as T)) child++;
      this.place(this.entries[child] as T, hole);
      hole = child;
    }
    return hole;
  }
}

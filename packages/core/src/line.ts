/** An entry carries its own links, so joining a line allocates nothing. It stands in one line at a time. */
export interface Linked {
  next: Linked | undefined;
  previous: Linked | undefined;
}

/** A first-in-first-out queue that an entry can also leave from the middle, all in O(1). */
export class Line<T extends Linked> {
  first: T | undefined = undefined;
  last: T | undefined = undefined;
  size = 0;

  push(entry: T): void {
    entry.previous = this.last;
    if (this.last === undefined) this.first = entry;
    else this.last.next = entry;
    this.last = entry;
    this.size++;
  }

  /** Puts `entry` in front of `behind`, or with `undefined` at the end. */
  insertBefore(behind: T | undefined, entry: T): void {
    if (behind === undefined) {
      this.push(entry);
      return;
    }
    entry.next = behind;
    entry.previous = behind.previous;
    if (behind.previous === undefined) this.first = entry;
    else behind.previous.next = entry;
    behind.previous = entry;
    this.size++;
  }

  shift(): T | undefined {
    const entry = this.first;
    if (entry !== undefined) this.remove(entry);
    return entry;
  }

  /** `entry` must be in this line. */
  remove(entry: T): void {
    const { next, previous } = entry;
    if (previous === undefined) this.first = next as T | undefined;
    else previous.next = next;
    if (next === undefined) this.last = previous as T | undefined;
    else next.previous = previous;
    entry.next = entry.previous = undefined;
    this.size--;
  }

  *[Symbol.iterator](): Generator<T> {
    for (let entry = this.first; entry !== undefined; entry = entry.next as T | undefined) yield entry;
  }
}

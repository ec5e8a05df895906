/** About this many short writes, or kilobytes, may be on their way to the owner. */
const ROOM = 256;
/** The owner may itself be waiting for the task, so after this many idle milliseconds the worker takes more room. */
const LONGEST_WAIT = 50;

/** Counts, in shared memory, what a worker has printed and its owner has not yet written. It slows the worker down. */
export class Backlog {
  private limit = ROOM;

  constructor(readonly cell: Int32Array = new Int32Array(new SharedArrayBuffer(4))) {}

  /** In the worker, before it sends `chunk`. Sleeps while the owner is behind. */
  add(chunk: string | Uint8Array): void {
    for (let size = this.size; size >= this.limit; size = this.size) {
      if (Atomics.wait(this.cell, 0, size, LONGEST_WAIT) === "timed-out" && this.size === size)
        this.limit = size + ROOM;
    }
    const before = Atomics.add(this.cell, 0, weigh(chunk));
    this.limit = Math.min(this.limit, before + ROOM);
  }

  /** In the owner. The worker is woken only when nothing is left, which lets the owner's event loop move on. */
  remove(chunk: string | Uint8Array): void {
    const weight = weigh(chunk);
    if (Atomics.sub(this.cell, 0, weight) === weight) Atomics.notify(this.cell, 0);
  }

  private get size(): number {
    return Atomics.load(this.cell, 0);
  }
}

function weigh(chunk: string | Uint8Array): number {
  return 1 + (chunk.length >>> 10);
}

// How a task of ours tells a context that limits concurrency how long it lasts.
import { type Cell, succeed, watch } from "./cell.js";

/** A cell that can make another future of its own class. The class is built on these files, so they cannot name it. */
export interface Node extends Cell {
  blank(): Node;
}

/** A future that ends, always in success, when `ecHeld` does. A task returns it to say "still running". */
export interface Hold extends Cell {
  /** A context that finds the task deadlocked fails this. */
  readonly ecHeld: Cell;
}

export function holdUntil(held: Node): Hold {
  const hold = Object.assign(held.blank(), { ecHeld: held, source: held });
  watch(held, () => succeed(hold, undefined));
  return hold;
}

/** The task that a step hands to a context. */
export interface StepTask {
  (): unknown;
  /** The future that tells how it went: the task itself never fails. A guarded task has it only once it was called. */
  step: Cell;
}

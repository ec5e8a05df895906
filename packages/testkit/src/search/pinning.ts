// A schedule as a list of pins, each of which can be taken away by itself. A list of answers cannot be shrunk so:
// change one, and all those after it mean something else.
import type { ChoicePoint, Strategy, Subject } from "../choices/sequence.js";
import type { Observer, Operation } from "../loop/operation.js";

/** Pins with an amount fix a latency, a lateness or a value. The others fix an order: that of the list. */
export interface Pin {
  readonly key: string;
  readonly amount?: number;
}

/** How to know an operation again in another run. Each way loses track in cases where the other does not. */
export type Keying = "path" | "label";

/** Names the operations of one run. */
class Names {
  private readonly keys = new Map<Subject, string>();
  private readonly counts = new Map<string, number>();

  constructor(private readonly keying: Keying) {}

  add(subject: Subject): void {
    // There is one seed, wherever it is first needed.
    const stem = this.keying === "path" && subject.label !== "Math.random" ? String(subject.path) : subject.label;
    const count = (this.counts.get(stem) ?? 0) + 1;
    this.counts.set(stem, count);
    this.keys.set(subject, `${stem}#${count}`);
  }

  of(subject: Subject): string {
    return this.keys.get(subject) as string;
  }

  ofAmount(point: ChoicePoint): string {
    return `${point.kind} ${this.of(point.subject(0))}`;
  }
}

/** Watches a run, and gives the pins that reproduce it. */
export class PinRecorder implements Observer {
  private readonly names: Names;
  private readonly unfinished = new Set<Operation>();
  private readonly order: Pin[] = [];
  private readonly amounts: Pin[] = [];

  constructor(keying: Keying) {
    this.names = new Names(keying);
  }

  started(operation: Operation): void {
    this.names.add(operation);
    this.unfinished.add(operation);
  }

  finished(operation: Operation): void {
    this.unfinished.delete(operation);
    this.order.push({ key: this.names.of(operation) });
  }

  answered(point: ChoicePoint, amount: number): void {
    if (point.kind !== "order" && amount !== 0) this.amounts.push({ key: this.names.ofAmount(point), amount });
  }

  pins(): Pin[] {
    const starved = [...this.unfinished].filter(({ overtakenBy }) => overtakenBy !== undefined);
    return [...this.amounts, ...this.order, ...starved.map((operation) => ({ key: this.names.of(operation) }))];
  }
}

/** Runs first in, first out, with no delay, except that a pinned operation waits for those pinned before it. */
export function followPins(pins: readonly Pin[], keying: Keying): { strategy: Strategy; observer: Observer } {
  const names = new Names(keying);
  const amounts = new Map(pins.map(({ key, amount }) => [key, amount]));
  const ranks = new Map(pins.filter(({ amount }) => amount === undefined).map(({ key }, rank) => [key, rank]));
  const finished = new Set<number | undefined>();
  let firstUnfinished = 0;

  const strategy: Strategy = (point) => {
    if (point.kind !== "order") return Math.min(amounts.get(names.ofAmount(point)) ?? 0, point.options - 1);
    let best = { answer: 0, rank: Infinity };
    for (let answer = 0; answer < point.options; answer++) {
      const rank = ranks.get(names.of(point.subject(answer))) ?? -1;
      if (rank <= firstUnfinished) return answer;
      if (rank < best.rank) best = { answer, rank };
    }
    return best.answer;
  };
  const observer: Observer = {
    started: (operation) => names.add(operation),
    finished(operation) {
      finished.add(ranks.get(names.of(operation)));
      while (finished.has(firstUnfinished)) firstUnfinished++;
    },
  };
  return { strategy, observer };
}

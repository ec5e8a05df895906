// Waiting for several futures at once. Each is observed, and none keeps a listener once the answer is known.
import { type Cell, forward, type Listener, rootOf, subscribe, succeed, unsubscribe } from "./cell.js";
import { FAILED } from "./states.js";

class Group {
  private readonly seats: Seat[] = [];
  private missing: number;

  /** @param needsAll - Otherwise the first member to end decides. */
  constructor(
    private readonly result: Cell,
    private readonly members: Cell[],
    private readonly needsAll: boolean,
  ) {
    this.missing = members.length;
    for (const member of members) {
      const root = rootOf(member);
      root.observed = true;
      if (this.missing === 0) continue;
      const seat = new Seat(this, root);
      this.seats.push(seat);
      subscribe(root, seat);
    }
  }

  receive(settled: Cell): void {
    if (this.needsAll && settled.state !== FAILED) {
      if (--this.missing === 0) succeed(this.result, this.members.map(outcomeOf));
      return;
    }
    this.missing = 0;
    for (const seat of this.seats) unsubscribe(seat.cell, seat);
    forward(settled, this.result);
  }
}

class Seat implements Listener {
  next: object | undefined = undefined;
  previous: object | undefined = undefined;

  constructor(
    private readonly group: Group,
    readonly cell: Cell,
  ) {}

  notify(settled: Cell): void {
    this.group.receive(settled);
  }
}

function outcomeOf(member: Cell): unknown {
  return rootOf(member).outcome;
}

/** Settles `result` with every value, or with the first failure. */
export function gather<C extends Cell>(result: C, members: Cell[]): C {
  result.source = { all: members };
  if (members.length === 0) succeed(result, []);
  else new Group(result, members, true);
  return result;
}

/** Settles `result` as the first member does. */
export function race<C extends Cell>(result: C, members: Cell[]): C {
  result.source = { any: members };
  new Group(result, members, false);
  return result;
}

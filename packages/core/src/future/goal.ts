import type { Goal } from "../blocking/wait.js";
import { type Cell, isCell, isSettled, notifyAll, rootOf } from "./cell.js";
import { hangsOn } from "./dependency.js";

/** How many links of a chain each look earns, so that a long chain is not walked at every pause. */
const LINKS_PER_LOOK = 256;

/** A future as something that a thread can block on. */
export class FutureGoal implements Goal {
  private credit = 0;

  constructor(private readonly cell: Cell) {}

  isReached(): boolean {
    return isSettled(this.cell);
  }

  inspect(): "foreign" | "stirred" | "waiting" {
    this.credit = Math.min(this.credit + LINKS_PER_LOOK, 0);
    if (this.credit < 0) return "waiting";
    let unannounced: Cell | undefined;
    const hangs = hangsOn(rootOf(this.cell), (dependency) => {
      this.credit--;
      // The wait may be inside one callback of a future, with ours next in line.
      if (isCell(dependency) && dependency.listeners && isSettled(dependency)) unannounced = dependency;
      return dependency.isForeign === true;
    });
    if (unannounced === undefined) return hangs ? "foreign" : "waiting";
    notifyAll(unannounced);
    return "stirred";
  }
}

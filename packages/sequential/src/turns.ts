import type { ExecutionContext } from "@ec/core";
import { runInContext } from "@ec/core/internal";
import type { Task } from "./task.js";

/** Who the turns are for. */
export interface TurnTaker {
  /** Starts a task, if one is still there. Returns it. */
  takeTurn(): Task | undefined;
  /** What keeps the underlying context occupied for as long as `task` runs. */
  holdFor(task: Task): PromiseLike<void> | undefined;
  /** The underlying context has refused or dropped a turn. */
  loseTurn(reason: unknown): void;
}

/**
 * Asks the underlying context for turns, and does not give it tasks. Each turn starts the lane's oldest admitted task,
 * so the order is the lane's own whatever order the turns come in.
 */
export class Turns {
  /** How many have been asked for, and have neither come nor been lost. */
  coming = 0;

  /** @param underlying - `undefined` for the global context. */
  constructor(
    private readonly underlying: ExecutionContext | undefined,
    private readonly taker: TurnTaker,
  ) {}

  request(task: Task): void {
    this.coming++;
    const { underlying } = this;
    // The global context loses no turn and needs no hold.
    if (underlying === undefined) task.host.queue.submit({ context: undefined, run: this.take });
    else runInContext(task.context, () => this.requestFrom(underlying), undefined);
  }

  private readonly take = (): Task | undefined => {
    this.coming--;
    return this.taker.takeTurn();
  };

  private requestFrom(underlying: ExecutionContext): void {
    let isComing = true;
    const turn = (): unknown => {
      if (!isComing) return undefined;
      isComing = false;
      const started = this.take();
      return started && this.taker.holdFor(started);
    };
    const lose = (reason: unknown): void => {
      if (!isComing) return;
      isComing = false;
      this.coming--;
      this.taker.loseTurn(reason);
    };
    try {
      underlying.execute(turn, lose);
    } catch (error) {
      lose(error);
    }
  }
}

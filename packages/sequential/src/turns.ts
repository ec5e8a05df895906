import type { ExecutionContext } from "@ec/core";
import { attachHandoff, type Dependency, type Handoff, Line, runInContext } from "@ec/core/internal";
import type { Task } from "./task.js";

/** Who the turns are for. */
export interface TurnTaker {
  /** How many tasks have a place and wait for a turn. */
  readonly turnsWanted: number;
  /** Starts the oldest of them, if one is still there. Returns it. */
  takeTurn(): Task | undefined;
  /** What keeps the underlying context occupied for as long as `task` runs. */
  holdFor(task: Task): PromiseLike<void> | undefined;
  /** A turn that was asked for will not come. */
  loseTurn(reason: unknown): void;
  /** Drops the next tasks if their callers have given up, and the lane has yet to hear of it. */
  dropAbandoned(): void;
}

/**
 * Where a lane gets its turns. It is not given tasks: each turn starts the lane's oldest admitted task, so the order is
 * the lane's own whatever order the turns come in.
 */
export interface TurnSource extends Dependency {
  /** How many have been asked for, and have not come, been lost or been given back. Lower it before telling the taker. */
  readonly coming: number;
  /** Whether every turn comes soon, though never within `request`, and on the host of the task's submitter. */
  readonly isPrompt: boolean;
  /** Asks for one more, because `task` has got a place. */
  request(task: Task): void;
  /** Gives back those that the taker does not want any more, as far as it can. One that is kept serves the next task. */
  trim(): void;
}

/** Turns of the global context, which loses none, needs no hold and has nothing to give back. */
export class GlobalTurns implements TurnSource {
  coming = 0;

  constructor(readonly taker: TurnTaker) {}

  get isPrompt(): boolean {
    return true;
  }

  request(task: Task): void {
    this.coming++;
    const job: GlobalTurn = { context: undefined, turns: this, run: takeGlobalTurn };
    task.host.queue.submit(job);
  }

  trim(): void {}
}

interface GlobalTurn {
  readonly context: undefined;
  readonly turns: GlobalTurns;
  run(): void;
}

function takeGlobalTurn(this: GlobalTurn): void {
  this.turns.coming--;
  this.turns.taker.takeTurn();
}

/** Turns of any other context. Those that wait in another lane can be given back. */
export class ContextTurns implements TurnSource {
  coming = 0;
  readonly withdrawable = new Line<Turn>();

  constructor(
    private readonly underlying: ExecutionContext,
    readonly taker: TurnTaker,
  ) {}

  get isPrompt(): boolean {
    return false;
  }

  get hasSurplus(): boolean {
    return this.coming > this.taker.turnsWanted;
  }

  waitsFor(): Dependency {
    return this.underlying as Dependency;
  }

  request(task: Task): void {
    this.coming++;
    runInContext(task.context, (turn) => turn.askOf(this.underlying), new Turn(this, task));
  }

  /** The newest go, or a lane whose callers time out one by one would never get to the front. */
  trim(): void {
    while (this.hasSurplus && this.withdrawable.last) this.withdrawable.last.giveBack();
  }
}

/** One call of the underlying context's `execute`. */
class Turn implements Handoff {
  next: Turn | undefined = undefined;
  previous: Turn | undefined = undefined;
  private withdraw: (() => void) | undefined = undefined;
  private isComing = true;

  /** @param principal - The task that it was asked for, and later the one that it started. */
  constructor(
    private readonly source: ContextTurns,
    public principal: Task,
  ) {}

  askOf(underlying: ExecutionContext): void {
    const take = (): unknown => this.take();
    const lose = (reason: unknown): void => {
      if (this.end()) this.source.taker.loseTurn(reason);
    };
    attachHandoff(this, take, lose);
    try {
      underlying.execute(take, lose);
    } catch (error) {
      lose(error);
    }
  }

  isWanted(): boolean {
    this.source.taker.dropAbandoned();
    if (this.source.hasSurplus) this.giveBack();
    return this.isComing;
  }

  queued(withdraw: () => void): void {
    if (this.withdraw === undefined) this.source.withdrawable.push(this);
    this.withdraw = withdraw;
  }

  giveBack(): void {
    const { withdraw } = this;
    if (this.end()) withdraw?.();
  }

  private take(): unknown {
    const { taker } = this.source;
    if (this.isComing) taker.dropAbandoned();
    if (!this.end()) return undefined;
    const started = taker.takeTurn();
    if (started === undefined) return undefined;
    this.principal = started;
    return taker.holdFor(started);
  }

  /** Returns false if it had ended already. */
  private end(): boolean {
    if (!this.isComing) return false;
    this.isComing = false;
    this.source.coming--;
    if (this.withdraw) this.source.withdrawable.remove(this);
    this.withdraw = undefined;
    return true;
  }
}

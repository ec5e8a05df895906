// The moments in a turn of Node's event loop that only sockets have. Each action runs in the context of its caller.
import { captureContext, nextRealTurn, runInContext } from "@ec/core/internal";
import type { RunContext } from "../../contracts/context.js";
import { Operation } from "../../loop/operation.js";
import { currentScope, enterScope, type Process } from "../../platform/scope.js";

interface Closings {
  /** Those that the present turn is telling. */
  readonly due: (() => void)[];
  readonly waiting: (() => void)[];
}

export class Turns {
  private readonly closings = new Map<Process | undefined, Closings>();

  constructor(private readonly run: RunContext) {}

  /** Still in this step, once its ticks and microtasks have run: as the next callback of the same poll. */
  afterMicrotasks(action: () => void): void {
    const { run } = this;
    if (run.control.isConcluded) {
      process.nextTick(action);
      return;
    }
    const context = captureContext();
    const release = run.control.pause();
    const act = (): void => {
      try {
        runInContext(context, action, undefined);
      } catch (error) {
        run.fail(error);
      }
      release();
    };
    // From a tick, so that the ticks which it queues come before its promises.
    enterScope(undefined, () => nextRealTurn(() => process.nextTick(act)));
  }

  /** As a step of a later poll. */
  atNextPoll(label: string, action: () => void): void {
    this.run.control.io(label, action);
  }

  /** As a step after the immediates of this turn and before the timers of the next. The last to close is told first. */
  atClosing(action: () => void): void {
    const { run } = this;
    if (run.control.isConcluded) {
      process.nextTick(action);
      return;
    }
    const owner = currentScope()?.process;
    const { due, waiting } = this.closings.get(owner) ?? { due: [], waiting: [] };
    this.closings.set(owner, { due, waiting });
    const context = captureContext();
    waiting.push(() => runInContext(context, action, undefined));
    // A timer that is due at once comes at just that point. The immediate keeps the loop to one poll until then.
    const fence = run.start(new Operation("immediate", "the end of a turn", () => {}, "housekeeping"));
    const tellOne = (): void => {
      run.remove(fence);
      if (due.length === 0) due.push(...waiting.splice(0));
      due.pop()?.();
    };
    run.start(new Operation("timer", "a socket closes", tellOne), 0);
  }

  /** At the verdict, when no more steps will come. */
  finish(): void {
    for (const [owner, { due, waiting }] of this.closings) {
      if (!owner?.isDead) for (const tell of [...due.splice(0), ...waiting.splice(0)]) process.nextTick(tell);
    }
  }
}

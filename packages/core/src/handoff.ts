// How one of our contexts takes back a task that it gave to `execute`, whose arguments have no room for that.
import type { ExecutionContext, Runnable } from "./contracts.js";

/** Shared by all copies in the process. Change the number with the shape of `Handoff`. */
const HANDOFF = /* @__PURE__ */ Symbol.for("@ec/handoff/1");

/** A task of one lane, as another lane sees it that gives it a turn. */
export interface Principal {
  /** Names it in reports. */
  readonly label: string | undefined;
  /** Has the stack of its submitter, if that was kept. */
  readonly origin: Error | undefined;
  /** Whether it has ended in a failure. */
  readonly hasFailed: boolean;
}

/** What a submitter tells the lane in which its task ends up, through any contexts in between. */
export interface Handoff {
  /** Set if the task only gives a turn to a task of another lane. */
  readonly principal: Principal | undefined;
  /** Whether the task should still run. */
  isWanted(): boolean;
  /** The lane has the task. Until it starts, `withdraw` removes it without a trace. */
  queued(withdraw: () => void): void;
}

type Carrier = { [HANDOFF]?: Handoff } | undefined;

/** Puts `handoff` on both arguments of `execute`, since a context in between may wrap either. */
export function attachHandoff(handoff: Handoff, task: Runnable, onDropped: object | undefined): void {
  for (const carrier of [task, onDropped] as Carrier[]) if (carrier) carrier[HANDOFF] = handoff;
}

/** The handoff that came with an argument of `execute`. */
export function handoffOf(argument: object | undefined): Handoff | undefined {
  return (argument as Carrier)?.[HANDOFF];
}

/** A way into `context` for one task, which can be withdrawn if it waits in a lane. */
export class Withdrawable implements ExecutionContext, Handoff {
  private leave: (() => void) | undefined = undefined;
  private isWithdrawn = false;

  constructor(
    private readonly context: ExecutionContext,
    readonly principal: Principal | undefined = undefined,
    private readonly signal: AbortSignal | undefined = undefined,
  ) {}

  /** Both functions must be made for this call. */
  execute(task: Runnable, onDropped?: (reason: unknown) => void): void {
    attachHandoff(this, task, onDropped);
    this.context.execute(task, onDropped);
  }

  reportFailure(cause: unknown): void {
    this.context.reportFailure(cause);
  }

  /** Any other context still calls the task, which must then do nothing. */
  withdraw(): void {
    this.isWithdrawn = true;
    this.leave?.();
  }

  isWanted(): boolean {
    return !this.isWithdrawn && !this.signal?.aborted;
  }

  queued(withdraw: () => void): void {
    this.leave = withdraw;
  }

  waitsFor(): object {
    return this.context;
  }
}

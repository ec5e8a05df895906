import type { Try } from "@ec/core";
import { Completer, captureContext, runInContext } from "@ec/core/internal";
import type { CallTrace } from "./call-trace.js";
import type { Payload } from "./payload.js";

export interface Reporting {
  reportFailure(cause: unknown): void;
}

/** One call of `pool.run`. It stands in one line at a time: of those that wait, of a thread, or of those that ended. */
export class Call {
  next: Call | undefined = undefined;
  previous: Call | undefined = undefined;
  readonly completer = new Completer<unknown>();
  /** Set while a thread has it. */
  ticket: number | undefined = undefined;
  outcome: Try<unknown> | undefined = undefined;
  /** Takes its failure if nobody observes that. A failure that was asked for has none. */
  reporter: Reporting | undefined = undefined;
  stopListening: (() => void) | undefined = undefined;
  private readonly context = captureContext();

  constructor(
    /** Counts up in the order of submission. */
    readonly id: number,
    readonly name: string,
    readonly payload: Payload,
    readonly signal: AbortSignal | undefined,
    /** In milliseconds. */
    readonly timeout: number | undefined,
    /** Set if it is published. */
    readonly trace: CallTrace | undefined,
  ) {}

  /** Only a call that cannot harm its neighbours, and that nobody can abort, shares a message with others. */
  get mayShareBatch(): boolean {
    return this.payload.isSmall && this.signal === undefined;
  }

  /** Completes the future in the caller's async context, which is where a lost failure is then reported. */
  settle(): void {
    this.trace?.publishEnd(this.outcome?.ok ? "completed" : this.reporter ? "failed" : "aborted");
    runInContext(this.context, complete, this);
  }
}

function complete({ completer, outcome, reporter }: Call): void {
  if (outcome?.ok) completer.succeed(outcome.value);
  else if (reporter === undefined) completer.abort(outcome?.error);
  else completer.fail(outcome?.error, reporter);
}

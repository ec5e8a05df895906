import type { Future, Try } from "@ec/core";
import { Completer, observe, onAbort } from "@ec/core/internal";
import type { RunOptions } from "@ec/sequential";
import type { Ticket } from "../client/ticket.js";
import type { TaskOptions } from "./options.js";
import type { Turn } from "./turn.js";
import { Withdrawal } from "./withdrawal.js";

/** `"fenced"` vouches for itself, so a loss of its hold needs no report. */
export type JobKind = "plain" | "try" | "fenced";

/** A task as its key sees it. The local lane runs it, and the job can withdraw it from there. */
export class Job {
  next: Job | undefined = undefined;
  previous: Job | undefined = undefined;
  readonly result = new Completer();
  /** For the local lane. */
  readonly options: RunOptions;
  /** When it was submitted. */
  since = 0;
  ticket: Ticket | undefined = undefined;
  /** Set as it starts. */
  turn: Turn | undefined = undefined;
  private readonly withdrawal = new Withdrawal();
  private readonly stopListening: (() => void) | undefined;
  /** How it ends, if the cluster has withdrawn it. */
  private verdict: Try<unknown> | undefined = undefined;

  constructor(
    readonly kind: JobKind,
    readonly body: (turn: Turn) => unknown,
    options: TaskOptions | undefined,
  ) {
    const signal = options?.signal;
    this.options = { signal: this.withdrawal as unknown as AbortSignal, label: options?.label };
    if (signal?.aborted) this.withdrawal.abort(signal.reason);
    else this.stopListening = signal && onAbort(signal, (reason) => this.withdrawal.abort(reason));
  }

  /** For a job that has not started. */
  withdraw(verdict: Try<unknown>): void {
    if (this.withdrawal.aborted) return;
    this.verdict = verdict;
    this.withdrawal.abort(verdict);
  }

  /** `inLane` is the future that the local lane gave. */
  follow(inLane: Future<unknown>): void {
    this.result.dependOn(observe(inLane));
  }

  end(outcome: Try<unknown>, reporter: { reportFailure(cause: unknown): void }): void {
    this.stopListening?.();
    if (this.verdict === undefined && this.kind === "try" && outcome.ok) {
      this.result.succeed({ ran: true, value: outcome.value });
    } else this.result.complete(this.verdict ?? outcome, reporter);
  }

  /** For a job that the lane never admitted, and whose future nobody has. */
  discard(): void {
    this.stopListening?.();
  }
}

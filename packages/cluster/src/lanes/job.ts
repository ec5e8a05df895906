import { Success, type Try } from "@ec/core";
import { type Charge as Cost, type Lane, Task } from "@ec/sequential/internal";
import type { Ticket } from "../client/ticket.js";
import type { Charge } from "../store/contracts.js";
import type { TaskOptions } from "./options.js";
import type { Turn } from "./turn.js";

/** `"fenced"` vouches for itself, so a loss of its hold needs no report. */
export type JobKind = "plain" | "try" | "fenced";

/** What a job does once it has its turn. */
export type Work = (turn: Turn, job: Job) => unknown;

/** The key that a job belongs to. */
export interface JobSite {
  readonly lane: Lane;
  /** It is called before the job's caller hears of the outcome. */
  onFinish(job: Job, outcome: Try<unknown>): void;
  /** The job will not run. */
  onDrop(job: Job): void;
}

export const NOT_RUN = /* @__PURE__ */ Object.freeze({ ran: false });

let arrivals = 0;

/** A task of a cluster lane. */
export class Job extends Task {
  /** Rises in order of submission. */
  readonly arrival = ++arrivals;
  /** Its own, if it is a try. In fifo order, the one that was asked for on its behalf. */
  ticket: Ticket | undefined = undefined;
  /** Set as it starts. */
  turn: Turn | undefined = undefined;

  constructor(
    readonly site: JobSite,
    readonly kind: JobKind,
    work: Work,
    options: TaskOptions | undefined,
    cost: Cost | undefined,
    public charges: readonly Charge[],
  ) {
    super(site.lane, () => work(this.turn as Turn, this), options, cost);
  }

  override deliver(outcome: Try<unknown>, lane: Lane): void {
    this.site.onFinish(this, outcome);
    super.deliver(this.kind === "try" && outcome.ok ? Success({ ran: true, value: outcome.value }) : outcome, lane);
  }

  override dismiss(reason: unknown, wasAskedFor: boolean, lane: Lane): void {
    this.site.onDrop(this);
    if (reason === NOT_RUN) this.result.succeed(NOT_RUN);
    else super.dismiss(reason, wasAskedFor, lane);
  }
}

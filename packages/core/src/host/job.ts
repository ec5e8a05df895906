import { checkFunction, isThenable } from "../arguments.js";
import type { ExecutionContext, Runnable } from "../contracts.js";
import { type AsyncContext, callInContext, captureContext } from "./async-context.js";
import { printFailure } from "./platform.js";

/** Something to run in the async context that it was made in. `run` never throws. */
export interface Job {
  /** `undefined` if it needs none. */
  readonly context: AsyncContext;
  run(): unknown;
}

/** A context that sets no limit on concurrency, and takes jobs as they are. */
export interface JobQueue extends ExecutionContext {
  /** Takes a job that is not queued already: the first release's queues link their jobs to each other. */
  submit(job: Job): void;
}

export type Reporting = Pick<ExecutionContext, "reportFailure">;

/** Runs `job` now, in its async context. */
export function runJob(job: Job): void {
  // Jobs of the first release may have `null` here.
  if (job.context) callInContext(job.context, job.run, job);
  else job.run();
}

/** Reports `cause`. A reporter that throws takes neither the caller nor the first failure with it. */
export function report(to: Reporting, cause: unknown): void {
  try {
    to.reportFailure(cause);
  } catch (error) {
    if (error !== cause) printFailure(cause);
    printFailure(error);
  }
}

/** A task of ours returns a hold (see future/hold.ts) to say "still running". It never rejects. */
export function isHold(result: unknown): boolean {
  return typeof result === "object" && result !== null && "ecHeld" in result;
}

/** Runs `task`, and reports what it throws or rejects with. */
function runReporting(task: Runnable, to: Reporting): void {
  try {
    const result = task();
    if (isThenable(result) && !isHold(result)) result.then(ignore, (error) => report(to, error));
  } catch (error) {
    report(to, error);
  }
}

function ignore(): void {}

/** A plain task as a job, whose failure goes to `reporter`. */
export class TaskJob implements Job {
  readonly context: AsyncContext = captureContext();

  constructor(
    private readonly task: Runnable,
    private readonly reporter: Reporting,
  ) {
    checkFunction("task", task);
  }

  run(): void {
    runReporting(this.task, this.reporter);
  }
}

interface Link {
  readonly job: Job;
  next: Link | undefined;
}

/** Jobs, first in, first out. */
export class JobList {
  /** The oldest stands apart, since most often each job submits just one more, and that then needs no link. */
  private oldest: Job | undefined = undefined;
  private first: Link | undefined = undefined;
  private last: Link | undefined = undefined;

  get isEmpty(): boolean {
    return this.oldest === undefined;
  }

  push(job: Job): void {
    if (this.oldest === undefined) {
      this.oldest = job;
      return;
    }
    const link: Link = { job, next: undefined };
    if (this.last === undefined) this.first = link;
    else this.last.next = link;
    this.last = link;
  }

  /** Runs the oldest job, if there is one. The job may come back here, through `Await`. */
  runNext(): boolean {
    const { oldest, first } = this;
    if (oldest === undefined) return false;
    this.oldest = first?.job;
    if (first !== undefined) {
      this.first = first.next;
      if (this.first === undefined) this.last = undefined;
      // A dead link in the old generation would keep all later ones alive until a full collection.
      first.next = undefined;
    }
    runJob(oldest);
    return true;
  }
}

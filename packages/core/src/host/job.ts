import { checkFunction, isThenable } from "../arguments.js";
import type { ExecutionContext, Runnable } from "../contexts/contracts.js";
import { type AsyncContext, captureContext, runInContext } from "./async-context.js";
import { printFailure } from "./platform.js";

/** Work that is its own queue entry. `run` never throws. */
export interface Job {
  next: object | undefined;
  context: AsyncContext;
  run(): unknown;
}

/** A context that sets no limit on concurrency, and takes jobs as they are. */
export interface JobQueue extends ExecutionContext {
  submit(job: Job): void;
}

export type Reporting = Pick<ExecutionContext, "reportFailure">;

export function runJob(job: Job): void {
  runInContext(job.context, start, job);
}

function start(job: Job): void {
  job.run();
}

/** A reporter that throws must take neither the queue nor the first failure with it. */
export function report(to: Reporting, cause: unknown): void {
  try {
    to.reportFailure(cause);
  } catch (error) {
    if (error !== cause) printFailure(cause);
    printFailure(error);
  }
}

/** A task of ours returns a hold (see future/step.ts) to say "still running". It never rejects. */
export function isHold(result: unknown): boolean {
  return typeof result === "object" && result !== null && "ecHeld" in result;
}

/** Runs `task`, and reports what it throws or rejects with. */
export function runReporting(task: Runnable, to: Reporting): void {
  try {
    const result = task();
    if (isThenable(result) && !isHold(result)) result.then(ignore, (error) => report(to, error));
  } catch (error) {
    report(to, error);
  }
}

function ignore(): void {}

/** A plain task as a job. */
export class TaskJob implements Job {
  next: object | undefined = undefined;
  context: AsyncContext = captureContext();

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

/** Jobs, first in, first out. */
export class JobList {
  first: Job | undefined = undefined;
  private last: Job | undefined = undefined;

  push(job: Job): void {
    if (this.last === undefined) this.first = job;
    else this.last.next = job;
    this.last = job;
  }

  /** Runs the oldest job, if there is one. The job may come back here, through `Await`. */
  runNext(): boolean {
    const job = this.first;
    if (job === undefined) return false;
    this.first = job.next as Job | undefined;
    if (this.first === undefined) this.last = undefined;
    job.next = undefined;
    runJob(job);
    return true;
  }
}

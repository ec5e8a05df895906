import { checkFunction, isThenable } from "../arguments.js";
import type { ExecutionContext, Runnable } from "../contexts/contracts.js";
import { type AsyncContext, captureContext, isStillStoreless, runInContext } from "./async-context.js";
import { printFailure } from "./platform.js";

/** Something to run in the async context that it was made in. `run` never throws. */
export interface Work {
  /** `null` if `run` enters a context by itself. */
  context: AsyncContext | null;
  run(): unknown;
}

/** Work that is its own queue entry. */
export interface Job extends Work {
  next: object | undefined;
}

/** A context that sets no limit on concurrency, and takes jobs as they are. */
export interface JobQueue extends ExecutionContext {
  submit(job: Job): void;
  /**
   * For a caller with nothing below it on the stack, which is about to submit: it saves a microtask by calling the
   * returned function afterwards.
   */
  takeOverDrain?(): (() => void) | undefined;
  /** Whether such a caller may do a job's work itself, because that job would be the next anyway. It is counted. */
  skipQueue?(): boolean;
}

export type Reporting = Pick<ExecutionContext, "reportFailure">;

export function runJob(job: Work): void {
  const { context } = job;
  if (context === null || (context === undefined && isStillStoreless())) job.run();
  else runInContext(context, start, job);
}

function start(job: Work): void {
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

  /** The same jobs in a new list. Storing a young object in an old one costs a write barrier, twice for each job. */
  renewed(): JobList {
    const list = new JobList();
    list.first = this.first;
    list.last = this.last;
    return list;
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

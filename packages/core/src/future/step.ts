// A step is a callback that waits for a future, then its own entry in a queue, then the future of its result.

import { checkMethod, isThenable, wrongType } from "../arguments.js";
import type { ExecutionContext } from "../contexts/contracts.js";
import { type AsyncContext, captureContext, runInContext } from "../host/async-context.js";
import { currentHost, hosts, resumeContext } from "../host/current-host.js";
import { type Job, type JobQueue, report } from "../host/job.js";
import type { Try } from "../try.js";
import {
  type Cell,
  errorOf,
  fail,
  forward,
  isCell,
  isSettled,
  rootOf,
  subscribe,
  succeed,
  tryOf,
  watch,
} from "./cell.js";
import { type Fault, reportFault } from "./fault.js";
import {
  ALWAYS,
  EFFECT,
  FAILED,
  FLATTENS,
  GETS_NOTHING,
  GETS_TRY,
  LAST,
  OCCUPIES,
  ON_JOB_QUEUE,
  ON_SUCCESS,
  REPORTS,
  RETURNS_TRY,
  SUCCEEDED,
  UNWRAPS,
} from "./flags.js";
import { type Follower, follow, merge } from "./follow.js";

export type Callback = (input?: unknown) => unknown;

export interface Step extends Follower, Job {
  context: AsyncContext;
  mode: number;
  callback: Callback | undefined;
  /** Takes the place of `callback` after a failure, in `then`. */
  onRejected: Callback | undefined;
  ec: ExecutionContext | undefined;
  /** A new pending future. */
  blank(): Step;
}

/** A future that ends, always in success, when `ecHeld` does. A task returns it to say "still running". */
export interface Hold extends Cell {
  readonly ecHeld: Step;
}

/** The task that a step hands to a context. Batching and lane statistics look at `step`. */
export interface StepTask {
  (): unknown;
  step: Cell;
}

export function checkContext(name: string, ec: unknown): void {
  checkMethod(name, ec, "execute", "an ExecutionContext");
}

export function attach<S extends Step>(
  step: S,
  source: Cell,
  mode: number,
  callback: unknown,
  ec?: ExecutionContext,
): S {
  const root = rootOf(source);
  step.source = root;
  step.callback = callback as Callback | undefined;
  step.context = captureContext();
  if (ec === undefined || ec === hosts().global) {
    // The host is the one that the callback was attached under, whoever settles the source.
    const { queue } = currentHost();
    step.ec = queue;
    step.mode = mode | ON_JOB_QUEUE;
    // Each round of a loop comes this way, and saves three calls.
    if (root.state & mode & ON_SUCCESS && root.listeners === undefined) {
      queue.submit(step);
      return step;
    }
  } else {
    checkContext("ec", ec);
    step.ec = ec;
    step.mode = mode;
  }
  subscribe(root, step);
  return step;
}

export function notifyStep(step: Step, source: Cell): void {
  const { mode } = step;
  if (mode & source.state) {
    source.observed = true;
    if (mode & ON_JOB_QUEUE) (step.ec as JobQueue).submit(step);
    else runInContext(step.context, handOver, step);
    return;
  }
  disarm(step);
  if (mode & LAST) return;
  if (mode & UNWRAPS && source.state === SUCCEEDED) follow(step, source.outcome, step.ec);
  else forward(source, step);
}

export function disarm(step: Step): void {
  step.callback = step.onRejected = step.context = step.source = undefined;
  step.mode &= ~ALWAYS;
}

/** Calls the callback, and returns what it returned. */
export function runStep(step: Step): unknown {
  const { mode } = step;
  if ((mode & ALWAYS) === 0) return undefined;
  const source = step.source as Cell;
  const failed = source.state === FAILED;
  const callback = ((failed && step.onRejected) || step.callback) as Callback;
  disarm(step);
  let result: unknown;
  try {
    if (mode & GETS_NOTHING) result = callback();
    else result = callback(mode & GETS_TRY ? tryOf(source) : failed ? errorOf(source) : source.outcome);
  } catch (error) {
    if (mode & REPORTS) {
      report(step.ec as ExecutionContext, error);
      passOn(step, source);
    } else failStep(step, source, error);
    return undefined;
  }
  if (mode & FLATTENS) {
    // A step that occupies a lane can still be failed by it, so its future must stay its own.
    const staysApart = mode & UNWRAPS || (mode & (OCCUPIES | ON_JOB_QUEUE)) === OCCUPIES;
    (staysApart ? follow : merge)(step, result, step.ec);
  } else if (mode & EFFECT) awaitEffect(step, source, result);
  else if (mode & RETURNS_TRY) settleWithTry(step, source, result as Try<unknown> | undefined);
  else succeed(step, result);
  return result;
}

/** An error that is thrown on is still the same failure: reported once, or not at all if it was an abort. */
function failStep(step: Step, source: Cell, error: unknown): void {
  if (source.state === FAILED && errorOf(source) === error) forward(source, step);
  else fail(step, error, step.ec);
}

function settleWithTry(step: Step, source: Cell, result: Try<unknown> | undefined): void {
  if (result?.ok === true) succeed(step, result.value);
  else if (result?.ok === false) failStep(step, source, result.error);
  else {
    const advice = "For async work use transformWith.";
    fail(step, wrongType("the result of transform's callback", "a Success or a Failure", result, advice), step.ec);
  }
}

function passOn(step: Step, source: Cell): void {
  if (step.mode & LAST) succeed(step, undefined);
  else forward(source, step);
}

function awaitEffect(step: Step, source: Cell, result: unknown): void {
  if (result === undefined || (step.mode & LAST && isCell(result))) {
    passOn(step, source);
    return;
  }
  const effect = isCell(result) ? result : step.blank();
  if (effect !== result) follow(effect as Step, result, step.ec);
  step.source = effect;
  watch(effect, (ended) => {
    if (ended.state === FAILED && !(step.mode & REPORTS)) forward(ended, step);
    else {
      // A returned future reports its own failure, unless its owner handles it.
      if (ended.state === FAILED && effect !== result) reportFault(ended.outcome as Fault);
      passOn(step, source);
    }
  });
}

function handOver(step: Step): void {
  const { context } = step;
  const ec = step.ec as ExecutionContext;
  const task = (() => resumeContext(context, runOccupying, step)) as StepTask;
  task.step = step;
  const drop = (reason: unknown): void => {
    if ((step.mode & ALWAYS) === 0) return;
    disarm(step);
    fail(step, reason, ec);
  };
  try {
    ec.execute(task, drop);
  } catch (error) {
    drop(error);
  }
}

/** Runs a step on a context that may limit concurrency, and tells that context how long the step lasts. */
function runOccupying(step: Step): Hold | undefined {
  if (step.mode & (FLATTENS | EFFECT)) {
    const result = runStep(step);
    return isSettled(step) || (isCell(result) && !(step.mode & OCCUPIES)) ? undefined : holdFor(step);
  }
  // `map` keeps an async callback's promise as its value. Any other thenable may be lazy, and is not ours to start.
  const { callback } = step;
  let running: Step | undefined;
  step.callback &&= (input) => {
    const result = (callback as Callback)(input);
    if (!isThenable(result) || (result as Promise<unknown>)[Symbol.toStringTag] !== "Promise") return result;
    running = Object.assign(step.blank(), { observed: true });
    follow(running, result);
    // Following counts as handling a rejection, so a promise that nobody else has is replaced by a fresh one.
    return (callback as Callback).constructor.name === "AsyncFunction" ? result.then() : result;
  };
  runStep(step);
  return running && holdFor(running);
}

export function holdFor(step: Step): Hold {
  const hold = Object.assign(step.blank(), { ecHeld: step, source: step });
  watch(step, () => succeed(hold, undefined));
  return hold;
}

// Futures as the sibling packages see them: they write only those that they made, and read others as outcomes.
import type { ExecutionContext } from "../contracts.js";
import type { Reporting } from "../host/job.js";
import { Success, type Try } from "../try.js";
import { type Cell, isSettled, settle, succeed, Watcher } from "./cell.js";
import { bodyNode, failedNode } from "./create.js";
import type { Dependency } from "./dependency.js";
import { type Fault, faultOf, quietFault } from "./fault.js";
import { expose, type Future } from "./future.js";
import { holdUntil } from "./hold.js";
import { adopt, FutureNode, observe as observeCell } from "./node.js";
import { FAILED, SUCCEEDED } from "./states.js";

/** A failure that came from a future keeps its fault, so that it is reported once however far it is passed on. */
type Outcome<T> = Try<T> & { readonly fault?: Fault };

export function outcomeOf<T>(settled: Cell): Outcome<T> {
  if (settled.state === SUCCEEDED) return Success(settled.outcome as T);
  const fault = settled.outcome as Fault;
  return { ok: false, error: fault.error, fault };
}

export function settleWith(cell: Cell, outcome: Outcome<unknown>, reporter?: Reporting): boolean {
  if (outcome.ok) return succeed(cell, outcome.value);
  return settle(cell, FAILED, outcome.fault ?? faultOf(outcome.error, reporter));
}

function cellOf(future: Future<unknown>): Cell {
  return future as unknown as Cell;
}

/** The writing side of a new future. Each way to complete it returns false, and does nothing, if it is complete. */
export class Completer<T = unknown> {
  readonly future: Future<T> = expose(new FutureNode());

  get isCompleted(): boolean {
    return isSettled(cellOf(this.future));
  }

  succeed(value: T): boolean {
    return succeed(cellOf(this.future), value);
  }

  /** If nobody observes the failure, it goes to `reporter`, by default the global context. */
  fail(error: unknown, reporter?: Reporting): boolean {
    return settle(cellOf(this.future), FAILED, faultOf(error, reporter));
  }

  /** Fails it with something that was asked for, and is never reported. */
  abort(reason: unknown): boolean {
    return settle(cellOf(this.future), FAILED, quietFault(reason));
  }

  /** An outcome that `watch` gave stays the same failure, with the reporter that it had. */
  complete(outcome: Try<T>, reporter?: Reporting): boolean {
    return settleWith(cellOf(this.future), outcome, reporter);
  }

  /** Says what alone can complete it, so that deadlocks are found. */
  dependOn(dependency: Dependency | Future<unknown> | undefined): void {
    if (!this.isCompleted) cellOf(this.future).source = dependency as Dependency | undefined;
  }
}

/** Calls `body` now, and gives how it ends. A future that it returns is given as it is. */
export function attempt<T>(body: () => T | PromiseLike<T>): Future<T> {
  try {
    return expose(adopt(body()));
  } catch (error) {
    return expose(failedNode(error));
  }
}

/** `Future.of`, which leaves the rest of `Future` out of a bundle. */
export function runOn<T>(body: () => T | PromiseLike<T>, ec: ExecutionContext | undefined): Future<T> {
  return expose(bodyNode(body, ec));
}

/**
 * Calls `listener` on the stack of whoever completes `future`, or now if it is complete. `listener` must not throw. It
 * does not observe a failure.
 */
export function watch<T>(future: Future<T>, listener: (outcome: Try<T>) => void): { stop(): void } {
  return new Watcher(cellOf(future), (settled) => listener(outcomeOf(settled))).start();
}

/** Takes on the failure of `future`, now or later, so that it is not reported. */
export function observe<T>(future: Future<T>): Future<T> {
  observeCell(cellOf(future));
  return future;
}

/**
 * What a task returns to keep its context occupied until `future` ends. It never fails.
 *
 * @param onDeadlock - Called if that context finds that `future` waits for it, and has freed the place.
 */
export function holdFor(future: Future<unknown>, onDeadlock: (failure: Try<never>) => void): PromiseLike<void> {
  const held = new FutureNode();
  held.source = cellOf(future);
  held.observed = true;
  new Watcher(cellOf(future), () => succeed(held, undefined)).start();
  new Watcher(held, (ended) => ended.state === FAILED && onDeadlock(outcomeOf(ended))).start();
  return holdUntil(held) as unknown as PromiseLike<void>;
}

import type { Reporting } from "../host/job.js";
import { type Cell, fail, isCell, type Listener, rootOf, subscribe, succeed } from "./cell.js";
import { FOREIGN } from "./dependency.js";
import { LINKED, PENDING } from "./flags.js";

/** A cell whose `notify` passes the outcome on to itself. */
export type Follower = Cell & Listener;

/** Settles `target` as `result` does if that is a thenable, and else with `result` itself. */
export function follow(target: Follower, result: unknown, reporter?: Reporting): void {
  if (isCell(result)) followCell(target, rootOf(result), reporter);
  else if (typeof result === "object" ? result === null : typeof result !== "function") succeed(target, result);
  else followForeign(target, result as PromiseLike<unknown>, reporter);
}

/**
 * As `follow`, for a target that nothing else can settle. A future without listeners is merged into the target
 * instead of being listened to, so that a recursive loop leaves no chain behind.
 */
export function merge(target: Follower, result: unknown, reporter?: Reporting): void {
  if (isCell(result) && result.state === PENDING && result.listeners === undefined) {
    const root = rootOf(target);
    if (root !== result) {
      result.state = LINKED;
      result.outcome = root;
      root.source = result;
      return;
    }
  }
  follow(target, result, reporter);
}

function followCell(target: Follower, inner: Cell, reporter: Reporting | undefined): void {
  if (inner === rootOf(target)) {
    fail(target, new TypeError("a future cannot wait for itself. Return another value from its callback."), reporter);
    return;
  }
  target.source = inner;
  subscribe(inner, target);
}

/** Promises/A+ 2.3.3: `then` is read once, may throw, and may call back more than once. */
function followForeign(target: Follower, result: PromiseLike<unknown>, reporter: Reporting | undefined): void {
  let answered = false;
  const reject = (error: unknown): void => {
    if (answered) return;
    answered = true;
    fail(target, error, reporter);
  };
  const resolve = (value: unknown): void => {
    if (answered) return;
    answered = true;
    follow(target, value, reporter);
  };
  try {
    const { then } = result;
    if (typeof then !== "function") {
      succeed(target, result);
      return;
    }
    target.source = FOREIGN;
    then.call(result, resolve, reject);
  } catch (error) {
    reject(error);
  }
}

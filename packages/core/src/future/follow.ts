// Three ways to give a future the result of a callback, when that may be a thenable.
import type { Reporting } from "../host/job.js";
import { type Cell, fail, forward, isCell, type Listener, rootOf, subscribe, succeed } from "./cell.js";
import { FOREIGN } from "./dependency.js";
import { LINKED, PENDING, SUCCEEDED } from "./states.js";

/** Settles `target` as `result` does if that is a thenable, and else with `result` itself. */
export function follow(target: Cell, result: unknown, reporter?: Reporting): void {
  if (isObject(result)) new Follower(target, reporter, false).take(result);
  else succeed(target, result);
}

/** As `follow`, but a future of a thenable is followed further, as Promises/A+ has it. */
export function unwrap(target: Cell, result: unknown, reporter?: Reporting): void {
  if (isObject(result)) new Follower(target, reporter, true).take(result);
  else succeed(target, result);
}

/**
 * As `follow`, for a target that nothing else can settle. A future without listeners is merged into the target
 * instead of being listened to, so that a recursive loop leaves no chain behind.
 */
export function merge(target: Cell, result: unknown, reporter?: Reporting): void {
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

function isObject(value: unknown): value is object {
  return typeof value === "object" ? value !== null : typeof value === "function";
}

class Follower implements Listener {
  next: object | undefined = undefined;
  previous: object | undefined = undefined;
  /** What turned up while `take` was running. Thenables nest to any depth, so it loops and does not recurse. */
  private inner: object | undefined = undefined;
  private isTaking = false;

  constructor(
    private readonly target: Cell,
    private readonly reporter: Reporting | undefined,
    private readonly unwraps: boolean,
  ) {}

  take(result: unknown): void {
    if (!isObject(result)) {
      succeed(this.target, result);
      return;
    }
    this.inner = result;
    if (this.isTaking) return;
    this.isTaking = true;
    // Brent's cycle check, for futures that hold one another.
    let landmark: object | undefined;
    for (let depth = 1; this.inner !== undefined; depth++) {
      const thenable: object = this.inner;
      this.inner = undefined;
      if (!isCell(thenable)) this.callThen(thenable as PromiseLike<unknown>);
      else if (thenable === landmark || rootOf(thenable) === rootOf(this.target)) this.failAsCircular();
      else this.listenTo(rootOf(thenable));
      if ((depth & (depth - 1)) === 0) landmark = thenable;
    }
    this.isTaking = false;
  }

  notify(settled: Cell): void {
    if (this.unwraps && settled.state === SUCCEEDED) {
      settled.observed = true;
      this.take(settled.outcome);
    } else forward(settled, this.target);
  }

  private listenTo(root: Cell): void {
    this.target.source = root;
    subscribe(root, this);
  }

  private failAsCircular(): void {
    const error = new TypeError("a future cannot wait for itself. Return another value from its callback.");
    fail(this.target, error, this.reporter);
  }

  /** Promises/A+ 2.3.3: `then` is read once, may throw, and may call back more than once. */
  private callThen(thenable: PromiseLike<unknown>): void {
    let isAnswered = false;
    const reject = (error: unknown): void => {
      if (isAnswered) return;
      isAnswered = true;
      fail(this.target, error, this.reporter);
    };
    const resolve = (value: unknown): void => {
      if (isAnswered) return;
      isAnswered = true;
      this.take(value);
    };
    try {
      const { then } = thenable;
      if (typeof then !== "function") {
        succeed(this.target, thenable);
        return;
      }
      this.target.source = FOREIGN;
      then.call(thenable, resolve, reject);
    } catch (error) {
      reject(error);
    }
  }
}

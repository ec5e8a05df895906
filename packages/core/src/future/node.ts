// The one class behind every future. `Future` documents and types its methods.

import type { DurationInput } from "@ec/duration";
import { checkFunction, isThenable, verdictOf, wrongType } from "../arguments.js";
import { checkPermit } from "../blocking/block-context.js";
import { blockUntilSettled } from "../blocking/wait.js";
import { type Cancelable, cancelable } from "../cancellation.js";
import type { ExecutionContext } from "../contexts/contracts.js";
import { NoSuchElementError } from "../errors.js";
import type { AsyncContext } from "../host/async-context.js";
import type { Try } from "../try.js";
import {
  CELL,
  type Cell,
  errorOf,
  forward,
  isCell,
  isSettled,
  type Listener,
  rootOf,
  settle,
  succeed,
  tryOf,
  unsubscribe,
  watch,
} from "./cell.js";
import type { Dependency } from "./dependency.js";
import { quietFault } from "./fault.js";
import {
  ALWAYS,
  EFFECT,
  FAILED,
  FLATTENS,
  GETS_NOTHING,
  GETS_TRY,
  LAST,
  ON_FAILURE,
  ON_SUCCESS,
  PENDING,
  REPORTS,
  RETURNS_TRY,
  SUCCEEDED,
  UNWRAPS,
} from "./flags.js";
import { follow } from "./follow.js";
import { gather } from "./gather.js";
import { attach, type Callback, disarm, notifyStep, runStep, type Step } from "./step.js";

/** The brand of every release, whatever the layout of its cells. */
export const FUTURE: unique symbol = Symbol.for("@ec/Future");

export class FutureNode implements Step {
  state: number = PENDING;
  outcome: unknown = undefined;
  listeners: Listener | undefined = undefined;
  observed = false;
  source: Dependency | undefined = undefined;
  next: FutureNode | undefined = undefined;
  previous: FutureNode | undefined = undefined;
  context: AsyncContext = undefined;
  mode = 0;
  callback: Callback | undefined = undefined;
  onRejected: Callback | undefined = undefined;
  ec: ExecutionContext | undefined = undefined;

  get [FUTURE](): true {
    return true;
  }

  get [CELL](): true {
    return true;
  }

  notify(source: Cell): void {
    notifyStep(this, source);
  }

  run(): void {
    runStep(this);
  }

  blank(): FutureNode {
    return new FutureNode();
  }

  waitsFor(): Dependency | undefined {
    const isQueued = this.mode & ALWAYS && this.previous === undefined && isSettled(this.source as Cell);
    return isQueued ? (this.ec as Dependency) : this.source;
  }

  get value(): Try<unknown> | undefined {
    const root = rootOf(this);
    if (!isSettled(root)) return undefined;
    root.observed = true;
    return tryOf(root);
  }

  get isCompleted(): boolean {
    return isSettled(this);
  }

  onComplete(callback: unknown, ec?: ExecutionContext): Cancelable {
    const step = chain(this, ALWAYS | GETS_TRY | EFFECT | REPORTS | LAST, callback, ec);
    return cancelable(() => {
      if (step.mode & ALWAYS) unsubscribe(step.source as Cell, step);
      disarm(step);
    });
  }

  foreach(fn: unknown, ec?: ExecutionContext): void {
    chain(this, ON_SUCCESS | EFFECT | REPORTS | LAST, fn, ec);
  }

  map(fn: unknown, ec?: ExecutionContext): FutureNode {
    return chain(this, ON_SUCCESS, fn, ec);
  }

  flatMap(fn: unknown, ec?: ExecutionContext): FutureNode {
    return chain(this, ON_SUCCESS | FLATTENS, fn, ec);
  }

  filter(test: Callback, ec?: ExecutionContext): FutureNode {
    checkFunction("test", test);
    return this.map((value: unknown) => {
      if (verdictOf("filter's test", test(value))) return value;
      throw new NoSuchElementError("the value of the future did not pass the filter. Use recover() for a default.");
    }, ec);
  }

  transform(fn: unknown, ec?: ExecutionContext): FutureNode {
    return chain(this, ALWAYS | GETS_TRY | RETURNS_TRY, fn, ec);
  }

  transformWith(fn: unknown, ec?: ExecutionContext): FutureNode {
    return chain(this, ALWAYS | GETS_TRY | FLATTENS, fn, ec);
  }

  recover(fn: unknown, ec?: ExecutionContext): FutureNode {
    return chain(this, ON_FAILURE, fn, ec);
  }

  recoverWith(fn: unknown, ec?: ExecutionContext): FutureNode {
    return chain(this, ON_FAILURE | FLATTENS, fn, ec);
  }

  andThen(fn: unknown, ec?: ExecutionContext): FutureNode {
    return chain(this, ALWAYS | GETS_TRY | EFFECT | REPORTS, fn, ec);
  }

  zip(other: unknown): FutureNode {
    return gather(new FutureNode(), [this, adoptThenable("other", other)]);
  }

  zipWith(other: unknown, fn: (a: unknown, b: unknown) => unknown, ec?: ExecutionContext): FutureNode {
    checkFunction("fn", fn);
    return this.zip(other).map(([a, b]: unknown[]) => fn(a, b), ec);
  }

  fallbackTo(other: unknown): FutureNode {
    const fallback = adoptThenable("other", other);
    rootOf(fallback).observed = true;
    return derive(this, (first, result) => {
      if (first.state === SUCCEEDED) forward(first, result);
      else {
        result.source = fallback;
        watch(fallback, (second) => forward(second.state === SUCCEEDED ? second : first, result));
      }
    });
  }

  flatten(): FutureNode {
    return derive(this, (outer, result) => {
      if (outer.state === SUCCEEDED) follow(result, outer.outcome);
      else forward(outer, result);
    });
  }

  failed(): FutureNode {
    return derive(this, (settled, result) => {
      if (settled.state === FAILED) succeed(result, errorOf(settled));
      else settle(result, FAILED, quietFault(new NoSuchElementError("failed() has no error: the future succeeded.")));
    });
  }

  then(onFulfilled?: unknown, onRejected?: unknown): FutureNode {
    const step = new FutureNode();
    let mode = FLATTENS | UNWRAPS;
    if (typeof onFulfilled === "function") mode |= ON_SUCCESS;
    if (typeof onRejected === "function") {
      mode |= ON_FAILURE;
      step.onRejected = onRejected as Callback;
    }
    return attach(step, this, mode, onFulfilled);
  }

  catch(onRejected?: unknown): FutureNode {
    return this.then(undefined, onRejected);
  }

  finally(onFinally?: unknown): FutureNode {
    return typeof onFinally === "function" ? chain(this, ALWAYS | GETS_NOTHING | EFFECT, onFinally) : this.then();
  }

  toPromise(): Promise<unknown> {
    return new Promise((resolve, reject) => {
      watch(observe(this), (ended) => (ended.state === SUCCEEDED ? resolve(ended.outcome) : reject(errorOf(ended))));
    });
  }

  ready(atMost: DurationInput, permit: unknown): this {
    checkPermit(permit);
    blockUntilSettled(this, atMost);
    return this;
  }

  result(atMost: DurationInput, permit: unknown): unknown {
    const root = observe(this.ready(atMost, permit));
    if (root.state === FAILED) throw errorOf(root);
    return root.outcome;
  }

  /** As for a promise. The fields are circular while it is pending, and a logger must not trip over them. */
  toJSON(): object {
    return {};
  }

  get [Symbol.toStringTag](): string {
    return "Future";
  }

  [Symbol.for("nodejs.util.inspect.custom")](_depth: number, options: object, inspect: Inspect): string {
    const root = rootOf(this);
    if (!isSettled(root)) return "Future { <pending> }";
    const isFailed = root.state === FAILED;
    return `Future { ${isFailed ? "<failed> " : ""}${inspect(isFailed ? errorOf(root) : root.outcome, options)} }`;
  }
}

type Inspect = (value: unknown, options: object) => string;

export function chain(source: Cell, mode: number, fn: unknown, ec?: ExecutionContext): FutureNode {
  if (typeof fn !== "function") checkFunction("the callback", fn);
  return attach(new FutureNode(), source, mode, fn, ec);
}

/** Takes on the failure of `cell`, now or later. Returns its root. */
export function observe(cell: Cell): Cell {
  const root = rootOf(cell);
  root.observed = true;
  return root;
}

/** A future made from `source` by code of ours, which needs no context. */
function derive(source: Cell, finish: (settled: Cell, result: FutureNode) => void): FutureNode {
  const result = new FutureNode();
  result.source = observe(source);
  watch(source, (settled) => finish(settled, result));
  return result;
}

/** A future as it is, another thenable followed, and anything else as a value. */
export function adopt(value: unknown): FutureNode {
  if (isCell(value)) return value as FutureNode;
  const node = new FutureNode();
  follow(node, value);
  return node;
}

export function adoptThenable(name: string, value: unknown): FutureNode {
  if (isThenable(value)) return adopt(value);
  throw wrongType(name, "a future or a promise", value);
}

// The one class behind every future. `Future` documents and types its methods.

import type { DurationInput } from "@ec/duration";
import { checkContext, checkFunction, isThenable, verdictOf, wrongType } from "../arguments.js";
import { checkPermit } from "../blocking/block-context.js";
import { blockUntil } from "../blocking/wait.js";
import { type Cancelable, cancelable } from "../cancellation.js";
import type { ExecutionContext } from "../contracts.js";
import { NoSuchElementError } from "../errors.js";
import { Withdrawable } from "../handoff.js";
import { captureContext } from "../host/async-context.js";
import { currentHost, hosts } from "../host/current-host.js";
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
  watch,
} from "./cell.js";
import type { Dependency } from "./dependency.js";
import { quietFault } from "./fault.js";
import { follow } from "./follow.js";
import { gather } from "./gather.js";
import { FutureGoal } from "./goal.js";
import type { Node } from "./hold.js";
import { FAILED, PENDING, SUCCEEDED } from "./states.js";
import { type Callback, Step } from "./step.js";
import {
  AND_THEN,
  FINALLY,
  FLAT_MAP,
  FOREACH,
  MAP,
  ON_COMPLETE,
  type StepKind,
  THEN,
  TRANSFORM,
  TRANSFORM_WITH,
} from "./step-kinds.js";

/** The brand of every release, whatever the layout of its cells. */
export const FUTURE: unique symbol = Symbol.for("@ec/Future");

export class FutureNode implements Node {
  static {
    // Zod, Hono and others ask `instanceof Promise` whether to wait. Every inherited method is overridden below.
    // The global may be Bluebird's or zone.js's, which would take a future for one of their own.
    Object.setPrototypeOf(FutureNode.prototype, Object.getPrototypeOf((async () => {})()));
  }

  state: number = PENDING;
  outcome: unknown = undefined;
  listeners: Listener | undefined = undefined;
  observed = false;
  source: Dependency | undefined = undefined;

  get [FUTURE](): true {
    return true;
  }

  get [CELL](): true {
    return true;
  }

  blank(): FutureNode {
    return new FutureNode();
  }

  waitsFor(): Dependency | undefined {
    return this.source;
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
    const isGlobal = ec === undefined || ec === hosts().global;
    if (!isGlobal) checkContext("ec", ec);
    const way = isGlobal ? undefined : new Withdrawable(ec);
    const step = onEither(this, ON_COMPLETE, callback, way);
    return cancelable(() => {
      step.cancel();
      way?.withdraw();
    });
  }

  foreach(fn: unknown, ec?: ExecutionContext): void {
    onSuccess(this, FOREACH, fn, ec);
  }

  map(fn: unknown, ec?: ExecutionContext): FutureNode {
    return onSuccess(this, MAP, fn, ec).result;
  }

  flatMap(fn: unknown, ec?: ExecutionContext): FutureNode {
    return onSuccess(this, FLAT_MAP, fn, ec).result;
  }

  filter(test: Callback, ec?: ExecutionContext): FutureNode {
    checkFunction("test", test);
    return this.map((value: unknown) => {
      if (verdictOf("filter's test", test(value))) return value;
      throw new NoSuchElementError("the value of the future did not pass the filter. Use recover() for a default.");
    }, ec);
  }

  transform(fn: unknown, ec?: ExecutionContext): FutureNode {
    return onEither(this, TRANSFORM, fn, ec).result;
  }

  transformWith(fn: unknown, ec?: ExecutionContext): FutureNode {
    return onEither(this, TRANSFORM_WITH, fn, ec).result;
  }

  recover(fn: unknown, ec?: ExecutionContext): FutureNode {
    return onFailure(this, MAP, fn, ec).result;
  }

  recoverWith(fn: unknown, ec?: ExecutionContext): FutureNode {
    return onFailure(this, FLAT_MAP, fn, ec).result;
  }

  andThen(fn: unknown, ec?: ExecutionContext): FutureNode {
    return onEither(this, AND_THEN, fn, ec).result;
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
    return attach(this, THEN, ifFunction(onFulfilled), ifFunction(onRejected), undefined).result;
  }

  catch(onRejected?: unknown): FutureNode {
    return this.then(undefined, onRejected);
  }

  finally(onFinally?: unknown): FutureNode {
    return typeof onFinally === "function" ? onEither(this, FINALLY, onFinally, undefined).result : this.then();
  }

  toPromise(): Promise<unknown> {
    return new Promise((resolve, reject) => {
      watch(observe(this), (ended) => (ended.state === SUCCEEDED ? resolve(ended.outcome) : reject(errorOf(ended))));
    });
  }

  ready(atMost: DurationInput, permit: unknown): this {
    checkPermit(permit);
    blockUntil(new FutureGoal(this), atMost);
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

type Context = ExecutionContext | undefined;

function attach(
  source: Cell,
  kind: StepKind,
  success: Callback | undefined,
  failure: Callback | undefined,
  ec: Context,
): Step<FutureNode> {
  const isGlobal = ec === undefined || ec === hosts().global;
  if (!isGlobal) checkContext("ec", ec);
  // The host is the one that the callback was attached under, whoever settles the source.
  const target = isGlobal ? currentHost().queue : (ec as ExecutionContext);
  const root = rootOf(source);
  const context = captureContext();
  return new Step(kind, root, new FutureNode(), success, failure, target, isGlobal, context).start();
}

export function onSuccess(source: Cell, kind: StepKind, fn: unknown, ec: Context): Step<FutureNode> {
  return attach(source, kind, asCallback(fn), undefined, ec);
}

function onFailure(source: Cell, kind: StepKind, fn: unknown, ec: Context): Step<FutureNode> {
  return attach(source, kind, undefined, asCallback(fn), ec);
}

function onEither(source: Cell, kind: StepKind, fn: unknown, ec: Context): Step<FutureNode> {
  return attach(source, kind, asCallback(fn), fn as Callback, ec);
}

function asCallback(fn: unknown): Callback {
  checkFunction("the callback", fn);
  return fn as Callback;
}

function ifFunction(fn: unknown): Callback | undefined {
  return typeof fn === "function" ? (fn as Callback) : undefined;
}

/** Takes on the failure of `cell`, now or later. Returns its root. */
export function observe(cell: Cell): Cell {
  const root = rootOf(cell);
  root.observed = true;
  return root;
}

/** A future made from `source` by code of ours, which needs no context. */
export function derive(source: Cell, finish: (settled: Cell, result: FutureNode) => void): FutureNode {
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

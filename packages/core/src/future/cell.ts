// The state of a future and the list of its listeners. Nothing here calls a user's code or picks a context.

import type { Reporting } from "../host/job.js";
import { Failure, Success, type Try } from "../try.js";
import type { Dependency } from "./dependency.js";
import { type Fault, faultOf, reportUnlessObserved } from "./fault.js";
import { FAILED, LINKED, NEVER, PENDING, SUCCEEDED } from "./states.js";

/** Copies with this mark work on each other's cells directly. Change the number with the layout. */
export const CELL: unique symbol = Symbol.for("@ec/cell/1");

export interface Cell extends Dependency {
  state: number;
  /** The value, the `Fault` or the cell linked to, by `state`. */
  outcome: unknown;
  /** The oldest listener. Its `previous` is the newest. */
  listeners: Listener | undefined;
  /** Whether somebody has taken on its failure. */
  observed: boolean;
  /** What it is waiting for. */
  source: Dependency | undefined;
}

export interface Listener {
  next: object | undefined;
  previous: object | undefined;
  /** Called once, on the stack of whoever settled `source`. It never throws. */
  notify(source: Cell): void;
}

export function isCell(value: unknown): value is Cell {
  return typeof value === "object" && value !== null && (value as { [CELL]?: unknown })[CELL] === true;
}

/** The cell that holds the state of `cell`: itself, unless it is linked. */
export function rootOf(cell: Cell): Cell {
  if (cell.state !== LINKED) return cell;
  let root = cell.outcome as Cell;
  while (root.state === LINKED) root = root.outcome as Cell;
  // Every link on the way is shortened, or reading n merged futures would take n² steps.
  for (let link = cell; link !== root; ) {
    const next = link.outcome as Cell;
    link.outcome = root;
    link = next;
  }
  return root;
}

export function isSettled(cell: Cell): boolean {
  return (rootOf(cell).state & (SUCCEEDED | FAILED)) !== 0;
}

export function errorOf(failed: Cell): unknown {
  return (failed.outcome as Fault).error;
}

/** The outcome of a settled root. */
export function tryOf(cell: Cell): Try<unknown> {
  return cell.state === SUCCEEDED ? Success(cell.outcome) : Failure(errorOf(cell));
}

/** Returns false, and changes nothing, if `target` is settled already. */
export function settle(target: Cell, state: number, outcome: unknown): boolean {
  const cell = rootOf(target);
  target.source = undefined;
  if (cell.state !== PENDING) return false;
  cell.state = state;
  cell.outcome = outcome;
  cell.source = undefined;
  if (cell.listeners !== undefined) announce(cell);
  if (state === FAILED && !cell.observed) reportUnlessObserved(cell, outcome as Fault);
  return true;
}

export function succeed(cell: Cell, value: unknown): boolean {
  return settle(cell, SUCCEEDED, value);
}

export function fail(cell: Cell, error: unknown, reporter?: Reporting): boolean {
  return settle(cell, FAILED, faultOf(error, reporter));
}

/** Gives `target` the outcome of the settled root `source`, and with it the duty to report a failure. */
export function forward(source: Cell, target: Cell): boolean {
  source.observed = true;
  return settle(target, source.state, source.outcome);
}

/** Adds a listener to a root. If that is settled, the listener is notified before this returns. */
export function subscribe(cell: Cell, listener: Listener): void {
  const first = cell.listeners;
  if (first !== undefined) {
    const last = first.previous as Listener;
    last.next = first.previous = listener;
    listener.previous = last;
    if (cell.state !== PENDING) announce(cell);
  } else if (cell.state === PENDING) {
    cell.listeners = listener.previous = listener;
  } else if (cell.state !== NEVER) {
    listener.notify(cell);
  }
}

/** Does nothing if the listener has been notified. */
export function unsubscribe(cell: Cell, listener: Listener): void {
  const previous = listener.previous as Listener | undefined;
  if (previous === undefined) return;
  const next = listener.next as Listener | undefined;
  if (cell.listeners === listener) cell.listeners = next;
  else previous.next = next;
  const after = next ?? cell.listeners;
  if (after !== undefined) after.previous = previous;
  listener.next = listener.previous = undefined;
}

const DEEPEST_NESTING = 64;
const backlog: Cell[] = [];
let nesting = 0;

/** A listener may settle the next cell, so past a certain depth the recursion becomes a loop. */
function announce(cell: Cell): void {
  if (nesting === DEEPEST_NESTING) {
    backlog.push(cell);
    return;
  }
  nesting++;
  try {
    notifyAll(cell);
    while (backlog.length > 0) backlog.splice(0).forEach(notifyAll);
  } finally {
    nesting--;
  }
}

export function notifyAll(cell: Cell): void {
  for (let listener = cell.listeners; listener !== undefined; listener = cell.listeners) {
    unsubscribe(cell, listener);
    listener.notify(cell);
  }
}

/** A listener that calls a function of ours on the settler's stack. It does not observe a failure. */
export class Watcher implements Listener {
  next: object | undefined = undefined;
  previous: object | undefined = undefined;
  private readonly cell: Cell;

  constructor(
    cell: Cell,
    readonly notify: (settled: Cell) => void,
  ) {
    this.cell = rootOf(cell);
  }

  start(): this {
    subscribe(this.cell, this);
    return this;
  }

  stop(): void {
    unsubscribe(this.cell, this);
  }
}

export function watch(cell: Cell, notify: (settled: Cell) => void): Watcher {
  return new Watcher(cell, notify).start();
}

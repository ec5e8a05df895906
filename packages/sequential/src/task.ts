import {
  type AsyncContext,
  type Cell,
  captureContext,
  currentHost,
  type Dependency,
  type Host,
  type Timer,
  type Watcher,
} from "@ec/core/internal";
import type { RunOptions } from "./options.js";

/** What few tasks have. It is kept apart so that a million plain ones stay small. */
export interface Extras extends RunOptions {
  stopListening?: (() => void) | undefined;
  watcher?: Watcher;
  onEnded?: () => void;
  stallTimer?: Timer;
  wasReported?: boolean;
  onDropped?: ((reason: unknown) => void) | undefined;
}

export const WAITING = 0;
/** It has a place, and starts when the underlying context gets to it. */
export const ADMITTED = 1;
export const RUNNING = 2;
export const ENDED = 3;

/** A task, as an entry of a lane. */
export class Task {
  next: Task | undefined = undefined;
  previous: Task | undefined = undefined;
  phase: number = WAITING;
  readonly context: AsyncContext = captureContext();
  /** The host of the submitter, which is not always that of whoever frees a place. */
  readonly host: Host = currentHost();
  /** What it holds its place for, once it has started. */
  pending: Dependency | undefined = undefined;

  /** @param future - The caller's. A task that came through `execute` has none. */
  constructor(
    readonly body: () => unknown,
    readonly future: Cell | undefined,
    public extras: Extras | undefined,
  ) {}

  waitsFor(): Dependency | undefined {
    return this.pending;
  }
}

export function extrasOf(task: Task): Extras {
  task.extras ??= {};
  return task.extras;
}

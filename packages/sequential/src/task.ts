import { captureContext, currentHost, FutureNode, type Host, type Timer, type Watcher } from "@ec/core/internal";
import type { RunOptions } from "./options.js";

/** What few tasks have. It is kept apart so that a million plain ones stay small. */
export interface Extras extends RunOptions {
  /** It came through `execute`, so nobody has its future. */
  isBare?: true;
  onDropped?: ((reason: unknown) => void) | undefined;
  stopListening?: (() => void) | undefined;
  watcher?: Watcher;
  stallTimer?: Timer;
  wasReported?: boolean;
}

/** A task is its own entry in the lane, and its own future. Once it has started, `source` is what it is waiting for. */
export class Task extends FutureNode {
  declare next: Task | undefined;
  declare previous: Task | undefined;
  /** An admitted task has a place, and starts when the underlying context gets to it. */
  phase: "waiting" | "admitted" | "running" | "ended" = "waiting";
  /** The host of the submitter, which is not always that of whoever frees a place. */
  readonly host: Host = currentHost();
  extras: Extras | undefined;

  constructor(body: () => unknown, extras: Extras | undefined) {
    super();
    this.callback = body;
    this.context = captureContext();
    this.extras = extras;
  }

  /** The caller may keep the future for ever, and it must hold nothing but the outcome. */
  retire(): void {
    this.phase = "ended";
    this.callback = this.context = this.extras = undefined;
  }
}

export function extrasOf(task: Task): Extras {
  task.extras ??= {};
  return task.extras;
}

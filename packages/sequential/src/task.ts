import type { Runnable } from "@ec/core";
import { Completer, captureContext, currentHost, type Dependency, type Host, type Running } from "@ec/core/internal";
import type { Admission, RunOptions } from "./options.js";

/** lane.ts draws the moves between these. */
export type Phase = "new" | "blocked" | "waiting" | "admitted" | "running" | "ended";

/** A task in a lane. Only the lane refers to it, so a future that is kept retains none of this. */
export class Task implements Dependency {
  next: Task | undefined = undefined;
  previous: Task | undefined = undefined;
  phase: Phase = "new";
  readonly result = new Completer();
  readonly context: object | undefined = captureContext();
  /** The host of the submitter, which is not always that of whoever frees a place. */
  readonly host: Host = currentHost();
  readonly signal: AbortSignal | undefined;
  readonly label: string | undefined;
  stopListening: (() => void) | undefined = undefined;
  /** Set if it came through `enqueue`. */
  admission: Completer<Admission<unknown>> | undefined = undefined;
  /** Set if it came through `execute`, so that nobody has its future. */
  bare: { readonly onDropped: ((reason: unknown) => void) | undefined } | undefined = undefined;
  /** Set once it has started. */
  running: Running | undefined = undefined;

  constructor(
    readonly body: Runnable,
    options: RunOptions | undefined,
  ) {
    this.signal = options?.signal;
    this.label = options?.label;
  }

  waitsFor(): Dependency | undefined {
    return this.running;
  }
}

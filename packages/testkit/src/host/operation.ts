import { captureContext, type Nanos } from "@ec/core/internal";
import type { Subject } from "../choices/sequence.js";

/** Timers keep their order. Ties (I/O, and the tasks of `sim.scheduler`) may come in any. */
export type Kind = "timer" | "immediate" | "io" | "task" | "choice";

/** The label of a step that is none of the body's doing, and that timelines leave out. */
export const HOUSEKEEPING = "a look for unobserved failures";

/** Something that a run has started, and that is one step of the run when it finishes. */
export class Operation implements Subject {
  next: Operation | undefined = undefined;
  previous: Operation | undefined = undefined;
  context: object | undefined = captureContext();
  deadline: Nanos = 0;
  order = 0;
  slot = -1;
  id = 0;
  chain = 0;
  path = 0;
  /** Whether `Await` can fire it: a timer or task of @ec, as opposed to the runtime's. */
  isOurs = false;
  /** A fuller label, for the timeline. */
  detail: string | undefined = undefined;
  /** The last younger operation that went before it while it was ready. */
  overtakenBy: Operation | undefined = undefined;
  /** Its latency, or how late it fired. */
  extraTime: Nanos = 0;
  /** Where it was started. Noted only for an interval, and when the run is about to be called a runaway. */
  site: Error | undefined = undefined;

  constructor(
    readonly kind: Kind,
    readonly label: string,
    readonly run: () => unknown,
  ) {}
}

/** Is told what a run does, to draw it or to shrink it. */
export interface Observer {
  /** Whether labels should be given their details. */
  readonly wantsDetail?: boolean;
  started?(operation: Operation): void;
  finished?(operation: Operation, time: Nanos): void;
  noted?(text: string, chain: number, time: Nanos): void;
}

import { captureContext, type Nanos } from "@ec/core/internal";
import type { Subject } from "../choices/sequence.js";
import type { Caller } from "./callers.js";

/** Timers keep their order. I/O, and the tasks of `sim.scheduler`, may come in any. */
export type Kind = "timer" | "immediate" | "io" | "task" | "choice";

/** Whose doing a step is: the program's, the global context's next `batch`, or the run's own `housekeeping`. */
export type Role = "program" | "batch" | "housekeeping";

/** A call of `setTimeout` or its kin, as the teardown sees it. */
export interface HostTimer {
  readonly caller: Caller;
  /** 0 for an immediate or an animation frame. */
  readonly millis: number;
  readonly repeats: boolean;
  hasRef(): boolean;
  unref?(): unknown;
  /** Carries on in real time, for as long as somebody keeps its handle. */
  outliveRun?(): void;
}

/** Whether it is short and unreferenced, as the timer is that drives all of a library's timeouts. */
export function looksLikeTick(timer: HostTimer): boolean {
  return timer.millis <= 1000 && !timer.hasRef();
}

export interface Delivery {
  /** To or from a server of the run, or either way between a client and a service. */
  readonly role: "request" | "reply" | "call";
  /** The same for all deliveries of one connection. */
  readonly connection: object;
  /** Called once, just before it arrives. `undefined` if it is of no interest. */
  describe(): string | undefined;
}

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
  timer: HostTimer | undefined = undefined;
  /** The simulated host whose crash drops it. `null` for none; `undefined` until it is started. */
  owner: object | null | undefined = undefined;
  /** The connection on which it arrives, if it is a delivery. */
  link: object | undefined = undefined;
  /** False for a timer that no process waits for, whatever its handle says. */
  keepsAlive = true;
  /** For the timeline, if it is something arriving over the network. */
  delivery: Delivery | undefined = undefined;
  /** A fuller label, for the timeline. */
  detail: string | undefined = undefined;
  /** The last younger operation that went before it while it was ready. */
  overtakenBy: Operation | undefined = undefined;
  /** Its latency, or how late it fired. */
  extraTime: Nanos = 0;
  /** Where it was started. Noted only for a timeline, for an interval, and just before a run is called a runaway. */
  site: Error | undefined = undefined;

  constructor(
    readonly kind: Kind,
    readonly label: string,
    readonly run: () => unknown,
    readonly role: Role = "program",
  ) {}
}

/** Is told what a run does up to its verdict, to draw it or to shrink it. */
export interface Observer {
  /** Whether operations should be given their details and sites. */
  readonly wantsDetail?: boolean;
  began?(): void;
  /** A delivery is written. It starts later if others are ahead of it, or a partition is in its way. */
  written?(operation: Operation): void;
  /** @param wait - For a timer, its delay. For I/O, the longest that it may take. */
  started?(operation: Operation, wait: Nanos): void;
  finished?(operation: Operation, time: Nanos): void;
  /** Called in the operation's async context, just before it runs. */
  entered?(operation: Operation): void;
  /** The present step has settled a promise in a spawned process. It is called as the code that made the promise. */
  woke?(id: number): void;
  noted?(text: string, chain: number, time: Nanos, isKey: boolean): void;
  /** The run has its verdict, with these still pending. */
  concluded?(pending: Operation[]): void;
}

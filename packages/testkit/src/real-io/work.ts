import type { WaitPolicy } from "./wait-policy.js";

/** Something in the real world that a run is waiting for. */
export interface RealWork {
  /** For messages: "a file call", "the socket to 127.0.0.1:80". */
  readonly label: string;
  readonly policy: WaitPolicy;
  /** The real time of its last sign of life. */
  readonly since: number;
  /** Whether it ends soon by itself, so that the run's steps wait for it too and its order does not depend on luck. */
  readonly isBrief: boolean;
  /** Set if its result waits for a step, so that its timing decides nothing. */
  endsInStep?: boolean;
}

/** Something that a run has opened, or uses, and that has work under way now and then. */
export interface RealResource {
  /** Looks at its state. `undefined` while nothing is awaited. */
  poll(now: number): RealWork | undefined;
  /** Whether it can be forgotten. */
  readonly isGone: boolean;
  /** Whether it is a server of the run with a connection from outside the run. */
  readonly hasVisitor?: boolean;
  /** For the teardown, if the run opened it. */
  close?(): void;
}

// What the test's process and a spawned one say to each other: lines of JSON, on descriptor 3. The child answers each
// order with what it did, and then blocks until the next. Bytes are in base64, and times in virtual nanoseconds.
import type { Conditions } from "../../choices/token.js";
import type { RunDoubts } from "../../contracts/context.js";
import type { Kind, Role } from "../../loop/operation.js";
import type { Destination, Place } from "../network/addresses.js";
import type { Outlet, Ports } from "../network/transport.js";

export const CHANNEL = 3;

/** The variable that holds the {@link Birth}. */
export const BIRTH = "EC_TESTKIT_BIRTH";

/** All that a process knows before its first order. Nothing here depends on a run's seed, so it can start ahead. */
export interface Birth {
  readonly name: string;
  /** How often it has been started before, in this run. */
  readonly restarts: number;
  readonly conditions: Conditions;
  readonly now: string;
  /** Whether its steps are to have source lines. */
  readonly wantsDetail: boolean;
  /** Whether it starts before its turn, and so must change nothing until its first order. */
  readonly isAhead: boolean;
}

/** What an end of a connection hears. */
export type SocketEvent =
  | { readonly is: "receive"; readonly bytes: string }
  | { readonly is: "refused"; readonly message: string; readonly fields: object }
  | { readonly is: "connected" | "end" | "reset" | "room" };

export type Action =
  /** The first. */
  | { readonly do: "begin"; readonly seed: string }
  | { readonly do: "perform"; readonly operation: number }
  | { readonly do: "accept"; readonly listener: number; readonly socket: number; readonly ports: Ports }
  | { readonly do: "tell"; readonly socket: number; readonly event: SocketEvent }
  | { readonly do: "signal"; readonly signal: string };

export type Order = Action & {
  /** Counts up from 0. */
  readonly number: number;
  readonly now: string;
  /** While it starts alone, it takes its own ready steps, first in, first out. When it has started, it takes none. */
  readonly stage: "starting alone" | "starting" | "started";
  readonly hasOtherSteps: boolean;
};

/** A timer, immediate or file call, which the test's run then has as its own. */
export interface Started {
  readonly is: "started";
  readonly operation: number;
  readonly kind: Kind;
  readonly role: Role;
  readonly label: string;
  readonly detail: string | undefined;
  readonly deadline: string;
  readonly timer: { readonly millis: number; readonly repeats: boolean; readonly hasRef: boolean } | undefined;
}

export interface Doubts extends RunDoubts {
  readonly is: "doubts";
}

/** Where an effect came from. It is known only in the last replay. */
export interface Origin {
  readonly stack: string | undefined;
  /** The number of the order that it follows from, which need not be the present one. */
  readonly order: number | undefined;
}

export type Effect = { readonly origin?: Origin | undefined } & (
  | Started
  | Doubts
  | { readonly is: "cleared"; readonly operation: number }
  | { readonly is: "connect"; readonly socket: number; readonly to: Destination; readonly from: number }
  | {
      readonly is: "send";
      readonly socket: number;
      readonly kind: Parameters<Outlet["send"]>[0];
      readonly bytes?: string;
    }
  /** What the last order brought has settled a promise. Its origin is that of the promise. */
  | { readonly is: "woke"; readonly promise: number }
  | { readonly is: "unlisten"; readonly listener: number }
  | { readonly is: "refuse"; readonly what: string }
  | { readonly is: "unsupported"; readonly text: string }
  | { readonly is: "addon" }
  | { readonly is: "sqlite"; readonly path: string }
  /** In place of the answer to its first order: what it read while it was ahead has changed since. */
  | { readonly is: "stale" }
);

/** The child blocks until it has the answer. */
export type Question =
  | { readonly ask: "listen"; readonly listener: number; readonly wanted: Place; readonly isSecure: boolean }
  | { readonly ask: "lookUp"; readonly host: string }
  | { readonly ask: "leavesOutTls"; readonly to: Destination };

/** One line from the child. With neither `question` nor `isDone`, more is coming. */
export interface Report {
  readonly effects: readonly Effect[];
  readonly question?: Question;
  readonly isDone?: boolean;
  /** A child of its own that leads a process group, and so must be killed apart. */
  readonly group?: number;
}

export function readNanos(text: string): number | bigint {
  return Number.isSafeInteger(Number(text)) || text === "Infinity" ? Number(text) : BigInt(text);
}

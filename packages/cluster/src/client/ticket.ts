import type { Timer } from "@ec/core/internal";
import type { Ask } from "../store/contracts.js";
import type { Tenure } from "./tenure.js";

/**
 * A place in the store's queue for a key. If the tenure ends, one that is in use is lost, and any other starts again.
 *
 *     unsent ─► sent ─► waiting ─ a grant ─► granted ─ its start time ─► ready ─► in use ─► released
 *                └─ a try that cannot start ─► refused
 */
export type TicketState = "unsent" | "sent" | "waiting" | "granted" | "ready" | "inUse" | "refused" | "released";

export interface TicketOwner {
  /** One of its tickets has become ready, or was refused. */
  onAnswer(): void;
}

export class Ticket {
  state: TicketState = "unsent";
  id: string | undefined = undefined;
  tenure: Tenure | undefined = undefined;
  /** When it began to wait in the store. */
  since = 0;
  startTimer: Timer | undefined = undefined;
  /** Set by whoever uses it. */
  onLost: ((cause: unknown) => void) | undefined = undefined;

  constructor(
    readonly ask: Ask,
    /** Until it is released: the engine keeps what has left a set for longer, and it would keep a whole lane. */
    public owner: TicketOwner | undefined,
  ) {}
}

// `idle_in_transaction_session_timeout` in virtual time. The server's own timer is kept off: see `Backend.staysAwake`.
import type { Cancelable } from "@ec/core";
import type { Stage } from "../../stage/stage.js";
import { rowsIn } from "../wire/admin.js";
import { errorFrame } from "../wire/frames.js";
import type { Link } from "./link.js";
import { readMillis } from "./timeouts.js";

export const IDLE_TIMEOUT = /idle_in_transaction_session_timeout/i;

/** Ends the connections of one run that have been idle in a transaction for too long. */
export class IdleTimeouts {
  private readonly timers = new Map<Link, Cancelable | undefined>();
  /** A failed transaction has lost its local settings, and cannot be asked. This is the value from before it. */
  private readonly ofSession = new Map<Link, number>();

  /** @param end - Is called in a step, and is to end the connection. */
  constructor(
    private readonly stage: Stage,
    private readonly end: (link: Link) => void,
  ) {}

  /** For a link that has no job. Its time counts from the first call since `stop`. */
  async start(link: Link): Promise<void> {
    const { backend } = link;
    if (!link.mayIdleOut || !link.batches.isSynced || this.timers.has(link)) return;
    this.timers.set(link, undefined);
    const millis =
      backend.status === "E"
        ? (this.ofSession.get(link) ?? Infinity)
        : readMillis(rowsIn(await link.aside("show idle_in_transaction_session_timeout"))[0]?.[0]);
    if (backend.status === "I") this.ofSession.set(link, millis);
    if (backend.status === "I" || millis === Infinity) return;
    const expire = (): void => {
      link.outbox.push(errorFrame("25P03", "terminating connection due to idle-in-transaction timeout", "FATAL"));
      this.end(link);
    };
    const label = "postgres ends a connection that is idle in a transaction";
    this.timers.set(
      link,
      link.inRun(() => this.stage.after(millis, label, expire)),
    );
  }

  stop(link: Link): void {
    const timer = this.timers.get(link);
    if (timer !== undefined) link.inRun(() => timer.cancel());
    this.timers.delete(link);
  }
}

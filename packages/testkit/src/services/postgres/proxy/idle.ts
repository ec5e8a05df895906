// `idle_in_transaction_session_timeout` in virtual time. The server's own timer is kept off: see `ServerConnection.staysAwake`.
import type { Cancelable } from "@ec/core";
import type { RunControl } from "../../../contracts/control.js";
import { rowsIn } from "../wire/admin.js";
import { errorFrame } from "../wire/frames.js";
import type { ClientConnection } from "./client-connection.js";
import { readMillis } from "./limits.js";

export const IDLE_TIMEOUT = /idle_in_transaction_session_timeout/i;

/** Ends the connections of one run that have been idle in a transaction for too long. */
export class IdleTimeouts {
  private readonly timers = new Map<ClientConnection, Cancelable | undefined>();
  /** A failed transaction has lost its local settings, and cannot be asked. This is the value from before it. */
  private readonly ofSession = new Map<ClientConnection, number>();

  /** @param end - Is called in a step, and is to end the connection. */
  constructor(
    private readonly control: RunControl,
    private readonly end: (connection: ClientConnection) => void,
  ) {}

  /** For a connection that has no job. Its time counts from the first call since `stop`. */
  async start(connection: ClientConnection): Promise<void> {
    const { backend } = connection;
    if (!connection.mayIdleOut || !connection.batches.isSynced || this.timers.has(connection)) return;
    this.timers.set(connection, undefined);
    const millis =
      backend.status === "E"
        ? (this.ofSession.get(connection) ?? Infinity)
        : readMillis(rowsIn(await connection.aside("show idle_in_transaction_session_timeout"))[0]?.[0]);
    if (backend.status === "I") this.ofSession.set(connection, millis);
    if (backend.status === "I" || millis === Infinity) return;
    const expire = (): void => {
      connection.outbox.push(errorFrame("25P03", "terminating connection due to idle-in-transaction timeout", "FATAL"));
      this.end(connection);
    };
    const label = "postgres ends a connection that is idle in a transaction";
    this.timers.set(
      connection,
      connection.inRun(() => this.control.after(millis, label, expire)),
    );
  }

  stop(connection: ClientConnection): void {
    const timer = this.timers.get(connection);
    if (timer !== undefined) connection.inRun(() => timer.cancel());
    this.timers.delete(connection);
  }
}

import { IllegalStateError } from "@ec/core";
import { currentHost, onAbort, Timer } from "@ec/core/internal";
import type { Client, ClientConfig } from "pg";
import { connect } from "./connection.js";

/** A notification that has been committed is on its way, so this is ample. */
const PATIENCE_NANOS = 2e9;

/**
 * Throws unless `client` has a server session to itself. It must hear, while it is idle, what a second connection sends:
 * a pooler in transaction mode has by then given its session to someone else.
 */
export async function refusePooler(
  client: Client,
  config: ClientConfig,
  channel: string,
  signal: AbortSignal,
): Promise<void> {
  const done = new AbortController();
  const stopListening = onAbort(signal, (reason) => done.abort(reason));
  let timer: Timer | undefined;
  let decide: (hasSession: boolean) => void = () => {};
  const verdict = new Promise<boolean>((resolve) => {
    decide = resolve;
  });
  const hear = (): void => decide(true);
  client.on("notification", hear);
  try {
    const other = await connect(config, done.signal, () => {});
    other.on("notification", () => decide(false));
    await client.query(`listen ${channel}`);
    await other.query(`notify ${channel}`);
    // After a stall, timers come before sockets.
    timer = new Timer(currentHost().timers(), () => setImmediate(decide, false), false).startAfter(PATIENCE_NANOS);
    if (await verdict) return;
    await client.query(`unlisten ${channel}`);
    throw new IllegalStateError(
      "the connection to Postgres goes through a pooler in transaction mode, such as PgBouncer, which keeps no session " +
        "locks and delivers no notifications. Give postgresStore a direct URL, or one in session mode. Its pool option may stay pooled.",
    );
  } finally {
    timer?.cancel();
    client.off("notification", hear);
    stopListening();
    done.abort();
  }
}

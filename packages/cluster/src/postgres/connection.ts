import { onAbort } from "@ec/core/internal";
import pg, { type Client, type ClientBase, type ClientConfig, type Pool } from "pg";

/** Whatever parsers the application has set, text stays text. */
const AS_TEXT = { getTypeParser: () => String };

/** A connection that lasts until `signal` aborts, and keeps no process alive. */
export async function connect(
  config: ClientConfig,
  signal: AbortSignal,
  onLost: (cause: unknown) => void,
): Promise<Client> {
  signal.throwIfAborted();
  const client = new pg.Client({
    keepAlive: true,
    fallback_application_name: "@ec/cluster",
    ...config,
    types: AS_TEXT,
  });
  client.on("error", onLost);
  onAbort(signal, () => destroy(client));
  const connecting = client.connect();
  unref(client);
  await connecting;
  // TLS has put another socket in its place.
  unref(client);
  return client;
}

/** The pool of `transaction`. */
export function openPool(config: ClientConfig, connectMillis: number): Pool {
  // As an option of the pool, the timeout would also limit the wait for a free connection.
  class TimedClient extends pg.Client {
    constructor() {
      super({ keepAlive: true, connectionTimeoutMillis: connectMillis, ...config });
    }
  }
  // The pool drops an idle connection that breaks, and needs only a listener for it.
  return new pg.Pool({ ...config, Client: TimedClient, allowExitOnIdle: true }).on("error", () => {});
}

function unref(client: Client): void {
  (client as Client & { unref(): void }).unref();
}

/** `end` alone would wait for a server that may never answer. */
export function destroy(client: ClientBase): void {
  const { connection } = client as Client;
  (client as Client).end().catch(() => {});
  connection?.stream.destroy();
}

/** The first field of the last statement's result. */
export async function textOf(client: ClientBase, text: string): Promise<string> {
  const result = await client.query({ text, rowMode: "array" });
  return (Array.isArray(result) ? result.at(-1) : result).rows[0]?.[0] ?? "";
}

/** Safe whatever `standard_conforming_strings` is. */
export function literal(text: string): string {
  return `E'${text.replace(/[\\']/g, "$&$&")}'`;
}

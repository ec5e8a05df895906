import { LONGEST_TIMEOUT, onAbort } from "@ec/core/internal";
import pg, { type Client, type ClientBase, type ClientConfig } from "pg";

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
    fallback_application_name: "@ec/cluster",
    ...config,
    keepAlive: config.keepAlive ?? true,
    types: AS_TEXT,
  });
  keepOnlyHowToConnect(client);
  client.on("error", onLost);
  onAbort(signal, () => destroy(client));
  const connecting = client.connect();
  unref(client);
  await connecting;
  // TLS has put another socket in its place.
  unref(client);
  return client;
}

/** Drops the options that are meant for the application's queries. pg has by now merged in the URL and its defaults. */
function keepOnlyHowToConnect(client: Client): void {
  const timeouts = ["query_timeout", "statement_timeout", "lock_timeout", "idle_in_transaction_session_timeout"];
  for (const name of [...timeouts, "replication"]) parametersOf(client)[name] = undefined;
  Object.assign(client, { binary: false, pipeline: false });
}

function parametersOf(client: ClientBase): Record<string, unknown> {
  return (client as { connectionParameters?: Record<string, unknown> }).connectionParameters ?? {};
}

/** Sends a query of ours on a client of the pool, whose parsers and `query_timeout` are meant for the task's. */
export function ownQuery(client: ClientBase, text: string): Promise<unknown> {
  // pg takes 0 for "the client's".
  const timeout = parametersOf(client).query_timeout ? { query_timeout: LONGEST_TIMEOUT } : undefined;
  return client.query({ text, rowMode: "array", types: AS_TEXT, ...timeout });
}

/** Whether the server has answered all that `client` has sent. */
export function isAtRest(client: ClientBase): boolean {
  return (client as { readyForQuery?: boolean }).readyForQuery === true;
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

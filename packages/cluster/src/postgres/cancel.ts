import { currentHost, Timer } from "@ec/core/internal";
import pg, { type Client, type ClientConfig, type Connection, type PoolClient } from "pg";

const LONGEST_NANOS = 10e9;

/** What pg's types leave out. */
interface Wire extends Connection {
  readonly sslNegotiation?: string;
  connect(portOrPath: number | string, host?: string): void;
  requestSsl(): void;
  cancel(processID: number, secretKey: number): void;
}

type Keyed = Client & { readonly processID: number; readonly secretKey: number };

/**
 * Asks the server to stop the statement that `client` runs. Closing the socket would not stop one that waits for a lock.
 * The request needs no login and none of the server's connections, and PgBouncer passes it on while `client` is open.
 * It settles when the request has been dealt with or has failed, and after `patienceNanos` at the latest.
 */
export function cancel(client: PoolClient, stream: ClientConfig["stream"], patienceNanos: number): Promise<void> {
  const { host, port, ssl, processID, secretKey, connection } = client as unknown as Keyed;
  const timers = currentHost().timers();
  return new Promise((resolve) => {
    const { sslNegotiation } = connection as Wire;
    const wire = new pg.Connection({ stream, ssl, sslNegotiation } as object) as Wire;
    const send = (): void => wire.cancel(processID, secretKey);
    const finish = (): void => {
      for (const timer of limits) timer.cancel();
      wire.stream.destroy();
      resolve();
    };
    const limits = [
      new Timer(timers, resolve).startAfter(patienceNanos),
      new Timer(timers, finish, false).startAfter(LONGEST_NANOS),
    ];
    wire.on("error", finish).on("end", finish).on("sslconnect", send);
    wire.on("connect", () => (ssl ? sslNegotiation !== "direct" && wire.requestSsl() : send()));
    if (host.startsWith("/")) wire.connect(`${host}/.s.PGSQL.${port}`);
    else wire.connect(port, host);
    (wire.stream as { unref?(): void }).unref?.();
  });
}

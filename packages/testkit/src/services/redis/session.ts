import type { Cancelable } from "@ec/core";
import type { Client, Connection, Session } from "../../contracts/service.js";
import type { Exchanges } from "../lifecycle/exchanges.js";
import { ClientConnection, type Surroundings } from "./client-connection.js";
import { expireDue, tellsOfDeletion } from "./expiry.js";
import { Reader } from "./resp.js";
import { LONGEST_MILLIS } from "./rewrite/blocking.js";

/** The proxy during one run. Whatever reaches the server holds the run until all that follows from it has come back. */
export class RedisSession implements Session {
  /** In the order of their arrival, which is also the order in which their replies set out. */
  private readonly connections = new Set<ClientConnection>();
  private expiredUpTo: number;
  /** The next deadline of a key, while a client would hear of it unasked. */
  private nextExpiry = Infinity;
  private expiryTimer: { readonly at: number; readonly timer: Cancelable } | undefined;

  constructor(
    private readonly surroundings: Surroundings,
    private readonly exchanges: Exchanges,
  ) {
    this.expiredUpTo = surroundings.control.wallClock();
  }

  accept(client: Client): Connection {
    const connection = new ClientConnection(client, this.surroundings);
    const { log, commands } = connection;
    const reader = new Reader();
    this.connections.add(connection);
    return {
      receive: (bytes) =>
        this.exchange(() => {
          for (const words of reader.commands(bytes)) commands.push(words);
        }),
      end: () =>
        this.exchange(async () => {
          await connection.hangUp();
          this.connections.delete(connection);
        }),
      describeRequest: (bytes) => log.describeRequest(bytes),
      describeReply: (bytes) => log.describeReply(bytes),
    };
  }

  async close(): Promise<void> {
    // If the server is gone, the run has failed for that already, and the next one will.
    for (const connection of this.connections) await connection.hangUp().catch(() => {});
  }

  private exchange(act: () => unknown): void {
    const work = async (): Promise<void> => {
      await act();
      await this.settle();
    };
    this.exchanges.add(work, () => this.deliver());
  }

  private async settle(): Promise<void> {
    const { control } = this.surroundings;
    const all = [...this.connections];
    // The last exchange has passed on every message, so there are new ones only once this one has done something.
    let hasActed = control.wallClock() > this.expiredUpTo;
    if (hasActed) await this.expire();
    do {
      for (const connection of all) for (; connection.canGoOn; hasActed = true) await connection.sendNext(hasActed);
      for (const connection of all) await connection.checkWait();
    } while (all.some(({ canGoOn }) => canGoOn));
    for (const connection of all) await connection.collectMessages();
    // Otherwise only a command can see that a key has gone, and there is no need of a timer.
    const isNoticed = control.rules.answersAsRedisDoes && all.some(({ noticesExpiry }) => noticesExpiry);
    this.nextExpiry = isNoticed ? await this.expire() : Infinity;
  }

  /** Gives the next deadline. */
  private async expire(): Promise<number> {
    const { control, monitor, address } = this.surroundings;
    const listeners = [...this.connections].filter(({ hearsKeyspace }) => hearsKeyspace);
    this.expiredUpTo = control.wallClock();
    const isHeard = control.rules.answersAsRedisDoes && listeners.length > 0;
    const warn = (text: string): void => control.warn(text);
    const { count, next } = await expireDue(monitor, {
      now: this.expiredUpTo,
      database: address.database,
      isHeard,
      warn,
    });
    if (isHeard && count > 0) for (const listener of listeners) await listener.collectMessages(tellsOfDeletion);
    return next;
  }

  private deliver(): void {
    for (const connection of this.connections) {
      connection.flush();
      const { wait } = connection;
      if (wait === undefined || wait.timeoutMillis === Infinity) continue;
      wait.timer ??= this.surroundings.control.after(wait.timeoutMillis, "redis: a blocked command times out", () =>
        this.exchange(() => connection.timeOut()),
      );
    }
    this.setExpiryTimer();
  }

  private setExpiryTimer(): void {
    const { control } = this.surroundings;
    const at = this.nextExpiry;
    if (at === this.expiryTimer?.at) return;
    this.expiryTimer?.timer.cancel();
    this.expiryTimer = undefined;
    const millis = at - control.wallClock();
    if (millis > LONGEST_MILLIS) return;
    this.expiryTimer = { at, timer: control.after(millis, "redis: a key expires", () => this.exchange(() => {})) };
  }
}

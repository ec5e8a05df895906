import type { Client, Connection, Session } from "../../contracts/service.js";
import type { Exchanges } from "../lifecycle/exchanges.js";
import { ClientConnection, type Surroundings } from "./client-connection.js";
import { expireDue } from "./lua.js";
import { Reader } from "./resp.js";

/** The proxy during one run. Whatever reaches the server holds the run until all that follows from it has come back. */
export class RedisSession implements Session {
  /** In the order of their arrival, which is also the order in which their replies set out. */
  private readonly connections = new Set<ClientConnection>();
  private expiredUpTo: number;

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
    const { control, monitor } = this.surroundings;
    const all = [...this.connections];
    // Only a command can see that a key has gone, so there is no need of a timer.
    if (control.wallClock() > this.expiredUpTo) {
      this.expiredUpTo = control.wallClock();
      await monitor.call(...expireDue(this.expiredUpTo));
    }
    do {
      for (const connection of all) while (connection.canGoOn) await connection.sendNext();
      for (const connection of all) await connection.checkWait();
    } while (all.some(({ canGoOn }) => canGoOn));
    for (const connection of all) await connection.collectMessages();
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
  }
}

import type { Client, Connection, Session } from "../stage/service.js";
import { Conversation, type Surroundings } from "./conversation.js";
import { expireDue } from "./lua.js";
import { Reader } from "./resp.js";

/** The gate during one run. Whatever reaches the server holds the run until all that follows from it has come back. */
export class RedisSession implements Session {
  /** In the order of their arrival, which is also the order in which their replies set out. */
  private readonly conversations = new Set<Conversation>();
  private lastExchange: Promise<unknown> = Promise.resolve();
  private expiredUpTo: number;

  constructor(
    private readonly surroundings: Surroundings,
    private readonly onClosed: () => void,
  ) {
    this.expiredUpTo = surroundings.stage.wallClock();
  }

  accept(client: Client): Connection {
    const conversation = new Conversation(client, this.surroundings);
    const { transcript, commands } = conversation;
    const reader = new Reader();
    this.conversations.add(conversation);
    return {
      receive: (bytes) =>
        this.exchange(() => {
          for (const words of reader.commands(bytes)) commands.push(words);
        }),
      end: () =>
        this.exchange(async () => {
          await conversation.hangUp();
          this.conversations.delete(conversation);
        }),
      describeRequest: (bytes) => transcript.describeRequest(bytes),
      describeReply: (bytes) => transcript.describeReply(bytes),
    };
  }

  async close(): Promise<void> {
    await this.lastExchange;
    // If the server is gone, the run has failed for that already, and the next one will.
    for (const conversation of this.conversations) await conversation.hangUp().catch(() => {});
    this.onClosed();
  }

  private exchange(act: () => unknown): void {
    const work = (): Promise<void> => {
      // One step can end several connections.
      const exchange = this.lastExchange.then(act).then(() => this.settle());
      this.lastExchange = exchange.catch(() => {});
      return exchange;
    };
    this.surroundings.stage.hold(work, () => this.deliver());
  }

  private async settle(): Promise<void> {
    const { stage, monitor } = this.surroundings;
    const all = [...this.conversations];
    // Only a command can see that a key has gone, so there is no need of a timer.
    if (stage.wallClock() > this.expiredUpTo) {
      this.expiredUpTo = stage.wallClock();
      await monitor.call(...expireDue(this.expiredUpTo));
    }
    do {
      for (const conversation of all) while (conversation.canGoOn) await conversation.sendNext();
      for (const conversation of all) await conversation.checkWait();
    } while (all.some(({ canGoOn }) => canGoOn));
    for (const conversation of all) await conversation.collectMessages();
  }

  private deliver(): void {
    for (const conversation of this.conversations) {
      conversation.flush();
      const { wait } = conversation;
      if (wait === undefined || wait.patience === Infinity) continue;
      wait.timer ??= this.surroundings.stage.after(wait.patience, "redis: a blocked command times out", () =>
        this.exchange(() => conversation.timeOut()),
      );
    }
  }
}

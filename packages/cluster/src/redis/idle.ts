import { onAbort } from "@ec/core/internal";
import type { Clock } from "../client/clock.js";
import type { Connection, Dial } from "./connection.js";

/** Redis's `timeout` is in whole seconds, so it closes no connection that has been idle for less than this. */
const IDLE_MILLIS = 750;

/**
 * The connection for commands, which Redis may close while it is idle. That is no loss, since the store knows a member
 * by its subscription, and Redis's `timeout` spares those. After a silence it sends a ping first, and connects again if
 * that fails. So no call meets a closing connection, which would leave its outcome unknown.
 */
export class ReopeningConnection implements Connection {
  private connection: Connection | undefined = undefined;
  private opened: AbortController | undefined = undefined;
  private sentAt = 0;
  private unanswered = 0;

  /** @param verify - Throws unless a new connection leads to the same server. */
  constructor(
    private readonly dial: Dial,
    private readonly clock: Clock,
    private readonly signal: AbortSignal,
    private readonly onLost: (cause: unknown) => void,
    private readonly verify: (connection: Connection) => Promise<void>,
  ) {
    onAbort(signal, () => this.opened?.abort(signal.reason));
  }

  async open(): Promise<Connection> {
    this.signal.throwIfAborted();
    const opened = new AbortController();
    const earlier = this.opened;
    this.opened = opened;
    this.connection = undefined;
    earlier?.abort();
    this.connection = await this.dial(opened.signal, (cause) => {
      if (this.opened === opened && !this.isIdle()) this.onLost(cause);
    });
    this.sentAt = this.clock.now();
    return this.connection;
  }

  async send(...words: string[]): Promise<unknown> {
    if (this.isIdle()) await this.wake();
    this.sentAt = this.clock.now();
    this.unanswered++;
    try {
      return await (this.connection as Connection).send(...words);
    } finally {
      this.unanswered--;
    }
  }

  subscribe(): Promise<never> {
    return Promise.reject(new TypeError("a subscription needs a connection that lasts."));
  }

  ping(): Promise<unknown> {
    return this.send("ping");
  }

  private isIdle(): boolean {
    return this.connection !== undefined && this.unanswered === 0 && this.clock.now() - this.sentAt >= IDLE_MILLIS;
  }

  private async wake(): Promise<void> {
    try {
      await this.connection?.ping();
    } catch {
      await this.verify(await this.open());
    }
  }
}

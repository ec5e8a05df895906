import type { Socket } from "node:net";
import { currentHost, Timer } from "@ec/core/internal";
import type { Client, PoolClient } from "pg";
import { isAtRest } from "./connection.js";

const BEATS_PER_LEASE = 3;

/** Asks the server, on another connection, what `stateOf` in backends.ts gives. `undefined` if it cannot say. */
export type Inquiry = () => Promise<string | undefined>;

/** While a task runs, shows the server that its process is awake, and notices if its connection has gone silent. */
export class Pulse {
  private readonly timers = currentHost().timers();
  private timer: Timer | undefined = undefined;
  private bytesRead: number | undefined = undefined;
  /** `bytesRead` when the server last waited to write. */
  private blockedAt: number | undefined = undefined;
  private quietBeats = 0;
  private isInquiring = false;

  constructor(
    private readonly client: PoolClient,
    private readonly leaseMillis: number,
    private readonly events: { ping(): void; inquire: Inquiry | undefined; onSilence(): void },
  ) {
    this.beatLater();
  }

  stop(): void {
    this.timer?.cancel();
    this.timer = undefined;
  }

  private beatLater(): void {
    const wait = Math.floor((this.leaseMillis * 1e6) / BEATS_PER_LEASE);
    this.timer = new Timer(this.timers, () => this.beat(), false).startAfter(wait);
  }

  private beat(): void {
    const isQuiet = !isAtRest(this.client) && this.bytesRead === this.socket?.bytesRead;
    this.bytesRead = this.socket?.bytesRead;
    this.quietBeats = isQuiet ? this.quietBeats + 1 : 0;
    if (isAtRest(this.client)) this.events.ping();
    else if (isQuiet && this.quietBeats % BEATS_PER_LEASE === 0 && !this.isInquiring) void this.inquire();
    if (this.timer) this.beatLater();
  }

  /** If a request or its reply is lost, the server finds the transaction idle, and ends it after a lease. */
  private async inquire(): Promise<void> {
    const { bytesRead, socket } = this;
    if (bytesRead === undefined || socket?.isPaused()) return;
    this.isInquiring = true;
    const state = await this.events.inquire?.();
    this.isInquiring = false;
    const isStillQuiet = this.timer !== undefined && socket?.bytesRead === bytesRead && !socket.isPaused();
    if (!isStillQuiet) return;
    // The first time that the server waits to write, its bytes may be on their way.
    if (state === "gone" || (state === "ClientWrite" && this.blockedAt === bytesRead)) this.events.onSilence();
    else if (state === "ClientWrite") this.blockedAt = bytesRead;
  }

  private get socket(): Socket | undefined {
    return (this.client as unknown as Client).connection?.stream as Socket | undefined;
  }
}

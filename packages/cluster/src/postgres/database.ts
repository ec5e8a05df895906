import { currentHost, Timer } from "@ec/core/internal";
import type { ClientConfig, Pool } from "pg";
import { connectMillisOf, type Member } from "../store/contracts.js";
import { stateOf } from "./backends.js";
import { Checkouts } from "./checkout.js";
import { connect, textOf } from "./connection.js";

/** The database as the transactions of one cluster share it. */
export class Database {
  readonly checkouts: Checkouts;
  /** Set once the pool's role has failed to note a backend. */
  isNoteRefused = false;
  private lastInquiry: Promise<unknown> = Promise.resolve();

  /** @param hasAdditions - Whether the schema has what backends.ts defines. */
  constructor(
    readonly s: string,
    readonly member: Member,
    pool: Pool,
    private readonly config: ClientConfig,
    private readonly hasAdditions: () => boolean,
  ) {
    this.checkouts = new Checkouts(pool, member.leaseMillis);
  }

  get notesBackends(): boolean {
    return !this.isNoteRefused && this.hasAdditions();
  }

  /** Gives what {@link stateOf} does, or `undefined`. Inquiries take turns, so that they add one connection at most. */
  inquire(backend: string): Promise<string | undefined> {
    const inquiry = this.lastInquiry.then(async () => {
      const done = new AbortController();
      const timer = new Timer(currentHost().timers(), () => done.abort(), false);
      timer.startAfter(connectMillisOf(this.member) * 1e6);
      try {
        return await textOf(await connect(this.config, done.signal, () => {}), stateOf(backend));
      } catch {
        return undefined;
      } finally {
        timer.cancel();
        done.abort();
      }
    });
    this.lastInquiry = inquiry;
    return inquiry;
  }
}

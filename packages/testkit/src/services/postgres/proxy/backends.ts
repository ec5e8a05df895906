import { serialize } from "pg-protocol";
import { REPORT_WRITES } from "../database/changes.js";
import { withClock } from "../database/clock.js";
import type { Scratch } from "../database/scratch.js";
import { typeOf } from "../wire/frames.js";
import { errorIn, ServerConnection, type Settings } from "../wire/server-connection.js";

const MOST_SPARE = 32;

/** Keeps server processes between runs, since starting one takes longer than most runs. */
export class Backends {
  private readonly keys = new WeakMap<ServerConnection, string>();
  private spare: ServerConnection[] = [];

  constructor(private readonly scratch: Scratch) {}

  /** A connection that is as good as new, with the settings that a client asked for. */
  async take(asked: Settings): Promise<ServerConnection> {
    const key = JSON.stringify(asked);
    this.spare = this.spare.filter(({ isClosed }) => !isClosed);
    const index = this.spare.findIndex((backend) => this.keys.get(backend) === key);
    const [spare] = index < 0 ? [] : this.spare.splice(index, 1);
    if (spare !== undefined) return spare;
    const path = asked.search_path ?? /search_path=(\S+)/.exec(asked.options ?? "")?.[1] ?? this.scratch.searchPath;
    const backend = await ServerConnection.connect(this.scratch.address, {
      synchronous_commit: "off",
      ...asked,
      // The proxy finds deadlocks itself, long before the second that other roles are left with.
      ...(this.scratch.isSuperuser && { deadlock_timeout: "1h" }),
      ...(!this.scratch.clock.isInCatalog && { search_path: withClock(path) }),
    });
    this.keys.set(backend, key);
    return backend;
  }

  /** Rolls back and frees every lock of an idle `backend`. */
  async giveBack(backend: ServerConnection, isReusable: boolean): Promise<void> {
    if (!isReusable) return backend.close();
    if (backend.status !== "I") await backend.exchange([serialize.query("rollback")]);
    const queries = [...(this.scratch.countsWrites ? [REPORT_WRITES] : []), "discard all"];
    let due = queries.length;
    const replies = await backend.exchange(
      queries.map(serialize.query),
      (reply) => typeOf(reply) === "Z" && --due === 0,
    );
    if (errorIn(replies) !== undefined) return backend.close();
    backend.notifications.length = 0;
    if (this.spare.push(backend) > MOST_SPARE) await this.spare.shift()?.close();
  }

  async close(): Promise<void> {
    await Promise.all(this.spare.splice(0).map((backend) => backend.close()));
  }
}

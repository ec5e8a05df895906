import { IllegalStateError } from "@ec/core";
import type { DatabaseError } from "pg-protocol";
import type { Client, Connection, Session } from "../../stage/service.js";
import type { Stage } from "../../stage/stage.js";
import { setPresent, setTransactionStart } from "../database/clock.js";
import type { Scratch } from "../database/scratch.js";
import type { Admin } from "../wire/admin.js";
import type { Settings } from "../wire/backend.js";
import { BODY, errorFrame, frameOf, int32, typeOf } from "../wire/frames.js";
import type { Backends } from "./backends.js";
import type { Batch } from "./batches.js";
import { IDLE_TIMEOUT, IdleTimeouts } from "./idle.js";
import { Link } from "./link.js";
import { Locks } from "./locks.js";
import { Narrator } from "./narrator.js";
import { keepClock, type Opening, Requests } from "./requests.js";
import { refusalOf, warningsOf } from "./sql.js";

/** Above any real process id. */
const FIRST_PID = 1_000_000_001;
const TIMEOUTS = /(lock|statement)_timeout/i;

/** The gate during one run. Each event holds the run until the server is quiet, and then its replies go out. */
export class PostgresSession implements Session {
  private readonly links: Link[] = [];
  private readonly locks: Locks;
  private readonly idle: IdleTimeouts;
  /** Events take turns. After a failure it stays rejected, and nothing more reaches the server. */
  private turns: Promise<void> = Promise.resolve();
  private present: number | undefined;
  /** How far the last transaction started into the present millisecond. */
  private micros = 0;

  constructor(
    private readonly stage: Stage,
    private readonly scratch: Scratch,
    private readonly monitor: Admin,
    private readonly backends: Backends,
    private readonly onClose: () => void,
  ) {
    this.locks = new Locks(stage, monitor, this.links, (link, job, error) =>
      this.inTurn(async () => (link.job === job ? this.locks.interrupt(link, error) : undefined)),
    );
    this.idle = new IdleTimeouts(stage, (link) => this.inTurn(() => this.end(link)));
  }

  accept(client: Client): Connection {
    const link = new Link(client, FIRST_PID + this.links.length);
    this.links.push(link);
    const requests = new Requests();
    const narrator = new Narrator();
    return {
      receive: (bytes) => {
        link.follow();
        this.inTurn(async () => {
          if (link.isEnded) return;
          const { openings, frames } = requests.read(bytes);
          for (const opening of openings) await this.open(link, opening);
          link.batches.push(frames.map(keepClock));
          if (!link.isScheduled) await this.advance(link);
        });
      },
      end: () =>
        this.inTurn(async () => {
          // What has reached the server still runs.
          while (link.isOpen && link.job === undefined && link.batches.hasNext) await this.advance(link);
          await this.end(link);
        }),
      describeRequest: (bytes) => narrator.request(bytes),
      describeReply: (bytes) => narrator.reply(bytes),
    };
  }

  async close(): Promise<void> {
    try {
      await this.turns.catch(() => {});
      const open = this.links.filter(({ isOpen }) => isOpen);
      // Waiters go first, or the others' rollbacks would let them commit.
      for (const { backend } of open.filter(({ backend }) => backend.isBusy)) {
        await this.monitor.query(`select pg_terminate_backend(${backend.pid})`).catch(() => backend.destroy());
        await backend.close();
      }
      await Promise.all(open.map((link) => this.release(link)));
    } finally {
      this.onClose();
    }
  }

  private inTurn(event: () => Promise<void>): void {
    if (this.stage.isConcluded) return;
    const now = Math.floor(this.stage.wallClock());
    this.stage.hold(() => {
      this.turns = this.turns.then(async () => {
        if (now !== this.present) {
          await this.monitor.query(setPresent(now));
          [this.present, this.micros] = [now, 0];
        }
        await event();
        await this.locks.settle();
        await this.handOver();
      });
      return this.turns;
    });
  }

  private async open(link: Link, opening: Opening): Promise<void> {
    if (opening.kind === "startup") return this.start(link, opening.settings);
    if (opening.kind === "encryption") return void link.outbox.push(Buffer.from("N"));
    const target = this.links[opening.pid - FIRST_PID];
    if (target) await this.locks.interrupt(target, errorFrame("57014", "canceling statement due to user request"));
    await this.end(link);
  }

  private async start(link: Link, { user, database = user, ...settings }: Settings): Promise<void> {
    const { address } = this.scratch;
    if (user !== address.user || database !== address.database || settings.replication !== undefined) {
      const what = settings.replication === undefined ? `as "${user}" to "${database}"` : "for replication";
      throw new IllegalStateError(`a run cannot connect to Postgres ${what}. Use the service's url as it is.`);
    }
    const asked = JSON.stringify(settings);
    link.mayHaveTimeouts = TIMEOUTS.test(asked) || this.scratch.hasTimeouts;
    for (const warning of warningsOf(asked.replaceAll('"', " "))) this.stage.warn(warning);
    try {
      link.backend = await this.backends.take(settings);
    } catch (error) {
      // A setting that the server rejects is the client's to hear of.
      const { code, message } = ((error as Error).cause ?? {}) as Partial<DatabaseError>;
      if (code === undefined || !/^(22|42)/.test(code)) throw error;
      link.outbox.push(errorFrame(code, message ?? "", "FATAL"));
      return this.end(link);
    }
    link.isOpen = true;
    if (IDLE_TIMEOUT.test(asked) || this.scratch.hasIdleTimeout) link.watchIdling();
    link.outbox.push(
      frameOf("R", int32(0)),
      ...link.backend.parameters,
      frameOf("K", int32(link.pid), int32(0)),
      frameOf("Z", "I"),
    );
  }

  /** Runs the next batch of `link`, if it has one and is not waiting. */
  private async advance(link: Link): Promise<void> {
    const batch = link.isOpen && link.job === undefined ? link.batches.next() : undefined;
    if (batch === undefined) return;
    if (batch === "end") return this.end(link);
    this.idle.stop(link);
    if (batch.isFresh && link.backend.status === "I") {
      // A job queue asks for `start_after < now()`, so each transaction must start after the one before.
      this.micros = Math.min(this.micros + 1, 999);
      await link.aside(setTransactionStart((this.present ?? 0) + this.micros / 1000));
    }
    this.inspect(link, batch);
    await this.locks.run(link, batch);
  }

  private inspect(link: Link, { sql, statements }: Batch): void {
    for (const statement of statements) {
      const refusal = refusalOf(statement);
      if (refusal !== undefined) throw new IllegalStateError(refusal);
      for (const warning of warningsOf(statement, this.scratch.definitions)) this.stage.warn(warning);
      if (/^analy[sz]e\b|^vacuum\b|\blo_\w+\s*\(/.test(statement)) this.scratch.needsRebuild = true;
      // A setting of the user's own stays defined in its process for good.
      if (/^set\s+(\w+\s+)?"?\w+"?\.|\bset_config\b/.test(statement)) link.isReusable = false;
      link.isListening ||= /\blisten\b/.test(statement);
    }
    link.mayHaveTimeouts ||= TIMEOUTS.test(sql);
    if (IDLE_TIMEOUT.test(sql)) link.watchIdling();
    if (/\bset(_config\W+|\s+(\w+\s+)?)search_path/i.test(sql) && !/ec_clock|\bdefault\b|\bfunction\b/i.test(sql)) {
      this.stage.warn(
        "In Postgres, now() reads the real clock after this change of search_path. Use a SET statement of its own.",
      );
    }
  }

  private async end(link: Link): Promise<void> {
    if (link.isEnded) return;
    link.isEnded = true;
    this.idle.stop(link);
    if (link.isOpen) await this.locks.abandon(link, () => this.release(link));
    this.flush(link);
    link.inRun(() => link.client.end());
  }

  private release(link: Link): Promise<void> {
    link.isOpen = false;
    return this.backends.giveBack(link.backend, link.isReusable && link.batches.isSynced && !link.backend.isClosed);
  }

  private async handOver(): Promise<void> {
    for (const link of this.links) {
      if (!link.isOpen || !link.backend.isClosed) continue;
      await this.end(link);
      await this.locks.settle();
    }
    for (const link of this.links) {
      if (link.isOpen && link.job === undefined) {
        await this.idle.start(link);
        await this.takeNotifications(link);
        this.schedule(link);
      }
      this.flush(link);
    }
  }

  private async takeNotifications(link: Link): Promise<void> {
    const { backend, outbox } = link;
    // The notifier has signalled before its commit returned, and a process sends what it has before a ReadyForQuery.
    if (link.isListening && link.batches.isSynced && backend.status === "I") await link.aside();
    const notifications = backend.notifications.splice(0).map((frame) => {
      const sender = this.links.findLast((other) => other.backend?.pid === frame.readInt32BE(BODY));
      return frameOf("A", int32(sender?.pid ?? 0), frame.subarray(BODY + 4));
    });
    const last = outbox.at(-1);
    outbox.splice(last !== undefined && typeOf(last) === "Z" ? -1 : outbox.length, 0, ...notifications);
  }

  /** Others may get in between two statements that were sent together. */
  private schedule(link: Link): void {
    if (link.isScheduled || !link.batches.hasNext) return;
    link.isScheduled = true;
    const proceed = (): void =>
      this.inTurn(() => {
        link.isScheduled = false;
        return this.advance(link);
      });
    link.inRun(() => this.stage.io("postgres takes the next statement of a pipeline", proceed));
  }

  private flush(link: Link): void {
    if (link.outbox.length > 0) link.inRun(() => link.client.send(Buffer.concat(link.outbox.splice(0))));
  }
}

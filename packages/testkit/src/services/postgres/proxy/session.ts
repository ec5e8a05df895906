import { IllegalStateError } from "@ec/core";
import type { DatabaseError } from "pg-protocol";
import type { RunControl } from "../../../contracts/control.js";
import type { Client, Connection, Describer, Session } from "../../../contracts/service.js";
import type { Exchanges } from "../../lifecycle/exchanges.js";
import { setSeed } from "../database/chance.js";
import { READS_PRESENT, setTransactionStart } from "../database/clock.js";
import type { Scratch } from "../database/scratch.js";
import { type Edit, inOrder } from "../sql/edits.js";
import { beginsAnew } from "../sql/statements.js";
import type { Admin } from "../wire/admin.js";
import { BODY, errorFrame, frameOf, int32, NO_SSL, typeOf } from "../wire/frames.js";
import type { Settings } from "../wire/server-connection.js";
import type { Backends } from "./backends.js";
import type { Batch } from "./batches.js";
import { ClientConnection } from "./client-connection.js";
import { IdleTimeouts } from "./idle.js";
import { Inspector } from "./inspector.js";
import { limitsOf, maskingEdits } from "./limits.js";
import { Locks } from "./locks.js";
import { keepClock, type Opening, Requests } from "./requests.js";
import { Rewrite } from "./rewrite.js";
import { TrafficLog } from "./traffic-log.js";

/** Above any real process id. */
const FIRST_PID = 1_000_000_001;
const CANCELED = { C: "57014", M: "canceling statement due to user request" };

/** The proxy during one run. Each event holds the run until the server is quiet, and then its replies go out. */
export class PostgresSession implements Session {
  private readonly connections: ClientConnection[] = [];
  private readonly locks: Locks;
  private readonly idle: IdleTimeouts;
  private readonly inspector: Inspector;
  /** The names under which clients have asked for the database at an alias. */
  private readonly databaseNames = new Set<string | undefined>();
  private present: number | undefined;
  /** How far the clock has got into the present millisecond. */
  private micros = 0;
  /** Whether any SQL so far could tell one statement's time from the next. */
  private readsPresent: boolean;

  constructor(
    private readonly control: RunControl,
    private readonly scratch: Scratch,
    private readonly monitor: Admin,
    private readonly backends: Backends,
    private readonly exchanges: Exchanges,
    private readonly describer: Describer<string>,
  ) {
    this.locks = new Locks(control, monitor, this.connections, (work) => this.inTurn(work));
    this.readsPresent = scratch.definitions.mention(READS_PRESENT);
    this.inspector = new Inspector(control, scratch);
    this.idle = new IdleTimeouts(control, (connection) => this.inTurn(() => this.end(connection)));
  }

  accept(client: Client): Connection {
    const connection = new ClientConnection(client, FIRST_PID + this.connections.length);
    this.connections.push(connection);
    const requests = new Requests();
    const log = new TrafficLog(this.describer);
    return {
      receive: (bytes) => {
        connection.follow();
        this.inTurn(async () => {
          if (connection.isEnded) return;
          const { openings, frames } = requests.read(bytes);
          for (const opening of openings) await this.open(connection, opening);
          connection.batches.push(this.scratch.clock.isInCatalog ? frames : frames.map(keepClock));
          if (!connection.isScheduled) await this.advance(connection);
        });
      },
      end: () =>
        this.inTurn(async () => {
          if (connection.wantsSsl) this.control.warn(`A client left when it was refused SSL. ${NO_SSL}`);
          // What has reached the server still runs.
          while (connection.isOpen && connection.job === undefined && connection.batches.hasNext)
            await this.advance(connection);
          await this.end(connection);
        }),
      describeRequest: (bytes) => log.request(bytes),
      describeReply: (bytes) => log.reply(bytes),
    };
  }

  async close(): Promise<void> {
    const open = this.connections.filter(({ isOpen }) => isOpen);
    // Waiters go first, or the others' rollbacks would let them commit.
    for (const { backend } of open.filter(({ backend }) => backend.isBusy)) {
      await this.monitor.query(`select pg_terminate_backend(${backend.pid})`).catch(() => backend.destroy());
      await backend.close();
    }
    await Promise.all(open.map((connection) => this.release(connection)));
  }

  private inTurn(event: () => Promise<void>): void {
    const now = Math.floor(this.control.wallClock());
    this.exchanges.add(async () => {
      if (now !== this.present) {
        await this.monitor.query(this.scratch.clock.setPresent(now));
        [this.present, this.micros] = [now, 0];
      }
      await event();
      await this.locks.settle();
      await this.handOver();
    });
  }

  private async open(connection: ClientConnection, opening: Opening): Promise<void> {
    connection.wantsSsl = opening.kind === "encryption";
    if (opening.kind === "startup") return this.start(connection, opening.settings);
    if (opening.kind === "encryption") return void connection.outbox.push(Buffer.from("N"));
    const target = this.connections[opening.pid - FIRST_PID];
    if (target) await this.locks.interrupt(target, CANCELED);
    await this.end(connection);
  }

  private async start(connection: ClientConnection, { user, database = user, ...settings }: Settings): Promise<void> {
    const { address } = this.scratch;
    const { isAtAlias } = connection.client;
    const isKnown = isAtAlias || (user === address.user && database === address.database);
    if (!isKnown || settings.replication !== undefined) {
      const what = settings.replication === undefined ? `as "${user}" to "${database}"` : "for replication";
      throw new IllegalStateError(`a run cannot connect to Postgres ${what}. Use the service's url as it is.`);
    }
    if (isAtAlias && database !== address.database && this.databaseNames.add(database).size > 1) {
      this.control.warn(
        `In Postgres, the databases ${[...this.databaseNames].join(" and ")} are one and the same in a run. Give each a postgres() with an alias of its own.`,
      );
    }
    try {
      connection.backend = await this.backends.take(settings);
    } catch (error) {
      // A setting that the server rejects is the client's to hear of.
      const { code, message } = ((error as Error).cause ?? {}) as Partial<DatabaseError>;
      if (code === undefined || !/^(22|42)/.test(code)) throw error;
      connection.outbox.push(errorFrame(code, message ?? "", "FATAL"));
      return this.end(connection);
    }
    connection.isOpen = true;
    this.inspector.readSettings(connection, settings);
    connection.outbox.push(
      frameOf("R", int32(0)),
      ...connection.backend.parameters,
      frameOf("K", int32(connection.pid), int32(0)),
      frameOf("Z", "I"),
    );
  }

  /** Runs the next batch of `connection`, if it has one and is not waiting. */
  private async advance(connection: ClientConnection): Promise<void> {
    const batch = connection.isOpen && connection.job === undefined ? connection.batches.next() : undefined;
    if (batch === undefined) return;
    if (batch === "end") return this.end(connection);
    this.idle.stop(connection);
    await this.advancePresent(connection, batch);
    await this.setClock(connection, batch);
    const { rules } = this.control;
    const clockEdits = (sql: string): Edit[] => this.scratch.clock.editsOf(sql, rules.rewritesSqlClockKeywords);
    const code = this.inspector.readBatch(connection, batch, clockEdits(batch.sql));
    const limits = await limitsOf(connection, batch, code, rules);
    const isMasked = rules.waitsForLocksAsPostgresDoes && !limits.isReal;
    const rewrite = new Rewrite(batch, (sql) => inOrder(clockEdits(sql), isMasked ? maskingEdits(sql) : []));
    await this.locks.run(connection, { batch, code, limits, rewrite });
  }

  /** Rows that `clock_timestamp()` dates must sort as they were written, also inside a transaction or after a wait. */
  private async advancePresent({ backend }: ClientConnection, { sql }: Batch): Promise<void> {
    this.readsPresent ||= READS_PRESENT.test(sql);
    if (!this.readsPresent || !this.control.rules.advancesSqlClockPerStatement) return;
    // A statement that begins a transaction reads the start of that.
    if (backend.status === "I" && this.connections.every(({ job }) => job === undefined)) return;
    this.micros = Math.min(this.micros + 1, 999);
    await this.monitor.query(this.scratch.clock.setPresent(this.present ?? 0, this.micros));
  }

  private async setClock(connection: ClientConnection, { isFresh, statements }: Batch): Promise<void> {
    const { status } = connection.backend;
    // A job queue asks for `start_after < now()`, so each transaction must start after the one before.
    const nextStart = (): number => {
      this.micros = Math.min(this.micros + 1, 999);
      return (this.present ?? 0) + this.micros / 1000;
    };
    if (isFresh && (status === "I" || (status === "T" && connection.needsStart))) {
      const seed = connection.startedAt === undefined ? [setSeed(connection.pid - FIRST_PID)] : [];
      if (status === "I" || connection.startedAt === undefined) connection.startedAt = nextStart();
      connection.needsStart = false;
      await connection.aside(setTransactionStart(connection.startedAt), ...seed);
    }
    connection.needsStart ||= statements.some((statement) => /^reset\s+all\b/.test(statement));
    if (status !== "I" && this.control.rules.rewritesSqlClockKeywords && beginsAnew(statements)) {
      connection.startedAt = nextStart();
      connection.needsStart = true;
    }
  }

  private async end(connection: ClientConnection): Promise<void> {
    if (connection.isEnded) return;
    connection.isEnded = true;
    this.idle.stop(connection);
    if (connection.isOpen) await this.locks.abandon(connection, () => this.release(connection));
    this.flush(connection);
    connection.inRun(() => connection.client.end());
  }

  private release(connection: ClientConnection): Promise<void> {
    connection.isOpen = false;
    return this.backends.giveBack(
      connection.backend,
      connection.isReusable && connection.batches.isSynced && !connection.backend.isClosed,
    );
  }

  private async handOver(): Promise<void> {
    for (const connection of this.connections) {
      if (!connection.isOpen || !connection.backend.isClosed) continue;
      await this.end(connection);
      await this.locks.settle();
    }
    for (const connection of this.connections) {
      if (connection.isOpen && connection.job === undefined) {
        await this.idle.start(connection);
        await this.takeNotifications(connection);
        this.schedule(connection);
      }
      this.flush(connection);
    }
  }

  private async takeNotifications(connection: ClientConnection): Promise<void> {
    const { backend, outbox } = connection;
    // The notifier has signalled before its commit returned, and a process sends what it has before a ReadyForQuery.
    if (connection.isListening && connection.batches.isSynced && backend.status === "I") await connection.aside();
    const notifications = backend.notifications.splice(0).map((frame) => {
      const sender = this.connections.findLast((other) => other.backend?.pid === frame.readInt32BE(BODY));
      return frameOf("A", int32(sender?.pid ?? 0), frame.subarray(BODY + 4));
    });
    const last = outbox.at(-1);
    outbox.splice(last !== undefined && typeOf(last) === "Z" ? -1 : outbox.length, 0, ...notifications);
  }

  /** Others may get in between two statements that were sent together. */
  private schedule(connection: ClientConnection): void {
    if (connection.isScheduled || !connection.batches.hasNext) return;
    connection.isScheduled = true;
    const proceed = (): void =>
      this.inTurn(() => {
        connection.isScheduled = false;
        return this.advance(connection);
      });
    connection.inRun(() => this.control.io("postgres takes the next statement of a pipeline", proceed));
  }

  private flush(connection: ClientConnection): void {
    if (connection.outbox.length > 0)
      connection.inRun(() => connection.client.send(Buffer.concat(connection.outbox.splice(0))));
  }
}

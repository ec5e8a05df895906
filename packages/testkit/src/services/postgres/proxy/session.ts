import { IllegalStateError } from "@ec/core";
import type { DatabaseError } from "pg-protocol";
import type { RunControl } from "../../../contracts/control.js";
import type { Client, Connection, Describer, Session } from "../../../contracts/service.js";
import type { Exchanges } from "../../lifecycle/exchanges.js";
import { setPresent, setTransactionStart } from "../database/clock.js";
import type { Scratch } from "../database/scratch.js";
import type { Admin } from "../wire/admin.js";
import { BODY, errorFrame, frameOf, int32, typeOf } from "../wire/frames.js";
import type { Settings } from "../wire/server-connection.js";
import type { Backends } from "./backends.js";
import type { Batch } from "./batches.js";
import { ClientConnection } from "./client-connection.js";
import { IDLE_TIMEOUT, IdleTimeouts } from "./idle.js";
import { Locks } from "./locks.js";
import { keepClock, type Opening, Requests } from "./requests.js";
import { refusalOf, warningsOf } from "./sql.js";
import { TrafficLog } from "./traffic-log.js";

/** Above any real process id. */
const FIRST_PID = 1_000_000_001;
const TIMEOUTS = /(lock|statement)_timeout/i;

/** The proxy during one run. Each event holds the run until the server is quiet, and then its replies go out. */
export class PostgresSession implements Session {
  private readonly connections: ClientConnection[] = [];
  private readonly locks: Locks;
  private readonly idle: IdleTimeouts;
  private present: number | undefined;
  /** How far the last transaction started into the present millisecond. */
  private micros = 0;

  constructor(
    private readonly control: RunControl,
    private readonly scratch: Scratch,
    private readonly monitor: Admin,
    private readonly backends: Backends,
    private readonly exchanges: Exchanges,
    private readonly describer: Describer<string>,
  ) {
    this.locks = new Locks(control, monitor, this.connections, (connection, job, error) =>
      this.inTurn(async () => (connection.job === job ? this.locks.interrupt(connection, error) : undefined)),
    );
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
          connection.batches.push(frames.map(keepClock));
          if (!connection.isScheduled) await this.advance(connection);
        });
      },
      end: () =>
        this.inTurn(async () => {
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
        await this.monitor.query(setPresent(now));
        [this.present, this.micros] = [now, 0];
      }
      await event();
      await this.locks.settle();
      await this.handOver();
    });
  }

  private async open(connection: ClientConnection, opening: Opening): Promise<void> {
    if (opening.kind === "startup") return this.start(connection, opening.settings);
    if (opening.kind === "encryption") return void connection.outbox.push(Buffer.from("N"));
    const target = this.connections[opening.pid - FIRST_PID];
    if (target) await this.locks.interrupt(target, errorFrame("57014", "canceling statement due to user request"));
    await this.end(connection);
  }

  private async start(connection: ClientConnection, { user, database = user, ...settings }: Settings): Promise<void> {
    const { address } = this.scratch;
    if (user !== address.user || database !== address.database || settings.replication !== undefined) {
      const what = settings.replication === undefined ? `as "${user}" to "${database}"` : "for replication";
      throw new IllegalStateError(`a run cannot connect to Postgres ${what}. Use the service's url as it is.`);
    }
    const asked = JSON.stringify(settings);
    connection.mayHaveTimeouts = TIMEOUTS.test(asked) || this.scratch.hasTimeouts;
    for (const warning of warningsOf(asked.replaceAll('"', " "))) this.control.warn(warning);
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
    if (IDLE_TIMEOUT.test(asked) || this.scratch.hasIdleTimeout) connection.watchIdling();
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
    if (batch.isFresh && connection.backend.status === "I") {
      // A job queue asks for `start_after < now()`, so each transaction must start after the one before.
      this.micros = Math.min(this.micros + 1, 999);
      await connection.aside(setTransactionStart((this.present ?? 0) + this.micros / 1000));
    }
    this.inspect(connection, batch);
    await this.locks.run(connection, batch);
  }

  private inspect(connection: ClientConnection, { sql, statements }: Batch): void {
    for (const statement of statements) {
      const refusal = refusalOf(statement);
      if (refusal !== undefined) throw new IllegalStateError(refusal);
      for (const warning of warningsOf(statement, this.scratch.definitions)) this.control.warn(warning);
      if (/^analy[sz]e\b|^vacuum\b|\blo_\w+\s*\(/.test(statement)) this.scratch.needsRebuild = true;
      // A setting of the user's own stays defined in its process for good.
      if (/^set\s+(\w+\s+)?"?\w+"?\.|\bset_config\b/.test(statement)) connection.isReusable = false;
      connection.isListening ||= /\blisten\b/.test(statement);
    }
    connection.mayHaveTimeouts ||= TIMEOUTS.test(sql);
    if (IDLE_TIMEOUT.test(sql)) connection.watchIdling();
    if (/\bset(_config\W+|\s+(\w+\s+)?)search_path/i.test(sql) && !/ec_clock|\bdefault\b|\bfunction\b/i.test(sql)) {
      this.control.warn(
        "In Postgres, now() reads the real clock after this change of search_path. Use a SET statement of its own.",
      );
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

import { randomBytes } from "node:crypto";
import { checkMethod, checkOptions, wrongType } from "@ec/core/internal";
import type { Pool, PoolClient, PoolConfig } from "pg";
import {
  type Connector,
  connectMillisOf,
  type Fence,
  type Member,
  type Session,
  type SessionEvents,
  type TransactionalStore,
} from "../store/contracts.js";
import { readGrants } from "../store/replies.js";
import { connect } from "./connection.js";
import { Database } from "./database.js";
import { openPool } from "./pool.js";
import { refusePooler } from "./pooler.js";
import { ensureSchema, quoteSchema } from "./schema.js";
import { joinOn } from "./session.js";
import { transact } from "./transaction.js";

/** Options of {@link postgresStore}. */
export interface PostgresStoreOptions {
  /** Where its tables and functions are. Default: `"ec"`. */
  schema?: string | undefined;
  /** For `transaction`, on the same database. It stays yours to end. Default: one of ten, made when it is first needed. */
  pool?: Pool | undefined;
}

/**
 * A store in Postgres 13 or later. Each cluster keeps one connection to it, which must be direct or pooled by session.
 * That connection takes from `connection` only how to connect. Timeouts, parsers and the options of a pool apply to the
 * pool of `transaction`.
 *
 * @example
 * ```ts
 * import { Cluster } from "@ec/cluster";
 * import { postgresStore } from "@ec/cluster/postgres";
 * import { postgres } from "@ec/testkit/postgres";
 *
 * const db = await postgres({ setup: "create table account (id int, balance int); insert into account values (7, 5)" });
 * const cluster = await Cluster.connect(postgresStore(db.url));
 * const { rows } = await cluster.keyed("account").transaction(7, (client) => client.query("select balance from account"));
 * rows; // => [{ balance: 5 }]
 * cluster.shutdown();
 * await cluster.awaitTermination();
 * await db.close();
 * ```
 */
export function postgresStore(
  connection: string | PoolConfig,
  options: PostgresStoreOptions = {},
): TransactionalStore<PoolClient> {
  const config = readConnection(connection);
  checkOptions(options, { schemaName: "schema" });
  const { schema = "ec", pool } = options;
  quoteSchema(schema);
  if (pool !== undefined) checkMethod("pool", pool, "connect", "a pg.Pool");
  if (pool !== undefined && !("totalCount" in (pool as object))) throw wrongType("pool", "a pg.Pool", pool);
  return { kind: "postgres", open: (member) => new PostgresConnector(config, schema, pool, member) };
}

function readConnection(connection: string | PoolConfig): PoolConfig {
  const expected = "a URL or a pg.ClientConfig";
  if (typeof connection === "string" && connection !== "") return { connectionString: connection };
  if (typeof connection !== "object" || connection === null) throw wrongType("connection", expected, connection);
  if (connection instanceof URL) return { connectionString: connection.href };
  if ("query" in connection) {
    throw wrongType(
      "connection",
      expected,
      connection,
      "The store opens its own. Pass a pool as postgresStore(url, { pool }).",
    );
  }
  if (connection.stream !== undefined && connection.stream !== null && typeof connection.stream !== "function") {
    throw wrongType("connection.stream", "a function", connection.stream, "The store opens several connections.");
  }
  // A pool's `options` hide the password from a spread.
  return { ...connection, ...("password" in connection && { password: connection.password }) };
}

class PostgresConnector implements Connector {
  /** A step locks each of its keys, and by default the server has room for 64 locks a connection. */
  readonly mostKeys = 64;
  private readonly s: string;
  private ownPool: Pool | undefined = undefined;
  private database: Database | undefined = undefined;
  private isProbed = false;
  private hasWarned = false;
  private hasAdditions = false;

  constructor(
    private readonly config: PoolConfig,
    private readonly schema: string,
    private readonly givenPool: Pool | undefined,
    private readonly member: Member,
  ) {
    this.s = quoteSchema(schema);
  }

  async join({ onGrant, onLost }: SessionEvents, signal: AbortSignal): Promise<Session> {
    const channel = `ec_${randomBytes(12).toString("hex")}`;
    const client = await connect(this.config, signal, onLost);
    // First, since settings and locks would stay behind in a pooler's sessions.
    if (!this.isProbed) await refusePooler(client, this.config, channel, signal);
    this.isProbed = true;
    const obstacle = await ensureSchema(client, this.schema);
    this.hasAdditions = obstacle === undefined;
    if (obstacle !== undefined && !this.hasWarned) {
      this.hasWarned = true;
      console.warn(
        `@ec/cluster: ${obstacle}. Until the SQL of postgresSchema() has run and this role may use what it creates, ` +
          "costs, further rates and pauseFor fail, and a caller that gives up may still use a start of a rate.",
      );
    }
    client.on("notification", ({ payload }) => readGrants(payload).forEach(onGrant));
    return joinOn(client, this.s, this.member, channel, obstacle !== undefined);
  }

  transact<T>(
    fence: Fence,
    body: (client: never) => T | PromiseLike<T>,
    signal?: AbortSignal,
    task?: unknown,
  ): Promise<T> {
    this.database ??= this.openDatabase();
    return transact(this.database, fence, (client) => body(client as never), signal, task);
  }

  async close(): Promise<void> {
    // Not awaited: a silent server would never let it end. Its idle connections keep no process alive.
    this.ownPool?.end().catch(() => {});
  }

  /** Apart from `transact`, where the closure would keep the first task and its connection alive. */
  private openDatabase(): Database {
    return new Database(this.s, this.member, this.givenPool ?? this.pool(), this.config, () => this.hasAdditions);
  }

  private pool(): Pool {
    this.ownPool ??= openPool(this.config, connectMillisOf(this.member));
    return this.ownPool;
  }
}

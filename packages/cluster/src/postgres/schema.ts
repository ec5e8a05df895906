import { wrongType } from "@ec/core/internal";
import type { ClientBase } from "pg";
import { FORMAT } from "../store/contracts.js";
import { checkFormat } from "../store/replies.js";
import { textOf } from "./connection.js";
import { defineFunctions, lockOf } from "./functions.js";

/** The name as SQL. It is kept plain, since it stands inside strings and the bodies of functions. */
export function quoteSchema(schema: unknown): string {
  if (typeof schema !== "string") throw wrongType("schema", "a string", schema);
  if (/^[\w-]{1,63}$/.test(schema)) return `"${schema}"`;
  throw new RangeError(`schema must be 1 to 63 ASCII letters, digits, "_" or "-", got ${JSON.stringify(schema)}.`);
}

/**
 * The SQL that `Cluster.connect` runs when it finds no tables, for those who run their own migrations. Run it once, in
 * one transaction.
 *
 * @example
 * ```ts
 * import { postgresSchema } from "@ec/cluster/postgres";
 *
 * postgresSchema("locks").includes('"locks".cluster_ticket'); // => true
 * ```
 */
export function postgresSchema(schema = "ec"): string {
  const s = quoteSchema(schema);
  return `-- @ec/cluster, format ${FORMAT}
-- "if not exists" would need the right to create schemas even where this one is there.
do $$ begin if to_regnamespace('${s}') is null then create schema ${s}; end if; end $$;

create table ${s}.cluster_format (version int primary key);
insert into ${s}.cluster_format values (${FORMAT});

create sequence ${s}.cluster_token;

-- No member outlives a crash of the server, so these three need no log. An empty cluster_boot shows that there was one.
create unlogged table ${s}.cluster_boot (opens_at timestamptz not null, swept_at timestamptz not null);

create unlogged table ${s}.cluster_member (
  id bigint primary key,
  name text not null,
  channel text not null,
  lease interval not null,
  grace interval not null,
  expires_at timestamptz not null,
  frees_at timestamptz
) with (vacuum_truncate = false);

create unlogged table ${s}.cluster_ticket (
  key text collate "C",
  id bigint,
  member bigint not null,
  places int not null,
  rate_limit int,
  rate_millis float8,
  is_held boolean not null,
  primary key (key, id)
) with (vacuum_truncate = false);

create table ${s}.cluster_start (key text collate "C", n bigint, ends_at timestamptz not null, primary key (key, n));
create index on ${s}.cluster_start (ends_at);

create table ${s}.cluster_schedule (key text collate "C" primary key, due_millis bigint not null, unfinished bigint);
${defineFunctions(s)}
`;
}

/** Creates the tables if they are missing, and refuses those of another format. */
export async function ensureSchema(client: ClientBase, schema: string): Promise<void> {
  const s = quoteSchema(schema);
  const isMissing = async (): Promise<boolean> =>
    (await textOf(client, `select (to_regclass('${s}.cluster_format') is null)::text`)) === "true";
  if (await isMissing()) {
    // Not a transaction's lock: only a new transaction is sure to see the catalog as the one before has left it.
    const lock = lockOf(s, "'schema'");
    await client.query(`select pg_advisory_lock(${lock})`);
    if (await isMissing()) await client.query(postgresSchema(schema));
    await client.query(`select pg_advisory_unlock(${lock})`);
  }
  checkFormat(`the schema ${s}`, await textOf(client, `select max(version)::text from ${s}.cluster_format`));
}

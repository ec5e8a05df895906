import { wrongType } from "@ec/core/internal";
import type { ClientBase, DatabaseError } from "pg";
import { messageOf } from "../errors.js";
import { FORMAT } from "../store/contracts.js";
import { checkFormat } from "../store/replies.js";
import { defineAdditions, MARKER, ourFunctions, ourTables } from "./additions.js";
import { textOf } from "./connection.js";
import { defineFunctions, defineIndex, lockOf } from "./functions.js";

/** The name as SQL. It is kept plain, since it stands inside strings and the bodies of functions. */
export function quoteSchema(schema: unknown): string {
  if (typeof schema !== "string") throw wrongType("schema", "a string", schema);
  if (/^[\w-]{1,63}$/.test(schema)) return `"${schema}"`;
  throw new RangeError(`schema must be 1 to 63 ASCII letters, digits, "_" or "-", got ${JSON.stringify(schema)}.`);
}

/**
 * The SQL that creates the cluster's schema, for those who run their own migrations. Run it in one transaction. It also
 * upgrades the schema of any earlier release, and changes nothing in one that is up to date.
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

create table if not exists ${s}.cluster_format (version int primary key);
${markFormat(s)};

create sequence if not exists ${s}.cluster_token;

-- No member outlives a crash of the server, so these three need no log. An empty cluster_boot shows that there was one.
create unlogged table if not exists ${s}.cluster_boot (opens_at timestamptz not null, swept_at timestamptz not null);

create unlogged table if not exists ${s}.cluster_member (
  id bigint primary key,
  name text not null,
  channel text not null,
  lease interval not null,
  grace interval not null,
  expires_at timestamptz not null,
  frees_at timestamptz
) with (vacuum_truncate = false);

create unlogged table if not exists ${s}.cluster_ticket (
  key text collate "C",
  id bigint,
  member bigint not null,
  places int not null,
  rate_limit int,
  rate_millis float8,
  is_held boolean not null,
  primary key (key, id)
) with (vacuum_truncate = false);

create table if not exists ${s}.cluster_start (key text collate "C", n bigint, ends_at timestamptz not null, primary key (key, n));
${defineIndex(s, "cluster_start_ends_at_idx", "cluster_start (ends_at)")}

create table if not exists ${s}.cluster_schedule (key text collate "C" primary key, due_millis bigint not null, unfinished bigint);
${defineFunctions(s)}
${defineAdditions(s)}
`;
}

/** A restore of the schema alone leaves this table empty. */
function markFormat(s: string): string {
  return `insert into ${s}.cluster_format select ${FORMAT} where not exists (select from ${s}.cluster_format)
  on conflict do nothing`;
}

/** `"outdated"` lacks the additions, and `"forbidden"` has some that this role may not use. */
type SchemaState = "missing" | "outdated" | "forbidden" | "ready";

function stateOf(client: ClientBase, s: string): Promise<SchemaState> {
  const sql = `select case when to_regclass('${s}.cluster_format') is null then 'missing'
    when to_regproc('${s}.${MARKER}') is null then 'outdated'
    when exists (select from pg_class, unnest('{select,insert,update,delete}'::text[]) privilege
        where case when ${ourTables(s)} then not has_table_privilege(oid, privilege) end)
      or exists (select from pg_proc where ${ourFunctions(s)} and not has_function_privilege(oid, 'execute'))
    then 'forbidden' else 'ready' end`;
  return textOf(client, sql) as Promise<SchemaState>;
}

/**
 * Creates or upgrades the schema, and refuses one of another format. If the role cannot use the additions, it gives the
 * reason.
 */
export async function ensureSchema(client: ClientBase, schema: string): Promise<string | undefined> {
  const s = quoteSchema(schema);
  let state = await stateOf(client, s);
  if (state === "missing") state = await change(client, s, state, postgresSchema(schema));
  // A restore of the data into a schema that was in use adds a second row to cluster_boot.
  const mendRestore = `${markFormat(s)};
    delete from ${s}.cluster_boot where ctid <> (select ctid from ${s}.cluster_boot order by opens_at desc, ctid limit 1)`;
  const version = await textOf(client, `${mendRestore}; select max(version)::text from ${s}.cluster_format`);
  checkFormat(`the schema ${s}`, version);
  try {
    if (state === "outdated") state = await change(client, s, state, defineAdditions(s));
  } catch (error) {
    // Anything but the server's refusal is a broken connection.
    if ((error as Partial<DatabaseError>).severity === undefined) throw error;
    return `this role cannot upgrade the schema ${s} (${messageOf(error)})`;
  }
  return state === "ready"
    ? undefined
    : `this role lacks privileges on the newer tables or functions of the schema ${s}`;
}

/** Runs `sql` unless another process has changed the state first. */
async function change(client: ClientBase, s: string, from: SchemaState, sql: string): Promise<SchemaState> {
  // Not a transaction's lock: only a new transaction is sure to see the catalog as the one before has left it.
  const lock = lockOf(s, "'schema'");
  await client.query(`select pg_advisory_lock(${lock})`);
  try {
    const state = await stateOf(client, s);
    if (state !== from) return state;
    await client.query(sql);
    return "ready";
  } finally {
    await client.query(`select pg_advisory_unlock(${lock})`);
  }
}

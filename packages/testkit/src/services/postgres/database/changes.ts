// Tells what has changed in a database, by looking at the result and not at the statements. So it does not matter
// whether a trigger, a function, a cascade or a connection from outside made a change.
import type { Admin } from "../wire/admin.js";
import { HIDDEN } from "./clock.js";

// A sequence keeps its count through a rollback, and makes no transactions conflict. "If not exists" that did nothing
// and temporary tables are not counted.
export const WATCH_SCHEMA: string = `
  create sequence ${HIDDEN}.ec_changes;
  create function ${HIDDEN}.ec_count_change() returns event_trigger language plpgsql security definer as $$ begin
    if tg_event = 'sql_drop' then
      perform nextval('${HIDDEN}.ec_changes') from pg_event_trigger_dropped_objects() where original and not is_temporary;
    else
      perform nextval('${HIDDEN}.ec_changes') from pg_event_trigger_ddl_commands()
        where schema_name is distinct from 'pg_temp' and coalesce(object_identity, '') !~ '^${HIDDEN}.ec_';
    end if;
  end $$;
  create function ${HIDDEN}.ec_rows(regclass, out mark text) language plpgsql as $$ begin
    execute format('select concat_ws('' '', count(*), sum(xmin::text::int8)) from only %s', $1) into mark;
  end $$;
  create event trigger ec_dropped on sql_drop execute function ${HIDDEN}.ec_count_change();
  create event trigger ec_changed on ddl_command_end execute function ${HIDDEN}.ec_count_change();
  alter event trigger ec_dropped enable always;
  alter event trigger ec_changed enable always;`;

const rowsOf = (source: string): string => `(select concat_ws(' ', count(*), sum(xmin::text::int8)) from ${source})`;

const isLasting = (schema: string): string => `oid >= 16384 and not pg_is_other_temp_schema(${schema})`;
const LASTING_RELATIONS = `(select oid from pg_class where ${isLasting("relnamespace")})`;

// A migration may write to these itself, as when it removes a value of an enum. EXPLAIN ANALYZE makes a table unheard.
const DEFINITIONS = [
  `pg_enum where enumtypid in (select oid from pg_type where ${isLasting("typnamespace")})`,
  `pg_type where ${isLasting("typnamespace")}`,
  `pg_proc where ${isLasting("pronamespace")}`,
  `pg_constraint where ${isLasting("connamespace")}`,
  `pg_attribute where attrelid >= 16384 and attrelid in ${LASTING_RELATIONS}`,
  `pg_index where indrelid >= 16384 and indrelid in ${LASTING_RELATIONS}`,
  `pg_trigger where tgrelid in ${LASTING_RELATIONS}`,
  "pg_extension",
];

/** One value, which changes with all that is not in tables or sequences. An event trigger hears only of some. */
export const MARK_OF_SCHEMA: string = `select concat_ws(' ', last_value, is_called, ${[
  ...DEFINITIONS,
  "pg_event_trigger",
  "pg_largeobject",
  "pg_largeobject_metadata",
  "pg_statistic where starelid >= 16384",
  "pg_shdepend where deptype = 'o' and dbid = (select oid from pg_database where datname = current_database())",
  "pg_db_role_setting where setdatabase = (select oid from pg_database where datname = current_database())",
].map(rowsOf)}) from ${HIDDEN}.ec_changes`;

const listOf = (tables: Iterable<string>): string => `'{${[...tables]}}'::oid[]`;

/**
 * A row for each of `tables`: its oid, and a value that changes with its contents. TRUNCATE gives a table a new file,
 * DELETE lowers its count, and a row that is written has a later transaction.
 */
export const marksOf = (tables: Iterable<string>): string =>
  `select oid, concat_ws(' ', relfilenode, reltuples, size, case when size > 0 then ${HIDDEN}.ec_rows(oid) end)
    from pg_class, pg_relation_size(oid) size where oid = any(${listOf(tables)})`;

/**
 * The same, for the count of writes. A write that was rolled back leaves a dead row, which moves later rows, and only
 * the server's statistics show it.
 */
export const writesOf = (tables: Iterable<string>): string =>
  `select oid, pg_stat_get_tuples_inserted(oid) + pg_stat_get_tuples_updated(oid) from unnest(${listOf(tables)}) oid`;

/** Has a connection hand in its statistics before it answers. */
export const REPORT_WRITES = "select from pg_catalog.pg_stat_force_next_flush()";

/** Before version 15, statistics arrive whenever they please. */
export async function canCountWrites(admin: Admin): Promise<boolean> {
  const [[answer] = []] = await admin.query(
    "select current_setting('track_counts')::bool and to_regproc('pg_stat_force_next_flush') is not null",
  );
  return answer === "t";
}

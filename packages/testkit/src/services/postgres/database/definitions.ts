// Reads the SQL that setup has left in the database, which statements run without spelling it out.
import { ANY_KEYWORD } from "../sql/clock-keywords.js";
import { applyEdits } from "../sql/edits.js";
import type { Definition } from "../sql/reach.js";
import { type Admin, literal } from "../wire/admin.js";
import { IS_USERS, NAME, RELATIONS } from "./catalog.js";
import type { Clock } from "./clock.js";

const FUNCTIONS = `pg_proc p join pg_namespace n on n.oid = pronamespace and ${IS_USERS}
  join pg_language l on l.oid = prolang and lanname in ('sql', 'plpgsql')`;

// A function's own settings are written as statements.
const BODY = `concat((select string_agg('set ' || setting || ';', '') from unnest(proconfig) setting),
  coalesce(nullif(prosrc, ''), pg_get_functiondef(p.oid)))`;

const DEFINITIONS = `
  select 'default', relname, pg_get_expr(adbin, adrelid) from ${RELATIONS} join pg_attrdef on adrelid = c.oid
  union all select 'default', relname, pg_get_expr(typdefaultbin, 0) from ${RELATIONS}
    join pg_attribute on attrelid = c.oid join pg_type t on t.oid = atttypid where typdefaultbin is not null
  union all select 'check', relname, pg_get_constraintdef(k.oid) from ${RELATIONS}
    join pg_constraint k on conrelid = c.oid and contype = 'c'
  union all select 'check', relname, pg_get_constraintdef(k.oid) from ${RELATIONS}
    join pg_attribute on attrelid = c.oid join pg_constraint k on contypid = atttypid and contype = 'c'
  union all select 'policy', relname, concat_ws(' ', pg_get_expr(polqual, c.oid), pg_get_expr(polwithcheck, c.oid))
    from ${RELATIONS} join pg_policy on polrelid = c.oid
  union all select 'view', relname, pg_get_viewdef(c.oid) from ${RELATIONS} where relkind = 'v'
  union all select 'rule', relname, pg_get_ruledef(r.oid) from ${RELATIONS}
    join pg_rewrite r on ev_class = c.oid and rulename <> '_RETURN'
  union all select 'function', proname, ${BODY} from ${FUNCTIONS}
  union all select 'trigger', relname, ${BODY} from ${FUNCTIONS}
    join pg_trigger on tgfoid = p.oid join pg_class c on c.oid = tgrelid`;

/** Functions of @ec/cluster that read process ids and real times, none of which reach a task. */
const HARMLESS = /^cluster_(note_backend|end_stale_transactions)$/;

export async function readDefinitions(admin: Admin, clock: Clock): Promise<Definition[]> {
  const rows = await admin.query(DEFINITIONS);
  return rows
    .filter(([, name = ""]) => !HARMLESS.test(name))
    .map(([kind, name, sql = ""]) => {
      const missesClock = !clock.isInCatalog && /\bset search_path=(?![^;]*ec_clock)/.test(sql);
      const asItRuns = missesClock ? sql.replace(/(?<![\w."])(now|\w+_timestamp)\s*\(/gi, "pg_catalog.$&") : sql;
      return { kind, name, sql: asItRuns } as Definition;
    });
}

/** Has the functions and policies that came past the proxy use `clock` for its keywords. */
export async function redirectKeywords(admin: Admin, clock: Clock): Promise<void> {
  // The offset keeps the server from testing the definition of every built-in function.
  const statements = await admin.query(`select sql from (
    select pg_get_functiondef(p.oid) from ${FUNCTIONS} where pg_has_role(proowner, 'usage')
    union all select concat(format('alter policy %I on %s', polname, ${NAME}),
        ' using (' || pg_get_expr(polqual, c.oid) || ')', ' with check (' || pg_get_expr(polwithcheck, c.oid) || ')')
      from ${RELATIONS} join pg_policy on polrelid = c.oid where pg_has_role(relowner, 'usage')
    offset 0) found(sql) where sql ~* '${ANY_KEYWORD}|pg_stat_activity'`);
  for (const [sql = ""] of statements) {
    const edits = clock.editsOf(sql);
    if (edits.length > 0) await admin.query(`set local check_function_bodies = off; ${applyEdits(sql, edits)}`);
  }
}

/** A table and a column that holds a time between `from` and `to`, in milliseconds, for each such column. */
export async function findTimes(admin: Admin, from: number, to: number): Promise<string[][]> {
  const columns = await admin.query(`select relname, attname, ${NAME}, quote_ident(attname), atttypid = 1114
    from ${RELATIONS} join pg_attribute on attrelid = c.oid
    where relkind = 'r' and atttypid in (1114, 1184) and pg_relation_size(c.oid) > 0 and has_table_privilege(c.oid, 'select')`);
  const range = `between to_timestamp(${from / 1000}) and to_timestamp(${to / 1000})`;
  const searches = columns.map(([table = "", column = "", source, value, lacksZone]) => {
    const asUtc = lacksZone === "t" ? `or ${value} at time zone 'UTC' ${range}` : "";
    return `select ${literal(table)}, ${literal(column)} from only ${source} where ${value} ${range} ${asUtc} limit 1;`;
  });
  return admin.query(searches.join(""));
}

/** The names, in lower case, of the user's columns that hold a date or a time. */
export async function findTimeColumns(admin: Admin): Promise<string[]> {
  const rows = await admin.query(`select distinct lower(attname) from ${RELATIONS}
    join pg_attribute on attrelid = c.oid join pg_type t on t.oid = atttypid where typcategory = 'D'`);
  return rows.flat();
}

/** The names of the user's types, tables and functions that pg_catalog has too. */
export async function findBuiltInNames(admin: Admin): Promise<string[]> {
  const rows = await admin.query(`
    select t.typname from pg_type t join pg_namespace n on n.oid = t.typnamespace and ${IS_USERS}
      join pg_type b on b.typname = t.typname and b.typnamespace = 'pg_catalog'::regnamespace where t.typelem = 0
    union select p.proname from pg_proc p join pg_namespace n on n.oid = p.pronamespace and ${IS_USERS}
      join pg_proc b on (b.proname, b.proargtypes) = (p.proname, p.proargtypes) and b.pronamespace = 'pg_catalog'::regnamespace
      where not exists (select from pg_depend where classid = 'pg_proc'::regclass and objid = p.oid and deptype = 'e')`);
  return rows.flat();
}

// The quick way back to the state that setup left, for as long as the schema is unchanged. It truncates: after a
// delete, the order of rows and the planner's estimates would depend on earlier runs.
import { type Admin, literal } from "../wire/admin.js";

/** A condition on pg_class `c` and pg_namespace `n`: what the user made. */
export const IS_USERS = `n.nspname !~ '^(pg_|information_schema$|ec_clock$|ec_saved$)'
  and not exists (select from pg_depend where classid = 'pg_class'::regclass and objid = c.oid and deptype = 'e')`;

const RELATIONS = `from pg_class c join pg_namespace n on n.oid = relnamespace where ${IS_USERS}`;
const NAME = "format('%I.%I', nspname, relname)";

// A sequence keeps its count through a rollback, and makes no transactions conflict. "If not exists" that did nothing
// and temporary tables are not counted.
const WATCH_SCHEMA = `
  create sequence ec_saved.changes;
  create function ec_saved.count_change() returns event_trigger language plpgsql security definer as $$ begin
    if tg_event = 'sql_drop' then
      perform nextval('ec_saved.changes') from pg_event_trigger_dropped_objects() where original and not is_temporary;
    else
      perform nextval('ec_saved.changes') from pg_event_trigger_ddl_commands() where schema_name is distinct from 'pg_temp';
    end if;
  end $$;
  create event trigger ec_dropped on sql_drop execute function ec_saved.count_change();
  create event trigger ec_changed on ddl_command_end execute function ec_saved.count_change();
  alter event trigger ec_dropped enable always;
  alter event trigger ec_changed enable always;
  select setval('ec_saved.changes', 1, false);`;

/** Gives "t" if it has restored the rows and sequences, and "f" if the schema has changed. */
export const REFILL = "select ec_saved.refill()";

/** Autovacuum would change plans at a real time. */
export async function stopAutovacuum(admin: Admin): Promise<void> {
  const tables = await admin.query(`select ${NAME} ${RELATIONS} and relkind = 'r' and pg_has_role(relowner, 'usage')`);
  await admin.query(tables.map(([name]) => `alter table ${name} set (autovacuum_enabled = off);`).join(""));
}

/** Saves the present state for {@link REFILL}. Returns false if a refill could not keep triggers from firing. */
export async function prepareRefill(admin: Admin): Promise<boolean> {
  const [[isPossible] = []] = await admin.query(`select current_setting('is_superuser')::bool
    and not exists (select from pg_trigger where tgenabled in ('A', 'R'))
    and not exists (select from pg_rewrite where ev_enabled in ('A', 'R'))`);
  if (isPossible !== "t") return false;

  await admin.query("create schema ec_saved");
  const tables = await admin.query(`select ${NAME}, (
      select string_agg(quote_ident(attname), ', ' order by attnum) from pg_attribute
      where attrelid = c.oid and attnum > 0 and not attisdropped and attgenerated = ''
    ) ${RELATIONS} and relkind = 'r' order by 1`);
  const steps: string[] = [];
  for (const [index, [name, columns]] of tables.entries()) {
    if ((await admin.query(`select from only ${name} limit 1`)).length === 0) continue;
    const copy = `ec_saved.rows_${index}`;
    await admin.query(`create table ${copy} as select ${columns} from only ${name}`);
    steps.push(`insert into ${name} ${columns && `(${columns}) overriding system value`} select * from ${copy};`);
  }
  for (const [name = ""] of await admin.query(`select ${NAME} ${RELATIONS} and relkind = 'S'`)) {
    const [[value, isCalled] = []] = await admin.query(`select last_value, is_called from ${name}`);
    steps.push(`perform setval(${literal(name)}, ${value}, '${isCalled}');`);
  }
  const body = `declare used text; begin
    if (select is_called from ec_saved.changes) then return false; end if;
    select string_agg(name, ', ') into used
      from unnest(array[${tables.map(([name = ""]) => literal(name))}]::text[]) name where pg_relation_size(name) > 0;
    if used is not null then execute 'truncate ' || used || ' cascade'; end if;
    ${steps.join("\n")}
    return true;
  end`;
  await admin.query(`create function ec_saved.refill() returns bool language plpgsql
    set session_replication_role = replica set client_min_messages = error as ${literal(body)}; ${WATCH_SCHEMA}`);
  return true;
}

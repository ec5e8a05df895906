// SQL's clock. A schema ahead of pg_catalog on the search path has its own now() and kin. The start of a transaction
// is a setting of its connection. The present is a sequence, which every snapshot sees at once.

/** To follow the user's schemas on a search path. */
export const CLOCK_PATH = "ec_clock, pg_catalog";

const STARTED = "nullif(current_setting('ec.now', true), '')";
const timeOf = (millis: string): string => `to_timestamp(${millis}::float8 / 1000)`;

/** Outside a run the functions give the real time, or `fixedTime`. */
export function defineClock(fixedTime?: number): string {
  const define = (name: string, volatility: string, millis: string): string => {
    const outside = fixedTime === undefined ? `pg_catalog.${name}()` : timeOf(`(${fixedTime})`);
    return `create or replace function ec_clock.${name}() returns timestamptz language sql ${volatility}
      as $$ select case when ${STARTED} is null then ${outside} else ${timeOf(millis)} end $$;`;
  };
  const present = `greatest((select last_value from ec_clock.present), ${STARTED}::float8)`;
  return `create schema if not exists ec_clock;
    create sequence if not exists ec_clock.present minvalue -9223372036854775807;
    grant usage on schema ec_clock to public;
    grant select on ec_clock.present to public;
    ${define("now", "stable", STARTED)}
    ${define("transaction_timestamp", "stable", STARTED)}
    ${define("statement_timestamp", "stable", present)}
    ${define("clock_timestamp", "volatile", present)}`;
}

/** CURRENT_TIMESTAMP is a keyword, which no schema can shadow. But as a column's default it can be replaced. */
export const REDIRECT_DEFAULTS = String.raw`do $$ declare found record; begin
  for found in
    select adrelid::regclass as relation, attname, pg_get_expr(adbin, adrelid) as expression
    from pg_attrdef join pg_attribute on attrelid = adrelid and attnum = adnum
    where pg_get_expr(adbin, adrelid) ~ 'CURRENT_TIMESTAMP|pg_catalog\.now\(\)'
      and pg_get_expr(adbin, adrelid) !~ '''[^'']*CURRENT_TIMESTAMP[^'']*''::'
  loop
    execute format('alter table only %s alter %I set default %s', found.relation, found.attname,
      regexp_replace(found.expression, 'CURRENT_TIMESTAMP(\(\d\))?|pg_catalog\.now\(\)', 'ec_clock.now()', 'g'));
  end loop;
end $$`;

export const setPresent = (millis: number): string => `select setval('ec_clock.present', ${millis})`;
export const setTransactionStart = (millis: number): string => `set ec.now = '${millis}'`;

export function withClock(searchPath: string): string {
  if (searchPath.includes("ec_clock")) return searchPath;
  const schemas = searchPath.split(",").filter((schema) => !/^\s*(["']?)(pg_catalog)?\1\s*$/.test(schema));
  return [...schemas.map((schema) => schema.trim()), CLOCK_PATH].join(", ");
}

// SQL's clock. The start of a transaction is a setting of its connection. The present is a sequence of microseconds,
// which every snapshot sees at once. A superuser replaces now() and its kin in the scratch database's own pg_catalog, so
// no search path matters. Other roles can only put a schema ahead of pg_catalog on the search path.
import { ANY_KEYWORD, CLOCK_KEYWORDS, clockEdits } from "../sql/clock-keywords.js";
import { type Edit, inOrder } from "../sql/edits.js";
import { statementsIn } from "../sql/tokens.js";

/** To follow the user's schemas on a search path. */
export const CLOCK_PATH = "ec_clock, pg_catalog";

/** Where a superuser keeps the service's tables, sequences and functions. Tools that list or clean schemas skip it. */
export const HIDDEN = "information_schema";

/** It is null outside a run. */
export const STARTED = "nullif(current_setting('ec.now', true), '')";
const timeOf = (millis: string): string => `to_timestamp(${millis}::float8 / 1000)`;
const FUNCTIONS = ["now", "transaction_timestamp", "statement_timestamp", "clock_timestamp"];

/** The functions that go on during a transaction. */
export const READS_PRESENT: RegExp = /\b(clock_timestamp|statement_timestamp|timeofday)\b/i;

/** The SQL that makes, sets and reaches the clock of one database. */
export class Clock {
  /** That of its functions. */
  private readonly schema: string;
  private readonly home: string;

  constructor(readonly isInCatalog: boolean) {
    this.schema = isInCatalog ? "pg_catalog" : "ec_clock";
    this.home = isInCatalog ? HIDDEN : "ec_clock";
  }

  /** Until `define` is used again, the time outside a run is `fixedTime`. */
  install(fixedTime: number): string {
    const { schema, home } = this;
    const makeRoom = this.isInCatalog
      ? [...FUNCTIONS, "timeofday"].map((name) => `alter function ${name}() rename to ec_real_${name};`).join("")
      : "create schema ec_clock; grant usage on schema ec_clock to public;";
    const keywords = Object.entries(CLOCK_KEYWORDS).map(([name, type]) => {
      const define = (parameter: string, value: string): string =>
        `create function ${schema}."${name}"(${parameter}) returns ${type} language sql stable parallel safe
          as $$ select ${value} $$;`;
      const value = `${schema}.now()::${type}`;
      return define("", value) + (type === "date" ? "" : define("int", `pg_catalog."${type}"(${value}, least($1, 6))`));
    });
    const ages = ["timestamptz", "timestamp"].map(
      (type) => `create or replace function ${schema}.age(${type}) returns interval language sql stable strict
        parallel safe as $$ select pg_catalog.age(${schema}.now()::date::${type}, $1) $$;`,
    );
    return `${makeRoom}
      create sequence ${home}.ec_present minvalue -9223372036854775807;
      grant select on ${home}.ec_present to public;
      ${this.define(fixedTime)} ${keywords.join("")} ${ages.join("")}
      create function ${schema}.ec_now_as_text() returns timestamptz language sql stable parallel safe
        as $$ select ${schema}.now() $$;
      create function ${schema}.timeofday() returns text language sql
        as $$ select to_char(${schema}.clock_timestamp(), 'Dy Mon DD HH24:MI:SS.US YYYY TZ') $$;
      ${this.defineRedirection()}`;
  }

  /** Outside a run the functions give the real time, or `fixedTime`. */
  define(fixedTime?: number): string {
    const present = `greatest((select last_value::float8 / 1000 from ${this.home}.ec_present), ${STARTED}::float8)`;
    const definitions = FUNCTIONS.map((name) => {
      const real = `pg_catalog.${this.isInCatalog ? "ec_real_" : ""}${name}()`;
      const outside = fixedTime === undefined ? real : timeOf(`(${fixedTime})`);
      const inside = timeOf(/^(statement|clock)/.test(name) ? present : STARTED);
      return `create or replace function ${this.schema}.${name}() returns timestamptz language sql parallel safe
        ${name === "clock_timestamp" ? "volatile" : "stable"}
        as $$ select case when ${STARTED} is null then ${outside} else ${inside} end $$;`;
    });
    return definitions.join("");
  }

  /** What `sql` needs in order to read the right clock. */
  editsOf(sql: string, withKeywords = true): Edit[] {
    return inOrder(withKeywords ? clockEdits(sql, this.schema) : [], this.isInCatalog ? realClockEdits(sql) : []);
  }

  /** Points the defaults of all columns and domains at this clock. */
  get redirectDefaults(): string {
    return `select ${this.home}.ec_redirect(null);`;
  }

  setPresent(millis: number, micros = 0): string {
    return `select setval('${this.home}.ec_present', ${BigInt(millis) * 1000n + BigInt(micros)})`;
  }

  /** A superuser's trigger redirects each default as it is made, so that the rows which setup adds next get this time. */
  private defineRedirection(): string {
    const { schema, home } = this;
    const keyword = ANY_KEYWORD.toUpperCase();
    // An expression is cut into strings, quoted names, words and signs, and only words are replaced.
    // TypeORM writes the keywords as ('now'::text)::date and the like.
    const redirect = String.raw`create function ${home}.ec_redirect(made oid[]) returns void language plpgsql
      as $$ declare found record; changed text; begin
      for found in
        select format('table only %s alter %I', adrelid::regclass, attname) as target, pg_get_expr(adbin, adrelid) as old
          from pg_attrdef join pg_attribute on attrelid = adrelid and attnum = adnum
          where attgenerated = '' and (made is null or adrelid = any(made))
        union all select format('domain %s', oid::regtype), pg_get_expr(typdefaultbin, 0) from pg_type
          where typdefaultbin is not null and oid >= 16384 and (made is null or oid = any(made))
      loop
        select string_agg(case when piece[1] ~ '^[''"]' then piece[1] else regexp_replace(
            case when piece[1] ~ '^(${keyword})\M' then format('${schema}."%s"%s', lower(rtrim(piece[1], '(')),
              case when piece[1] ~ '\($' then '(' else '()' end) else piece[1] end,
            '^pg_catalog\.(${FUNCTIONS.join("|")})\($', '${schema}.\1(') end, '' order by place)
          into changed from regexp_matches(found.old, '''[^'']*''|"[^"]*"|[\w.]+\(?|.', 'g') with ordinality p(piece, place);
        changed := regexp_replace(changed, '\(''now''::text\)(?=::(date|time))', '(${schema}.ec_now_as_text())', 'g');
        if changed <> found.old then execute format('alter %s set default %s', found.target, changed); end if;
      end loop;
    end $$;`;
    if (!this.isInCatalog) return redirect;
    return `${redirect}
      create function ${home}.ec_redirect_new() returns event_trigger language plpgsql security definer as $$ begin
        perform ${home}.ec_redirect(array(select objid from pg_event_trigger_ddl_commands()));
      end $$;
      create event trigger ec_defaults on ddl_command_end
        when tag in ('CREATE TABLE', 'ALTER TABLE', 'CREATE DOMAIN', 'ALTER DOMAIN')
        execute function ${home}.ec_redirect_new();`;
  }
}

/** A function that reads pg_stat_activity and spells out pg_catalog wants a time to compare with the server's own. */
function realClockEdits(sql: string): Edit[] {
  if (!sql.includes("pg_stat_activity")) return [];
  const call = new RegExp(String.raw`(?<=\bpg_catalog\.)(${FUNCTIONS.join("|")})\(`, "g");
  const bodies = [...statementsIn(sql)]
    .flat()
    .filter(({ kind, text }) => kind === "dollars" && text.includes("pg_stat_activity"));
  return bodies.flatMap(({ text, start }) =>
    Array.from(text.matchAll(call), ({ index }) => ({ start: start + index, end: start + index, text: "ec_real_" })),
  );
}

export const setTransactionStart = (millis: number): string => `set ec.now = '${millis}'`;

export function withClock(searchPath: string): string {
  if (searchPath.includes("ec_clock")) return searchPath;
  const schemas = searchPath.split(",").filter((schema) => !/^\s*(["']?)(pg_catalog)?\1\s*$/.test(schema));
  return [...schemas.map((schema) => schema.trim()), CLOCK_PATH].join(", ");
}

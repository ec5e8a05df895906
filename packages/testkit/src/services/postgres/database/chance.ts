// Chance in SQL. random() has a seed for each connection, which the proxy sets. Uuids and random bytes have none, so a
// superuser replaces their functions with ones that draw from random().
import { HIDDEN, STARTED } from "./clock.js";

/** For the connection of a run that is number `index`. Those of setup have negative seeds. */
export const setSeed = (index: number): string => `set seed = ${(index + 1) / 2 ** 20}`;

const NAMES = ["random()", "setseed(float8)", "gen_random_uuid()"];

/** Outside a run, chance is real once setup is over. */
export function defineChance(isInSetup: boolean): string {
  const draw = `sha256(float8send(pg_catalog.random()) || convert_to(coalesce(${STARTED}, ''), 'UTF8'))`;
  const uuid = `overlay(overlay(left(encode(${draw}, 'hex'), 32) placing '4' from 13)
    placing substr('89ab', 1 + floor(pg_catalog.random() * 4)::int, 1) from 17)::uuid`;
  // Setup connects past the proxy, so each connection seeds itself. nextval would change what lastval() gives.
  const random = isInSetup
    ? `language plpgsql as $$ begin
        if current_setting('ec.seeded', true) is distinct from 'on' and not current_setting('transaction_read_only')::bool then
          perform pg_advisory_lock('${HIDDEN}.ec_seeds'::regclass::int, 0);
          perform pg_catalog.setseed(setval('${HIDDEN}.ec_seeds', last_value + 1) / -1e6) from ${HIDDEN}.ec_seeds;
          perform pg_advisory_unlock('${HIDDEN}.ec_seeds'::regclass::int, 0);
        end if;
        return pg_catalog.ec_real_random();
      end $$`
    : "language sql parallel restricted as 'select pg_catalog.ec_real_random()'";
  return `create or replace function pg_catalog.random() returns float8 ${random};
    create or replace function pg_catalog.setseed(float8) returns void language sql strict
      as $$ ${isInSetup ? "select set_config('ec.seeded', 'on', false);" : ""} select pg_catalog.ec_real_setseed($1) $$;
    create or replace function pg_catalog.gen_random_uuid() returns uuid language sql as $$ select
      case when ${isInSetup ? "false" : `${STARTED} is null`} then pg_catalog.ec_real_gen_random_uuid() else ${uuid} end $$;`;
}

/** The functions of uuid-ossp and pgcrypto are replaced when their extension is made. */
const IN_EXTENSIONS = `
  create function ${HIDDEN}.ec_seed_extensions() returns event_trigger language plpgsql security definer as $$
  declare found record; begin
    for found in select p.oid::regprocedure as signature, proname from pg_proc p join pg_language l on l.oid = prolang
      where lanname = 'c' and probin in ('$libdir/uuid-ossp', '$libdir/pgcrypto')
        and proname in ('uuid_generate_v4', 'gen_random_uuid', 'gen_random_bytes')
    loop
      execute format('create or replace function %s %s', found.signature, case when found.proname = 'gen_random_bytes'
        then $body$ returns bytea language plpgsql strict as 'begin
          if $1 not between 1 and 1024 then raise external_routine_invocation_exception using message = ''Length not in range''; end if;
          return (select substr(string_agg(sha256(uuid_send(pg_catalog.gen_random_uuid())), ''''), 1, $1)
            from generate_series(1, $1, 32));
        end' $body$
        else $body$ returns uuid language sql as 'select pg_catalog.gen_random_uuid()' $body$ end);
    end loop;
  end $$;
  create event trigger ec_extensions on ddl_command_end when tag in ('CREATE EXTENSION')
    execute function ${HIDDEN}.ec_seed_extensions();`;

export const INSTALL_CHANCE: string = `
  ${NAMES.map((name) => `alter function ${name} rename to ec_real_${name.replace(/\(.*/, "")};`).join("")}
  create sequence ${HIDDEN}.ec_seeds;
  grant select, update on ${HIDDEN}.ec_seeds to public;
  ${defineChance(true)}
  do $$ begin
    if to_regprocedure('uuidv4()') is not null then
      alter function uuidv4() rename to ec_real_uuidv4;
      create function pg_catalog.uuidv4() returns uuid language sql as 'select pg_catalog.gen_random_uuid()';
    end if;
  end $$;
  ${IN_EXTENSIONS}`;

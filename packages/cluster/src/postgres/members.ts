// Joining, renewing a lease and clearing away the dead, in PL/pgSQL. These overload the functions of format 1.
import { isGone, LOST, lockOf } from "./functions.js";

/** Each takes a lock until the beat ends. */
const MOST_KEYS = 256;
/** These take longer, and the steps of the member that sweeps wait meanwhile. */
const MOST_DUE_KEYS = 64;

/**
 * Logical replication copies no sequence, and a restore can set one back. So a table has a token that was recently
 * given out, and a sequence that is found behind it moves on by more than can have been used since.
 */
const join = (s: string): string => `
create table if not exists ${s}.cluster_mark (token bigint primary key);

create or replace function ${s}.cluster_set_mark(latest bigint) returns void language plpgsql as $$
begin
  insert into ${s}.cluster_mark values (latest) on conflict do nothing;
  delete from ${s}.cluster_mark where token = any (array(
    select token from ${s}.cluster_mark where token < latest for update skip locked));
end $$;

create or replace function ${s}.cluster_join(revision int, name text, channel text, lease interval, grace interval)
returns text language plpgsql as $$
declare
  mark bigint := (select max(token) from ${s}.cluster_mark);
  joined text;
begin
  if mark is not null and exists (select from ${s}.cluster_token where last_value < mark or not is_called) then
    perform pg_advisory_xact_lock(${lockOf(s, "'boot'")});
    perform setval('${s}.cluster_token', mark + 4294967296) from ${s}.cluster_token
    where last_value < mark or not is_called;
  end if;
  joined := ${s}.cluster_join(name, channel, lease, grace);
  perform ${s}.cluster_set_mark(split_part(joined, ' ', 1)::bigint);
  return joined;
end $$;`;

/** What can wait for a second. */
const tidy = (s: string): string => `
create or replace function ${s}.cluster_tidy() returns void language plpgsql as $$
declare
  owner bigint := 0;
begin
  loop
    select min(member) into owner from ${s}.cluster_price where member > owner;
    exit when owner is null;
    continue when exists (select from ${s}.cluster_member where id = owner);
    delete from ${s}.cluster_price where member = owner;
  end loop;
  perform ${s}.cluster_set_mark(last_value) from ${s}.cluster_token
  where last_value > (select coalesce(max(token), 0) from ${s}.cluster_mark) + 1073741824;
  perform ${s}.cluster_end_stale_transactions();
end $$;`;

/**
 * One member sweeps at a time, and at most every 50 ms, however many are waiting. It waits for no key, so nothing that
 * is stuck can cost it its lease. It goes through the tickets once, from the key after `resume`. It returns
 * `news|more|dead|resume`.
 */
const beat = (s: string): string => `
create or replace function ${s}.cluster_beat(me bigint, resume text) returns text language plpgsql as $$
declare
  present timestamptz := clock_timestamp();
  last_sweep timestamptz;
  dead bigint[];
  keys text[];
  k text;
  has_more boolean := false;
  mine text := '';
begin
  update ${s}.cluster_member set expires_at = present + lease where id = me and frees_at is null;
  if not found then ${LOST}; end if;
  if pg_try_advisory_xact_lock(${lockOf(s, "'sweep'")}) then
    select max(swept_at) into last_sweep from ${s}.cluster_boot;
  end if;
  if last_sweep not between present - interval '50 ms' and present then
    update ${s}.cluster_member set frees_at = least(expires_at, clock_timestamp()) + grace
    where frees_at is null and id <> me and (expires_at <= present or ${isGone(s, "id")});
    delete from ${s}.cluster_start where ctid = any (array(
      select ctid from ${s}.cluster_start where ends_at <= present for update skip locked));

    keys := array(select key from ${s}.cluster_key where due_at <= present order by due_at limit ${MOST_DUE_KEYS});
    has_more := cardinality(keys) = ${MOST_DUE_KEYS};
    keys := keys || array(select key from ${s}.cluster_charge
      where is_reserved and ends_at - present <= '0' limit ${MOST_DUE_KEYS});
    foreach k in array keys loop
      continue when not pg_try_advisory_xact_lock(${lockOf(s, "k")});
      mine := mine || ${s}.cluster_grant(me, k, 0, '{}', null);
    end loop;

    -- A row that is locked belongs to a step that is under way.
    dead := array(select id from ${s}.cluster_member where frees_at <= present order by id for update skip locked);
    if dead <> '{}' then
      keys := array(select distinct key from ${s}.cluster_ticket
        where key > resume and member = any (dead) order by 1 limit ${MOST_KEYS});
      foreach k in array keys loop
        continue when not pg_try_advisory_xact_lock(${lockOf(s, "k")});
        perform ${s}.cluster_rescue(k, dead);
        mine := mine || ${s}.cluster_grant(me, k, 0, '{}', null);
      end loop;
      resume := coalesce(keys[${MOST_KEYS}], '');
      has_more := has_more or resume <> '';
      if resume = '' then
        delete from ${s}.cluster_member where id = any (dead)
          and id <> all (array(select distinct member from ${s}.cluster_ticket where member = any (dead)));
      end if;
    end if;

    if date_trunc('second', last_sweep) <> date_trunc('second', present) and not has_more then
      perform ${s}.cluster_tidy();
    end if;
    update ${s}.cluster_boot set swept_at = case when has_more then '-infinity' else present end;
  end if;
  return concat(mine, '|', case when has_more then 'more' end, '|',
    (select string_agg(id::text, ' ' order by id) from ${s}.cluster_member where frees_at <= present), '|', resume);
end $$;`;

export function defineMembers(s: string): string {
  return [join, tidy, beat].map((define) => define(s)).join("\n");
}

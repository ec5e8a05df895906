// Rates, in PL/pgSQL. Each function is for a caller that has the key's lock. `charges` is JSON: an array of
// [window, limit, per in milliseconds, amount]. Conditions such as `a - b = '0'` keep the planner off the wrong index.
import { RECHECK_MILLIS, ROUNDING, STARTS } from "../store/contracts.js";
import { defineIndex } from "./functions.js";

export const MILLISECOND = "interval '1 millisecond'";

/** A delay is reckoned from at most this many charges. Looking again too early does no harm. */
const LONGEST_SCAN = 200;

const tables = (s: string): string => `
-- What a ticket that waits is to be charged.
create unlogged table if not exists ${s}.cluster_price (
  member bigint,
  ticket bigint,
  charges jsonb not null,
  primary key (member, ticket)
) with (vacuum_truncate = false);

-- A reserved charge belongs to a ticket whose task has not begun. Its ends_at only says when to look for that ticket.
create table if not exists ${s}.cluster_charge (
  key text collate "C",
  ends_at timestamptz,
  ticket bigint,
  window_name text collate "C",
  amount float8 not null,
  per interval not null,
  is_reserved boolean not null,
  start_ends_at timestamptz,
  primary key (key, ends_at, ticket, window_name)
) with (vacuum_truncate = false);
${defineIndex(s, "cluster_charge_reserved", "cluster_charge (ticket) where is_reserved")}

-- The sum and the number of the charges of each window.
create table if not exists ${s}.cluster_window (
  key text collate "C",
  name text collate "C",
  used float8 not null,
  charges int not null,
  primary key (key, name)
) with (vacuum_truncate = false);`;

const count = (s: string): string => `
create or replace function ${s}.cluster_count(k text, w text, change float8, n int) returns void
language plpgsql as $$
declare
  remaining int;
begin
  insert into ${s}.cluster_window as found_row values (k, w, change, n)
  on conflict (key, name) do update set used = found_row.used + change, charges = found_row.charges + n
  returning charges into remaining;
  if remaining <= 0 then delete from ${s}.cluster_window where key = k and name = w; end if;
end $$;`;

/** With no `began`, the charges are reserved. `start_ends` names the row of cluster_start that stands for them. */
const charge = (s: string): string => `
create or replace function ${s}.cluster_add_charges(k text, token bigint, charges jsonb, began timestamptz,
  start_ends timestamptz) returns void language plpgsql as $$
declare
  c jsonb;
  span interval;
begin
  for i in 0 .. jsonb_array_length(charges) - 1 loop
    c := charges -> i;
    span := (c ->> 2)::float8 * ${MILLISECOND};
    insert into ${s}.cluster_charge values (k,
      coalesce(began + span, clock_timestamp() + least(span, ${RECHECK_MILLIS} * ${MILLISECOND})),
      token, c ->> 0, (c ->> 3)::float8, span, began is null, case when c ->> 0 = '${STARTS}' then start_ends end);
    perform ${s}.cluster_count(k, c ->> 0, (c ->> 3)::float8, 1);
  end loop;
end $$;`;

/**
 * The first release finds a start by its place from the end of cluster_start, so a row that is returned must leave no
 * gap. Few have come after it.
 */
const unreserve = (s: string): string => `
create or replace function ${s}.cluster_unreserve(me bigint, k text, token bigint, is_unused boolean) returns void
language plpgsql as $$
declare
  c record;
  own bigint;
  newest bigint;
begin
  delete from ${s}.cluster_price where member = me and ticket = token;
  for c in delete from ${s}.cluster_charge where ticket = token and is_reserved returning * loop
    perform ${s}.cluster_count(k, c.window_name, -c.amount, -1);
    continue when not (is_unused and coalesce(c.start_ends_at > clock_timestamp(), false));
    select n into own from ${s}.cluster_start
    where key = k and ends_at - c.start_ends_at = '0' order by n desc limit 1;
    continue when not found;
    select max(n) into newest from ${s}.cluster_start where key = k;
    update ${s}.cluster_start a
    set ends_at = coalesce((select ends_at from ${s}.cluster_start where key = k and n = a.n + 1), a.ends_at)
    where key = k and n >= own and n < newest;
    delete from ${s}.cluster_start where key = k and n = newest;
  end loop;
end $$;`;

/** A reserved charge whose ticket is gone had a member that died. Its task may have begun at any time until now. */
const expire = (s: string): string => `
create or replace function ${s}.cluster_expire(k text, present timestamptz) returns void language plpgsql as $$
declare
  c record;
  is_awaited boolean;
begin
  for c in select ctid, ticket, per from ${s}.cluster_charge
    where key = k and ends_at <= present and is_reserved is not false
  loop
    is_awaited := exists (select from ${s}.cluster_ticket where key = k and id = c.ticket);
    update ${s}.cluster_charge set is_reserved = is_awaited,
      ends_at = present + case when is_awaited then least(c.per, ${RECHECK_MILLIS} * ${MILLISECOND}) else c.per end
    where ctid = c.ctid;
  end loop;
  for c in with gone as (delete from ${s}.cluster_charge where key = k and ends_at <= present returning *)
    select window_name, sum(amount) amount, count(*)::int n from gone group by 1
  loop
    perform ${s}.cluster_count(k, c.window_name, -c.amount, -c.n);
  end loop;
end $$;`;

/** The charges do not all fit before the time that it gives. It gives null if they fit now. */
const roomAt = (s: string): string => `
create or replace function ${s}.cluster_room_at(k text, charges jsonb) returns timestamptz language plpgsql as $$
declare
  c jsonb;
  excess float8;
  earlier record;
  latest timestamptz;
begin
  for i in 0 .. jsonb_array_length(charges) - 1 loop
    c := charges -> i;
    select used + (c ->> 3)::float8 - (c ->> 1)::float8 * ${ROUNDING} into excess from ${s}.cluster_window
    where key = k and name = c ->> 0;
    continue when coalesce(excess, 0) <= 0;
    for earlier in select ends_at, window_name, amount, per from ${s}.cluster_charge
      where key = k order by ends_at limit ${LONGEST_SCAN}
    loop
      -- The clock has been set back.
      if earlier.ends_at > clock_timestamp() + earlier.per then
        update ${s}.cluster_charge set ends_at = least(ends_at, clock_timestamp() + per) where key = k;
        return clock_timestamp() + least(earlier.per, ${RECHECK_MILLIS} * ${MILLISECOND});
      end if;
      latest := greatest(latest, earlier.ends_at);
      if earlier.window_name = c ->> 0 then excess := excess - earlier.amount; end if;
      exit when excess <= 0;
    end loop;
  end loop;
  return latest;
end $$;`;

/**
 * When a start may come by the count that is shared with the first release. That release books starts ahead, and never
 * takes one back. If the key has no holder, nobody is going to use those bookings.
 */
const startAt = (s: string): string => `
create or replace function ${s}.cluster_start_at(k text, most int, span interval, has_holders boolean)
returns timestamptz language plpgsql as $$
declare
  newest record;
  horizon timestamptz := clock_timestamp() + span + ${MILLISECOND};
begin
  select n, ends_at into newest from ${s}.cluster_start where key = k order by n desc limit 1;
  if newest.ends_at > horizon and not has_holders then
    delete from ${s}.cluster_start where key = k and ends_at - horizon > '0';
    select n, ends_at into newest from ${s}.cluster_start where key = k order by n desc limit 1;
  end if;
  return (select ends_at from ${s}.cluster_start where key = k and n = newest.n + 1 - most);
end $$;`;

export function defineRates(s: string): string {
  return [tables, count, charge, unreserve, expire, roomAt, startAt].map((define) => define(s)).join("\n");
}

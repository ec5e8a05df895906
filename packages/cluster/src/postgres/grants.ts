// Who gets a key, in PL/pgSQL. It works on the tables of format 1, beside the grant function of that format.
import { MANY_HOLDERS, MOST_PLACES, SLACK_MILLIS } from "../store/contracts.js";
import { defineIndex, isAlive, lockOf, millisIn } from "./functions.js";
import { MILLISECOND } from "./rates.js";

/** Ends the channel of a member that can be told to wait. One of the first release would never look again. */
export const CHANNEL_SUFFIX = "_2";

export function canWait(channel: string): string {
  return `(right(${channel}, ${CHANNEL_SUFFIX.length}) = '${CHANNEL_SUFFIX}')`;
}

/**
 * The first release changes tickets without this table. So `holders`, which counts those up to `last_held`, is only an
 * upper bound, `room` is only a lower one, and both are counted again at `counted_until`.
 */
const table = (s: string): string => `
-- Only a key that has a rate, a pause or many holders has a row. The sweep looks at it at due_at.
create table if not exists ${s}.cluster_key (
  key text collate "C" primary key,
  due_at timestamptz not null,
  paused_until timestamptz,
  delayed bigint,
  wakes_at timestamptz,
  holders int,
  room int,
  last_held bigint,
  counted_until timestamptz
) with (vacuum_truncate = false);
${defineIndex(s, "cluster_key_due", "cluster_key (due_at)")}`;

const save = (s: string): string => `
create or replace function ${s}.cluster_save(state ${s}.cluster_key, stored ${s}.cluster_key) returns void
language plpgsql as $$
begin
  state.due_at := least(state.wakes_at + ${SLACK_MILLIS} * ${MILLISECOND}, state.paused_until, state.counted_until,
    (select max(ends_at) from ${s}.cluster_charge where key = state.key));
  if state.due_at is null then
    if stored.key is not null then delete from ${s}.cluster_key where key = state.key; end if;
    return;
  end if;
  -- An early look does no harm, and saves a write.
  if stored.due_at between clock_timestamp() and state.due_at then state.due_at := stored.due_at; end if;
  if stored.key is null then
    insert into ${s}.cluster_key select state.*;
  elsif state is distinct from stored then
    update ${s}.cluster_key set (due_at, paused_until, delayed, wakes_at, holders, room, last_held, counted_until) =
      (state.due_at, state.paused_until, state.delayed, state.wakes_at, state.holders, state.room, state.last_held,
        state.counted_until)
    where key = state.key;
  end if;
end $$;`;

/**
 * For a caller that has the key's lock. No ticket of the key is below `lowest`. It returns the news for the caller, of
 * whose new tickets `asked` is the last that may wait.
 */
const grant = (s: string): string => `
create or replace function ${s}.cluster_grant(me bigint, k text, lowest bigint, tries bigint[], asked bigint)
returns text language plpgsql as $$
declare
  present timestamptz := clock_timestamp();
  stored ${s}.cluster_key;
  state ${s}.cluster_key;
  t record;
  address text;
  can_wait boolean;
  price jsonb;
  span interval;
  starts_at timestamptz;
  news text;
  mine text := '';
begin
  select * into stored from ${s}.cluster_key where key = k;
  if found then perform ${s}.cluster_expire(k, present); end if;
  state := stored;
  state.key := k;
  state.delayed := null;
  state.wakes_at := null;
  if state.paused_until <= present then state.paused_until := null; end if;
  if state.counted_until > present and state.holders >= ${MANY_HOLDERS} then
    lowest := state.last_held + 1;
  else
    state.holders := 0;
    state.room := ${MOST_PLACES};
    state.counted_until := null;
  end if;

  for t in select id, member, places, rate_limit, rate_millis, is_held from ${s}.cluster_ticket
    where key = k and id >= lowest order by id
  loop
    if not t.is_held then
      exit when state.holders >= least(state.room, t.places);
      select m.channel into address from ${s}.cluster_member m where m.id = t.member and ${isAlive(s)};
      can_wait := ${canWait("address")};
      span := t.rate_millis * ${MILLISECOND};
      select charges into price from ${s}.cluster_price where member = t.member and ticket = t.id;
      starts_at := greatest(present, case when can_wait then state.paused_until end);
      if price is not null then starts_at := greatest(starts_at, ${s}.cluster_room_at(k, price)); end if;
      if span is not null then
        starts_at := greatest(starts_at, ${s}.cluster_start_at(k, t.rate_limit, span, state.holders > 0));
      end if;
      if address is null or (starts_at > present and t.id = any (tries)) then
        delete from ${s}.cluster_ticket where key = k and id = t.id;
        delete from ${s}.cluster_price where member = t.member and ticket = t.id;
        continue;
      end if;

      news := ${millisIn("starts_at - present")};
      if can_wait and starts_at > present then
        state.delayed := t.id;
        state.wakes_at := starts_at;
        if t.member = me then
          mine := mine || ' ' || t.id || '~' || news;
        elsif (t.id, starts_at) is distinct from (stored.delayed, stored.wakes_at) then
          perform pg_notify(address, t.id || '~' || news);
        end if;
        if asked > t.id then mine := mine || ' ' || asked || '~'; end if;
        exit;
      end if;

      update ${s}.cluster_ticket set is_held = true where key = k and id = t.id;
      if span is not null then
        insert into ${s}.cluster_start
        values (k, (select coalesce(max(n), 0) + 1 from ${s}.cluster_start where key = k), starts_at + span);
      end if;
      if price is not null then
        delete from ${s}.cluster_price where member = t.member and ticket = t.id;
        perform ${s}.cluster_add_charges(k, t.id, price, null, starts_at + span);
      end if;
      if t.member = me then
        mine := mine || ' ' || t.id || ':' || news;
      else
        perform pg_notify(address, t.id || ':' || news);
      end if;
      if price is not null then state.due_at := present; end if;
    end if;
    state.holders := state.holders + 1;
    state.room := least(state.room, t.places);
    state.last_held := t.id;
  end loop;

  if state.holders >= ${MANY_HOLDERS} then
    -- The longer a count takes, the longer it is kept.
    state.counted_until := coalesce(state.counted_until, present + (1000 + state.holders) * ${MILLISECOND});
  else
    state.holders := null;
    state.room := null;
    state.last_held := null;
  end if;
  if coalesce(state.due_at, state.wakes_at, state.counted_until) is not null then
    perform ${s}.cluster_save(state, stored);
  end if;
  return mine;
end $$;`;

const pause = (s: string): string => `
create or replace function ${s}.cluster_pause(k text, millis float8) returns void language plpgsql as $$
declare
  ends timestamptz := clock_timestamp() + millis * ${MILLISECOND};
begin
  perform pg_advisory_xact_lock(${lockOf(s, "k")});
  insert into ${s}.cluster_key as found_row (key, due_at, paused_until) values (k, ends, ends)
  on conflict (key) do update set paused_until = greatest(found_row.paused_until, ends);
end $$;`;

export function defineGrants(s: string): string {
  return [table, save, grant, pause].map((define) => define(s)).join("\n");
}

// Who gets a key, in PL/pgSQL. These work on the tables of format 1 beside its functions, whose names they overload.
import { MANY_HOLDERS, MOST_PLACES, SLACK_MILLIS } from "../store/contracts.js";
import { isAlive, LOST, lockKeys, lockOf, millisIn } from "./functions.js";
import { MILLISECOND } from "./rates.js";

/** Ends the channel of a member that can be told to wait. One of the first release would never look again. */
export const CHANNEL_SUFFIX = "_2";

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
create index if not exists cluster_key_due on ${s}.cluster_key (due_at);`;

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
      can_wait := right(address, ${CHANNEL_SUFFIX.length}) = '${CHANNEL_SUFFIX}';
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

/**
 * The step of a lane with one place that gives one ticket back, asks for one, or both. It does nothing that `step`
 * could not, with a third of the expressions: PL/pgSQL sets each of them up anew in every transaction.
 */
const pass = (s: string): string => `
create or replace function ${s}.cluster_pass(revision int, me bigint, k text, lowest bigint, freed bigint, asks boolean)
returns text language plpgsql as $$
declare
  made bigint;
  head record;
  mine text;
begin
  perform pg_advisory_xact_lock(${lockOf(s, "k")})
  from (select from ${s}.cluster_member where id = me and frees_at is null for key share) alive;
  if not found then ${LOST}; end if;
  delete from ${s}.cluster_ticket where key = k and id = freed;
  insert into ${s}.cluster_ticket select k, nextval('${s}.cluster_token'), me, 1, null, null, false where asks
  returning id into made;
  select id, member, is_held, places = 1 and rate_limit is null is_plain into head from ${s}.cluster_ticket
  where key = k and id >= lowest order by id limit 1;
  if head.is_plain and not head.is_held then
    update ${s}.cluster_ticket t set is_held = true from ${s}.cluster_member m
    where t.key = k and t.id = head.id and m.id = head.member and ${isAlive(s)}
      and not exists (select from ${s}.cluster_key where key = k)
      and not exists (select from ${s}.cluster_price where member = head.member and ticket = head.id)
    returning case when m.id = me then t.id || ':0' else pg_notify(m.channel, t.id || ':0')::text end into mine;
  end if;
  if mine is null and not (head.is_plain and head.is_held) then
    mine := ${s}.cluster_grant(me, k, head.id, '{}', made);
  end if;
  return concat(made, '|', head.id, '|', mine);
end $$;`;

/** A commit that has passed its fence has the ticket locked, and may be waiting for anything. */
export function deleteUnlocked(s: string, condition: string): string {
  return `delete from ${s}.cluster_ticket where ctid = any (array(
    select ctid from ${s}.cluster_ticket where ${condition} for update skip locked))`;
}

/** Clears a key of the tickets of `dead`. */
const rescue = (s: string): string => `
create or replace function ${s}.cluster_rescue(k text, dead bigint[]) returns void language plpgsql as $$
begin
  ${deleteUnlocked(s, "key = k and member = any (dead)")};
  if found then update ${s}.cluster_key set counted_until = null where key = k; end if;
end $$;`;

/**
 * The parts of a step that most lack, apart from the prices of its asks. Each of `rest` is [what, the position of its
 * key, ticket, charges, milliseconds]. It returns the tickets that it has skipped.
 */
const prepare = (s: string): string => `
create or replace function ${s}.cluster_prepare(me bigint, keys text[], rest jsonb) returns text
language plpgsql as $$
declare
  part jsonb;
  k text;
  token bigint;
  skipped text := '';
begin
  for i in 0 .. jsonb_array_length(rest) - 1 loop
    part := rest -> i;
    k := keys[(part ->> 1)::int];
    token := part ->> 2;
    case part ->> 0
    when 'start' then
      perform ${s}.cluster_unreserve(me, k, token, false);
      perform ${s}.cluster_add_charges(k, token, part -> 3,
        clock_timestamp() - (part ->> 4)::float8 * ${MILLISECOND}, null);
      -- The first release may have granted it, and then the key has no row.
      insert into ${s}.cluster_key (key, due_at) values (k, clock_timestamp()) on conflict do nothing;
    when 'return' then
      perform ${s}.cluster_unreserve(me, k, token, true);
    when 'doubt' then
      ${deleteUnlocked(s, "key = k and id = token")};
      if found then
        update ${s}.cluster_key set holders = holders - 1 where key = k and last_held >= token;
      elsif exists (select from ${s}.cluster_ticket where key = k and id = token) then
        skipped := skipped || ' ' || token;
      end if;
    when 'change' then
      if exists (select from ${s}.cluster_ticket where key = k and id = token and not is_held) then
        insert into ${s}.cluster_price values (me, token, part -> 3)
        on conflict (member, ticket) do update set charges = part -> 3;
      else
        skipped := skipped || ' ' || token;
      end if;
    when 'rescue' then
      perform ${s}.cluster_rescue(k, array(select id from ${s}.cluster_member where frees_at <= clock_timestamp()));
    end case;
  end loop;
  return skipped;
end $$;`;

/**
 * `keys` is sorted, and the arrays named `…_at` are positions in `keys`. `floors` lets each scan start past the tickets
 * that were deleted, which an old snapshot elsewhere in the database keeps in the index. `prices` has the charges of
 * each ask. It returns `ids|floors|news|skipped`.
 */
const step = (s: string): string => `
create or replace function ${s}.cluster_step(me bigint, keys text[], floors bigint[], freed_at int[], freed bigint[],
  asked_at int[], asked_places int[], limits int[], spans float8[], tried_at int[], prices jsonb, rest jsonb)
returns text language plpgsql as $$
declare
  ids bigint[] := '{}';
  tries bigint[] := '{}';
  last_asked bigint[];
  is_free boolean[];
  has_queue boolean[];
  known text[];
  k text;
  ignored text;
  skipped text := '';
  mine text := '';
begin
  perform from ${s}.cluster_member where id = me and frees_at is null for key share;
  if not found then ${LOST}; end if;
  ${lockKeys(s)};
  if rest is not null then skipped := ${s}.cluster_prepare(me, keys, rest); end if;
  known := array(select key from ${s}.cluster_key where key = any (keys));
  -- No joins here or below: a plan that was made for an empty table would scan all of a full one.
  delete from ${s}.cluster_ticket where ctid = any (array(
    select (select ctid from ${s}.cluster_ticket where key = keys[f.at] and id = f.id) from unnest(freed_at, freed) f(at, id)));
  foreach k in array known loop
    update ${s}.cluster_key set holders = holders -
      (select count(*) from unnest(freed_at, freed) f(at, id) where keys[f.at] = k and f.id <= last_held)
    where key = k and last_held is not null;
  end loop;
  floors := array(
    select coalesce((select id from ${s}.cluster_ticket where key = keys[i] and id >= floors[i] order by id limit 1), 0)
    from generate_subscripts(keys, 1) i);
  has_queue := array(select each_key = any (known) from unnest(keys) each_key);
  for i in 1 .. cardinality(asked_at) loop
    ids[i] := nextval('${s}.cluster_token');
    is_free[i] := floors[asked_at[i]] = 0 and not has_queue[asked_at[i]];
    if prices is not null and prices -> (i - 1) <> '[]' then
      insert into ${s}.cluster_price values (me, ids[i], prices -> (i - 1));
      is_free[i] := false;
    end if;
    if floors[asked_at[i]] = 0 then floors[asked_at[i]] := ids[i]; end if;
    if is_free[i] then
      mine := mine || ' ' || ids[i] || ':0';
    else
      has_queue[asked_at[i]] := true;
      if i <> all (tried_at) then last_asked[asked_at[i]] := ids[i]; end if;
    end if;
  end loop;
  if asked_at <> '{}' then
    insert into ${s}.cluster_ticket select keys[asked_at[i]], ids[i], me, asked_places[i], limits[i], spans[i], is_free[i]
    from generate_subscripts(ids, 1) i;
  end if;
  for i in 1 .. cardinality(tried_at) loop tries[i] := ids[tried_at[i]]; end loop;
  for i in 1 .. cardinality(keys) loop
    if has_queue[i] or (floors[i] <> 0 and floors[i] < coalesce(ids[1], floors[i] + 1)) then
      mine := mine || ${s}.cluster_grant(me, keys[i], floors[i], tries, last_asked[i]);
    end if;
  end loop;
  for i in 1 .. cardinality(tries) loop
    delete from ${s}.cluster_ticket where key = keys[asked_at[tried_at[i]]] and id = tries[i] and not is_held;
    delete from ${s}.cluster_price where member = me and ticket = tries[i];
  end loop;
  return concat(array_to_string(ids, ' '), '|', array_to_string(floors, ' '), '|', mine, '|', skipped);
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
  return [table, save, grant, pass, rescue, prepare, step, pause].map((define) => define(s)).join("\n");
}

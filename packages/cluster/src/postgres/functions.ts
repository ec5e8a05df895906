// The protocol, in PL/pgSQL. `s` is the quoted name of the schema. Each call is one statement, so a client that stops
// halfway holds no lock. No function has a search path of its own, so that the testkit's clock reaches them.

/** Raised by the fence. */
export const FENCED = "EC001";
export const TRANSACTION_ENDED = "EC002";

/** The advisory lock for `name`, an SQL expression. Keys start with "[", so they meet no other name. */
export function lockOf(s: string, name: string): string {
  return `hashtextextended(${name}, hashtext('${s}'))`;
}

/** A member's connection has this lock for as long as it lasts. */
function isGone(s: string, id: string): string {
  return `pg_try_advisory_xact_lock_shared(${lockOf(s, `'member ' || ${id}`)})`;
}

/** In one order, so that two calls cannot deadlock. */
function lockKeys(s: string): string {
  return `perform pg_advisory_xact_lock(l) from (select ${lockOf(s, "u")} l from unnest(keys) u order by 1) sorted`;
}

function millisIn(interval: string): string {
  return `round((date_part('epoch', ${interval}) * 1000)::numeric, 3)`;
}

const LOST = "raise 'the store has taken this process for dead'";

/** Joining commits durably, and with it the proof that the sequence has been used. */
const join = (s: string): string => `
create function ${s}.cluster_join(name text, channel text, lease interval, grace interval) returns text
language plpgsql as $$
declare
  me bigint;
  has_crashed boolean;
begin
  set local synchronous_commit = on;
  if not exists (select from ${s}.cluster_boot) then
    perform pg_advisory_xact_lock(${lockOf(s, "'boot'")});
    if not exists (select from ${s}.cluster_boot) then
      -- A crash has emptied the unlogged tables, and may have taken back the last tokens. Holders may still be at work.
      select is_called into has_crashed from ${s}.cluster_token;
      if has_crashed then
        perform setval('${s}.cluster_token', last_value + 4294967296) from ${s}.cluster_token;
      end if;
      insert into ${s}.cluster_boot values (clock_timestamp() + grace * has_crashed::int, '-infinity');
    end if;
  end if;
  me := nextval('${s}.cluster_token');
  perform pg_advisory_lock(${lockOf(s, "'member ' || me")});
  insert into ${s}.cluster_member values (me, name, channel, lease, grace, clock_timestamp() + lease, null);
  return me || ' ' || least(${millisIn("grace")}, (select ${millisIn("opens_at - clock_timestamp()")} from ${s}.cluster_boot));
end $$;`;

/** For a caller that has the key's lock. No ticket of the key is below `lowest`. It returns the caller's own grants. */
const grant = (s: string): string => `
create function ${s}.cluster_grant(me bigint, k text, lowest bigint, tries bigint[]) returns text
language plpgsql as $$
declare
  t record;
  holders int := 0;
  room int := 2147483647;
  address text;
  present timestamptz;
  starts_at timestamptz;
  last_start bigint;
  message text;
  mine text := '';
begin
  for t in select * from ${s}.cluster_ticket where key = k and id >= lowest order by id loop
    if not t.is_held then
      exit when holders >= least(room, t.places);
      present := clock_timestamp();
      starts_at := present;
      if t.member <> me then
        select channel into address from ${s}.cluster_member m
        where m.id = t.member and frees_at is null and not ${isGone(s, "t.member")};
      end if;
      if t.rate_limit is not null then
        select coalesce(max(n), 0) into last_start from ${s}.cluster_start where key = k;
        starts_at := greatest(present,
          (select ends_at from ${s}.cluster_start where key = k and n = last_start + 1 - t.rate_limit));
      end if;
      if (t.member <> me and address is null) or (starts_at > present and t.id = any (tries)) then
        delete from ${s}.cluster_ticket where key = k and id = t.id;
        continue;
      end if;
      if t.rate_limit is not null then
        insert into ${s}.cluster_start values (k, last_start + 1, starts_at + t.rate_millis * interval '1 millisecond');
      end if;
      update ${s}.cluster_ticket set is_held = true where key = k and id = t.id;
      message := t.id || ':' || ${millisIn("starts_at - present")};
      if t.member = me then mine := mine || ' ' || message; else perform pg_notify(address, message); end if;
    end if;
    holders := holders + 1;
    room := least(room, t.places);
  end loop;
  return mine;
end $$;`;

/**
 * The arrays named `…_at` are positions in `keys`. `floors` lets each scan start past the tickets that were deleted,
 * which an old snapshot elsewhere in the database keeps in the index. It returns `ids|floors|grants`.
 */
const step = (s: string): string => `
create function ${s}.cluster_step(me bigint, keys text[], floors bigint[], freed_at int[], freed bigint[],
  asked_at int[], asked_places int[], limits int[], spans float8[], tried_at int[]) returns text
language plpgsql as $$
declare
  ids bigint[] := '{}';
  tries bigint[] := '{}';
  is_free boolean[];
  has_queue boolean[];
  mine text := '';
begin
  perform from ${s}.cluster_member where id = me and frees_at is null for key share;
  if not found then ${LOST}; end if;
  ${lockKeys(s)};
  if freed <> '{}' then
    delete from ${s}.cluster_ticket t using unnest(freed_at, freed) f(at, id) where t.key = keys[f.at] and t.id = f.id;
  end if;
  floors := array(
    select coalesce((select id from ${s}.cluster_ticket where key = u.k and id >= u.lowest order by id limit 1), 0)
    from unnest(keys, floors) u(k, lowest));
  has_queue := array_fill(false, array[cardinality(keys)]);
  for i in 1 .. cardinality(asked_at) loop
    ids[i] := nextval('${s}.cluster_token');
    is_free[i] := floors[asked_at[i]] = 0 and limits[i] is null;
    if floors[asked_at[i]] = 0 then floors[asked_at[i]] := ids[i]; end if;
    if is_free[i] then mine := mine || ' ' || ids[i] || ':0'; end if;
    has_queue[asked_at[i]] := has_queue[asked_at[i]] or not is_free[i];
  end loop;
  if asked_at <> '{}' then
    insert into ${s}.cluster_ticket select keys[a.at], a.id, me, a.places, a.rate_limit, a.rate_millis, a.is_held
    from unnest(asked_at, ids, asked_places, limits, spans, is_free) a(at, id, places, rate_limit, rate_millis, is_held);
  end if;
  for i in 1 .. cardinality(tried_at) loop tries[i] := ids[tried_at[i]]; end loop;
  for i in 1 .. cardinality(keys) loop
    if has_queue[i] or (floors[i] <> 0 and floors[i] < coalesce(ids[1], floors[i] + 1)) then
      mine := mine || ${s}.cluster_grant(me, keys[i], floors[i], tries);
    end if;
  end loop;
  if tries <> '{}' then
    delete from ${s}.cluster_ticket t using unnest(tried_at) i
    where t.key = keys[asked_at[i]] and t.id = ids[i] and not t.is_held;
  end if;
  return array_to_string(ids, ' ') || '|' || array_to_string(floors, ' ') || '|' || mine;
end $$;`;

/** One member sweeps at a time, and at most every 50 ms, however many are waiting. It returns `grants|more`. */
const beat = (s: string): string => `
create function ${s}.cluster_beat(me bigint) returns text language plpgsql as $$
declare
  present timestamptz := clock_timestamp();
  dead bigint[];
  keys text[];
  k text;
  mine text := '';
begin
  update ${s}.cluster_member set expires_at = present + lease where id = me and frees_at is null;
  if not found then ${LOST}; end if;
  if not pg_try_advisory_xact_lock(${lockOf(s, "'sweep'")}) then return ''; end if;
  update ${s}.cluster_boot set swept_at = present where swept_at not between present - interval '50 ms' and present;
  if not found then return ''; end if;
  update ${s}.cluster_member set frees_at = least(expires_at, clock_timestamp()) + grace
  where frees_at is null and id <> me and (expires_at <= present or ${isGone(s, "id")});
  delete from ${s}.cluster_start where ends_at <= present;
  -- A row that is locked belongs to a step that is under way, or to a commit that has passed its fence.
  dead := array(select id from ${s}.cluster_member where frees_at <= present order by id for update skip locked);
  if dead = '{}' then return ''; end if;
  keys := array(select distinct key from ${s}.cluster_ticket where member = any (dead) order by 1 limit 256);
  ${lockKeys(s)};
  delete from ${s}.cluster_ticket where (key, id) in (
    select key, id from ${s}.cluster_ticket where key = any (keys) and member = any (dead) for update skip locked);
  foreach k in array keys loop mine := mine || ${s}.cluster_grant(me, k, 0, '{}'); end loop;
  delete from ${s}.cluster_member where id = any (dead)
    and id <> all (array(select distinct member from ${s}.cluster_ticket where member = any (dead)));
  if cardinality(keys) < 256 then return mine; end if;
  update ${s}.cluster_boot set swept_at = '-infinity';
  return mine || '|more';
end $$;`;

/** The lock on the ticket lasts until the commit, and nobody can take the key over without deleting that ticket. */
const fence = (s: string): string => `
create function ${s}.cluster_fence(k text, token bigint) returns void language plpgsql set enable_seqscan = off as $$
begin
  if current_setting('ec.token', true) is distinct from token::text then
    raise 'the task has ended its own transaction' using errcode = '${TRANSACTION_ENDED}';
  end if;
  if current_setting('transaction_read_only')::boolean then
    perform from ${s}.cluster_ticket where key = k and id = token;
  else
    perform from ${s}.cluster_ticket where key = k and id = token for key share;
  end if;
  if not found then raise 'the key has passed on' using errcode = '${FENCED}'; end if;
end $$;`;

const schedules = (s: string): string => `
create function ${s}.cluster_read_schedule(k text) returns text language plpgsql as $$
declare
  present bigint := floor(date_part('epoch', clock_timestamp()) * 1000);
begin
  if not exists (select from ${s}.cluster_schedule where key = k) then
    insert into ${s}.cluster_schedule values (k, present, null) on conflict do nothing;
  end if;
  return (select concat_ws(' ', present, due_millis, unfinished) from ${s}.cluster_schedule where key = k);
end $$;

create function ${s}.cluster_claim_tick(k text, token bigint, due bigint, is_tracked boolean) returns void
language plpgsql as $$
begin
  set local synchronous_commit = on;
  perform from ${s}.cluster_ticket where key = k and id = token and is_held for key share;
  if not found then ${LOST}; end if;
  update ${s}.cluster_schedule set due_millis = due, unfinished = case when is_tracked then token end where key = k;
end $$;`;

export function defineFunctions(s: string): string {
  return [join, grant, step, beat, fence, schedules].map((define) => define(s)).join("\n");
}

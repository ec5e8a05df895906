// The functions of format 1, in PL/pgSQL. The first release calls all of them, so what they mean must not change.
// `s` is the quoted name of the schema. Each call is one statement, so a client that stops halfway holds no lock. No
// function has a search path of its own, so that the testkit's clock reaches them.

/** Raised by the fence. */
export const FENCED = "EC001";
export const TRANSACTION_ENDED = "EC002";

/** The advisory lock for `name`, an SQL expression. Keys start with "[", so they meet no other name. */
export function lockOf(s: string, name: string): string {
  return `hashtextextended(${name}, hashtext('${s}'))`;
}

/** A member's connection has this lock for as long as it lasts. */
export function isGone(s: string, id: string): string {
  return `pg_try_advisory_xact_lock_shared(${lockOf(s, `'member ' || ${id}`)})`;
}

/** Of the member `m`. A session never meets its own lock. */
export function isAlive(s: string): string {
  return `(m.id = me or (m.frees_at is null and not ${isGone(s, "m.id")}))`;
}

/** `keys` must be sorted, so that two calls cannot deadlock. An assignment is several times as quick as `perform`. */
export function lockKeys(s: string): string {
  return `foreach k in array keys loop ignored := pg_advisory_xact_lock(${lockOf(s, "k")}); end loop`;
}

export function millisIn(interval: string): string {
  return `(date_part('epoch', ${interval}) * 1000)`;
}

/** "if not exists" would lock the table even where the index is there, and could deadlock with a step. */
export function defineIndex(s: string, name: string, on: string): string {
  return `do $$ begin if to_regclass('${s}.${name}') is null then create index ${name} on ${s}.${on}; end if; end $$;`;
}

export const LOST = "raise 'the store has taken this process for dead'";

/** Joining commits durably, and with it the proof that the sequence has been used. */
const join = (s: string): string => `
create or replace function ${s}.cluster_join(name text, channel text, lease interval, grace interval) returns text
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
create or replace function ${s}.cluster_grant(me bigint, k text, lowest bigint, tries bigint[]) returns text
language plpgsql as $$
declare
  t record;
  holders int := 0;
  room int := 2147483647;
  address text;
  wait interval;
  last_start bigint;
  ignored text;
  mine text := '';
begin
  for t in select id, member, places, rate_limit, rate_millis, is_held from ${s}.cluster_ticket
    where key = k and id >= lowest order by id
  loop
    if not t.is_held then
      exit when holders >= least(room, t.places);
      wait := '0';
      if t.rate_limit is not null then
        select coalesce(max(n), 0) into last_start from ${s}.cluster_start where key = k;
        wait := greatest(wait, (select ends_at - clock_timestamp() from ${s}.cluster_start
          where key = k and n = last_start + 1 - t.rate_limit));
      end if;
      update ${s}.cluster_ticket held set is_held = true from ${s}.cluster_member m
      where held.key = k and held.id = t.id and m.id = t.member and (wait = '0' or t.id <> all (tries))
        and ${isAlive(s)}
      returning m.channel into address;
      if not found then
        delete from ${s}.cluster_ticket where key = k and id = t.id;
        continue;
      end if;
      if t.rate_limit is not null then
        insert into ${s}.cluster_start
        values (k, last_start + 1, clock_timestamp() + wait + t.rate_millis * interval '1 millisecond');
      end if;
      if t.member = me then
        mine := mine || ' ' || t.id || ':' || ${millisIn("wait")};
      else
        ignored := pg_notify(address, t.id || ':' || ${millisIn("wait")});
      end if;
    end if;
    holders := holders + 1;
    room := least(room, t.places);
  end loop;
  return mine;
end $$;`;

/**
 * The step of a lane with one place that gives one ticket back, asks for one, or both. It does nothing that `step`
 * could not, with a third of the expressions: PL/pgSQL sets each of them up anew in every transaction.
 */
const pass = (s: string): string => `
create or replace function ${s}.cluster_pass(me bigint, k text, lowest bigint, freed bigint, asks boolean) returns text
language plpgsql as $$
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
    returning case when m.id = me then t.id || ':0' else pg_notify(m.channel, t.id || ':0')::text end into mine;
  end if;
  if mine is null and not (head.is_plain and head.is_held) then
    mine := ${s}.cluster_grant(me, k, head.id, '{}');
  end if;
  return concat(made, '|', head.id, '|', mine);
end $$;`;

/**
 * `keys` is sorted, and the arrays named `…_at` are positions in `keys`. `floors` lets each scan start past the tickets that were deleted,
 * which an old snapshot elsewhere in the database keeps in the index. It returns `ids|floors|grants`.
 */
const step = (s: string): string => `
create or replace function ${s}.cluster_step(me bigint, keys text[], floors bigint[], freed_at int[], freed bigint[],
  asked_at int[], asked_places int[], limits int[], spans float8[], tried_at int[]) returns text
language plpgsql as $$
declare
  ids bigint[] := '{}';
  tries bigint[] := '{}';
  is_free boolean[];
  has_queue boolean[];
  k text;
  ignored text;
  mine text := '';
begin
  perform from ${s}.cluster_member where id = me and frees_at is null for key share;
  if not found then ${LOST}; end if;
  ${lockKeys(s)};
  -- No joins here or below: a plan that was made for an empty table would scan all of a full one.
  delete from ${s}.cluster_ticket where ctid = any (array(
    select (select ctid from ${s}.cluster_ticket where key = keys[f.at] and id = f.id) from unnest(freed_at, freed) f(at, id)));
  floors := array(
    select coalesce((select id from ${s}.cluster_ticket where key = keys[i] and id >= floors[i] order by id limit 1), 0)
    from generate_subscripts(keys, 1) i);
  has_queue := array_fill(false, array[cardinality(keys)]);
  for i in 1 .. cardinality(asked_at) loop
    ids[i] := nextval('${s}.cluster_token');
    is_free[i] := floors[asked_at[i]] = 0 and limits[i] is null;
    if floors[asked_at[i]] = 0 then floors[asked_at[i]] := ids[i]; end if;
    if is_free[i] then mine := mine || ' ' || ids[i] || ':0'; end if;
    has_queue[asked_at[i]] := has_queue[asked_at[i]] or not is_free[i];
  end loop;
  if asked_at <> '{}' then
    insert into ${s}.cluster_ticket select keys[asked_at[i]], ids[i], me, asked_places[i], limits[i], spans[i], is_free[i]
    from generate_subscripts(ids, 1) i;
  end if;
  for i in 1 .. cardinality(tried_at) loop tries[i] := ids[tried_at[i]]; end loop;
  for i in 1 .. cardinality(keys) loop
    if has_queue[i] or (floors[i] <> 0 and floors[i] < coalesce(ids[1], floors[i] + 1)) then
      mine := mine || ${s}.cluster_grant(me, keys[i], floors[i], tries);
    end if;
  end loop;
  for i in 1 .. cardinality(tries) loop
    delete from ${s}.cluster_ticket where key = keys[asked_at[tried_at[i]]] and id = tries[i] and not is_held;
  end loop;
  return array_to_string(ids, ' ') || '|' || array_to_string(floors, ' ') || '|' || mine;
end $$;`;

/** One member sweeps at a time, and at most every 50 ms, however many are waiting. It returns `grants|more`. */
const beat = (s: string): string => `
create or replace function ${s}.cluster_beat(me bigint) returns text language plpgsql as $$
declare
  present timestamptz := clock_timestamp();
  dead bigint[];
  keys text[];
  k text;
  ignored text;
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
create or replace function ${s}.cluster_fence(k text, token bigint) returns void language plpgsql set enable_seqscan = off as $$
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
create or replace function ${s}.cluster_read_schedule(k text) returns text language plpgsql as $$
declare
  present bigint := floor(date_part('epoch', clock_timestamp()) * 1000);
begin
  if not exists (select from ${s}.cluster_schedule where key = k) then
    insert into ${s}.cluster_schedule values (k, present, null) on conflict do nothing;
  end if;
  return (select concat_ws(' ', present, due_millis, unfinished) from ${s}.cluster_schedule where key = k);
end $$;

create or replace function ${s}.cluster_claim_tick(k text, token bigint, due bigint, is_tracked boolean) returns void
language plpgsql as $$
begin
  set local synchronous_commit = on;
  perform from ${s}.cluster_ticket where key = k and id = token and is_held for key share;
  if not found then ${LOST}; end if;
  update ${s}.cluster_schedule set due_millis = due, unfinished = case when is_tracked then token end where key = k;
end $$;`;

export function defineFunctions(s: string): string {
  return [join, grant, pass, step, beat, fence, schedules].map((define) => define(s)).join("\n");
}

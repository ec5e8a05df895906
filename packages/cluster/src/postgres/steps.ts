// A member's step, in PL/pgSQL. These overload the functions of format 1, and work on its tables.
import { isAlive, LOST, lockKeys, lockOf } from "./functions.js";
import { canWait } from "./grants.js";
import { MILLISECOND } from "./rates.js";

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
function deleteUnlocked(s: string, condition: string): string {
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
    when 'review' then
      if not exists (select from ${s}.cluster_ticket t where key = k and is_held and exists (
        select from ${s}.cluster_member where id = t.member and not ${canWait("channel")}))
      then
        perform ${s}.cluster_start_at(k, 1, (part ->> 4)::float8 * ${MILLISECOND}, false);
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
  foreach k in array known loop
    update ${s}.cluster_key set holders = holders - (select count(*) from unnest(freed_at, freed) f(at, id)
      where keys[f.at] = k and f.id <= last_held and (select true from ${s}.cluster_ticket where key = k and id = f.id))
    where key = k and last_held is not null;
  end loop;
  delete from ${s}.cluster_ticket where ctid = any (array(
    select (select ctid from ${s}.cluster_ticket where key = keys[f.at] and id = f.id) from unnest(freed_at, freed) f(at, id)));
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

export function defineSteps(s: string): string {
  return [pass, rescue, prepare, step].map((define) => define(s)).join("\n");
}

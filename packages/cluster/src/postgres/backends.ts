// Which server process runs which transaction. With it the sweep can end the transaction of a paused holder, and a holder
// can tell a silent connection from a slow statement. `s` is the quoted name of the schema.

/** May be run again. The times are the server's own, never the testkit's, since they are compared with `xact_start`. */
export function defineBackends(s: string): string {
  return `
-- The last transaction that each server process has begun.
create unlogged table if not exists ${s}.cluster_backend (
  pid int,
  began_at timestamptz,
  key text collate "C" not null,
  token bigint not null,
  primary key (pid, began_at)
) with (vacuum_truncate = false);

create or replace function ${s}.cluster_note_backend(k text, held bigint) returns text
language plpgsql set enable_seqscan = off set enable_bitmapscan = off as $$
declare
  own int := pg_backend_pid();
  began timestamptz := pg_catalog.transaction_timestamp();
begin
  -- From the newest, since an old snapshot elsewhere in the database keeps the earlier versions in the index.
  update ${s}.cluster_backend set began_at = began, key = k, token = held
  where ctid = (select ctid from ${s}.cluster_backend where pid = own order by began_at desc limit 1);
  if not found then
    insert into ${s}.cluster_backend values (own, began, k, held);
    delete from ${s}.cluster_backend where ctid = any (array(
      select ctid from ${s}.cluster_backend where pid <> all (array(select pid from pg_stat_activity))
      for update skip locked));
  end if;
  return own || ' ' || round(extract(epoch from began) * 1000000);
end $$;

-- An earlier testkit warns of a query whose own function reads process ids. These reach no task, so another reads them.
create or replace function ${s}.cluster_begin(k text, held bigint) returns text language plpgsql as $$
begin
  return ${s}.cluster_note_backend(k, held);
end $$;

-- idle_in_transaction_session_timeout does not count the time in which a cursor is open or a result is on its way.
create or replace function ${s}.cluster_end_stale_transactions() returns void language plpgsql as $$
declare
  waiting record;
  noted record;
begin
  for waiting in select pid, xact_start from pg_stat_activity
    where state = 'active' and wait_event_type = 'Client' and datname = current_database()
  loop
    select key, token into noted from ${s}.cluster_backend where pid = waiting.pid and began_at = waiting.xact_start;
    continue when not found or exists (select from ${s}.cluster_ticket where key = noted.key and id = noted.token);
    begin
      perform pg_terminate_backend(waiting.pid);
    exception when insufficient_privilege then null;
    end;
  end loop;
exception when insufficient_privilege then null;
end $$;`;
}

/**
 * Gives "gone" if the transaction that `cluster_begin` has named has ended, and else what its process waits for. A
 * process whose state the server does not show counts as being in it.
 */
export function stateOf(backend: string): string {
  const [pid, began] = backend.split(" ").map(BigInt);
  return `select coalesce((select coalesce(wait_event, '') from pg_stat_activity where pid = ${pid}
    and (coalesce(state, 'disabled') = 'disabled' or round(extract(epoch from xact_start) * 1000000) = ${began})), 'gone')`;
}

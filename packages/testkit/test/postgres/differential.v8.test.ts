// Each program runs on a plain database and inside a run, and must see the same results, errors and order of events.
import { postgres } from "@ec/testkit/postgres";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { connect, fixture, inRun, outcomeOf, plainDatabase, sleep, values } from "./sessions.js";

let embedded;
beforeAll(async () => {
  embedded = await postgres();
}, 60_000);
afterAll(() => embedded?.close());

const SERVERS = [["the embedded server", () => embedded.url]];
if (process.env.PG_URL) SERVERS.push(["the server at PG_URL", () => process.env.PG_URL]);

const isNow = (column) => `abs(extract(epoch from ${column}::timestamptz - now())) < 600`;

const OF_ANY_SCHEMA = [
  `insert into customer (email) values ('a'), ('b') returning ${isNow("created")}, id::text ~ '^.{14}4.{4}[89ab]' as v4`,
  "insert into customer (email) values ('a')",
  `insert into invoice (customer, total) select id, 10 from customer order by email returning id, status, ${isNow("issued")}`,
  "insert into invoice (customer, total) values (gen_random_uuid(), 5)",
  "select lastval(), count(distinct id) from customer",
  {
    text: `update customer set created = CURRENT_TIMESTAMP where email = $1 returning ${isNow("created")}`,
    values: ["b"],
  },
  "update invoice set total = total - 10, status = 'paid' where id = 1 returning total",
  "delete from customer where email = 'b'",
  "select ctid, id, status, total from invoice",
  "select table_name, column_name, column_default from information_schema.columns where table_schema = 'public' order by 1, 2",
  "select nspname from pg_namespace where nspname !~ '^pg_' order by 1",
  "select tgname from pg_trigger where not tgisinternal",
  "select current_schema(), current_schemas(true), current_setting('search_path')",
];

const OF_THE_DUMP = [
  "select tableoid::regclass, * from record order by id",
  `select what, ${isNow("at")} from audit`,
  "select id, total, today = now()::date as is_today from recent",
  "select length(token), count(distinct token) from customer group by 1",
  "set role pg_monitor; select count(*) from invoice; reset role",
  "select lo_get(4242)",
  "select pg_get_constraintdef(oid) from pg_constraint where conname = 'invoice_due_check'",
];

const OF_NO_SCHEMA = [
  "select * from (select current_timestamp, current_date, current_time, localtime, localtimestamp(2)) t limit 0",
  "select to_jsonb(t) ?& array['current_timestamp', 'localtime'] from (select current_timestamp, localtime(1)) t",
  "select current_timestamp(3) = now()::timestamptz(3), current_date = now()::date, localtime = now()::time as t",
  "select 1 as current_date, 'current_date', $$current_date$$ as d /* /* */ current_date */",
  "select current_timestamp, 'é😀', missing, current_date",
  { text: "select current_date, $1::int + nothing", values: [1] },
  `select age(now()::date::timestamp)::text, ${isNow("timeofday()")} as a, ${isNow("pg_catalog.now()")} as b`,
  "do $$ begin if abs(current_date - now()::date) > 0 then raise 'two clocks'; end if; end $$",
  "begin read only; select gen_random_uuid() <> gen_random_uuid(); commit",
  "select setseed(0.5); select random()",
  "set statement_timeout = '30s'",
  "select 1",
  "show statement_timeout",
  "begin",
  "set local lock_timeout = 1234",
  "select pg_export_snapshot() is not null",
  "savepoint a",
  "set statement_timeout = '1min'; select 2",
  "select current_setting('lock_timeout') as l, current_setting('statement_timeout') as s",
  "rollback to a",
  "select setting from pg_settings where name in ('lock_timeout', 'statement_timeout') order by name",
  "commit",
  "show lock_timeout; show statement_timeout",
  "reset all; show statement_timeout",
  "select current_setting('app.tenant', true)",
  `set "app.tenant" = 1`,
];

const RESET = `truncate t, tag restart identity; insert into t values (1, 0), (2, 0)`;
const TABLES = `create table t (id int primary key, n int); create table tag (id serial, name text unique);
  create function bump_or_skip() returns text language plpgsql as $$ begin
    update t set n = n + 1 where id = 1; return 'done';
  exception when lock_not_available then return 'skipped'; end $$;
  create function bump_briefly() returns void language sql set lock_timeout = '300ms'
    as 'update t set n = n + 1 where id = 1';
  ${RESET}`;
const bump = (id) => `update t set n = n + 1 where id = ${id} returning n`;
const GET_OR_CREATE = `with made as (insert into tag (name) values ('a') on conflict do nothing returning id)
  select id from made union all select id from tag where name = 'a'`;

/**
 * Takes steps such as "a: commit". After each it waits until every session has its answer or is blocked, and logs
 * which. After "a!" it waits for that session's answer.
 */
async function play(url, settings, steps, isInRun) {
  const log = [];
  const sessions = new Map();
  const watcher = await connect(url);
  const isBlocked = async ({ client }) =>
    (await watcher.query("select from unnest(pg_blocking_pids($1))", [client.processID])).rowCount > 0;
  for (const step of steps) {
    const [, name, mark, sql] = /^(\w)([:!]) ?(.*)$/s.exec(step);
    if (!sessions.has(name)) sessions.set(name, { client: await connect(url, settings) });
    const own = sessions.get(name);
    if (sql !== "") {
      own.outcome = "waits";
      own.answer = outcomeOf(own.client.query(sql)).then((outcome) => Object.assign(own, { outcome }));
    }
    if (mark === "!") await own.answer;
    if (isInRun) await sleep(1);
    // The second look is for a session that the first one's answer has woken.
    for (const session of isInRun ? [] : [own, ...sessions.values(), ...sessions.values()]) {
      while (session.outcome === "waits" && !(await isBlocked(session))) await sleep(1);
    }
    for (const [who, session] of sessions) {
      if (session.outcome !== undefined) log.push({ step, who, outcome: session.outcome });
      if (session.outcome !== "waits") session.outcome = undefined;
    }
  }
  for (const { client } of sessions.values()) await client.end();
  log.push(await outcomeOf(watcher.query("select * from t order by id; select name from tag")));
  await watcher.end();
  return log;
}

/** Session b meets the lock that a holds, once on its own and once in a transaction. */
const behind = (held, waiter, end = "commit") => [
  ...["a: begin", `a: ${held}`, `b: ${waiter}`, `a: ${end}`, `a: ${RESET}`],
  ...["a: begin", "b: begin", `a: ${held}`, `b: ${waiter}`, `a: ${end}`, "b: select * from t order by id", "b: commit"],
];

const WAITS = {
  "an update": behind(bump(1), bump(1)),
  "an update that is rolled back": behind(bump(1), bump(1), "rollback"),
  "get or create": behind(GET_OR_CREATE, GET_OR_CREATE),
  "a row that is deleted and made again": behind("delete from t where id = 1; insert into t values (1, 7)", bump(1)),
  "a sum beside the lock": behind(
    "update t set n = 5",
    "select n, (select sum(n) from t) from t where id = 1 for update",
  ),
  "an advisory lock": behind(
    `select pg_advisory_xact_lock(1); ${bump(2)}`,
    "select pg_advisory_xact_lock(1), sum(n) from t",
  ),
  "a table lock": behind(`lock table t; ${bump(1)}`, "select sum(n) from t"),
  "a timeout that the query sets": behind(GET_OR_CREATE, `set local statement_timeout = '1min'; ${GET_OR_CREATE}`),
  "a wait beside another": [
    ...["c: select pg_advisory_lock(9)", "d: select pg_advisory_lock(9)"],
    ...behind(GET_OR_CREATE, GET_OR_CREATE),
    "c: select pg_advisory_unlock(9)",
  ],
};

const timingOut = (...steps) => ["a: begin", `a: ${bump(1)}`, ...steps, "a: commit"];
const TIMEOUTS = {
  lock_timeout: timingOut("b: set lock_timeout = 50", `b! ${bump(1)}`, "b: show lock_timeout"),
  statement_timeout: timingOut(
    "b: begin",
    "b: set local statement_timeout = 300",
    `b! ${bump(1)}`,
    "b: select",
    "b: end",
  ),
  set_config: timingOut("b: select set_config('lock_' || 'timeout', '50', false)", `b! ${bump(1)}`),
  "a timeout behind a savepoint": timingOut(
    ...["b: begin", `b: ${bump(2)}`, "b: savepoint s", "b: set local lock_timeout = 50", `b! ${bump(1)}`],
    ...["b: rollback to s", "b: show lock_timeout", "b: commit"],
  ),
  "a function's own timeout": timingOut("b! select bump_briefly()", "b: show lock_timeout"),
  "a timeout that a function catches": timingOut(
    ...["b: set lock_timeout = 50", "b! select bump_or_skip()", "b: begin", `b: ${bump(2)}`],
    ...["b! select bump_or_skip()", "b: show lock_timeout", "b: commit"],
  ),
  "a timeout that a block sets and catches": timingOut(
    `b! do $$ begin set local lock_timeout = '300ms'; update t set n = 9;
      exception when others then insert into tag (name) values (sqlstate); end $$`,
  ),
};

describe.each(SERVERS)("on %s", (_, urlOf) => {
  test.each([
    ["Prisma", "prisma", "prisma", OF_ANY_SCHEMA],
    ["TypeORM", "typeorm", "typeorm", [...OF_ANY_SCHEMA, "select day = now()::date from invoice"]],
    ["Drizzle", "drizzle", "drizzle", [...OF_ANY_SCHEMA, ...OF_NO_SCHEMA]],
    ["pg_dump", "shop", "shop.dump", [...OF_ANY_SCHEMA, ...OF_THE_DUMP]],
  ])("a schema as %s writes it", { timeout: 60_000 }, async (_, source, setup, statements) => {
    const plain = await plainDatabase(urlOf(), fixture(source));
    onTestFinished(plain.close);
    const db = await postgres({ url: urlOf(), setup: fixture(setup) });
    onTestFinished(() => db.close());
    async function program(url) {
      const client = await connect(url);
      const log = [];
      for (const statement of statements) log.push([statement, await outcomeOf(client.query(statement))]);
      await client.end();
      return log;
    }
    const result = await program(plain.url);
    for (const _ of [1, 2]) expect(await inRun(db, () => program(db.url))).toEqual({ result, warnings: [] });
  });

  describe("sessions that wait for each other", () => {
    let plain;
    let db;
    beforeAll(async () => {
      [plain, db] = [await plainDatabase(urlOf(), TABLES), await postgres({ url: urlOf(), setup: TABLES })];
    }, 60_000);
    afterAll(() => Promise.all([plain?.close(), db?.close()]));

    async function compare(settings, steps) {
      await values(plain.url, RESET);
      const result = await play(plain.url, settings, steps, false);
      expect(await inRun(db, () => play(db.url, settings, steps, true))).toEqual({ result, warnings: [] });
      return result;
    }

    describe.each(["read committed", "repeatable read", "serializable"])("under %s", (level) => {
      const options = `-c default_transaction_isolation=${level.replace(" ", "\\ ")}`;

      test.each(Object.keys(WAITS))("%s, with and without timeouts", async (name) => {
        for (const timeouts of [{}, { statement_timeout: 60_000, lock_timeout: 50_000 }]) {
          const log = await compare({ options, ...timeouts }, WAITS[name]);
          expect(log).toContainEqual(expect.objectContaining({ who: "b", outcome: "waits" }));
        }
      });
    });

    test.each(Object.keys(TIMEOUTS))("%s runs out", (name) => compare({}, TIMEOUTS[name]));
  });
});

import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { postgres } from "@ec/testkit/postgres";
import pg from "pg";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { connect, fixture, inRun, plainDatabase, values } from "./sessions.js";

let server;
beforeAll(async () => {
  server = await postgres({ setup: "create role plain login createdb password 'plain'" });
}, 60_000);
afterAll(() => server?.close());

async function start(setup, url = server.url) {
  const db = await postgres({ url, setup });
  onTestFinished(() => db.close());
  return db;
}

const run = (db, ...statements) => inRun(db, () => values(db.url, ...statements), { startDate: Date.UTC(2031, 0, 1) });
const asFunction = (sql) => (url) => connect(url).then((client) => client.query(sql).finally(() => client.end()));
const FORMS = [
  ["SQL", String],
  ["a function", asFunction],
];

describe("a dump", () => {
  const { PG_BIN, PG_URL } = process.env;
  test.skipIf(!PG_BIN || !PG_URL).each([
    [[], [2]],
    [["--schema-only"], [0]],
    [["--clean", "--if-exists", "--column-inserts"], [2]],
  ])("by pg_dump %j works", async (flags, count) => {
    const plain = await plainDatabase(PG_URL, fixture("shop"));
    onTestFinished(plain.close);
    const db = await start(execFileSync(join(PG_BIN, "pg_dump"), [...flags, plain.url], { encoding: "utf8" }));
    expect(await run(db, "select count(*)::int from record")).toEqual({ result: [count], warnings: [] });
  });

  test("may name owners and settings that the server lacks, and have Windows line ends", async () => {
    const dump = fixture("shop.dump")
      .replaceAll(/TO (postgres|pg_monitor)/g, "TO absent")
      .replace("SET lock_timeout", "SET newer_timeout");
    const db = await start(dump.replaceAll("\n", "\r\n"));
    expect((await run(db, "select id, text is null from record order by id")).result).toEqual([[1, false, 2, true]]);
  });

  test.each([
    ["select 1;\n\\connect shop\n", "line 2 has \\connect, which only psql knows. Run pg_dump without --create"],
    ["create table t (i int);\ncopy t from stdin;\n1\n", "the rows of the COPY on line 2 do not end"],
    ["create table t (i int);\ncopy t from stdin;\nx\n\\.\n", 'invalid input syntax for type integer: "x"'],
    ["\\restrict a\nselect current_date, current_date,\nx,\n1", 'on line 3: column "x" does not exist'],
  ])("that is wrong is refused: %j", (setup, message) => expect(start(setup)).rejects.toThrow(message));
});

describe.each(FORMS)("when setup is %s", (_, form) => {
  test("its rows get a fixed time and the same chance, and a run gets its own", { timeout: 60_000 }, async () => {
    const setup = form(`select set_config('search_path', '', false);
      create extension pgcrypto schema public; create extension "uuid-ossp" schema public;
      create domain public.stamp as timestamptz default current_timestamp(3);
      create table public.t (id serial, a timestamptz default current_timestamp, b public.stamp, c date default current_date,
        d timestamptz default clock_timestamp(), e timestamp default ('now'::text)::timestamp(3), f text default 'CURRENT_DATE',
        u uuid default gen_random_uuid(), v uuid default public.uuid_generate_v4(),
        w bytea default public.gen_random_bytes(5), x float8 default random());
      create function public.today() returns date language plpgsql as $$ begin return current_date; end $$;
      insert into public.t default values; insert into public.t (id) values (lastval() + 10)`);
    const statements = [
      "insert into t default values",
      "select id, f, concat_ws(' ', a::date, b::date, c, d::date, e::date) from t",
      "select today()::text",
      "select u, v, w::text, x from t",
    ];
    const [first, second] = [await start(setup), await start(setup)];
    const { result, warnings } = await run(first, ...statements);
    const row = (id, day) => [id, "CURRENT_DATE", Array(5).fill(day).join(" ")];
    expect(result[1]).toEqual([...row(1, "2000-01-01"), ...row(11, "2000-01-01"), ...row(2, "2031-01-01")]);
    expect([result[2], new Set(result[3]).size, warnings]).toEqual([["2031-01-01"], 12, []]);
    for (const db of [first, second]) expect((await run(db, ...statements)).result).toEqual(result);
    const outside = () => values(first.url, "select gen_random_uuid()");
    expect(await outside()).not.toEqual(await outside());
  });
});

test("the defaults of a migration inside a run follow virtual time", async () => {
  const create = "create table t (a date default ('now'::text)::date, b date default current_date)";
  const { result, warnings } = await run(
    await start(),
    create,
    "insert into t default values returning a::text, b::text",
  );
  expect([result[1], warnings]).toEqual([["2031-01-01", "2031-01-01"], []]);
});

test("connections of a run draw different uuids", async () => {
  const db = await start();
  const draw = () => values(db.url, "select gen_random_uuid(), random()");
  const { result } = await inRun(db, async () => [await draw(), await draw(), await draw()].flat(2));
  expect(new Set(result).size).toBe(6);
});

test("the real clock that a function has left is warned of when a run meets it", async () => {
  const db = await start(
    asFunction(`create table job (due timestamptz); insert into job values (current_timestamp);
      create view today as select current_date; create table t (day date check (day <= current_date));
      create function inner_pid() returns int language sql as 'select pg_backend_pid()';
      create function outer_pid() returns int language sql as 'select inner_pid()'`),
  );
  expect((await run(db, "select count(*) from job", "select * from t")).warnings).toEqual([]);
  const statements = [
    "select from job where due < now()",
    "table today",
    "insert into t values (null)",
    "select outer_pid()",
  ];
  expect((await run(db, ...statements)).warnings).toEqual(
    ["real time in job.due", "in a view of today", "in a check of t", "in a function of inner_pid"].map((text) =>
      expect.stringContaining(text),
    ),
  );
});

test("a function that compares its time with pg_stat_activity can ask for the real one", async () => {
  const db = await start(`create function agrees() returns bool language sql as $$
    select xact_start = pg_catalog.transaction_timestamp() from pg_stat_activity where pid = pg_backend_pid() $$`);
  expect((await run(db, "select agrees()")).result).toEqual([[true]]);
});

test("a role that is no superuser has the clock, and is warned of what it lacks", async () => {
  const db = await start(
    `create table point (id int); create table t (at timestamptz default current_timestamp);
    select set_config('search_path', '', false); create table public.late (at timestamptz check (at > now()))`,
    Object.assign(new URL(server.url), { username: "plain", password: "plain" }).href,
  );
  const years =
    "insert into t default values returning extract(year from at)::int a, extract(year from current_date)::int b";
  expect(await run(db, "set search_path = public", years)).toEqual({ result: [[], [2031, 2031]], warnings: [] });
  const statements = [
    "select null::point",
    "insert into late values (null)",
    "select gen_random_uuid()",
    "set schema 'public'",
  ];
  expect((await run(db, ...statements)).warnings).toEqual(
    ['"point" hides', "NOW, in a check of late", "GEN_RANDOM_UUID is not seeded", "change of search_path"].map((text) =>
      expect.stringContaining(text),
    ),
  );
});

test("the connections of a pool that setup has ended are left to close", async () => {
  const errors = [];
  await start(async (connectionString) => {
    const pool = new pg.Pool({ connectionString }).on("error", (error) => errors.push(error));
    // Its goodbye is slow to go out.
    pool.on("connect", (client) => {
      const end = client.end.bind(client);
      client.end = (done) => void setTimeout(() => end(done), 100);
    });
    await Promise.all([1, 2, 3].map(() => pool.query("select 1")));
    await pool.end();
  });
  expect(errors).toEqual([]);
});

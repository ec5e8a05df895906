import { postgres } from "@ec/testkit/postgres";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { connect, inRun, values } from "./sessions.js";

const setup = `
  create extension citext;
  create type mood as enum ('calm');
  create table parent (id int primary key, mood mood, name citext);
  create table child (id serial, parent int references parent on delete cascade);
  create table bystander (parent int references parent deferrable initially deferred);
  create table audit (what text);
  create table part (id int) partition by list (id);
  create table part_1 partition of part for values in (1);
  create table part_2 partition of part for values in (2);
  create table base (id int);
  create table heir () inherits (base);
  create table owned (id int);
  alter extension citext add table owned;
  create table old (id int, ends timestamptz check (ends > now()));
  insert into parent values (1, 'calm', 'A'), (2, null, null), (3, null, null);
  insert into child (parent) values (1), (2);
  insert into bystander values (3);
  insert into part values (1);
  insert into heir values (1);
  insert into old values (-1, now() + '1 day');
  set constraints all immediate;
  alter table old add check (id > 0) not valid;
  create function log() returns trigger language plpgsql as $$ begin insert into audit values (tg_op); return null; end $$;
  create trigger log after insert or truncate on heir execute function log();
  alter table heir enable always trigger log;
  create function run(sql text) returns void language plpgsql as $$ begin execute sql; end $$;
  create materialized view total as select count(*) from child;`;

const TABLES = ["audit", "base", "bystander", "child", "heir", "old", "owned", "parent", "part_1", "part_2"];
const STATE = [
  ...TABLES.map((name) => `select ctid, t::text from only ${name} t`),
  "select last_value, is_called from child_id_seq",
  "select * from total",
  "select enum_range(null::mood)::text, to_regclass('made')",
  "select attnotnull from pg_attribute where attrelid = 'audit'::regclass and attname = 'what'",
  "select count(*) from pg_largeobject_metadata",
  "select count(*) from pg_stats where schemaname = 'public'",
  "select current_setting('app.tenant', true), current_setting('work_mem')",
  // A dead row of an earlier run would move this one.
  "begin; insert into parent values (99) returning ctid",
  "insert into child (parent) values (98)",
  "rollback; insert into old values (-2)",
];
const FILES = `select relname || ' ' || relfilenode from pg_class where relname = any('{${TABLES}}') order by 1`;
const DATABASE = "select oid from pg_database where datname = current_database()";

let server;
let db;
let pristine;
const run = async (...statements) => (await inRun(db, () => values(db.url, ...statements))).result;

beforeAll(async () => {
  server = process.env.PG_URL ? { url: process.env.PG_URL } : await postgres();
  db = await postgres({ url: server.url, setup });
  pristine = await run(...STATE);
}, 60_000);
afterAll(async () => {
  await db?.close();
  await server?.close?.();
});

test("the first run has setup's rows, and its constraints hold", () => {
  expect(pristine.slice(0, 4)).toEqual([[], [], ["(0,1)", "(3)"], ["(0,1)", "(1,1)", "(0,2)", "(2,2)"]]);
  expect(pristine.slice(-3)).toEqual([["(0,4)"], "23503", "23514"]);
});

describe("only the tables that a run changed are written", () => {
  test.each([
    ["select * from parent for update", []],
    ["update parent set name = 'B' where id = 1", ["parent"]],
    ["delete from parent where id = 1", ["child", "parent"]],
    ["insert into heir values (2)", ["audit", "heir"]],
    ["update base set id = 5", ["heir"]],
    ["update part set id = 2", ["part_1", "part_2"]],
    ["truncate parent cascade", ["bystander", "child", "parent"]],
    ["select run('insert into ow' || 'ned values (1)')", ["owned"]],
    ["set session_replication_role = replica; delete from child", ["child"]],
    ["begin; insert into parent values (7); rollback", ["parent"]],
    ["delete from old", ["old"]],
    ["create temp table passing (id int primary key, note text)", []],
    ["select setval('child_id_seq', 50)", []],
  ])("%s", async (sql, expected) => {
    const [before, [database], outcome] = await run(FILES, DATABASE, sql);
    expect(outcome).toBeInstanceOf(Array);
    const [after, [sameDatabase], ...state] = await run(FILES, DATABASE, ...STATE);
    expect([sameDatabase, state]).toEqual([database, pristine]);
    expect(TABLES.filter((_, index) => before[index] !== after[index])).toEqual(expected);
  });
});

test.each([
  "select run('ana' || 'lyze parent')",
  "select run('select lo_' || 'create(0)')",
  "refresh materialized view total with no data",
  "update pg_enum set enumlabel = 'wild' where enumlabel = 'calm'",
  "update pg_attribute set attnotnull = true where attrelid = 'audit'::regclass",
  "explain analyze create table made as select 1",
  "select run(format('alter database %I set work_mem = 1234', current_database()))",
  "select run('set app.tenant = 1')",
  "alter table parent alter mood type text; drop type mood",
  `select run(format('truncate %I.%I cascade', schemaname, tablename)) from pg_tables
    where schemaname not in ('pg_catalog', 'information_schema')`,
])("nothing is left of: %s", async (sql) => {
  expect((await run(sql))[0]).toBeInstanceOf(Array);
  expect(await run(...STATE)).toEqual(pristine);
});

test("nothing is left of what a connection from outside wrote, though it stays open", async () => {
  await run("select");
  const outsider = await connect(db.url);
  onTestFinished(() => outsider.end());
  await outsider.query("select");
  await outsider.query("update child set parent = 3; delete from heir");
  expect(await run(...STATE)).toEqual(pristine);
});

test("rows that cannot be inserted again, and the settings of a role, come back too", async () => {
  const other = await postgres({
    url: server.url,
    setup: `create schema app; create domain app.size as int; create table app.t (size app.size);
      insert into app.t values (-1); alter domain app.size add check (value > 0) not valid;
      do $$ begin execute format('alter role current_user in database %I set search_path = app', current_database()); end $$`,
  });
  onTestFinished(() => other.close());
  const body = () => values(other.url, "delete from t returning size");
  for (const _ of [1, 2]) expect((await inRun(other, body)).result).toEqual([[-1]]);
});

import { postgres } from "@ec/testkit/postgres";
import { afterAll, beforeAll, expect, test } from "vitest";
import { connect, inRun, values } from "./sessions.js";

const setup = "create table event (n int, note text, at timestamptz unique default clock_timestamp())";
const ORDER = "select n from event order by at";

let db;
beforeAll(async () => {
  db = await postgres({ url: process.env.PG_URL, setup });
}, 60_000);
afterAll(() => db?.close());

test("rows that clock_timestamp() dates sort as they were written, in and across transactions", async () => {
  const { result } = await inRun(db, async () => {
    const [early, late] = [await connect(db.url), await connect(db.url)];
    await early.query("begin");
    for (const [n, client] of [late, early, early, late].entries())
      await client.query(`insert into event values (${n})`);
    await early.query("commit");
    return values(db.url, ORDER);
  });
  expect(result).toEqual([[0, 1, 2, 3]]);
});

test("a statement that has waited reads a later time than the holder of its lock did", async () => {
  const { result } = await inRun(db, async () => {
    const [holder, waiter] = [await connect(db.url), await connect(db.url)];
    await holder.query("select pg_advisory_lock(1)");
    const waiting = waiter.query("insert into event select 1 from pg_advisory_lock(1)");
    await values(db.url, "select");
    await holder.query("insert into event values (0)");
    await holder.query("select pg_advisory_unlock(1)");
    await waiting;
    return values(db.url, ORDER);
  });
  expect(result).toEqual([[0, 1]]);
});

test.each([
  ["insert into event (at) values ('now()')", [], 1],
  ["update event set at = $1", ["NOW()"], 1],
  [`update event set "at" = 'now'`, [], 1],
  ["select from event e where e.at >= 'today'", [], 1],
  ["update event set note = 'now' where note = $1", ["today"], 0],
])("the real time as text is warned of, and other text is not: %s", async (sql, parameters, count) => {
  const { warnings } = await inRun(db, async () => (await connect(db.url)).query(sql, parameters));
  expect(warnings).toEqual(Array(count).fill(expect.stringContaining("reads the real clock")));
});

test("setting the clock leaves no prepared statement", async () => {
  expect((await inRun(db, () => values(db.url, "select name from pg_prepared_statements"))).result).toEqual([[]]);
});

// What only virtual time can show of waits, and the differences that are warned of.
import { postgres } from "@ec/testkit/postgres";
import postgresJs from "postgres";
import { afterAll, beforeAll, expect, test } from "vitest";
import { connect, inRun, outcomeOf, sleep } from "./sessions.js";

let db;
beforeAll(async () => {
  db = await postgres({
    url: process.env.PG_URL,
    setup: `create table t (id int primary key, n int); insert into t values (1, 0), (2, 0), (3, 0);
      create table tag (id serial, name text unique)`,
  });
}, 60_000);
afterAll(() => db?.close());

const bump = (id) => `update t set n = n + 1 where id = ${id}`;
const GET_OR_CREATE = `with made as (insert into tag (name) values ('a') on conflict do nothing returning id)
  select id from made union all select id from tag where name = 'a'`;

async function holding(sql, options) {
  const client = await connect(db.url, options);
  await client.query(`begin; ${sql}`);
  return client;
}

async function timed(query) {
  const start = Date.now();
  return [
    await query.then(
      () => "ok",
      (error) => error.code,
    ),
    Date.now() - start,
  ];
}

test("the search finds a race that needs a waiter's snapshot, under a statement_timeout", async () => {
  async function getOrCreate() {
    const client = await holding("", { statement_timeout: 30_000 });
    const { rowCount } = await client.query(GET_OR_CREATE);
    await client.query("commit");
    if (rowCount === 0) throw new Error("no row");
  }
  const search = inRun(db, () => Promise.all([getOrCreate(), getOrCreate()]), { runs: 60, seed: 1 });
  await expect(search).rejects.toMatchObject({ cause: { message: "no row" } });
});

test.each([
  [{ lock_timeout: 2000 }, ["55P03", 3500]],
  [{ lock_timeout: 2000, statement_timeout: 2500 }, ["57014", 2500]],
])("lock_timeout starts again for each lock, and statement_timeout does not: %o", async (options, result) => {
  const body = async () => {
    const [first, , waiter] = [await holding(bump(1)), await holding(bump(2)), await connect(db.url, options)];
    sleep(1500).then(() => first.query("commit"));
    return timed(waiter.query("select from t order by id for update"));
  };
  expect(await inRun(db, body)).toEqual({ result, warnings: [] });
});

test("a short timeout does not run out while real time passes", async () => {
  const body = async (sim) => {
    const [holder, waiter] = [await holding(bump(1)), await connect(db.url, { lock_timeout: 20 })];
    const outcome = timed(waiter.query(bump(1)));
    await sleep(10);
    await sim.real(() => sleep(100));
    await holder.query("commit");
    return outcome;
  };
  expect((await inRun(db, body)).result).toEqual(["ok", 10]);
});

test("a statement that is described before it runs times out in virtual time", async () => {
  const body = async () => {
    await holding(bump(1));
    const sql = postgresJs(db.url, { max: 1, connection: { statement_timeout: 60_000 } });
    await sql`select`;
    return timed(sql`update t set n = 1 where id = ${1}`);
  };
  expect(await inRun(db, body)).toEqual({ result: ["57014", 60_000], warnings: [] });
});

test("a statement that works for longer than its timeout fails, with a warning", async () => {
  const body = async () => {
    const client = await connect(db.url, { statement_timeout: 100 });
    return (await outcomeOf(client.query("do $$ begin loop end loop; end $$"))).message;
  };
  expect(await inRun(db, body)).toEqual({
    result: "canceling statement due to statement timeout",
    warnings: [expect.stringContaining("ran out in real time")],
  });
});

test("waiters that come from two locks to one wake in the order that their seed gives", async () => {
  const body = async () => {
    const holders = [await holding(bump(1)), await holding(bump(2)), await holding(bump(3))];
    const waiters = [1, 2].map(async (id) => {
      const client = await connect(db.url);
      await sleep(id);
      await client.query(`${bump(id)}; update t set n = n * 10 + ${id} where id = 3`);
    });
    for (const holder of holders) await sleep(10).then(() => holder.query("commit"));
    await Promise.all(waiters);
    return (await holders[0].query("select n from t order by id")).rows.map(({ n }) => n);
  };
  for (let i = 0; i < 5; i++) expect(await inRun(db, body)).toEqual({ result: [2, 2, 112], warnings: [] });
});

test.each([
  [bump(1), {}, 0],
  [GET_OR_CREATE, {}, 1],
  [bump(1), { options: "-c default_transaction_isolation=serializable" }, 1],
])("a second waiter is warned of only if its new snapshot matters: %s %o", async (sql, options, count) => {
  const { warnings } = await inRun(db, async () => {
    const holder = await holding(sql);
    const waiters = [1, 2].map(async () => outcomeOf((await connect(db.url, options)).query(sql)));
    await sleep(1);
    await Promise.all([holder.query("commit"), ...waiters]);
  });
  expect(warnings).toEqual(Array(count).fill(expect.stringContaining("was sent again")));
});

test.each([
  ["perform set_config('lock_timeout', (1000 * 60)::text, true); BUMP;", "computed inside the server"],
  [
    "set local lock_timeout = 900; loop begin BUMP; exit; exception when others then end; end loop;",
    "cannot catch this lock timeout",
  ],
])("a block with %s is warned of", async (code, warning) => {
  const { warnings } = await inRun(db, async () => {
    const [holder, waiter] = [await holding(bump(1)), await connect(db.url)];
    const outcome = outcomeOf(waiter.query(`do $$ begin ${code.replace("BUMP", bump(1))} end $$`));
    await sleep(5000);
    await Promise.all([holder.query("commit"), outcome]);
  });
  expect(warnings).toEqual([expect.stringContaining(warning)]);
});

test.each([
  [bump(1), 1],
  [`begin; ${bump(1)}`, 0],
])("a waiter whose client leaves is warned of if a real server could still commit it: %s", async (sql, count) => {
  const { warnings } = await inRun(db, async () => {
    const [, waiter] = [await holding(bump(1)), await connect(db.url)];
    const outcome = outcomeOf(waiter.query(sql));
    await sleep(1);
    waiter.connection.stream.destroy();
    await Promise.all([outcome, sleep(1)]);
  });
  expect(warnings).toEqual(Array(count).fill(expect.stringContaining("may still commit it")));
});

test("now() stays virtual after RESET ALL, and moves on in a chained transaction", async () => {
  const body = async () => {
    const client = await holding("reset all");
    const now = async () => (await client.query("select now()")).rows[0].now.getTime();
    const first = await now();
    await sleep(1000);
    await client.query("commit and chain");
    return [first, await now()];
  };
  expect((await inRun(db, body, { startDate: 0 })).result).toEqual([0, 1000]);
});

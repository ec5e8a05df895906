// Redeems a coupon with a race, in the middle of much other work on tables that both requests use.
import express from "express";
import createKnex from "knex";
import pg from "pg";
import postgres from "postgres";

const { DATABASE_URL: url, DRIVER, CONNECTIONS, ROUNDS } = process.env;
const max = Number(CONNECTIONS);

const drivers = {
  "pg.Pool": () => new pg.Pool({ connectionString: url, max }),
  async "pg.Client"() {
    const client = new pg.Client(url);
    await client.connect();
    return client;
  },
  "postgres.js"() {
    const sql = postgres(url, { max });
    return { query: sql.unsafe };
  },
  knex() {
    const knex = createKnex({ client: "pg", connection: url, pool: { min: 0, max } });
    return { raw: knex.raw.bind(knex) };
  },
};
const db = await drivers[DRIVER]();
const [method, $1, $2] = db.raw ? ["raw", "?", "?"] : ["query", "$1", "$2"];
const rowsOf = (result) => result.rows ?? result;

for (let n = 0; n < Number(ROUNDS) * 4; n++) await db[method](`select ${n} as migration`);

async function chores(user) {
  for (let n = 0; n < Number(ROUNDS); n++) {
    await db[method](`select * from setting where name <> ${$1}`, [user]); // setting
    await db[method](`select * from visit where name = ${$1}`, [user]);
    await db[method](`update visit set pages = ${$1} where name = ${$2}`, [n, user]);
    await db[method](`insert into audit (name) values (${$1})`, [user]); // audit
    await db[method](`update total set hits = hits + 1 where name <> ${$1}`, [user]);
  }
}

express()
  .post("/redeem/:user", async ({ params: { user } }, response) => {
    await chores(user);
    const found = await db[method](`select used_by from coupon where code = 'X' and ${$1} <> ''`, [user]); // check
    await chores(user);
    const isFree = rowsOf(found)[0].used_by === null;
    if (isFree) await db[method](`update coupon set used_by = ${$1} where code = 'X'`, [user]); // act
    await chores(user);
    response.sendStatus(isFree ? 200 : 409);
  })
  .listen(process.env.PORT, "127.0.0.1");

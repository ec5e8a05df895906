// A test of each program. Of `sim` they use only `host`, so plain.js can run them with real processes.
import assert from "node:assert/strict";
import { drizzle } from "drizzle-orm/node-postgres";
import createKnex from "knex";
import pg from "pg";
import postgres from "postgres";
import { goOffCall } from "./on-call.js";
import { transferWithDrizzle, transferWithKnex } from "./transfer.js";

export const setup = `
  create table coupon (code text primary key, used bool not null);
  insert into coupon values ('SAVE10', false);
  create table charge (id serial primary key, order_id text not null, idempotency_key text unique);
  create table doctor (name text primary key, on_call bool not null);
  insert into doctor values ('ann', true), ('bob', true);
  create table account (id int primary key, balance int not null);
  insert into account values (1, 100), (2, 100);`;

const start = (sim, name, file, url, isFixed) =>
  sim.host(name, new URL(file, import.meta.url), { env: { DATABASE_URL: url, FIXED: isFixed ? "1" : "" } });

async function post(url) {
  const reply = await fetch(url, { method: "POST" });
  await reply.text();
  return reply.ok;
}

async function all(promises) {
  for (const { reason } of await Promise.allSettled(promises)) if (reason) throw reason.cause ?? reason;
}

async function coupon(sim, url, isFixed) {
  const replicas = [];
  for (const name of ["api-1", "api-2"]) replicas.push(await start(sim, name, "./coupon-server.js", url, isFixed));
  const redeemed = await Promise.all(replicas.map((api) => post(`${api.url}/redeem/SAVE10`)));
  assert.equal(redeemed.filter(Boolean).length, 1, "the coupon was not redeemed exactly once");
}

async function charge(sim, url, isFixed) {
  const api = await start(sim, "api", "./charge-server.js", url, isFixed);
  while (!(await post(`${api.url}/charge/order-7`).catch(() => false))) {
    await new Promise((resolve) => setTimeout(resolve, 2000));
  }
  const client = new pg.Client(url);
  await client.connect();
  const { rowCount } = await client.query("select from charge").finally(() => client.end());
  assert.equal(rowCount, 1, `the order was charged ${rowCount} times`);
}

async function writeSkew(_sim, url, isFixed) {
  const sql = postgres(url, { max: 2 });
  await all(["ann", "bob"].map((name) => goOffCall(sql, name, isFixed ? "serializable" : "repeatable read")));
  const onCall = await sql`select name from doctor where on_call`;
  await sql.end();
  assert.equal(onCall.length, 1, `${onCall.length} doctors are on call`);
}

async function knexDeadlock(_sim, url, isFixed) {
  const knex = createKnex({ client: "pg", connection: url });
  const transfers = [transferWithKnex(knex, 1, 2, 10, isFixed), transferWithKnex(knex, 2, 1, 30, isFixed)];
  const balances = await all(transfers)
    .then(() => knex("account").orderBy("id").pluck("balance"))
    .finally(() => knex.destroy());
  assert.deepEqual(balances, [120, 80]);
}

async function drizzleDeadlock(_sim, url, isFixed) {
  const db = drizzle(url);
  const transfers = [transferWithDrizzle(db, 1, 2, 10, isFixed), transferWithDrizzle(db, 2, 1, 30, isFixed)];
  const { rows } = await all(transfers)
    .then(() => db.execute("select balance from account order by id"))
    .finally(() => db.$client.end());
  assert.deepEqual(rows, [{ balance: 120 }, { balance: 80 }]);
}

export const cases = {
  "a coupon redeemed by two replicas": { body: coupon, symptom: "not redeemed exactly once" },
  "a charge whose COMMIT loses its reply": {
    body: charge,
    symptom: "charged 2 times",
    faults: { resets: 1, spare: "body" },
  },
  "a charge whose host crashes": { body: charge, symptom: "charged 2 times", faults: { crashes: 1 } },
  "write skew with postgres.js": { body: writeSkew, symptom: "0 doctors are on call" },
  "a lock-order deadlock with knex": { body: knexDeadlock, symptom: "deadlock detected" },
  "a lock-order deadlock with Drizzle": { body: drizzleDeadlock, symptom: "deadlock detected" },
};

import assert from "node:assert";
import { failureOf } from "@ec/test-support";
import { explore } from "@ec/testkit";
import { postgres } from "@ec/testkit/postgres";
import { afterAll, beforeAll, expect, test } from "vitest";
import { firstScreen, placeOf, stepsOnPage } from "./programs/reports/reading.js";

const SERVER = new URL("./programs/reports/shop-server.js", import.meta.url);
const USERS = ["ann", "bob"];

let db;
beforeAll(async () => {
  db = await postgres({
    setup: `
      create table coupon (code text, used_by text); insert into coupon values ('X', null);
      create table visit (name text, pages int); insert into visit values ('ann', 0), ('bob', 0);
      create table total (name text, hits int); insert into total values ('all', 0);
      create table setting (name text);
      create table audit (name text);`,
  });
}, 60_000);
afterAll(() => db?.close());

function redeemTwice(names, env) {
  const body = async (sim) => {
    const hosts = [];
    for (const name of names) hosts.push(await sim.host(name, SERVER, { env: { DATABASE_URL: db.url, ...env } }));
    const replies = await Promise.all(
      USERS.map((user, at) => fetch(`${hosts[at % hosts.length].url}/redeem/${user}`, { method: "POST" })),
    );
    // It names no table, so the report has only the steps to go by.
    assert(
      replies.some(({ status }) => status === 409),
      "both succeeded",
    );
  };
  return failureOf(explore(body, { services: [db], seed: 1 }));
}

test("the racing statements of a long run, and their lines, are on the first screen", {
  timeout: 120_000,
}, async () => {
  const error = await redeemTwice(["api-1", "api-2"], { DRIVER: "pg.Pool", CONNECTIONS: 5, ROUNDS: 6 });
  expect(error.trace.length).toBeGreaterThan(400);
  const columns = firstScreen(error);
  expect(columns).toHaveLength(2);
  for (const [at, user] of USERS.entries()) {
    const parts = [
      `^POST /redeem/${user} on api-${at + 1} `,
      `select used_by from coupon .*?'${user}'] at \\S*${placeOf(SERVER, "check")} .*SELECT 1 \\(null\\)`,
      `update coupon set used_by .*?'${user}'] at \\S*${placeOf(SERVER, "act")}`,
    ];
    expect(columns[at]).toMatch(new RegExp(parts.join(".*")));
  }
  expect(error.message).toMatch(/Look first at table coupon.*\n\n {2}… \d+ steps of start-up\n/);
  expect(error.message).not.toMatch(/migration|audit|visit/);
});

test.each(["pg.Pool", "pg.Client", "postgres.js", "knex"])(
  "requests that take turns on one connection of %s keep their columns and lines",
  { timeout: 120_000 },
  async (driver) => {
    const error = await redeemTwice(["api"], { DRIVER: driver, CONNECTIONS: 1, ROUNDS: 1 });
    const steps = stepsOnPage(error);
    for (const user of USERS) {
      const own = steps.filter(({ heading }) => heading === `POST /redeem/${user} on api`);
      const calls = own.filter(({ label }) => label.startsWith("→ postgres") && label.includes(`'${user}'`));
      expect([calls.length, own.filter(({ label }) => /^← postgres: \w+ \d/.test(label)).length >= 17]).toEqual([
        17,
        true,
      ]);
      const placesOf = (text) => [
        ...new Set(calls.filter(({ label }) => label.includes(text)).map(({ place }) => place)),
      ];
      expect(["from setting", "into audit", "from coupon", "update coupon"].map(placesOf)).toEqual(
        ["setting", "audit", "check", "act"].map((mark) => [placeOf(SERVER, mark)]),
      );
    }
  },
);

import { cpSync, mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { failureOf } from "@ec/test-support";
import { explore } from "@ec/testkit";
import { postgres } from "@ec/testkit/postgres";
import pg from "pg";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { firstScreen, placeOf, stepsOnPage } from "./programs/reports/reading.js";
import { redeemTwice, SERVER, setup, USERS } from "./programs/reports/shop.js";

let db;
beforeAll(async () => {
  db = await postgres({ setup });
}, 60_000);
afterAll(() => db?.close());

function reportOf(start, names, env, server) {
  const body = (sim) => redeemTwice(sim, start, names, { DATABASE_URL: db.url, ...env }, server);
  return failureOf(explore(body, { services: [db], seed: 1 }));
}

describe.each(["host", "spawn"])("with sim.%s", { timeout: 120_000 }, (start) => {
  test("the racing statements of a long run, and their lines, are on the first screen", async () => {
    const error = await reportOf(start, ["api-1", "api-2"], { DRIVER: "pg.Pool", CONNECTIONS: 5, ROUNDS: 6 });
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
    async (driver) => {
      const error = await reportOf(start, ["api"], { DRIVER: driver, CONNECTIONS: 1, ROUNDS: 1 });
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
});

test("a published server's statements have its own lines, and not the driver's or the test's", {
  timeout: 120_000,
}, async ({ onTestFinished }) => {
  const folder = mkdtempSync(join(tmpdir(), "ec-reports-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const entry = join(folder, "node_modules", "shop", "shop-server.mjs");
  cpSync(SERVER, entry);
  symlinkSync(
    fileURLToPath(new URL("../node_modules", import.meta.url)),
    join(entry, "..", "node_modules"),
    "junction",
  );
  const error = await reportOf("spawn", ["api"], { DRIVER: "knex", CONNECTIONS: 2, ROUNDS: 1 }, entry);
  const [check, act] = ["check", "act"].map((mark) => `at shop/${placeOf(SERVER, mark).replace(".js", ".mjs")}`);
  expect(firstScreen(error)).toEqual(
    USERS.map(() => expect.stringMatching(`from coupon.*${check}.*update coupon.*${act}`)),
  );
});

test("a read that comes between another's write and its commit is marked", async () => {
  const body = async (sim) => {
    const [read, write] = ['select "C"."used_by" from "public"."coupon" "C"', "update Coupon set used_by = 'me'"];
    const session = async (statements) => {
      const client = new pg.Client(db.url);
      await client.connect();
      for (const each of statements) await (typeof each === "number" ? sim.sleep(each) : client.query(each));
    };
    await Promise.all([session(["begin", read, write, 2, "commit"]), session([1, read, 2, write])]);
    throw new Error("the end");
  };
  const steps = stepsOnPage(await failureOf(explore(body, { services: [db] })));
  expect(
    steps.filter(({ isMarked }) => isMarked).map(({ heading, label }) => `${heading} ${label.split(" ")[2]}`),
  ).toEqual(["call 1 select", "call 1 update", "call 2 select", "call 2 update"]);
});

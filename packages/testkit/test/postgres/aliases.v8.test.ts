import { connect as connectSocket } from "node:net";
import { postgres } from "@ec/testkit/postgres";
import postgresJs from "postgres";
import { afterAll, beforeAll, expect, test } from "vitest";
import { connect, inRun, sleep, values } from "./sessions.js";

let db;
beforeAll(async () => {
  db = await postgres({ url: process.env.PG_URL, setup: "create table t (id int)", aliases: ["db", "other:6432"] });
}, 60_000);
afterAll(() => db?.close());

const SHOP = "postgres://app:secret@db/shop";

test("any user, password and database name reach the one database", async () => {
  const body = async () => {
    await values(SHOP, "insert into t values (1)");
    await values("postgres://nobody@other:6432/shop", "insert into t values (2)");
    return values(db.url, "table t");
  };
  for (const _ of [1, 2]) expect(await inRun(db, body)).toEqual({ result: [[1, 2]], warnings: [] });
});

test("two database names are warned of, since they share their tables", async () => {
  const { warnings } = await inRun(db, () => values(SHOP).then(() => values("postgres://app@db/billing")));
  expect(warnings).toEqual([expect.stringContaining("shop and billing are one and the same")]);
});

test("a client that prefers SSL goes on without", async () => {
  const body = async () => (await postgresJs(`${SHOP}?sslmode=prefer`)`select 1 as one`)[0].one;
  expect(await inRun(db, body)).toEqual({ result: 1, warnings: [] });
});

test("a client that requires SSL is told what to set", async () => {
  const advice = "set the client's sslmode to disable or prefer";
  const refused = () => connect(SHOP, { ssl: true }).catch((error) => sleep(1).then(() => error.message));
  expect(await inRun(db, refused)).toEqual({
    result: expect.stringContaining("does not support SSL"),
    warnings: [expect.stringContaining(advice)],
  });
  await expect(inRun(db, () => postgresJs(`${SHOP}?sslmode=require`)`select`)).rejects.toThrow("does not support SSL");
  const direct = () => new Promise(() => connectSocket(5432, "db").write(Buffer.from([0x16, 3, 1, 2, 0])));
  await expect(inRun(db, direct)).rejects.toThrow(advice);
});

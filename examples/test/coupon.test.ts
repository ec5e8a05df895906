import { fileURLToPath } from "node:url";
import { explore } from "@ec/testkit";
import { postgres } from "@ec/testkit/postgres";
import knex from "knex";
import { afterAll, expect, test } from "vitest";

const server = new URL("../coupon/server.js", import.meta.url);

const db = await postgres({
  async setup(url) {
    const admin = knex({ client: "pg", connection: url });
    await admin.migrate.latest({ directory: fileURLToPath(new URL("migrations", server)) });
    await admin("coupon").insert({ code: "SAVE10" });
    await admin.destroy();
  },
});
afterAll(() => db.close());

const redeemOnTwoReplicas = (settings) => async (sim) => {
  const env = { DATABASE_URL: db.url, ...settings };
  const replicas = [await sim.spawn("api-1", server, { env }), await sim.spawn("api-2", server, { env })];
  const replies = await Promise.all(replicas.map(({ url }) => fetch(`${url}/redeem/SAVE10`, { method: "POST" })));
  expect(replies.filter((reply) => reply.ok)).toHaveLength(1);
};

test("two replicas can both redeem one coupon, and the report names the lines", async () => {
  const found = explore(redeemOnTwoReplicas({}), { services: [db] });
  await expect(found).rejects.toThrow(/length of 1 but got 2.*server\.js:8.*server\.js:10/s);
});

test("with one atomic statement, only one of them can", async () => {
  const result = await explore(redeemOnTwoReplicas({ ATOMIC: "1" }), { services: [db], runs: 10 });
  expect(result).toMatchObject({ runs: 10, warnings: [] });
});

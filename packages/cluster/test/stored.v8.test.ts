import { memoryStore } from "@ec/cluster";
import { postgresSchema, postgresStore } from "@ec/cluster/postgres";
import { postgres } from "@ec/testkit/postgres";
import pg from "pg";
import { afterAll, onTestFinished, test } from "vitest";
import { expectReleasedState, fixture, testTokens } from "./stored.js";

const db = await postgres({ setup: postgresSchema() });
afterAll(() => db.close());

const memory = memoryStore();
testTokens("memory", () => memory);
testTokens("postgres", () => postgresStore(db.url), { services: [db] });

test("the tables that the release wrote keep their tokens, starts and ticks", async () => {
  const restored = await postgres();
  onTestFinished(() => restored.close());
  const client = new pg.Client(restored.url);
  await client.connect();
  await client.query(fixture("release-postgres.sql")).finally(() => client.end());
  await expectReleasedState(() => postgresStore(restored.url), { token: 7n, tick: 1798148530966 });
});

import { existsSync } from "node:fs";
import { startPostgres } from "@ec/test-servers";
import pg from "pg";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";

let server;
beforeAll(async () => {
  server = await startPostgres({ settings: ["max_connections=17"] });
}, 120_000);
afterAll(() => server.close());

async function query(url, sql) {
  const client = new pg.Client(url).on("error", () => {});
  await client.connect();
  onTestFinished(() => client.end());
  return (await client.query({ text: sql, rowMode: "array" })).rows?.flat();
}

test("settings override the defaults, and the version is the server's", async () => {
  expect(await query(server.url, "show max_connections")).toEqual(["17"]);
  expect((await query(server.url, "select split_part(version(), ' ', 2)"))[0]).toBe(server.version);
});

test("each database is new and empty", async () => {
  const [one, two] = await Promise.all([server.createDatabase(), server.createDatabase()]);
  await query(one, "create table notes ()");
  await expect(query(two, "table notes")).rejects.toThrow("does not exist");
});

// Crash recovery empties unlogged tables.
test.each([
  ["stop", [1, 2]],
  ["crash", [1]],
])("after %s and start, a logged and an unlogged table hold %j", { timeout: 60_000 }, async (end, rows) => {
  const url = await server.createDatabase();
  await query(url, "create table logged as select 1 n; create unlogged table unlogged as select 2 n");
  const pids = await query(url, "select pid from pg_stat_activity");
  await server[end]();
  for (const pid of pids) expect(() => process.kill(pid, 0)).toThrow("ESRCH");
  await expect(query(url, "select")).rejects.toThrow("ECONNREFUSED");
  await Promise.all([server.start(), server.start()]);
  expect(await query(url, "table logged union table unlogged order by n")).toEqual(rows);
});

test("a folder without Postgres is named in the error", async () => {
  vi.stubEnv("EC_POSTGRES_BIN", import.meta.dirname);
  onTestFinished(() => void vi.unstubAllEnvs());
  await expect(startPostgres()).rejects.toThrow(`cannot run ${import.meta.dirname}`);
});

test("close leaves neither server nor data", async () => {
  const [data] = await query(server.url, "show data_directory");
  await server.close();
  expect(existsSync(data)).toBe(false);
  await expect(query(server.url, "select")).rejects.toThrow("ECONNREFUSED");
});

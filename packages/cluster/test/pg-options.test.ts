import { Socket } from "node:net";
import { postgresStore } from "@ec/cluster/postgres";
import { startPostgres, startProxy } from "@ec/test-servers";
import { failureOf, raise } from "@ec/test-support";
import pg from "pg";
import { afterAll, expect, onTestFinished, test, vi } from "vitest";
import { fleetOn, hold, sleep, until } from "./laws/fleet.js";

const server = await startPostgres();
const admin = new pg.Pool({ connectionString: server.url });
afterAll(() => admin.end().then(() => server.close()));

const joinWith = (config) => fleetOn(() => postgresStore(config)).join({ lease: "1m" });
const urlWith = (url, search) => Object.assign(new URL(url), { search }).href;
const show = (lane, name) => lane.transaction(async (client) => (await client.query(`show ${name}`)).rows[0][name]);

async function proxy() {
  const made = await startProxy(server.url);
  onTestFinished(() => made.close());
  return made;
}

/** Holds back the reply to the request that has `text` in it, for longer than the tests' `query_timeout`. */
async function delay(through, text) {
  const reply = through.hold({ direction: "reply", when: (bytes) => bytes.includes(text) });
  await reply.held;
  await sleep(150);
  reply.release();
}

const QUERY_TIMEOUTS = {
  "a config": (url) => ({ connectionString: url, query_timeout: 50 }),
  "a config with pipeline": (url) => ({ connectionString: url, query_timeout: 50, pipeline: true }),
  "the URL": (url) => urlWith(url, "query_timeout=50"),
  "pg.defaults": (url) => {
    pg.defaults.query_timeout = 50;
    onTestFinished(() => {
      pg.defaults.query_timeout = false;
    });
    return url;
  },
};

test.each(Object.keys(QUERY_TIMEOUTS))("a query_timeout in %s limits only the task's queries", async (place) => {
  const through = await proxy();
  const cluster = await joinWith(QUERY_TIMEOUTS[place](through.url));
  const held = await hold((task) => cluster.sequential("other").run(task));
  const lane = cluster.sequential("account");
  const delays = Promise.all(["account", "ec.token", "; commit"].map((text) => delay(through, text)));
  expect(await lane.transaction(() => "committed")).toBe("committed");
  await delays;
  const error = await failureOf(lane.transaction((client) => client.query("select pg_sleep(600)")));
  expect([error.message, held.signal.aborted]).toEqual(["Query read timeout", false]);
  await until(
    async () => (await admin.query("select from pg_stat_activity where wait_event = 'PgSleep'")).rowCount === 0,
  );
});

test("the server's timeouts reach the task, and do not fail a join that has to wait", async () => {
  await joinWith(server.url);
  const migration = await admin.connect();
  onTestFinished(() => migration.release());
  await migration.query("begin; lock ec.cluster_format");
  const joining = joinWith({ connectionString: urlWith(server.url, "lock_timeout=20"), statement_timeout: 30_000 });
  await until(async () => (await admin.query("select from pg_locks where not granted")).rowCount > 0);
  await sleep(100);
  await migration.query("rollback");
  const lane = (await joining).sequential("account");
  expect([await show(lane, "lock_timeout"), await show(lane, "statement_timeout")]).toEqual(["20ms", "30s"]);
});

test("the user's parsers see only the task's results", async () => {
  const types = {
    getTypeParser: (oid) => (oid === 23 ? () => "parsed" : () => raise(new Error(`no parser for ${oid}`))),
  };
  const lane = (await joinWith({ connectionString: server.url, types, binary: true })).sequential("account");
  expect((await lane.transaction((client) => client.query("select 1 n"))).rows).toEqual([{ n: "parsed" }]);
});

test("PG variables reach the task, which may be serializable and read-only by default", async () => {
  onTestFinished(() => vi.unstubAllEnvs());
  const pool = new pg.Pool({ connectionString: server.url });
  onTestFinished(() => pool.end());
  const lane = (await fleetOn(() => postgresStore(server.url, { pool })).join()).sequential("account");
  vi.stubEnv("PGOPTIONS", "-c default_transaction_isolation=serializable -c default_transaction_read_only=on");
  vi.stubEnv("PGAPPNAME", "billing");
  const names = ["transaction_isolation", "transaction_read_only", "application_name"];
  expect(await Promise.all(names.map((name) => show(lane, name)))).toEqual(["serializable", "on", "billing"]);
});

test("every connection is made with the user's stream and password functions, and the pool's with its options", async () => {
  await admin.query("create role rotating login superuser password 'secret'");
  const { hostname: host, port, pathname } = new URL(server.url);
  const calls = { stream: 0, password: 0, onConnect: 0 };
  const counted = (name, make) => () => {
    calls[name]++;
    return make();
  };
  const cluster = await joinWith({
    ...{ host, port, database: pathname.slice(1), user: "rotating", maxUses: 1 },
    stream: counted("stream", () => new Socket()),
    password: counted("password", async () => "secret"),
    onConnect: counted("onConnect", () => {}),
  });
  await cluster.sequential("account").transaction(() => {});
  await cluster.sequential("account").transaction(() => {});
  expect(calls).toEqual({ stream: 4, password: 4, onConnect: 2 });
});

test("a stream that can serve only one connection is refused", () => {
  expect(() => postgresStore({ stream: new Socket() })).toThrow(/connection\.stream must be a function/);
});

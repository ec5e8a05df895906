// Postgres as it is really run: with few privileges, with timeouts, restored from dumps and moved by replication.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { Cluster } from "@ec/cluster";
import { postgresSchema, postgresStore } from "@ec/cluster/postgres";
import { startPostgres } from "@ec/test-servers";
import pg from "pg";
import { afterAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { fleetOn, hold, sleep } from "../laws/fleet.js";
import { fixture } from "../stored.js";
import { sql, until } from "./support/stage.js";

const server = await startPostgres({ settings: ["wal_level=logical"] });
afterAll(() => server.close());

let roles = 0;

/** A new database, and a role that owns nothing in it. */
async function database() {
  const [url, role] = [await server.createDatabase(), `service_${++roles}`];
  await sql(
    url,
    `create role ${role} login password 'secret'; alter default privileges revoke execute on functions from public`,
  );
  return { url, role, asRole: Object.assign(new URL(url), { username: role, password: "secret" }).href };
}

/** As docs/cluster-postgres.md lists them. */
const fewestPrivileges = (role) => `grant usage on schema ec to ${role};
  grant select, insert, update, delete on all tables in schema ec to ${role};
  grant usage, select, update on all sequences in schema ec to ${role};
  grant execute on all functions in schema ec to ${role}`;

function warnings() {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  return warn.mock.calls;
}

async function useReleasedFeatures(url) {
  const [one, two] = await fleetOn(() => postgresStore(url)).of(2);
  await one.keyed("k").transaction(1, (client) => client.query("select 1"));
  const begun = performance.now();
  const rate = { limit: 2, per: 100 };
  await Promise.all([one, two, one, two, one].map((cluster) => cluster.bounded("b", 2, { rate }).run(() => {})));
  expect(performance.now() - begun).toBeGreaterThanOrEqual(199);
  await new Promise((resolve) => one.scheduleAtFixedRate("job", 50, resolve, { onCrash: "rerun" }));
  expect(await one.sequential("s").run(() => two.sequential("s").tryRun(() => {}))).toEqual({ ran: false });
  return one;
}

async function tokenOn(url) {
  const cluster = await Cluster.connect(postgresStore(url));
  const token = await cluster.sequential("lane").run((given) => given.token);
  await cluster[Symbol.asyncDispose]();
  return token;
}

describe("a role with the fewest privileges that the docs list", () => {
  test("has every feature, and no warning", async () => {
    const [{ url, role, asRole }, warned] = [await database(), warnings()];
    await sql(url, `${postgresSchema()}; ${fewestPrivileges(role)}`);
    const cluster = await useReleasedFeatures(asRole);
    const metered = cluster.bounded("metered", 1, { rate: { limit: 5, per: 50, unit: "tokens" } });
    await metered.pauseFor(10);
    await Promise.all([3, 3].map((tokens) => metered.run(() => {}, { cost: { tokens } })));
    expect(warned).toEqual([]);
  });

  test("keeps every released feature on the release's schema, with one warning for each cluster", async () => {
    const [{ url, role, asRole }, warned] = [await database(), warnings()];
    await sql(url, `${fixture("release-postgres.sql")}; ${fewestPrivileges(role)}`);
    const cluster = await useReleasedFeatures(asRole);
    const rate = [{ limit: 5, per: 50, unit: "tokens" }];
    expect(() => cluster.bounded("metered", 1, { rate })).toThrow(/^rate.*postgresSchema\(\)/);
    await expect(cluster.sequential("s").pauseFor(10)).rejects.toThrow(/^pauseFor.*postgresSchema\(\)/);
    expect(warned).toEqual(
      Array(2).fill([expect.stringMatching(/cannot upgrade.*permission denied.*postgresSchema\(\)/)]),
    );
  });

  test.each([
    ["its owner runs the SQL again, twice", (url) => sql(url, postgresSchema() + postgresSchema())],
    ["its owner connects", tokenOn],
  ])("needs no further grant when %s", async (_, upgrade) => {
    const [{ url, role, asRole }, warned] = [await database(), warnings()];
    await sql(url, `${fixture("release-postgres.sql")}; ${fewestPrivileges(role)}`);
    await upgrade(url);
    await useReleasedFeatures(asRole);
    expect(warned).toEqual([]);
  });

  test("is warned if a newer table is kept from it", async () => {
    const [{ url, role, asRole }, warned] = [await database(), warnings()];
    await sql(url, `${postgresSchema()}; ${fewestPrivileges(role)}; revoke delete on ec.cluster_charge from ${role}`);
    await useReleasedFeatures(asRole);
    expect(warned[0]).toEqual([expect.stringMatching(/lacks privileges.*postgresSchema\(\)/)]);
  });
});

test("the schema's SQL can run again beside a step, since it locks no table that is there", async () => {
  const url = await server.createDatabase();
  await sql(url, postgresSchema());
  const step = new pg.Client(url);
  await step.connect();
  onTestFinished(() => step.end());
  await step.query(
    "begin; delete from ec.cluster_ticket; delete from ec.cluster_start; delete from ec.cluster_key; delete from ec.cluster_charge",
  );
  await expect(sql(url, `set lock_timeout = '2s'; ${postgresSchema()}`)).resolves.toBeUndefined();
});

test("an idle_session_timeout far below a third of the lease ends no hold", async () => {
  const { url, role, asRole } = await database();
  await sql(
    url,
    `${postgresSchema()}; ${fewestPrivileges(role)}; alter role ${role} set idle_session_timeout = '700ms'`,
  );
  const cluster = await fleetOn(() => postgresStore(asRole)).join({ lease: "1m" });
  const held = await hold((task) => cluster.sequential("s").run(task));
  await sleep(2000);
  expect(held.signal.reason).toBeUndefined();
});

// The embedded Postgres comes without its client programs.
describe.runIf(process.env.EC_POSTGRES_BIN)("a database that was restored from pg_dump", () => {
  const run = (name, args, input) =>
    execFileSync(join(process.env.EC_POSTGRES_BIN, name), args, { input, stdio: "pipe" });

  test.each(["--no-owner", "--no-unlogged-table-data", "--schema-only", "--data-only"])(
    "%s can be joined",
    async (flag) => {
      const [source, target] = [await server.createDatabase(), await server.createDatabase()];
      const tokens = [await tokenOn(source)];
      if (flag === "--data-only") for (let use = 0; use < 3; use++) tokens.push(await tokenOn(target));
      run("psql", ["-X", target], run("pg_dump", [flag, source]));
      const token = await tokenOn(target);
      expect(tokens.filter((earlier) => earlier >= token)).toEqual(flag === "--schema-only" ? tokens : []);
    },
  );
});

test("3. tokens go on rising after a move by logical replication, which copies no sequence", async () => {
  const [blue, green] = [await server.createDatabase(), await server.createDatabase()];
  for (const url of [blue, green]) await sql(url, `${postgresSchema()}; create table marker (i int primary key)`);
  await sql(blue, "create publication everything for all tables");
  await sql(blue, "select pg_create_logical_replication_slot('move', 'pgoutput')");
  await sql(
    green,
    `create subscription move connection '${blue}' publication everything with (create_slot = false, copy_data = false)`,
  );
  await useReleasedFeatures(blue);
  const before = await tokenOn(blue);
  await sql(blue, "insert into marker values (1)");
  await until(async () => (await sql(green, "select from marker")).length > 0);
  await sql(green, "drop subscription move");
  expect(await tokenOn(green)).toBeGreaterThan(before);
});

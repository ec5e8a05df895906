import { fork } from "node:child_process";
import { once } from "node:events";
import { postgresStore } from "@ec/cluster/postgres";
import { startPgBouncer } from "@ec/test-servers";
import { failureOf, range } from "@ec/test-support";
import pg from "pg";
import { describe, expect, onTestFinished, test } from "vitest";
import { fleetOn, gate } from "../laws/fleet.js";
import { LARGE, openCursor } from "./support/exchanges.js";
import { closedWithTest, sleep, sql, stageOn, until } from "./support/stage.js";

const OPTIONS = { lease: 1000, grace: 100 };

function join(url, poolConfig, options) {
  const pool = new pg.Pool(poolConfig).on("error", () => {});
  onTestFinished(() => pool.end());
  return fleetOn(() => postgresStore(url, { pool })).join({ ...OPTIONS, namespace: "", ...options });
}

/** Locks every account, as a migration might, until the function that it gives is called. */
async function lockAccounts(url) {
  const client = new pg.Client(url);
  await client.connect();
  onTestFinished(() => client.end());
  await client.query("begin; select from account for update");
  return () => client.query("rollback");
}

const countOf = async (url, rest) => (await sql(url, `select from ${rest}`)).length;
const lockWaits = (url) =>
  countOf(url, "pg_stat_activity where wait_event_type = 'Lock' and datname = current_database()");

describe.each(["directly", "through PgBouncer"])("on a pool that connects %s", (way) => {
  async function open() {
    const stage = await stageOn("pg");
    const { url } = stage;
    const poolUrl = way === "directly" ? url : closedWithTest(await startPgBouncer(url, { mode: "transaction" })).url;
    return { stage, url, poolUrl };
  }

  test("a commit that waits for a row lock is stopped when it is given up, and the key passes on", async () => {
    const { url, poolUrl } = await open();
    await sql(
      url,
      "alter table account add unique (id); alter table deposit add foreign key (account) references account (id) initially deferred",
    );
    const lane = (await join(url, { connectionString: poolUrl })).keyed("account");
    const unlock = await lockAccounts(url);
    const error = await failureOf(lane.transaction(1, (client) => client.query("insert into deposit values (1)")));
    expect(error.name).toBe("OutcomeUnknownError");
    expect(await lane.run(1, () => lockWaits(url))).toBe(0);
    await unlock();
    expect(await countOf(url, "deposit")).toBe(0);
  });

  test("a statement that waits for a row lock is stopped when the hold is lost", async () => {
    const { stage, url, poolUrl } = await open();
    const control = await stage.proxy();
    const lane = (await join(control.url, { connectionString: poolUrl }, { lease: "1m" })).keyed("account");
    await lockAccounts(url);
    const outcome = failureOf(lane.transaction(1, (client) => client.query("update account set balance = 1")));
    await until(() => lockWaits(url));
    control.cut();
    expect((await outcome).name).toBe("HoldLostError");
    await until(async () => (await lockWaits(url)) === 0);
  });

  test("4. a paused holder's row locks end, with a cursor open or a large result on its way", async () => {
    const { url, poolUrl } = await open();
    const lane = (await join(url, { connectionString: url })).keyed("account");
    const outcomes = ["cursor", "large"].map(async (exchange, account) => {
      const settings = JSON.stringify({ url, poolUrl, options: OPTIONS, account, exchange });
      const child = fork(new URL("support/paused-holder.js", import.meta.url), [settings], { execArgv: [] });
      onTestFinished(() => child.kill("SIGKILL"));
      expect((await once(child, "message"))[0]).toBe("holding");
      await lane.transaction(account, async (client) => {
        await client.query("set local lock_timeout = '10s'");
        await client.query("update account set balance = balance + 1 where id = $1", [account]);
      });
      child.kill("SIGCONT");
      child.send("go on");
      return (await once(child, "message"))[0];
    });
    expect(await Promise.all(outcomes)).toEqual(["HoldLostError", "HoldLostError"]);
    expect(await sql(url, "select sum(balance)::int from account")).toEqual([{ sum: 2 }]);
  });

  test("a holder that is awake may keep a cursor open, run a statement or leave a result unread for many leases", async () => {
    const { url, poolUrl } = await open();
    const lane = (await join(url, { connectionString: poolUrl })).keyed("account");
    const tasks = [
      (client) => openCursor(client).then((close) => sleep(3500).then(close)),
      (client) => client.query("select pg_sleep(3.5)"),
      (client) => {
        const stream = client.connection.stream.pause();
        return Promise.all([client.query(LARGE), sleep(3500).then(() => stream.resume())]);
      },
    ];
    await Promise.all(
      tasks.map((task, n) =>
        lane.transaction(n, (client) => task(client).then(() => client.query("insert into deposit values (1)"))),
      ),
    );
    expect(await countOf(url, "deposit")).toBe(3);
  });
});

test.each(["select 0", LARGE])(
  "a transaction whose connection goes silent in %j fails, and gives its key back",
  async (text) => {
    const stage = await stageOn("pg");
    const proxy = await stage.proxy();
    const lane = (await join(stage.url, { connectionString: proxy.url })).keyed("account");
    const deposit = (client) => client.query("update account set balance = balance + 1 where id = 1");
    proxy.hold({ direction: "reply", when: (bytes) => bytes.includes(text) });
    const error = await failureOf(lane.transaction(1, (client) => deposit(client).then(() => client.query(text))));
    expect([error.name, error.message]).toEqual(["HoldLostError", expect.stringMatching(/connection went silent/)]);
    await lane.transaction(1, deposit);
    expect(await sql(stage.url, "select sum(balance)::int from account")).toEqual([{ sum: 1 }]);
  },
);

test("the notes of backends that have ended are cleared away", async () => {
  const { url } = await stageOn("pg");
  const lane = (await join(url, { connectionString: url, maxUses: 3 })).keyed("account");
  for (const n of range(30)) await lane.transaction(n, () => {});
  expect(await countOf(url, "ec.cluster_backend")).toBeOneOf([1, 2, 3]);
});

test("a pool whose role may only pass the fence serves transactions", async () => {
  const { url } = await stageOn("pg");
  const connectionString = Object.assign(new URL(url), { username: "fenced", password: "secret" }).href;
  const lane = (await join(url, { connectionString })).keyed("account");
  await sql(
    url,
    `create role fenced login password 'secret'; grant usage on schema ec to fenced;
    grant select, update on ec.cluster_ticket to fenced`,
  );
  expect(await Promise.all(range(3).map((n) => lane.transaction(n, () => n)))).toEqual(range(3));
});

describe("a pool that stands still", () => {
  const options = { lease: 600 };

  test("fails none of a batch of slow transactions, and lends few extra clients", { timeout: 60_000 }, async () => {
    const { url } = await stageOn("pg");
    const lane = (await join(url, { connectionString: url, max: 1 }, options)).keyed("account");
    const finish = gate();
    let started = 0;
    const batch = Promise.all(range(30).map((n) => lane.transaction(n, () => ++started && finish.then(() => n))));
    await Promise.race([batch, until(() => started === 11)]);
    await sleep(5 * options.lease);
    expect(started).toBe(11);
    await Promise.race([batch, until(() => started === 12)]);
    finish.open();
    expect(await batch).toEqual(range(30));
  });

  test("fails a nested transaction by name if the server has no room for an extra client", async () => {
    const { url } = await stageOn("pg");
    const connectionString = Object.assign(new URL(url), { username: "single", password: "secret" }).href;
    const lane = (await join(url, { connectionString, max: 1 }, options)).keyed("account");
    await sql(
      url,
      `create role single login password 'secret' connection limit 1; grant usage on schema ec to single;
      grant all on all tables in schema ec to single`,
    );
    const error = await failureOf(lane.transaction(1, () => lane.transaction(2, () => {})));
    expect(error.name).toBe("StoreUnavailableError");
    expect(error.message).toMatch(/stood still for 6s.*too many connections.*await other transactions/);
    expect(await lane.transaction(2, () => "ran")).toBe("ran");
  });
});

import { HoldLostError, OutcomeUnknownError, StoreUnavailableError } from "@ec/cluster";
import { postgresStore } from "@ec/cluster/postgres";
import { IllegalStateError } from "@ec/core";
import { startPostgres, startProxy } from "@ec/test-servers";
import { failureOf, raise, range } from "@ec/test-support";
import pg from "pg";
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { fleetOn, freeze, gate, sleep, until } from "./laws/fleet.js";

const server = await startPostgres();
const admin = new pg.Pool({ connectionString: server.url });
afterAll(() => admin.end().then(() => server.close()));
beforeEach(() => admin.query("drop table if exists account; create table account as select 0 balance"));

const balance = async (client = admin) => (await client.query("select balance from account")).rows[0].balance;
const deposit = async (client, amount = 1) => {
  await client.query("update account set balance = $1", [(await balance(client)) + amount]);
};
const direct = () => fleetOn(() => postgresStore(server.url));
const isCommit = (bytes) => bytes.includes("; commit");

/** A cluster whose transactions go through a proxy. */
async function proxied(fleet, options) {
  const proxy = await startProxy(server.url);
  const pool = new pg.Pool({ connectionString: proxy.url }).on("error", () => {});
  onTestFinished(() => proxy.close().then(() => pool.end()));
  const store = postgresStore(server.url, { pool });
  return { proxy, pool, cluster: await fleetOn(() => store).join({ namespace: fleet.namespace, ...options }) };
}

test("transactions of several processes lose no update, and give their task's value", async () => {
  const clusters = await direct().of(3);
  const values = range(60).map((n) =>
    clusters[n % 3].keyed("account").transaction(1, (client) => deposit(client).then(() => n)),
  );
  expect(await Promise.all(values)).toEqual(range(60));
  expect(await balance()).toBe(60);
});

test("a task that fails rolls back, and its connection serves the next", async () => {
  const lane = (await direct().join()).sequential("account");
  const error = new Error("declined");
  const pids = [];
  const failing = lane.transaction((client) => deposit(client).then(() => pids.push(client.processID) && raise(error)));
  expect(await failureOf(failing)).toBe(error);
  expect(await lane.transaction((client) => pids.push(client.processID) && balance(client))).toBe(0);
  expect(pids[1]).toBe(pids[0]);
});

test.each(["isolation level serializable", "isolation level repeatable read", "read only"])(
  "a task may set %s",
  async (mode) => {
    const lane = (await direct().join()).bounded("account", 2);
    expect(
      await lane.transaction((client) => client.query(`set transaction ${mode}`).then(() => balance(client))),
    ).toBe(0);
  },
);

test("a commit that the server refuses fails with the server's own error", async () => {
  await admin.query("alter table account add unique (balance) deferrable initially deferred");
  const lane = (await direct().join()).sequential("account");
  expect((await failureOf(lane.transaction((client) => client.query("insert into account values (0)")))).code).toBe(
    "23505",
  );
});

test.each([
  ["commits among other statements", (client) => client.query("select 1; commit"), /ended its own transaction/],
  ["swallows a failed statement", (client) => client.query("select 1 / 0").catch(() => {}), /was rolled back/],
  ["releases the client", (client) => client.release(), /releases its client by itself/],
])("a task that %s is told so", async (_, task, message) => {
  const lane = (await direct().join()).sequential("account");
  const error = await failureOf(lane.transaction(task));
  expect([error instanceof IllegalStateError, error.message]).toEqual([true, expect.stringMatching(message)]);
  await lane.transaction((client) => deposit(client));
  expect(await balance()).toBe(1);
});

test.each(["begin", " START TRANSACTION read write", "commit", "end;", "abort", "rollback", { text: "rollback work" }])(
  "a task that sends %j commits nothing, even if it catches the refusal",
  async (statement) => {
    const lane = (await direct().join()).sequential("account");
    const error = await failureOf(
      lane.transaction(async (client) => {
        await deposit(client);
        await client.query(statement).catch(() => {});
        await deposit(client).catch(() => {});
      }),
    );
    expect(error).toBeInstanceOf(IllegalStateError);
    expect([error.message, await balance()]).toEqual([expect.stringMatching(/^the task sent [A-Z ]+, so nothing/), 0]);
  },
);

test.each([
  "/* a /* nested */ comment */ commit",
  "-- a comment\nEND",
  "select 1; commit and chain",
  "select '\\'; commit",
  "select e'\\'', $a$ $$ $a$, 1 as \"'\", 2 as a$b$; commit",
  "create function pg_temp.f() returns int begin atomic select case when true then 1 end; end; commit",
  "select 1; rollback; update account set balance = 9",
  "prepare transaction 'later'",
])("a task that hides its end in %j commits nothing", async (text) => {
  const lane = (await direct().join()).sequential("account");
  const error = await failureOf(lane.transaction((client) => deposit(client).then(() => client.query(text))));
  expect([error.message, await balance()]).toEqual([expect.stringMatching(/^the task sent [A-Z ]+, so nothing/), 0]);
});

test.each([
  "select '; commit', e'''\\'; commit', $$; commit$$, 1 as \"; commit\" -- ; commit",
  "/* /* */ ; commit */ select case when true then 1 end",
  "do $body$ begin perform 1; end $body$",
  "create or replace function pg_temp.f() returns int begin atomic select case when true then 1 end; end",
  "prepare transaction as select '1'; deallocate transaction",
  "select 1; begin",
])("a task may send %j, which only looks like an end", async (text) => {
  const lane = (await direct().join()).sequential("account");
  await lane.transaction((client) => deposit(client).then(() => client.query(text)));
  expect(await balance()).toBe(1);
});

test("a COMMIT that the task sends without a text is noticed by the fence", async () => {
  const lane = (await direct().join()).sequential("account");
  const unseen = Object.assign(new pg.Query(""), { submit: (connection) => connection.query("commit") });
  const error = await failureOf(lane.transaction((client) => new Promise((done) => client.query(unseen, done))));
  expect(error.message).toMatch(/^the task ended its own transaction, so what it wrote was not fenced/);
});

describe("a task that takes a role without rights to the store", () => {
  beforeAll(() =>
    admin.query(`create role tenant; create function note_role() returns trigger language plpgsql
      as $$ begin raise notice '%', current_user; return null; end $$`),
  );
  beforeEach(() => admin.query("grant all on account to tenant"));

  test.each(["set local role tenant", "select set_config('role', 'tenant', true)"])(
    "by %j commits, and its deferred triggers run in that role",
    async (text) => {
      await admin.query(`create constraint trigger noted after update on account initially deferred
        for each row execute function note_role()`);
      const lane = (await direct().join()).keyed("account");
      const notices = [];
      await lane.transaction("it's \\ $$", async (client) => {
        client.on("notice", ({ message }) => notices.push(message));
        await client.query(text);
        await deposit(client);
      });
      const next = await lane.transaction(1, (client) => client.query("show role"));
      expect([await balance(), notices, next.rows]).toEqual([1, ["tenant"], [{ role: "none" }]]);
    },
  );

  test.each(["read committed", "repeatable read"])("is fenced all the same, at %s", async (level) => {
    const stale = (await direct().join({ lease: "1h" })).sequential("account").transaction(async (client, hold) => {
      await client.query(`set transaction isolation level ${level}; set local role tenant`);
      await deposit(client);
      await admin.query("delete from ec.cluster_ticket where id = $1", [hold.token]);
    });
    expect([(await failureOf(stale)).name, await balance()]).toEqual(["HoldLostError", 0]);
  });
});

test.each(["rollback to s", "ROLLBACK  WORK  TO SAVEPOINT s", "rollback /* back */ to s"])(
  "a task may send %s",
  async (statement) => {
    const lane = (await direct().join()).sequential("account");
    await lane.transaction(async (client) => {
      await deposit(client);
      await client.query("savepoint s");
      await deposit(client, 100);
      await client.query(statement);
    });
    expect(await balance()).toBe(1);
  },
);

test("work that outlives a failed task cannot write after the rollback", async () => {
  const lane = (await direct().join()).sequential("account");
  let straggler;
  await failureOf(
    lane.transaction((client) => {
      straggler = failureOf(deposit(client));
      throw new Error("declined");
    }),
  );
  expect([(await straggler).message, await balance()]).toEqual([expect.stringMatching(/has ended/), 0]);
});

test("a client that is kept cannot reach the next transaction on its connection", async () => {
  const lane = (await direct().join()).sequential("account");
  const kept = await lane.transaction((client) => client);
  const text = "update account set balance = 1";
  await lane.transaction(async (client) => {
    expect(client.processID).toBe(kept.processID);
    expect(await failureOf(kept.query(text))).toBeInstanceOf(IllegalStateError);
    expect(await new Promise((resolve) => kept.query(text, resolve))).toBeInstanceOf(IllegalStateError);
    expect(() => kept.query(new pg.Query(text))).toThrow(IllegalStateError);
  });
  expect(await balance()).toBe(0);
});

test("a signal ends the wait for a client of the pool, and frees the key", async () => {
  const pool = new pg.Pool({ connectionString: server.url, max: 1 });
  onTestFinished(() => pool.end());
  const lane = (await fleetOn(() => postgresStore(server.url, { pool })).join()).sequential("account");
  const taken = await pool.connect();
  const controller = new AbortController();
  const waiting = failureOf(lane.transaction((client) => deposit(client, 100), { signal: controller.signal }));
  await until(() => pool.waitingCount === 1);
  controller.abort();
  expect(await waiting).toBe(controller.signal.reason);
  await lane.run(() => taken.release());
  await lane.transaction((client) => deposit(client));
  expect(await balance()).toBe(1);
});

test.each([
  ["another task of its key", (lane) => lane.run(1, () => {})],
  ["its lane's whenIdle", (lane) => lane.whenIdle()],
])("a transaction that returns %s fails with DeadlockError, and commits nothing", async (_, wait) => {
  const lane = (await direct().join()).keyed("account");
  const error = await failureOf(
    lane.transaction(1, (client) => {
      client.query("update account set balance = 1");
      return wait(lane);
    }),
  );
  await lane.transaction(1, (client) => client.query("select from account for update"));
  expect([error.name, await balance()]).toEqual(["DeadlockError", 0]);
});

test("a pause holds back a transaction that waits for a client, which keeps none meanwhile", async () => {
  const pool = new pg.Pool({ connectionString: server.url, max: 1 });
  onTestFinished(() => pool.end());
  const lane = (await fleetOn(() => postgresStore(server.url, { pool })).join()).bounded("account", 5);
  const taken = await pool.connect();
  const caller = new AbortController();
  const patient = lane.transaction(() => performance.now());
  const impatient = failureOf(lane.transaction(expect.unreachable, { signal: caller.signal }));
  await until(() => lane.stats().running === 2);
  const begun = performance.now();
  await lane.pauseFor(400);
  taken.release();
  await pool.query("select 1");
  caller.abort();
  expect([await impatient, (await patient) - begun >= 399]).toEqual([caller.signal.reason, true]);
});

test("a process that is awake may leave its transaction idle for several leases", async () => {
  const lane = (await direct().join({ lease: 600 })).sequential("account");
  await lane.transaction((client) => deposit(client).then(() => sleep(1500)));
  expect(await balance()).toBe(1);
});

test("a pool that cannot connect fails the transaction before its task runs", async () => {
  const { proxy, cluster } = await proxied(direct());
  proxy.refuse(true);
  expect(await failureOf(cluster.sequential("account").transaction(expect.unreachable))).toBeInstanceOf(
    StoreUnavailableError,
  );
});

describe("4. the fence", () => {
  test("a paused holder cannot commit, and its row locks end", async () => {
    const fleet = direct();
    const [paused, other] = [await fleet.join({ lease: 600, grace: 0 }), await fleet.join()];
    const resumed = gate();
    const stale = failureOf(
      paused.sequential("account").transaction(async (client) => {
        await deposit(client, 100);
        freeze(700);
        await resumed;
      }),
    );
    await until(async () => (await other.inspect()).length > 0);
    await other.sequential("account").transaction((client) => deposit(client));
    resumed.open();
    expect(await stale).toBeInstanceOf(HoldLostError);
    expect(await balance()).toBe(1);
  });

  test.each(["read committed", "repeatable read"])(
    "the server refuses a holder that knows nothing yet, at %s",
    async (level) => {
      const cluster = await direct().join({ lease: "1h" });
      const stale = cluster.sequential("account").transaction(async (client, hold) => {
        await client.query(`set transaction isolation level ${level}`);
        await deposit(client);
        await admin.query("delete from ec.cluster_ticket where id = $1", [hold.token]);
      });
      expect(await failureOf(stale)).toBeInstanceOf(HoldLostError);
      expect(await balance()).toBe(0);
    },
  );

  test("a commit that is held back until after the hand-over does not land", async () => {
    const fleet = direct();
    const { proxy, cluster } = await proxied(fleet, { lease: "1m", grace: 0, reporter() {} });
    const commit = proxy.hold({ direction: "request", when: isCommit });
    const late = failureOf(
      cluster.sequential("account").transaction((client) => client.query("insert into account values (100)")),
    );
    await commit.held;
    await admin.query("select pg_terminate_backend(pid) from pg_locks where locktype = 'advisory' and database > 0");
    await (await fleet.join()).sequential("account").transaction((client) => deposit(client));
    commit.release();
    expect(await late).toBeInstanceOf(HoldLostError);
    expect((await admin.query("select balance from account")).rows).toEqual([{ balance: 1 }]);
  });

  test.each([
    ["reply", 1],
    ["request", 0],
  ])(
    "if the commit's %s is lost, the outcome is unknown, and the next task starts a new turn",
    async (direction, committed) => {
      const { proxy, cluster } = await proxied(direct());
      const commit = proxy.hold({ direction, when: isCommit });
      const tokens = [];
      const lane = cluster.sequential("account");
      const doubtful = failureOf(lane.transaction((client, { token }) => deposit(client, tokens.push(token))));
      const next = lane.transaction((client, { token }) => tokens.push(token) && balance(client));
      await commit.held;
      commit.drop();
      expect(await doubtful).toBeInstanceOf(OutcomeUnknownError);
      expect([await next, tokens[1] > tokens[0]]).toEqual([committed, true]);
    },
  );

  test("a commit that gets no answer is given up after two leases", async () => {
    const { proxy, cluster } = await proxied(direct(), { lease: 600 });
    proxy.hold({ direction: "reply", when: isCommit });
    const error = await failureOf(cluster.sequential("account").transaction((client) => deposit(client)));
    expect([error.name, error.cause.message]).toEqual(["OutcomeUnknownError", "Postgres was silent for 1s 200ms."]);
  });
});

import { connect as connectSocket } from "node:net";
import { explore, simulate } from "@ec/testkit";
import { postgres } from "@ec/testkit/postgres";
import pg from "pg";
import postgresJs from "postgres";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";

const setup = `
  create table counter (id int primary key, value int not null, log text not null default '');
  insert into counter values (1, 0), (2, 0), (3, 0);
  create table event (
    id int generated always as identity primary key,
    counter int references counter,
    twice int generated always as (id * 2) stored,
    by_now timestamptz default now(),
    by_keyword timestamptz default current_timestamp
  );
  insert into event (counter) values (1);
  create table ticket (id bigint default txid_current());
  create table deferred (id int unique deferrable initially deferred);`;

let db;
beforeAll(async () => {
  db = await postgres({ setup });
}, 60_000);
afterAll(() => db?.close());

const run = (body, options = {}) => simulate(body, { services: [db], ...options });
const search = (body, runs = 25) => explore(body, { services: [db], runs });
const sleep = (millis) => new Promise((resolve) => setTimeout(resolve, millis));
const codeOf = (promise) =>
  promise.then(
    () => "ok",
    (error) => error.code,
  );
const value = async (client, sql) => Object.values((await client.query(sql)).rows[0])[0];
const bump = (id) => `update counter set value = value + 1 where id = ${id}`;

async function connect(options = {}) {
  const client = new pg.Client({ connectionString: db.url, ...options }).on("error", () => {});
  await client.connect();
  return client;
}

const connectMany = (count) => Promise.all(Array.from({ length: count }, () => connect()));

async function holding(sql) {
  const client = await connect();
  await client.query(`begin; ${sql}`);
  return client;
}

describe("every run starts from what setup left", () => {
  const state = async (client) => ({
    rows: (await client.query("select ctid, id, value from counter")).rows,
    events: (await client.query("insert into event (counter) values (2) returning id, twice")).rows,
    tables: await value(client, "select count(*) from pg_tables where schemaname = 'public'"),
  });

  test.each([
    `${bump(1)}; delete from counter where id = 3; insert into counter values (9, 9)`,
    "truncate counter cascade; select setval('event_id_seq', 50)",
    "create table extra (id int); alter table counter drop column value",
    "do $$ begin execute 'drop table ' || 'event'; end $$",
    "alter sequence event_id_seq increment 10",
    "drop schema public cascade",
  ])("after: %s", async (sql) => {
    const body = async () => {
      const client = await connect();
      const before = await state(client);
      await client.query(sql);
      return before;
    };
    const first = await run(body);
    expect(first).toMatchObject({ events: [{ id: 2, twice: 4 }], tables: "4" });
    expect(await run(body)).toEqual(first);
  });

  test("a connection keeps nothing of an earlier run", async () => {
    await search(async () => {
      const [client, waiter] = await connectMany(2);
      expect(await value(client, "show timezone")).toBe("UTC");
      expect(await value(client, "select current_setting('app.tenant', true)")).toBe(null);
      expect(await value(client, "select count(*) from pg_locks where locktype = 'advisory'")).toBe("0");
      expect(await value(client, "select sum(value) from counter")).toBe("0");
      await client.query({ name: "same", text: "select pg_advisory_lock(1)" });
      await client.query(`create temp table t (); set timezone = 'Asia/Tokyo'; commit; begin; ${bump(1)}`);
      await waiter.query("set app.tenant = 'a'");
      waiter.query(bump(1)).catch(() => {});
      await sleep(1);
    }, 6);
  });
});

describe("locks", () => {
  test("five clients that wait for one row get it in the same order, 100 times of 100", {
    timeout: 180_000,
  }, async () => {
    const body = async () => {
      const holder = await holding(bump(1));
      const waiters = (await connectMany(5)).map(async (client, index) => {
        // Some wait in a transaction, and some with a statement that has a name.
        if (index % 2) await client.query("begin");
        const text = "update counter set log = log || $1 where id = 1";
        await client.query({ text, values: [index], name: index > 2 ? "append" : undefined });
        if (index % 2) await client.query("commit");
      });
      await sleep(10);
      await holder.query("commit");
      await Promise.all(waiters);
      return value(holder, "select log from counter where id = 1");
    };
    const orders = new Set();
    for (let i = 0; i < 100; i++) orders.add(await run(body, { seed: process.env.EC_SEED }));
    expect([...orders].map((order) => [...order].sort().join(""))).toEqual(["01234"]);
    for (let seed = 0; seed < 5; seed++) orders.add(await run(body, { seed }));
    expect(orders.size).toBeGreaterThan(1);
  });

  test("postgres.js waits in turn too", async () => {
    await search(async () => {
      const sql = postgresJs(db.url, { max: 4 });
      const increment = async (tx) => {
        const [row] = await tx`select value from counter where id = ${1} for update`;
        await tx`update counter set value = ${row.value + 1} where id = ${1}`;
      };
      await Promise.all([1, 2, 3, 4].map(() => sql.begin(increment)));
      expect((await sql`select value from counter where id = 1`)[0].value).toBe(4);
    });
  });

  test("the search picks each victim of a deadlock of three", async () => {
    const victims = new Set();
    await search(async () => {
      const clients = await Promise.all([1, 2, 3].map((id) => holding(bump(id))));
      const codes = await Promise.all(
        clients.map(async (client, index) => {
          await sleep(index);
          const code = await codeOf(client.query(bump(((index + 1) % 3) + 1)));
          // The victim has not rolled back, and still the others go on.
          if (code === "ok") await client.query("commit");
          return code;
        }),
      );
      expect(codes.toSorted()).toEqual(["40P01", "ok", "ok"]);
      expect(await codeOf(clients[codes.indexOf("40P01")].query("select"))).toBe("25P02");
      victims.add(codes.indexOf("40P01"));
    }, 40);
    expect(victims.size).toBe(3);
  });

  test("waiters under REPEATABLE READ get the server's serialization failure", async () => {
    await search(async () => {
      const holder = await holding(bump(1));
      const waiters = await connectMany(3);
      for (const waiter of waiters) await waiter.query("begin isolation level repeatable read");
      const codes = Promise.all(waiters.map((waiter) => codeOf(waiter.query(bump(1)))));
      await sleep(1);
      await holder.query("commit");
      expect(await codes).toEqual(["40001", "40001", "40001"]);
      for (const waiter of waiters) expect((await waiter.query("commit")).command).toBe("ROLLBACK");
    }, 10);
  });

  test.each([
    ["select pg_advisory_lock(7)", "select pg_advisory_unlock(7)"],
    ["begin; select pg_advisory_xact_lock(7)", "commit"],
  ])("%s keeps others out", async (lock, unlock) => {
    await search(async () => {
      const clients = await connectMany(4);
      await Promise.all(
        clients.map(async (client) => {
          await client.query(lock);
          const count = await value(client, "select value from counter where id = 1");
          await client.query("update counter set value = $1 where id = 1", [count + 1]);
          await client.query(unlock);
        }),
      );
      expect(await value(clients[0], "select value from counter where id = 1")).toBe(4);
    }, 15);
  });

  test("a connection that ends rolls back and frees its locks, also while it waits", async () => {
    await search(async () => {
      const holder = await holding(`${bump(1)}; select pg_advisory_lock(1)`);
      const blocked = [await holding(bump(2)), await holding(bump(3))];
      for (const client of blocked) client.query(bump(1)).catch(() => {});
      await sleep(1);
      const other = await connect();
      for (const client of blocked) client.connection.stream.destroy();
      await other.query(`${bump(2)}; ${bump(3)}`);
      await Promise.all([other.query(`${bump(1)}; select pg_advisory_lock(1)`), holder.end()]);
      expect(await value(other, "select array_agg(value) from counter")).toEqual([1, 1, 1]);
    }, 15);
  });

  test("a lock that is never freed ends the run as a deadlock", async () => {
    const stuck = run(async () => {
      await holding(bump(1));
      await (await connect()).query(bump(1));
    });
    await expect(stuck).rejects.toMatchObject({ name: "DeadlockError" });
  });

  test.each([
    [{ lock_timeout: 30_000 }, "select", "55P03", 30_000],
    [{ statement_timeout: 5000, lock_timeout: 30_000 }, "select", "57014", 5000],
    [{}, "begin; set local lock_timeout = '2min'", "55P03", 120_000],
  ])("a wait with %o after %s times out in virtual time", async (options, sql, code, millis) => {
    await run(async () => {
      await holding(bump(1));
      const client = await connect(options);
      await client.query(sql);
      const start = Date.now();
      expect([await codeOf(client.query(bump(1))), Date.now() - start]).toEqual([code, millis]);
    });
  });

  test.each([
    [{ idle_in_transaction_session_timeout: 400 }, "begin"],
    [{}, "begin; set local idle_in_transaction_session_timeout = '400ms'"],
  ])("a transaction that idles with %o after %s ends in virtual time only", async (options, sql) => {
    await run(async (sim) => {
      const [idler, waiter] = [await connect(options), await connect()];
      const ended = new Promise((resolve) => idler.once("error", resolve));
      await idler.query(sql);
      await idler.query(bump(1));
      await sim.real(() => sleep(600));
      await sleep(300);
      await idler.query("select");
      const start = Date.now();
      await waiter.query(bump(1));
      expect([(await ended).code, Date.now() - start]).toEqual(["25P03", 400]);
      expect(await value(waiter, "select value from counter where id = 1")).toBe(1);
    });
  });

  test("a limit on idling spares a connection outside a transaction, and a local one ends with its own", async () => {
    await run(async () => {
      const [outside, later] = [await connect({ idle_in_transaction_session_timeout: 400 }), await connect()];
      await later.query("begin; set local idle_in_transaction_session_timeout = 400");
      await later.query("commit; begin");
      await sleep(1000);
      expect([await value(outside, "select 1"), await value(later, "select 2")]).toEqual([1, 2]);
    });
  });

  test("a timeout that the waiting query sets itself is virtual too, and ends a deadlock first", async () => {
    await run(async () => {
      const [first, second] = [await holding(bump(1)), await holding(bump(2))];
      const start = Date.now();
      const queries = [first.query(`set local lock_timeout = '900ms'; ${bump(2)}`), second.query(bump(1))];
      expect([await Promise.all(queries.map(codeOf)), Date.now() - start]).toEqual([["55P03", "ok"], 900]);
    });
  });

  test("random transactions never hang, lose no commit, and repeat with their seed", { timeout: 180_000 }, async () => {
    using _ = vi.spyOn(console, "warn").mockImplementation(() => {});
    const body = async (sim) => {
      const pick = (items) => items[sim.choose(items.length)];
      const history = [];
      let committed = 0;
      const work = async (client, name) => {
        await client.query(`begin isolation level ${pick(["read committed", "read committed", "serializable"])}`);
        let added = 0;
        for (let i = 0; i < 3; i++) {
          const id = pick([1, 2, 3]);
          const text = pick([
            bump("$1"),
            bump("any(array[$1::int, 2])"),
            "insert into counter values ($1 + 3, 1) on conflict (id) do update set value = counter.value + 1",
            "select value from counter where id = $1 for share",
            "select pg_advisory_xact_lock($1::int % 2)",
          ]);
          const { command, rowCount, rows } = await client.query({
            text,
            values: [id],
            name: pick([undefined, text.slice(-40)]),
          });
          if (command !== "SELECT") added += rowCount;
          history.push([name, text, rows]);
        }
        if ((await client.query(pick(["commit", "commit", "rollback"]))).command === "COMMIT") committed += added;
      };
      const clients = await connectMany(5);
      await Promise.all(
        clients.map(async (client, name) => {
          const code = await codeOf(work(client, name));
          expect(["ok", "40001", "40P01"]).toContain(code);
          history.push([name, code]);
          await client.query("rollback");
        }),
      );
      expect(await value(clients[0], "select sum(value)::int from counter")).toBe(committed);
      return history;
    };
    for (let i = 0; i < 20; i++) {
      const seed = `${process.env.EC_SEED}-${i}`;
      expect(await run(body, { seed }), seed).toEqual(await run(body, { seed }));
    }
  });

  test("a wait that ends in time does not time out", async () => {
    await run(async () => {
      const holder = await holding(bump(1));
      const client = await connect({ lock_timeout: 5000 });
      const code = codeOf(client.query(bump(1)));
      await sleep(4999);
      await holder.query("commit");
      expect(await code).toBe("ok");
    });
  });

  test("a cancel request fails a statement that waits", async () => {
    await run(async () => {
      await holding(bump(1));
      const query = postgresJs(db.url).unsafe(bump(1)).execute();
      const code = codeOf(query);
      await sleep(1000);
      query.cancel();
      expect(await code).toBe("57014");
    });
  });
});

describe("the protocol", () => {
  test("a notification arrives after its commit, and never after a rollback", async () => {
    await search(async () => {
      const sql = postgresJs(db.url);
      const [listener, sender] = await connectMany(2);
      const heard = [];
      listener.on("notification", ({ payload, processId }) => heard.push([payload, processId === sender.processID]));
      await listener.query("listen jobs");
      await sql.listen("jobs", (payload) => heard.push([payload, true]));
      await sender.query("begin; notify jobs, 'dropped'; rollback; begin; notify jobs, 'kept'");
      await sleep(1);
      expect(heard).toEqual([]);
      await sender.query("commit");
      await sleep(1);
      expect(heard).toEqual([
        ["kept", true],
        ["kept", true],
      ]);
    });
  });

  test("another client can get in between two statements of a pipeline", async () => {
    const seen = new Set();
    await search(async () => {
      const [sql, other] = [postgresJs(db.url, { max: 1 }), await connect()];
      const add = () => sql`update counter set value = value + 1 where id = 1`.execute();
      await add();
      const read = value(other, "select").then(() => value(other, "select value from counter where id = 1"));
      await Promise.all([add(), add()]);
      seen.add(await read);
    }, 60);
    expect([...seen]).toContain(2);
  });

  test("cursors, COPY, large rows and errors pass through", async () => {
    await run(async () => {
      const sql = postgresJs(db.url, { max: 1 });
      const writable = await sql`copy counter (id, value) from stdin`.writable();
      await new Promise((resolve, reject) => writable.on("error", reject).end("4\t40\n5\t50\n", resolve));
      const pages = [];
      for await (const rows of sql`select id from counter order by id`.cursor(2)) pages.push(rows.map(({ id }) => id));
      expect(pages).toEqual([[1, 2], [3, 4], [5]]);
      const copied = await (await sql`copy (select value from counter where id > 3) to stdout`.readable()).toArray();
      expect(copied.join("")).toBe("40\n50\n");
      expect(await codeOf(sql`select * from missing where id = ${{}}`)).toBe("42P01");
      const long = "é".repeat(300_000);
      expect((await sql`select ${long}::text as text`)[0].text).toBe(long);
    });
  });

  test("a client that prefers SSL goes on without, and one that needs it is told", async () => {
    await run(async () => {
      expect(await postgresJs(db.url, { ssl: "prefer" })`select`).toHaveLength(1);
      await expect(connect({ ssl: true })).rejects.toThrow("does not support SSL");
    });
  });
});

describe("the clock", () => {
  test("now() and its kin, and the defaults of columns, follow virtual time", async () => {
    const startDate = Date.UTC(2031, 4, 6);
    const times = async (client, columns) =>
      Object.values((await client.query(columns)).rows[0]).map((date) => date - startDate);
    const clocks = "select now(), transaction_timestamp(), statement_timestamp(), clock_timestamp()";
    const body = async () => {
      const client = await connect();
      await sleep(1001);
      await client.query("begin");
      await sleep(2000);
      expect(await times(client, clocks)).toEqual([1001, 1001, 3001, 3001]);
      await client.query("rollback");
      await client.query("discard all");
      await client.query("set search_path to public");
      expect(await times(client, clocks)).toEqual([3001, 3001, 3001, 3001]);
      expect(await times(client, "insert into event default values returning by_now, by_keyword")).toEqual([
        3001, 3001,
      ]);
      expect(await value(client, "select by_now from event where id = 1")).toEqual(new Date("2000-01-01"));
      expect(await times(await connect({ options: "-c search_path=public" }), "select now()")).toEqual([3001]);
    };
    await run(body, { startDate });
  });

  test("a transaction starts after the one before, though no virtual time passes", () =>
    run(async () => {
      const client = await connect();
      await client.query("insert into event default values");
      expect(await value(client, "select bool_and(by_now < now() and now() <= clock_timestamp()) from event")).toBe(
        true,
      );
    }));

  test("outside a run it is real", async () => {
    const client = await connect();
    const now = await value(client, "select now()").finally(() => client.end());
    expect(Math.abs(now - Date.now())).toBeLessThan(60_000);
  });

  test.each([
    ["select 'today'::date", ["'today' reads the real clock"]],
    ["select pg_backend_pid()", ["PG_BACKEND_PID differs from run to run"]],
    ["insert into ticket default values", ["TXID_CURRENT, in a default of ticket,"]],
    ["select current_timestamp, random(), gen_random_uuid()", []],
    ["select 'txid_current() pg_sleep(1)', now() from ticket -- pg_backend_pid()", []],
  ])("%s warns of %j", async (sql, expected) => {
    using _ = vi.spyOn(console, "warn").mockImplementation(() => {});
    const { warnings } = await search(async () => (await connect()).query(sql), 1);
    expect(warnings.filter((text) => text.includes("Postgres"))).toEqual(
      expected.map((text) => expect.stringContaining(text)),
    );
  });
});

test("a query that goes on after waking a waiter is warned of", async () => {
  using _ = vi.spyOn(console, "warn").mockImplementation(() => {});
  const { warnings } = await search(async () => {
    const holder = await holding(bump(1));
    const waiter = (await connect()).query(bump(1));
    await sleep(1);
    await Promise.all([holder.query(`commit; ${bump(2)}`), waiter]);
  }, 1);
  expect(warnings).toContainEqual(expect.stringContaining("Send its statements one by one: commit; update"));
});

describe("refusals", () => {
  test.each([
    ["select pg_sleep(1)", "cannot use PG_SLEEP"],
    ["select pg_terminate_backend(1000000001)", "cannot use PG_TERMINATE_BACKEND"],
    ["do $$ begin perform pg_sleep(1); end $$", "cannot use PG_SLEEP"],
    ["create role visitor", "cannot use CREATE ROLE"],
    ["begin; prepare transaction 'a'", "cannot use PREPARE TRANSACTION"],
  ])("%s", async (sql, message) => {
    await expect(run(async () => (await connect()).query(sql))).rejects.toThrow(message);
  });

  test("another database of the server", async () => {
    const connectionString = db.url.replace(/ec_scratch\w+/, "postgres");
    await expect(run(() => connect({ connectionString }))).rejects.toThrow('as "postgres" to "postgres"');
  });

  test("bytes that are not the protocol", async () => {
    const body = () =>
      new Promise(() => connectSocket(new URL(db.url).port, "127.0.0.1").write("GET / HTTP/1.1\r\n\r\n"));
    await expect(run(body)).rejects.toThrow("not its protocol");
  });

  test("a second waiter that cannot be sent again", async () => {
    const body = async () => {
      const clients = [];
      for (let i = 0; i < 3; i++) clients.push(await holding("insert into deferred values (1)"));
      await Promise.all(clients.slice(1).map((client) => client.query("commit")));
    };
    await expect(run(body)).rejects.toThrow(/cannot be undone and sent again: commit/);
  });

  test("a second run at once", async () => {
    const both = await Promise.allSettled([1, 2].map(() => run(async () => value(await connect(), "select 1"))));
    expect(both[0].value).toBe(1);
    expect(both[1].reason.message).toContain("another run is using this Postgres service");
  });

  test("a server that neither answers nor is blocked, after which the service still works", async () => {
    const silent = run(async () => (await connect()).query("do $$ begin execute 'select pg_sleep(60)'; end $$"));
    await expect(silent).rejects.toThrow("neither answered nor is it blocked");
    expect(await run(async () => value(await connect(), "select 1"))).toBe(1);
  });
});

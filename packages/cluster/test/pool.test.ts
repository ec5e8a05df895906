import { Cluster, StoreUnavailableError } from "@ec/cluster";
import { postgresStore } from "@ec/cluster/postgres";
import { startPostgres } from "@ec/test-servers";
import { failureOf, range } from "@ec/test-support";
import pg from "pg";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { fleetOn, gate, hold, sleep, until } from "./laws/fleet.js";

const server = await startPostgres();
const admin = new pg.Pool({ connectionString: server.url });
afterAll(() => admin.end().then(() => server.close()));

const lease = 1000;
const joinWith = (pool, options) => fleetOn(() => postgresStore(server.url, { pool })).join(options);

function poolOf(options) {
  const pool = new pg.Pool({ connectionString: server.url, ...options }).on("error", () => {});
  onTestFinished(() => pool.end());
  return pool;
}

/** Opens once `count` tasks have come to it. */
function barrier(count) {
  const opened = gate();
  let arrived = 0;
  return () => {
    if (++arrived === count) opened.open();
    return opened;
  };
}

describe.concurrent("transactions that use up the pool", () => {
  // `fleetOn` and `poolOf` end with the current test, which concurrent tests do not have.
  const withCluster = async (pool, body) => {
    const options = { lease, namespace: `${Math.random()}` };
    const clusters = await Promise.all(
      range(2).map(() => Cluster.connect(postgresStore(server.url, { pool }), options)),
    );
    try {
      await body(...clusters);
    } finally {
      for (const cluster of clusters) cluster.shutdownNow();
      await pool?.end();
    }
  };
  const small = (max) => new pg.Pool({ connectionString: server.url, max });

  test.each(["to", "from"])("succeed if each awaits one on the lane %j, with more of them waiting", (inner) =>
    withCluster(undefined, async (cluster) => {
      const full = barrier(10);
      const transfers = range(30).map((n) =>
        cluster
          .keyed("from")
          .transaction(n, () => full().then(() => cluster.keyed(inner).transaction(-1 - n, () => n))),
      );
      expect(await Promise.all(transfers)).toEqual(range(30));
    }),
  );

  test("succeed three deep on the user's pool, whose hooks and size are kept", () => {
    const pool = small(1).on("connect", (client) => client.query("set my.mark = 'hooked'"));
    const markOf = async (client) => (await client.query("show my.mark")).rows[0]["my.mark"];
    return withCluster(pool, async (cluster) => {
      const nest = (depth) =>
        cluster
          .keyed("nest")
          .transaction(depth, async (client) => [await markOf(client), ...(depth > 1 ? await nest(depth - 1) : [])]);
      expect(await nest(3)).toEqual(["hooked", "hooked", "hooked"]);
      expect([pool.options.max, pool.totalCount, pool.waitingCount]).toEqual([1, 1, 0]);
    });
  });

  test("succeed if they await a key that another process holds, while it waits for this one's transaction", () =>
    withCluster(undefined, async (here, there) => {
      const [full, held] = [barrier(11), gate()];
      const innermost = here.sequential("a").run(() => {
        held.open();
        return full().then(() => here.sequential("c").transaction(() => {}));
      });
      await held;
      const taken = gate();
      const between = there.sequential("b").run(() => {
        taken.open();
        return there.sequential("a").run(() => {});
      });
      await taken;
      const outer = range(10).map((n) =>
        here.keyed("outer").transaction(n, () => full().then(() => here.sequential("b").run(() => n))),
      );
      expect(await Promise.all([...outer, innermost, between])).toEqual([...range(10), undefined, undefined]);
    }));
});

test("transactions get no extra client while the pool moves, however long they wait", async () => {
  const pool = poolOf({ max: 2 });
  // On a busy machine, opening a connection can take a whole lease, and the pool stands still for that long.
  for (const client of await Promise.all([pool.connect(), pool.connect()])) client.release();
  const lane = (await joinWith(pool, { lease: 2 * lease })).keyed("slow");
  const sizes = range(80).map((n) => lane.transaction(n, () => sleep(100).then(() => pool.totalCount)));
  expect(Math.max(...(await Promise.all(sizes)))).toBe(2);
});

test("a connectionTimeoutMillis in the store's config does not limit the wait for a client", async () => {
  const store = postgresStore({ connectionString: server.url, connectionTimeoutMillis: 500, max: 1 });
  const lane = (await fleetOn(() => store).join()).keyed("slow");
  const pids = await Promise.all(
    range(2).map((n) => lane.transaction(n, (client) => sleep(n ? 0 : 700).then(() => client.processID))),
  );
  expect(pids[1]).toBe(pids[0]);
});

test("callers that give up leave nothing in the pool's queue, and the others keep their order", async () => {
  const pool = poolOf({ max: 1, connectionTimeoutMillis: 60_000 });
  const lane = (await joinWith(pool)).keyed("account");
  const taken = await pool.connect();
  const controller = new AbortController();
  const [started, outcomes] = [[], []];
  for (const n of range(6)) {
    const signal = n % 2 ? undefined : controller.signal;
    outcomes.push(lane.transaction(n, () => started.push(n), { signal }).catch(() => {}));
    await until(() => pool.waitingCount === n + 1);
  }
  controller.abort();
  expect(pool.waitingCount).toBe(3);
  taken.release();
  await Promise.all(outcomes);
  expect([started, pool.listenerCount("release")]).toEqual([[1, 3, 5], 0]);
});

describe("at the server's connection limit", () => {
  let roles = 0;

  /** A pool of ten, whose role may have `limit` connections. */
  async function limited(limit, options) {
    const role = `limited_${roles++}`;
    const attempts = { count: 0 };
    class Client extends pg.Client {
      constructor(config) {
        super(config);
        attempts.count++;
      }
    }
    const connectionString = Object.assign(new URL(server.url), { username: role, password: "secret" }).href;
    const pool = poolOf({ connectionString, Client });
    const cluster = await joinWith(pool, options);
    await admin.query(`create role ${role} login password 'secret' connection limit ${limit};
      grant usage on schema ec to ${role}; grant all on all tables in schema ec to ${role}`);
    return { role, pool, attempts, lane: cluster.keyed("account") };
  }

  test("transactions share the connections that there are, in order, and few more are tried", async () => {
    const { pool, attempts, lane } = await limited(1, { lease: "1m" });
    const first = await hold((task) => lane.transaction("first", (_, given) => task(given)));
    const [since, started] = [performance.now(), []];
    const all = range(200).map((n) => lane.transaction(1000 + n, () => void started.push(n)));
    await until(() => attempts.count > 1 && pool.totalCount === 1);
    await first.release();
    await Promise.all(all);
    expect(started).toEqual(range(200));
    expect(attempts.count).toBeLessThan(15 + (performance.now() - since) / 1000);
  });

  test("a transaction starts once the server has room again", async () => {
    const { role, attempts, lane } = await limited(0, { lease: "1m" });
    const waiting = lane.transaction(1, () => "ran");
    await until(() => attempts.count > 1);
    await admin.query(`alter role ${role} connection limit 1`);
    expect(await waiting).toBe("ran");
  });

  test("a transaction fails after a lease without progress, and names the cause", async () => {
    const { lane } = await limited(0, { lease });
    const since = performance.now();
    const error = await failureOf(lane.transaction(1, expect.unreachable));
    expect(performance.now() - since).toBeGreaterThanOrEqual(lease);
    expect(error).toBeInstanceOf(StoreUnavailableError);
    expect(error.message).toMatch(/too many connections for role .* came free for 1s\.$/);
  });
});

test("connections that the server has closed unnoticed fail no transaction", async () => {
  const pool = poolOf({ options: "-c idle_session_timeout=200" });
  const lane = (await joinWith(pool)).keyed("account");
  const clients = await Promise.all(range(3).map(() => pool.connect()));
  const pids = clients.map(({ processID }) => processID);
  for (const client of clients) {
    client.connection.stream.pause();
    client.release();
  }
  await until(
    async () => (await admin.query("select from pg_stat_activity where pid = any ($1)", [pids])).rowCount === 0,
  );
  pool.on("acquire", (client) => setImmediate(() => client.connection.stream.resume()));
  const ran = [];
  await lane.transaction(1, (client) => ran.push(pids.includes(client.processID)));
  expect(ran).toEqual([false]);
});

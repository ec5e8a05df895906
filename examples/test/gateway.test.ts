import { Cluster } from "@ec/cluster";
import { postgresStore } from "@ec/cluster/postgres";
import { sleep } from "@ec/scheduler";
import { startPostgres } from "@ec/test-servers";
import { runProgram } from "@ec/test-support/node";
import pg from "pg";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { offer, send } from "../gateway/load.js";
import { SCHEMA, startReplicas } from "../gateway/replicas.js";
import { startUpstream } from "../gateway/upstream.js";

const server = await startPostgres();
const fleets = [];
afterAll(async () => {
  await Promise.all(fleets.map((fleet) => fleet.close()));
  await server.close();
}, 60_000);

async function startFleet(limits, deadline, answer) {
  const database = await server.createDatabase();
  const pool = new pg.Pool({ connectionString: database }).on("error", () => {});
  await pool.query(SCHEMA);
  const upstream = await startUpstream(limits, answer);
  const replicas = await startReplicas({ database, upstream: upstream.url, limits, deadline });
  const column = async (text) => (await pool.query({ text, rowMode: "array" })).rows.flat();
  const stop = () => Promise.all(replicas.map((replica) => replica.stop()));
  const close = () => Promise.all([stop(), upstream[Symbol.asyncDispose](), pool.end()]);
  fleets.push({ close });
  return { database, pool, column, upstream, replicas, stop };
}

// In a span this long, one call can arrive seconds late before another is refused. On average, a burst can be 630 ms
// late before the rate seems above the limit, and 1.5 s before it seems below 85%.
const spanMillis = 12_000;
const DEADLINE = 5000;
const SLOW = { timeout: 120_000 };

// The fleets work side by side to save time. All start first, since a start is what takes the processor.
const [byRequests, byTokens, manual] = await Promise.all([
  startFleet({ requests: 36, tokens: 1e6, spanMillis }, "2s"),
  startFleet({ requests: 1000, tokens: 24_000, spanMillis }, "2s"),
  // Its limits are out of reach, and its tests answer each call themselves.
  startFleet({ requests: 1000, tokens: 1e6, spanMillis }, `${DEADLINE}ms`, () => {}),
]);

const until = (condition) => vi.waitUntil(condition, { timeout: 20_000, interval: 20 });
const idsOf = (items) => items.map(({ id }) => id);
const metricsOf = async ({ url }) => (await fetch(`${url}/metrics`)).text();
const isClosed = (replica) =>
  metricsOf(replica).then(
    () => false,
    () => true,
  );

describe.concurrent("under five times the upstream's limit", () => {
  const seconds = 15;

  async function expectFullUse({ upstream, column, stop }, unit, outcomes) {
    expect(await stop()).toEqual(Array(2).fill({ code: 0, output: "" }));
    expect(idsOf(upstream.refused)).toEqual([]);
    expect(upstream.shareOf(unit)).toBeGreaterThanOrEqual(0.85);
    // A bucket would forgive a little too much for this long.
    expect(upstream.shareOf(unit)).toBeLessThanOrEqual(1);
    expect(outcomes.map(({ status }) => status)).toContain(200);

    const written = await column("select request from usage");
    expect(written).toEqual(expect.arrayContaining(idsOf(outcomes.filter(({ status }) => status === 200))));
    expect(idsOf(upstream.accepted)).toEqual(expect.arrayContaining(written));
    expect(new Set(written).size).toBe(written.length);
    await until(() => upstream.accepted.every(({ response }) => response.closed));
  }

  test("in tokens, it is never refused and uses 85% of that limit", async () => {
    const outcomes = await offer(byTokens.replicas, { perSecond: 10, seconds, tokens: [500, 1500, 800, 1200] });
    await expectFullUse(byTokens, "tokens", outcomes);
  });

  test("in requests, it does the same, and a replica that stops in its nightly job loses no write or tick", async () => {
    const { pool, column, replicas } = byRequests;

    async function stopReplicaInItsJob() {
      const client = await pool.connect();
      try {
        await client.query("begin; lock report");
        const blocked = `select application_name from pg_stat_activity
            where datname = current_database() and wait_event = 'relation' and query like 'insert into report%'`;
        const name = await until(async () => (await column(blocked))[0]);
        const replica = replicas.find((replica) => replica.name === name);
        replica.stop();
        await until(() => isClosed(replica));
        return Date.now();
      } finally {
        client.release(true);
      }
    }

    const load = offer(replicas, { perSecond: 15, seconds, tokens: [100] });
    const [outcomes, stoppedAt] = await Promise.all([load, stopReplicaInItsJob()]);
    await expectFullUse(byRequests, "requests", outcomes);
    expect(outcomes.map(({ status }) => status)).toContain(503);

    const ticks = (await column("select due from report order by due")).map(Number);
    const since = ticks.filter((due) => due > stoppedAt - 6000);
    expect(since).toEqual(since.map((_, n) => since[0] + n * 3000));
    expect(since[0]).toBeLessThan(stoppedAt);
    expect(since.at(-1)).toBeGreaterThan(stoppedAt + 3000);
  });
});

// The outer suite runs beside the one above, and the inner one keeps its own tests in order.
describe.concurrent("with an upstream that the test answers for", () =>
  describe("call by call", { concurrent: false }, () => {
    // The first burst of the tests above gets the processor to itself.
    beforeAll(() => sleep("3s"));

    const { replicas, upstream, column } = manual;
    const [first, second] = replicas;
    const ask = (replica, id, { tenant = id, signal } = {}) => send(replica, { id, tenant, tokens: 1 }, signal);
    const arrival = (id) => until(() => upstream.accepted.find((call) => call.id === id));
    const hangUp = ({ response }) => until(() => response.closed).then(() => performance.now());

    /** Looks into the store, as one more member. */
    async function watchTenant(tenant, { onTestFinished }) {
      const cluster = await Cluster.connect(postgresStore(manual.database));
      onTestFinished(() => {
        cluster.shutdown();
        return cluster.awaitTermination();
      });
      return (count) =>
        until(async () => {
          const state = (await cluster.inspect()).find(({ key }) => key === tenant);
          return state?.holders.length + state?.waiting.length === count;
        });
    }

    test("a tenant's requests start in order across replicas, two at a time, and hold up no other tenant", async (context) => {
      const hasQueued = await watchTenant("acme", context);
      const ids = ["a1", "a2", "a3", "a4", "a5", "a6"];
      const replies = [];
      for (const [n, replica] of [first, second, second, first, first, second].entries()) {
        replies.push(ask(replica, ids[n], { tenant: "acme" }));
        await (n < 2 ? arrival(ids[n]) : hasQueued(n + 1));
      }
      replies.push(ask(first, "other"));
      (await arrival("other")).response.end("other");

      const started = () => idsOf(upstream.accepted).filter((id) => ids.includes(id));
      for (const [n, id] of ids.entries()) {
        await until(() => started().length >= Math.min(n + 2, ids.length));
        expect(started()).toEqual(ids.slice(0, n + 2));
        (await arrival(id)).response.end(id);
      }
      expect(await Promise.all(replies.map(async (reply) => (await reply).text()))).toEqual([...ids, "other"]);
    });

    test.each(["before", "while"])("a client that disconnects %s the body streams ends the call", async (when) => {
      const client = new AbortController();
      const sentAt = performance.now();
      const reply = ask(first, when, { signal: client.signal });
      reply.catch(() => {});
      const call = await arrival(when);
      if (when === "while") {
        call.response.write("Hello");
        await (await reply).body.getReader().read();
      }
      expect(call.response.closed).toBe(false);
      client.abort();
      // Any later, and it might be the deadline's doing.
      expect((await hangUp(call)) - sentAt).toBeLessThan(DEADLINE);
    });

    test("a 429 pauses both replicas for as long as it asks", async () => {
      const refused = ask(first, "refused");
      const { response } = await arrival("refused");
      const refusedAt = performance.now();
      response.writeHead(429, { "retry-after": "2" }).end();
      expect([(await refused).status, (await refused).headers.get("retry-after")]).toEqual([429, "2"]);

      const waits = replicas.map(async (replica) => {
        const reply = ask(replica, replica.name);
        const call = await arrival(replica.name);
        call.response.end();
        expect((await reply).status).toBe(200);
        return call.at - refusedAt;
      });
      expect(Math.min(...(await Promise.all(waits)))).toBeGreaterThan(1990);
    });

    test("the deadline ends a call that has not answered, and one whose body still streams", async () => {
      const sentAt = performance.now();
      const [silent, endless] = [ask(first, "silent"), ask(second, "endless")];
      const calls = await Promise.all([arrival("silent"), arrival("endless")]);
      calls[1].response.write("Hello");
      await expect((await endless).text()).rejects.toThrow("terminated");
      expect((await silent).status).toBe(504);
      expect(Math.min(...(await Promise.all(calls.map(hangUp)))) - sentAt).toBeGreaterThanOrEqual(DEADLINE);
    });

    test("a cost that could never fit is a 400, and an upstream that hangs up a 502", async () => {
      expect((await send(first, { id: "huge", tenant: "acme", tokens: 1e6 + 1 })).status).toBe(400);
      const reply = ask(first, "dropped");
      (await arrival("dropped")).response.destroy();
      expect((await reply).status).toBe(502);
    });

    test("/metrics shows the waits and the outcomes of those requests", async () => {
      const metrics = await metricsOf(first);
      const read = (name, lane, outcome) =>
        Number(new RegExp(`^${name}\\{lane="${lane}",outcome="${outcome}"\\} (.*)`, "m").exec(metrics)?.[1]);
      for (const lane of ["tenant", "upstream"]) {
        const counts = ["completed", "aborted", "failed"].map((end) => read("task_run_seconds_count", lane, end));
        expect(counts).toEqual([6, 3, 1]);
      }
      // One request sat out most of the pause, and one ran until its deadline.
      expect(read("task_wait_seconds_sum", "upstream", "completed")).toBeGreaterThan(0.5);
      expect(read("task_run_seconds_sum", "upstream", "aborted")).toBeGreaterThan(2);
    });

    test("on SIGTERM a replica serves what runs and what waits, writes their usage, and exits", async (context) => {
      const hasQueued = await watchTenant("last", context);
      const ids = ["z1", "z2", "z3"];
      const replies = ids.map((id) => ask(first, id, { tenant: "last" }));
      await hasQueued(3);
      const stopped = first.stop();
      await until(() => isClosed(first));
      await Promise.all(ids.map(async (id) => (await arrival(id)).response.end(id)));
      expect(await Promise.all(replies.map(async (reply) => (await reply).text()))).toEqual(ids);
      expect((await stopped).code).toBe(0);
      expect(await column("select request from usage where tenant = 'last' order by 1")).toEqual(ids);
    });
  }));

// It runs alone, since its start would slow the tests under load.
test("the command runs it all, prints a summary and ends", SLOW, async () => {
  const run = (seconds) => runProgram(process.execPath, ["--import", "tsx", "gateway/main.ts", seconds], SLOW);
  const [{ code, stdout }, misuse] = await Promise.all([run("1"), run("soon")]);
  expect(stdout).toMatch(/SIGTERM.*[1-9]\d* served.*[1-9]\d* rows of usage.*exited with 0 and 0.*task_wait_seconds/s);
  expect(code).toBe(0);
  expect(misuse).toMatchObject({ code: 2, stderr: expect.stringContaining('"soon"') });
});

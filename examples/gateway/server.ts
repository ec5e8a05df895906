// An API gateway with one route, POST /complete/TENANT. All replicas on one Postgres share its limits.
import { subscribe } from "node:diagnostics_channel";
import { pipeline } from "node:stream/promises";
import { Cluster } from "@ec/cluster";
import { postgresStore } from "@ec/cluster/postgres";
import { RejectedExecutionError, type TaskEndMessage, TimeoutError } from "@ec/core";
import { Duration } from "@ec/duration";
import { batched, readRetryAfter, scope } from "@ec/scheduler";
import { Cron } from "croner";
import Fastify from "fastify";
import pg from "pg";
import { Histogram, register } from "prom-client";

const { DATABASE_URL = "", UPSTREAM_URL = "", PORT = "3000", DEADLINE = "30s", NIGHTLY = "0 3 * * *" } = process.env;
// What the upstream allows in any SPAN.
const { REQUESTS = "500", TOKENS = "40000", SPAN = "1m" } = process.env;

const app = Fastify({ logger: { level: "error" }, requestIdHeader: "x-request-id" });
const pool = new pg.Pool({ connectionString: DATABASE_URL }).on("error", (error) => app.log.error(error));
const cluster = await Cluster.connect(postgresStore(DATABASE_URL));

// We count starts and the upstream counts arrivals, so we stay 5% below its rates. A longer span allows for a call that
// is slow to arrive. A lower limit may not: a burst that arrives late can share a span with the next one.
const per = Duration.parse(SPAN).div(0.95);
const rate = [
  { limit: Number(REQUESTS), per },
  { limit: Number(TOKENS), per, unit: "tokens" },
];
const upstream = cluster.bounded("upstream", 50, { rate, capacity: 100 });
const tenants = cluster.keyed("tenant", { concurrency: 2, order: "fifo", capacity: 4 });

const record = batched(
  async (rows: { request: string; tenant: string; tokens: number }[]) => {
    await pool.query("insert into usage select * from json_populate_recordset(null::usage, $1)", [
      JSON.stringify(rows),
    ]);
  },
  { maxSize: 100, maxWait: "1s" },
);

// A tick runs again if its replica crashes, so the job must be safe to repeat.
const REPORT = "insert into report select $1, coalesce(sum(tokens), 0) from usage on conflict do nothing";
const nights = new Cron(NIGHTLY, { timezone: "UTC" });
cluster.scheduleOn("report", nights, (due) => pool.query(REPORT, [due]), { onCrash: "rerun" });

const labelNames = ["lane", "outcome"];
const waits = new Histogram({ name: "task_wait_seconds", help: "Time until a task starts", labelNames });
const runs = new Histogram({ name: "task_run_seconds", help: "Time that a task runs", labelNames });
subscribe("ec:task:end", (message) => {
  const { lane = "unnamed", outcome, waited, ran } = message as TaskEndMessage;
  waits.observe({ lane, outcome }, waited.toUnit("seconds"));
  runs.observe({ lane, outcome }, ran.toUnit("seconds"));
});
app.get("/metrics", async (_request, reply) => reply.type(register.contentType).send(await register.metrics()));

type Completion = { Params: { tenant: string }; Body: { tokens: number } };
const cost = { type: "integer", minimum: 1, maximum: Number(TOKENS) };
const schema = { body: { type: "object", required: ["tokens"], properties: { tokens: cost } } };

app.post<Completion>("/complete/:tenant", { schema }, async ({ id, params: { tenant }, body }, reply) => {
  const { tokens } = body;
  // Fastify's request.signal will not do: it aborts as soon as the body of a POST has been read.
  const client = new AbortController();
  reply.raw.on("close", () => reply.raw.writableFinished || client.abort());

  // The task lasts until the body has streamed, so the limits and the deadline cover that too.
  async function forward(signal: AbortSignal): Promise<void> {
    const headers = { "content-type": "application/json", "x-request-id": id };
    const answer = await fetch(UPSTREAM_URL, { method: "POST", headers, body: JSON.stringify(body), signal });
    if (answer.status === 429) await upstream.pauseFor(readRetryAfter(answer.headers.get("retry-after")) ?? "1s");
    // The client does not wait for this write. If it fails, that is reported.
    if (answer.ok) record({ request: id, tenant, tokens });
    const passed = [...answer.headers].filter(([name]) => name === "content-type" || name === "retry-after");
    reply.hijack().raw.writeHead(answer.status, Object.fromEntries(passed));
    await pipeline(answer.body ?? [], reply.raw, { signal });
  }

  try {
    await scope(
      ({ signal }) =>
        tenants.run(tenant, () => upstream.run(() => forward(signal), { cost: { tokens }, signal }), { signal }),
      { limit: DEADLINE, signal: client.signal },
    );
  } catch (error) {
    if (reply.sent || client.signal.aborted) return;
    if (error instanceof RejectedExecutionError) return reply.code(503).send({ error: "too many requests wait" });
    if (error instanceof TimeoutError) return reply.code(504).send({ error: "the deadline has passed" });
    app.log.error(error);
    return reply.code(502).send({ error: "the call failed" });
  }
});

process.once("SIGTERM", async () => {
  const closed = app.close();
  // Accepted requests end first, since they still need the upstream's lane. A shutdown lets a running job finish.
  await tenants.whenIdle();
  cluster.shutdown();
  await cluster.awaitTermination();
  await record.flush();
  await pool.end();
  // Connections that were busy at close() would otherwise be kept alive.
  app.server.closeAllConnections();
  await closed;
});

console.log(await app.listen({ host: "127.0.0.1", port: Number(PORT) }));

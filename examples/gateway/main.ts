import { delay } from "@ec/scheduler";
import { postgres } from "@ec/testkit/postgres";
import pg from "pg";
import { offer } from "./load.js";
import { SCHEMA, startReplicas } from "./replicas.js";
import { startUpstream } from "./upstream.js";

const seconds = Number(process.argv[2] ?? 15);
if (!(seconds > 0 && seconds <= 600)) {
  console.error(`Usage: gateway [SECONDS], for up to 600 seconds of load. Got "${process.argv[2]}".`);
  process.exit(2);
}

const limits = { requests: 50, tokens: 20_000, spanMillis: 5000 };
const perSecond = (5 * limits.requests * 1000) / limits.spanMillis;

console.log("Starting Postgres, a mock upstream and two replicas");
await using db = await postgres({ setup: SCHEMA });
await using upstream = await startUpstream(limits);
const replicas = await startReplicas({ database: db.url, upstream: upstream.url, limits, deadline: "2s" });

console.log(`Offering ${perSecond} requests a second for ${seconds} s, which is five times the upstream's limit`);
const [outcomes] = await Promise.all([
  offer(replicas, { perSecond, seconds, tokens: [100, 200, 300] }),
  delay(seconds * 500, () => {
    console.log(`Halfway: SIGTERM to ${replicas[0].name}`);
    return replicas[0].stop();
  }),
]);
const metrics = await (await fetch(`${replicas[1].url}/metrics`)).text();
const exits = await Promise.all(replicas.map((replica) => replica.stop()));

const pool = new pg.Pool({ connectionString: db.url });
const { rows } = await pool.query("select (select count(*) from usage) usage, (select count(*) from report) reports");
await pool.end();

const count = (status: number | string): number => outcomes.filter((outcome) => outcome.status === status).length;
const share = upstream.shareOf("requests");
const used = Number.isNaN(share) ? "too few to measure a rate" : `${Math.round(share * 100)}% of its request limit`;
console.log(`
Clients:  ${count(200)} served, ${count(503)} shed, ${count(504)} past their deadline, ${count("broken")} broken off
Upstream: ${upstream.refused.length} calls refused, ${upstream.accepted.length} accepted: ${used}
Postgres: ${rows[0].usage} rows of usage, one for each call whose answer began before its deadline
          ${rows[0].reports} nightly reports, since a night lasts 3 s here
Replicas: exited with ${exits.map(({ code }) => code).join(" and ")}

From /metrics of ${replicas[1].name}:
${metrics.match(/^task_wait_seconds_count.*/gm)?.join("\n") ?? "no tasks"}`);

for (const { code, output } of exits) {
  if (output) console.error(output);
  if (code !== 0) process.exitCode = 1;
}

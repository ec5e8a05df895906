// What a task costs the store, and a waiting key the process, when there are very many.
import { setTimeout as sleep } from "node:timers/promises";
import { round, verdict } from "../report.js";
import { inTurns, median } from "../turns.js";
import { withFleet } from "./fleet.js";
import { freshUrl } from "./servers.js";

const HAND_OVERS = 3000;
const KEYS = 100_000;
const HEAP_MB = 256;

/** All that the server has done so far. */
const meters = {
  postgres: {
    unit: "rows read",
    async read(url) {
      const client = new (await import("pg")).default.Client(url);
      await client.connect();
      // A backend hands in its statistics as it ends.
      const others = "select from pg_stat_activity where datname = current_database() and pid <> pg_backend_pid()";
      while ((await client.query(others)).rowCount > 0) await sleep(50);
      await sleep(1000);
      const { rows } = await client.query(`select (select sum(seq_tup_read) from pg_stat_user_tables)
        + (select sum(idx_tup_read) from pg_stat_user_indexes) n`);
      await client.end();
      return Number(rows[0].n);
    },
  },
  redis: {
    unit: "µs",
    async read(url) {
      const client = new (await import("ioredis")).Redis(url);
      const stats = await client.info("commandstats");
      client.disconnect();
      return Number(/cmdstat_evalsha:calls=\d+,usec=(\d+)/.exec(stats)[1]);
    },
  },
};

async function workPerTask(store, running) {
  const url = await freshUrl(store);
  await withFleet(1, { program: "wide-member.js", store, url }, ([member]) =>
    member.ask("churn", { running, handOvers: HAND_OVERS * (running / 1000) }),
  );
  return (await meters[store].read(url)) / (running + HAND_OVERS * (running / 1000));
}

export async function wideLane(store, { rounds }) {
  const { 1000: small, 10000: large } = await inTurns([1000, 10_000], rounds, (running) => workPerTask(store, running));
  const { unit } = meters[store];
  const figure = `${round(large)} ${unit}${verdict(large <= 1.5 * small)}`;
  const title = "the store's work for each task of a full lane with 10,000 places";
  return [[title, figure, "With 1,000 places", `${round(small)} ${unit}`, `${round(small / large)}×`, "0.67×"]];
}

export async function waitingKeys(store, { rounds }) {
  const samples = [];
  while (samples.length < rounds) {
    const execArgv = [`--max-old-space-size=${HEAP_MB}`, "--expose-gc"];
    const job = { program: "wide-member.js", store, url: await freshUrl(store), execArgv };
    // A process that outgrows its heap ends, and that fails the benchmark.
    samples.push(
      await withFleet(2, job, async ([holder, waiter]) => {
        await holder.ask("take", { keys: KEYS });
        return waiter.ask("take", { keys: KEYS });
      }),
    );
  }
  return [
    [
      "100,000 keys that wait for another process",
      `${round(median(samples) / 1e6)} MB`,
      "",
      "",
      "",
      `A heap of ${HEAP_MB} MB`,
    ],
  ];
}

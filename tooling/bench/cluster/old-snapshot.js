// While a snapshot is open, Postgres can remove no ticket that has been given back.
import { millis, ratioCells } from "../report.js";
import { medianFields } from "../turns.js";
import { withFleet, work } from "./fleet.js";
import { handOverTime } from "./history.js";
import { freshUrl } from "./servers.js";

const TICKETS = 50_000;

async function sample({ spread }) {
  // In "fifo" order each task takes a ticket.
  const job = { store: "postgres", contestant: "@ec", url: await freshUrl("postgres"), order: "fifo" };
  return withFleet(2, job, async (members) => {
    const run = async (millis) => (await work(members, { contestant: "@ec", keys: [0, 0], millis })).history;
    await run(spread.warmUp);
    const before = handOverTime(await run(spread.sample));
    const reader = new (await import("pg")).default.Client(job.url);
    await reader.connect();
    try {
      await reader.query("begin isolation level repeatable read; select 1");
      for (let tickets = 0; tickets < TICKETS; ) tickets += (await run(500)).length;
      return { before, after: handOverTime(await run(spread.sample)) };
    } finally {
      await reader.end();
    }
  });
}

export async function oldSnapshot({ rounds, lengths }) {
  const samples = [];
  while (samples.length < rounds) samples.push(await sample(lengths));
  const { before, after } = medianFields(samples);
  const title = "a hand-over after 50,000 tickets of its key under an old snapshot";
  return [[title, millis(after), "@ec before it", millis(before), ...ratioCells(before / after)]];
}

// One process that offers a limiter more than it allows. It answers fleet.js's one command with one message.
import { setTimeout as sleep } from "node:timers/promises";
import { now } from "./history.js";
import { DEADLINE, limiters } from "./limiters.js";

process.on("disconnect", () => process.exit());

const job = JSON.parse(process.argv[2]);
const submit = await limiters[job.store][job.contestant](job);

/** Callers arrive at random, `perSecond` on average. Gives the times at which their tasks started. */
async function offer({ perSecond, until }) {
  const starts = [];
  const task = () => sleep(20, starts.push(now()));
  for (let next = now(); next < until; next += (-Math.log(1 - Math.random()) * 1000) / perSecond) {
    const wait = next - now();
    if (wait > 0) await sleep(wait);
    const signal = AbortSignal.timeout(DEADLINE);
    submit(task, signal).catch((error) => {
      if (!signal.aborted && !/dropped by Bottleneck/.test(error.message)) throw error;
    });
  }
  await sleep(DEADLINE);
  return starts;
}

process.on("message", async (argument) => process.send(await offer(argument)));
process.send("ready");

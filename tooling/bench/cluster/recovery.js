// How long a key stays with a holder that has died or frozen.
import { setTimeout as sleep } from "node:timers/promises";
import { millis, verdict } from "../report.js";
import { median } from "../turns.js";
import { withFleet } from "./fleet.js";
import { now } from "./history.js";
import { connectCluster, GRACE, LEASE } from "./locks.js";
import { freshUrl } from "./servers.js";

const SLACK = 500;
const KILLED = { signal: "SIGKILL", least: GRACE, most: GRACE + SLACK };

export const failures = {
  killed: { ...KILLED, title: "from SIGKILL of a holder to its successor's start", deadWaiters: 0 },
  deadWaiters: { ...KILLED, title: "from SIGKILL of a holder and 20 waiters to the next one's start", deadWaiters: 20 },
  frozen: {
    title: "from SIGSTOP of a holder to its successor's start",
    signal: "SIGSTOP",
    deadWaiters: 0,
    least: GRACE,
    most: LEASE + GRACE + SLACK,
  },
};

async function untilWaiting(observer, count) {
  for (const deadline = now() + 10_000; now() < deadline; await sleep(10)) {
    const [state] = await observer.inspect();
    if (state?.waiting.length === count) return;
  }
  throw new Error(`the store never had ${count} waiters`);
}

async function sample(store, { signal, deadWaiters }) {
  const job = { store, contestant: "@ec", url: await freshUrl(store) };
  return withFleet(deadWaiters + 2, job, async ([holder, successor, ...waiters]) => {
    const observer = await connectCluster(job);
    try {
      await holder.ask("hold", { key: 0 });
      for (const waiter of waiters) waiter.send("hold", { key: 0 });
      await untilWaiting(observer, deadWaiters);
      successor.send("hold", { key: 0 });
      await untilWaiting(observer, deadWaiters + 1);
    } finally {
      // From here on only the successor can notice anything.
      observer.shutdown();
      await observer.awaitTermination();
    }
    for (const waiter of waiters) waiter.signal("SIGKILL");
    const signalledAt = now();
    holder.signal(signal);
    return (await successor.answer()) - signalledAt;
  });
}

/** The bounds are promises, so every round must keep them. */
export async function recovery(store, failure, { rounds }) {
  const { title, least, most } = failure;
  const times = [];
  while (times.length < rounds) times.push(await sample(store, failure));
  const broken = times.filter((time) => time < least || time > most);
  const figure =
    millis(median(times)) + verdict(broken.length === 0) + broken.map((time) => ` (${millis(time)})`).join("");
  return [[title, figure, "", "", "", `${millis(least)} to ${millis(most)}`]];
}

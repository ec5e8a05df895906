// How long timers take in a loopback HTTP server that another process keeps busy. Ours and plain ones are set side by
// side in one process, so that both meet the same load.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";

const LOAD_MILLIS = 10_000;
const WORK_MILLIS = 2;
const DELAY = 100;
const PERIODIC_JOBS = 20;

const never = () => new Promise(() => {});
const plainSleep = (millis) => new Promise((resolve) => setTimeout(resolve, millis));

/** A chain of timeouts that keeps to a grid and skips the ticks that it missed, as `scheduleAtFixedRate` does. */
function plainFixedRate(task) {
  const start = performance.now();
  const arm = (tick) => {
    const due = start + tick * DELAY;
    const run = () => {
      if (performance.now() < due) return arm(tick);
      task();
      arm(Math.floor((performance.now() - start) / DELAY) + 1);
    };
    setTimeout(run, Math.ceil(due - performance.now()));
  };
  arm(1);
}

async function contestants() {
  const { Scheduler, sleep, timeout } = await import("@ec/scheduler");
  return {
    "@ec": {
      timeout: () => timeout(never(), DELAY),
      sleep: () => sleep(DELAY),
      scheduleAtFixedRate: (task) => Scheduler.global.scheduleAtFixedRate(DELAY, DELAY, task),
    },
    setTimeout: {
      timeout: () =>
        Promise.race([never(), new Promise((_, fail) => setTimeout(() => fail(new Error("late")), DELAY))]),
      sleep: () => plainSleep(DELAY),
      scheduleAtFixedRate: plainFixedRate,
    },
  };
}

/** Times from a start to an end. One that never ended counts with its age, so that starving a timer hides nothing. */
class Waits {
  #all = [];

  begin(start = performance.now()) {
    const wait = { start, end: undefined };
    this.#all.push(wait);
    return () => {
      wait.end = performance.now();
    };
  }

  summary() {
    const now = performance.now();
    const counted = this.#all.filter(({ start, end }) => end !== undefined || now - start > DELAY);
    const times = counted.map(({ start, end = now }) => end - start).sort((a, b) => a - b);
    const at = (share) => times[Math.ceil(share * times.length) - 1];
    return { median: at(0.5), p99: at(0.99), worst: at(1) };
  }
}

/** Each run is timed from the grid point before the one at which it was due. */
function timeRuns(schedule, waits) {
  const start = performance.now();
  let end = waits.begin(start);
  schedule(() => {
    end();
    const now = performance.now();
    end = waits.begin(now - ((now - start) % DELAY));
  });
}

/** The median, 99th percentile and worst time in milliseconds, by kind of timer and contestant. */
async function measure() {
  const entries = Object.entries(await contestants()).map(([name, timers]) => {
    return { name, timers, waits: Object.fromEntries(Object.keys(timers).map((kind) => [kind, new Waits()])) };
  });
  // Neither is always set first.
  const inTurn = () => entries.reverse();

  let requests = 0;
  const server = createServer((_, response) => {
    requests++;
    for (const end = performance.now() + WORK_MILLIS; performance.now() < end; );
    for (const { timers, waits } of inTurn()) {
      const [timedOut, slept] = [waits.timeout.begin(), waits.sleep.begin()];
      timers.timeout().then(undefined, timedOut);
      timers.sleep().then(slept);
    }
    response.end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const load = spawn(process.execPath, [join(import.meta.dirname, "load.js"), server.address().port], {
    stdio: ["ignore", "ignore", "inherit"],
  });

  try {
    await once(server, "request", { signal: AbortSignal.timeout(LOAD_MILLIS) });
    const loaded = plainSleep(LOAD_MILLIS);
    for (let job = 0; job < PERIODIC_JOBS; job++) {
      for (const { timers, waits } of inTurn()) timeRuns(timers.scheduleAtFixedRate, waits.scheduleAtFixedRate);
      await plainSleep(DELAY / PERIODIC_JOBS);
    }
    await loaded;
    if (load.exitCode !== null) throw new Error(`the load ended early, after ${requests} requests`);
    const summaries = (kind) => Object.fromEntries(entries.map(({ name, waits }) => [name, waits[kind].summary()]));
    return Object.fromEntries(Object.keys(entries[0].waits).map((kind) => [kind, summaries(kind)]));
  } finally {
    load.kill();
    server.close().closeAllConnections();
  }
}

export const busyServer = {
  title: `Timers of ${DELAY} ms in a busy server`,
  /** The most that a time of ours may be, over that of `setTimeout`. */
  ceiling: 1.2,
  measure,
};

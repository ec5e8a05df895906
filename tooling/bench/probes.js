// Measurements that are not a time for each operation. Each runs in a process of its own, and returns one number.
import { restoreProbes } from "./restore.js";
import { serviceProbes } from "./services.js";
import { queues } from "./workloads/lanes.js";

function liveHeap() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

async function bytesPerWaitingTask(name) {
  const submit = await queues[name]();
  const task = async () => 1;
  submit(() => new Promise(() => {}));
  const before = liveHeap();
  for (let n = 0; n < 1_000_000; n++) submit(task);
  const bytes = (liveHeap() - before) / 1_000_000;
  submit(task);
  return bytes;
}

async function loopGrowth() {
  const { Future } = await import("@ec/core");
  const sizes = [];
  const loop = (n) => {
    if (n % 1_000_000 === 0) sizes.push(liveHeap());
    return n === 10_000_000 ? Future.unit : Future.successful(n + 1).flatMap(loop);
  };
  await loop(0);
  return growth(sizes);
}

/** From the first sample to the largest, in kB. */
const growth = (sizes) => (Math.max(...sizes) - sizes[0]) / 1000;

async function ratedKeysGrowth() {
  const { KeyedSequential } = await import("@ec/sequential");
  const keyed = new KeyedSequential({ rate: { limit: 1, per: "10ms" } });
  const sizes = [];
  for (let key = 1; key <= 1_100_000; key++) {
    await keyed.run(key, async () => key);
    if (key % 100_000 === 0) sizes.push(liveHeap());
  }
  return growth(sizes);
}

async function streamGrowth() {
  const { BoundedExecutionContext } = await import("@ec/sequential");
  function* numbers() {
    for (let n = 0; n <= 10_000_000; n++) yield n;
  }
  const sizes = [];
  for await (const n of new BoundedExecutionContext(8).stream(numbers(), async (n) => n)) {
    if (n % 1_000_000 === 0) sizes.push(liveHeap());
  }
  return growth(sizes);
}

async function scopesGrowth() {
  const { scope } = await import("@ec/scheduler");
  const { signal } = new AbortController();
  const sizes = [];
  for (let n = 1; n <= 1_100_000; n++) {
    await scope(({ fork }) => fork(async () => n), { signal, limit: "1m" });
    if (n % 100_000 === 0) sizes.push(liveHeap());
  }
  return growth(sizes);
}

function drift(repeat) {
  return new Promise((resolve) => {
    const start = performance.now();
    let ticks = 0;
    repeat(() => ++ticks === 300 && resolve(performance.now() - start - 3000));
  });
}

async function longestPause() {
  const { Future } = await import("@ec/core");
  const loop = () => Future.unit.flatMap(loop);
  loop();
  let longest = 0;
  for (const end = performance.now() + 3000; performance.now() < end; ) {
    const before = performance.now();
    await new Promise((resolve) => setImmediate(resolve));
    longest = Math.max(longest, performance.now() - before);
  }
  return longest;
}

/** `holds` gets the figures by contestant. */
export const probes = {
  waitingHeap: {
    title: "Heap for each of a million waiting tasks",
    unit: "bytes",
    holds: (figures) => figures["@ec"] < figures["p-limit"],
    contestants: Object.fromEntries(Object.keys(queues).map((name) => [name, () => bytesPerWaitingTask(name)])),
  },
  loopHeap: {
    title: "Heap growth over 10 million `flatMap` steps",
    unit: "kB",
    holds: (figures) => figures["@ec"] < 1000,
    contestants: { "@ec": loopGrowth },
  },
  keysHeap: {
    title: "Heap growth over a million keys with a rate",
    unit: "kB",
    holds: (figures) => figures["@ec"] < 3000,
    contestants: { "@ec": ratedKeysGrowth },
  },
  streamHeap: {
    title: "Heap growth over a `stream` of 10 million items",
    unit: "kB",
    holds: (figures) => figures["@ec"] < 1000,
    contestants: { "@ec": streamGrowth },
  },
  scopesHeap: {
    title: "Heap growth over a million scopes on one outer signal",
    unit: "kB",
    holds: (figures) => figures["@ec"] < 1000,
    contestants: { "@ec": scopesGrowth },
  },
  drift: {
    title: "Drift after 300 periods of 10 ms",
    unit: "ms",
    contestants: {
      async "@ec"() {
        const { Scheduler } = await import("@ec/scheduler");
        // "burst" makes up a tick that a busy machine swallowed, so that the 300th run is the 300th period's.
        return drift((tick) => Scheduler.global.scheduleAtFixedRate(10, 10, tick, { missed: "burst" }));
      },
      setInterval: () => drift((tick) => setInterval(tick, 10)),
    },
  },
  pause: {
    title: "Longest event-loop pause in 3 s of an endless future loop",
    unit: "ms",
    contestants: { "@ec": longestPause },
  },
  ...serviceProbes,
  ...restoreProbes,
};

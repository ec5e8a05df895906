import { AsyncResource } from "node:async_hooks";

/** Each makes a queue that runs one task at a time, and returns the way to submit to it. */
export const queues = {
  async "@ec"() {
    const { SequentialExecutionContext } = await import("@ec/sequential");
    const lane = new SequentialExecutionContext();
    return (task) => lane.run(task);
  },
  async fastq() {
    const { default: fastq } = await import("fastq");
    const queue = fastq.promise((task) => task(), 1);
    return (task) => queue.push(task);
  },
  async "fastq with AsyncResource"() {
    const { default: fastq } = await import("fastq");
    const queue = fastq.promise(({ task, context }) => context.runInAsyncScope(task), 1);
    return (task) => queue.push({ task, context: new AsyncResource("task") });
  },
  async "p-limit"() {
    const { default: pLimit } = await import("p-limit");
    return pLimit(1);
  },
};

function onEachQueue(work) {
  const entries = Object.entries(queues).map(([name, create]) => [name, async () => work(await create())]);
  return Object.fromEntries(entries);
}

const one = async () => 1;
const BURSTS = 20;

function bursts(submit, join = (results) => Promise.all(results)) {
  return async (size) => {
    let sum = 0;
    for (let burst = 0; burst < BURSTS; burst++) {
      const results = [];
      for (let task = 0; task < size; task++) results.push(submit(one));
      for (const result of await join(results)) sum += result;
    }
    return sum;
  };
}

export const laneBursts = {
  title: "A lane: bursts of 1,000 async tasks, joined by `Future.sequence` or `Promise.all`",
  size: 1000,
  scales: true,
  operations: (size) => size * BURSTS,
  expected: (size) => size * BURSTS,
  floors: { "p-limit": 2.5, "fastq with AsyncResource": 1 },
  contestants: {
    ...onEachQueue(bursts),
    "@ec": async () => bursts(await queues["@ec"](), (await import("@ec/core")).Future.sequence),
  },
};

export const laneBurstsNative = {
  ...laneBursts,
  title: "The same, with our futures joined by `Promise.all` too",
  scales: false,
  floors: { "p-limit": 1.2 },
  contestants: onEachQueue(bursts),
};

export const laneOneByOne = {
  title: "A lane: submit and await, one by one",
  size: 20_000,
  scales: true,
  floors: { "p-limit": 1.2 },
  contestants: onEachQueue((submit) => async (size) => {
    let sum = 0;
    for (let task = 0; task < size; task++) sum += await submit(one);
    return sum;
  }),
};

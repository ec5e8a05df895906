import { fileURLToPath } from "node:url";

const TASKS = new URL("./thread-tasks.js", import.meta.url);
const PEER_OPTIONS = { filename: TASKS.href, minThreads: 2, maxThreads: 2 };

async function peerPool(name) {
  const pool = new (await import(name)).default(PEER_OPTIONS);
  return (task, argument) => pool.run(argument, { name: task });
}

const pools = {
  async "@ec"() {
    const pool = new (await import("@ec/pool")).WorkerPool(TASKS, { threads: 2 });
    return (task, argument) => pool.run(task, [argument]);
  },
  Piscina: () => peerPool("piscina"),
  tinypool: () => peerPool("tinypool"),
};

function allAtOnce(names, task, argumentOf) {
  const contestant = async (name) => {
    const run = await pools[name]();
    return async (size) => {
      const results = await Promise.all(Array.from({ length: size }, (_, n) => run(task, argumentOf(n))));
      return results.reduce((sum, result) => sum + result);
    };
  };
  return Object.fromEntries(names.map((name) => [name, () => contestant(name)]));
}

export const tinyTasks = {
  title: "10,000 tiny tasks at once on 2 threads",
  size: 10_000,
  floors: { Piscina: 3 },
  contestants: allAtOnce(["@ec", "Piscina", "tinypool"], "add", (n) => ({ a: n, b: 1 - n })),
};

export const cpuTasks = {
  title: "CPU-bound tasks of 20 ms on 2 threads",
  size: 20,
  floors: {},
  contestants: allAtOnce(["@ec", "Piscina"], "spin", () => ({ millis: 20 })),
};

function oneAfterAnother(call) {
  return (size) => {
    let sum = 0;
    for (let n = 0; n < size; n++) sum += call({ a: n, b: 1 - n });
    return sum;
  };
}

export const blockingCall = {
  title: "A blocking call to a thread",
  size: 1000,
  floors: { synckit: 1 },
  contestants: {
    async "@ec"() {
      const { Await } = await import("@ec/core");
      const run = await pools["@ec"]();
      return oneAfterAnother((pair) => Await.result(run("addLater", pair), 10_000));
    },
    async synckit() {
      const { createSyncFn } = await import("synckit");
      const worker = fileURLToPath(new URL("./synckit-worker.js", import.meta.url));
      return oneAfterAnother(createSyncFn(worker, { timeout: 10_000 }));
    },
  },
};

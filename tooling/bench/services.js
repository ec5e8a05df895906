// The testkit on real programs. They are the testkit's own test programs, which import nothing of ours.
const program = (path) => import(new URL(`../../packages/testkit/test/programs/${path}`, import.meta.url));

async function twoRequests() {
  const { createServer } = await import("node:http");
  const server = createServer((_, reply) => reply.end("ok"));
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const get = async () => (await fetch(`http://127.0.0.1:${server.address().port}`)).text();
  if (String(await Promise.all([get(), get()])) !== "ok,ok") throw new Error("a wrong reply");
}

async function rateOf(body, options) {
  const { explore } = await import("@ec/testkit");
  await explore(body, { ...options, seed: 1, runs: 30 });
  const start = performance.now();
  const { runs } = await explore(body, { ...options, seed: 2, runs: Infinity, timeLimit: "3s" });
  return runs / ((performance.now() - start) / 1000);
}

async function withTwoHosts(measure, method = "host") {
  const [{ postgres }, { cases, setup }] = await Promise.all([
    import("@ec/testkit/postgres"),
    program("postgres/cases.js"),
  ]);
  const db = await postgres({ setup });
  const body = (sim) => cases["a coupon redeemed by two replicas"].body({ host: sim[method] }, db.url, true);
  return measure(body, { services: [db] }).finally(() => db.close());
}

const SPAWNED_RUNS = 20;

function withTwoProcesses(measure) {
  // Where it is set, Node reads all its certificates at each start, and that would hide our share.
  delete process.env.NODE_EXTRA_CA_CERTS;
  return withTwoHosts(measure, "spawn");
}

async function millisOfSchedule(body, options) {
  const { explore } = await import("@ec/testkit");
  await explore(body, { ...options, seed: 1, runs: 2 });
  const start = performance.now();
  await explore(body, { ...options, seed: 2, runs: SPAWNED_RUNS });
  return (performance.now() - start) / SPAWNED_RUNS;
}

/** Only the starts and the requests are timed. */
async function millisWithNoTestkit(body, { services: [db] }) {
  const [{ startProcess }, { default: pg }] = await Promise.all([program("postgres/real-process.js"), import("pg")]);
  const client = new pg.Client(db.url);
  await client.connect();
  const times = [];
  while (times.length < SPAWNED_RUNS + 2) {
    const started = [];
    const spawn = async (_, file, { env }) => started[started.push(await startProcess(file, env)) - 1];
    const start = performance.now();
    await body({ spawn });
    times.push(performance.now() - start);
    await Promise.all(started.map(({ child }) => new Promise((resolve) => child.on("exit", resolve).kill("SIGKILL"))));
    await client.query("update coupon set used = false");
  }
  await client.end();
  return times.slice(2).reduce((sum, time) => sum + time) / SPAWNED_RUNS;
}

async function growthOf(body, options, counts = [50, 200]) {
  const { explore } = await import("@ec/testkit");
  const sizes = [];
  for (const runs of counts) {
    await explore(body, { ...options, seed: runs, runs });
    globalThis.gc();
    sizes.push(process.memoryUsage().heapUsed);
  }
  return (sizes[1] - sizes[0]) / counts[1] / 1000;
}

export const serviceProbes = {
  networkRate: {
    title: "Schedules of two HTTP requests, at least 100",
    unit: "a second",
    holds: (figures) => figures["@ec"] >= 100,
    contestants: { "@ec": () => rateOf(twoRequests, { network: true }) },
  },
  hostsRate: {
    title: "Schedules of two hosts on Postgres, at least 30",
    unit: "a second",
    holds: (figures) => figures["@ec"] >= 30,
    contestants: { "@ec": () => withTwoHosts(rateOf) },
  },
  spawnCost: {
    title: "A schedule of two processes on Postgres, at most 1.5 times a plain start",
    unit: "ms",
    holds: (figures) => figures["@ec"] <= 1.5 * figures["no testkit"],
    contestants: {
      "@ec": () => withTwoProcesses(millisOfSchedule),
      "no testkit": () => withTwoProcesses(millisWithNoTestkit),
    },
  },
  spawnHeap: {
    title: "Heap growth with two processes on Postgres, under 50 kB",
    unit: "kB a run",
    holds: (figures) => figures["@ec"] < 50,
    contestants: { "@ec": () => withTwoProcesses((body, options) => growthOf(body, options, [20, 60])) },
  },
  hostsHeap: {
    title: "Heap growth with two hosts on Postgres, under 200 kB",
    unit: "kB a run",
    holds: (figures) => figures["@ec"] < 200,
    contestants: { "@ec": () => withTwoHosts(growthOf) },
  },
};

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

async function withTwoHosts(measure) {
  const [{ postgres }, { cases, setup }] = await Promise.all([
    import("@ec/testkit/postgres"),
    program("postgres/cases.js"),
  ]);
  const db = await postgres({ setup });
  const body = (sim) => cases["a coupon redeemed by two replicas"].body(sim, db.url, true);
  return measure(body, { services: [db] }).finally(() => db.close());
}

async function growthOf(body, options) {
  const { explore } = await import("@ec/testkit");
  const sizes = [];
  for (const runs of [50, 200]) {
    await explore(body, { ...options, seed: runs, runs });
    globalThis.gc();
    sizes.push(process.memoryUsage().heapUsed);
  }
  return (sizes[1] - sizes[0]) / 200 / 1000;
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
  hostsHeap: {
    title: "Heap growth with two hosts on Postgres, under 200 kB",
    unit: "kB a run",
    holds: (figures) => figures["@ec"] < 200,
    contestants: { "@ec": () => withTwoHosts(growthOf) },
  },
};

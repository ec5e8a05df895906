// Each scenario says what may be slow, and never when. The racy release must break, and the fixed one hold.
import { failureOf, range } from "@ec/test-support";
import { ExploreError, explore } from "@ec/testkit";
import { describe, expect, test } from "vitest";

const races = {
  "p-map": {
    releases: [() => import("p-map-racy"), () => import("p-map-fixed")],
    async scenario({ pMapIterable }, sim) {
      const inputs = range(2).map((position) => sim.io(`input ${position}`).then(() => position));
      const mapped = pMapIterable(inputs, (position, index) => [position, index], { concurrency: 2 });
      for await (const [position, index] of mapped) expect(index).toBe(position);
    },
  },
  "p-memoize": {
    releases: [() => import("p-memoize-racy"), () => import("p-memoize-fixed")],
    async scenario({ default: pMemoize }, sim) {
      const map = new Map();
      const set = (key, value) => sim.io("cache.set").then(() => map.set(key, value));
      let calls = 0;
      const cache = { has: (key) => map.has(key), get: (key) => map.get(key), set };
      const memoized = pMemoize(async () => ++calls, { cache });
      await Promise.all([memoized("key"), sim.io("second call").then(() => memoized("key"))]);
      expect(calls).toBe(1);
    },
  },
  "lru-cache": {
    releases: [() => import("lru-cache-racy"), () => import("lru-cache-fixed")],
    async scenario({ default: LRUCache }, sim) {
      const fetchMethod = (_key, _stale, { signal }) =>
        sim.io("fetch").then(() => (signal.aborted ? undefined : "value"));
      const cache = new LRUCache({ max: 1, fetchMethod });
      const fetched = cache.fetch("a").catch(() => "rejected");
      await sim.io("set").then(() => cache.set("b", 1));
      expect(["value", "rejected"]).toContain(await fetched);
    },
  },
  tarn: {
    releases: [() => import("tarn-racy"), () => import("tarn-fixed")],
    async scenario({ Pool }, sim) {
      let creations = 0;
      const create = () => sim.io("create", { latency: ++creations === 1 ? "1s" : 0 }).then(() => ({}));
      const pool = new Pool({ create, destroy() {}, min: 0, max: 1, createTimeoutMillis: 100 });
      expect(await pool.acquire().promise.catch(() => "never served")).toEqual({});
    },
  },
  "async-mutex": {
    releases: [() => import("async-mutex-racy"), () => import("async-mutex-fixed")],
    async scenario({ Mutex }, sim) {
      const mutex = new Mutex();
      const hold = (name) => mutex.runExclusive(() => sim.io(`${name} works`));
      const first = hold("first");
      const watcher = mutex.waitForUnlock().then(() => expect(mutex.isLocked()).toBe(false));
      await Promise.all([first, watcher, sim.io("second arrives").then(() => hold("second"))]);
    },
  },
  "p-throttle": {
    releases: [() => import("p-throttle-racy"), () => import("p-throttle-fixed")],
    options: { timerLateness: 20 },
    async scenario({ default: pThrottle }) {
      const start = pThrottle({ limit: 1, interval: 100, strict: true })(() => Date.now());
      const times = [await start(), await start(), await start()];
      expect(Math.min(times[1] - times[0], times[2] - times[1])).toBeGreaterThanOrEqual(100);
    },
  },
};

describe.each(Object.entries(races))("%s", (_, { releases: [racy, fixed], scenario, options }) => {
  const exploreOn = async (load, seed) => {
    const library = await load();
    return explore((sim) => scenario(library, sim), { runs: 300, seed, ...options });
  };

  test("the racy release breaks within 300 runs, on each of five seeds", async () => {
    for (const seed of range(5)) {
      const error = await failureOf(exploreOn(racy, seed));
      expect([error instanceof ExploreError, error.cause.name]).toEqual([true, "AssertionError"]);
    }
  });

  test("the fixed release holds", async () => {
    expect(await exploreOn(fixed)).toMatchObject({ runs: 300 });
  });
});

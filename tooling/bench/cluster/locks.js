// Each contestant connects, and gives `run(key, task)`. Keys are numbers.
export const LEASE = 10_000;
export const GRACE = 1000;

async function ioredis(url) {
  return new (await import("ioredis")).Redis(url);
}

export async function connectCluster({ store, url }) {
  const { Cluster } = await import("@ec/cluster");
  const options = { lease: LEASE, grace: GRACE };
  if (store === "postgres") return Cluster.connect((await import("@ec/cluster/postgres")).postgresStore(url), options);
  const client = new (await import("ioredis")).Redis(url, { lazyConnect: true });
  return Cluster.connect((await import("@ec/cluster/redis")).redisStore(client), options);
}

async function ours(job) {
  const lane = (await connectCluster(job)).keyed("bench", { order: job.order });
  return (key, task) => lane.run(key, task);
}

export const locks = {
  postgres: {
    "@ec": ours,
    async pg_advisory_xact_lock({ url }) {
      const pool = new (await import("pg")).default.Pool({ connectionString: url, max: 10 });
      return async (key, task) => {
        const client = await pool.connect();
        try {
          await client.query(`begin; select pg_advisory_xact_lock(${key})`);
          await task();
          await client.query("commit");
        } finally {
          client.release();
        }
      };
    },
  },
  // They never give up, and have our lease.
  redis: {
    "@ec": ours,
    async verrou({ url, retryDelay }) {
      const { LockFactory } = await import("@verrou/core");
      const { redisStore } = await import("@verrou/core/drivers/redis");
      const store = redisStore({ connection: await ioredis(url) }).factory();
      const factory = new LockFactory(store, { retry: { delay: retryDelay, attempts: Infinity } });
      return async (key, task) => {
        const [hasRun] = await factory.createLock(`lock:${key}`, LEASE).run(task);
        if (!hasRun) throw new Error(`verrou gave up on key ${key}`);
      };
    },
    async "redis-semaphore"({ url, retryDelay }) {
      const { Mutex } = await import("redis-semaphore");
      const client = await ioredis(url);
      const options = { lockTimeout: LEASE, acquireTimeout: Infinity, retryInterval: retryDelay };
      return async (key, task) => {
        const mutex = new Mutex(client, `lock:${key}`, options);
        await mutex.acquire();
        try {
          await task();
        } finally {
          await mutex.release();
        }
      };
    },
    async redlock({ url, retryDelay }) {
      const { default: Redlock } = await import("redlock");
      const redlock = new Redlock([await ioredis(url)], { retryCount: -1, retryDelay, retryJitter: retryDelay / 2 });
      return async (key, task) => {
        const lock = await redlock.acquire([`lock:${key}`], LEASE);
        try {
          await task();
        } finally {
          await lock.release();
        }
      };
    },
  },
};

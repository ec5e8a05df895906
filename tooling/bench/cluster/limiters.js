// Each contestant connects, and gives `submit(task, signal)` under a rate of `limit` a second. The peers cannot take a
// signal, so they are set up as well as they can be for callers that wait `DEADLINE` at most.
import { setTimeout as sleep } from "node:timers/promises";
import { connectCluster } from "./locks.js";

export const PER = 1000;
export const DEADLINE = 500;

const submitTo = (lane) => (task, signal) => lane.run(task, { signal });

async function ours(job) {
  return submitTo((await connectCluster(job)).bounded("bench", Infinity, { rate: { limit: job.limit, per: PER } }));
}

/** Bottleneck takes in jobs one at a time, a few hundred a second, and `highWater` leaves out those that wait for that. */
const MOST_RECEIVED = 20;

/**
 * So that few jobs are started for callers that have left, a full queue drops its oldest job, and a caller is turned away
 * while many jobs have yet to reach the queue.
 */
async function bottleneck({ limit }, shared) {
  const { default: Bottleneck } = await import("bottleneck");
  const reservoir = { reservoir: limit, reservoirRefreshAmount: limit, reservoirRefreshInterval: PER };
  const limiter = new Bottleneck({ ...reservoir, highWater: limit, strategy: Bottleneck.strategy.LEAK, ...shared });
  await limiter.ready();
  return async (task, signal) => {
    if (limiter.counts().RECEIVED < MOST_RECEIVED) await limiter.schedule(async () => signal.aborted || task());
  };
}

/** A caller that is refused tries again when it is told to. */
async function flexible({ limit }, kind, options) {
  const { [kind]: Limiter } = await import("rate-limiter-flexible");
  const limiter = await new Promise((resolve, reject) => {
    const ready = (error) => (error ? reject(error) : resolve(made));
    const made = new Limiter({ points: limit, duration: PER / 1000, ...options }, ready);
    if (kind !== "RateLimiterPostgres") resolve(made);
  });
  return async (task, signal) => {
    for (;;) {
      const refusal = await limiter.consume("bench").then(
        () => undefined,
        (refused) => refused,
      );
      if (refusal === undefined) return signal.aborted || task();
      if (refusal instanceof Error) throw refusal;
      await sleep(refusal.msBeforeNext, undefined, { signal });
    }
  };
}

export const limiters = {
  local: {
    async "@ec"({ limit }) {
      const { BoundedExecutionContext } = await import("@ec/sequential");
      return submitTo(new BoundedExecutionContext(Infinity, { rate: { limit, per: PER } }));
    },
    Bottleneck: (job) => bottleneck(job),
    "rate-limiter-flexible": (job) => flexible(job, "RateLimiterMemory"),
  },
  postgres: {
    "@ec": ours,
    async "rate-limiter-flexible"(job) {
      const storeClient = new (await import("pg")).default.Pool({ connectionString: job.url });
      // Processes that create its table at once can collide.
      const connect = () => flexible(job, "RateLimiterPostgres", { storeClient });
      return connect().catch(connect);
    },
  },
  redis: {
    "@ec": ours,
    async Bottleneck(job) {
      const { default: Bottleneck } = await import("bottleneck");
      const { Redis } = await import("ioredis");
      return bottleneck(job, {
        id: "bench",
        connection: new Bottleneck.IORedisConnection({ client: new Redis(job.url) }),
      });
    },
    async "rate-limiter-flexible"(job) {
      return flexible(job, "RateLimiterRedis", { storeClient: new (await import("ioredis")).Redis(job.url) });
    },
  },
};

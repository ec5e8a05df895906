// Two workers, either of which may pay an invoice. A lock in Redis is meant to let only one of them do it.
import { setTimeout as sleep } from "node:timers/promises";
import Redis from "ioredis";
import { createClient } from "redis";

const LOCK_MILLIS = 100;
const RELEASE = "if redis.call('get', KEYS[1]) == ARGV[1] then return redis.call('del', KEYS[1]) end return 0";
const PAY_IF_HELD =
  "if redis.call('get', KEYS[1]) == ARGV[1] then return redis.call('rpush', KEYS[2], ARGV[1]) end return 0";

async function nodeRedis(url, RESP) {
  const client = await createClient({ url, RESP }).connect();
  return {
    lock: (owner) => client.set("lock", owner, { condition: "NX", expiration: { type: "PX", value: LOCK_MILLIS } }),
    payments: () => client.lLen("payments"),
    pay: (owner) => client.rPush("payments", owner),
    payIfHeld: (owner) => client.eval(PAY_IF_HELD, { keys: ["lock", "payments"], arguments: [owner] }),
    release: (owner) => client.eval(RELEASE, { keys: ["lock"], arguments: [owner] }),
    close: () => client.close(),
  };
}

export const clients = {
  ioredis(url) {
    const client = new Redis(url);
    client.defineCommand("release", { numberOfKeys: 1, lua: RELEASE });
    client.defineCommand("payIfHeld", { numberOfKeys: 2, lua: PAY_IF_HELD });
    return {
      lock: (owner) => client.set("lock", owner, "PX", LOCK_MILLIS, "NX"),
      payments: () => client.llen("payments"),
      pay: (owner) => client.rpush("payments", owner),
      payIfHeld: (owner) => client.payIfHeld("lock", "payments", owner),
      release: (owner) => client.release("lock", owner),
      close: () => client.quit(),
    };
  },
  "node-redis with RESP2": (url) => nodeRedis(url, 2),
  "node-redis with RESP3": (url) => nodeRedis(url, 3),
};

async function work(store, owner, isFenced) {
  while ((await store.payments()) === 0) {
    if (!(await store.lock(owner))) {
      await sleep(20);
      continue;
    }
    if ((await store.payments()) === 0) {
      await sleep(30);
      await (isFenced ? store.payIfHeld(owner) : store.pay(owner));
    }
    await store.release(owner);
  }
}

/** With `isFenced`, a payment counts only if its worker still has the lock. */
export async function payOnce(connect, url, isFenced) {
  const stores = await Promise.all([connect(url), connect(url)]);
  await Promise.all(stores.map((store, index) => work(store, `worker-${index}`, isFenced)));
  const payments = await stores[0].payments();
  await Promise.all(stores.map((store) => store.close()));
  if (payments !== 1) throw new Error(`paid ${payments} times`);
}

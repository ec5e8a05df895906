/**
 * Loads only the driver that is asked for, which halves the time that a process takes to start. For Redis, `url` may be
 * `{ url, client }` with options of the client, or `{ sentinels, client }` with the ports of Sentinels.
 */
export async function storeOf(driver, url, options) {
  if (driver === "pg") return (await import("@ec/cluster/postgres")).postgresStore(url, options);
  const { redisStore } = await import("@ec/cluster/redis");
  if (url.expectedWarning) expectWarning(url.expectedWarning);
  return redisStore(await redisClientOf(driver, typeof url === "string" ? { url } : url));
}

export async function redisClientOf(driver, { url, sentinels, client }) {
  const nodes = sentinels?.map((port) => ({ host: "127.0.0.1", port }));
  if (driver === "node-redis") {
    const { createClient, createSentinel } = await import("redis");
    if (!nodes) return createClient({ url, ...client });
    return createSentinel({ name: "main", sentinelRootNodes: nodes, ...client });
  }
  const { default: Redis } = await import("ioredis");
  if (!nodes) return new Redis(url, { lazyConnect: true, ...client });
  return new Redis({ name: "main", sentinels: nodes, lazyConnect: true, ...client });
}

/** Any other warning fails the test. */
function expectWarning(part) {
  const { warn } = console;
  console.warn = (text) => String(text).includes(part) || warn(text);
}

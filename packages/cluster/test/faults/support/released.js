import { createRequire } from "node:module";
import { join } from "node:path";

/** The `Cluster` and a store of the release that is installed in `folder`. */
export async function releasedCluster(folder, driver, url) {
  const load = createRequire(join(folder, "package.json"));
  const { Cluster } = load("@ec/cluster");
  if (driver === "pg") return { Cluster, store: load("@ec/cluster/postgres").postgresStore(url) };
  const { default: Redis } = await import("ioredis");
  return { Cluster, store: load("@ec/cluster/redis").redisStore(new Redis(url, { lazyConnect: true })) };
}

import { spawnSync } from "node:child_process";

// As in production. Sixteen pools of ten need more than the default of 100 connections.
const POSTGRES_SETTINGS = ["fsync=on", "synchronous_commit=on", "full_page_writes=on", "max_connections=250"];

const starters = {
  async postgres() {
    const server = await (await import("@ec/test-servers")).startPostgres({ settings: POSTGRES_SETTINGS });
    console.error(`Started Postgres ${server.version} with ${POSTGRES_SETTINGS.join(", ")}.`);
    return server;
  },
  async redis() {
    const { error, stdout } = spawnSync("redis-server", ["--version"], { encoding: "utf8" });
    if (error?.code === "ENOENT")
      return void console.error("There is no redis-server on PATH: skipping the Redis rows.");
    const server = await (await import("@ec/test-servers")).startRedis();
    console.error(`Started Redis ${/v=(\S+)/.exec(stdout)?.[1]} without persistence.`);
    return server;
  },
};

const started = new Map();

/** The server of "postgres" or "redis", which starts when first asked for. Undefined if it is not installed. */
export async function serverOf(store) {
  if (!started.has(store)) started.set(store, await starters[store]());
  return started.get(store);
}

export async function closeServers() {
  for (const server of started.values()) await server?.close();
}

/** Where one turn runs, clear of the dead rows, members and locks of the turns before. */
export async function freshUrl(store) {
  const server = await serverOf(store);
  if (store === "postgres") return server.createDatabase();
  await server.stop();
  await server.start();
  return server.url;
}

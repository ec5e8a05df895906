// The Redis service: one logical database that every run finds as `setup` left it. The proxy passes the server one
// command at a time, and rewrites those that would read the server's clock.
import { wrongType } from "@ec/core/internal";
import type { Service } from "../../contracts/service.js";
import { clusterOnRedis } from "../cluster/redis.js";
import { readAliases } from "../lifecycle/aliases.js";
import { defineService } from "../lifecycle/define-service.js";
import { readAddress } from "./address.js";
import { Scripts } from "./scripts/cache.js";
import { claim, emptyAtEnd, startOwnServer } from "./server.js";
import { ServerConnection } from "./server-connection.js";
import { RedisSession } from "./session.js";
import { restore, takeSnapshot } from "./snapshot.js";
import { WARNINGS } from "./warnings.js";

/** Options of {@link redis}. */
export interface RedisOptions {
  /**
   * An empty logical database on a server of version 7 or later, as in `redis://:password@127.0.0.1:6379/9`. It is
   * emptied before each run and at the end. Default: a server of the service's own, from `redis-server` on `PATH`.
   */
  url?: string | undefined;
  /** Called once, outside any run. Every run starts with the keys that it leaves. */
  setup?: ((url: string) => unknown) | undefined;
  /**
   * More addresses at which a run finds it, as in `["cache:6379", "localhost:6379"]`. They serve a program whose
   * settings cannot be changed, so any user, password and database number is taken there.
   */
  aliases?: readonly string[] | undefined;
}

/**
 * A real Redis for the `services` option. Inside a run each request and each reply is an `io`, and keys expire and
 * blocked commands time out in virtual time.
 *
 * It rejects if the logical database at `url` is not empty. No other logical database is ever touched.
 */
export async function redis(options: RedisOptions = {}): Promise<Service> {
  if (typeof options !== "object" || options === null) throw wrongType("options", "{ url, setup }", options);
  const { url, setup } = options;
  if (setup !== undefined && typeof setup !== "function") throw wrongType("setup", "a function", setup);
  const given = url === undefined ? undefined : readAddress(url);
  return defineService({
    name: "redis",
    title: "Redis",
    aliases: readAliases(options.aliases, 6379),
    async start({ supervisor, afterClose }) {
      const address = given ?? readAddress((await startOwnServer(supervisor)).url);
      const monitor = await ServerConnection.open(address);
      // The monitor's connection is the claim on the database, so it goes last.
      afterClose(() => monitor.close());
      await claim(monitor, address);
      if (given !== undefined) await emptyAtEnd(supervisor, address);
      await setup?.(address.url);
      const ownsServer = given === undefined;
      return { address, ownsServer, monitor, snapshot: await takeSnapshot(monitor, { ...address, ownsServer }) };
    },
    restore: ({ monitor, snapshot }, control) => restore(monitor, snapshot, control.wallClock()),
    session({ snapshot, ...server }, control, exchanges) {
      if (snapshot.hasFieldDeadlines) control.warn(WARNINGS.fieldDeadlines);
      const shared = { scripts: new Scripts(), aliasDatabases: new Set<number>(), describer: clusterOnRedis };
      return new RedisSession({ control, ...server, ...shared }, exchanges);
    },
  });
}

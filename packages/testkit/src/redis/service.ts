import { IllegalStateError } from "@ec/core";
import { platformName, wrongType } from "@ec/core/internal";
import { Keeper } from "../servers/keeper.js";
import { GATE, type Service } from "../stage/service.js";
import { currentScope } from "../virtual/scope.js";
import { readAddress } from "./address.js";
import { RedisGate } from "./gate.js";
import { Link } from "./link.js";
import { claim, emptyAtEnd, startOwnServer } from "./server.js";
import { takeSnapshot } from "./snapshot.js";

/** Options of {@link redis}. */
export interface RedisOptions {
  /**
   * An empty logical database on a server of version 7 or later, as in `redis://:password@127.0.0.1:6379/9`. It is
   * emptied before each run and at the end. Default: a server of the service's own, from `redis-server` on `PATH`.
   */
  url?: string | undefined;
  /** Called once, outside any run. Every run starts with the keys that it leaves. */
  setup?: ((url: string) => unknown) | undefined;
}

/**
 * A real Redis for the `services` option. Inside a run each request and each reply is an `io`, and keys expire and
 * blocked commands time out in virtual time.
 *
 * It rejects if the logical database at `url` is not empty. No other logical database is ever touched.
 */
export async function redis(options: RedisOptions = {}): Promise<Service> {
  checkCall(options);
  const given = options.url === undefined ? undefined : readAddress(options.url);
  const keeper = new Keeper();
  let monitor: Link | undefined;
  // The monitor's connection is the claim on the database, so it goes last.
  const cleanUp = (): Promise<void> => keeper.close().finally(() => monitor?.close());
  try {
    const address = given ?? readAddress((await startOwnServer(keeper)).url);
    monitor = await Link.open(address);
    await claim(monitor, address);
    if (given !== undefined) await emptyAtEnd(keeper, address);
    await options.setup?.(address.url);
    const gate = new RedisGate(address, monitor, await takeSnapshot(monitor));
    let closing: Promise<void> | undefined;
    const close = (): Promise<void> => {
      gate.isClosed = true;
      if (closing !== undefined) return closing.catch(() => {});
      closing = cleanUp();
      return closing;
    };
    return Object.defineProperty({ url: address.url, close, [Symbol.asyncDispose]: close }, GATE, { value: gate });
  } catch (error) {
    await cleanUp().catch(() => {});
    throw error;
  }
}

function checkCall(options: RedisOptions): void {
  if (typeof options !== "object" || options === null) throw wrongType("options", "{ url, setup }", options);
  const { setup } = options;
  if (setup !== undefined && typeof setup !== "function") throw wrongType("setup", "a function", setup);
  if (platformName() !== "node") throw new IllegalStateError("redis() needs Node, as the services option does.");
  if (currentScope()?.simulation !== undefined) {
    throw new IllegalStateError("redis() was called inside a run. Call it before explore, and pass it in services.");
  }
}

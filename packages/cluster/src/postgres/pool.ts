// All that goes beyond the documented use of pg.Pool, which can neither take a request back nor exceed its size.
import pg, { type Pool, type PoolClient, type PoolConfig } from "pg";

interface Queued {
  callback(error: Error): void;
}

interface Internals {
  readonly options?: { max: number };
  readonly _pendingQueue?: Queued[];
}

/** A request for a client. */
export interface Request {
  readonly client: Promise<PoolClient>;
  /** If it still stands in the pool's queue, takes it out and fails `client`. */
  withdraw(): boolean;
}

/** The pool of `transaction`, unless the user gives one. */
export function openPool(config: PoolConfig, connectMillis: number): Pool {
  const connectionTimeoutMillis = config.connectionTimeoutMillis || connectMillis;
  class TimedClient extends pg.Client {
    constructor() {
      super({ ...config, keepAlive: config.keepAlive ?? true, connectionTimeoutMillis });
    }
  }
  // As an option of the pool, the timeout would also limit the wait for a free connection.
  const options = { ...config, connectionTimeoutMillis: 0, Client: TimedClient, allowExitOnIdle: true };
  // The pool drops an idle connection that breaks, and needs only a listener for it.
  return new pg.Pool(options).on("error", () => {});
}

export function request(pool: Pool): Request {
  const queue = (pool as Internals)._pendingQueue ?? [];
  const { length } = queue;
  const client = pool.connect();
  const queued = queue[length];
  const withdraw = (): boolean => {
    const index = queued === undefined ? -1 : queue.indexOf(queued);
    if (index < 0) return false;
    queue.splice(index, 1);
    // This also stops the timer of the pool's connectionTimeoutMillis.
    queued?.callback(new Error("the request was withdrawn."));
    return true;
  };
  return { client, withdraw };
}

/** How many more connections the pool may open. It is negative while it has extra ones. */
export function roomIn(pool: Pool): number {
  return ((pool as Internals).options?.max ?? Infinity) - pool.totalCount;
}

/** Has a full pool open one more connection, so that the user's hooks set it up like any other. */
export function requestExtra(pool: Pool): Promise<PoolClient> {
  const { options } = pool;
  const { max } = options;
  options.max = pool.totalCount + 1;
  try {
    return pool.connect();
  } finally {
    options.max = max;
  }
}

// Both drivers are known only by their shape, so that neither need be installed.
import { IllegalStateError } from "@ec/core";
import { checkMethod, onAbort } from "@ec/core/internal";

/** A client of ioredis, or of node-redis (the package `redis`). It need not be connected. */
export interface RedisClient {
  /** The store uses only duplicates. */
  duplicate(): unknown;
}

interface Driver {
  readonly options?: { readonly socket?: object };
  duplicate(overrides: object): this;
  connect(): Promise<unknown>;
  ping(): Promise<unknown>;
  on(event: string, listener: (...args: never[]) => void): unknown;
}

interface IoRedis extends Driver {
  readonly stream?: { unref(): void; destroy(): void };
  call(...words: string[]): Promise<unknown>;
  subscribe(channel: string): Promise<unknown>;
  disconnect(): void;
}

interface NodeRedis extends Driver {
  sendCommand(words: string[]): Promise<unknown>;
  subscribe(channel: string, listener: (message: string) => void): Promise<unknown>;
  unref(): void;
  destroy?(): void;
  disconnect(): Promise<unknown>;
}

export interface Connection {
  send(...words: string[]): Promise<unknown>;
  subscribe(channel: string, listener: (message: string) => void): Promise<unknown>;
  ping(): Promise<unknown>;
}

export function checkClient(client: RedisClient): void {
  // Not shown, since a URL may have a password in it.
  if (typeof client === "string") {
    throw new TypeError("client must be a client of ioredis or node-redis, got a string. Make a client from the URL.");
  }
  checkMethod("client", client, "duplicate", "a client of ioredis or node-redis");
  if ((client as { isCluster?: boolean }).isCluster || "getSlotMaster" in client) throw clusterRefused();
}

export function clusterRefused(): IllegalStateError {
  return new IllegalStateError(
    "Redis Cluster is not supported: each step needs all its keys on one server. Use a standalone one.",
  );
}

/**
 * A connection that lasts until `signal` aborts, and keeps no process alive. It never reconnects or resends, because a
 * step must not run twice.
 */
export async function connect(
  client: RedisClient,
  signal: AbortSignal,
  onLost: (cause: unknown) => void,
): Promise<Connection> {
  signal.throwIfAborted();
  const closed = (): void => onLost(new Error("the connection to Redis was closed"));
  const watch = <D extends Driver>(driver: D, closeEvent: string): D => {
    driver.on("error", onLost);
    driver.on(closeEvent, closed);
    return driver;
  };
  if ("defineCommand" in client)
    return connectIoRedis(watch(copyIoRedis(client as unknown as IoRedis), "close"), signal);
  return connectNodeRedis(watch(copyNodeRedis(client as unknown as NodeRedis), "end"), signal);
}

function copyIoRedis(client: IoRedis): IoRedis {
  return client.duplicate({
    lazyConnect: true,
    retryStrategy: () => null,
    reconnectOnError: null,
    autoResubscribe: false,
    autoResendUnfulfilledCommands: false,
    enableAutoPipelining: false,
  });
}

function copyNodeRedis(client: NodeRedis): NodeRedis {
  const socket = { ...client.options?.socket, reconnectStrategy: false };
  return client.duplicate({
    socket,
    disableOfflineQueue: true,
    clientSideCache: undefined,
    pingInterval: undefined,
    legacyMode: false,
  });
}

async function connectIoRedis(redis: IoRedis, signal: AbortSignal): Promise<Connection> {
  redis.on("connect", () => redis.stream?.unref());
  onAbort(signal, () => {
    // First, or `disconnect` waits two seconds for a server that may never answer.
    redis.stream?.destroy();
    redis.disconnect();
  });
  await redis.connect();
  return {
    send: (...words) => redis.call(...words),
    subscribe(channel, listener) {
      redis.on("message", (_channel: string, message: string) => listener(message));
      return redis.subscribe(channel);
    },
    ping: () => redis.ping(),
  };
}

async function connectNodeRedis(redis: NodeRedis, signal: AbortSignal): Promise<Connection> {
  const destroy = async (): Promise<unknown> => (redis.destroy ? redis.destroy() : redis.disconnect());
  onAbort(signal, () => void destroy().catch(() => {}));
  redis.unref();
  await redis.connect();
  return {
    send: (...words) => redis.sendCommand(words),
    subscribe: (channel, listener) => redis.subscribe(channel, listener),
    ping: () => redis.ping(),
  };
}

import { onAbort } from "@ec/core/internal";
import {
  type Address,
  type AddressMap,
  closed,
  type Dial,
  type Driver,
  type Sentinels,
  translate,
} from "./connection.js";

interface Options {
  readonly keyPrefix?: string;
  readonly db?: number;
  readonly family?: number;
  readonly tls?: unknown;
  readonly Connector?: unknown;
  readonly name?: string;
  readonly sentinels?: readonly Partial<Address & { family: number }>[] | null;
  readonly sentinelUsername?: string;
  readonly sentinelPassword?: string;
  readonly sentinelTLS?: unknown;
  readonly enableTLSForSentinelMode?: boolean;
  readonly updateSentinels?: boolean;
  readonly natMap?: AddressMap | null;
}

export interface IoRedis {
  readonly options: Options;
  readonly stream?: { unref(): void; destroy(): void };
  duplicate(overrides?: object): IoRedis;
  connect(): Promise<unknown>;
  on(event: string, listener: (...args: never[]) => void): unknown;
  call(...words: string[]): Promise<unknown>;
  subscribe(channel: string): Promise<unknown>;
  ping(): Promise<unknown>;
  disconnect(): void;
}

/** A duplicate inherits how to connect, and none of these. */
const OWN_OPTIONS = {
  // The store decides when to connect, and sends nothing twice.
  lazyConnect: true,
  retryStrategy: () => null,
  reconnectOnError: null,
  autoResubscribe: false,
  autoResendUnfulfilledCommands: false,
  enableAutoPipelining: false,
  // Its timer would keep the process alive after a connection has closed.
  disconnectTimeout: 0,
  // Maintenance would move a connection behind the store's back.
  maintNotifications: "disabled",
  // The lease is the only time limit.
  commandTimeout: undefined,
  socketTimeout: undefined,
  // These change what commands do, or how their replies look.
  keyPrefix: "",
  monitor: false,
  readOnly: false,
  stringNumbers: false,
  replyMapping: "legacy",
  scripts: undefined,
  himportFieldsets: undefined,
};

export function ioRedisDriver(client: IoRedis): Driver {
  const { keyPrefix, db, sentinels, Connector } = client.options;
  return {
    keyPrefix: String(keyPrefix ?? ""),
    hasIgnoredPrefix: false,
    database: db ?? 0,
    server: sentinels && !Connector ? sentinelsOf(client) : dialWith(client),
  };
}

/** The duplicates go to fixed addresses. ioredis's own search would wait for ever for one silent Sentinel. */
function sentinelsOf(client: IoRedis): Sentinels {
  const { options } = client;
  const direct = { sentinels: null, path: undefined };
  return {
    name: String(options.name),
    seeds: (options.sentinels ?? []).map(({ host, port, family }) => ({
      host: host ?? "localhost",
      port: Number(port || 26379),
      family: family || options.family,
    })),
    discovers: options.updateSentinels !== false,
    translate: (address) => translate(address, options.natMap),
    toSentinel: (address) =>
      dialWith(client, {
        ...direct,
        ...address,
        username: options.sentinelUsername ?? null,
        password: options.sentinelPassword ?? null,
        tls: options.sentinelTLS,
        db: 0,
        enableReadyCheck: false,
      }),
    toServer: (address) =>
      dialWith(client, { ...direct, ...address, tls: options.enableTLSForSentinelMode ? options.tls : undefined }),
  };
}

function dialWith(client: IoRedis, overrides?: object): Dial {
  return async (signal, onLost, lacksInfo) => {
    signal.throwIfAborted();
    // The ready check would print a warning for each connection.
    const redis = client.duplicate({ ...OWN_OPTIONS, ...overrides, ...(lacksInfo && { enableReadyCheck: false }) });
    redis.on("error", onLost);
    redis.on("close", () => onLost(closed()));
    redis.on("connect", () => redis.stream?.unref());
    onAbort(signal, () => {
      // First, or `disconnect` waits for a server that may never answer.
      redis.stream?.destroy();
      redis.disconnect();
    });
    await redis.connect();
    return {
      send: (...words) => redis.call(...words),
      subscribe(channel, listener) {
        redis.on("message", (from: string, message: string) => from === channel && listener(message));
        return redis.subscribe(channel);
      },
      ping: () => redis.ping(),
    };
  };
}

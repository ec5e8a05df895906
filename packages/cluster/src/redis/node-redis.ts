import { onAbort } from "@ec/core/internal";
import { closed, type Dial, type Driver } from "./connection.js";

export interface NodeRedisOptions {
  readonly socket?: object;
  readonly database?: number;
  readonly keyPrefix?: { readonly length: number };
}

export interface NodeRedis {
  readonly options?: NodeRedisOptions;
  duplicate(overrides?: object): NodeRedis;
  connect(): Promise<unknown>;
  on(event: string, listener: (...args: never[]) => void): unknown;
  sendCommand(words: string[]): Promise<unknown>;
  subscribe(channel: string, listener: (message: string) => void): Promise<unknown>;
  ping(): Promise<unknown>;
  unref(): void;
  /** Since version 5. */
  destroy?(): void;
  disconnect(): Promise<unknown>;
}

export function nodeRedisDriver(client: NodeRedis): Driver {
  return {
    keyPrefix: "",
    hasIgnoredPrefix: Boolean(client.options?.keyPrefix?.length),
    database: client.options?.database ?? 0,
    server: dialWith(() => client.duplicate(ownOptions(client.options?.socket))),
  };
}

/** A duplicate inherits how to connect, and none of these. */
export function ownOptions(socket: object | undefined): object {
  return {
    // The store decides when to connect and to close, and the lease is the only time limit.
    socket: { ...socket, reconnectStrategy: false, socketTimeout: undefined, signal: undefined },
    commandOptions: { timeout: undefined },
    disableOfflineQueue: true,
    commandsQueueMaxLength: undefined,
    pingInterval: undefined,
    // Maintenance would bring time limits back, and move a connection behind the store's back.
    maintNotifications: "disabled",
    // These change what commands do, or how their replies look.
    keyPrefix: undefined,
    readonly: false,
    legacyMode: false,
    clientSideCache: undefined,
    emitInvalidate: false,
    himportRegistry: undefined,
    isolationPoolOptions: undefined,
  };
}

export function dialWith(create: () => NodeRedis): Dial {
  return async (signal, onLost) => {
    signal.throwIfAborted();
    const redis = create();
    redis.on("error", onLost);
    redis.on("end", () => onLost(closed()));
    const destroy = async (): Promise<unknown> => (redis.destroy ? redis.destroy() : redis.disconnect());
    onAbort(signal, () => void destroy().catch(() => {}));
    redis.unref();
    await redis.connect();
    return {
      send: (...words) => redis.sendCommand(words),
      subscribe: (channel, listener) => redis.subscribe(channel, listener),
      ping: () => redis.ping(),
    };
  };
}

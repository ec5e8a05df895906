// All that the store knows of ioredis and node-redis.

export interface Connection {
  send(...words: string[]): Promise<unknown>;
  subscribe(channel: string, listener: (message: string) => void): Promise<unknown>;
  ping(): Promise<unknown>;
}

/**
 * Opens a connection that lasts until `signal` aborts, and keeps no process alive. It never reconnects or resends,
 * because a step must not run twice. `lacksInfo` says that the user may not run INFO.
 */
export type Dial = (signal: AbortSignal, onLost: (cause: unknown) => void, lacksInfo?: boolean) => Promise<Connection>;

export interface Address {
  readonly host: string;
  readonly port: number;
}

/** How a client finds its primary. */
export interface Sentinels {
  /** What the Sentinels call the primary. */
  readonly name: string;
  readonly seeds: readonly Address[];
  /** Whether to ask the other Sentinels that the seeds know of too. */
  readonly discovers: boolean;
  /** Gives the way from here to an address that a Sentinel has named. */
  translate(address: Address): Address;
  /** Must have ended before any dial. */
  prepare?(signal: AbortSignal): Promise<void>;
  toSentinel(address: Address): Dial;
  toServer(address: Address): Dial;
}

/** What the store takes from the user's client. */
export interface Driver {
  /** Only ioredis's counts. */
  readonly keyPrefix: string;
  readonly hasIgnoredPrefix: boolean;
  readonly database: number;
  readonly server: Dial | Sentinels;
}

export type AddressMap = Readonly<Record<string, Address>> | ((address: string) => Address | null | undefined);

export function textOf({ host, port }: Address): string {
  return `${host}:${port}`;
}

/** Applies ioredis's `natMap` or node-redis's `nodeAddressMap`. */
export function translate(address: Address, map: AddressMap | null | undefined): Address {
  return (typeof map === "function" ? map(textOf(address)) : map?.[textOf(address)]) ?? address;
}

export function closed(): Error {
  return new Error("the connection to Redis was closed");
}

/** Reads a map, which comes as an object or as a flat list, depending on driver and protocol. */
export function fieldsOf(reply: unknown): Readonly<Record<string, unknown>> {
  if (!Array.isArray(reply)) return Object(reply);
  return Object.fromEntries(reply.flatMap((name, index) => (index % 2 === 0 ? [[name, reply[index + 1]]] : [])));
}

// The client of `createSentinel` reconnects and resends by itself, and keeps the process alive. So the store takes only
// its options, and opens plain clients to the addresses that the Sentinels name.
import { setTimeout as sleep } from "node:timers/promises";
import { onAbort } from "@ec/core/internal";
import { messageOf } from "../errors.js";
import { type Address, type AddressMap, type Dial, type Driver, translate } from "./connection.js";
import { dialWith, type NodeRedis, type NodeRedisOptions, ownOptions } from "./node-redis.js";
import { noPrimary } from "./refusals.js";

interface Options extends NodeRedisOptions {
  readonly name: string;
  readonly RESP?: number;
  readonly sentinelRootNodes: readonly Address[];
  readonly nodeClientOptions?: NodeRedisOptions;
  readonly sentinelClientOptions?: NodeRedisOptions;
  readonly nodeAddressMap?: AddressMap;
}

export interface NodeRedisSentinel {
  duplicate(overrides?: object): NodeRedisSentinel;
  connect(): Promise<unknown>;
  on(event: string, listener: () => void): unknown;
  _execute<T>(isReadonly: boolean, use: (client: NodeRedis) => T): Promise<T>;
  destroy(): Promise<unknown>;
}

const RETRY_MILLIS = 250;
const MOST_RETRIES = 16;

type ClientClass = new (options: object) => NodeRedis;

export function nodeRedisSentinelDriver(client: NodeRedisSentinel): Driver {
  const options = optionsOf(client);
  let Client: ClientClass;
  const dial = (inherited: NodeRedisOptions | undefined, address: Address): Dial =>
    dialWith(
      () => new Client({ RESP: options.RESP, ...inherited, ...ownOptions({ ...inherited?.socket, ...address }) }),
    );
  return {
    keyPrefix: "",
    hasIgnoredPrefix: Boolean(options.keyPrefix?.length),
    database: options.nodeClientOptions?.database ?? 0,
    server: {
      name: options.name,
      seeds: options.sentinelRootNodes.map((node) => translate(node, options.nodeAddressMap)),
      discovers: true,
      translate: (address) => translate(address, options.nodeAddressMap),
      async prepare(signal) {
        Client ??= await findClientClass(client, options, signal);
      },
      toSentinel: (address) => dial(options.sentinelClientOptions, address),
      toServer: (address) => dial(options.nodeClientOptions, address),
    },
  };
}

/** The options are private, but `duplicate` passes them to whatever constructor it finds. */
function optionsOf(client: NodeRedisSentinel): Options {
  class Recorder {
    constructor(readonly options: Options) {}
  }
  const standIn = Object.create(Object.create(client, { constructor: { value: Recorder } }));
  return (standIn.duplicate() as Recorder).options;
}

/**
 * Takes the class from a duplicate's client of the primary, since an import could find another copy of node-redis, or
 * none. Each Sentinel has a duplicate of its own, so that a silent one delays nothing.
 */
async function findClientClass(client: NodeRedisSentinel, options: Options, signal: AbortSignal): Promise<ClientClass> {
  signal.throwIfAborted();
  const done = new AbortController();
  onAbort(signal, () => done.abort());
  const tryNode = async (node: Address): Promise<ClientClass> => {
    done.signal.throwIfAborted();
    const sockets = new AbortController();
    const briefly = (inherited: NodeRedisOptions | undefined): object => ({
      ...inherited,
      ...ownOptions(undefined),
      socket: { ...inherited?.socket, reconnectStrategy: false, signal: sockets.signal },
    });
    const duplicate = client.duplicate({
      sentinelRootNodes: [node],
      nodeClientOptions: briefly(options.nodeClientOptions),
      sentinelClientOptions: briefly(options.sentinelClientOptions),
      maxCommandRediscovers: 0,
      masterPoolSize: 1,
      replicaPoolSize: 0,
      scanInterval: 0,
      reserveClient: false,
      clientSideCache: undefined,
    });
    let cause: unknown;
    duplicate.on("error", (error?: unknown) => {
      if (error instanceof Error) cause ??= error;
    });
    onAbort(done.signal, () => {
      duplicate.destroy().catch(() => {});
      sockets.abort();
    });
    await duplicate.connect().catch((error) => Promise.reject(cause ?? error));
    return duplicate._execute(false, (plain) => plain.constructor as ClientClass);
  };
  // A duplicate cannot connect for the few seconds that a failover takes.
  const outlastFailover = async (node: Address): Promise<ClientClass> => {
    for (let retries = 0; ; retries++) {
      try {
        return await tryNode(node);
      } catch (error) {
        if (retries === MOST_RETRIES || !messageOf(error).includes("no valid master")) throw error;
        await sleep(RETRY_MILLIS, undefined, { signal: done.signal });
      }
    }
  };
  try {
    return await Promise.any(options.sentinelRootNodes.map(outlastFailover));
  } catch (error) {
    throw noPrimary(options.name, (error as AggregateError).errors);
  } finally {
    done.abort();
  }
}

import { checkOptions, currentHost, wrongType } from "@ec/core/internal";
import { Clock } from "../client/clock.js";
import type { Connector, Member, Session, SessionEvents, Store } from "../store/contracts.js";
import { checkFormat, readGrants, wordsOf } from "../store/replies.js";
import { driverOf, type RedisClient } from "./client.js";
import { type Address, type Connection, type Dial, type Driver, fieldsOf } from "./connection.js";
import { ReopeningConnection } from "./idle.js";
import { PrimaryWatch } from "./primary.js";
import { explaining } from "./refusals.js";
import type { View } from "./sentinel.js";
import { RedisSession } from "./session.js";
import { Survey } from "./survey.js";
import { warnOnce } from "./warnings.js";

/** Options of {@link redisStore}. */
export interface RedisStoreOptions {
  /**
   * Goes in front of all keys, as ioredis's `keyPrefix` does. If the client has such a `keyPrefix` too, that comes first,
   * and counts once if the two are equal. Default: `""`.
   */
  prefix?: string | undefined;
}

/**
 * A store in Redis 6 or later, standalone or under Sentinel. Each cluster opens duplicates of `client`, which stays yours
 * to close. Its keys start with `ec:`.
 */
export function redisStore(client: RedisClient, options: RedisStoreOptions = {}): Store {
  const driver = driverOf(client);
  // As in `clients.map(redisStore)`.
  const prefix = readPrefix(driver, typeof options === "number" ? {} : options);
  return { kind: "redis", open: (member) => new RedisConnector(driver, prefix, member) };
}

function readPrefix({ keyPrefix, hasIgnoredPrefix }: Driver, options: RedisStoreOptions): string {
  checkOptions(options, { keyPrefix: "prefix" });
  const { prefix = "" } = options;
  if (typeof prefix !== "string") throw wrongType("prefix", "a string", prefix);
  if (hasIgnoredPrefix && options.prefix === undefined) {
    warnOnce(
      "node-redis's keyPrefix does not apply to the cluster's keys. Pass redisStore(client, { prefix }) to set their " +
        'prefix, or { prefix: "" } to keep them as they are. Processes with different prefixes share no lanes.',
    );
  }
  return prefix === keyPrefix ? prefix : keyPrefix + prefix;
}

/** The way to the server of one membership. */
interface Route {
  readonly dial: Dial;
  readonly primary?: View;
  readonly watch?: PrimaryWatch;
}

class RedisConnector implements Connector {
  private readonly clock = new Clock();
  private readonly isVirtual = currentHost().timers().isVirtual;
  private readonly discovered = new Map<string, Address>();
  private readonly survey: Survey;

  constructor(
    private readonly driver: Driver,
    private readonly prefix: string,
    private readonly member: Member,
  ) {
    this.survey = new Survey(member, prefix, driver.database, this.clock, this.isVirtual);
  }

  async join({ onGrant, onLost }: SessionEvents, signal: AbortSignal): Promise<Session> {
    const { prefix, survey } = this;
    const { primary, watch, ...route } = await this.findRoute(signal, onLost);
    const dial: Dial = (until, onClosed) => route.dial(until, onClosed, survey.lacksInfo);
    let channel: string | undefined;
    const commands = explaining(await this.openCommands(dial, signal, onLost, () => channel), prefix);
    const opensInMillis = await survey.run(commands, primary);

    const subscriber = explaining(await dial(signal, onLost), prefix);
    if (watch) {
      const { ping } = subscriber;
      // Each renewal waits for this ping.
      subscriber.ping = () => Promise.all([ping(), watch.confirm()]);
    }
    const id = survey.newId();
    await subscriber.subscribe(`ec:wake:${id}`, (message) => {
      if (message === survey.notice) onLost(new Error("Redis has been emptied"));
      else readGrants(message).forEach(onGrant);
    });
    channel = `ec:wake:${id}`;

    const session = new RedisSession(commands, subscriber, id, prefix);
    const { name, leaseMillis: lease, graceMillis: grace } = this.member;
    const [format = ""] = wordsOf(await session.call("join", { name, lease, grace }));
    checkFormat(`the Redis key "${prefix}ec:meta"`, format);
    session.opensInMillis = opensInMillis;
    return session;
  }

  private async findRoute(signal: AbortSignal, onLost: SessionEvents["onLost"]): Promise<Route> {
    const { server } = this.driver;
    if (typeof server === "function") return { dial: server };
    const watch = new PrimaryWatch(server, this.discovered, this.clock, signal, onLost);
    const primary = await watch.find();
    return { dial: server.toServer(primary.address), primary, watch };
  }

  private async openCommands(
    dial: Dial,
    signal: AbortSignal,
    onLost: SessionEvents["onLost"],
    subscribed: () => string | undefined,
  ): Promise<Connection> {
    // A simulated connection has no idle timeout, and further round trips would change what a replay token means.
    if (this.isVirtual) return dial(signal, onLost);
    const commands = new ReopeningConnection(dial, this.clock, signal, onLost, async (connection) => {
      const channel = subscribed();
      if (channel === undefined) return;
      const listeners = await connection.send("pubsub", "numsub", channel);
      if (Number(fieldsOf(listeners)[channel]) !== 1) throw new Error("the address of Redis leads to another server");
    });
    await commands.open();
    return commands;
  }
}

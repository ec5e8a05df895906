import { randomBytes } from "node:crypto";
import { IllegalStateError } from "@ec/core";
import type { Connector, Member, Session, SessionEvents, Store } from "../store/contracts.js";
import { checkFormat, readGrants, wordsOf } from "../store/replies.js";
import { checkClient, clusterRefused, connect, type RedisClient } from "./connection.js";
import { RedisSession } from "./session.js";

/**
 * A store in a standalone Redis 6 or later. Each cluster opens two duplicates of `client`, which stays yours to close.
 * Its keys start with `ec:`.
 */
export function redisStore(client: RedisClient): Store {
  checkClient(client);
  return { kind: "redis", open: (member) => new RedisConnector(client, member) };
}

class RedisConnector implements Connector {
  /** Which server and which data the last session was on. */
  private lastSeen: string | undefined = undefined;

  constructor(
    private readonly client: RedisClient,
    private readonly member: Member,
  ) {}

  async join({ onGrant, onLost }: SessionEvents, signal: AbortSignal): Promise<Session> {
    const commands = await connect(this.client, signal, onLost);
    const server = checkServer(String(await commands.send("info")));
    const subscriber = await connect(this.client, signal, onLost);
    const id = randomBytes(12).toString("base64url");
    await subscriber.subscribe(`ec:wake:${id}`, (message) => readGrants(String(message)).forEach(onGrant));
    const session = new RedisSession(commands, subscriber, id);
    const { name, leaseMillis: lease, graceMillis: grace } = this.member;
    const [format = "", epoch] = wordsOf(await session.call("join", { name, lease, grace }));
    checkFormat('the Redis key "ec:meta"', format);
    // A server that has restarted or been emptied has forgotten holders that may still be at work.
    const seen = `${server} ${epoch}`;
    if (this.lastSeen !== undefined && this.lastSeen !== seen) session.opensInMillis = grace;
    this.lastSeen = seen;
    return session;
  }
}

/** Throws if the server is unfit. Returns what tells this run of it from any other. */
function checkServer(info: string): string | undefined {
  const field = (name: string): string | undefined => new RegExp(`^${name}:(\\S+)`, "m").exec(info)?.[1];
  if (field("cluster_enabled") === "1") throw clusterRefused();
  const policy = field("maxmemory_policy");
  if (policy?.startsWith("allkeys")) {
    throw new IllegalStateError(
      `this Redis may evict the cluster's keys: its maxmemory-policy is ${policy}. Use noeviction, or a volatile policy.`,
    );
  }
  return field("run_id");
}

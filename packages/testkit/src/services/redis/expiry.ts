// Deletes the keys whose virtual deadline has come, and tells of it as the server would. Those who track or watch a key
// learn of the deletion from the server. Only the keyspace notification is wrong: `del`, where `expired` is due.
import { isError, textOf, type Value } from "./resp.js";
import { FAR, NEVER } from "./rewrite/stored-time.js";
import type { ServerConnection } from "./server-connection.js";
import { WARNINGS } from "./warnings.js";

const EXPIRE_DUE = `
local now, database, events = tonumber(ARGV[1]), ARGV[2], ARGV[3]
local due, soonest, hasRealDeadline = {}, ${NEVER}, 0
for _, key in ipairs(redis.call('KEYS', '*')) do
  local stored = redis.call('PEXPIRETIME', key)
  if stored >= ${FAR / 2} then
    local at = stored - ${FAR}
    if at <= now then due[#due + 1] = { key = key, at = at } else soonest = math.min(soonest, at) end
  elseif stored >= 0 then hasRealDeadline = 1 end
end
table.sort(due, function(a, b) return a.at < b.at or a.at == b.at and a.key < b.key end)
for _, entry in ipairs(due) do
  if events:find('K') then redis.call('PUBLISH', '__keyspace@' .. database .. '__:' .. entry.key, 'expired') end
  if events:find('E') then redis.call('PUBLISH', '__keyevent@' .. database .. '__:expired', entry.key) end
  redis.call('DEL', entry.key)
end
return { #due, soonest, hasRealDeadline }`;

const KEYSPACE_PREFIX = "__KEY";

export interface Sweep {
  readonly now: number;
  readonly database: number;
  /** Whether a client may hear keyspace notifications. */
  readonly isHeard: boolean;
  warn(text: string): void;
}

/** Gives how many keys it has deleted, and the next deadline, which may be `Infinity`. */
export async function expireDue(
  monitor: ServerConnection,
  { now, database, isHeard, warn }: Sweep,
): Promise<{ count: number; next: number }> {
  const events = isHeard ? await keyspaceEvents(monitor) : "";
  if (events === undefined) warn(WARNINGS.unknownEvents);
  if (events?.includes("m")) warn(WARNINGS.keyMisses);
  const reply = await monitor.call("EVAL", EXPIRE_DUE, 0, now, database, events?.match(/[Ax]/) ? events : "");
  const [count = 0, next = NEVER, hasRealDeadline] = (reply.items ?? []).map((item) => Number(textOf(item)));
  if (hasRealDeadline) warn(WARNINGS.realDeadline);
  return { count, next: next < NEVER ? next : Infinity };
}

/** The server's `notify-keyspace-events`, if it tells. */
export async function keyspaceEvents(monitor: ServerConnection): Promise<string | undefined> {
  const reply = await monitor.ask("CONFIG", "GET", "notify-keyspace-events");
  return isError(reply) ? undefined : textOf(reply.items?.[1]);
}

/** Whether the command subscribes to something that keyspace notifications could match. */
export function subscribesToKeyspace([name, ...channels]: string[]): boolean {
  if (name !== "SUBSCRIBE" && name !== "PSUBSCRIBE") return false;
  return channels.some((channel) => {
    const wildcard = name === "PSUBSCRIBE" ? channel.search(/[*?[\\]/) : -1;
    return (
      channel.startsWith(KEYSPACE_PREFIX) || (wildcard >= 0 && KEYSPACE_PREFIX.startsWith(channel.slice(0, wildcard)))
    );
  });
}

export function tellsOfDeletion({ items = [] }: Value): boolean {
  const [channel = "", message] = items.slice(-2).map(textOf);
  return /^__keyevent@\d+__:del$/.test(channel) || (channel.startsWith("__keyspace@") && message === "del");
}

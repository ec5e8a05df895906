// Errors for a server that is unfit or that refuses a command, in words that say what to change.
import { IllegalStateError } from "@ec/core";
import { messageOf } from "../errors.js";
import type { Connection } from "./connection.js";

const COMMANDS =
  "+@hash +@sortedset +@list -@dangerous +del +exists +time +eval +evalsha +ping +subscribe +publish " +
  "+pubsub|numsub +pubsub|channels";

export function clusterRefused(): IllegalStateError {
  return new IllegalStateError(
    "Redis Cluster is not supported: each step needs all its keys on one server. Use a standalone one.",
  );
}

export function evictionRefused(policy: string): IllegalStateError {
  return new IllegalStateError(
    `this Redis may evict the cluster's keys: its maxmemory-policy is ${policy}. Use noeviction, or a volatile policy.`,
  );
}

/** Not an `IllegalStateError`, since during a failover it passes by itself. */
export function replicaRefused(cause?: unknown): Error {
  return new Error("this Redis is a READONLY replica. Connect to the primary, or through Sentinel", { cause });
}

export function noPrimary(name: string, causes: readonly unknown[]): Error {
  const reasons = [...new Set(causes.map(messageOf))].join("; ");
  return new Error(`no Sentinel led to the primary "${name}": ${reasons}`, { cause: new AggregateError(causes) });
}

export function permissionRefused(missing: string, prefix: string, cause?: unknown): IllegalStateError {
  const keys = `${prefix.replace(/[\\*?[\]]/g, "\\$&")}ec:*`;
  return new IllegalStateError(
    `this Redis user may not use ${missing}. The cluster needs these ACL rules: ~${keys} resetchannels &ec:wake:* ${COMMANDS}`,
    { cause },
  );
}

/** The same connection, with clearer errors. */
export function explaining(connection: Connection, prefix: string): Connection {
  const explained = (command: string, reply: Promise<unknown>): Promise<unknown> =>
    reply.catch((error) => Promise.reject(explain(error, command, prefix)));
  return {
    send: (...words) => explained(String(words[0]), connection.send(...words)),
    subscribe: (channel, listener) => explained("subscribe", connection.subscribe(channel, listener)),
    ping: () => explained("ping", connection.ping()),
  };
}

function explain(error: unknown, command: string, prefix: string): unknown {
  const message = messageOf(error);
  if (/^(MOVED|CLUSTERDOWN|CROSSSLOT) |non local key/.test(message)) return clusterRefused();
  if (/\bREADONLY /.test(message)) return replicaRefused(error);
  const refused = (missing: string): Error => permissionRefused(missing, prefix, error);
  if (/user executing the script|ACL failure/.test(message)) return refused(`all that the script does (${message})`);
  if (!message.startsWith("NOPERM")) return error;
  if (/to run the/.test(message)) return refused(/to run the '(.+?)'/.exec(message)?.[1]?.toUpperCase() ?? command);
  return refused(/channel/.test(message) ? "the channels ec:wake:*" : `the keys ${prefix}ec:*`);
}

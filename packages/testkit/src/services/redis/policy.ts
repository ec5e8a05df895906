// What a run may not ask of the server.
import { IllegalStateError } from "@ec/core";
import { integerOf } from "./resp.js";

const OTHER_DATA = "it reaches outside the service's own logical database";
const WHOLE_SERVER = "it acts on the whole server, which a run cannot put back";
const UNCOUNTED = "the run could no longer tell when the server has answered";
const REAL_CLOCK = "it follows the server's real clock";

const REFUSED = new Map(
  Object.entries({
    [OTHER_DATA]: "MOVE,SWAPDB,MIGRATE,RESET",
    [WHOLE_SERVER]:
      "SHUTDOWN,DEBUG,SAVE,BGSAVE,BGREWRITEAOF,REPLICAOF,SLAVEOF,FAILOVER,CLUSTER,MODULE,CONFIG SET,CONFIG REWRITE," +
      "CONFIG RESETSTAT,ACL SETUSER,ACL DELUSER,ACL LOAD,ACL SAVE,ACL LOG,CLIENT KILL,CLIENT PAUSE,CLIENT UNPAUSE," +
      "CLIENT UNBLOCK,SCRIPT KILL,SLOWLOG RESET,LATENCY RESET,COMMANDLOG RESET,HOTKEYS,TRIMSLOTS,SFLUSH",
    [UNCOUNTED]: "MONITOR,SYNC,PSYNC,REPLCONF,CLIENT REPLY,SCRIPT DEBUG",
    [REAL_CLOCK]: "WAIT,WAITAOF,HEXPIRE,HPEXPIRE,HEXPIREAT,HPEXPIREAT,HSETEX,HGETEX",
    "functions belong to the whole server and follow its real clock. Use EVAL": "FUNCTION,FCALL,FCALL_RO",
  }).flatMap(([reason, names]) => names.split(",").map((name) => [name, reason] as const)),
);

export function refusal(what: string, reason: string): Error {
  return new IllegalStateError(`a run cannot send ${what} to Redis: ${reason}.`);
}

export function scriptRefusal(name: string): Error {
  if (name === "IDMP") return refusal("a script that calls XADD IDMP", REAL_CLOCK);
  return refusal(`a script that calls ${name}`, REFUSED.get(name) ?? OTHER_DATA);
}

/** Where a connection stands. */
export interface Place {
  /** The service's logical database. */
  readonly database: number;
  /** What the client takes its number to be, which at an alias can be any. */
  readonly selected: number;
  readonly isAtAlias: boolean;
  /** Whether the service started the server. */
  readonly ownsServer: boolean;
}

/** Throws if the command is refused. */
export function checkAllowed(keywords: string[], { database, selected, isAtAlias, ownsServer }: Place): void {
  const [name = "", first] = keywords;
  if (setsKeyspaceEvents(keywords)) {
    if (ownsServer) return;
    throw refusal("CONFIG SET", `${WHOLE_SERVER}. Leave out url, or set notify-keyspace-events on the server`);
  }
  for (const what of [name, `${name} ${first}`]) {
    const reason = REFUSED.get(what);
    if (reason !== undefined) throw refusal(what, reason);
  }
  const targets = name === "SELECT" && !isAtAlias ? [1] : name === "COPY" ? copyTargets(keywords) : [];
  for (const target of targets.map((at) => integerOf(keywords[at]))) {
    if (target === undefined || target === BigInt(selected)) continue;
    throw refusal(name === "COPY" ? `COPY to DB ${target}` : `SELECT ${target}`, `${OTHER_DATA}, which is ${selected}`);
  }
  for (const channel of /^P?SUBSCRIBE$/.test(name) ? keywords : []) {
    const [, target = database] = /^__KEY(?:SPACE|EVENT|\*)@(\d+)__/.exec(channel) ?? [];
    if (Number(target) === database) continue;
    throw refusal(`${name} for keyspace notifications of database ${target}`, `${OTHER_DATA}, which is ${database}`);
  }
}

/** Where COPY names a database. */
export function copyTargets(keywords: string[]): number[] {
  return keywords.flatMap((word, index) => (index > 2 && word === "DB" ? index + 1 : []));
}

export function setsKeyspaceEvents(keywords: string[]): boolean {
  return keywords.length === 4 && keywords.slice(0, 3).join(" ") === "CONFIG SET NOTIFY-KEYSPACE-EVENTS";
}

// What a run may not ask of the server, and what stays outside the search.
import { IllegalStateError } from "@ec/core";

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
      "CLIENT UNBLOCK,SCRIPT KILL,SLOWLOG RESET,LATENCY RESET",
    [UNCOUNTED]: "MONITOR,SYNC,PSYNC,REPLCONF,CLIENT REPLY,SCRIPT DEBUG",
    [REAL_CLOCK]: "WAIT,WAITAOF,HEXPIRE,HPEXPIRE,HEXPIREAT,HPEXPIREAT,HSETEX,HGETEX,MSETEX",
    "functions belong to the whole server and follow its real clock. Use EVAL": "FUNCTION,FCALL,FCALL_RO",
  }).flatMap(([reason, names]) => names.split(",").map((name) => [name, reason] as const)),
);

const UNSEARCHED = new Map([
  ...["SPOP", "SRANDMEMBER", "RANDOMKEY", "HRANDFIELD", "ZRANDMEMBER"].map(
    (name) => [name, "picks at random on the server. Pick in your own code, where Math.random is seeded"] as const,
  ),
  ...["XCLAIM", "XAUTOCLAIM", "XPENDING", "XINFO", "OBJECT"].map(
    (name) =>
      [name, "measures idle time on the server's real clock. Do not let the test depend on idle times"] as const,
  ),
]);

export function refusal(what: string, reason: string): Error {
  return new IllegalStateError(`a run cannot send ${what} to Redis: ${reason}.`);
}

export function scriptRefusal(name: string): Error {
  return refusal(`a script that calls ${name}`, REFUSED.get(name) ?? OTHER_DATA);
}

/** Throws if the command is refused. `words` are in upper case. */
export function checkAllowed(words: string[], database: number): void {
  const [name = "", first] = words;
  for (const what of [name, `${name} ${first}`]) {
    const reason = REFUSED.get(what);
    if (reason !== undefined) throw refusal(what, reason);
  }
  const copiesTo = name === "COPY" ? words.filter((_, index) => index > 3 && words[index - 1] === "DB") : [];
  for (const target of name === "SELECT" ? words.slice(1, 2) : copiesTo) {
    if (Number(target) === database) continue;
    throw refusal(name === "COPY" ? `COPY to DB ${target}` : `SELECT ${target}`, `${OTHER_DATA}, which is ${database}`);
  }
  if (/^P?SUBSCRIBE$/.test(name) && words.some((word) => /^__KEY(SPACE|EVENT|\*)/.test(word))) {
    throw refusal(`${name} for keyspace notifications`, "a key that expires in virtual time raises no expired event");
  }
}

export function warningsFor(name: string): string[] {
  const problem = UNSEARCHED.get(name);
  return problem === undefined ? [] : [`Runs may not repeat, since Redis's ${name} ${problem}.`];
}

export function warningsForScript(script: Buffer): string[] {
  const calls = script.toString().matchAll(/call\s*\(\s*["'](\w+)["']/gi);
  return [...calls].flatMap(([, name = ""]) => warningsFor(name.toUpperCase()));
}

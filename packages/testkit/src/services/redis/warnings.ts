// What a run may ask of the server, though the answer is outside the search.
import { KNOWN_COMMANDS } from "./known-commands.js";

const AT_RANDOM = "picks at random on the server. Pick in your own code, where Math.random is seeded";
const IDLE_TIME = "measures idle time on the server's real clock. Do not let the test depend on idle times";
const REAL_SERVER = "tells of the real server and its real clock. Do not let the test depend on the answer";

type Concern = readonly [problem: string, applies?: (keywords: string[]) => boolean];

const CONCERNS = new Map<string, Concern>([
  ...["SPOP", "SRANDMEMBER", "RANDOMKEY", "HRANDFIELD", "ZRANDMEMBER"].map((name) => [name, [AT_RANDOM]] as const),
  ...["LASTSAVE", "SLOWLOG", "LATENCY", "MEMORY"].map((name) => [name, [REAL_SERVER]] as const),
  ["CLIENT", [REAL_SERVER, ([, action]) => action === "LIST" || action === "INFO"]],
  // Clients ask for the whole of it, or for these sections, by themselves as they connect.
  ["INFO", [REAL_SERVER, ([, ...sections]) => sections.some((name) => !/^(SERVER|PERSISTENCE)$/.test(name))]],
  ["XCLAIM", [IDLE_TIME, (keywords) => keywords[4] !== "0"]],
  ["XAUTOCLAIM", [IDLE_TIME, (keywords) => keywords[4] !== "0"]],
  ["XPENDING", [IDLE_TIME, (keywords) => keywords.length !== 3]],
  ["XINFO", [IDLE_TIME, ([, action, , detail]) => action !== "GROUPS" && (action !== "STREAM" || detail === "FULL")]],
  ["XREADGROUP", [IDLE_TIME, (keywords) => keywords.slice(4, keywords.indexOf("STREAMS", 4)).includes("CLAIM")]],
  ["OBJECT", [IDLE_TIME, ([, action]) => action !== "ENCODING" && action !== "REFCOUNT"]],
]);

/** The commands of which `warningsFor` never has anything to say. */
export const QUIET_COMMANDS: readonly string[] = [...KNOWN_COMMANDS].filter((name) => !CONCERNS.has(name));

/** The modules for JSON and Bloom filters use neither time nor chance. */
const QUIET_MODULES = /^(JSON|BF)\./;

/** For a command that the server has carried out. */
export function warningsFor(keywords: string[]): string[] {
  const [name = ""] = keywords;
  if (!KNOWN_COMMANDS.has(name) && !QUIET_MODULES.test(name)) {
    return [
      `Runs may not repeat, since the testkit does not know Redis's ${name}. If it sets a deadline or reads the time, ` +
        "it follows the server's real clock. Set deadlines with PEXPIRE, and pass times from Date.now().",
    ];
  }
  const [problem, applies] = CONCERNS.get(name) ?? [];
  return problem === undefined || applies?.(keywords) === false
    ? []
    : [`Runs may not repeat, since Redis's ${name} ${problem}.`];
}

/** For a script that could not tell what it has called. */
export function warningsForSource(script: Buffer): string[] {
  const calls = script.toString().matchAll(/call\s*\(\s*["']([\w.]+)["']/gi);
  return [...calls].flatMap(([, name = ""]) => warningsFor([name.toUpperCase()]));
}

export const WARNINGS = {
  scanInOneReply:
    "Redis would have answered a SCAN, SSCAN, HSCAN or ZSCAN in several pages, and a run gets all in one. Code that " +
    "ignores the cursor, or meets a write between two pages, is not tested. Pass a COUNT above the number of entries.",
  unsortedSet:
    "Runs may not repeat, since Redis's SORT with BY nosort gives a set in an order that differs from one start of " +
    "the server to the next. Sort it, or use SMEMBERS.",
  tracksStream:
    "A Redis client that tracks keys may get one invalidation too many, since XADD * in a script or in MULTI had to " +
    "read a stream whose last id is ahead of the clock. Give the id yourself, or use a client that does not track.",
  deadlineInGap:
    "A Redis key has a deadline between 8e15 and 8.1e15 ms after 1970, which a run reads back 1e14 ms too early. " +
    "Use another deadline.",
  realDeadline:
    "Runs may not repeat, since a Redis key has a deadline on the server's real clock. It was set from outside the " +
    "run, or by a command that the testkit does not know.",
  fieldDeadlines:
    "Runs may not repeat, since setup left Redis hash fields that expire, and those follow the server's real clock.",
  scriptGoesAround:
    "Runs may not repeat, since a Redis script uses _G, getfenv, loadstring or os.clock, with which it can reach the " +
    "server's real clock. Call redis.call by that name.",
  keyMisses:
    "Redis raises keymiss events for the testkit's own reads too. Take m out of notify-keyspace-events, or do not " +
    "count those events.",
  unknownEvents:
    "Redis did not tell its notify-keyspace-events, so a key that expires in a run raises no expired event. Allow " +
    "CONFIG GET, or leave out url.",
  databasesShared:
    "Clients at an alias of Redis use different database numbers, and in a run those are one database with the same " +
    "keys. Give each number a redis() service and an address of its own.",
} as const;

// Random steps over every command that the proxy rewrites. A step is a list of commands for one connection.
import { createHash } from "node:crypto";

export const KEYS = ["a", "b", "list", "ints", "names", "hash", "wide", "ranks", "stream", "EX", "none"];

const NO_INTEGERS = ["x", "", "1.0", "1e3", "+5", "05", " 5", "0x10", "-0", "9223372036854775808"];
const EXTREMES = ["0", "-1", "-9223372036854775808", "9223372036854775807", "9223372036854776", "9007199254740993"];
const LONG = "v".repeat(70);

const shaOf = (script) => createHash("sha1").update(script).digest("hex");

const CALLERS = [
  "return redis.call(unpack(ARGV))",
  "return redis.pcall(unpack(ARGV))",
  "\n\nreturn redis.call(unpack(ARGV)) -- the end",
  "local call = redis.call\nlocal reply = call(unpack(ARGV))\nreturn reply",
  "#!lua\nredis.setresp(3)\nreturn redis.pcall(unpack(ARGV))",
  "local ok, reply = pcall(redis.call, unpack(ARGV))\nreturn reply",
  "for i, word in ipairs(ARGV) do if word:match('^[1-9]%d*$') and #word < 15 then ARGV[i] = word + 0 end end return redis.pcall(unpack(ARGV))",
];

const SCRIPTS = [
  "return {#KEYS, #ARGV, ARGV[#ARGV]}",
  "return",
  "return (",
  "end)(",
  "\nerror('mine')",
  "\nreturn nothing",
  "return {err = 'MINE bad'}",
  "return {1, {ok = 'fine'}, 2.5, false, true}",
  "redis.call('spop', 'none')",
  "redis.setresp(3) redis.call('spop', 'none') return false",
  "return redis.call()",
  "return redis.call('ttl', {})",
  "return redis.call('set', 'a', nil, 'ex', 5)",
  "return redis.call('nonsense')",
  "#!lua flags=no-writes\nreturn redis.call('expire', 'a', 90000)",
  "#!lua flags=odd\nreturn 1",
  "#!other\nreturn 1",
  "#!lua",
  "return {redis.sha1hex(''), redis.LOG_DEBUG, select('#', ...)}",
];

/** `start` is the time at which both sides begin, and `dump` a value for RESTORE. */
export function sequence(seed, { length, start, dump, isTracking }) {
  let draws = 0;
  const below = (limit) => createHash("sha1").update(`${seed} ${draws++}`).digest().readUInt32BE() % limit;
  const pick = (...options) => options[below(options.length)];
  const maybe = (...words) => (below(3) === 0 ? words : []);
  const key = (usual = pick("a", "b")) => (below(5) === 0 ? pick(...KEYS) : usual);

  // Deadlines are hours apart and no two are equal, so the real time that passes decides no comparison.
  let deadlines = 0;
  function amount(unit) {
    if (below(6) === 0) return pick(...NO_INTEGERS, ...EXTREMES);
    if (unit.endsWith("AT") && below(8) === 0) return 1000;
    const millis = (below(9) * 1000 + ++deadlines) * 1e7 + (unit.endsWith("AT") ? start : 0);
    return unit.startsWith("E") ? Math.floor(millis / 1000) : millis;
  }
  const deadline = (unit = pick("EX", "PX", "EXAT", "PXAT")) => [unit, amount(unit)];
  const options = (...others) => {
    const all = [deadline(), ...[0, 1].map(() => (below(3) === 0 ? pick(...others, deadline()) : []))];
    return (below(2) === 0 ? all : all.reverse()).flat();
  };
  const timeout = () => pick("0.001", "0.002", ".001", "1e-3", "+0.001", "-1", "x", "", " 1", "1e30", "nan");
  const block = () => ["BLOCK", pick("1", "2", "-1", "1.0", "x", "01")];
  const scanOptions = () => [...maybe("MATCH", pick("*", "a*", "COUNT")), "COUNT", pick(1000, 1000, 1000, 0, "x")];
  const sets = () => [key("ints"), ...maybe(key("names")), ...maybe("none")];
  const expire = (name, unit) => () => [name, key(), amount(unit), ...maybe(pick("NX", "XX", "GT", "LT", "odd"))];

  const fillers = [
    "SET a 1",
    "SET b 2",
    "RPUSH list x y",
    "SADD ints 10 9 -3 200",
    "SADD names pear apple 10",
    "HSET hash z 1 a 2 m 3",
    `HSET wide z ${LONG} a 2 m 3`,
    "ZADD ranks 1 z 2.5 a",
    "XGROUP CREATE stream BLOCK 0 MKSTREAM",
  ].map((text) => text.split(" "));

  const makers = [
    () => pick(...fillers),
    () => [pick("GET", "DEL", "PERSIST", "GET"), pick(...KEYS)],
    () => ["SET", key(), pick("1", "EX"), ...options("NX", "XX", "GET", "KEEPTTL", ["IFEQ", "EX"])],
    () => ["GETEX", key(), ...options("PERSIST")],
    () => ["INCREX", key(), ...options("ENX", "PERSIST", ["BYINT", 2], ["UBOUND", 3])],
    () => ["MSETEX", pick(2, 2, 2, 1, 0, "x"), "a", "EX", "b", 1, ...options("NX", "XX", "KEEPTTL")],
    () => pick(["SETEX", key(), amount("EX"), 1], ["PSETEX", key(), amount("PX"), 1]),
    expire("EXPIRE", "EX"),
    expire("PEXPIRE", "PX"),
    expire("EXPIREAT", "EXAT"),
    expire("PEXPIREAT", "PXAT"),
    () => ["RESTORE", key(), amount("PX"), pick(dump, dump, "junk"), ...maybe("REPLACE"), ...maybe("IDLETIME", 5)],
    () => ["RESTORE", key(), amount("PXAT"), dump, "REPLACE", "ABSTTL"],
    () => [pick("TTL", "PTTL", "EXPIRETIME", "PEXPIRETIME"), key()],
    () => [pick("TTL", "PTTL", "EXPIRETIME", "PEXPIRETIME"), key()],
    () => ["TIME"],
    () => {
      const trim = pick([], [], ["MAXLEN", 2], ["MAXLEN", "~", 2, "LIMIT", 5], ["MINID", "=", 0], ["MAXLEN", "*"]);
      // A run warns a client that tracks keys of a stream that is ahead of the clock.
      const ahead = isTracking ? [] : [`${start + 1e9}-5`, `${start + 2e9}-${2n ** 64n - 1n}`, "9007199254740993-1"];
      return ["XADD", key("stream"), ...maybe("NOMKSTREAM"), ...trim, below(6) ? "*" : pick("5-1", ...ahead), "f", "*"];
    },
    () => ["KEYS", pick("*", "a*")],
    () => [pick("SINTER", "SUNION", "SDIFF"), ...sets()],
    () => ["SMEMBERS", key(pick("ints", "names"))],
    () => [pick("HGETALL", "HKEYS", "HVALS"), key(pick("hash", "wide"))],
    () => ["SCAN", pick(0, 0, 0, "x"), ...maybe("TYPE", "string"), ...scanOptions()],
    () => [...pick(["SSCAN", key("ints")], ["ZSCAN", key("ranks")]), 0, ...scanOptions()],
    () => ["HSCAN", key(pick("hash", "wide")), 0, ...maybe("NOVALUES"), ...scanOptions()],
    () => ["COPY", pick("a", "list", "hash", "none"), key("b"), ...maybe("DB", pick(0, "x")), ...maybe("REPLACE")],
    () => ["SELECT", pick(0, "x", "0.0")],
    () => (below(4) === 0 ? ["FLUSHALL", ...maybe(pick("SYNC", "odd"))] : ["NONSENSE", "EX", 5]),
  ];
  const blockers = [
    () => [pick("BLPOP", "BRPOP"), key("list"), timeout()],
    () => [pick("BZPOPMIN", "BZPOPMAX"), key("ranks"), timeout()],
    () => ["BRPOPLPUSH", key("list"), "list", timeout()],
    () => ["BLMOVE", key("list"), "list", "LEFT", "RIGHT", timeout()],
    () => pick(["BLMPOP", timeout(), 1, key("list"), "LEFT"], ["BZMPOP", timeout(), 1, key("ranks"), "MIN"]),
    () => ["XREAD", ...maybe("COUNT", 1), ...block(), ...maybe(...block()), "STREAMS", key("stream"), "$"],
    () => ["XREADGROUP", ...maybe("NOACK"), "GROUP", "BLOCK", "STREAMS", ...block(), "STREAMS", key("stream"), ">"],
  ];

  function plain() {
    const [name, ...rest] = (below(7) === 0 ? pick(...blockers) : pick(...makers))();
    const words = [below(4) === 0 ? name.toLowerCase() : name, ...rest];
    // SCAN with no COUNT has as many pages as the server likes.
    const flaw = name === "SCAN" ? 1 + below(20) : below(20);
    if (flaw === 0) return words.slice(0, 1 + below(words.length));
    return flaw === 1 ? [...words, pick("odd", "EX", "COUNT")] : words;
  }
  function scripting() {
    const script = pick(...SCRIPTS);
    const rest = pick([0], [0], [0], [1, "a", "b"], [2, "a"], [-1], ["x"], []);
    return pick(
      [pick("EVAL", "EVAL_RO"), script, ...rest],
      [pick("EVAL", "EVAL_RO"), script, ...rest],
      [pick("EVALSHA", "EVALSHA_RO"), pick(shaOf(script), shaOf(CALLERS[0]).toUpperCase(), "abc"), ...rest],
      ["SCRIPT", "LOAD", script, ...(below(6) === 0 ? ["odd"] : [])],
      ["SCRIPT", "EXISTS", ...(below(6) === 0 ? [] : [...SCRIPTS, ...CALLERS].map(shaOf))],
      ["SCRIPT", "FLUSH", ...maybe(pick("SYNC", "odd"))],
    );
  }
  const command = () =>
    pick(
      plain,
      plain,
      plain,
      () => ["EVAL", pick(...CALLERS), 0, ...plain()],
      () => (below(2) ? scripting() : plain()),
    )();
  function transaction() {
    const odd = () => pick(["MULTI"], ["WATCH", "a"], ["DISCARD", "odd"], ["UNWATCH"]);
    const queued = Array.from({ length: below(5) }, () => (below(15) === 0 ? odd() : command()));
    // A pause lets the clock move between a command and its EXEC.
    return [["MULTI"], ...queued, ...maybe("pause"), below(8) ? ["EXEC"] : pick(["DISCARD"], ["EXEC", "odd"])];
  }
  const expiry = (name = key()) => [["MULTI"], ["SET", name, 1, "PX", 20], ["GET", name], ["EXEC"], "outlast"];

  const steps = Array.from({ length }, () => {
    const kind = below(40);
    const commands = kind === 0 ? expiry() : kind < 3 ? [["WATCH", key()]] : kind < 11 ? transaction() : [command()];
    return { by: pick(0, 0, 1), commands };
  });
  return [{ by: 1, commands: fillers }, ...steps];
}

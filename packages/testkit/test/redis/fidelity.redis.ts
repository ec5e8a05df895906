// What the differential suite cannot compare: exact times, and what a run warns of.
import { failureOf, range } from "@ec/test-support";
import { explore, simulate } from "@ec/testkit";
import { redis } from "@ec/testkit/redis";
import { afterAll, describe, expect, test } from "vitest";
import { open } from "./differential/wire.js";

const service = await redis();
afterAll(() => service.close());

const outside = await open(service.url, 2);
const serverHas = async (name) => Array.isArray((await outside.send(`COMMAND INFO ${name}`))[1]);
const [hasIncrex, hasMsetex] = [await serverHas("INCREX"), await serverHas("MSETEX")];
await outside.close();

const services = [service];
const sleep = (millis) => new Promise((wake) => setTimeout(wake, millis));
const run = (body, resp = 3) => simulate(async () => body(await open(service.url, resp)), { services });
const inScript = (text) => ["EVAL", "return redis.call(unpack(ARGV))", 0, ...text.split(" ")];
const ways = Object.entries({ directly: (text) => text, "in a script": inScript });

async function warningsOf(...commands) {
  const body = async () => {
    const { send } = await open(service.url, 3);
    for (const command of commands) await send(command);
  };
  const { warnings } = await explore(body, { services, runs: 1 });
  return warnings.filter((text) => text.includes("Redis")).join();
}

describe.each(ways)("sent %s", (_, wrap) => {
  test("a deadline keeps all of its 64 bits", () =>
    run(async ({ send }) => {
      for (const at of [7999999999999999n, 2n ** 53n + 1n, 2n ** 63n - 1n]) {
        await send(wrap(`SET key 1 PXAT ${at}`));
        expect(await send("PEXPIRETIME key")).toBe(`:${at}`);
        await send(wrap(`PEXPIRE key ${at - BigInt(Date.now()) - 2n}`));
        expect(await send("PEXPIRETIME key")).toBe(`:${at - 2n}`);
      }
    }));

  test.each([
    ["INCREX key BYINT 2 EX 2", hasIncrex],
    ["MSETEX 2 other EX key 1 PX 2000", hasMsetex],
  ])("%s follows virtual time, if the server has it", (command, isKnown) =>
    run(async ({ send }) => {
      expect(/unknown/i.test(await send(wrap(command)))).toBe(!isKnown);
      await sleep(1999);
      expect(await send("PTTL key")).toBe(isKnown ? ":1" : ":-2");
      await sleep(1);
      expect(await send("EXISTS key")).toBe(":0");
    }),
  );

  test("a large hash comes sorted by its fields, and a small one as it was written", () =>
    run(async ({ send }) => {
      const fields = range(20).map((n) => `f${10 + n}`);
      const long = (field) => `${100 - field.slice(1)}`.repeat(40);
      await send(["HSET", "large", ...fields.flatMap((field) => [field, long(field)])]);
      await send("HSET small z 1 a 2");
      expect(await send(wrap("HKEYS large"))).toEqual(["*", ...fields.map((field) => `$ ${field}`)]);
      expect(await send(wrap("HVALS large"))).toEqual(["*", ...fields.map((field) => `$ ${long(field)}`)]);
      expect((await send(wrap("HGETALL small"))).slice(1)).toEqual(["$ z", "$ 1", "$ a", "$ 2"]);
    }));

  test("a command that the testkit does not know is warned of, unless the server lacks it too", async () => {
    const { send, close } = await open(service.url, 2);
    await send("SET dumped 1");
    const dump = (await send("DUMP dumped")).slice(2);
    await close();
    const unknown = wrap("RESTORE-ASKING key 5000");
    const words = [...(Array.isArray(unknown) ? unknown : unknown.split(" ")), dump];
    expect(await warningsOf(words)).toContain("does not know Redis's RESTORE-ASKING");
    expect(await warningsOf(wrap("NONSENSE key 5000"))).toBe("");
  });

  test("a scan is warned of only if the server would have needed several pages", async () => {
    const fill = ["MSET", ...range(11).flatMap((n) => [n, n])];
    expect(await warningsOf(fill, wrap("SCAN 0"))).toContain("several pages");
    expect(await warningsOf(fill, wrap("SCAN 0 COUNT 20"))).toBe("");
  });

  test("an idle time is warned of only if it is asked for", async () => {
    const group = "XGROUP CREATE stream group 0 MKSTREAM";
    expect(await warningsOf(group, wrap("XAUTOCLAIM stream group me 5000 0"))).toContain("idle time");
    expect(await warningsOf(group, wrap("XAUTOCLAIM stream group me 0 0"), wrap("XPENDING stream group"))).toBe("");
  });
});

test("a command takes more arguments than Lua does", () =>
  run(async ({ send }) => {
    await send("SADD 8999 member");
    expect(await send(["SUNION", ...range(9000)])).toEqual(["~", "$ member"]);
  }));

test("a set that SORT leaves unsorted is warned of, and a list is not", async () => {
  expect(await warningsOf(["SADD", "key", "a".repeat(70), "b"], "SORT key BY nosort")).toContain("BY nosort");
  expect(await warningsOf("RPUSH key a b", "SORT key BY nosort")).toBe("");
});

test("a stream that a script has to read is warned of only to a client that tracks keys", async () => {
  const commands = ["XADD stream 9999999999999-1 f v", inScript("XADD stream * f v")];
  expect(await warningsOf("CLIENT TRACKING ON", ...commands)).toContain("one invalidation too many");
  expect(await warningsOf(...commands)).toBe("");
});

test("a queued command reads the clock at EXEC", () =>
  run(async ({ send }) => {
    for (const text of ["MULTI", "SET key 1 PX 100", "XADD stream * f v"]) await send(text);
    await sleep(500);
    expect(await send("EXEC")).toEqual(["*", "+OK", `$ ${Date.now()}-0`]);
    expect(await send("PTTL key")).toBe(":100");
  }));

test("an expiry between MULTI and EXEC breaks a WATCH", () =>
  run(async ({ send }) => {
    for (const text of ["SET key 1 PX 100", "WATCH key", "MULTI", "SET other 1 PX 100"]) await send(text);
    await sleep(100);
    expect([await send("EXEC"), await send("EXISTS other")]).toEqual(["_", ":0"]);
  }));

describe("an expiry is told when it is due", () => {
  test.each(["PING", "MULTI", "BLPOP list 0"])("to a client that tracks the key, after %s", (last) =>
    run(async ({ send, heard }) => {
      for (const text of ["CLIENT TRACKING ON", "SET key 1 PX 100", "GET key"]) await send(text);
      send(last);
      await sleep(99);
      heard.length = 0;
      await sleep(2);
      expect(heard).toEqual([[">", "$ invalidate", ["*", "$ key"]]]);
    }),
  );

  test("to subscribers, in the order of the deadlines, and only in the run that asked for it", async () => {
    const messages = (settings) =>
      run(async ({ send, heard }) => {
        for (const text of [...settings, "SET a 1 PX 200", "SET b 1 PX 100"]) await send(text);
        await send("PSUBSCRIBE __keyevent@0__:*");
        heard.length = 0;
        const seen = [];
        for (const millis of [99, 2, 100]) seen.push(await sleep(millis).then(() => heard.splice(0)));
        return seen.map((some) => some.map((message) => message.slice(-2).join(" ")).join());
      }, 2);
    const expired = (key) => `$ __keyevent@0__:expired $ ${key}`;
    expect(await messages(["CONFIG SET notify-keyspace-events Exg"])).toEqual(["", expired("b"), expired("a")]);
    expect(await messages([])).toEqual(["", "", ""]);
  });

  test("to a client that waits in XREADGROUP", () =>
    run(async ({ send }) => {
      const start = Date.now();
      for (const text of ["XGROUP CREATE stream group 0 MKSTREAM", "PEXPIRE stream 100"]) await send(text);
      expect(await send("XREADGROUP GROUP group me BLOCK 0 STREAMS stream >")).toMatch(/^-(UNBLOCKED|NOGROUP)/);
      expect(Date.now() - start).toBe(100);
    }));
});

describe("a script", () => {
  test("draws other random numbers at each call, and the same in each run", async () => {
    const draw = ["EVAL", "return math.random(1000000000)", 0];
    const draws = () => run(async ({ send }) => [await send(draw), await send(draw)]);
    const [first, second] = [await draws(), await draws()];
    expect([new Set(first).size, second]).toEqual([2, first]);
  });

  test("is warned of for what it calls, not for what it mentions", async () => {
    const script = "if ARGV[1] then redis.call('sp' .. 'op', 'set') elseif false then redis.call('randomkey') end";
    expect(await warningsOf(["EVAL", script, 0])).toBe("");
    expect(await warningsOf(["EVAL", script, 0, "yes"])).toContain("SPOP picks at random");
    expect(await warningsOf(["EVAL", "return _G.redis.call('time')", 0])).toContain("uses _G");
  });

  test("cannot hide a refusal", async () => {
    const body = ({ send }) => send(["EVAL", "pcall(redis.pcall, 'move', 'key', 1) return 1", 0]);
    expect((await failureOf(run(body))).message).toContain("a script that calls MOVE");
  });
});

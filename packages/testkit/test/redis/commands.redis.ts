import { createHash } from "node:crypto";
import { connect } from "node:net";
import { text } from "node:stream/consumers";
import { failureOf, range } from "@ec/test-support";
import { explore, simulate } from "@ec/testkit";
import { redis } from "@ec/testkit/redis";
import Redis from "ioredis";
import { createClient } from "redis";
import { afterAll, describe, expect, test } from "vitest";

const service = await redis({
  async setup(url) {
    const client = new Redis(url);
    await client.multi().hset("stock", "pens", 3).set("offer", "half", "EX", 60).exec();
    await client.quit();
  },
});
afterAll(() => service.close());

const services = [service];
const sleep = (millis) => new Promise((wake) => setTimeout(wake, millis));
const run = (body, options) => simulate((sim) => body(new Redis(service.url), sim), { services, ...options });

async function outcomes(body, runs = 60) {
  const seen = new Set();
  const { warnings } = await explore(async () => void seen.add(await body()), { services, runs });
  expect(warnings).toEqual([]);
  return [...seen].sort();
}

test("every run starts from what setup left", async () => {
  for (const _ of range(2)) {
    await run(async (client) => {
      expect(await client.keys("*")).toEqual(["offer", "stock"]);
      expect([await client.hincrby("stock", "pens", -1), await client.pttl("offer")]).toEqual([2, 60_000]);
      await client.set("extra", 1);
      await sleep(60_000);
      expect(await client.get("offer")).toBe(null);
    });
  }
});

describe("expiry", () => {
  const script = (body) => (client) => client.eval(body, 1, "key");
  const after = (expire) => (client) => client.set("key", 1).then(() => expire(client));

  test.each(
    Object.entries({
      "SET PX": (client) => client.set("key", 1, "PX", 2000),
      "SET EX": (client) => client.set("key", 1, "NX", "EX", 2),
      "SET PXAT": (client) => client.set("key", 1, "PXAT", Date.now() + 2000),
      "SET EXAT": (client) => client.set("key", 1, "EXAT", Date.now() / 1000 + 2),
      "SET KEEPTTL": (client) => client.psetex("key", 2000, 1).then(() => client.set("key", 2, "KEEPTTL")),
      SETEX: (client) => client.setex("key", 2, "ex"),
      GETEX: after((client) => client.getex("key", "EX", 2)),
      EXPIRE: after((client) => client.expire("key", 2)),
      "PEXPIRE LT": after((client) => client.pexpire("key", 2000).then(() => client.pexpire("key", 9000, "LT"))),
      EXPIREAT: after((client) => client.expireat("key", Date.now() / 1000 + 2)),
      PEXPIREAT: after((client) => client.pexpireat("key", Date.now() + 2000)),
      RESTORE: async (client) => client.restore("key", 2000, await client.dumpBuffer("stock")),
      MULTI: (client) => client.multi().incr("key").expire("key", 2).exec(),
      "a script": script("redis.call('set', KEYS[1], 1) redis.pcall('pexpire', KEYS[1], 2000)"),
      "a script's TIME": script("#!lua\nredis.call('set', KEYS[1], 1, 'exat', redis.call('time')[1] + 2)"),
    }),
  )("set by %s follows virtual time to the millisecond", async (_, write) => {
    await run(async (client) => {
      await sleep(5000);
      await write(client);
      expect([await client.ttl("key"), await client.pexpiretime("key")]).toEqual([2, Date.now() + 2000]);
      await sleep(1999);
      expect(await client.pttl("key")).toBe(1);
      await sleep(1);
      expect([await client.exists("key"), await client.pttl("key")]).toEqual([0, -2]);
    });
  });

  test("takes no notice of real time", async () => {
    await run(async (client, sim) => {
      await client.set("key", 1, "PX", 5);
      await sim.real(() => sleep(150));
      expect(await client.pttl("key")).toBe(5);
    });
  });

  test("in the past deletes at once", async () => {
    await run(async (client) => {
      await client.set("key", 1, "PXAT", Date.now() - 1);
      await client.expire("stock", 0);
      expect(await client.keys("*")).toEqual(["offer"]);
    });
  });

  test("breaks a WATCH", async () => {
    await run(async (client) => {
      await client.watch("offer");
      await sleep(60_000);
      expect(await client.multi().set("sold", 1).exec()).toBe(null);
    });
  });
});

test.each([2, 3])("translated commands answer as the server does, in RESP%i", async (RESP) => {
  const commands =
    `SET a 1 EX 0;SET a 1 EX x;SET a 1 EX;SET a 1 EX 9 NX;SET a 2 EX 9 NX;SET a 3 EX 9 GET;SET a 1 EX 9 PX 9
    SETEX a 0 1;SETEX a 9;GETEX none EX 9;EXPIRE none 9;EXPIRE a x;EXPIRE a 99 NX;EXPIRE a 99 GT;TTL a;PERSIST a;TTL a
    TTL none;TTL;SMEMBERS a;SADD s 3 1 2;SMEMBERS s;SINTER s none;SSCAN s 0;SSCAN a 0;HSET h a 1 b 2;HSCAN h 0 MATCH b
    SCAN 0 MATCH h;XADD x 5-1 f v;XADD x 1-1 f v;XADD none NOMKSTREAM * f v;BLPOP l x;BLPOP l -1;BLPOP a 1;EVAL return 2 k
    EVAL ( 0;EVALSHA abc 0;EVAL return(#ARGV) 1 k a;SCRIPT EXISTS abc;SCRIPT FLUSH;NONSENSE`.split(/;|\n */);
  const answers = async () => {
    const client = await createClient({ url: service.url, RESP }).connect();
    const all = [await client.flushDb()];
    // A script's errors name its hash.
    const message = (error) => error.message.replace(/ script: .*/, "").replace(/.*(number of arg).*/i, "$1");
    for (const command of commands) all.push([command, await client.sendCommand(command.split(" ")).catch(message)]);
    await client.close();
    return all;
  };
  expect(await simulate(answers, { services })).toEqual(await answers());
});

test("the ids of a stream, TIME and the order of a set do not depend on the server", async () => {
  await run(async (client) => {
    const names = range(200).map((n) => `member-${1000 + n}`);
    await client.sadd("set", names);
    expect([await client.smembers("set"), await client.sscan("set", 0, "COUNT", 200)]).toEqual([names, ["0", names]]);
    const add = () => client.xadd("stream", "MAXLEN", "~", 10, "*", "field", "*");
    expect([await add(), await add()]).toEqual([`${Date.now()}-0`, `${Date.now()}-1`]);
    await client.xadd("stream", `${Date.now() + 5}-7`, "field", 1);
    expect(await add()).toBe(`${Date.now() + 5}-8`);
    expect((await client.time()).map(Number)).toEqual([Date.now() / 1000, 0]);
  });
});

test("each run has an empty script cache", async () => {
  const sha = createHash("sha1").update("return 7").digest("hex");
  for (const load of [(client) => client.script("LOAD", "return 7"), (client) => client.eval("return 7", 0)]) {
    await run(async (client) => {
      expect((await failureOf(client.evalsha(sha, 0))).message).toMatch(/^NOSCRIPT/);
      await load(client);
      expect([await client.script("EXISTS", sha, "0"), await client.evalsha(sha, 0)]).toEqual([[1, 0], 7]);
    });
  }
});

test("WATCH keeps the update that a plain read and write can lose", async () => {
  const increments = (watches) => async () => {
    const increment = async (client) => {
      if (watches) await client.watch("count");
      const next = Number(await client.get("count")) + 1;
      return (await client.multi().set("count", next).exec()) ? next : increment(client);
    };
    return Math.max(...(await Promise.all(range(2).map(() => increment(new Redis(service.url))))));
  };
  expect([await outcomes(increments(false)), await outcomes(increments(true))]).toEqual([[1, 2], [2]]);
});

describe.each([2, 3])("in RESP%i", (RESP) => {
  const open = () => createClient({ url: service.url, RESP }).connect();

  test("a message is heard exactly when the subscription came first", async () => {
    const body = async () => {
      const [listener, speaker] = await Promise.all([open(), open()]);
      const heard = [];
      const subscribed = listener.subscribe(["news", "sport"], (message) => heard.push(message));
      const [, reached] = await Promise.all([subscribed, speaker.publish("news", "hello")]);
      await listener.unsubscribe();
      await listener.ping();
      return `${reached} ${heard}`;
    };
    expect(await outcomes(body)).toEqual(["0 ", "1 hello"]);
  });

  test.each([
    "BLPOP list 30",
    "BLMOVE list other LEFT LEFT 30",
    "BZMPOP 30 1 set MIN",
    "XREAD COUNT 1 BLOCK 30000 STREAMS block $",
  ])("%s times out in virtual time, and what follows it waits", async (command) => {
    const body = async () => {
      const [client, start] = [await open(), Date.now()];
      const blocked = client.sendCommand(command.split(" "));
      return Promise.all([blocked, client.ping().then(() => Date.now() - start)]);
    };
    expect(await simulate(body, { services })).toEqual([null, 30_000]);
  });
});

test("a push serves one of two blocked clients, and none that has gone", async () => {
  const body = async () => {
    const [gone, first, second, pusher] = range(4).map(() => new Redis(service.url));
    gone.blpop("jobs", 0).catch(() => {});
    await sleep(10);
    gone.disconnect();
    const pops = [first, second].map((client) => client.blpop("jobs", 5));
    await sleep(10);
    await pusher.rpush("jobs", "job");
    return (await Promise.all(pops)).map((popped) => popped?.[1] ?? "nothing").join();
  };
  expect(await outcomes(body)).toEqual(["job,nothing", "nothing,job"]);
});

test("a command that blocks for ever is a deadlock", async () => {
  expect((await failureOf(run((client) => client.blpop("jobs", 0)))).name).toBe("DeadlockError");
});

test("a reset that loses only the reply has ioredis send its command again", async () => {
  const seen = new Set();
  const body = async () => void seen.add(await new Redis(service.url).on("error", () => {}).incr("count"));
  await explore(body, { services, faults: { resets: 1 }, runs: 200 });
  expect([...seen].sort()).toEqual([1, 2]);
});

test("a host that has crashed pops nothing", async () => {
  await run(async (client, sim) => {
    const host = await sim.host("worker", () => void new Redis(service.url).blpop("jobs", 0));
    await sleep(10);
    host.crash();
    await sleep(10);
    await client.rpush("jobs", "job");
    expect(await client.llen("jobs")).toBe(1);
  });
});

test("no client library is needed", async () => {
  const body = () => {
    const socket = connect(new URL(service.url).port, "127.0.0.1");
    socket.write("HGET stock pens\r\nQUIT\r\n");
    return text(socket);
  };
  expect(await simulate(body, { services })).toBe("$1\r\n3\r\n+OK\r\n");
});

test("the same seed gives the same run, 100 times", async () => {
  const body = async () => {
    const [log, listener] = [[], new Redis(service.url)];
    await listener.on("message", (_, message) => log.push(`heard ${message}`)).subscribe("done");
    const work = async (n) => {
      const client = new Redis(service.url);
      log.push(`${n} popped ${await client.blpop("turn", 0.05)} at ${Date.now()}`);
      log.push(await client.set("lock", n, "PX", 20, "NX"), await client.pttl("lock"));
      await client.multi().rpush("turn", n).publish("done", n).exec();
    };
    await Promise.all(range(5).map(work));
    return log.join();
  };
  const once = (seed) => simulate(body, { services, seed, network: { latency: "10ms" } });
  const seen = new Set();
  for (const _ of range(100)) seen.add(await once("one"));
  expect(seen.size).toBe(1);
  expect(seen.has(await once("another"))).toBe(false);
});

test.each([(client) => client.spop("set"), (client) => client.eval("return redis.call('spop', 'set')", 0)])(
  "what the server picks at random is warned of",
  async (pick) => {
    const { warnings } = await explore(() => pick(new Redis(service.url)), { services, runs: 2 });
    expect(warnings.join()).toContain("SPOP picks at random");
  },
);

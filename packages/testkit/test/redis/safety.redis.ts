import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { failureOf } from "@ec/test-support";
import { runProgram } from "@ec/test-support/node";
import { explore, simulate } from "@ec/testkit";
import { redis } from "@ec/testkit/redis";
import Redis from "ioredis";
import { createClient } from "redis";
import { afterAll, afterEach, describe, expect, test } from "vitest";

// It stands for the user's server, with a password and with data in databases 0 and 1.
const theirs = await redis();
const admin = new Redis(theirs.url);
const PASSWORD = "p@ss word";
await admin.multi().set("precious", 0).select(1).set("precious", 1).config("SET", "requirepass", PASSWORD).exec();
const urlOf = (database, password = PASSWORD) =>
  `redis://:${encodeURIComponent(password)}@${new URL(theirs.url).host}/${database}`;

const keyCounts = async () => (await admin.info("keyspace")).match(/db\d+:keys=\d+/g);
const UNTOUCHED = ["db0:keys=1", "db1:keys=1"];
afterEach(() => expect.poll(keyCounts, { timeout: 10_000 }).toEqual(UNTOUCHED));
afterAll(() => admin.quit().then(() => theirs.close()));

async function using(options, use) {
  const service = await redis(options);
  return use(service).finally(() => service.close());
}

const runOn = (service, body, url = service.url) =>
  simulate(() => body(new Redis(url).on("error", () => {})), { services: [service] });

describe("redis() refuses", () => {
  test.each([
    ["a database with keys", { url: urlOf(1) }, /database 1 .* is not empty: it has 1 key,/],
    ["a database that does not exist", { url: urlOf(99) }, /refused SELECT/],
    ["a wrong password", { url: urlOf(2, "wrong") }, /refused AUTH: WRONGPASS/],
    ["a missing password", { url: `${theirs.url}/2` }, /Put the password in url/],
    ["TLS", { url: theirs.url.replace("redis", "rediss") }, /over TLS/],
    ["what is no URL", { url: "nonsense" }, /url must have the form/],
    ["a setup that is no function", { setup: "SET a 1" }, /setup must be a function/],
  ])("%s", async (_, options, message) => {
    const error = await failureOf(redis(options));
    expect(error.message).toMatch(message);
    expect(error.message).not.toMatch(/ss( |%20)word|wrong@/);
  });

  test("a database that another service has", () =>
    using({ url: urlOf(2) }, async () => {
      expect((await failureOf(redis({ url: urlOf(2) }))).message).toMatch(/in use by another redis\(\) service/);
    }));

  test("to start without redis-server, and says how to get it", async () => {
    const source = 'require("@ec/testkit/redis").redis().catch(({ message }) => console.log(message))';
    const { stdout } = await runProgram(process.execPath, ["-e", source], { env: { PATH: "/nowhere" } });
    expect(stdout).toMatch(/no redis-server on PATH.*apt-get install redis-server/);
  });
});

describe("a run", () => {
  test("logs in with the password, and is turned away without it", () =>
    using({ url: urlOf(2) }, async (service) => {
      expect(await runOn(service, (client) => client.incr("count"))).toBe(1);
      const error = await failureOf(runOn(service, (client) => client.incr("count"), theirs.url));
      expect(error.message).toMatch(/NOAUTH/);
    }));

  test("stays in its database if it selects none, or flushes all", () =>
    using({ url: urlOf(2) }, async (service) => {
      const body = async (client) => {
        await client.set("mine", 1);
        const keys = await client.keys("*");
        await client.flushall();
        await client.eval("redis.call('set', 'mine', 2) redis.call('flushall')", 0);
        return [keys, await client.dbsize()];
      };
      expect(await runOn(service, body, urlOf(""))).toEqual([["mine"], 0]);
    }));

  test("is failed by name for what reaches further, or cannot be repeated", () =>
    using({ url: urlOf(2) }, async (service) => {
      const commands = [
        ["SELECT 1", "select", 1],
        ["SWAPDB", "swapdb", 1, 2],
        ["MOVE", "move", "mine", 1],
        ["COPY to DB 1", "copy", "mine", "copy", "db", 1],
        ["CONFIG SET", "config", "set", "maxmemory-samples", 6],
        ["WAIT", "wait", 1, 100],
        ["FCALL", "fcall", "name", 0],
        ["PSUBSCRIBE for keyspace", "psubscribe", "__keyevent@1__:*"],
        ["CONFIG SET", "config", "set", "notify-keyspace-events", "Ex"],
        ["a script that calls SELECT", "eval", "redis.call('select', 1) redis.call('set', 'stray', 1)", 0],
        ["a script that calls MOVE", "eval", "return redis.pcall('move', 'mine', 1)", 0],
        ["a script that calls COPY", "eval", "redis.call('copy', 'mine', 'copy', 'db', 1)", 0],
      ];
      for (const [name, ...words] of commands) {
        const body = (client) => client.set("mine", 1).then(() => client.call(...words).catch(() => {}));
        expect((await failureOf(runOn(service, body))).message).toContain(`a run cannot send ${name}`);
      }
    }));

  test("keeps the password out of its timeline", () =>
    using({ url: urlOf(2) }, async (service) => {
      const body = () => new Redis(service.url).get("key").then(() => Promise.reject(new Error("to see it")));
      const labels = (await failureOf(explore(body, { services: [service] }))).trace.map(({ label }) => label).join();
      expect(labels).toContain("GET key");
      expect(labels).not.toContain(PASSWORD);
    }));

  test("is refused while another has the service, and once it is closed", () =>
    using({}, async (service) => {
      const ping = () => runOn(service, (client) => client.ping()).catch(({ message }) => message);
      expect((await Promise.all([ping(), ping()])).sort()).toEqual(["PONG", expect.stringMatching(/^another run is/)]);
      await service.close();
      expect(await ping()).toMatch(/service is closed/);
    }));

  test("fails if the server neither answers nor is blocked", () =>
    using({}, async (service) => {
      const error = await failureOf(runOn(service, (client) => client.eval("while true do end", 0)));
      expect(error.message).toMatch(/neither answered EVAL nor blocked on it for 5s/);
    }));
});

describe("at an alias", () => {
  const options = { url: urlOf(2), aliases: ["cache"] };
  const ioredis = (protocol) => async (url) => {
    const client = new Redis(url, { protocol });
    return (...words) => client.call(...words);
  };
  const nodeRedis = (RESP) => async (url) => {
    const client = await createClient({ url, RESP }).connect();
    return (...words) => client.sendCommand(words);
  };
  const drivers = Object.entries({
    "ioredis in RESP2": ioredis(2),
    "ioredis in RESP3": ioredis(3),
    "node-redis in RESP2": nodeRedis(2),
    "node-redis in RESP3": nodeRedis(3),
  });

  test.each(drivers)("%s logs in as anyone, and any database is the service's", (_, open) =>
    using(options, async (service) => {
      for (const [url, number] of [
        ["redis://cache", "0"],
        ["redis://:secret@cache:6379/1", "1"],
        ["redis://app:secret@cache/99", "99"],
      ]) {
        const body = async () => {
          const send = await open(url);
          await send("FLUSHALL");
          await send("SET", "mine", "1");
          await send("COPY", "mine", "copy", "DB", number);
          await send("EVAL", "redis.call('select', ARGV[1]) redis.call('set', 'scripted', 1)", "0", number);
          return new Redis(service.url).keys("*");
        };
        expect(await simulate(body, { services: [service] })).toEqual(["copy", "mine", "scripted"]);
        expect(await keyCounts()).toEqual([...UNTOUCHED, "db2:keys=3"]);
      }
    }),
  );

  test("two database numbers are warned of, and a copy between them is refused", () =>
    using(options, async (service) => {
      const services = [service];
      const warningsOf = async (...numbers) => {
        const body = () => Promise.all(numbers.map((number) => new Redis(`redis://cache/${number}`).incr("count")));
        return (await explore(body, { services, runs: 2 })).warnings.join();
      };
      expect(await warningsOf(1, 1)).not.toContain("Redis");
      expect(await warningsOf(0, 1)).toContain("different database numbers");
      const copy = (client) => client.copy("mine", "copy", "DB", 1);
      expect((await failureOf(runOn(service, copy, "redis://cache"))).message).toContain("cannot send COPY to DB 1");
    }));
});

describe("nothing is left", () => {
  const isListening = (url) => {
    const socket = connect(new URL(url).port, "127.0.0.1");
    return once(socket, "connect").then(
      () => socket.destroy() && true,
      () => false,
    );
  };

  test("after a setup that fails", async () => {
    const setup = async (url) => {
      const client = new Redis(url);
      await client.set("half", 1).then(() => client.quit());
      throw new Error("no seed data");
    };
    expect((await failureOf(redis({ url: urlOf(3), setup }))).message).toBe("no seed data");
    expect(await keyCounts()).toEqual(UNTOUCHED);
  });

  test.each(["a failure", "SIGINT", "SIGKILL"])("after %s, with no call of close", async (ending) => {
    const source = `
      import { simulate } from "@ec/testkit";
      import { redis } from "@ec/testkit/redis";
      import Redis from "ioredis";
      const services = [await redis(), await redis({ url: "${urlOf(3)}" })];
      await simulate(async (sim) => {
        for (const { url } of services) await new Redis(url).set("key", 1);
        console.log(services[0].url);
        await sim.real(() => new Promise((resolve) => process.stdin.on("data", resolve)));
        throw new Error("a failure");
      }, { services });`;
    const folder = mkdtempSync(join(tmpdir(), "ec-redis-test-"));
    const env = { ...process.env, TMPDIR: folder };
    const child = spawn(process.execPath, ["--input-type=module", "-e", source], { env, detached: true });
    const url = String((await once(child.stdout, "data"))[0]).trim();
    const traces = async () => [await isListening(url), readdirSync(folder).length, await keyCounts()];
    expect(await traces()).toEqual([true, 1, [...UNTOUCHED, "db3:keys=1"]]);
    // A terminal signals the whole group.
    if (ending === "a failure") child.stdin.end("go");
    else process.kill(-child.pid, ending);
    await once(child, "exit");
    await expect.poll(traces, { timeout: 10_000 }).toEqual([false, 0, UNTOUCHED]);
    rmSync(folder, { recursive: true });
  });
});

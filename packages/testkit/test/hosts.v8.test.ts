import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import http from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { failureOf, raise, range } from "@ec/test-support";
import { heapGrowth } from "@ec/test-support/node";
import { explore, simulate } from "@ec/testkit";
import { describe, expect, onTestFinished, test } from "vitest";

const network = true;
const fileOf = (name) => new URL(`./programs/hosts/${name}`, import.meta.url);
const get = (url) =>
  fetch(url).then(
    (reply) => reply.text(),
    (error) => error.cause.code,
  );
const serving = (answer) => () => http.createServer(answer).listen(process.env.PORT);
const wait = (millis) => new Promise((resolve) => setTimeout(resolve, millis));

describe.each([fileOf("server.js"), fileURLToPath(fileOf("server.cjs"))])("a host from %s", (main) => {
  test("has its own modules and environment, afresh at each start, and keeps its url", async () => {
    const listeners = process.listenerCount("SIGTERM");
    const body = async (sim) => {
      const [a, b] = await Promise.all(["a", "b"].map((NAME) => sim.host(NAME, main, { env: { NAME } })));
      expect([await get(a.url), await get(a.url), await get(b.url)]).toEqual(["a a a 1", "a a a 2", "b b b 1"]);
      const { url } = a;
      await sim.sleep(1);
      await a.restart();
      expect([a.url, await get(url), await get(b.url), process.env.NAME]).toEqual([
        url,
        "a a a 1",
        "b b b 2",
        undefined,
      ]);
    };
    expect(await explore(body, { network, runs: 10 })).toMatchObject({ runs: 10, warnings: [] });
    expect(process.listenerCount("SIGTERM")).toBe(listeners);
  });
});

describe("starting", () => {
  test("a host that does not listen has started when its I/O is over", () =>
    simulate(
      async (sim) => {
        const api = await sim.host(
          "api",
          serving((_, reply) => reply.end("config")),
        );
        const loaded = [];
        await sim.host("worker", () => void get(api.url).then((text) => loaded.push(text)));
        expect(loaded).toEqual(["config"]);
      },
      { network: { latency: 10 } },
    ));

  test.each([
    ["throws", () => raise(new Error("no config")), /no config/],
    ["exits", () => process.exit(2), /"api" exited with code 2 while it was starting/],
    ["is missing", fileOf("missing.js"), /missing\.js/],
    ["is a relative path", "./server.js", /absolute path or a file URL.*import\.meta\.url/],
  ])("sim.host rejects if its main %s", async (_, main, message) => {
    expect((await simulate((sim) => failureOf(sim.host("api", main)), { network })).message).toMatch(message);
  });

  test("dotenv/config fills the environment of every start", async () => {
    const folder = mkdtempSync(join(tmpdir(), "ec-dotenv-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    mkdirSync(join(folder, "node_modules", "dotenv"), { recursive: true });
    writeFileSync(join(folder, "node_modules", "dotenv", "config.js"), 'process.env.GREETING = "hi";');
    const listen =
      'process.getBuiltinModule("http").createServer((_, reply) => reply.end(process.env.GREETING)).listen(0);';
    writeFileSync(join(folder, "app.mjs"), `import "dotenv/config.js"; ${listen}`);
    writeFileSync(join(folder, "app.cjs"), `require("dotenv/config"); ${listen}`);
    const greetings = (sim) =>
      Promise.all(
        ["app.mjs", "app.mjs", "app.cjs", "app.cjs"].map(async (file, n) =>
          get((await sim.host(`api-${n}`, join(folder, file))).url),
        ),
      );
    expect(await simulate(greetings, { network })).toEqual(["hi", "hi", "hi", "hi"]);
  });

  test("a failure says so if a host whose url was used never listened", async () => {
    const body = async (sim) => fetch((await sim.host("api", String)).url);
    expect((await failureOf(simulate(body, { network }))).message).toMatch(/Host "api" never listened/);
  });

  test("resets spare a host until it has started", async () => {
    const body = async (sim) => {
      const api = await sim.host(
        "api",
        serving((_, reply) => reply.end("config")),
      );
      await sim.host("worker", async () => (await fetch(api.url)).text());
    };
    expect(await explore(body, { faults: { resets: 1 }, runs: 30 })).toMatchObject({ runs: 30 });
  });

  test("it needs the network, and a name of its own", async () => {
    expect((await failureOf(simulate((sim) => sim.host("api", String)))).message).toMatch(/\{ network: true \}/);
    const twice = (sim) => sim.host("api", String).then(() => sim.host("api", String));
    expect((await failureOf(simulate(twice, { network }))).message).toMatch(/a host "api" already/);
  });

  test("an uncaught error fails the run, though the host has a listener for it", async () => {
    const main = () => process.on("uncaughtException", String) && setTimeout(() => raise(new Error("late")), 5);
    expect(
      (await failureOf(simulate((sim) => sim.host("api", main).then(() => sim.sleep(10)), { network }))).message,
    ).toBe("late");
  });
});

describe("a crash", () => {
  test("resets sockets, frees ports and drops pending work, with no finally run", async () => {
    const ran = [];
    const body = async (sim) => {
      const slow = await sim.host(
        "slow",
        serving((request) => request.socket.on("close", () => ran.push("peer told"))),
      );
      const waits = [
        () => wait(100),
        () => sim.sleep(100),
        () => fetch(slow.url),
        () => once(http.get(slow.url), "response"),
      ];
      const api = await sim.host(
        "api",
        serving(() => waits.map((start) => start().finally(() => ran.push("finally")))),
      );
      const reply = get(api.url);
      await sim.sleep(50);
      api.crash();
      const outcomes = [await reply, await get(api.url)];
      await sim.sleep("1h");
      return outcomes;
    };
    expect(await simulate(body, { network })).toEqual(["ECONNRESET", "ECONNREFUSED"]);
    expect(ran).toEqual(["peer told", "peer told"]);
  });

  test("process.exit is one, and ends only that host", () =>
    simulate(
      async (sim) => {
        const api = await sim.host("api", fileOf("server.js"));
        expect([await get(`${api.url}/exit`), await get(api.url)]).toEqual(["ECONNRESET", "ECONNREFUSED"]);
      },
      { network },
    ));

  test("a host that signals itself hears of it, or else ends alone", () =>
    simulate(
      async (sim) => {
        const heard = [];
        const main = serving((_, reply) => reply.end("bye", () => process.kill(process.pid, "SIGUSR2")));
        const api = await sim.host("api", () => main() && process.once("SIGUSR2", (signal) => heard.push(signal)));
        for (const _ of range(2)) await get(api.url).then(() => sim.sleep(1));
        expect([heard, await get(api.url)]).toEqual([["SIGUSR2"], "ECONNREFUSED"]);
      },
      { network },
    ));

  test("the body may crash a host that is starting again after a fault", async () => {
    const body = async (sim) => {
      const api = await sim.host("api", () => wait(2000).then(serving((_, reply) => reply.end("up"))));
      await get(api.url);
      await sim.sleep(1500);
      api.crash();
      await sim.sleep(1);
    };
    expect(await explore(body, { faults: { crashes: 1 }, runs: 20 })).toMatchObject({ runs: 20 });
  });

  test("the search crashes a host between a write and its reply, and restarts it within a second", async () => {
    const body = async (sim) => {
      let charges = 0;
      const bank = await sim.host(
        "bank",
        serving((_, reply) => reply.end(String(++charges))),
      );
      const shop = await sim.host(
        "shop",
        serving((_, reply) => get(bank.url).then((text) => reply.end(text))),
      );
      if (!/^\d/.test(await get(shop.url))) expect(await sim.sleep(1001).then(() => get(shop.url))).toMatch(/^\d/);
      if (charges > 1) throw new Error("charged twice");
    };
    for (const seed of range(10)) {
      const { cause, message, replay } = await failureOf(explore(body, { faults: { crashes: 1 }, seed }));
      expect([cause.message, message]).toEqual(["charged twice", expect.stringContaining("FAULT: shop crashes")]);
      expect((await failureOf(simulate(body, { replay }))).message).toBe("charged twice");
    }
  });
});

test("a partition holds deliveries back until it heals", () =>
  simulate(
    async (sim) => {
      const db = await sim.host(
        "db",
        serving((_, reply) => reply.end("row")),
      );
      const api = await sim.host(
        "api",
        serving((_, reply) => get(db.url).then((text) => reply.end(text))),
      );
      const timed = (url) => get(url).then((text) => `${text} at ${sim.elapsed().toSeconds()}`);
      for (const [other, expected] of [
        [db, ["row at 5", "row at 0"]],
        [undefined, ["row at 10", "row at 5"]],
      ]) {
        const partition = sim.partition(api, other);
        setTimeout(() => partition.cancel(), 5000);
        expect(await Promise.all([timed(api.url), timed(db.url)])).toEqual(expected);
      }
      expect(() => sim.partition(api, {})).toThrow(/other must be a host or a service/);
    },
    { network },
  ));

test("a request keeps one column across hosts, and each step names its line", async () => {
  const body = async (sim) => {
    const db = await sim.host(
      "db",
      serving((request, reply) => reply.end(request.url)),
    );
    const twice = (request, reply) =>
      get(db.url + request.url)
        .then(() => get(db.url + request.url))
        .then((text) => reply.end(text));
    const api = await sim.host("api", serving(twice));
    await Promise.all([get(`${api.url}/left`), get(`${api.url}/right`)]);
    throw new Error("the end");
  };
  const error = await failureOf(explore(body, { network }));
  const rows = error
    .toHTML()
    .split("\n")
    .filter((row) => row.startsWith("<tr><td"));
  expect(rows.map((row) => row.includes('data-column="1"') === row.includes("/right"))).toEqual(
    range(12).map(() => true),
  );
  expect(rows.filter((row) => !/hosts\.v8\.test\.ts:\d+/.test(row))).toEqual([]);
});

test("with two hosts the heap grows by under 0.2 MB a run", async () => {
  const growth = await heapGrowth(`
    import { explore } from "@ec/testkit";
    const body = async (sim) => {
      for (const name of ["a", "b"]) await (await fetch((await sim.host(name, ${JSON.stringify(fileOf("server.js"))})).url)).text();
      await Promise.all([sim.io(), sim.io()]);
    };
    for (const runs of [30, 100]) await explore(body, { network: true, runs }).then(measure);`);
  expect(growth / 100).toBeLessThan(0.2);
});

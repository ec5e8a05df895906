import { readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { failureOf, range } from "@ec/test-support";
import { heapGrowth } from "@ec/test-support/node";
import { explore, simulate } from "@ec/testkit";
import { describe, expect, test } from "vitest";
import { get, program, project } from "./programs/processes/support.js";

const network = true;
const inRun = (body, options) => simulate(body, { network, ...options });
const messageOf = async (body, options) => (await failureOf(inRun(body, options))).message;

describe("what a process gets", () => {
  test("its folder, arguments, options for Node and environment, and an entry in node_modules", async () => {
    const cwd = project({
      "node_modules/tool/bin.mjs": `import { hostname } from "node:os";
        const { argv, execArgv, env } = process;
        console.log(JSON.stringify([process.cwd(), argv.slice(2), execArgv, env.GREETING, env.HOME, hostname(), preloaded]));`,
      "first.cjs": "globalThis.preloaded = Date.now();",
    });
    const options = {
      cwd: pathToFileURL(cwd),
      args: ["start"],
      execArgv: ["--no-warnings"],
      env: { GREETING: "hi", HOME: undefined, NODE_OPTIONS: "--require ./first.cjs" },
    };
    const { output } = await inRun((sim) => sim.spawn("tool", "node_modules/tool/bin.mjs", options));
    expect(JSON.parse(output)).toEqual([cwd, ["start"], ["--no-warnings"], "hi", null, "tool", Date.UTC(2000, 0, 1)]);
  });

  test("randomness and a pid that the seed fixes, and that differ between processes", async () => {
    const main = program(
      "const boot = Math.random(); serve(() => [boot, Math.random(), crypto.randomUUID(), process.pid]);",
    );
    const body = (sim) =>
      Promise.all(["a", "b"].map(async (name) => (await get((await sim.spawn(name, main)).url)).split(",")));
    const [first, again, other] = [
      await inRun(body, { seed: 1 }),
      await inRun(body, { seed: 1 }),
      await inRun(body, { seed: 2 }),
    ];
    expect(again).toEqual(first);
    expect(new Set(first.flat()).size).toBe(8);
    expect(other[0][2]).not.toBe(first[0][2]);
  });

  test("its immediates are steps, which a request can overtake", async () => {
    const main = program(`let stock = 1;
      serve(async () => { if (stock === 0) return "sold out"; await new Promise(setImmediate); stock--; return "sold"; });`);
    const body = async (sim) => {
      const { url } = await sim.spawn("shop", main);
      expect(await Promise.all([get(url), get(url)])).toContain("sold out");
    };
    expect((await failureOf(explore(body, { network, runs: 30 }))).cause.name).toBe("AssertionError");
  });

  test("the clock waits for its real work, and a search says when that decided an order", async () => {
    const main = program(`serve(() => new Promise((done) => require("node:zlib").gzip("a", () => done(Date.now()))));`);
    const body = (count) => async (sim) => {
      const { url } = await sim.spawn("api", main);
      const times = await Promise.all(range(count).map(() => get(url)));
      expect(new Set(times)).toEqual(new Set([String(Date.UTC(2000, 0, 1))]));
    };
    expect((await explore(body(1), { network, runs: 1 })).warnings.join()).not.toContain("a zlib call");
    expect((await explore(body(3), { network, runs: 2 })).warnings.join()).toContain("a zlib call");
  });

  test.each([
    'require("node:util").promisify(require("node:crypto").scrypt)("a", "b", 8)',
    'crypto.subtle.digest("SHA-256", new Uint8Array(8))',
  ])("another request can come in during %s", async (hash) => {
    const main = program(`let isTaken = false;
      serve(async () => { if (isTaken) return "taken"; await ${hash}; isTaken = true; return "signed up"; });`);
    const body = async (sim) => {
      const { url } = await sim.spawn("api", main);
      return Promise.all([get(url), get(url)]);
    };
    const replies = [];
    const { warnings } = await explore((sim) => body(sim).then((both) => replies.push(both)), {
      network,
      runs: 4,
      seed: 1,
    });
    expect([warnings, replies]).toEqual([[], expect.arrayContaining([["signed up", "signed up"]])]);
  });

  test("a thread that has long been idle is waited for when it gets a task", async () => {
    const main = program(`const { Worker } = require("node:worker_threads");
      const echo = 'const port = require("node:worker_threads").parentPort; port.on("message", () => setTimeout(() => port.postMessage(0), 20))';
      const worker = new Worker(echo, { eval: true });
      const ask = () => new Promise((done) => { worker.once("message", done).ref(); worker.postMessage(0); }).then(() => worker.unref());
      ask().then(() => serve(() => ask().then(Date.now)));`);
    const body = async (sim) => {
      const { url } = await sim.spawn("api", main);
      await sim.real(() => new Promise((resolve) => setTimeout(resolve, 3100)));
      return get(url);
    };
    expect(await inRun(body, { realPatience: "3s" })).toBe(String(Date.UTC(2000, 0, 1)));
  });

  test.skipIf(!process.features.typescript)("TypeScript, where Node strips types", async () => {
    const cwd = project({ "main.mts": "const year: number = new Date().getUTCFullYear(); console.log(String(year));" });
    const { output } = await inRun((sim) => sim.spawn("api", "main.mts", { cwd, execArgv: ["--no-warnings"] }));
    expect(output).toBe("2000\n");
  });

  test("a large message arrives whole, each way", async () => {
    const main = program(
      `require("node:http").createServer((request, reply) => request.pipe(reply)).listen(process.env.PORT);`,
    );
    const body = "é".repeat(1_000_000);
    const echo = await inRun(async (sim) =>
      (await fetch((await sim.spawn("api", main)).url, { method: "POST", body })).text(),
    );
    expect(echo === body).toBe(true);
  });
});

describe("starting", () => {
  const elapsedAfter = (source) =>
    inRun((sim) => sim.spawn("api", program(source)).then(() => sim.elapsed().toMillis()));

  test.each([
    ["listens after a timer", "setTimeout(() => serve(String), 300)", 300],
    ["listens after an import", 'import("node:zlib").then(() => serve(String))', 0],
    ["runs out of work", "setTimeout(() => {}, 20); setInterval(() => {}, 5).unref(); AbortSignal.timeout(500)", 20],
    ["never listens", "setInterval(() => {}, 300)", 1000],
  ])("one that %s has started then", async (_, source, millis) => expect(await elapsedAfter(source)).toBe(millis));

  test.each([
    ['throw new Error("no config")', /"api" ended with code 1 while it was starting.*no config/s],
    ["setTimeout(() => process.exit(3), 10)", /ended with code 3 while it was starting. It printed nothing/],
    ['process.kill(process.pid, "SIGHUP")', /ended by SIGHUP while it was starting/],
    ['require("node:cluster").fork()', /node:cluster is not supported/],
  ])("%s fails the start", async (source, message) => {
    expect(await messageOf((sim) => sim.spawn("api", program(source)))).toMatch(message);
  });

  const booting = `const step = (name) => fetch(process.env.LOG + "/" + name);
    Promise.all([step("a"), step("b"), new Promise(setImmediate)]).then(() => serve(String));`;
  const withLog = async (sim) => {
    const log = await sim.host("log", () => createServer((_, reply) => reply.end()).listen(process.env.PORT));
    return { env: { LOG: log.url } };
  };

  test("a first start asks no choices, while others' go on", async () => {
    const main = program(booting);
    const body = async (sim) => {
      const options = await withLog(sim);
      await Promise.all([sim.spawn("api", main, options), sim.io("left"), sim.io("right")]);
    };
    const options = { network: { latency: 5 }, timerLateness: 5, strategy: "exhaustive", runs: 10 };
    expect(await explore(body, options)).toMatchObject({ runs: 2 });
  });

  test("two that start at once can race", async () => {
    const main = program("fetch(process.env.LOG + '/' + process.env.NAME).then(() => serve(String));");
    const body = async (sim) => {
      const order = [];
      const note = (request, reply) => reply.end(String(order.push(request.url)));
      const LOG = (await sim.host("log", () => createServer(note).listen(process.env.PORT))).url;
      await Promise.all(["a", "b"].map((NAME) => sim.spawn(NAME, main, { env: { LOG, NAME } })));
      return order[0];
    };
    const winners = new Set();
    for (let seed = 0; seed < 20 && winners.size < 2; seed++) winners.add(await inRun(body, { seed }));
    expect(winners).toEqual(new Set(["/a", "/b"]));
  });

  test.each([
    ["reads", 'const seen = fs.readFileSync(process.env.FILE, "utf8"); serve(() => seen);', ""],
    ["changes", 'fs.appendFileSync(process.env.FILE, "!"); serve(() => fs.readFileSync(process.env.FILE));', "!"],
  ])("in every run of a search, one that %s a file as it loads does so in its turn", async (_, source, mark) => {
    const [main, FILE] = [program(`const fs = require("node:fs"); ${source}`), join(project(), "config")];
    let runs = 0;
    const body = async (sim) => {
      writeFileSync(FILE, String(++runs));
      const { url } = await sim.spawn("api", main, { env: { FILE } });
      // Long enough for the next run's process to load.
      await sim.real(() => new Promise((resolve) => setTimeout(resolve, 300)));
      expect([await get(url), readFileSync(FILE, "utf8")]).toEqual([runs + mark, runs + mark]);
    };
    expect(await explore(body, { network, runs: 4 })).toMatchObject({ runs: 4 });
  });

  test.each([
    [() => {}, {}, /entry must be a path or a file URL.*sim\.host/],
    [new URL("http://example.test/a.js"), {}, /entry must be a path or a file URL/],
    ["main.js", { cwd: "/no/such/folder" }, /cwd must be a folder/],
    ["main.js", { args: "start" }, /args must be an array of strings/],
    ["main.js", { execArgv: [1] }, /execArgv must be an array of strings/],
    ["missing.js", {}, /Cannot find module.*missing\.js/],
    ["main.js", { execArgv: ["--no-such-flag"] }, /bad option: --no-such-flag/],
  ])("%s with %j is refused", async (entry, options, message) => {
    expect(await messageOf((sim) => sim.spawn("api", entry, options))).toMatch(message);
  });
});

describe("ending", () => {
  const graceful = `const server = serve(() => new Promise((done) => setTimeout(done, 100, "done")));
    process.on("SIGTERM", () => server.close(() => console.log("closed at", Date.now() % 1000)));
    process.on("beforeExit", () => console.log("out of work"));`;

  test("SIGTERM in the middle of a request lets that finish, and then it runs out of work", () =>
    inRun(async (sim) => {
      const api = await sim.spawn("api", program(graceful));
      const reply = fetch(api.url, { headers: { connection: "close" } });
      await sim.sleep(50);
      api.kill();
      await sim.sleep(1);
      expect([await get(api.url), await (await reply).text()]).toEqual(["ECONNREFUSED", "done"]);
      expect([await api.exited, api.output]).toEqual([{ code: 0, signal: null }, "closed at 100\nout of work\n"]);
    }));

  test("a signal with no listener ends it, and a restart has a new end", () =>
    inRun(async (sim) => {
      const api = await sim.spawn("api", program('console.log("up"); serve(String);'));
      const ends = [];
      for (const stop of [() => api.kill(), () => api.kill(2), () => api.kill("SIGKILL"), () => api.crash()]) {
        stop();
        ends.push((await api.exited).signal);
        await api.restart();
      }
      expect([ends, api.output]).toEqual([["SIGTERM", "SIGINT", "SIGKILL", "SIGKILL"], "up\n".repeat(5)]);
      expect(() => api.kill("TERM")).toThrow(/signal must be one such as "SIGTERM"/);
      expect(() => api.kill("SIGSTOP")).toThrow(/sim\.partition/);
    }));

  test("what it wrote before it exits arrives, and then its sockets close", () =>
    inRun(async (sim) => {
      const source = `require("node:http").createServer((_, reply) => reply.end("bye", () => process.exit())).listen(process.env.PORT);`;
      const api = await sim.spawn("api", program(source));
      expect([await get(api.url), await api.exited]).toEqual(["bye", { code: 0, signal: null }]);
    }));

  test.each([
    ['throw new Error("late")', /"api" ended with code 1\. .*Error: late/s],
    ['Promise.reject(new Error("ignored"))', /ended with code 1\. .*Error: ignored/s],
    ['console.error("giving up"); process.exit(7)', /ended with code 7\. Its output:\n {4}giving up/],
    ["process.exitCode = 4; server.close()", /ended with code 4/],
    ['process.kill(process.pid, "SIGKILL")', /ended by SIGKILL/],
  ])("%s fails the run, with the end of its output", async (source, message) => {
    const main = program(`const server = serve(String); setTimeout(() => { ${source} }, 10);`);
    expect(await messageOf((sim) => sim.spawn("api", main).then(() => sim.sleep(20)))).toMatch(message);
  });

  test("an error that it handles itself is its own business, and so is a failure that @ec reports", () =>
    inRun(async (sim) => {
      const core = JSON.stringify(createRequire(import.meta.url).resolve("@ec/core"));
      const main = program(`const heard = [];
        process.on("uncaughtException", (error) => heard.push(error.message));
        setTimeout(() => { throw new Error("late"); }, 10);
        require(${core}).ExecutionContext.global.reportFailure(new Error("reported"));
        serve(() => heard);`);
      const api = await sim.spawn("api", main);
      expect([await sim.sleep(20).then(() => get(api.url)), api.output]).toEqual([
        "late",
        expect.stringContaining("reported"),
      ]);
    }));

  test("one that spins is killed and named", async () => {
    const main = program("serve(() => { const until = Date.now() + 1; while (Date.now() < until); });");
    const body = async (sim) => get((await sim.spawn("api", main)).url);
    expect(await messageOf(body, { realPatience: "200ms" })).toMatch(/"api" was killed, since it gave no sign for 1s/);
  });
});

test("the test's heap grows by under 50 kB a run", async () => {
  const growth = await heapGrowth(`
    import { explore } from "@ec/testkit";
    const body = async (sim) => {
      const { url } = await sim.spawn("api", ${JSON.stringify(program("serve(String)"))});
      await Promise.all([fetch(url), fetch(url)]);
    };
    for (const runs of [5, 20]) await explore(body, { network: true, runs }).then(measure);`);
  expect(growth / 20).toBeLessThan(0.05);
});

test.skipIf(!process.getBuiltinModule("node:sqlite"))("two that share a SQLite file withhold a proof", async () => {
  const FILE = join(project(), "shop.db");
  const main = program(`const db = new (require("node:sqlite").DatabaseSync)(process.env.FILE);
    db.exec("create table if not exists coupon (used)");`);
  const body = async (sim) => {
    for (const name of ["a", "b"]) await sim.spawn(name, main, { env: { FILE } });
  };
  const { exhausted, warnings } = await explore(body, { network, strategy: "exhaustive" });
  expect([exhausted, warnings[0]]).toEqual([false, expect.stringMatching(/"a" and "b" share a SQLite file/)]);
});

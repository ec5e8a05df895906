import { execFile, spawn } from "node:child_process";
import crypto from "node:crypto";
import { lookup } from "node:dns/promises";
import { EventEmitter, once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import http2 from "node:http2";
import net from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { Worker } from "node:worker_threads";
import zlib from "node:zlib";
import { failureOf, raise, range } from "@ec/test-support";
import { runScript } from "@ec/test-support/node";
import { explore, simulate } from "@ec/testkit";
import { beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";

const wait = (millis) => new Promise((resolve) => setTimeout(resolve, millis));
const savedTimeout = setTimeout;
const savedImmediate = setImmediate;
const node = (source) => promisify(execFile)(process.execPath, ["-e", source]);
const EMPTY_WASM = new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0]);

let warnings;
beforeEach(() => {
  warnings = [];
  const spy = vi.spyOn(console, "warn").mockImplementation((text) => warnings.push(text));
  return () => spy.mockRestore();
});

async function listen(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  const sockets = new Set();
  server.on("connection", (socket) => sockets.add(socket.on("error", () => {})));
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  const { port } = server.address();
  return { port, url: `http://127.0.0.1:${port}` };
}

const get = (url, limit) =>
  fetch(url, { signal: AbortSignal.timeout(limit) })
    .then((reply) => reply.text())
    .catch((error) => error.name);

function folder() {
  const path = fs.mkdtempSync(join(tmpdir(), "ec-real-"));
  onTestFinished(() => fs.rmSync(path, { recursive: true }));
  return path;
}

describe("the clock waits for real work", () => {
  test.each([
    ["a file call with a promise", () => fs.promises.readFile(import.meta.filename)],
    ["a file call with a callback", () => promisify(fs.stat)(".")],
    ["a file stream", () => fs.createReadStream(import.meta.filename, { highWaterMark: 64 }).toArray()],
    ["a folder that is read", async () => (await fs.promises.opendir(".")).close()],
    ["a hash", () => promisify(crypto.scrypt)("a", "b", 32)],
    ["web crypto", () => crypto.subtle.digest("SHA-256", new Uint8Array(1e6))],
    ["a compression", () => promisify(zlib.gzip)(crypto.randomBytes(1e6))],
    [
      "a compression stream",
      () => new Response(new Blob(["a"]).stream().pipeThrough(new CompressionStream("gzip"))).text(),
    ],
    ["a lookup", () => lookup("localhost")],
    ["an import by the runner", () => import("./fixtures/imported-late.js")],
    ["a wasm compile", () => WebAssembly.instantiate(EMPTY_WASM)],
    ["a child process", () => node("setTimeout(() => {}, 50)")],
    ["a saved setImmediate", () => new Promise((resolve) => savedImmediate(resolve))],
    ["a saved setTimeout of zero", () => new Promise((resolve) => savedTimeout(resolve, 0))],
  ])("%s takes no virtual time, and is no deadlock", async (_, work) => {
    const body = (hasHeartbeat) => async (sim) => {
      if (hasHeartbeat) setInterval(() => {}, 1);
      await work();
      return sim.elapsed().toMillis();
    };
    const options = { realPatience: "30s" };
    expect([await simulate(body(true), options), await simulate(body(false), options)]).toEqual([0, 0]);
  });

  test("so does an import by Node, and a task of a pool", async () => {
    const { stdout } = await runScript(`
      import { simulate } from "@ec/testkit";
      import { WorkerPool } from "../pool/dist/index.js";
      const pool = new WorkerPool("node:path");
      console.log(await simulate(async (sim) => {
        setInterval(() => {}, 1);
        await import("./test/fixtures/imported-late.js");
        return (await pool.run("extname", ["a.txt"])) + sim.elapsed().toMillis();
      }, { realPatience: "30s" }));`);
    expect(stdout).toBe(".txt0");
  });

  test("a worker's message and a watcher's event arrive before a timeout", async () => {
    const path = folder();
    const body = async () => {
      const worker = new Worker('require("node:worker_threads").parentPort.postMessage(1)', { eval: true });
      await Promise.race([once(worker, "exit"), wait(60_000).then(() => raise("no message"))]);
      const changed = once(fs.watch(path), "change");
      fs.writeFileSync(join(path, "file"), "");
      await Promise.race([changed, wait(60_000).then(() => raise("no change"))]);
      return Date.now();
    };
    expect(await simulate(body, { realPatience: "30s", startDate: 0 })).toBe(0);
  });

  test("synchronous crypto and zlib leave nothing to wait for", async () => {
    const body = () => [crypto.pbkdf2Sync("a", "b", 1, 8, "sha256"), zlib.gzipSync("a")] && new Promise(() => {});
    expect((await failureOf(simulate(body, { realPatience: "1h" }))).name).toBe("DeadlockError");
  });

  test.each([
    ["a callback throws", (error) => fs.stat(".", () => raise(error))],
    ["a promise is left to reject", (error) => fs.promises.stat(".").then(() => raise(error))],
    ["a child's listener throws", (error) => spawn(process.execPath, ["-v"]).on("exit", () => raise(error))],
  ])("its failure belongs to the run: %s", async (_, start) => {
    const error = new Error("from real work");
    expect(await failureOf(simulate(() => [start(error)] && wait(60_000), { realPatience: "30s" }))).toBe(error);
  });
});

describe("a real socket", () => {
  test("a healthy server answers before a timeout, also in pieces and on a connection from before the run", async () => {
    const { url } = await listen(
      http.createServer((_, reply) => reply.write("li") && setTimeout(() => reply.end("ve"), 60)),
    );
    const body = async (sim) => [await get(url, 60_000), await get(url, 60_000), sim.elapsed().toMillis()];
    expect(await get(url, 60_000)).toBe("live");
    expect(await simulate(body, { realPatience: "30s" })).toEqual(["live", "live", expect.toBeOneOf([0, 1, 2])]);
  });

  test("a silent server is waited for no longer than the clock would skip, and an idle connection not at all", async () => {
    const { url } = await listen(http.createServer((request, reply) => request.url === "/" && reply.end("live")));
    const body = async (sim) => [await get(url, 1e7), await sim.sleep("1h"), await get(`${url}/silent`, 30)];
    expect(await simulate(body, { realPatience: "1h" })).toEqual(["live", undefined, "TimeoutError"]);
    expect(warnings).toEqual([]);
  });

  test("when patience runs out, a failure names the socket and a pass warns", async () => {
    const { url, port } = await listen(http.createServer(() => {}));
    const advice = new RegExp(`127.0.0.1:${port}.*network.*realPatience \\(200ms\\).*sim\\.real`);
    const options = { realPatience: 200 };
    const failing = async () => raise(new Error(await get(url, 3_600_000)));
    expect((await failureOf(simulate(failing, options))).message).toMatch(advice);
    expect((await failureOf(simulate(() => fetch(url), options))).message).toMatch(advice);
    expect(await simulate(() => get(url, 3_600_000), options)).toBe("TimeoutError");
    expect(warnings).toEqual([expect.stringMatching(advice)]);
  });

  test("with both ends in the run, a slow handler takes virtual time only", async () => {
    const body = async (sim) => {
      const server = http.createServer((_, reply) => setTimeout(() => reply.end("x".repeat(3e6)), 200_000));
      await once(server.listen(0, "127.0.0.1"), "listening");
      const text = await get(`http://127.0.0.1:${server.address().port}`, 250_000);
      return [text.length, sim.elapsed().toSeconds()];
    };
    expect(await simulate(body, { realPatience: "1h" })).toEqual([3e6, 200]);
  });

  test("an upgraded connection and HTTP/2 between two ends in the run are in virtual time", async () => {
    const body = async (sim) => {
      const plain = http.createServer().on("upgrade", (_, socket) => setTimeout(() => socket.end("late"), 1000));
      const multiplexed = http2.createServer((_, reply) => setTimeout(() => reply.end("late"), 1000));
      for (const server of [plain, multiplexed]) await once(server.listen(0, "127.0.0.1"), "listening");
      const socket = net.connect(plain.address().port, "127.0.0.1");
      socket.write("GET / HTTP/1.1\r\nHost: a\r\nConnection: Upgrade\r\nUpgrade: echo\r\n\r\n");
      await once(socket, "data");
      await once(http2.connect(`http://127.0.0.1:${multiplexed.address().port}`).on("error", String).request(), "data");
      return sim.elapsed().toSeconds();
    };
    expect(await simulate(body)).toBe(2);
  });

  test("a compressed answer on a connection from before the run is waited for", async () => {
    const gzipped = (_, reply) => reply.setHeader("content-encoding", "gzip").end(zlib.gzipSync("live"));
    const { url } = await listen(http.createServer(gzipped));
    for (const _ of range(2)) await get(url, 60_000).then(() => wait(10));
    expect(await simulate(() => get(url, 60_000), { realPatience: "30s" })).toBe("live");
  });

  test("a connection that the run opened is left alone once somebody else uses it", async () => {
    const { url } = await listen(
      http.createServer((request, reply) => setTimeout(() => reply.end("live"), request.url === "/" ? 0 : 200)),
    );
    const agent = new http.Agent({ keepAlive: true, maxSockets: 1 });
    const read = (path) =>
      once(http.get(url + path, { agent }), "response")
        .then(([reply]) => reply.toArray())
        .then(String);
    let outside;
    await simulate(async (sim) => {
      await read("/");
      await sim.real(() =>
        wait(10)
          .then(() => {
            outside = read("/slow");
          })
          .then(() => wait(20)),
      );
    });
    expect(await outside).toBe("live");
  });

  test("socket.setTimeout is virtual, and activity puts it off", async () => {
    const { port } = await listen(net.createServer((socket) => socket.write("hello") && socket.pipe(socket)));
    const body = async (sim) => {
      const socket = net.connect(port, "127.0.0.1").setTimeout(3_600_000).resume();
      await sim.sleep("30m");
      socket.write("ping");
      await once(socket, "timeout");
      return sim.elapsed().toMinutes();
    };
    expect(await simulate(body, { realPatience: "30s" })).toBe(90);
  });
});

describe("nothing hangs in silence", () => {
  const options = { realPatience: 50 };

  test("sim.real is called at once, and so misses no event", () =>
    simulate(async (sim) => {
      const server = http.createServer().listen(0, "127.0.0.1");
      expect(await sim.real(() => once(server, "listening"))).toEqual([]);
    }));

  test("a request in sim.real gets the virtual timer of the run's own server", async () => {
    const body = async (sim) => {
      const server = http.createServer((_, reply) => setTimeout(() => reply.end("ok"), 50));
      await once(server.listen(0, "127.0.0.1"), "listening");
      return sim.real(() => get(`http://127.0.0.1:${server.address().port}`, 50_000));
    };
    expect(await simulate(body, options)).toBe("ok");
  });

  test.each([
    ["sim.real", (sim, emitter) => sim.real(() => once(emitter, "go"))],
    [
      "a child process",
      (_, emitter) => {
        const child = spawn(process.execPath, ["-e", "process.stdin.resume()"]);
        emitter.on("go", () => child.stdin.end());
        return once(child, "close");
      },
    ],
    [
      "a loop of file calls",
      async (_, emitter) => {
        for (emitter.once("go", String); emitter.listenerCount("go") > 0; ) await fs.promises.stat(".");
      },
    ],
  ])("%s that waits for a virtual timer gets it", async (_, work) => {
    const body = async (sim) => {
      const emitter = new EventEmitter();
      setTimeout(() => emitter.emit("go"), 3_600_000);
      await work(sim, emitter);
      return sim.elapsed().toHours();
    };
    expect(await simulate(body, options)).toBe(1);
  });

  test("sim.real that is busy keeps the clock still past realPatience", async () => {
    const body = (sim) => Promise.race([sim.real(() => wait(1200)).then(() => "done"), wait(1)]);
    expect(await simulate(body, { realPatience: 1000 })).toBe("done");
  });

  test("a wait with no end in sight is announced, and does not keep the process alive", async () => {
    const { stderr } = await runScript(`
      import { simulate } from "@ec/testkit";
      simulate((sim) => sim.real(() => new Promise(() => {})), { realPatience: 10 });`);
    expect(stderr).toMatch(/^@ec\/testkit: the run is still waiting for sim\.real[^\n]*$/);
  });

  test("a failure while a saved timer is pending names its line and register, and no other failure does", async () => {
    const error = await failureOf(simulate(() => new Promise((resolve) => savedTimeout(resolve, 50))));
    expect(error.message).toMatch(/real-work\.v8\.test\.ts:\d+.*@ec\/testkit\/register/);
    const cleared = () => clearTimeout(savedTimeout(raise, 50)) ?? raise(new Error("plain"));
    expect((await failureOf(simulate(cleared))).message).toBe("plain");
  });
});

describe("no proof is empty", () => {
  const exhaustive = { strategy: "exhaustive" };

  test.each([
    ["two calls of sim.real", (sim) => range(2).map(() => sim.real(() => fs.promises.stat(".")))],
    ["two file calls", () => range(2).map(() => fs.promises.stat("."))],
    ["a file call and an io", (sim) => [fs.promises.stat("."), sim.io()]],
  ])("%s at once are an order that the search did not vary", async (_, start) => {
    const result = await explore((sim) => Promise.all(start(sim)), exhaustive);
    expect([result.exhausted, result.warnings[0]]).toEqual([false, expect.stringMatching(/^Real work decided/)]);
  });

  test("real work that has the run to itself spoils nothing", async () => {
    const body = async (sim) => {
      await fs.promises.readFile(import.meta.filename);
      await sim.real(() => wait(2));
      await Promise.all([sim.io(), sim.io()]);
    };
    expect(await explore(body, exhaustive)).toEqual({ runs: 2, distinctSchedules: 2, exhausted: true, warnings: [] });
  });
});

test("a fresh temporary path and port do not spoil a replay", async () => {
  const parent = folder();
  const body = async (sim) => {
    const path = await fs.promises.mkdtemp(join(parent, "run-"));
    const server = net.createServer().listen(0, "127.0.0.1");
    await once(server, "listening");
    const where = `${path} ${server.address().port} ${crypto.randomUUID()}`;
    const winner = await Promise.race(["a", "b"].map((name) => sim.io(`${name} ${where}`).then(() => name)));
    if (winner === "b") throw new Error(`b won in ${where}`);
  };
  const { message, replay } = await failureOf(explore(body));
  expect(message).not.toMatch(/does not repeat/);
  expect((await failureOf(simulate(body, { replay }))).message).toMatch(/^b won/);
});

test("marks, measures and timeOrigin agree with the other clocks", () =>
  simulate(async (sim) => {
    const start = performance.now();
    performance.mark("start");
    await sim.sleep("5s");
    performance.mark("end");
    const ways = [
      ["start"],
      ["start", "end"],
      [{ start }],
      [{ start: "start", detail: 1 }],
      [{ end: "end", duration: 5000 }],
    ];
    expect(ways.map((way) => performance.measure("m", ...way).duration)).toEqual(ways.map(() => 5000));
    expect(performance.timeOrigin + performance.now()).toBe(Date.now());
  }));

import crypto from "node:crypto";
import { createSocket } from "node:dgram";
import dns from "node:dns/promises";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import http from "node:http";
import http2 from "node:http2";
import https from "node:https";
import net from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { failureOf, raise, range } from "@ec/test-support";
import { explore, simulate } from "@ec/testkit";
import axios from "axios";
import express from "express";
import supertest from "supertest";
import * as undici from "undici";
import { describe, expect, onTestFinished, test } from "vitest";
import { WebSocket, WebSocketServer } from "ws";

const network = true;
const pem = readFileSync(new URL("./fixtures/localhost.pem", import.meta.url));
const keys = { key: pem, cert: pem };

async function listen(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server.address().port;
}

const slowly = (request, reply) => setTimeout(() => reply.end(`hello ${request.url}`), 60_000);
const textOf = async (stream) => (await stream.toArray()).join("");
const viaHttp2 = (url) => textOf(http2.connect(url, { ca: pem }).on("error", String).request({ ":path": "/a" }));

describe("clients work unchanged, in virtual time and under any schedule", () => {
  const plain = async () => `http://localhost:${await listen(http.createServer(slowly))}/a`;
  const secure = async () => `https://localhost:${await listen(https.createServer(keys, slowly))}/a`;
  test.each([
    ["fetch", async () => (await fetch(await plain())).text()],
    ["undici", async () => (await undici.request(await plain())).body.text()],
    ["axios", async () => (await axios.get(await plain(), { proxy: false })).data],
    ["node:http", async () => textOf((await once(http.get(await plain()), "response"))[0])],
    ["node:https", async () => textOf((await once(https.get(await secure(), { ca: pem }), "response"))[0])],
    [
      "fetch over TLS",
      async () =>
        (await undici.fetch(await secure(), { dispatcher: new undici.Agent({ connect: { ca: pem } }) })).text(),
    ],
    ["node:http2", async () => viaHttp2(`http://localhost:${await listen(http2.createServer(slowly))}`)],
    [
      "node:http2 over TLS",
      async () => viaHttp2(`https://localhost:${await listen(http2.createSecureServer(keys, slowly))}`),
    ],
    ["supertest on express", async () => (await supertest(express().use(slowly)).get("/a")).text],
    [
      "ws",
      async () => {
        const server = http.createServer();
        new WebSocketServer({ server }).on("connection", (socket, request) =>
          slowly(request, { end: (text) => socket.send(text) }),
        );
        return String(
          (await once(new WebSocket(`ws://localhost:${await listen(server)}/a`).on("error", String), "message"))[0],
        );
      },
    ],
    [
      "a Unix socket",
      async () => {
        const socketPath = join(tmpdir(), `ec-${process.pid}.sock`);
        await once(http.createServer(slowly).listen(socketPath), "listening");
        return textOf((await once(http.get({ socketPath, path: "/a" }), "response"))[0]);
      },
    ],
  ])("%s", async (_, get) => {
    const body = async (sim) => {
      expect(await Promise.all([get(), sim.io()])).toEqual(["hello /a", undefined]);
      expect(sim.elapsed().toSeconds()).toBe(60);
    };
    expect(await explore(body, { network, runs: 20 })).toMatchObject({ runs: 20, warnings: [] });
    const { message } = await failureOf(
      explore((sim) => body(sim).then(() => sim.choose(2) && raise("end")), { network }),
    );
    expect(message).toMatch(/the body threw "end"/);
    expect(message).not.toMatch(/does not repeat/);
  });

  test("their timeouts are virtual, even after plain code has used them", async () => {
    const real = http.createServer((_, reply) => reply.end());
    await (await fetch(`http://127.0.0.1:${await listen(real)}`)).text();
    real.close().closeAllConnections();
    const body = async (sim) => {
      const url = `http://127.0.0.1:${await listen(http.createServer(() => {}))}`;
      const timed = (request) =>
        failureOf(request).then((error) => [error.cause?.code ?? error.code, sim.elapsed().toMinutes()]);
      return Promise.all([timed(axios.get(url, { timeout: 60_000, proxy: false })), timed(fetch(url))]);
    };
    const expected = [
      ["ECONNABORTED", 1],
      ["UND_ERR_HEADERS_TIMEOUT", expect.toBeOneOf([4, 5])],
    ];
    for (const _ of range(2)) expect(await simulate(body, { network })).toEqual(expected);
  });
});

describe("TCP", () => {
  test("an immediate from a saved function is a step, and can be cleared", async () => {
    const [set, clear] = [setImmediate, clearImmediate];
    const winners = new Set();
    const body = async (sim) => {
      const late = set(raise, new Error("cleared"));
      await Promise.resolve().then(() => clear(late));
      winners.add(await Promise.race([new Promise((resolve) => set(resolve, "immediate")), sim.io().then(() => "io")]));
    };
    expect(await explore(body, { network, strategy: "exhaustive" })).toMatchObject({ exhausted: true, warnings: [] });
    expect([...winners].sort()).toEqual(["immediate", "io"]);
  });

  test("each direction keeps its order, and connections race", async () => {
    const seen = new Set();
    const body = async (sim) => {
      const heard = [];
      const port = await listen(net.createServer((socket) => socket.on("data", (bytes) => heard.push(bytes))));
      const send = async (texts) => {
        const socket = net.connect(port);
        await once(socket, "connect");
        for (const text of texts) await sim.sleep(0).map(() => socket.write(text));
        await once(socket.end().resume(), "close");
      };
      await Promise.all([send("ab"), send("xy")]);
      seen.add(heard.join(""));
    };
    await explore(body, { network: { latency: 5 }, runs: 500 });
    expect([...seen].sort()).toEqual(["abxy", "axby", "axyb", "xaby", "xayb", "xyab"]);
  });

  test("a port with no listener refuses, and one with a listener is in use", () =>
    simulate(
      async () => {
        const server = net.createServer();
        const port = await listen(server);
        expect((await once(net.createServer().listen(port), "error"))[0].code).toBe("EADDRINUSE");
        await once(server.close(), "close");
        expect((await failureOf(fetch(`http://localhost:${port}`))).cause).toMatchObject({
          code: "ECONNREFUSED",
          port,
        });
      },
      { network },
    ));

  test("the Date header is virtual, and crypto is seeded", async () => {
    const body = async () => {
      const { headers } = await fetch(`http://localhost:${await listen(http.createServer((_, reply) => reply.end()))}`);
      const bytes = [crypto.randomBytes(8), crypto.getRandomValues(new Uint8Array(8))].map((each) => each.join());
      return [headers.get("date"), crypto.randomUUID(), globalThis.crypto.randomUUID(), ...bytes];
    };
    const [first, again, other] = await Promise.all([1, 1, 2].map((seed) => simulate(body, { network, seed })));
    expect([first[0], again, new Set([...first, ...other]).size]).toEqual(["Sat, 01 Jan 2000 00:00:00 GMT", first, 9]);
  });
});

describe("nothing reaches a real network", () => {
  async function realListener() {
    const heard = [];
    const server = net.createServer(
      (socket) => heard.push("connection") && socket.on("data", () => heard.push("data")),
    );
    onTestFinished(() => void server.close());
    return { heard, port: await listen(server) };
  }
  const settle = () => new Promise((resolve) => setTimeout(resolve, 50));

  test("a real listener on loopback is not there, except for sim.real", async () => {
    const { heard, port } = await realListener();
    const attempts = () => [
      fetch(`http://127.0.0.1:${port}`),
      once(https.get(`https://localhost:${port}`), "response"),
    ];
    const errors = await simulate(() => Promise.all(attempts().map(failureOf)), { network });
    await settle();
    expect([errors.map((error) => (error.cause ?? error).code), heard]).toEqual([["ECONNREFUSED", "ECONNREFUSED"], []]);
    await simulate((sim) => sim.real(() => once(net.connect(port, "127.0.0.1").end().resume(), "close")), { network });
    expect(heard).toEqual(["connection"]);
  });

  test("a write to a real socket from before the run fails it, and is not sent", async () => {
    const { heard, port } = await realListener();
    const socket = net.connect(port, "127.0.0.1").on("error", String);
    await once(socket, "connect");
    const error = await failureOf(simulate(() => void socket.write("secret"), { network }));
    await settle();
    expect([error.message, heard]).toEqual([
      expect.stringContaining(`real socket to 127.0.0.1:${port}`),
      ["connection"],
    ]);
  });

  // Should a guard fail, these still lead nowhere but here.
  const lookup = (_host, _options, done) => done(new Error("the guard let it through"));
  const resolver = () => {
    const own = new dns.Resolver({ timeout: 1, tries: 1 });
    own.setServers(["127.0.0.1:2"]);
    return own;
  };
  test.each([
    [
      /connect to elsewhere.invalid:80/,
      () => once(net.connect({ host: "elsewhere.invalid", port: 80, lookup }), "connect"),
    ],
    [/connect to elsewhere.invalid:443/, () => once(https.get("https://elsewhere.invalid", { lookup }), "response")],
    [/name server for elsewhere.invalid/, () => resolver().resolve4("elsewhere.invalid")],
    [/UDP/, async () => createSocket("udp4").send("a", 2, "127.0.0.1")],
  ])("another destination fails the run and is named, even if the error is caught: %s", async (message, reach) => {
    expect((await failureOf(simulate(() => reach().catch(() => "fallback"), { network }))).message).toMatch(message);
  });
});

describe("resets", () => {
  const charge = async () => {
    let charges = 0;
    const port = await listen(http.createServer((_, reply) => reply.end(String(++charges))));
    const outcome = await fetch(`http://localhost:${port}`, { method: "POST" }).then(
      () => "ok",
      () => "failed",
    );
    return `${outcome} ${charges}`;
  };
  const outcomesOf = async (faults) => {
    const seen = new Set();
    const { exhausted } = await explore(async () => seen.add(await charge()), { faults, strategy: "exhaustive" });
    return [exhausted, ...[...seen].sort()];
  };

  test("one can lose a request, or only its reply", async () => {
    expect(await outcomesOf({ resets: 1 })).toEqual([true, "failed 0", "failed 1", "ok 1"]);
    expect(await outcomesOf({ resets: 1, spare: "body" })).toEqual([true, "ok 1"]);
  });

  test("one that matters shows in the timeline, and the others shrink away", async () => {
    const body = async () =>
      (await Promise.all(range(3).map(charge)))[1] === "failed 1" && raise(new Error("in doubt"));
    const { trace, replay } = await failureOf(explore(body, { faults: { resets: 3 } }));
    expect(trace.filter(({ label }) => label.startsWith("FAULT"))).toHaveLength(1);
    expect((await failureOf(simulate(body, { replay }))).message).toBe("in doubt");
  });
});

test.each([
  [{ network: "on" }, /^network must be a boolean or/],
  [{ network: { latency: "soon" } }, /^network\.latency/],
  [{ files: 1 }, /^files must be a boolean/],
  [{ faults: true }, /^faults must be/],
  [{ faults: { resets: -1 } }, /^faults\.resets/],
  [{ faults: { spare: "all" } }, /^faults\.spare/],
  [{ faults: {}, network: false }, /need the network/],
  [{ services: [Promise.resolve()] }, /Await postgres/],
])("a bad option is an error that names it: %j", async (options, message) => {
  expect((await failureOf(simulate(raise, options))).message).toMatch(message);
});

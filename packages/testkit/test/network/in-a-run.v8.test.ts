// What has no counterpart on real sockets: virtual time, the search's choices, warnings and crashes.
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import https from "node:https";
import net from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import tls from "node:tls";
import { failureOf } from "@ec/test-support";
import { explore, simulate } from "@ec/testkit";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { closed, event, sleep } from "./compare.js";

const network = true;
const pem = fs.readFileSync(new URL("../fixtures/localhost.pem", import.meta.url));

async function listen(server, host = "127.0.0.1") {
  await once(server.listen(0, host), "listening");
  return server.address().port;
}

function newPath() {
  const folder = fs.mkdtempSync(join(tmpdir(), "ec-"));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  return join(folder, "s");
}

async function outcomesOf(body) {
  const outcomes = new Set();
  await explore(async () => void outcomes.add(await body()), { network, strategy: "exhaustive" });
  return [...outcomes];
}

async function pair() {
  const server = net.createServer();
  const client = net.connect(await listen(server));
  const [peer] = await Promise.all([event(server, "connection"), event(client, "connect")]);
  return { client, peer };
}

describe("an HTTP server's timeouts", () => {
  test.each([
    ["headers", false, "GET / HTTP/1.1\r\n", 90_000],
    ["headers over TLS", true, "GET / HTTP/1.1\r\n", 90_000],
    ["a body", false, "POST / HTTP/1.1\r\nHost: a\r\nContent-Length: 9\r\n\r\n", 330_000],
  ])("end a request that is slow with %s, at the server's next check", async (_, isSecure, text, millis) => {
    const body = async () => {
      const start = Date.now();
      const port = await listen(isSecure ? https.createServer({ key: pem, cert: pem }) : http.createServer());
      await sleep(1000);
      const socket = isSecure ? tls.connect({ port, ca: pem }) : net.connect(port);
      socket.write(text);
      return [String(await event(socket, "data")).split("\r\n")[0], Date.now() - start];
    };
    expect(await simulate(body, { network })).toEqual(["HTTP/1.1 408 Request Timeout", millis]);
  });

  test("spare a slow answer, and do not hide that a run is stuck", async () => {
    const ask = async (handle) =>
      event(http.get({ port: await listen(http.createServer(handle)), agent: false }), "response");
    const slow = async () => (await ask((_, reply) => setTimeout(() => reply.end(), 3_600_000))).statusCode;
    expect(await simulate(slow, { network })).toBe(200);
    expect((await failureOf(simulate(() => ask(() => {}), { network }))).message).toMatch(/can never finish/);
  });
});

describe("the search tries what loopback does, and then what a longer way does", () => {
  test("two writes arrive together or apart", async () => {
    const body = async () => {
      const { client, peer } = await pair();
      const chunks = [];
      peer.on("data", (bytes) => chunks.push(bytes));
      for (const text of "ab") setImmediate(() => client.write(text));
      await sleep(1);
      return chunks.join();
    };
    expect(await outcomesOf(body)).toEqual(["ab", "a,b"]);
  });

  test("a close that crosses a write is a reset or an end", async () => {
    const body = async () => {
      const { client, peer } = await pair();
      client.resume().write("a");
      peer.destroy();
      return once(client, "end").then(
        () => "end",
        ({ code }) => code,
      );
    };
    expect(await outcomesOf(body)).toEqual(["ECONNRESET", "end"]);
  });
});

test("two peers that write much and never read are stuck", async () => {
  const body = async () => {
    const ends = Object.values(await pair());
    await Promise.all(ends.map((socket) => new Promise((resolve) => socket.write(Buffer.alloc(9_000_000), resolve))));
  };
  expect((await failureOf(simulate(body, { network }))).message).toMatch(/can never finish/);
});

test("a socket that is destroyed in the last step still closes", async () => {
  let closing;
  const body = async () => {
    const { client, peer } = await pair();
    closing = closed(client.destroy(), peer);
  };
  await simulate(body, { network });
  expect(await closing).toEqual([false, false]);
});

test("a Unix socket's file is gone after the run", async () => {
  const path = newPath();
  const body = () => once(net.createServer().listen(path), "listening").then(() => fs.existsSync(path));
  expect([await simulate(body, { network }), fs.existsSync(path)]).toEqual([true, false]);
});

describe("what a run cannot do as Node does", () => {
  const listenAt = (...where) => event(net.createServer().listen(...where), "listening");
  test.each([
    [/folder is missing/, () => listenAt(join(newPath(), "s"))],
    [
      /a file is there already/,
      () => {
        const path = newPath();
        fs.writeFileSync(path, "");
        return listenAt(path);
      },
    ],
    [
      /localAddress or a localPort/,
      async () => net.connect({ port: await listen(net.createServer()), localPort: 4321 }),
    ],
    [
      /on 127.0.0.1 and ::1 asked for one port/,
      async () => event(net.createServer().listen(await listen(net.createServer()), "::1"), "error"),
    ],
    [
      /onread option of tls.connect/,
      async () =>
        tls
          .connect({ port: await listen(net.createServer()), onread: { buffer: Buffer.alloc(1), callback() {} } })
          .on("error", String),
    ],
  ])("is warned of: %s", async (warning, body) => {
    const printing = vi.spyOn(console, "warn").mockImplementation(() => {});
    onTestFinished(() => printing.mockRestore());
    const { warnings, exhausted } = await explore(body, { network, strategy: "exhaustive" });
    expect([warnings.some((text) => warning.test(text)), exhausted]).toEqual([true, false]);
  });

  test("a file descriptor to listen on is refused", async () => {
    const fd = fs.openSync(newPath(), "w");
    onTestFinished(() => fs.closeSync(fd));
    const body = () => event(net.createServer().listen({ fd }), "error");
    expect((await failureOf(simulate(body, { network }))).message).toMatch(/real handle or file descriptor/);
  });
});

test("a spawned process slows its writers, is slowed by its readers, and ends when its sockets have closed", async () => {
  const entry = `${newPath()}.mjs`;
  fs.writeFileSync(
    entry,
    `import net from "node:net";
    const server = net.createServer({ allowHalfOpen: true }, (socket) => {
      server.close();
      setTimeout(() => socket.pipe(socket), 1000);
    });
    server.listen(process.env.PORT);`,
  );
  const size = 5_000_000;
  const body = async (sim) => {
    const echo = await sim.spawn("echo", entry);
    const [socket, start] = [net.connect(80, "echo"), Date.now()];
    const written = new Promise((resolve) => socket.end(Buffer.alloc(size), () => resolve(Date.now() - start)));
    const read = Buffer.concat(await socket.toArray()).length;
    return [await written, read, await echo.exited];
  };
  expect(await simulate(body, { network })).toMatchObject([1000, size, { code: 0 }]);
}, 60_000);

import { subscribe, unsubscribe } from "node:diagnostics_channel";
import fs from "node:fs";
import net from "node:net";
import { networkInterfaces } from "node:os";
import tls from "node:tls";
import { describe, test } from "vitest";
import { closed, compare, event, settle, sleep, turn } from "./compare.js";

const pem = fs.readFileSync(new URL("../fixtures/localhost.pem", import.meta.url));
const hasIpv6 = Object.values(networkInterfaces()).some((all) => all.some(({ address }) => address === "::1"));
const same = (name, program, options) => test(name, () => compare(program, options));
const only = (name, program) => same(name, program, { isOnly: true });
const stateOf = (socket) =>
  "readyState pending connecting destroyed bytesRead bytesWritten bufferSize".split(" ").map((key) => socket[key]);

// The errors of a reset are Linux's.
describe.runIf(process.platform === "linux")("node:net is the same in a run", () => {
  describe("closing", () => {
    for (const [phase, reach] of Object.entries({
      "a timer": () => sleep(1),
      "an immediate": turn,
      "a read": ({ client, peer }) => peer.write("go") && event(client, "data"),
    })) {
      only(`destroy in ${phase}`, async ({ pair, mark }) => {
        const ends = await pair();
        await reach(ends);
        ends.client.destroy();
        mark("client");
        await closed(ends.client, ends.peer);
        await turn();
      });

      same(`end in ${phase}`, async ({ pair, mark, log }) => {
        const ends = await pair();
        await reach(ends);
        ends.client.end("bye", () => log("client", "ended"));
        mark("client");
        await closed(ends.client, ends.peer);
      });
    }

    only("the last to be destroyed closes first, and before the next timers", async ({ pair, log }) => {
      const { client, peer } = await pair();
      await sleep(1);
      for (const [name, socket] of Object.entries({ client, peer }))
        socket.on("close", () => log("all", name)).destroy();
      setImmediate(log, "all", "immediate");
      await sleep(1).then(() => log("all", "timer"));
      await settle();
    });

    only("destroy with an error", async ({ pair, mark }) => {
      const { client, peer } = await pair();
      client.destroy(new Error("enough"));
      mark("client");
      await closed(client, peer);
      await turn();
    });

    only("half-open", async ({ pair, log }) => {
      const { client, peer } = await pair({ server: { allowHalfOpen: true } });
      client.end("question");
      await event(peer, "end");
      await settle();
      log("state", stateOf(client), stateOf(peer));
      peer.end("answer");
      await closed(client, peer);
      log("state", stateOf(client), stateOf(peer));
    });

    only("end and then destroy", async ({ pair, log }) => {
      const { client, peer } = await pair();
      client.end("a", (error) => log("client", "ended", error)).destroy();
      await closed(client, peer);
    });

    only("destroySoon", async ({ pair }) => {
      const { client, peer } = await pair();
      client.write("a");
      client.destroySoon();
      await closed(client, peer);
    });

    only("write after end", async ({ pair, log }) => {
      const { client, peer } = await pair();
      client.end().write("late", (error) => log("client", "wrote", error));
      await closed(client, peer);
    });

    only("write after the peer's end, and after destroy", async ({ pair, log }) => {
      const { client, peer } = await pair();
      peer.end();
      await closed(client, peer);
      await new Promise((resolve) => client.write("late", (error) => resolve(log("client", "wrote", error))));
    });

    only("reset", async ({ pair }) => {
      const { client, peer } = await pair();
      client.resetAndDestroy();
      await closed(client, peer);
    });

    same("data and then a reset", async ({ pair }) => {
      const { client, peer } = await pair();
      client.write("a");
      client.resetAndDestroy();
      await closed(client, peer);
    });

    same("destroy with data on its way there", async ({ pair }) => {
      const { client, peer } = await pair();
      client.write("a");
      peer.destroy();
      await closed(client, peer);
    });

    for (const isUnix of [false, true]) {
      const on = isUnix ? "on a Unix socket" : "on TCP";
      only(`destroy with unread data ${on}`, async ({ pair }) => {
        const { client, peer } = await pair({ server: { pauseOnConnect: true }, deaf: "peer", isUnix });
        client.write("a");
        await settle();
        peer.destroy();
        await closed(client, peer);
      });

      only(`writes to a peer that has closed ${on}`, async ({ pair, log }) => {
        const { client, peer } = await pair({ client: { allowHalfOpen: true }, isUnix });
        peer.destroy();
        for (const text of "ab") await settle().then(() => client.write(text, (error) => log("client", text, error)));
        await settle();
      });
    }

    only("a socket that is not reading finds a reset when it writes", async ({ pair }) => {
      const { client, peer } = await pair({ server: { pauseOnConnect: true }, deaf: "peer" });
      client.resetAndDestroy();
      await settle();
      peer.write("a");
      await closed(peer);
    });

    only("a socket that is not reading gets data and then the reset when it resumes", async ({ pair, watch }) => {
      const { client, peer } = await pair({ server: { pauseOnConnect: true }, deaf: "peer" });
      client.write("a");
      await settle();
      client.resetAndDestroy();
      await settle();
      await closed(watch("peer", peer, ["data"]).resume());
    });
  });

  describe("connecting", () => {
    only("the server and the client hear of it in callbacks of their own", async ({ listen, watch, log }) => {
      const server = net.createServer();
      const client = watch("client", net.connect(await listen(server)), ["connectionAttempt", "connect", "ready"]);
      log("client", stateOf(client), client.remoteAddress);
      await event(server, "connection");
      if (client.connecting) await event(client, "connect");
      log("client", stateOf(client));
    });

    only("refused", async ({ listen, watch, log }) => {
      const server = net.createServer();
      const at = await listen(server);
      server.close();
      const client = watch("client", watch("client", net.connect(at)), ["connectionAttemptFailed"]);
      client.write("a", (error) => log("client", "wrote", error));
      await closed(client);
    });

    only("write and end before it is connected", async ({ listen, watch, log }) => {
      const client = watch("client", net.connect(await listen(net.createServer((peer) => watch("peer", peer)))));
      client.write("a", () => log("client", "wrote"));
      log("client", stateOf(client.end("b")));
      await closed(client);
      await settle();
    });

    only("destroy at once", async ({ listen, watch, log }) => {
      const client = watch("client", net.connect(await listen(net.createServer((peer) => watch("peer", peer)))));
      client.write("a", (error) => log("client", "wrote", error));
      await closed(client.destroy());
      await settle();
    });

    only("again, after it has closed", async ({ pair, log }) => {
      const { client, peer, server, at } = await pair();
      await closed(client.end("a"), peer);
      client.connect(at).end("b");
      await closed(client, await event(server, "connection"));
      log("client", stateOf(client));
    });

    for (const when of ["before", "while connecting", "when connected"]) {
      only(`a signal that aborts ${when}`, async ({ listen, watch }) => {
        const controller = new AbortController();
        const at = await listen(net.createServer());
        if (when === "before") controller.abort("why");
        const client = watch("client", net.connect({ ...at, signal: controller.signal }));
        if (when === "when connected") await event(client, "connect");
        controller.abort("why");
        await closed(client);
      });
    }

    only("a lookup of the caller's own", async ({ listen, watch }) => {
      const { port } = await listen(net.createServer((peer) => peer.end()));
      for (const answer of [[null, [{ address: "127.0.0.1", family: 4 }]], [new Error("blocked")]]) {
        const lookup = (_host, _options, done) => setImmediate(done, ...answer);
        await closed(watch("client", watch("client", net.connect({ port, host: "localhost", lookup })), ["lookup"]));
      }
    });

    only("diagnostics channels", async ({ pair, log }) => {
      const names = ["net.client.socket", "net.server.socket"];
      const hear = ({ socket }, name) => log(name, socket instanceof net.Socket);
      for (const name of names) subscribe(name, hear);
      await pair();
      for (const name of names) unsubscribe(name, hear);
    });
  });

  describe("reading and writing", () => {
    only("a write's callback comes on the next tick", async ({ pair, mark, log }) => {
      const { client, peer } = await pair();
      log(
        "client",
        client.write("é", "latin1", () => log("client", "wrote")),
        client.write(""),
        stateOf(client),
      );
      mark("client");
      await event(peer, "data");
      await settle();
    });

    same("the writes of two immediates", async ({ pair }) => {
      const { client } = await pair();
      for (const text of "ab") setImmediate(() => client.write(text));
      await settle();
    });

    only("a large message comes in parts", async ({ pair, log }) => {
      const { client, peer } = await pair({ deaf: "peer" });
      const sizes = [];
      peer.on("data", ({ length }) => sizes.push(length));
      await closed(client.end(Buffer.alloc(300_000)), peer);
      log(
        "sizes",
        Math.max(...sizes) <= 65_536,
        sizes.reduce((sum, size) => sum + size),
      );
    });

    for (const isUnix of [false, true]) {
      const fill = async (client, log) => {
        const block = Buffer.alloc(8192);
        let written = 0;
        // Each round ends when a write has to wait. The last is the one that no drain follows.
        do {
          do written += block.length;
          while (client.write(block));
          await settle();
        } while (!client.writableNeedDrain);
        log("writer", "is held up");
        return written;
      };
      const bare = (socket) => socket.removeAllListeners("drain");

      test(`a reader slows a writer${isUnix ? " on a Unix socket" : ""}`, () =>
        compare(
          async ({ pair, log }) => {
            const { client, peer } = await pair({ deaf: "peer", isUnix });
            const written = await fill(bare(client), log);
            peer.resume();
            await event(client, "drain");
            await closed(client.end(), peer);
            log("writer", peer.bytesRead === written, client.bytesWritten === written);
          },
          { runs: 3 },
        ));
    }

    only("destroy while a write waits", async ({ pair, log }) => {
      const { client } = await pair({ deaf: "peer", isUnix: true });
      client.write(Buffer.alloc(2_000_000), (error) => log("client", "wrote", error));
      await settle();
      await closed(client.destroy());
    });

    only("the peer goes while a write waits", async ({ pair, log }) => {
      const { client, peer } = await pair({ deaf: "peer", isUnix: true });
      client.write(Buffer.alloc(2_000_000), (error) => log("client", "wrote", error));
      await settle();
      await closed(peer.destroy(), client);
    });

    only("pause holds data and the end back", async ({ pair, mark }) => {
      const { client, peer } = await pair();
      peer.pause();
      client.end("a");
      await settle();
      peer.resume();
      mark("peer");
      await closed(client, peer);
    });

    // The plainest schedule takes the immediate first, since it was set before the read was asked for.
    same(
      "pauseOnConnect reads nothing until it resumes",
      async ({ pair, log, watch, mark }) => {
        const { client, peer } = await pair({ server: { pauseOnConnect: true }, deaf: "peer" });
        for (const text of "ab") await settle().then(() => client.write(text));
        client.end();
        await settle();
        log("peer", stateOf(peer));
        watch("peer", peer, ["data"]).resume();
        mark("peer");
        await closed(client, peer);
      },
      { isUsual: false },
    );

    only("onread", async ({ pair, log }) => {
      const callback = (count, bytes) => {
        log("client", "read", bytes.subarray(0, count));
        return bytes[0] !== "c".charCodeAt(0);
      };
      const { client, peer } = await pair({
        client: { onread: { buffer: Buffer.alloc(2), callback } },
        deaf: "client",
      });
      peer.end("abcde");
      await settle();
      log("client", "resumes");
      await closed(client.resume(), peer);
    });

    only("a timeout fires once, and closes nothing", async ({ pair, log }) => {
      const { client, peer } = await pair();
      await event(client.setTimeout(5), "timeout");
      await settle();
      log("client", stateOf(client), client.timeout);
      await closed(client.setTimeout(1).destroy(), peer);
      await settle();
    });
  });

  describe("servers", () => {
    only("close waits for connections", async ({ pair, log }) => {
      const { client, peer, server } = await pair();
      server.close((error) => log("peer", "server closed", error));
      await settle();
      server.getConnections((_, count) => log("peer", count, server.listening, server.address()));
      await closed(client.end(), peer);
      await new Promise((resolve) => server.close((error) => resolve(log("peer", error))));
    });

    only("maxConnections", async ({ pair, watch, log }) => {
      const { server, at } = await pair();
      server.on("drop", (data) => log("server", { ...data, remotePort: typeof data.remotePort })).maxConnections = 1;
      await closed(watch("second", net.connect(at)));
    });

    only("highWaterMark", async ({ pair, log }) => {
      const { peer } = await pair({ server: { highWaterMark: 7 } });
      log("peer", peer.readableHighWaterMark, peer.writableHighWaterMark);
    });

    only("a port in use", async ({ listen, watch }) => {
      await event(watch("second", net.createServer().listen(await listen(net.createServer())), ["error"]), "error");
    });

    only("a signal closes it", async ({ listen, watch }) => {
      const controller = new AbortController();
      const server = watch("server", net.createServer(), ["listening", "close"]);
      await listen(server, { port: 0, host: "127.0.0.1", signal: controller.signal });
      controller.abort();
      await closed(server);
    });

    for (const bound of ["127.0.0.1", "127.0.0.2", "0.0.0.0", "::1", undefined]) {
      test.runIf(hasIpv6)(`the addresses of a server on ${bound ?? "no address"}`, () =>
        compare(async ({ listen, watch, log }) => {
          const namesOf = (each) => [each.localAddress, each.localFamily, each.remoteAddress, each.remoteFamily];
          const server = net.createServer((peer) => log("peer", namesOf(peer.end())));
          const { port } = await listen(server, { port: 0, host: bound });
          log("server", server.address());
          for (const host of ["127.0.0.1", "127.0.0.2", "::1"]) {
            const client = watch(host, net.connect(port, host), ["error"]).resume();
            await closed(client.on("connect", () => log(host, namesOf(client), client.remotePort)));
            log(host, namesOf(client));
          }
        }),
      );
    }

    only("a Unix socket has a file, and no addresses", async ({ listen, watch, log, path }) => {
      const server = net.createServer((peer) => log("peer", peer.address(), peer.end().remoteAddress));
      await listen(server, { path, writableAll: true });
      log("server", server.address(), fs.statSync(path).isSocket(), fs.statSync(path).mode & 0o222);
      await event(watch("second", net.createServer().listen(path), ["error"]), "error");
      const client = watch("client", net.connect(path));
      await event(client, "connect");
      try {
        client.resetAndDestroy();
      } catch (error) {
        log("client", error);
      }
      await closed(client, server.close());
      log("server", fs.existsSync(path));
      await closed(watch("late", net.connect(path)));
    });
  });

  describe("TLS", () => {
    const trusting = { ca: pem, servername: "localhost" };

    same("a connection from start to end", async ({ listen, watch, log }) => {
      const server = tls.createServer({ key: pem, cert: pem }, (peer) => {
        log("peer", watch("peer", peer).remoteAddress, peer.localPort, peer.connecting);
        peer.once("data", () => peer.end("answer"));
      });
      const client = watch("client", tls.connect({ ...(await listen(server)), ...trusting }));
      await event(client, "secureConnect");
      log("client", client.remoteAddress, client.remotePort, client.authorized);
      client.write("question");
      await closed(client);
      await settle();
    });

    same("destroy", async ({ listen, watch, mark }) => {
      const server = tls.createServer({ key: pem, cert: pem }, (peer) => peer.on("error", String).write("hello"));
      const client = watch("client", tls.connect({ ...(await listen(server)), ...trusting }));
      await event(client, "data");
      await sleep(5);
      client.destroy();
      mark("client");
      await closed(client);
      await turn();
    });

    same("on a socket that is connected already", async ({ pair, log }) => {
      const { client, peer } = await pair({ deaf: "client peer" });
      const secured = new tls.TLSSocket(peer, { isServer: true, key: pem, cert: pem }).on("error", String);
      tls
        .connect({ socket: client, ...trusting })
        .on("error", String)
        .write("secret");
      log("secured", await event(secured, "data"));
    });
  });
});

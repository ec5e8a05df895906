import http from "node:http";
import net from "node:net";
import { describe, test } from "vitest";
import { closed, compare, event, settle, turn } from "./compare.js";

const same = (name, program, options) => test(name, () => compare(program, options));
const MESSAGE = ["data", "end", "aborted", "error", "close"];
const OUTGOING = ["socket", "continue", "response", "upgrade", "timeout", "finish", "error", "close"];

/** A watched server, and a way to send it watched requests through an agent of its own. */
async function serve({ listen, watch, open }, handle, options = {}) {
  const server = http.createServer(options, (request, reply) => {
    reply.sendDate = false;
    handle(watch("server", request, MESSAGE), watch("server", reply, ["finish", "error", "close"]));
  });
  const at = await listen(server);
  const agent = new http.Agent({ keepAlive: true, maxSockets: 1 });
  open.push(agent);
  const send = (more = {}) =>
    watch(
      "client",
      http.request({ ...at, agent, ...more }),
      OUTGOING.filter((name) => name !== "upgrade"),
    ).on("response", (response) => watch("response", response, MESSAGE));
  return { server, at, send };
}

describe.runIf(process.platform === "linux")("node:http is the same in a run", () => {
  for (const connection of ["keep-alive", "close"]) {
    same(`two requests with Connection: ${connection}`, async (stage) => {
      const { send } = await serve(stage, (request, reply) => request.on("end", () => reply.end("answer")));
      for (const body of ["one", "two"]) {
        const request = send({ method: "POST", headers: { connection } }).end(body);
        await closed(request);
        stage.log("client", request.reusedSocket);
        await settle();
      }
    });
  }

  same("a request waits for the agent's one socket", async (stage) => {
    const { send } = await serve(stage, (_, reply) => reply.end("answer"));
    await closed(send().end(), send().end());
    await settle();
  });

  same("what a handler sees after a microtask", async (stage) => {
    const { send } = await serve(stage, async (request, reply) => {
      stage.mark("server");
      await turn();
      stage.log("server", request.complete);
      reply.end();
    });
    await closed(send({ method: "POST" }).end("body"));
    await settle();
  });

  for (const [how, end] of Object.entries({
    destroys: (socket) => socket.destroy(),
    resets: (socket) => socket.resetAndDestroy(),
    ends: (socket) => socket.end(),
  })) {
    same(`the server ${how} the socket before it answers`, async (stage) => {
      const { send } = await serve(stage, (request) => settle().then(() => end(request.socket)));
      await closed(send().end());
      await settle();
    });

    same(`the server ${how} the socket within its answer`, async (stage) => {
      const { send } = await serve(stage, (request, reply) =>
        reply.write("half", () => settle().then(() => end(request.socket))),
      );
      await closed(send().end());
      await settle();
    });
  }

  for (const when of ["at once", "within its body", "within the answer"]) {
    same(`the client aborts ${when}`, async (stage) => {
      const { send } = await serve(stage, (_, reply) => when === "within the answer" && reply.write("half"));
      const controller = new AbortController();
      const request = send({ method: "POST", signal: controller.signal });
      request.write("half");
      if (when !== "at once") await settle();
      controller.abort("why");
      await closed(request);
      await settle();
    });
  }

  same("a client's timeout", async (stage) => {
    const { send, server } = await serve(stage, () => {});
    const request = send().end();
    await event(server, "request");
    await event(request.setTimeout(5), "timeout");
    await closed(request.destroy());
    await settle();
  });

  same("a refused request", async (stage) => {
    const { send, server } = await serve(stage, () => {});
    server.close();
    await closed(send().end());
  });

  for (const method of ["close", "closeIdleConnections", "closeAllConnections"]) {
    same(`${method} with one idle connection and one busy`, async (stage) => {
      const replies = [];
      const { send, server } = await serve(stage, (request, reply) =>
        request.url === "/" ? reply.end() : replies.push(reply),
      );
      const first = send().end();
      const idle = stage.watch("idle", await event(first, "socket"), ["end", "close"]);
      await closed(first);
      const busy = send({ path: "/slow", agent: false }).end();
      const done = closed(busy);
      await event(server, "request");
      await settle();
      stage.watch("server", server, ["close"])[method]();
      await closed(idle);
      await settle();
      replies[0].end("late");
      await done;
      await settle();
    });
  }

  same("a request on a kept socket that the server closes at that moment", async (stage) => {
    const { send, server } = await serve(stage, (_, reply) => reply.end());
    await closed(send().end());
    await settle();
    const request = send().end();
    await event(request, "finish");
    server.closeIdleConnections();
    await closed(request);
  });

  same("the server's timeout closes a silent socket", async (stage) => {
    const { at, server } = await serve(stage, () => {});
    server.timeout = 5;
    await closed(stage.watch("client", net.connect(at)));
  });

  for (const [what, text, options] of [
    ["nothing", "", { headersTimeout: 100, requestTimeout: 60_000 }],
    ["half its headers", "GET / HTTP/1.1\r\n", { headersTimeout: 100, requestTimeout: 60_000 }],
    [
      "half its body",
      "POST / HTTP/1.1\r\nHost: a\r\nContent-Length: 9\r\n\r\nhalf",
      { headersTimeout: 100, requestTimeout: 150 },
    ],
  ]) {
    same(`a client that sends ${what} is timed out`, async (stage) => {
      const { at } = await serve(stage, () => {}, { ...options, connectionsCheckingInterval: 20 });
      const client = stage.watch("client", net.connect(at));
      client.write(text);
      await closed(client);
      await settle();
    });
  }

  same("a malformed request", async (stage) => {
    const { at } = await serve(stage, () => {});
    const client = stage.watch("client", net.connect(at));
    client.write("NONSENSE\r\n\r\n");
    await closed(client);
  });

  same("pipelined requests", async (stage) => {
    const { at } = await serve(stage, (request, reply) => setImmediate(() => reply.end(request.url)));
    const client = net.connect(at);
    client.write("GET /a HTTP/1.1\r\nHost: a\r\n\r\nGET /b HTTP/1.1\r\nHost: a\r\nConnection: close\r\n\r\n");
    stage.log("client", (await client.toArray()).join(""));
    await settle();
  });

  same("100 Continue", async (stage) => {
    const { send } = await serve(stage, (request, reply) => request.on("end", () => reply.end()));
    const request = send({ method: "POST", headers: { expect: "100-continue" } });
    await closed(request.on("continue", () => request.end("body")));
    await settle();
  });

  same("an upgrade", async (stage) => {
    const { send, server } = await serve(stage, () => {});
    server.on("upgrade", (_, peer, head) => {
      stage.log("peer", head);
      stage.watch("peer", peer).on("end", () => peer.end());
      peer.write("HTTP/1.1 101 OK\r\nConnection: upgrade\r\nUpgrade: echo\r\n\r\nfirst");
    });
    const request = send({ headers: { connection: "upgrade", upgrade: "echo" } }).end();
    const [socket, head] = await new Promise((resolve) => request.on("upgrade", (_, ...rest) => resolve(rest)));
    stage.log("socket", head);
    await closed(stage.watch("socket", socket).end("second"));
    await settle();
  });

  same(
    "a client that does not read holds a large answer up",
    async ({ listen, log }) => {
      const size = 24_000_000;
      let answer;
      const at = await listen(http.createServer((_, reply) => (answer = reply.end(Buffer.alloc(size)))));
      const response = await event(http.get({ ...at, agent: false }), "response");
      await settle();
      log("server", answer.writableFinished);
      let count = 0;
      for await (const { length } of response) count += length;
      log("client", count);
    },
    { runs: 3 },
  );

  same("fetch, when the server goes within its answer", async (stage) => {
    let socket;
    const { at } = await serve(stage, (request, reply) => {
      socket = request.socket;
      reply.write("half");
    });
    const response = await fetch(`http://127.0.0.1:${at.port}`);
    socket.resetAndDestroy();
    await response.text().catch((error) => stage.log("client", error.message, error.cause));
    await settle();
  });
});

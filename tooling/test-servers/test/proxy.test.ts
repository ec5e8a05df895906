import { once } from "node:events";
import { connect, createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { startProxy } from "@ec/test-servers";
import { expect, onTestFinished, test } from "vitest";

const poll = (read) => expect.poll(read, { interval: 5, timeout: 10_000 });
/** Time for what must not pass to pass. */
const pause = () => sleep(50);
const when = (bytes) => bytes.includes("b");

function watch(socket) {
  const end = { socket, heard: "", state: "open" };
  socket.on("data", (bytes) => (end.heard += bytes));
  socket.on("end", () => (end.state = "ended"));
  socket.on("error", ({ code }) => (end.state = code));
  return end;
}

/** A proxy to an echo server, and both ends of a connection that has echoed "a". */
async function setUp() {
  const accepted = [];
  const echo = createServer((socket) => accepted.push(watch(socket.on("data", (bytes) => socket.write(bytes)))));
  await once(echo.listen(0, "127.0.0.1"), "listening");
  const proxy = await startProxy(`echo://user:secret@127.0.0.1:${echo.address().port}/path?query`);
  onTestFinished(async () => {
    await proxy.close();
    await once(echo.close(), "close");
  });
  const dial = (text) => {
    const end = watch(connect({ port: proxy.port, host: "127.0.0.1", noDelay: true }));
    if (text) end.socket.write(text);
    return end;
  };
  const client = dial("a");
  await poll(() => client.heard).toBe("a");
  return { proxy, dial, client, server: accepted[0] };
}

test("the URL differs only in its port, and connections are counted while open", async () => {
  const { proxy, client } = await setUp();
  expect(proxy.url).toBe(`echo://user:secret@127.0.0.1:${proxy.port}/path?query`);
  expect(proxy.connectionCount).toBe(1);
  client.socket.end();
  await poll(() => proxy.connectionCount).toBe(0);
});

test.each(["cut", "close"])("%s resets both sides", async (method) => {
  const { proxy, client, server } = await setUp();
  await proxy[method]();
  await poll(() => [client.state, server.state]).toEqual(["ECONNRESET", "ECONNRESET"]);
});

test("refuse resets only new connections, until restore", async () => {
  const { proxy, dial, client } = await setUp();
  proxy.refuse(true);
  const refused = dial();
  await poll(() => refused.state).toBe("ECONNRESET");
  proxy.restore();
  const later = dial("c");
  await poll(() => [later.heard, client.state]).toEqual(["c", "open"]);
});

test("silence passes neither bytes nor a close, until restore", async () => {
  const { proxy, dial, client, server } = await setUp();
  proxy.silence();
  server.socket.end("b");
  const later = dial("c");
  await pause();
  expect([client.heard, client.state, later.heard, later.state]).toEqual(["a", "open", "", "open"]);
  proxy.restore();
  await poll(() => [client.heard, client.state, later.heard]).toEqual(["ab", "ended", "c"]);
});

test.each(["destroy", "resetAndDestroy"])("a held request arrives on release, after its sender's %s", async (leave) => {
  const { proxy, dial, client, server } = await setUp();
  const hold = proxy.hold({ direction: "request", when });
  client.socket.write("b");
  await hold.held;
  client.socket.write("c");
  const other = dial("b");
  await poll(() => other.heard).toBe("b");
  client.socket[leave]();
  await pause();
  expect([server.heard, server.state]).toEqual(["a", "open"]);
  hold.release();
  await poll(() => [server.heard, server.state]).toEqual(["abc", "ended"]);
});

test.each([
  ["release", ["ab", "open"]],
  ["drop", ["a", "ECONNRESET"]],
])("a reply is held once the server has the request, until %s", async (end, outcome) => {
  const { proxy, client, server } = await setUp();
  const hold = proxy.hold({ direction: "reply", when });
  client.socket.write("b");
  await hold.held;
  expect(server.heard).toBe("ab");
  await pause();
  expect(client.heard).toBe("a");
  hold[end]();
  await poll(() => [client.heard, client.state]).toEqual(outcome);
});

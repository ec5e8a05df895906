import { once } from "node:events";
import { createServer, request } from "node:http";
import { PassThrough } from "node:stream";
import { BoundedExecutionContext } from "@ec/sequential";
import { failureOf, raise } from "@ec/test-support";
import { describe, expect, onTestFinished, test, vi } from "vitest";

/** Each gives one item, and is then silent. */
const sources = {
  Node() {
    const source = new PassThrough({ objectMode: true });
    source.write("item");
    return { source, isClosed: () => source.destroyed };
  },
  web() {
    const cancel = vi.fn();
    const source = new ReadableStream({ start: (controller) => controller.enqueue("item"), cancel });
    return { source, isClosed: () => cancel.mock.calls.length === 1 && !source.locked };
  },
};

async function drain(stream) {
  const results = [];
  for await (const result of stream) results.push(result);
  return results;
}

describe.each(Object.entries(sources))("a silent %s stream", (_, open) => {
  const reporter = vi.fn();
  const lane = new BoundedExecutionContext(2, { reporter });

  test.each([
    ["a break", (source) => firstOf(lane.stream(source, String))],
    ["a failure", (source) => failureOf(drain(lane.stream(source, raise)))],
    ["an abort", (source) => failureOf(drain(lane.stream(source, String, { signal: AbortSignal.timeout(5) })))],
    ["an earlier abort", (source) => failureOf(drain(lane.stream(source, String, { signal: AbortSignal.abort() })))],
  ])("is closed by %s", async (_, leave) => {
    const { source, isClosed } = open();
    await leave(source);
    await new Promise(setImmediate);
    expect([isClosed(), reporter.mock.calls]).toEqual([true, []]);
  });
});

async function firstOf(stream) {
  for await (const result of stream) return result;
}

test("a web stream that ends or fails is unlocked", async () => {
  const lane = new BoundedExecutionContext(2);
  const ending = ReadableStream.from([1, 2]);
  const failing = new ReadableStream({ pull: (controller) => controller.error("broken") });
  expect(await drain(lane.stream(ending, String))).toEqual(["1", "2"]);
  expect(await failureOf(drain(lane.stream(failing, String)))).toBe("broken");
  expect([ending.locked, failing.locked]).toEqual([false, false]);
});

test("a server can still answer a request whose body it has left", async () => {
  const server = createServer(async (incoming, response) => {
    await failureOf(drain(new BoundedExecutionContext(2).stream(incoming, raise)));
    response.writeHead(400).end();
  }).listen(0, "127.0.0.1");
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, "listening");
  const upload = request({ host: "127.0.0.1", port: server.address().port, method: "POST" });
  upload.write("a bad row");
  const [response] = await once(upload, "response");
  upload.destroy();
  expect(response.statusCode).toBe(400);
});

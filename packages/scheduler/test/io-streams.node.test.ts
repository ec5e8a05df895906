import { PassThrough } from "node:stream";
import { ExecutionContext } from "@ec/core";
import { attempts, debounce, delayStream } from "@ec/scheduler";
import { failureOf, realTurns } from "@ec/test-support";
import { describe, expect, onTestFinished, test, vi } from "vitest";

/** Each gives one item, which is also a delay, and is then silent. */
const sources = {
  Node() {
    const source = new PassThrough({ objectMode: true });
    source.write(1);
    return { source, isClosed: () => source.destroyed };
  },
  web() {
    const cancel = vi.fn();
    const source = new ReadableStream({ start: (controller) => controller.enqueue(1), cancel });
    return { source, isClosed: () => cancel.mock.calls.length === 1 && !source.locked };
  },
};

/** Each with the number of elements that it yields before it waits for its source. */
const streams = [
  ["debounce", (source, options) => debounce(source, 1, options), 1],
  ["delayStream", (source, options) => delayStream(source, 1, options), 1],
  ["one inside another", (source, options) => delayStream(debounce(source, 1), 1, options), 1],
  ["the delays of attempts", (source, options) => attempts(async () => "up", source, options), 2],
  ["the source of attempts", (source, options) => attempts(() => source, [], options), 1],
];

function recordReports() {
  const reporter = vi.fn();
  const handle = ExecutionContext.setDefaultReporter(reporter);
  onTestFinished(() => handle.cancel());
  return reporter.mock.calls;
}

describe.each(Object.entries(sources))("a silent %s stream", (_, open) => {
  describe.each(streams)("under %s", (_, wrap, count) => {
    test.each(["return", "abort"])("is closed by %s during a read, and nothing is reported", async (how) => {
      const reports = recordReports();
      const { source, isClosed } = open();
      const controller = new AbortController();
      const iterator = wrap(source, { signal: controller.signal })[Symbol.asyncIterator]();
      for (let n = 0; n < count; n++) await iterator.next();
      const pending = iterator.next();
      await realTurns();
      if (how === "return") await iterator.return();
      else controller.abort("stop");
      await pending.catch(String);
      await realTurns();
      expect([isClosed(), reports]).toEqual([true, []]);
    });
  });

  test.each(streams.slice(0, 4))("is closed by %s that was aborted before it read", async (_, wrap) => {
    const { source, isClosed } = open();
    const iterator = wrap(source, { signal: AbortSignal.abort("stop") })[Symbol.asyncIterator]();
    expect(await failureOf(iterator.next())).toBe("stop");
    await realTurns();
    expect(isClosed()).toBe(true);
  });

  test("is closed by a delayStream that is left during its delay", async () => {
    const { source, isClosed } = open();
    const iterator = delayStream(source, "1h")[Symbol.asyncIterator]();
    iterator.next();
    await iterator.return();
    expect(isClosed()).toBe(true);
  });
});

test("the failure of a stream still reaches the consumer", async () => {
  const source = new PassThrough();
  const pending = debounce(source, 1)[Symbol.asyncIterator]().next();
  source.destroy(new Error("reset"));
  expect((await failureOf(pending)).message).toBe("reset");
});

import {
  Channel,
  Deferred,
  DelayedLazyVal,
  IllegalStateError,
  NoSuchElementError,
  SyncChannel,
  SyncVar,
} from "@ec/core";
import { countedSignal, failureOf, range } from "@ec/test-support";
import { explore, TestContext } from "@ec/testkit";
import { describe, expect, test } from "vitest";

describe.each([Channel, SyncChannel])("%o", (Kind) => {
  test("readers are served in order, and one that gave up swallows no value", async () => {
    const channel = new Kind();
    const { signal, abort, listenerCount } = countedSignal();
    const reads = [channel.read({ signal }), channel.read({ signal }), channel.read(), channel.read()];
    channel.write("a");
    abort("gave up");
    channel.write("b");
    channel.write("c");
    expect(await Promise.all(reads.map((read) => read.catch(String)))).toEqual(["a", "gave up", "b", "c"]);
    expect(listenerCount()).toBe(0);
  });

  test("for await reads everything until the close, in any schedule", () =>
    explore(
      async (sim) => {
        const channel = new Kind();
        const produce = async () => {
          for (const n of range(4)) await sim.io().then(() => channel.write(n));
          channel.close();
        };
        const seen = [];
        const consume = async () => {
          for await (const n of channel) await sim.io().then(() => seen.push(n));
        };
        await Promise.all([produce(), consume()]);
        expect(seen).toEqual(range(4));
        expect(await failureOf(channel.read())).toBeInstanceOf(NoSuchElementError);
      },
      { runs: 100 },
    ));

  test("an iterator that was left takes no value", async () => {
    const channel = new Kind();
    const iterator = channel[Symbol.asyncIterator]();
    const pull = iterator.next();
    await iterator.return();
    channel.write("kept");
    expect([(await pull).done, await channel.read()]).toEqual([true, "kept"]);
  });
});

test("a closed channel refuses writes", async () => {
  const [channel, rendezvous] = [new Channel(), new SyncChannel()];
  const waiting = rendezvous.write(1);
  channel.close();
  rendezvous.close();
  expect(() => channel.write(1)).toThrow(IllegalStateError);
  expect(await failureOf(waiting)).toBeInstanceOf(IllegalStateError);
});

test("a rendezvous write waits for its reader, and an aborted one is never read", async () => {
  const channel = new SyncChannel();
  const { signal, abort } = countedSignal();
  channel.write("withdrawn", { signal });
  const written = channel.write("kept");
  abort();
  expect(written.isCompleted).toBe(false);
  expect([await channel.read(), written.isCompleted]).toEqual(["kept", true]);
});

test("a SyncVar holds one value, and serves waiters in order", async () => {
  const box = new SyncVar();
  const reads = [box.get(), box.take(), box.get()];
  const puts = [box.put(undefined), box.put(2), box.put(3)];
  expect(await Promise.all(reads)).toEqual([undefined, undefined, 2]);
  expect(puts.map((put) => put.isCompleted)).toEqual([true, true, false]);
  expect([await box.take(), await box.take(), box.isSet]).toEqual([2, 3, false]);
});

test("a DelayedLazyVal gives the partial result until its body ends, then a fixed one", () => {
  const context = new TestContext();
  const end = new Deferred();
  let count = 0;
  const lazy = new DelayedLazyVal(
    () => count,
    () => end.future,
    context,
  );
  context.tick();
  count = 1;
  expect([lazy.value, lazy.isDone]).toEqual([1, false]);
  count = 2;
  end.success();
  expect([lazy.value, lazy.isDone]).toEqual([2, true]);
  count = 3;
  expect(lazy.value).toBe(2);
});

import { AsyncLocalStorage } from "node:async_hooks";
import { batched, latest, scope, sleep } from "@ec/scheduler";
import { simulate } from "@ec/testkit";
import { expect, test } from "vitest";

const storage = new AsyncLocalStorage();

test.each([
  ["in real time", (body) => body()],
  ["in a simulation", simulate],
])("a batch runs in the context where batched was called, %s", async (_, inTime) => {
  const fn = async (items) => {
    await sleep(1);
    return items.map(() => storage.getStore());
  };
  const call = storage.run("creator", () => batched(fn, { maxSize: 2 }));
  const request = (name) => storage.run(name, async () => `${await call(name)} for ${storage.getStore()}`);
  // A full batch, one that follows it, and one that waits for the timer.
  const names = ["a", "b", "c", "d", "e"];
  expect(await inTime(() => Promise.all(names.map(request)))).toEqual(names.map((name) => `creator for ${name}`));
});

test("a run of latest, and a fork, see the context of their call", async () => {
  const search = storage.run("creator", () => latest(() => storage.getStore(), { wait: 1 }));
  expect(await storage.run("caller", search)).toBe("caller");
  expect(await scope(({ fork }) => storage.run("forker", () => fork(() => storage.getStore())))).toBe("forker");
});

import { retry } from "@ec/scheduler";
import { failureOf, raise } from "@ec/test-support";
import { simulate } from "@ec/testkit";
import { expect, test } from "vitest";

test("retryAfter takes the place of the backoff, from the first failure on", () =>
  simulate(async (sim) => {
    const asked = ["2s", undefined, 0, undefined, "1h"];
    const waits = [];
    const failure = retry((attempt) => raise({ after: asked[attempt - 1] }), {
      maxAttempts: 5,
      retryAfter: (error) => error.after,
      onRetry: ({ wait }) => waits.push(wait.toMillis()),
    });
    expect(await failureOf(failure)).toEqual({ after: "1h" });
    expect([waits, sim.elapsed().toMillis()]).toEqual([[2000, 100, 0, 200], 2300]);
  }));

test("neither jitter nor maxDelay shortens it", () =>
  simulate(async (sim) => {
    await failureOf(retry(raise, { jitter: 1, maxDelay: 5, retryAfter: () => "1m" }));
    expect(sim.elapsed().toMinutes()).toBe(2);
  }));

test.each([
  ["120", TypeError],
  [null, TypeError],
  [Promise.resolve(1), TypeError],
  [NaN, RangeError],
])("a wait of %o is an error whose cause is the task's", (wait, type) =>
  simulate(async () => {
    const error = await failureOf(retry(() => raise("429"), { retryAfter: () => wait }));
    expect([error.constructor, error.cause]).toEqual([type, "429"]);
    expect(error.message).toMatch(/^the result of retryAfter/);
  }),
);

test("retryAfter must be a function", () => {
  expect(() => retry(String, { retryAfter: "1s" })).toThrow(/^retryAfter must be a function/);
});

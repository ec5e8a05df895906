import { readRetryAfter, retry } from "@ec/scheduler";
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

const read = (header) =>
  simulate(() => readRetryAfter(header)?.toMillis(), { startDate: new Date("2026-11-06T08:00Z") });

test.each([
  ["120", 120_000],
  ["0", 0],
  ["007", 7000],
  ["1.5", 1500],
  [" \t3 ", 3000],
  ["9".repeat(400), 9_223_372_036_000],
  ["Fri, 06 Nov 2026 08:01:30 GMT", 90_000],
  ["Friday, 06-Nov-26 08:01:30 GMT", 90_000],
  ["Fri Nov  6 08:01:30 2026", 90_000],
  ["Mon Nov 16 08:00:00 2026", 864_000_000],
  ["Fri, 06 Nov 2026 08:00:60 GMT", 60_000],
  ["Sun, 06 Nov 1994 08:49:37 GMT", 0],
  ["Fri, 31 Dec 9999 23:59:59 GMT", 9_223_372_036_000],
  // Two digits mean a year that is at most 50 years ahead.
  ["Friday, 06-Nov-76 08:00:00 GMT", Date.UTC(2076, 10, 6) - Date.UTC(2026, 10, 6)],
  ["Saturday, 06-Nov-76 08:00:01 GMT", 0],
])("the header %j is a wait of %d ms", async (header, millis) => {
  expect(await read(header)).toBe(millis);
});

test.each([
  null,
  undefined,
  "",
  "-1",
  "+1",
  "10, 20",
  "1e3",
  "0x10",
  "5s",
  "Infinity",
  "2026-11-06T09:00:00Z",
  "Fri, 06 Nov 2026 09:00:00 CET",
  "Tue, 31 Nov 2026 09:00:00 GMT",
  "Fri, 06 Nox 2026 09:00:00 GMT",
  "Fri, 06 Nov 2026 24:00:00 GMT",
])("the header %j names no wait", async (header) => {
  expect(await read(header)).toBeUndefined();
});

test("a header must be text", () => {
  expect(() => readRetryAfter(new Headers())).toThrow(/^header must be a string/);
});

import { Duration, nanos, seconds } from "@ec/duration";
import fc from "fast-check";
import { expect, test } from "vitest";

const LIMIT = 2n ** 63n - 1n;
const durations = fc
  .tuple(fc.bigInt({ min: -LIMIT, max: LIMIT }), fc.bigInt({ min: 0n, max: 18n }))
  .map(([length, digits]) => nanos(length / 10n ** digits));
const check = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 500 });

test.each([
  ["1h 30m 20s", 2, "1h 30m"],
  ["59.7s", 1, "1m"],
  ["23h 59m 40s", 2, "1d"],
  ["90s", 1, "2m"],
  ["-90s", 1, "-2m"],
  ["89.999999999s", 1, "1m"],
  ["1h 20s", 2, "1h"],
  ["1h 20s", 3, "1h 20s"],
  ["-1ns", 1, "-1ns"],
  ["0s", 1, "0s"],
  ["1d 1ns", 99, "1d 1ns"],
  ["1d 1ns", Infinity, "1d 1ns"],
  ["1d 1ns", undefined, "1d 1ns"],
  [`${LIMIT}ns`, 1, "106752d"],
  [`-${LIMIT}ns`, 2, "-106752d"],
  [Duration.MinusInf, 1, "Duration.MinusInf"],
  [Duration.Undefined, 1, "Duration.Undefined"],
])("%s in %s parts is %s", (input, parts, text) => {
  expect(Duration.from(input).format({ parts })).toBe(text);
});

test("rounded text has no more parts than asked for, and is off by at most half of the last", () => {
  const sizes = [86400e9, 3600e9, 60e9, 1e9, 1e6, 1e3, 1].map(BigInt);
  const abs = (n) => (n < 0n ? -n : n);
  check(durations, fc.integer({ min: 1, max: 7 }), (whole, parts) => {
    const duration = whole.div(2);
    const text = duration.format({ parts });
    const step = sizes.filter((size) => size <= abs(duration.toNanos()))[parts - 1] ?? 1n;
    expect(text.split(" ").length).toBeLessThanOrEqual(parts);
    expect(2n * abs(Duration.parse(text).minus(duration).toNanos())).toBeLessThanOrEqual(step);
  });
});

test.each([
  [0, RangeError],
  [1.5, RangeError],
  [NaN, RangeError],
  ["2", TypeError],
  [null, TypeError],
])("%o parts are refused", (parts, type) => {
  for (const duration of [seconds(1), Duration.Inf]) {
    expect(() => duration.format({ parts })).toThrow(type);
    expect(() => duration.format({ parts })).toThrow(/^parts must/);
  }
});

test("format still serves as a callback", () => {
  const duration = seconds(90);
  expect([1, null].map(duration.format, duration)).toEqual(["1m 30s", "1m 30s"]);
});

test("fields share the sign, and none is -0", () => {
  const fields = { days: -1, hours: 0, minutes: -2, seconds: 0, milliseconds: 0, microseconds: -3, nanoseconds: 0 };
  expect(Duration.parse("-1d 2m 3us").toFields()).toEqual(fields);
  expect(() => Duration.Inf.toFields()).toThrow(/^toFields\(\) needs a finite duration/);
});

test("fields read back as an equal duration", () => {
  check(durations, (duration) => Duration.from(duration.toFields()).equals(duration));
});

test.runIf(Intl.DurationFormat)("Intl.DurationFormat takes the fields", () => {
  const format = new Intl.DurationFormat("en", { style: "long" });
  expect(format.format(seconds(-5400).toFields())).toBe("-1 hour, 30 minutes");
});

test.runIf(globalThis.Temporal)("Temporal takes the fields", () => {
  check(durations, (duration) => Temporal.Duration.from(duration.toFields()).toString() === duration.toISOString());
});

test.each([
  ["1h 30m 20s", 2, "1h 30m"],
  ["59.7s", 1, "1m"],
  ["-1h 30m", 1, "-2h"],
  ["49ms 982us 374ns", 1, "50ms"],
  ["0s", 1, "0s"],
  ["1d 1ns", Infinity, "1d 1ns"],
])("the fields of %s in %d parts are those of %s, as format rounds it", (text, parts, rounded) => {
  const duration = Duration.parse(text);
  expect([duration.toFields({ parts }), duration.format({ parts })]).toEqual([
    Duration.parse(rounded).toFields(),
    rounded,
  ]);
});

test.each([0, 1.5, NaN, "2"])("toFields refuses %o parts", (parts) => {
  expect(() => Duration.Zero.toFields({ parts })).toThrow(/^parts must be/);
});

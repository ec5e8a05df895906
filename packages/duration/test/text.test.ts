import { Duration, DurationParseError, days, minutes, nanos, seconds } from "@ec/duration";
import { expect, test } from "vitest";
import forms from "./fixtures/typed-forms.json";

test.each(forms.reads)("%j is %s ns", (text, expected) => {
  expect(Duration.parse(text).toNanos()).toBe(BigInt(expected));
});

test.each([
  ...forms.refuses,
  ["undefined", "number"],
  ["1h,", "number"],
  ["1h and", "and"],
  ["12,345 s", "comma"],
  ["1,00,0 s", "not a number"],
  ["1__0 s", "unit"],
  ["01:75:00", "59"],
  ["PT", "ISO"],
  ["P1DT", "ISO"],
  ["PT--1S", "ISO"],
  ["2 years 1 day", "year"],
  ["1M30S", "month"],
  [`${" ".repeat(255)}1s`, "256"],
])("%j is refused, mentioning %j", (text, word) => {
  expect(() => Duration.parse(text)).toThrow(DurationParseError);
  expect(() => Duration.parse(text)).toThrow(new RegExp(word, "i"));
  expect(Duration.tryParse(text)).toBeUndefined();
});

test.each([
  ["1h30m", "90 minutes"],
  ["1h 0s", "3600 seconds"],
  ["1.5h 30m", "120 minutes"],
  ["1m 0.5s", "60500 milliseconds"],
  ["2 weeks", "14 days"],
  ["1 day, 2 hours, and 3 minutes", "1563 minutes"],
  ["P0Y0M1DT0H", "24 hours"],
  ["0,500 s", "500 milliseconds"],
  ["1.000,5 ms", "1000500 microseconds"],
  ["1'000 ms", "1000 milliseconds"],
  ["1\u202f000,5 s", "1000500 milliseconds"],
  ["100:00:00", "360000 seconds"],
  ["1e-999999999 s", "0 days"],
])("%j reads as %s", (text, expected) => {
  expect(String(Duration.parse(text))).toBe(expected);
});

test("a default unit applies to a bare number only", () => {
  expect(Duration.parse("1.5", { defaultUnit: "s" }).toMillis()).toBe(1500);
  expect(Duration.parse("2m", { defaultUnit: "s" })).toEqual(minutes(2));
  expect(() => Duration.parse("9h30", { defaultUnit: "m" })).toThrow(/no unit/);
  expect(() => Duration.tryParse("1", { defaultUnit: "cats" })).toThrow(/cats/);
});

test("a value that is too large is a RangeError that quotes the text", () => {
  expect(() => Duration.parse("1e999999999 s")).toThrow(RangeError);
  expect(() => Duration.parse("106752 days")).toThrow(/"106752 days"/);
});

test.each([
  [minutes(90), "90 minutes", "1h 30m", "PT1H30M"],
  [seconds(-1.5), "-1500 milliseconds", "-1s 500ms", "-PT1.5S"],
  [days(1), "1 day", "1d", "P1D"],
  [seconds(10), "10 seconds", "10s", "PT10S"],
  [nanos(1001), "1001 nanoseconds", "1µs 1ns", "PT0.000001001S"],
  [Duration.Zero, "0 days", "0s", "PT0S"],
])("%s prints in three ways", (duration, ...texts) => {
  expect([duration.toString(), duration.format(), duration.toISOString()]).toEqual(texts);
});

test("stored JSON keeps its format and opens whole", () => {
  const stored =
    '["90 minutes","1 day","-9223372036854775807 nanoseconds","Duration.Inf","Duration.MinusInf","Duration.Undefined"]';
  const values = [minutes(90), days(1), nanos(1n - 2n ** 63n), Duration.Inf, Duration.MinusInf, Duration.Undefined];
  expect(JSON.stringify(values)).toBe(stored);
  expect(JSON.parse(stored).map(Duration.from)).toEqual(values);
});

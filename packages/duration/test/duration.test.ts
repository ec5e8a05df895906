import { Deadline, Duration, FiniteDuration, millis, minutes, seconds, TimeUnit } from "@ec/duration";
import { expect, test } from "vitest";

test("from reads numbers as milliseconds, text and Temporal-like objects", () => {
  expect(Duration.from(250)).toEqual(millis(250));
  expect(Duration.from("5s")).toEqual(Duration.of(5, TimeUnit.SECONDS));
  expect(Duration.from({ hours: 1, minutes: 30, years: 0 })).toEqual(minutes(90));
  expect(Duration.from({ weeks: 1 }).toDays()).toBe(7);
  expect(Duration.from(Infinity)).toEqual(Duration.Inf);
});

test.each([
  [() => Duration.from(null), TypeError, /got null/],
  [() => Duration.from({}), TypeError, /expected a duration/],
  [() => Duration.from({ hours: 1, minute: 5 }), TypeError, /"minute"/],
  [() => Duration.from({ months: 1 }), RangeError, /months/],
  [() => seconds("5"), TypeError, /got "5"/],
  [() => seconds(Infinity), RangeError, /Infinity/],
  [() => seconds(1).div(0n), RangeError, /0n/],
  [() => seconds(1).div(1e-320), RangeError, /does not fit/],
  [() => Duration.Inf.length, RangeError, /length/],
  [() => Duration.Inf.unit, RangeError, /unit/],
  [() => Duration.Undefined.fromNow(), RangeError, /fromNow/],
  [() => Deadline.now().plus(Duration.Inf), RangeError, /finite/],
])("%s names its fault", (call, type, message) => {
  expect(call).toThrow(type);
  expect(call).toThrow(message);
});

test("zero times infinity is undefined, and undefined sorts last", () => {
  expect(Duration.Zero.mul(Infinity)).toEqual(Duration.Undefined);
  const sorted = [Duration.MinusInf, seconds(1), Duration.Inf, Duration.Undefined];
  expect(sorted.toReversed().sort(Duration.compare)).toEqual(sorted);
});

test.each([
  ["59s", { lt: false, lteq: false, gteq: true, gt: true }],
  ["60s", { lt: false, lteq: true, gteq: true, gt: false }],
  ["60s 1ns", { lt: true, lteq: true, gteq: false, gt: false }],
  [Duration.MinusInf, { lt: false, lteq: false, gteq: true, gt: true }],
  [Duration.Inf, { lt: true, lteq: true, gteq: false, gt: false }],
  [Duration.Undefined, { lt: true, lteq: true, gteq: false, gt: false }],
])("a minute compares with %s by length, whatever the unit", (other, expected) => {
  const minute = minutes(1);
  expect({ lt: minute.lt(other), lteq: minute.lteq(other), gteq: minute.gteq(other), gt: minute.gt(other) }).toEqual(
    expected,
  );
});

test("a duration behaves in comparisons, templates and assertions", () => {
  expect(seconds(9) < seconds(10)).toBe(true);
  expect(+millis(1.5)).toBe(1.5);
  expect(`${seconds(2)}`).toBe("2 seconds");
  expect(seconds(1)).not.toEqual(seconds(2));
  expect(seconds(-0)).toEqual(seconds(0).neg());
  expect([seconds(1), Duration.Inf].map((d) => d instanceof FiniteDuration)).toEqual([true, false]);
});

test("a deadline follows its clock", () => {
  let now = seconds(100);
  const clock = { now: () => now };
  const deadline = seconds(5).fromNow(clock);
  now = seconds(105);
  expect([deadline.timeLeft().toMillis(), deadline.hasTimeLeft()]).toEqual([0, true]);
  now = seconds(106);
  expect([deadline.timeLeft().toMillis(), deadline.isOverdue()]).toEqual([-1000, true]);
  expect(deadline.plus("2s").minus(Deadline.now(clock))).toEqual(seconds(1));
  expect(deadline.minus("1s").compare(deadline)).toBe(-1);
});

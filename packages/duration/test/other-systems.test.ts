import { Duration, DurationParseError, days, millis, seconds } from "@ec/duration";
import { describe, expect, test } from "vitest";

const PRINTED = {
  Postgres: {
    "1 day 02:03:04.5": 93784.5,
    "-1 days +02:03:00": -79020,
    "-1 days -02:03:00": -93780,
    "1 day -02:03:00": 79020,
    "-00:00:01.5": -1.5,
    "-1 days": -86400,
    "1 day 100:00:00": 446400,
  },
  "Postgres, verbose": {
    "@ 0": 0,
    "@ 1 day 2 hours 3 mins 4.5 secs": 93784.5,
    "@ 1 day 2 hours 3 mins ago": -93780,
    "@ 1 day -2 hours -3 mins ago": -79020,
    "@ 1 day -0.5 secs ago": -86399.5,
  },
  "Postgres, SQL standard": {
    "1 2:03:04.5": 93784.5,
    "-1 2:03:00": -93780,
    "-4 24:05:24": -432324,
    "-10 0:00:00": -864000,
    "+0-0 -1 +2:03:00": -79020,
    "+0-0 +1 -2:03:00": 79020,
  },
  "Postgres, ISO": { "P-1DT2H3M": -79020, "P-1DT-2H-3M": -93780, "P1DT-2H-3M": 79020, "PT-1.5S": -1.5 },
  "Postgres, JDBC": {
    "0 years 0 mons -1 days 2 hours 0 mins 0.0 secs": -79200,
    "0 years 0 mons 0 days 0 hours -1 mins -30.0 secs": -90,
  },
  MySQL: { "-838:59:59.000000": -3020399 },
  Oracle: { "+00 00:01:30.000000": 90, "-000000001 02:03:04.000000000": -93784, "-00 00:00:01.500000": -1.5 },
  Python: { "1 day, 2:03:04.500000": 93784.5, "-1 day, 23:59:59": -1, "-2 days, 1:00:00": -169200 },
  pandas: { "0 days 00:00:00.010000": 0.01, "-1 days +23:59:59.990000": -0.01 },
  Django: { "1 01:03:05": 90185, "-1 00:00:00": -86400 },
  ".NET": {
    "3.17:25:30.5000000": 321930.5,
    "-1.02:03:04": -93784,
    "1:3:16:50,5": 98210.5,
    "-1:2:03:04": -93784,
    "0:00:30:00.0000000": 1800,
  },
  "ps and Slurm": { "5-00:00:00": 432000, "1-02:03:04": 93784 },
  Go: { "-1h0m0.5s": -3600.5, "1.5µs": 0.0000015 },
  Java: { "PT-1H-30M-0.5S": -5400.5, "PT-0.5S": -0.5, "-PT-6H+3M": 21420 },
  Kotlin: { "-(1h 30m)": -5400 },
  Luxon: { "PT-5S": -5, "P1DT-2H": 79200, "-1 hour, -30 minutes": -5400 },
  "date-fns": { "-1 hours -30 minutes": -5400, "P0Y0M0DT-1H-30M0S": -5400 },
  systemd: { "1w 1d 2h 3min 4.500000s": 698584.5 },
  people: {
    "1H 30M": 5400,
    "1h 30M": 5400,
    "1D 6M": 86760,
    "0y0M1d": 86400,
    "1h -30m": 1800,
    "-1h +30m": -1800,
    "1w 2d 03:00:00": 788400,
  },
};

describe.each(Object.entries(PRINTED))("%s", (_, texts) => {
  test.each(Object.entries(texts))("%j is %d s", (text, expected) => {
    expect(Duration.parse(text).toNanos()).toBe(BigInt(Math.round(expected * 1e9)));
  });
});

test.each([
  ["1d 6M", /months or minutes/],
  ["0y6M", /months or minutes/],
  ["0Y 6M", /months or minutes/],
  ["0M 6M", /months or minutes/],
  ["1 mon 2 days 03:00:00", /month has no fixed length/],
  ["@ 1 year 2 mons", /year has no fixed length/],
  ["+0-1 +2 +0:00:00", /month has no fixed length/],
  ["P-1M", /month has no fixed length/],
  ["-1 01:03:05", /ambiguous.*"-1 -01:03:05" or "-1 \+01:03:05"/],
  ["-1 days 02:03:00", /ambiguous/],
  ["1 day -2 hours 3 minutes", /ambiguous/],
  ["1 200:00:00", /ambiguous.*thousands/],
  ["10:00:00:12", /ambiguous.*frames/],
  ["3 days, 2:03", /ambiguous/],
  ["2-12:30", /ambiguous/],
  ["1.5:00:00", /00 to 23/],
  ["1.24:00:00", /00 to 23/],
  ["2 hours 01:00:00", /only days/],
  ["1 day 02:60:00", /00 to 59/],
  ["2024-01-02 03:04:05", /unit/],
  ["1h - 2h", /sign/],
  ["--5s", /sign/],
  ["5 minutes ago", /ago/],
])("%j is refused with its cause", (text, cause) => {
  expect(() => Duration.parse(text)).toThrow(DurationParseError);
  expect(() => Duration.parse(text)).toThrow(cause);
});

test("the two spellings that a refusal offers are read", () => {
  expect(["-1 -01:03:05", "-1 +01:03:05"].map((text) => Duration.parse(text).toSeconds())).toEqual([-90185, -82615]);
});

test("signed parts are added before they are rounded or found too large", () => {
  expect(Duration.parse("PT1M-0.0000000005S").toNanos()).toBe(60_000_000_000n);
  expect(Duration.parse("P106752DT-24H").toDays()).toBe(106751);
  expect(() => Duration.parse("-106752 days, 0:00:00")).toThrow(RangeError);
});

const instance = (fields, inherited = {}) => Object.assign(Object.create({ ...inherited }), fields);
const moment = (total, months) => instance({}, { asMilliseconds: () => total, months: () => months, years: () => 0 });

describe("objects", () => {
  test.each([
    ["protobuf", { seconds: 5, nanos: 5e8 }, 5500],
    ["protobuf without seconds", { nanos: -5e8 }, -500],
    ["protobuf with text", { seconds: "-5", nanos: -5e8 }, -5500],
    ["protobuf with a bigint", { $typeName: "google.protobuf.Duration", seconds: 5n, nanos: 0 }, 5000],
    ["protobuf with a Long", instance({ seconds: { low: -5, high: -1 } }, { nanos: 0 }), -5000],
    ["protobuf with a large Long", { seconds: { low: -1, high: 0 } }, (2 ** 32 - 1) * 1000],
    ["protobuf as a class", instance({ seconds: 5, nanos: 5e8 }), 5500],
    ["node-postgres", instance({ days: 1, hours: -2, milliseconds: -500 }, { toPostgres() {} }), 79_199_500],
    ["node-postgres's zero", instance({}, { toPostgres() {} }), 0],
    ["Luxon", instance({ isLuxonDuration: true }, { quarters: 0, days: 1 }), 86_400_000],
    ["Moment and Day.js", moment(5_400_000, 0), 5_400_000],
    ["a field that is undefined", { minutes: 1, seconds: undefined }, 60_000],
    ["a class with fields that are not time", instance({ seconds: 5, name: "poll", minRetries: 3 }), 5000],
    ["a class that computes its seconds", instance({ nanos: 1.5e9 }, { seconds: 1.5 }), 1500],
  ])("%s is read", (_, input, expected) => {
    expect(Duration.from(input).toUnit("ms")).toBe(expected);
  });

  test.each([
    ["Luxon's quarters", instance({}, { quarters: 1, days: 1 }), RangeError, /quarters have no fixed length/],
    ["Moment's months", moment(2_592_000_000, 1), RangeError, /no fixed length/],
    ["an invalid Moment", moment(Number.NaN, Number.NaN), RangeError, /finite/],
    ["a class with another unit", instance({ seconds: 5, millis: 500 }), TypeError, /"millis"/],
    ["a class with a misspelt unit", instance({ hours: 1, minuts: 5 }), TypeError, /"minuts"/],
    ["a class with its sign apart", instance({ hours: 1, negative: true }), TypeError, /"negative"/],
    ["a bare record", Object.assign(Object.create(null), { hours: 1, huors: 5 }), TypeError, /"huors"/],
    ["nanos beside other units", { minutes: 1, nanos: 5 }, TypeError, /"nanos"/],
    ["a protobuf timestamp", { $typeName: "google.protobuf.Timestamp", seconds: 5n }, TypeError, /moment in time/],
    ["a Firestore timestamp", instance({ seconds: 5, nanoseconds: 0 }, { toDate() {} }), TypeError, /moment in time/],
    ["too many seconds", { seconds: 2n ** 62n }, RangeError, /does not fit/],
  ])("%s: refused", (_, input, type, cause) => {
    expect(() => Duration.from(input)).toThrow(type);
    expect(() => Duration.from(input)).toThrow(cause);
  });

  test("the unit is the finest that was given", () => {
    const inputs = [{ seconds: 5n, nanos: 0 }, moment(2000, 0), "1 day 00:00:00", "@ 2 days ago"];
    expect(inputs.map(Duration.from)).toEqual([seconds(5), millis(2000), seconds(86400), days(-2)]);
  });
});

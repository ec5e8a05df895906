import { Duration, DurationParseError } from "@ec/duration";
import fc from "fast-check";
import { expect, test } from "vitest";

const LIMIT = 2n ** 63n - 1n;
const SIZES = {
  ns: 1n,
  us: 1000n,
  ms: 10n ** 6n,
  s: 10n ** 9n,
  m: 60n * 10n ** 9n,
  h: 3600n * 10n ** 9n,
  d: 86400n * 10n ** 9n,
};
const check = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 1000 });

/** A duration beside its nanoseconds, often near the border between number and bigint. */
const modelled = fc.constantFrom(...Object.entries(SIZES)).chain(([unit, size]) =>
  fc
    .oneof(
      fc.bigInt(-LIMIT / size, LIMIT / size),
      fc.bigInt(-(2n ** 53n) / size, 2n ** 53n / size),
      fc.bigInt(-1000n, 1000n),
      fc.bigInt(-3n, 3n).map((offset) => 2n ** 53n / size + offset),
    )
    .map((length) => [Duration.of(length, unit), length * size]),
);

function expectNanos(compute, model) {
  if (model > LIMIT || model < -LIMIT) expect(compute).toThrow(RangeError);
  else expect(compute().toNanos()).toBe(model);
}

test("sums, differences and order agree with bigint", () => {
  check(modelled, modelled, ([a, x], [b, y]) => {
    expectNanos(() => a.plus(b), x + y);
    expectNanos(() => a.minus(b), x - y);
    expect(a.compare(b)).toBe(Math.sign(Number(x - y)));
    expect(a.equals(b)).toBe(x === y);
  });
});

test("whole products, quotients and conversions agree with bigint", () => {
  check(modelled, fc.oneof(fc.integer({ min: -20, max: 20 }), fc.maxSafeInteger()), ([a, x], k) => {
    for (const scalar of [k, BigInt(k)]) {
      expectNanos(() => a.mul(scalar), x * BigInt(k));
      if (k !== 0) expectNanos(() => a.div(scalar), x / BigInt(k));
    }
    expect(a.toMillis()).toBe(Number(x / SIZES.ms));
    expect(a.toDays()).toBe(Number(x / SIZES.d));
  });
});

test("everything printed parses back", () => {
  check(modelled, ([a, x]) => {
    for (const text of [a.format(), a.toISOString()]) expect(Duration.parse(text).toNanos()).toBe(x);
    expect(Duration.parse(a.toJSON())).toEqual(a);
    expect(Duration.from(structuredClone(a))).toEqual(a);
  });
});

test("the parser gives a value or one of its two errors", () => {
  const token = fc.constantFrom(
    ..."0159.,_' :+-ePTMDSh",
    "000",
    "ms",
    "and",
    "Inf",
    "999999999999",
    "\u2212",
    "__proto__",
  );
  const text = fc.oneof(fc.string({ unit: "binary" }), fc.string({ unit: token, maxLength: 8 }));
  check(text, (input) => {
    let result;
    try {
      result = Duration.parse(input);
    } catch (error) {
      result = error;
    }
    const overflowed = result instanceof RangeError && result.message.includes("does not fit");
    expect(Duration.isDuration(result) || result instanceof DurationParseError || overflowed).toBe(true);
  });
});

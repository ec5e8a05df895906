import { Duration, DurationParseError } from "@ec/duration";
import { expect, test } from "vitest";
import vectors from "./fixtures/scala-vectors.jsonl?raw";

const NON_FINITE = {
  "Duration.Inf": Duration.Inf,
  "Duration.MinusInf": Duration.MinusInf,
  "Duration.Undefined": Duration.Undefined,
};

// Operands are built without the parser, so that a fault in it cannot hide one in the arithmetic.
const duration = (text) => NON_FINITE[text] ?? Duration.of(BigInt(text.split(" ")[0]), text.split(" ")[1]);

function scalars(text) {
  if (!/\dn$/.test(text)) return [Number(text)];
  const whole = BigInt(text.slice(0, -1));
  return Number.isSafeInteger(Number(whole)) ? [whole, Number(whole)] : [whole];
}

function calls(operation, a, b) {
  if (operation === "parse") return [() => Duration.parse(a)];
  if (operation === "of") return scalars(a).map((n) => () => Duration.of(n, b));
  if (operation === "fromNanos") return scalars(a).map((n) => () => Duration.fromNanos(n));
  if (operation === "mul" || operation === "div") return scalars(b).map((n) => () => duration(a)[operation](n));
  if (operation === "ratio") return [() => duration(a).div(duration(b))];
  if (operation === "toUnit") return [() => duration(a).toUnit(b)];
  return [() => duration(a)[operation](b && duration(b))];
}

function outcome(call) {
  try {
    return call();
  } catch (error) {
    if (error instanceof DurationParseError) return "!parse";
    if (error instanceof RangeError) return "!range";
    throw error;
  }
}

const rows = vectors
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

test.each([...new Set(rows.map(([operation]) => operation))])("%s gives Scala's answers", (operation) => {
  for (const row of rows.filter(([name]) => name === operation)) {
    const [a, b] = row.slice(1, -1);
    for (const call of calls(operation, a, b)) {
      const actual = outcome(call);
      if (typeof actual === "number") expect(actual, row.join(" | ")).toBe(Number(row.at(-1)));
      else expect(String(actual), row.join(" | ")).toBe(row.at(-1));
    }
  }
});

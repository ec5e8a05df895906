import { readFields } from "./fields.js";
import { fromBigInt, type Quantity, round } from "./nanos.js";
import { quantityOf, show } from "./scalar.js";
import { parseQuantity } from "./text/parse.js";
import { MILLIS, NANOS_PER, type Rank } from "./time-unit.js";

export function readInput(input: unknown): Quantity {
  if (typeof input === "string") return parseQuantity(input);
  if (typeof input === "number") return quantityOf(input, MILLIS);
  const quantity = typeof input === "object" && input !== null && (readCopy(input) ?? readFields(input));
  if (quantity) return quantity;
  throw new TypeError(
    `expected a duration, got ${show(input)}. Pass seconds(5), "5s", a number of milliseconds or { seconds: 5 }.`,
  );
}

/** A structured clone of a duration, or one made by another copy of this package. */
function readCopy({ ecNanos: nanos, ecRank: rank }: { ecNanos?: unknown; ecRank?: unknown }): Quantity | undefined {
  if (typeof rank !== "number" || !(rank in NANOS_PER)) return undefined;
  if (typeof nanos === "bigint") return { nanos: fromBigInt(nanos), rank: rank as Rank };
  return typeof nanos === "number" ? { nanos: round(nanos), rank: rank as Rank } : undefined;
}

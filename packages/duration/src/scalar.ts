import { inCoarsest, isWhole, multiply, type Quantity, round, roundFinite } from "./nanos.js";
import { NANOS_PER, type Rank } from "./time-unit.js";

export function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "a function";
  return typeof value === "object" && value !== null ? Object.prototype.toString.call(value) : String(value);
}

export function checkScalar(name: string, value: unknown): asserts value is number | bigint {
  if (typeof value !== "number" && typeof value !== "bigint") {
    throw new TypeError(`${name} must be a number or a bigint, got ${show(value)}. For text, use Duration.parse().`);
  }
}

/** A whole length is exact and keeps its unit; a fraction is rounded and takes the coarsest exact one. */
export function quantityOf(length: number | bigint, rank: Rank): Quantity {
  checkScalar("length", length);
  if (isWhole(length)) return { nanos: multiply(NANOS_PER[rank], length), rank };
  return inCoarsest((Number.isFinite(length) ? roundFinite : round)(Number(length) * NANOS_PER[rank]));
}

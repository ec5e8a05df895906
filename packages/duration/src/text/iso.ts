import { decimalOf } from "./decimal.js";
import type { Refuse } from "./parse-error.js";
import { type Part, partOf, signed } from "./parts.js";

const UNITS = ["years", "months", "weeks", "days", "hours", "minutes", "seconds"];
const ISO = /* @__PURE__ */ (() =>
  new RegExp(
    "^[+-]?P(?=.)(?:#Y)?(?:#M)?(?:#W)?(?:#D)?(?:T(?=.)(?:#H)?(?:#M)?(?:#S)?)?$".replaceAll(
      "#",
      "([+-]?\\d+(?:[.,]\\d+)?)",
    ),
    "i",
  ))();

/** "P1DT2H". A sign before the P is of the whole, and one before a number is of that number: "P-1DT2H". */
export function readIso(text: string, refuse: Refuse): Part[] {
  const match = ISO.exec(text) ?? refuse('it is not an ISO 8601 duration. Write it like "PT90S" or "P1DT2H30M".');
  const parts = UNITS.flatMap((unit, index) => {
    const [whole, fraction] = match[index + 1]?.split(/[.,]/) ?? [];
    return whole === undefined ? [] : signed(whole[0], [partOf(decimalOf(whole, fraction), unit, refuse)]);
  });
  return signed(text[0], parts);
}

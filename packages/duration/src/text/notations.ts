import { HOURS, MINUTES, type Rank, SECONDS } from "../time-unit.js";
import { decimalOf, NUMBER, readDecimal } from "./decimal.js";
import type { Refuse } from "./parse-error.js";
import { type Part, partOf } from "./parts.js";

const ISO_UNITS = ["years", "months", "weeks", "days", "hours", "minutes", "seconds"];
const ISO = /* @__PURE__ */ (() =>
  new RegExp(
    "^P(?=.)(?:#Y)?(?:#M)?(?:#W)?(?:#D)?(?:T(?=.)(?:#H)?(?:#M)?(?:#S)?)?$".replaceAll("#", "(\\d+(?:[.,]\\d+)?)"),
    "i",
  ))();

const MISPLACED_SIGN = "a sign may stand only once, at the very start, where it applies to the whole duration.";

/** "P1DT2H" */
export function readIso(text: string, refuse: Refuse): Part[] {
  if (/[+-]/.test(text)) refuse(MISPLACED_SIGN);
  const match = ISO.exec(text) ?? refuse('it is not an ISO 8601 duration. Write it like "PT90S" or "P1DT2H30M".');
  return ISO_UNITS.flatMap((unit, index) => {
    const [whole, fraction] = match[index + 1]?.split(/[.,]/) ?? [];
    return whole === undefined ? [] : [partOf(decimalOf(whole, fraction), unit, refuse)];
  });
}

/** "01:30:00" */
export function readClock(text: string, refuse: Refuse): Part[] {
  if (/^\d+:\d+([.,]\d+)?$/.test(text)) {
    refuse('it is ambiguous: hours and minutes, or minutes and seconds? Write "1:30:00" or "1m 30s".');
  }
  const [, hours = "", minutes = "", seconds = "", fraction] =
    /^(\d+):([0-5]\d):([0-5]\d)(?:[.,](\d+))?$/.exec(text) ??
    refuse('a clock time is hours:minutes:seconds, the last two from 00 to 59, like "01:30:00".');
  return [
    { amount: decimalOf(hours), rank: HOURS },
    { amount: decimalOf(minutes), rank: MINUTES },
    { amount: decimalOf(seconds, fraction), rank: SECONDS },
  ];
}

/** "1h30m", "1 hour and 30 minutes" */
export function readWords(text: string, defaultRank: Rank | undefined, refuse: Refuse): Part[] {
  const parts: Part[] = [];
  let rest = text;
  do {
    if (/^[+-]/.test(rest)) refuse(MISPLACED_SIGN);
    const number = NUMBER.exec(rest)?.[0] ?? refuse(`expected a number at "${rest}". Write it like "5s" or "1h 30m".`);
    // A separator counts only if something follows it, so a dangling one is refused with the next number.
    const [taken = "", label = ""] = /^ ?(\p{L}*)(?:(?:,? and |, ?| )(?=.))?/iu.exec(rest.slice(number.length)) ?? [];
    const amount = readDecimal(number, label, refuse);
    if (label === "M" && parts.length === 0 && amount.digits !== 0n) {
      refuse(`"M" could mean months or minutes. Write "${number}m" for minutes; a month has no fixed length.`);
    }
    if (label !== "") parts.push(partOf(amount, label, refuse));
    else if (number === text && defaultRank !== undefined) parts.push({ amount, rank: defaultRank });
    else if (number === text && amount.digits === 0n) parts.push(partOf(amount, "days", refuse));
    else refuse(`${number} has no unit. Add one, like "${number}s" or "${number}ms".`);
    rest = rest.slice(number.length + taken.length);
  } while (rest !== "");
  return parts;
}

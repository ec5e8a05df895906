import { HOURS, RANKS, type Rank } from "../time-unit.js";
import { NUMBER, readDecimal } from "./decimal.js";
import type { Refuse } from "./parse-error.js";
import { isCalendarUnit, isZero, type Part, partOf, signed } from "./parts.js";

/** A part, and the sign written before it, if any. */
type Term = readonly [sign: string, part: Part];

/** "1h30m", "1 hour and 30 minutes", "1 day -2 hours" */
export function readWords(text: string, defaultRank: Rank | undefined, refuse: Refuse): Part[] {
  // Postgres's verbose style, in which a sign is always of one part.
  const [, verbose, ago] = /^@ (.+?)( ago)?$/.exec(text) ?? [];
  if (verbose) return signed(ago && "-", eachSigned(readTerms(verbose, undefined, refuse)));
  // Kotlin's negative form.
  const [, bracketed] = /^-\((\d.*)\)$/.exec(text) ?? [];
  if (bracketed) return signed("-", readWords(bracketed, undefined, refuse));

  const terms = readTerms(text, defaultRank, refuse);
  if (!terms.slice(1).some(([sign]) => sign))
    return signed(
      text[0],
      terms.map(([, part]) => part),
    );
  // Postgres's JDBC driver always starts so, and never writes a plus.
  if (/^0 years 0 mons /i.test(text)) return eachSigned(terms);
  const firstMinus = terms.findIndex(([sign]) => sign === "-");
  if (firstMinus >= 0 && terms.slice(firstMinus).some(([sign, part]) => !sign && !isZero(part))) {
    refuse("it is ambiguous how far the minus reaches. Give each part after it a sign.");
  }
  return eachSigned(terms);
}

function eachSigned(terms: Term[]): Part[] {
  return terms.flatMap(([sign, part]) => signed(sign, [part]));
}

function readTerms(text: string, defaultRank: Rank | undefined, refuse: Refuse): Term[] {
  const terms: Term[] = [];
  let rest = text;
  let previous = "";
  do {
    const sign = /^[+-]?/.exec(rest)?.[0] ?? "";
    // "1h-30m" and "1h - 2h" could be ranges.
    if (sign && (/^.[ +-]/.test(rest) || (rest !== text && text.at(-rest.length - 1) !== " "))) {
      refuse('a sign stands at the start, or between a space and its number, like "-1h 30m" or "1h -30m".');
    }
    rest = rest.slice(sign.length);
    const number = NUMBER.exec(rest)?.[0] ?? refuse(`expected a number at "${rest}". Write it like "5s" or "1h 30m".`);
    // A separator counts only if something follows it, so a dangling one is refused with the next number.
    const [taken = "", label = ""] = /^ ?(\p{L}*)(?:(?:,? and |, ?| )(?=.))?/iu.exec(rest.slice(number.length)) ?? [];
    const amount = readDecimal(number, label, refuse);
    const isBare = sign + number === text;
    if (label === "M" && amount.digits !== 0n && !leadsToMinutes(previous)) {
      refuse(`"M" could mean months or minutes. Write "${number}m" for minutes; a month has no fixed length.`);
    }
    if (label !== "") terms.push([sign, partOf(amount, label, refuse)]);
    else if (isBare && defaultRank !== undefined) terms.push([sign, { amount, rank: defaultRank }]);
    else if (isBare && amount.digits === 0n) terms.push([sign, partOf(amount, "days", refuse)]);
    else refuse(`${number} has no unit. Add one, like "${number}s" or "${number}ms".`);
    rest = rest.slice(number.length + taken.length);
    previous = label;
  } while (rest !== "");
  return terms;
}

/** To nginx and systemd "M" is a month. Nobody writes months after hours, and they know no other unit in capitals. */
function leadsToMinutes(label: string): boolean {
  return RANKS.get(label) === HOURS || (/[A-Z]/.test(label) && label !== "M" && !isCalendarUnit(label));
}

import { DAYS, HOURS, MINUTES, SECONDS } from "../time-unit.js";
import { decimalOf } from "./decimal.js";
import type { Refuse } from "./parse-error.js";
import { isZero, type Part, partOf, signed } from "./parts.js";
import { readWords } from "./words.js";

const CLOCK = /^(.*?)(\d+):([0-5]\d):([0-5]\d)(?:[.,](\d+))?$/;

/** "01:30:00", alone or after days in any of the ways that databases and standard libraries write them. */
export function readClock(text: string, refuse: Refuse): Part[] {
  if (/(^|[ +-])\d+:\d+([.,]\d+)?$/.test(text)) {
    refuse('it is ambiguous: hours and minutes, or minutes and seconds? Write "1:30:00" or "1m 30s".');
  }
  const malformed = (): never =>
    refuse('a clock time is hours:minutes:seconds, the last two from 00 to 59, like "01:30:00" or "2 days 01:30:00".');
  const [, before = "", hours = "", minutes = "", seconds = "", fraction] = CLOCK.exec(text) ?? malformed();
  const clock: Part[] = [
    { amount: decimalOf(hours), rank: HOURS },
    { amount: decimalOf(minutes), rank: MINUTES },
    { amount: decimalOf(seconds, fraction), rank: SECONDS },
  ];
  if (/^[+-]?$/.test(before)) return signed(before, clock);

  // .NET's "1.02:03:04" and "1:2:03:04", and the "1-02:03:04" of ps and Slurm.
  const [, count, joint] = /^[+-]?(\d+)([.:-])$/.exec(before) ?? [];
  if (count) {
    if (joint === ":" && hours.length > 1 && !fraction) {
      refuse('it is ambiguous: does it start with days, or end in frames? Write days like "1 day 02:03:04".');
    }
    if (Number(hours) > 23 || (joint !== ":" && hours.length !== 2)) refuse("hours after days run from 00 to 23.");
    return signed(text[0], [partOf(decimalOf(count), "days", refuse), ...clock]);
  }

  const [, lead = "", comma, sign] = /^(.+?)(,?) ([+-]?)$/.exec(before) ?? malformed();
  // SQL's "1 2:03:04", or with years and months, "+0-0 -1 +2:03:04".
  const [, years, months = "", bareDays] = /^(?:[+-]?(\d+)-(\d+) )?([+-]?\d+)$/.exec(lead + comma) ?? [];
  if (/^[+-]?\d{1,3} \d{3}:/.test(text)) refuse("it is ambiguous: does the space follow days, or thousands of hours?");
  if (years) readWords(`${years}y ${months}mo`, undefined, refuse);
  const days = readWords(bareDays ? `${bareDays}d` : lead, undefined, refuse);
  if (days.some(({ rank }) => rank !== DAYS)) refuse('only days may stand before a clock, like "2 days 01:30:00".');

  // Python's "-1 day, 23:59:59" counts forwards from the day.
  const isPython = /^-\d+ days?, $/.test(before);
  if (sign || years || isPython || !lead.includes("-") || clock.every(isZero)) return [...days, ...signed(sign, clock)];
  // So does Django's "-1 23:59:59", but in SQL that minus is of the whole. Only Django's own layout is in doubt.
  const couldBeDjango = /^-[1-9]\d* ([01]\d|2[0-3]):/.test(text);
  if (bareDays && !couldBeDjango) return [...days, ...signed("-", clock)];
  const time = text.slice(before.length);
  return refuse(`it is ambiguous how far the minus reaches. Write "${lead} -${time}" or "${lead} +${time}".`);
}

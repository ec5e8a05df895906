import { inCoarsest, type Quantity } from "../nanos.js";
import { NANOS_PER, RANKS, type Rank } from "../time-unit.js";
import { readClock } from "./clock.js";
import { readIso } from "./iso.js";
import { DurationParseError, type Refuse } from "./parse-error.js";
import { type Part, total } from "./parts.js";
import { readWords } from "./words.js";

const MAX_LENGTH = 256;

export function parseQuantity(text: string, defaultRank?: Rank): Quantity {
  if (typeof text !== "string") throw new TypeError(`expected text such as "5s", got ${typeof text}.`);
  if (text.length > MAX_LENGTH) {
    throw new DurationParseError(`cannot read a text of ${text.length} characters: the limit is ${MAX_LENGTH}.`);
  }
  return readSimple(text) ?? readAny(text, defaultRank);
}

/** Nearly every setting is digits and one unit, which needs no regular expression and no bigint. */
function readSimple(text: string): Quantity | undefined {
  let count = 0;
  let at = 0;
  for (; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) break;
    count = count * 10 + digit;
  }
  if (at === 0) return undefined;
  const rank = RANKS.get(text.slice(text[at] === " " ? at + 1 : at));
  if (rank === undefined) return undefined;
  const nanos = count * NANOS_PER[rank];
  return nanos <= Number.MAX_SAFE_INTEGER ? { nanos, rank } : undefined;
}

function readAny(original: string, defaultRank: Rank | undefined): Quantity {
  const refuse: Refuse = (cause) => {
    throw new DurationParseError(`cannot read ${JSON.stringify(original)}: ${cause}`);
  };
  const text = original.trim().replace(/\s+/g, " ").replaceAll("\u2212", "-");
  if (/^(\+?inf(inity)?|plusinf|duration\.inf)$/i.test(text)) return inCoarsest(Infinity);
  if (/^(-inf(inity)?|(duration\.)?minusinf)$/i.test(text)) return inCoarsest(-Infinity);
  // Not a bare "undefined": that is what a missing setting prints as.
  if (text === "Duration.Undefined") return inCoarsest(NaN);

  if (/^[+-]?$/.test(text)) refuse('it is empty. Write a duration like "5s".');
  return total(readParts(text.replace(/^([+-]) /, "$1"), defaultRank, refuse), original);
}

function readParts(text: string, defaultRank: Rank | undefined, refuse: Refuse): Part[] {
  if (/^[+-]?p(t|[\d+-]|$)/i.test(text)) return readIso(text, refuse);
  return /\d:/.test(text) ? readClock(text, refuse) : readWords(text, defaultRank, refuse);
}

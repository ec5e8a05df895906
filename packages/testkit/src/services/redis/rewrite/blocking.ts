// A command that may block is sent with no timeout, and the proxy ends its wait in virtual time.
import { integerOf } from "../resp.js";
import { type Plan, type Planner, replaced } from "./plan.js";
import { deadlineOf, UNITS } from "./stored-time.js";

const SECONDS = /^(\+?(\d+\.?\d*|\.\d+)(e[-+]?\d{1,2})?|0x[\da-f]+)$/i;

/** About 300 years. No run waits for longer. */
export const LONGEST_MILLIS = 1e13;

const orForEver = (millis: number): number => (millis === 0 || millis > LONGEST_MILLIS ? Infinity : millis);

function inSeconds(place: "first" | "last"): Planner {
  return ({ words }, { now, isInMulti }) => {
    if (isInMulti) return undefined;
    const at = place === "first" ? 1 : words.length - 1;
    const text = String(words[at]);
    const seconds = SECONDS.test(text) ? Number(text) : Number.NaN;
    if (!(seconds * 1000 + now < 2 ** 63)) return { words, timeoutMillis: Number.NaN };
    const millis = seconds === 0 ? 0 : Math.max(1, Math.round(seconds * 1000));
    return { words: replaced(words, at, 0), timeoutMillis: orForEver(millis) };
  };
}

const OPTION_WIDTHS: Record<string, number> = { GROUP: 3, NOACK: 1 };

const readStreams: Planner = ({ words, keywords }, { now, isInMulti }) => {
  if (isInMulti) return undefined;
  let plan: Plan | undefined;
  for (let at = 1; at < words.length && keywords[at] !== "STREAMS"; at += OPTION_WIDTHS[keywords[at] ?? ""] ?? 2) {
    if (keywords[at] !== "BLOCK") continue;
    const millis = integerOf(keywords[at + 1]);
    if (millis === undefined || millis < 0 || deadlineOf(millis, UNITS.PX, now) === undefined) {
      return { words, timeoutMillis: Number.NaN };
    }
    plan = { words: replaced(plan?.words ?? words, at + 1, 0), timeoutMillis: orForEver(Number(millis)) };
  }
  return plan;
};

export const BLOCKING_PLANNERS: Record<string, Planner> = {
  BLPOP: inSeconds("last"),
  BRPOP: inSeconds("last"),
  BRPOPLPUSH: inSeconds("last"),
  BLMOVE: inSeconds("last"),
  BZPOPMIN: inSeconds("last"),
  BZPOPMAX: inSeconds("last"),
  BLMPOP: inSeconds("first"),
  BZMPOP: inSeconds("first"),
  XREAD: readStreams,
  XREADGROUP: readStreams,
};

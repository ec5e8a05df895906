// Keeps a client in the service's logical database. At an alias it may name any, and log in as anyone.
import { copyTargets } from "../policy.js";
import { integerOf, type Word } from "../resp.js";
import { type Planner, replaced } from "./plan.js";

export const DATABASE_PLANNERS: Record<string, Planner> = {
  FLUSHALL: ({ words }) => ({ words: replaced(words, 0, "FLUSHDB") }),
  SELECT: ({ words, keywords }, { database }) =>
    (integerOf(keywords[1]) ?? -1) < 0 ? undefined : { words: replaced(words, 1, database) },
  COPY({ words, keywords }, { database }) {
    const targets = copyTargets(keywords).filter((at) => integerOf(keywords[at]) !== undefined);
    return { words: words.map((word, at) => (targets.includes(at) ? database : word)) };
  },
  // The proxy has logged in already, so any command that answers OK will do.
  AUTH: ({ words }, { isAtAlias, database }) =>
    isAtAlias && (words.length === 2 || words.length === 3) ? { words: ["SELECT", database] } : undefined,
  HELLO({ words, keywords }, { isAtAlias }) {
    if (!isAtAlias) return undefined;
    const kept: Word[] = words.slice(0, 2);
    for (let at = 2; at < words.length; ) {
      if (keywords[at] === "AUTH" && at + 2 < words.length) at += 3;
      else {
        kept.push(...words.slice(at, at + 2));
        at += 2;
      }
    }
    return { words: kept };
  },
};

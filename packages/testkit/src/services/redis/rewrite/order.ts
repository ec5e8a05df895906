// The order of a hash table differs from one server process to the next, so what comes out of one is sorted. Small
// hashes and sorted sets are no hash tables, and keep the server's order. A small set may have been filled from one.
import { aggregate, integerOf, textOf, type Value } from "../resp.js";
import { WARNINGS } from "../warnings.js";
import { type Planner, replaced } from "./plan.js";

/** A COUNT with which a scan ends in one reply. */
export const WHOLE_SCAN = 100_000_000;
export const DEFAULT_COUNT = 10;

const EMPTY = Buffer.alloc(0);

const isHashTable = (encoding: Value | undefined): boolean => /^(hashtable|skiplist)$/.test(textOf(encoding));

/** By the first of each `width` items. Integers go by value, as in the server's own small sets of them. */
function sorted(list: Value, width: number): Value {
  const { type, items } = list;
  if (items === undefined) return list;
  const entries = Array.from({ length: items.length / width }, (_, index) => {
    const entry = items.slice(index * width, (index + 1) * width);
    return { entry, name: entry[0]?.content ?? EMPTY, integer: integerOf(textOf(entry[0])) };
  });
  const areIntegers = entries.every(({ integer }) => integer !== undefined);
  entries.sort((a, b) => (areIntegers ? Number((a.integer ?? 0n) - (b.integer ?? 0n)) : a.name.compare(b.name)));
  return aggregate(
    type,
    entries.flatMap(({ entry }) => entry),
  );
}

const always: Planner = ({ words }) => ({ words, finish: (reply) => sorted(reply, 1) });

function ofOneKey(width: number): Planner {
  return ({ words }) => {
    const [, key, extra] = words;
    if (key === undefined || extra !== undefined) return undefined;
    return {
      words,
      probe: ["OBJECT", "ENCODING", key],
      finish: (reply, encoding) => (isHashTable(encoding) ? sorted(reply, width) : reply),
    };
  };
}

/** The values must come in the order of their fields. */
const hvals: Planner = ({ words }) => {
  const [, key, extra] = words;
  if (key === undefined || extra !== undefined) return undefined;
  return {
    words: replaced(words, 0, "HGETALL"),
    probe: ["OBJECT", "ENCODING", key],
    finish(reply, encoding) {
      const values = (isHashTable(encoding) ? sorted(reply, 2) : reply).items?.filter((_, index) => index % 2 === 1);
      return values === undefined ? reply : aggregate("*", values);
    },
  };
};

function scan(pairWidth: number): Planner {
  return ({ name, words, keywords }, { warn }) => {
    const isOfKeys = name === "SCAN";
    let [at, width, count] = [isOfKeys ? 2 : 3, pairWidth, DEFAULT_COUNT];
    while (at < keywords.length) {
      const option = keywords[at++];
      if (option === "NOVALUES" || option === "NOSCORES") width = 1;
      else if (option === "COUNT") count = Number(keywords[at++]);
      else at++;
    }
    if (at > keywords.length) return undefined;
    return {
      words: [...words, "COUNT", WHOLE_SCAN],
      probe: isOfKeys ? ["DBSIZE"] : ["OBJECT", "ENCODING", words[1] ?? ""],
      finish(reply, probed) {
        const [cursor, list] = reply.items ?? [];
        if (cursor === undefined || list?.items === undefined) return reply;
        const isPaged = isOfKeys || isHashTable(probed);
        const size = isOfKeys ? Number(textOf(probed)) : list.items.length / width;
        if (isPaged && size > count) warn(WARNINGS.scanInOneReply);
        return isPaged || name === "SSCAN" ? aggregate("*", [cursor, sorted(list, width)]) : reply;
      },
    };
  };
}

/** With BY and no star in its pattern, SORT keeps the order that it finds. */
const sort: Planner = ({ words, keywords }, { warn }) => {
  if (!words.some((word, at) => at > 2 && keywords[at - 1] === "BY" && !word.includes("*"))) return undefined;
  return {
    words,
    probe: ["OBJECT", "ENCODING", words[1] ?? ""],
    finish(reply, encoding) {
      if (textOf(encoding) === "hashtable" && reply.items !== undefined) warn(WARNINGS.unsortedSet);
      return reply;
    },
  };
};

export const ORDER_PLANNERS: Record<string, Planner> = {
  KEYS: always,
  SINTER: always,
  SUNION: always,
  SDIFF: always,
  SMEMBERS: always,
  HKEYS: ofOneKey(1),
  HGETALL: ofOneKey(2),
  HVALS: hvals,
  SORT: sort,
  SORT_RO: sort,
  SCAN: scan(1),
  SSCAN: scan(1),
  HSCAN: scan(2),
  ZSCAN: scan(2),
};

// The commands that set or read a deadline, or the time. `scripts/stand-in.ts` does the same for scripts.
import { aggregate, blob, integerOf, line, textOf, type Word } from "../resp.js";
import { WARNINGS } from "../warnings.js";
import { type Circumstances, type Command, type Plan, type Planner, replaced } from "./plan.js";
import { deadlineOf, fromStored, isInGap, LARGEST_INTEGER, PAST, toStored, UNITS, type Unit } from "./stored-time.js";

/** The options, besides deadlines, whose next word is no keyword. */
export const OPTIONS_WITH_VALUE = ["IFEQ", "IFNE", "IFDEQ", "IFDNE", "BYINT", "BYFLOAT", "LBOUND", "UBOUND"];

const isUnit = (word: string): word is keyof typeof UNITS => Object.hasOwn(UNITS, word);

function keysOf({ name, words, keywords }: Command): Buffer[] {
  if (name !== "MSETEX") return words.slice(1, 2);
  return words.slice(2, 2 + 2 * Number(keywords[1])).filter((_, index) => index % 2 === 0);
}

/** Has `build` put the stored form of the amount at `at` into a command. */
function withDeadline(
  command: Command,
  { at, unit, mayBeNegative = false }: { at: number; unit: Unit; mayBeNegative?: boolean },
  { now, warn }: Circumstances,
  build: (stored: string) => Word[],
): Plan | undefined {
  const { words, keywords } = command;
  const amount = integerOf(keywords[at]);
  if (amount === undefined || (amount <= 0 && !mayBeNegative)) return undefined;
  const deadline = deadlineOf(amount, unit, now);
  // This overflows on the real clock too.
  if (deadline === undefined) return { words: replaced(words, at, LARGEST_INTEGER) };
  if (isInGap(deadline)) warn(WARNINGS.deadlineInGap);
  const stored = toStored(deadline, now);
  return { words: build(stored), expiredKeys: stored === PAST ? keysOf(command) : [] };
}

/** For a command whose options, from `first` on, may have EX and its kin. */
function planOptions(command: Command, first: number, circumstances: Circumstances): Plan | undefined {
  const { words, keywords } = command;
  const places: number[] = [];
  for (let at = first; at < keywords.length - 1; at++) {
    const option = keywords[at] ?? "";
    if (isUnit(option)) places.push(at++);
    else if (OPTIONS_WITH_VALUE.includes(option)) at++;
  }
  // The server takes one of them twice, and then reads only the last. It takes no two different ones.
  const last = places.at(-1) ?? -1;
  const option = keywords[last] ?? "";
  if (!isUnit(option) || places.some((at) => keywords[at] !== option)) return undefined;
  return withDeadline(command, { at: last + 1, unit: UNITS[option] }, circumstances, (stored) =>
    replaced(words, last + 1, stored).map((word, at) => (places.includes(at) ? "PXAT" : word)),
  );
}

/** A server that lacks the command repeats its arguments in the error. */
function ifServerHasIt(planner: Planner): Planner {
  return async (command, circumstances) => {
    const { items } = await circumstances.ask("COMMAND", "INFO", command.name);
    return items !== undefined && items[0]?.items === undefined ? undefined : planner(command, circumstances);
  };
}

function setex(unit: Unit): Planner {
  return (command, circumstances) => {
    const [, key = "", , value, extra] = command.words;
    if (value === undefined || extra !== undefined) return undefined;
    return withDeadline(command, { at: 2, unit }, circumstances, (stored) => ["SET", key, value, "PXAT", stored]);
  };
}

function expire(unit: Unit): Planner {
  return (command, circumstances) => {
    const [, key = "", , ...options] = command.words;
    const build = (stored: string): Word[] => ["PEXPIREAT", key, stored, ...options];
    return withDeadline(command, { at: 2, unit, mayBeNegative: true }, circumstances, build);
  };
}

const restore: Planner = (command, circumstances) => {
  const [name = "", key = "", , dump, ...options] = command.words;
  if (dump === undefined) return undefined;
  const unit = command.keywords.includes("ABSTTL", 4) ? UNITS.PXAT : UNITS.PX;
  const build = (stored: string): Word[] => [name, key, stored, dump, "ABSTTL", ...options];
  return withDeadline(command, { at: 2, unit }, circumstances, build);
};

function ttl(unit: Unit): Planner {
  return ({ words }, { now }) => {
    if (words.length !== 2) return undefined;
    return {
      words: replaced(words, 0, "PEXPIRETIME"),
      finish(reply) {
        const stored = reply.type === ":" ? BigInt(textOf(reply)) : -1n;
        return stored < 0 ? reply : line(":", String(fromStored(stored, unit, now)));
      },
    };
  };
}

const time: Planner = ({ words }, { now }) => {
  const parts = [Math.floor(now / 1000), (now % 1000) * 1000].map((part) => blob(String(part)));
  return { words, finish: (reply) => (reply.items === undefined ? reply : aggregate("*", parts)) };
};

export const DEADLINE_PLANNERS: Record<string, Planner> = {
  SET: (command, circumstances) => planOptions(command, 3, circumstances),
  GETEX: (command, circumstances) => planOptions(command, 2, circumstances),
  INCREX: ifServerHasIt((command, circumstances) => planOptions(command, 2, circumstances)),
  MSETEX: ifServerHasIt((command, circumstances) => {
    const pairs = integerOf(command.keywords[1]) ?? 0n;
    return pairs > 0 ? planOptions(command, 2 + 2 * Number(pairs), circumstances) : undefined;
  }),
  SETEX: setex(UNITS.EX),
  PSETEX: setex(UNITS.PX),
  EXPIRE: expire(UNITS.EX),
  PEXPIRE: expire(UNITS.PX),
  EXPIREAT: expire(UNITS.EXAT),
  PEXPIREAT: expire(UNITS.PXAT),
  RESTORE: restore,
  TTL: ttl(UNITS.EX),
  PTTL: ttl(UNITS.PX),
  EXPIRETIME: ttl(UNITS.EXAT),
  PEXPIRETIME: ttl(UNITS.PXAT),
  TIME: time,
};

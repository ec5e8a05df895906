// EVAL and its kin. A script runs inside the stand-in, and its reply is put back as the bare script would have had it.
import { scriptRefusal } from "../policy.js";
import { aggregate, integerOf, isError, line, reworded, textOf, type Value, type Word } from "../resp.js";
import { type Circumstances, type Plan, type Planner, replaced } from "../rewrite/plan.js";
import { WARNINGS, warningsFor, warningsForSource } from "../warnings.js";
import { shaOf } from "./cache.js";
import { NOTES_MARK, REFUSAL_MARK, withStandIn } from "./stand-in.js";

const NO_SUCH_SHA = "0".repeat(40);
const REFUSED_IN_SCRIPT = new RegExp(`${REFUSAL_MARK} (\\w+)`);
const GOES_AROUND = /\b(_G\s*[.[,]|getfenv\s*\(|loadstring\s*\(|os\.clock\b)/;
const ONE_COMMAND = Buffer.from("return redis.pcall(unpack(ARGV))");

/** Throws if the stand-in has ended a script with this reply. */
export function checkNotRefused(reply: Value): void {
  const [, refused] = (isError(reply) && REFUSED_IN_SCRIPT.exec(textOf(reply))) || [];
  if (refused !== undefined) throw scriptRefusal(refused);
}

/** Takes off the notes that the stand-in has put around a script's result. */
function takeNotes(reply: Value, { warn, isTracking }: Circumstances): Value {
  const [mark, notes, result] = reply.items ?? [];
  if (result === undefined || textOf(mark) !== NOTES_MARK) return reply;
  for (const note of notes?.items ?? []) {
    const [kind, ...keywords] = textOf(note).split(" ");
    if (kind === REFUSAL_MARK) throw scriptRefusal(keywords[0] ?? "");
    if (kind === "called") for (const warning of warningsFor(keywords)) warn(warning);
    else if (kind !== "tracksStream" || isTracking) warn(WARNINGS[kind as keyof typeof WARNINGS]);
  }
  return result;
}

/** `rest` is the number of keys, the keys and the arguments. */
function planRun(command: string, script: Buffer, rest: Word[], circumstances: Circumstances): Plan {
  const { now, database, selected, scripts, warn } = circumstances;
  const source = withStandIn(script);
  const seed = script.includes("random") ? scripts.seeded + 1 : 0;
  return {
    words: [command, source, ...rest, now, database, selected, seed],
    remember(cache) {
      if (seed > 0) cache.seeded++;
      if (script !== ONE_COMMAND) cache.add(script);
    },
    finish(reply) {
      if (GOES_AROUND.test(script.toString())) warn(WARNINGS.scriptGoesAround);
      if (!isError(reply)) return takeNotes(reply, circumstances);
      checkNotRefused(reply);
      const restored = reworded(reply, shaOf(source), shaOf(script));
      // A script that throws takes its notes with it.
      if (!restored.bytes.equals(reply.bytes)) for (const warning of warningsForSource(script)) warn(warning);
      return restored;
    },
  };
}

export function planAsScript(words: Word[], circumstances: Circumstances): Plan {
  return planRun("EVAL", ONE_COMMAND, [0, ...words], circumstances);
}

async function compiles(script: Buffer, { scripts, ask }: Circumstances): Promise<boolean> {
  if (scripts.get(shaOf(script)) !== undefined) return true;
  const reply = await ask("SCRIPT", "LOAD", script);
  // Any other error says only that the proxy may not ask.
  return !(isError(reply) && /compiling|shebang|engine/i.test(textOf(reply)));
}

const evaluate: Planner = async ({ name, words, keywords }, circumstances) => {
  const [, given, ...rest] = words;
  const keyCount = integerOf(keywords[2]);
  if (given === undefined || keyCount === undefined || keyCount < 0 || keyCount >= rest.length) return undefined;
  if (!name.includes("SHA")) {
    return (await compiles(given, circumstances)) ? planRun(name, given, rest, circumstances) : undefined;
  }
  const script = circumstances.scripts.get(given);
  if (script === undefined) return { words: replaced(words, 1, NO_SUCH_SHA) };
  return planRun(name.replace("SHA", ""), script, rest, circumstances);
};

const manage: Planner = async ({ words, keywords }, circumstances) => {
  const { scripts, database } = circumstances;
  const [, , first, ...others] = words;
  const [, action, mode = "SYNC"] = keywords;
  if (action === "EXISTS") {
    const answers = words.slice(2).map((sha) => line(":", scripts.get(sha) === undefined ? "0" : "1"));
    return { words, finish: (reply) => (reply.items === undefined ? reply : aggregate("*", answers)) };
  }
  if (others.length > 0) return undefined;
  // Any command that answers OK will do.
  if (action === "FLUSH" && /^A?SYNC$/.test(mode)) {
    return { words: ["SELECT", database], remember: (cache) => cache.clear() };
  }
  if (first === undefined) return undefined;
  if (action === "SHOW" && scripts.get(first) === undefined) return { words: replaced(words, 2, NO_SUCH_SHA) };
  if (action !== "LOAD" || !(await compiles(first, circumstances))) return undefined;
  return { words, remember: (cache) => cache.add(first) };
};

export const SCRIPT_PLANNERS: Record<string, Planner> = {
  EVAL: evaluate,
  EVAL_RO: evaluate,
  EVALSHA: evaluate,
  EVALSHA_RO: evaluate,
  SCRIPT: manage,
};

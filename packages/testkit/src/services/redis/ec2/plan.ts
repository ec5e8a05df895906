// What the server is sent in runs of `ec1` and `ec2` tokens, where a command that reads the clock went as a script.
import { checkAllowed, refusal } from "../policy.js";
import { keywordsOf, textOf, type Value, type Word } from "../resp.js";
import type { Circumstances, Plan } from "../rewrite/plan.js";
import { warningsFor, warningsForSource } from "../warnings.js";
import { TRANSLATED, translatedCommand, translatedScript } from "./lua.js";

const TIMEOUT_LAST = new Set(["BLPOP", "BRPOP", "BRPOPLPUSH", "BLMOVE", "BZPOPMIN", "BZPOPMAX"]);

/** Throws if the command is refused. */
export function planAsInEc2(words: Buffer[], circumstances: Circumstances): Plan {
  const keywords = keywordsOf(words);
  const [name = ""] = keywords;
  checkAllowed(keywords, circumstances);
  if (/^EVAL(SHA)?(_RO)?$/.test(name)) return planScript(name, words, circumstances);
  if (name === "SCRIPT") return planCache(keywords[1], words, circumstances);
  if (name === "FLUSHALL") return { words: ["FLUSHDB", ...words.slice(1)] };
  if (/^[PS]?(UN)?SUBSCRIBE$/.test(name)) {
    if (circumstances.isInMulti) throw refusal(`${name} inside MULTI`, "its replies cannot be told from EXEC's");
    return { words, subscribes: true };
  }
  const setsDeadline = /^(SET|GETEX)$/.test(name) && keywords.slice(2).some((word) => /^[EP]X(AT)?$/.test(word));
  if (setsDeadline || TRANSLATED.has(name)) return { words: translatedCommand(words, circumstances) };
  for (const warning of warningsFor(keywords)) circumstances.warn(warning);
  return (!circumstances.isInMulti && planBlocking(keywords, words)) || { words };
}

function planBlocking(keywords: string[], words: Word[]): Plan | undefined {
  const [name = ""] = keywords;
  const isStream = name === "XREAD" || name === "XREADGROUP";
  let at = TIMEOUT_LAST.has(name) ? words.length - 1 : Number(name === "BLMPOP" || name === "BZMPOP");
  if (isStream) {
    // The names of a group, a consumer and the streams could be keywords.
    const from = keywords[1] === "GROUP" ? 4 : 1;
    at = keywords.slice(0, keywords.indexOf("STREAMS", from)).indexOf("BLOCK", from) + 1;
  }
  const timeout = at > 0 && keywords[at] ? Number(String(words[at])) : Number.NaN;
  if (!(timeout >= 0 && Number.isFinite(timeout)) || (isStream && !Number.isInteger(timeout))) return undefined;
  const timeoutMillis = timeout === 0 ? Infinity : Math.max(1, Math.round(timeout * (isStream ? 1 : 1000)));
  return { words: words.map((word, index) => (index === at ? 0 : word)), timeoutMillis };
}

function planScript(name: string, words: Buffer[], circumstances: Circumstances): Plan {
  const [, source, ...rest] = words;
  if (source === undefined || rest.length === 0) return { words };
  const script = name.includes("SHA") ? circumstances.scripts.get(source) : source;
  if (script === undefined) return answer("redis.error_reply('NOSCRIPT No matching script. Please use EVAL.')");
  // Or the stand-in's own arguments would pass for keys.
  if (Number(String(rest[0])) >= rest.length) return { words: ["EVAL", "", ...rest] };
  const translated = translatedScript(name.replace("SHA", ""), script, rest, circumstances);
  return { words: translated, finish: afterScript(script, circumstances) };
}

function planCache(action: string | undefined, words: Buffer[], circumstances: Circumstances): Plan {
  const { scripts } = circumstances;
  const [, , ...rest] = words;
  const [script] = rest;
  if (action === "FLUSH") {
    scripts.clear();
    return answer("redis.status_reply('OK')");
  }
  if (script === undefined) return { words };
  if (action === "EXISTS") return answer(`{${rest.map((sha) => Number(scripts.get(sha) !== undefined))}}`);
  return action === "LOAD" ? { words, finish: afterScript(script, circumstances) } : { words };
}

function afterScript(script: Buffer, { scripts, warn }: Circumstances): (reply: Value) => Value {
  return (reply) => {
    for (const warning of warningsForSource(script)) warn(warning);
    if (!textOf(reply).startsWith("ERR Error compiling")) scripts.add(script);
    return reply;
  };
}

/** The proxy's own answers come from the server too, so that they take their place inside a MULTI. */
function answer(expression: string): Plan {
  return { words: ["EVAL", `return ${expression}`, 0] };
}

// `XADD *` takes its id from the clock.
import { refusal } from "../policy.js";
import { textOf } from "../resp.js";
import { planAsScript } from "../scripts/plan.js";
import { type Planner, replaced } from "./plan.js";
import { FAR } from "./stored-time.js";

const OPTION_WIDTHS: Record<string, number> = {
  NOMKSTREAM: 1,
  KEEPREF: 1,
  DELREF: 1,
  ACKED: 1,
  MAXLEN: 2,
  MINID: 2,
  LIMIT: 2,
  IDMPAUTO: 2,
  IDMP: 3,
};

const LAST_SEQUENCE = String(2n ** 64n - 1n);
const FEWEST_WORDS = 5;
/** Lua's stack holds 8,000. */
const MOST_WORDS_IN_SCRIPT = 7900;

export const planXadd: Planner = async ({ words, keywords }, circumstances) => {
  let at = 2;
  for (let option = keywords[at] ?? ""; option in OPTION_WIDTHS; option = keywords[at] ?? "") {
    if (option.startsWith("IDMP")) throw refusal(`XADD ${option}`, "it follows the server's real clock");
    const hasSign = /^M(AXLEN|INID)$/.test(option) && /^[~=]$/.test(keywords[at + 1] ?? "");
    at += (OPTION_WIDTHS[option] ?? 1) + Number(hasSign);
  }
  if (keywords[at] !== "*" || words.length < FEWEST_WORDS) return undefined;
  if (circumstances.isInMulti) {
    // The stream's last id depends on what is queued before.
    if (words.length <= MOST_WORDS_IN_SCRIPT) return planAsScript(words, circumstances);
    throw refusal(`XADD * of ${words.length} words inside MULTI`, "it goes as a script, which takes fewer");
  }
  const { items = [] } = await circumstances.ask("XINFO", "STREAM", words[1] ?? "");
  const last = items.find((_, index) => index % 2 === 1 && textOf(items[index - 1]) === "last-generated-id");
  const [millis = "", sequence] = textOf(last).split("-");
  // After an id that is ahead of the real clock too, the server counts on by itself.
  if (Number(millis) >= FAR) return undefined;
  const earliest = Number(millis) + Number(sequence === LAST_SEQUENCE);
  return { words: replaced(words, at, `${Math.max(circumstances.now, earliest)}-*`) };
};

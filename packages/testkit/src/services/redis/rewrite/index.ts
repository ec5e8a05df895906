// What the server is sent for each command of a client. The server checks the arguments and words the errors itself:
// a planner changes only what reads the clock or has no fixed order.
import { checkAllowed, refusal } from "../policy.js";
import { isError, keywordsOf, reworded } from "../resp.js";
import { SCRIPT_PLANNERS } from "../scripts/plan.js";
import { warningsFor } from "../warnings.js";
import { BLOCKING_PLANNERS } from "./blocking.js";
import { DATABASE_PLANNERS } from "./database.js";
import { DEADLINE_PLANNERS } from "./deadlines.js";
import { ORDER_PLANNERS } from "./order.js";
import type { Circumstances, Plan } from "./plan.js";
import { planXadd } from "./stream-ids.js";

const PLANNERS = new Map(
  Object.entries({
    ...BLOCKING_PLANNERS,
    ...DATABASE_PLANNERS,
    ...DEADLINE_PLANNERS,
    ...ORDER_PLANNERS,
    ...SCRIPT_PLANNERS,
    XADD: planXadd,
  }),
);

/** Rejects if the command is refused. It changes nothing, so a queued command can be planned again. */
export async function planFor(words: Buffer[], circumstances: Circumstances): Promise<Plan> {
  const keywords = keywordsOf(words);
  const [name = ""] = keywords;
  checkAllowed(keywords, circumstances);
  if (/^[PS]?(UN)?SUBSCRIBE$/.test(name)) {
    if (circumstances.isInMulti) throw refusal(`${name} inside MULTI`, "its replies cannot be told from EXEC's");
    return { words, subscribes: true };
  }
  const plan = (await PLANNERS.get(name)?.({ name, words, keywords }, circumstances)) ?? { words };
  return {
    ...plan,
    finish(reply, probed) {
      const finished = plan.finish?.(reply, probed) ?? reply;
      if (!isError(finished)) for (const warning of warningsFor(keywords)) circumstances.warn(warning);
      // An error may name the command that was sent in its place.
      return reworded(finished, `'${String(plan.words[0]).toLowerCase()}'`, `'${name.toLowerCase()}'`);
    },
  };
}

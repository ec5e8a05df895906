// The calls of @ec/cluster to its store, in the words of its manual. Those that only keep a lease are left out.
// Only the report's wording depends on this folder, and never a run.
import type { Description } from "../../contracts/service.js";

export function plainly(request?: string, reply?: string): Description {
  return { request, reply: () => reply };
}

/** From `token:wait token:wait`. */
function tellGrants(grants: string): string | undefined {
  const tokens = grants.match(/\d+(?=:)/g);
  return tokens ? `cluster grants token ${tokens.join(", ")}` : undefined;
}

export const JOIN = plainly("join the cluster");
export const LEAVE = plainly("leave the cluster");
export const BEAT: Description = { request: undefined, reply: tellGrants };

/** Keys are JSON arrays that begin with the namespace. */
export function step(released: readonly string[], asked: readonly string[]): Description {
  const tell = (verb: string, keys: readonly string[]): string[] =>
    keys.map((key) => `${verb} ${key.replace(/^\["",/, "[")}`);
  return {
    request: [...tell("give back", released), ...tell("ask for", asked)].join("; ") || undefined,
    reply: (answer) => tellGrants(answer) ?? (asked.length > 0 ? "cluster grants nothing yet" : undefined),
  };
}

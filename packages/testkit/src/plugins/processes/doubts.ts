// Puts into words what has varied inside a spawned process. The usual advice does not fit there, since it has no `sim`.
import type { RunBlindSpots } from "../../contracts/runner.js";
import type { Doubts } from "./protocol.js";

export function impatience(labels: string[], name: string): string {
  return (
    `Process "${name}" went on without an answer from ${labels.join(", ")}. It waits for such work only as long as the ` +
    "clock would skip, within realPatience. Raise that, or turn the work off in tests."
  );
}

export function blindSpotsOf(doubts: Doubts, name: string): RunBlindSpots {
  const { deciders, abandoned, hasUsedRandom, unseeded } = doubts;
  const advice = deciders.includes("a file call")
    ? "For its own file calls pass files: true. If it loads a module on demand, send it one request before the others."
    : "If it happens only once, as an import does, send the process one request before the others.";
  const decided = `In process "${name}", real work decided an order that the search cannot vary: ${deciders.toSorted().join(", ")}. ${advice}`;
  return {
    deciders: new Set(),
    impatience: abandoned.length > 0 ? impatience(abandoned, name) : undefined,
    warnings: new Set([...(deciders.length > 0 ? [decided] : []), ...doubts.warnings]),
    unwrapped: new Set(),
    hadRealTimer: false,
    hasUsedRandom,
    unseeded,
  };
}

// The search picks the schedules to try, and shrinks one that fails. It sees only the results of runs, and a seed always
// gives it the same schedules.
import { IllegalStateError } from "@ec/core";
import { Random } from "../choices/random.js";
import type { Strategy } from "../choices/sequence.js";
import type { RunResult } from "../contracts/runner.js";
import { fair, pct, plain, starve, uniform, withFaults } from "./strategies.js";

/** Gives the strategy for each run in turn, and is told how the run went. It returns when nothing is left to try. */
export type Plan = Generator<Strategy, void, RunResult>;

const NOT_REPEATABLE =
  "the body does not repeat under the same choices, so it is not deterministic. Look for state that is shared " +
  "between runs (create it in the body, lanes included), real I/O, or randomness other than Math.random.";

const TRY_SPAWN =
  " A file that sim.host loads shares its packages and globalThis with other hosts and with later runs. Start it " +
  "with sim.spawn, which gives it a process of its own.";

/** Says that the body of `run` does not repeat, and what to do. */
export function notRepeatable(run: RunResult): string {
  return NOT_REPEATABLE + (run.hadFileHost ? TRY_SPAWN : "");
}

/** The turns that the default strategy takes, over and over. */
const MIX = ["random", "random", "starve", "pct", "starve", "pct", "random", "starve", "pct", "starve"] as const;

export function* sample(kind: "random" | "pct" | "mixed", seed: string, maxSteps: number): Plan {
  const random = new Random(seed);
  let length = 0;
  let operations = 1;
  let victim = 0;
  const chancesOfFaults = new Map<string, number>();
  const nextVictim = (): number => {
    const count = victim++;
    return operations > 100 && count % 2 ? random.below(operations) : count % operations;
  };
  const next = (turn: number): Strategy => {
    if (kind === "mixed" && turn === 0) return plain(random);
    const way = kind === "mixed" ? MIX[turn % MIX.length] : kind;
    if (way === "starve") return starve(random, nextVictim());
    return way === "pct" ? pct(random, length) : uniform(random);
  };
  for (let turn = 0; ; turn++) {
    const run = yield fair(withFaults(next(turn), random, chancesOfFaults), maxSteps);
    length = Math.max(length, run.recording.answers.length);
    operations = Math.max(operations, run.operationCount);
  }
}

/** Depth first through every sequence of answers. `Math.random` has too many seeds to visit, and keeps one. */
export function* exhaust(seed: string): Plan {
  const path: { answer: number; readonly options: number }[] = [];
  let wasReal = false;
  do {
    let depth = 0;
    let repeats = true;
    const run = yield ({ kind, options }) => {
      if (kind === "seed") return new Random(seed).below(options);
      if (depth === path.length) path.push({ answer: 0, options });
      const fork = path[depth++];
      repeats &&= fork?.options === options;
      return fork && repeats ? fork.answer : 0;
    };
    // Real work may come out otherwise each time. The search goes on, and will not call itself exhaustive.
    wasReal ||= run.blindSpots.deciders.size > 0;
    if ((!repeats || depth < path.length) && !wasReal) throw new IllegalStateError(notRepeatable(run));
    for (let last = path.at(-1); last !== undefined && ++last.answer === last.options; last = path.at(-1)) path.pop();
  } while (path.length > 0);
}

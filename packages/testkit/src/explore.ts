import { checkCount, show } from "@ec/core/internal";
import { noLongerFits, Replay } from "./choices/replay.js";
import { ChoiceSequence } from "./choices/sequence.js";
import { writeToken } from "./choices/token.js";
import type { Run } from "./host/run.js";
import { withPatchedHost } from "./host/takeover.js";
import { ExploreError } from "./report/explore-error.js";
import { TimelineRecorder } from "./report/timeline.js";
import { type Body, recordingOf, Scenario, type SimulateOptions } from "./scenario.js";
import { exhaust, NOT_REPEATABLE, type Plan, sample } from "./search/plans.js";
import { shrink } from "./search/shrink.js";
import { signatureOf } from "./search/signature.js";

/** Options of {@link explore}. */
export interface ExploreOptions extends SimulateOptions {
  /** The most schedules to try. Default: 1,000. */
  runs?: number | undefined;
  /**
   * How to pick them: at `"random"`, by `"pct"` priorities, or `"exhaustive"`ly. The default, `"mixed"`, takes turns
   * at the first two and at holding one operation back for as long as it can.
   */
  strategy?: "mixed" | "random" | "pct" | "exhaustive" | undefined;
}

/** What {@link explore} did, when it found no failure. */
export interface ExploreResult {
  /** How often the body ran. */
  readonly runs: number;
  /** How many of those runs differed in their choices. */
  readonly distinctSchedules: number;
  /** Whether an exhaustive search has seen every schedule. */
  readonly exhausted: boolean;
}

/**
 * Runs `body` under many schedules, as `simulate` does under one. The first failure is shrunk towards first in, first
 * out with no delay, and thrown as an {@link ExploreError}.
 *
 * @example
 * ```ts
 * import { explore } from "@ec/testkit";
 *
 * const result = await explore((sim) => Promise.all([sim.io("a"), sim.io("b"), sim.io("c")]), {
 *   strategy: "exhaustive",
 * });
 * result; // => { runs: 6, distinctSchedules: 6, exhausted: true }
 * ```
 */
export async function explore(body: Body<unknown>, options: ExploreOptions = {}): Promise<ExploreResult> {
  const scenario = new Scenario(body, options);
  const { runs = 1000, strategy = "mixed" } = options;
  checkCount("runs", runs, 1);
  if (!["mixed", "random", "pct", "exhaustive"].includes(strategy)) {
    throw new RangeError(`strategy must be "mixed", "random", "pct" or "exhaustive", got ${show(strategy)}.`);
  }
  const { seed, conditions, recording } = scenario;
  return withPatchedHost(async () => {
    if (recording === undefined) {
      return search(
        scenario,
        strategy === "exhaustive" ? exhaust(seed) : sample(strategy, seed, conditions.maxSteps),
        runs,
      );
    }
    const replay = new Replay(recording);
    const run = await scenario.run(replay.sequence);
    if (!replay.fits) throw noLongerFits(run.failure);
    if (run.failure) throw await explain(scenario, run, 1);
    return { runs: 1, distinctSchedules: 1, exhausted: false };
  });
}

async function search(scenario: Scenario, plan: Plan, mostRuns: number): Promise<ExploreResult> {
  const schedules = new Set<number>();
  let runs = 0;
  let next = plan.next();
  while (!next.done && runs < mostRuns) {
    const run = await scenario.run(new ChoiceSequence(next.value));
    runs++;
    if (run.failure) {
      if (run.choices.isPlain) throw await explain(scenario, run, runs);
      const { repeats } = await repeat(scenario, run);
      throw await explain(scenario, repeats ? await shrink(scenario, run) : run, runs, !repeats);
    }
    schedules.add(run.choices.fingerprint);
    next = plan.next(run);
  }
  return { runs, distinctSchedules: schedules.size, exhausted: next.done === true };
}

async function repeat(
  scenario: Scenario,
  failed: Run,
  recorder?: TimelineRecorder,
): Promise<{ repeats: boolean; run: Run }> {
  const replay = new Replay(recordingOf(failed));
  const run = await scenario.run(replay.sequence, recorder);
  const failsAlike = run.failure && signatureOf(run.failure.error) === signatureOf(failed.failure?.error);
  return { repeats: replay.fits && failsAlike === true, run };
}

/** Runs the failure once more, this time keeping its timeline. */
async function explain(scenario: Scenario, failed: Run, number: number, isErratic = false): Promise<ExploreError> {
  const recorder = new TimelineRecorder();
  const { repeats, run } = await repeat(scenario, failed, recorder);
  const notes = recorder.heldToTheEnd(run.loop.pending()).map((held) => `Still pending: ${held}.`);
  if (isErratic || !repeats)
    notes.push(`The timeline is of a second try and may not show the failure: ${NOT_REPEATABLE}`);
  else if (failed.choices.isPlain) {
    notes.push("It fails even when everything finishes in the order in which it started.");
  }
  const replay = writeToken(recordingOf(failed));
  const { moments } = recorder;
  return new ExploreError({ cause: failed.failure?.error, run: number, seed: scenario.seed, replay, moments, notes });
}

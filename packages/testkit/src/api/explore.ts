import { DeadlockError } from "@ec/core";
import { checkCount, checkOptions, checkSignal, NANOS_PER_MILLI, readDelay, show } from "@ec/core/internal";
import type { DurationInput } from "@ec/duration";
import { noLongerFits, Replay } from "../choices/replay.js";
import { ChoiceSequence } from "../choices/sequence.js";
import { writeToken } from "../choices/token.js";
import type { Runner, RunResult } from "../contracts/runner.js";
import { ExploreError } from "../report/explore-error.js";
import { TimelineRecorder } from "../report/timeline.js";
import { BlindSpots } from "../search/blind-spots.js";
import { Pace } from "../search/pace.js";
import { exhaust, notRepeatable, type Plan, sample } from "../search/plans.js";
import { shrink } from "../search/shrink.js";
import { signatureOf } from "../search/signature.js";
import { isFromCluster } from "../services/cluster/upkeep.js";
import { type Body, Scenario, type SimulateOptions } from "./scenario.js";

/** Options of {@link explore}. */
export interface ExploreOptions extends SimulateOptions {
  /** The most schedules to try. Default: 1,000. */
  runs?: number | undefined;
  /**
   * How to pick them: at `"random"`, by `"pct"` priorities, or `"exhaustive"`ly. The default, `"mixed"`, takes turns
   * at the first two and at holding one operation back for as long as it can.
   */
  strategy?: "mixed" | "random" | "pct" | "exhaustive" | undefined;
  /**
   * After this much real time it starts no more runs, and shrinks a failure no further. By default the search has no
   * limit, and shrinking has 30 seconds.
   */
  timeLimit?: DurationInput | undefined;
  /** Ends the search, which then rejects with `signal.reason`. */
  signal?: AbortSignal | undefined;
}

/** What {@link explore} did, when it found no failure. */
export interface ExploreResult {
  /** How often the body ran. */
  readonly runs: number;
  /** How many of those runs differed in their choices. */
  readonly distinctSchedules: number;
  /** Whether an exhaustive search has seen every schedule, with nothing that could vary left outside it. */
  readonly exhausted: boolean;
  /** Why the pass may mean less than it seems to, and what to do. Each is printed too. */
  readonly warnings: string[];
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
 * result; // => { runs: 6, distinctSchedules: 6, exhausted: true, warnings: [] }
 * ```
 */
export async function explore(body: Body<unknown>, options: ExploreOptions = {}): Promise<ExploreResult> {
  checkOptions(options);
  const { runs = 1000, strategy = "mixed", timeLimit, signal } = options;
  checkSignal(signal);
  const scenario = new Scenario(body, options, signal);
  checkCount("runs", runs, 1);
  if (!["mixed", "random", "pct", "exhaustive"].includes(strategy)) {
    throw new RangeError(`strategy must be "mixed", "random", "pct" or "exhaustive", got ${show(strategy)}.`);
  }
  const limit = timeLimit === undefined ? undefined : Number(readDelay("timeLimit", timeLimit)) / NANOS_PER_MILLI;
  const { seed, conditions, recording } = scenario;
  const result = await scenario.within(async (runner) => {
    if (recording !== undefined) return replayOnce(runner, seed, new Replay(recording));
    const plan = strategy === "exhaustive" ? exhaust(seed) : sample(strategy, seed, conditions.maxSteps);
    const pace = new Pace(limit);
    return search(runner, seed, plan, runs, pace, strategy === "exhaustive").finally(() => pace.clear());
  });
  for (const warning of result.warnings) console.warn(`@ec/testkit: ${warning}`);
  return result;
}

async function replayOnce(runner: Runner, seed: string, replay: Replay): Promise<ExploreResult> {
  const run = await runner(replay.sequence);
  if (!replay.fits) throw noLongerFits(run.failure);
  if (run.failure) throw await explain(runner, seed, run, 1);
  return { runs: 1, distinctSchedules: 1, exhausted: false, warnings: [] };
}

async function search(
  runner: Runner,
  seed: string,
  plan: Plan,
  mostRuns: number,
  pace: Pace,
  isExhaustive: boolean,
): Promise<ExploreResult> {
  const schedules = new Set<number>();
  const blindSpots = new BlindSpots();
  let runs = 0;
  let droppedIo: string | undefined;
  let firstPass: RunResult | undefined;
  let next = plan.next();
  while (!next.done && runs < mostRuns && (runs === 0 || !pace.isOutOfTime)) {
    const run = await runner(new ChoiceSequence(next.value));
    runs++;
    if (run.failure) {
      const hints = [...run.hints];
      if (droppedIo !== undefined && run.failure.error instanceof DeadlockError) {
        hints.push(
          `The run before passed with "${droppedIo}" pending, and dropped it. A lock or transaction from outside the body that waited for it is still held.`,
        );
      }
      // What a package kept from the first run fails every later one alike, so the failure itself does repeat.
      if (firstPass?.hadFileHost && (await failsNow(runner, firstPass))) {
        hints.push(`The schedule of run 1 passed then and fails now: ${notRepeatable(firstPass)}`);
        throw await explain(runner, seed, run, runs, false, hints);
      }
      if (run.schedule.isPlain) throw await explain(runner, seed, run, runs, false, hints);
      pace.show(() => `run ${runs} failed, repeating it`);
      if (!(await repeats(runner, run))) throw await explain(runner, seed, run, runs, true, hints);
      const { best, note } = await shrink(runner, run, pace);
      throw await explain(runner, seed, best, runs, false, note === undefined ? hints : [note, ...hints]);
    }
    firstPass ??= run;
    schedules.add(run.schedule.fingerprint);
    blindSpots.add(run);
    droppedIo = run.droppedIo;
    pace.show(
      () => `run ${runs}${mostRuns === Infinity ? "" : ` of ${mostRuns}`}, ${schedules.size} distinct schedules`,
    );
    next = plan.next(run);
  }
  const gaps = blindSpots.gaps(isExhaustive);
  const exhausted = next.done === true && gaps.length === 0;
  return { runs, distinctSchedules: schedules.size, exhausted, warnings: [...gaps, ...blindSpots.sameness()] };
}

async function failsNow(runner: Runner, passed: RunResult): Promise<boolean> {
  const { failure } = await runner(new Replay(passed.recording).sequence);
  return failure !== undefined;
}

async function repeats(runner: Runner, failed: RunResult, recorder?: TimelineRecorder): Promise<boolean> {
  const replay = new Replay(failed.recording);
  const { failure } = await runner(replay.sequence, recorder);
  return replay.fits && failure !== undefined && signatureOf(failure.error) === signatureOf(failed.failure?.error);
}

/** Runs the failure once more, this time keeping its timeline. */
async function explain(
  runner: Runner,
  seed: string,
  failed: RunResult,
  number: number,
  isErratic = false,
  hints = failed.hints,
): Promise<ExploreError> {
  const recorder = new TimelineRecorder(isFromCluster);
  const isSteady = await repeats(runner, failed, recorder);
  const notes = recorder.heldToTheEnd.map((held) => `Still pending: ${held}.`);
  if (isErratic || !isSteady)
    notes.push(`The timeline is of a second try and may not show the failure: ${notRepeatable(failed)}`);
  else if (failed.schedule.isPlain) {
    const ordinary = "No two steps were pending at once, so their order plays no part in this failure.";
    notes.push(
      recorder.hadOverlap ? "It fails even when everything finishes in the order in which it started." : ordinary,
    );
  }
  const unseeded = [...new Set(failed.blindSpots.unseeded)].join("; ");
  if ((isErratic || !isSteady) && unseeded) notes.push(`The run drew random bytes that are not seeded: ${unseeded}.`);
  notes.push(...hints);
  const replay = writeToken(failed.recording);
  const { moments } = recorder;
  return new ExploreError({ cause: failed.failure?.error, run: number, seed, replay, moments, notes });
}

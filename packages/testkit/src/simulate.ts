import { Random } from "./choices/random.js";
import { noLongerFits, Replay } from "./choices/replay.js";
import { ChoiceSequence } from "./choices/sequence.js";
import { withPatchedHost } from "./host/takeover.js";
import { type Body, Scenario, type SimulateOptions } from "./scenario.js";
import { uniform } from "./search/strategies.js";

/**
 * Runs ordinary async code once, in virtual time that moves on whenever nothing else can run.
 *
 * Timers, `Date`, `performance.now`, `Math.random`, and the global context and scheduler are virtual inside. The run
 * ends when the body does, and what is pending is dropped. A reported failure or an unhandled rejection fails it.
 *
 * @example
 * ```ts
 * import { simulate } from "@ec/testkit";
 *
 * const date = await simulate(async () => {
 *   await new Promise((wake) => setTimeout(wake, 24 * 60 * 60 * 1000));
 *   return new Date().toISOString();
 * });
 * date; // => "2000-01-02T00:00:00.000Z"
 * ```
 */
export async function simulate<T>(body: Body<T>, options: SimulateOptions = {}): Promise<T> {
  const scenario = new Scenario(body, options);
  const replay = scenario.recording && new Replay(scenario.recording);
  const choices = replay?.sequence ?? new ChoiceSequence(uniform(new Random(scenario.seed)));
  const { failure, value } = await withPatchedHost(() => scenario.run(choices));
  if (replay?.fits === false) throw noLongerFits(failure);
  if (failure === undefined) return value as T;
  if (!replay && choices.answers.length > 0) noteSeed(failure.error, scenario.seed);
  throw failure.error;
}

/** The error must stay the body's own, so the seed goes under its stack and not into its message. */
function noteSeed(error: unknown, seed: string): void {
  const { stack } = Object(error) as Error;
  if (typeof stack === "string") Reflect.set(error as Error, "stack", `${stack}\n    in simulate with seed "${seed}"`);
}

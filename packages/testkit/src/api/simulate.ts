import { Random } from "../choices/random.js";
import { noLongerFits, Replay } from "../choices/replay.js";
import { ChoiceSequence } from "../choices/sequence.js";
import { uniform } from "../search/strategies.js";
import { type Body, Scenario, type SimulateOptions } from "./scenario.js";

/**
 * Runs ordinary async code once, in virtual time that moves on whenever nothing else can run.
 *
 * Timers, `Date`, `performance.now`, `Math.random`, and the global context and scheduler are virtual inside. The run
 * ends when the body does, and its pending timers are dropped. A reported failure or an unhandled rejection fails it.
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
  const { failure, value, hints, blindSpots } = await scenario.within((runner) => runner(choices));
  if (replay?.fits === false) throw noLongerFits(failure);
  if (failure === undefined) {
    if (blindSpots.impatience) console.warn(`@ec/testkit: ${blindSpots.impatience}`);
    for (const warning of blindSpots.warnings) console.warn(`@ec/testkit: ${warning}`);
    return value as T;
  }
  for (const hint of hints) addHint(failure.error, hint);
  if (!replay && choices.answers.length > 0) noteSeed(failure.error, scenario.seed);
  throw failure.error;
}

/** Some runners print an error's message, and others its stack. */
function addHint(error: unknown, hint: string): void {
  const { message, stack } = Object(error) as Error;
  if (typeof message !== "string") console.warn(`@ec/testkit: ${hint}`);
  else if (!message.includes(hint)) {
    const value = `${message}\n${hint}`;
    Reflect.defineProperty(error as Error, "message", { value, writable: true, configurable: true });
    const hasMessage = message !== "" && stack?.includes(message);
    Reflect.set(error as Error, "stack", hasMessage ? stack?.replace(message, () => value) : `${stack}\n${hint}`);
  }
}

/** The error must stay the body's own, so the seed goes under its stack and not into its message. */
function noteSeed(error: unknown, seed: string): void {
  const { stack } = Object(error) as Error;
  if (typeof stack === "string") Reflect.set(error as Error, "stack", `${stack}\n    in simulate with seed "${seed}"`);
}

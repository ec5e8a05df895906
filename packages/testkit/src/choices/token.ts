// A replay token: ec1.<count>.<shape>.<answers>.<lateness>.<startDate>.<maxSteps>.<checksum>
// People keep tokens in their tests, so every later release must read this format. docs/architecture.md has the rules.
import { type Nanos, show, wrongType } from "@ec/core/internal";
import { hashText } from "./hash.js";

/** The options that change how a run goes. */
export interface Conditions {
  readonly timerLateness: Nanos;
  readonly startDate: number;
  readonly maxSteps: number;
}

export const DEFAULT_CONDITIONS: Conditions = { timerLateness: 0, startDate: 946_684_800_000, maxSteps: 1_000_000 };

/** All it takes to repeat a run. */
export interface Recording {
  readonly answers: readonly number[];
  readonly shape: number;
  readonly conditions: Conditions;
}

const VERSION = "ec1";
const CONDITIONS = ["timerLateness", "startDate", "maxSteps"] as const;

function checksum(text: string): string {
  return (hashText(text) >>> 0).toString(36);
}

export function writeToken({ answers, shape, conditions }: Recording): string {
  const given = CONDITIONS.map((name) => (conditions[name] === DEFAULT_CONDITIONS[name] ? "" : conditions[name]));
  const text = [VERSION, answers.length, (shape >>> 0).toString(36), writeAnswers(answers), ...given].join(".");
  return `${text}.${checksum(text)}`;
}

/** Runs of equal answers, as `answer` or `answer x times`. Trailing zeros are left out. */
function writeAnswers(answers: readonly number[]): string {
  const runs: [answer: number, times: number][] = [];
  for (const answer of answers) {
    const last = runs.at(-1);
    if (last?.[0] === answer) last[1]++;
    else runs.push([answer, 1]);
  }
  if (runs.at(-1)?.[0] === 0) runs.pop();
  return runs.map(([answer, times]) => (times === 1 ? answer : `${answer}x${times}`)).join("-");
}

export function readToken(token: string): Recording {
  if (typeof token !== "string") throw wrongType("replay", "the token from an ExploreError", token);
  const text = token.trim();
  const [version = "", count, shape = "", runs = "", lateness, startDate, maxSteps, sum] = text.split(".");
  const refuse = (cause: string): never => {
    throw new RangeError(`cannot replay ${show(token)}: ${cause}`);
  };
  if (!/^ec\d+$/.test(version))
    refuse(`it is not a replay token. One starts with "${VERSION}." and comes from explore.`);
  if (version !== VERSION) refuse(`the token has format version ${version.slice(2)}, not 1. Upgrade @ec/testkit.`);
  if (!text.endsWith(`.${sum}`) || sum !== checksum(text.slice(0, text.lastIndexOf(".")))) {
    refuse("the token is damaged. Copy the whole of it from the message of the ExploreError.");
  }

  const answers = runs.split("-").flatMap((run) => {
    const [answer, times = 1] = run.split("x");
    return run === "" ? [] : new Array<number>(Number(times)).fill(Number(answer));
  });
  while (answers.length < Number(count)) answers.push(0);
  const conditions: Conditions = {
    timerLateness: lateness ? Number(lateness) : DEFAULT_CONDITIONS.timerLateness,
    startDate: startDate ? Number(startDate) : DEFAULT_CONDITIONS.startDate,
    maxSteps: maxSteps ? Number(maxSteps) : DEFAULT_CONDITIONS.maxSteps,
  };
  return { answers, shape: Number.parseInt(shape, 36) | 0, conditions };
}

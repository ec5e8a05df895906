// People keep replay tokens in their tests, so every later release must read each format here.
//   ec1.<count>.<shape>.<answers>.<lateness>.<startDate>.<maxSteps>.<checksum>
//   ec2.n<count>.h<shape>.a<answers>.<each option, behind its letter in CONDITIONS>.<checksum>
// Where a field has its default, ec1 leaves it empty and ec2 leaves it out. docs/architecture.md has the rules.
import { type Nanos, show, wrongType } from "@ec/core/internal";
import { hashText } from "./hash.js";

/** The options that change how a run goes. */
export interface Conditions {
  /** A run of format 1 does not wait for real work, and has no virtual frames or socket timeouts. */
  readonly format: 1 | 2;
  readonly timerLateness: Nanos;
  readonly startDate: number;
  readonly maxSteps: number;
  readonly realPatience: Nanos;
  /** These three are 0 or 1. */
  readonly network: number;
  readonly files: number;
  readonly sparesBody: number;
  /** Of the network. */
  readonly latency: Nanos;
  readonly resets: number;
  readonly crashes: number;
  /** Their names, sorted and joined by hyphens. */
  readonly services: string;
}

export const DEFAULT_CONDITIONS: Conditions = {
  format: 2,
  timerLateness: 0,
  startDate: 946_684_800_000,
  maxSteps: 1_000_000,
  realPatience: 2e9,
  network: 0,
  files: 0,
  sparesBody: 0,
  latency: 0,
  resets: 0,
  crashes: 0,
  services: "",
};

/** All it takes to repeat a run. */
export interface Recording {
  readonly answers: readonly number[];
  readonly shape: number;
  readonly conditions: Conditions;
}

const CONDITIONS = {
  l: "timerLateness",
  d: "startDate",
  m: "maxSteps",
  p: "realPatience",
  w: "network",
  f: "files",
  b: "sparesBody",
  t: "latency",
  r: "resets",
  c: "crashes",
  s: "services",
} as const;
/** The letters of each format's fields, in order. */
const FIELDS = { 1: "nhaldm", 2: "nhaldmpwfbtrcs" } as const;

function checksum(text: string): string {
  return (hashText(text) >>> 0).toString(36);
}

export function writeToken({ answers, shape, conditions }: Recording): string {
  const { format } = conditions;
  const values: Record<string, unknown> = {
    n: answers.length,
    h: (shape >>> 0).toString(36),
    a: writeAnswers(answers),
  };
  for (const [letter, name] of Object.entries(CONDITIONS)) {
    values[letter] = conditions[name] === DEFAULT_CONDITIONS[name] ? "" : conditions[name];
  }
  const fields = [...FIELDS[format]].flatMap((letter) => {
    if (format === 1) return [values[letter]];
    return values[letter] === "" ? [] : [`${letter}${values[letter]}`];
  });
  const text = [`ec${format}`, ...fields].join(".");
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
  const [version = "", ...fields] = text.split(".");
  const refuse = (cause: string): never => {
    throw new RangeError(`cannot replay ${show(token)}: ${cause}`);
  };
  if (!/^ec\d+$/.test(version)) refuse('it is not a replay token. One starts with "ec2." and comes from explore.');
  const format = Number(version.slice(2));
  if (format !== 1 && format !== 2)
    return refuse(`the token has format version ${format}, not 1 or 2. Upgrade @ec/testkit.`);
  if (fields.pop() !== checksum(text.slice(0, text.lastIndexOf(".")))) {
    refuse("the token is damaged. Copy the whole of it from the message of the ExploreError.");
  }

  const values = new Map(
    fields.map((field, at) => (format === 1 ? [FIELDS[1][at], field] : [field[0], field.slice(1)])),
  );
  if ([...values.keys()].some((letter) => letter === undefined || !FIELDS[format].includes(letter))) {
    refuse("the token has an option that this release does not know. Upgrade @ec/testkit.");
  }
  const answers = (values.get("a") ?? "").split("-").flatMap((run) => {
    const [answer, times = 1] = run.split("x");
    return run === "" ? [] : new Array<number>(Number(times)).fill(Number(answer));
  });
  while (answers.length < Number(values.get("n"))) answers.push(0);
  const given = Object.entries(CONDITIONS).filter(([letter]) => values.get(letter));
  const conditions: Conditions = {
    ...DEFAULT_CONDITIONS,
    ...Object.fromEntries(
      given.map(([letter, name]) => [name, name === "services" ? values.get(letter) : Number(values.get(letter))]),
    ),
    format,
  };
  return { answers, shape: Number.parseInt(values.get("h") ?? "", 36) | 0, conditions };
}

// People keep replay tokens in their tests, so every later release must read each format here.
//   ec1.<count>.<shape>.<answers>.<lateness>.<startDate>.<maxSteps>.<checksum>
//   ec2.n<count>.h<shape>.a<answers>.<each option, behind its letter in OPTIONS>.<checksum>, and ec3 likewise
// Where a field has its default, ec1 leaves it empty and the others leave it out. docs/architecture.md has the rules.
import { type Nanos, show, wrongType } from "@ec/core/internal";
import { hashText } from "./hash.js";
import { FORMAT } from "./rules.js";

/** The options that change how a run goes. */
export interface Conditions {
  /** That of its token, which decides its rules. */
  readonly format: number;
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
  readonly fileLatency: Nanos;
  readonly resets: number;
  readonly crashes: number;
  /** Their names, sorted. */
  readonly services: readonly string[];
}

interface Option<T> {
  readonly letter: string;
  readonly fallback: T;
  /** Its text must have no dot, since dots part the fields. */
  write(value: T): string;
  read(text: string): T;
}

const number = (letter: string, fallback = 0): Option<number> => ({ letter, fallback, write: String, read: Number });

const names = (letter: string): Option<readonly string[]> => ({
  letter,
  fallback: [],
  write: (list) => list.map((name) => name.replace(/[^a-z\d]/gi, (sign) => `_${sign.charCodeAt(0)}_`)).join("-"),
  read: (text) => text.split("-").map((name) => name.replace(/_(\d+)_/g, (_, code) => String.fromCharCode(code))),
});

/** In the order of their fields. `ec1` had the first three. */
const OPTIONS: { readonly [Name in Exclude<keyof Conditions, "format">]: Option<Conditions[Name]> } = {
  timerLateness: number("l"),
  startDate: number("d", 946_684_800_000),
  maxSteps: number("m", 1_000_000),
  realPatience: number("p", 2e9),
  network: number("w"),
  files: number("f"),
  sparesBody: number("b"),
  latency: number("t"),
  fileLatency: number("g"),
  resets: number("r"),
  crashes: number("c"),
  services: names("s"),
};

const options = Object.entries(OPTIONS) as [keyof Conditions, Option<unknown>][];

function conditionsOf(format: number, values: ReadonlyMap<string | undefined, string>): Conditions {
  const entries = options.map(([name, { letter, fallback, read }]) => {
    const text = values.get(letter);
    return [name, text ? read(text) : fallback];
  });
  return { format, ...Object.fromEntries(entries) };
}

export const DEFAULT_CONDITIONS: Conditions = /* @__PURE__ */ conditionsOf(FORMAT, new Map());

/** All it takes to repeat a run. */
export interface Recording {
  readonly answers: readonly number[];
  readonly shape: number;
  readonly conditions: Conditions;
}

/** The letters of a format's fields, in order. */
function fieldsOf(format: number): string[] {
  return ["n", "h", "a", ...options.slice(0, format === 1 ? 3 : Infinity).map(([, { letter }]) => letter)];
}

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
  for (const [name, { letter, fallback, write }] of options) {
    const text = write(conditions[name]);
    values[letter] = text === write(fallback) ? "" : text;
  }
  const fields = fieldsOf(format).flatMap((letter) => {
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
  if (!/^ec\d+$/.test(version))
    refuse(`it is not a replay token. One starts with "ec${FORMAT}." and comes from explore.`);
  const format = Number(version.slice(2));
  if (format < 1 || format > FORMAT)
    return refuse(
      `the token has format version ${format}, and this release reads 1 to ${FORMAT}. Upgrade @ec/testkit.`,
    );
  if (fields.pop() !== checksum(text.slice(0, text.lastIndexOf(".")))) {
    refuse("the token is damaged. Copy the whole of it from the message of the ExploreError.");
  }

  const values = new Map(
    fields.map((field, at) => (format === 1 ? [fieldsOf(1)[at], field] : [field[0], field.slice(1)])),
  );
  if ([...values.keys()].some((letter) => letter === undefined || !fieldsOf(format).includes(letter))) {
    refuse("the token has an option that this release does not know. Upgrade @ec/testkit.");
  }
  const answers = (values.get("a") ?? "").split("-").flatMap((run) => {
    const [answer, times = 1] = run.split("x");
    return run === "" ? [] : new Array<number>(Number(times)).fill(Number(answer));
  });
  while (answers.length < Number(values.get("n"))) answers.push(0);
  const conditions = conditionsOf(format, values);
  return { answers, shape: Number.parseInt(values.get("h") ?? "", 36) | 0, conditions };
}

// What failed, in words: the error, and the errors behind it.
import { preview } from "../platform/preview.js";

const MOST_CAUSES = 8;

/** `thrown` on its own lines, and then a line for each `cause` and each member of an `AggregateError`. */
export function describeFailure(thrown: unknown): string {
  const lines = [wordsOf(thrown) ?? `the body threw ${showValue(thrown)}`];
  const seen = new Set([thrown]);
  const follow = (error: unknown, depth: number): void => {
    const [errors, cause] = [read(error, "errors"), read(error, "cause")];
    const members = read(error, "name") === "AggregateError" && Array.isArray(errors) ? errors : [];
    for (const [at, member] of members.entries()) add(`error ${at + 1} of ${members.length}`, member, depth, depth + 1);
    if (cause !== undefined) add("caused by", cause, depth, depth);
  };
  const add = (relation: string, error: unknown, depth: number, nextDepth: number): void => {
    if (seen.size > MOST_CAUSES + 1 || (Object(error) === error && seen.has(error))) return;
    seen.add(Object(error));
    const indent = "  ".repeat(depth);
    if (seen.size > MOST_CAUSES + 1) lines.push(`${indent}… and more`);
    else lines.push(`${indent}${relation}: ${withCode(error).replace(/[\p{Cc}\s]+/gu, " ")}`.trimEnd());
    follow(error, nextDepth);
  };
  follow(thrown, 1);
  return lines.join("\n");
}

function withCode(error: unknown): string {
  const [words, code] = [wordsOf(error) ?? showValue(error), read(error, "code")];
  return typeof code === "string" && !words.includes(code) ? `${words} (${code})` : words;
}

function wordsOf(error: unknown): string | undefined {
  const [name, message] = [read(error, "name"), read(error, "message")];
  return typeof message === "string" ? `${typeof name === "string" ? name : "Error"}: ${message}` : undefined;
}

function showValue(value: unknown): string {
  return typeof value === "string" ? JSON.stringify(value) : preview(value);
}

/** A getter that throws must not replace the report. */
function read(error: unknown, key: string): unknown {
  try {
    return Object(error)[key];
  } catch {
    return undefined;
  }
}

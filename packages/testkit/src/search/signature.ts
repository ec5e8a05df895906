import { preview } from "../platform/preview.js";
import { nearestSite } from "../platform/stacks.js";

/**
 * What stays the same when one bug shows under another schedule: the kind of error, where it was thrown, and its
 * words without their numbers. An assertion's words are mostly the values that it compared, so they do not count.
 */
export function signatureOf(error: unknown): string {
  const { name, message, stack } = Object(error) as Partial<Error>;
  if (typeof message !== "string") return wordsOf(preview(error));
  const isAssertion = name === "AssertionError" || "matcherResult" in (error as object);
  return [name, nearestSite(stack), isAssertion ? "" : wordsOf(message.split(/\n|, at | at \d/)[0])].join();
}

function wordsOf(text = ""): string {
  // A temporary path or an id is new in each run.
  const lasting = text.replace(/\S*[\\/]\S*|(?=[\w-]*\d)[\w-]{6,}/g, "");
  return [...new Set(lasting.match(/\p{L}+/gu))].sort().join(" ");
}

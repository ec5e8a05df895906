import { foreignFrames } from "../host/dead-ends.js";
import { preview } from "../report/preview.js";

/**
 * What stays the same when one bug shows under another schedule: the kind of error, where it was thrown, and its
 * words without their numbers. An assertion's words are mostly the values that it compared, so they do not count.
 */
export function signatureOf(error: unknown): string {
  const { name, message, stack } = Object(error) as Partial<Error>;
  if (typeof message !== "string") return wordsOf(preview(error));
  const frames = foreignFrames(stack);
  const site = frames.find((frame) => !frame.includes("node_modules")) ?? frames[0];
  const isAssertion = name === "AssertionError" || "matcherResult" in (error as object);
  return [
    name,
    site?.match(/[^\s(]+:\d+/)?.[0],
    isAssertion ? "" : wordsOf(message.split(/\n|, at | at \d/)[0]),
  ].join();
}

function wordsOf(text = ""): string {
  return [...new Set(text.match(/\p{L}+/gu))].sort().join(" ");
}

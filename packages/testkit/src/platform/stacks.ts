// Reading stacks: whose code started something, and from which line.
import { isOwnFile } from "./own-files.js";

/** A place in the code, as a stack trace names it. */
export interface Frame {
  /** A path; in a browser, that of a URL. */
  readonly file: string;
  readonly line: number;
}

export function framesOf(stack: string | undefined): Frame[] {
  return (stack?.split("\n") ?? []).flatMap((text) => {
    const [, file, line] = /^(?:\s+at (?:async )?(?:.*? \()?|\S*?@)(.*?):(\d+):\d+\)?$/.exec(text) ?? [];
    return file === undefined ? [] : [{ file: pathOf(file), line: Number(line) }];
  });
}

function pathOf(file: string): string {
  if (!/^(file|https?):/.test(file)) return file;
  const [address = ""] = file.split("?");
  return address.startsWith("file:")
    ? decodeURI(address.replace(/^file:\/\/(\/(?=\w:))?/, ""))
    : address.replace(/^https?:\/\/[^/]*/, "");
}

export function isLibraryFile(file: string): boolean {
  return file.startsWith("node:") || /[\\/]node_modules[\\/]/.test(file);
}

let borrowed: Error | undefined;

/** What `action` starts gets `stack`, which comes from another process, in place of its own. */
export function withStack(stack: string | undefined, action: () => void): void {
  borrowed = stack === undefined ? undefined : ({ stack } as Error);
  try {
    action();
  } finally {
    borrowed = undefined;
  }
}

/** An error with up to `depth` frames. The engine formats them only when `stack` is read. */
export function captureStack(depth: number): Error {
  // A single frame is asked for only to learn where this file is.
  if (borrowed !== undefined && depth > 1) return borrowed;
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = depth;
  const error = new Error();
  Error.stackTraceLimit = limit;
  return error;
}

/** The frames that are not of @ec, innermost first. */
export function outerFrames(stack: string | undefined): Frame[] {
  return framesOf(stack).filter(({ file }) => !isOwnFile(file));
}

/** The innermost frame in the user's code, as `file:line`. */
export function userSite(stack: string | undefined): string | undefined {
  return siteOf(outerFrames(stack).find(({ file }) => !isLibraryFile(file)));
}

/** The same, or else the innermost frame in a package. */
export function nearestSite(stack: string | undefined): string | undefined {
  return userSite(stack) ?? siteOf(outerFrames(stack).find(({ file }) => !file.startsWith("node:")));
}

function siteOf(frame: Frame | undefined): string | undefined {
  return frame && `${frame.file}:${frame.line}`;
}

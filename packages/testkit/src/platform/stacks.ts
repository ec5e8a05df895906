// Reading stacks: whose code started something, and from which line.
import { isOwnFile } from "./own-files.js";

/** A place in the code, as a stack trace names it. */
export interface Frame {
  /** A path; in a browser, that of a URL. */
  readonly file: string;
  readonly line: number;
}

/** Packages that only carry a call to a server. The line that says why it was made is further out. */
const CARRIERS = [
  "pg|pg-[\\w-]+|postgres|spex|ioredis|iovalkey|redis|redis-parser|@redis|standard-as-callback|tarn|generic-pool",
  "knex|kysely|drizzle-orm|typeorm|sequelize|sequelize-pool|retry-as-promised|objection|slonik|[@.]prisma|@mikro-orm",
  "@adonisjs.lucid|undici|axios|follow-redirects|got|node-fetch|superagent|bluebird|tslib|@opentelemetry",
];
const CARRIER_FILE = /* @__PURE__ */ (() => new RegExp(`node_modules[\\\\/](${CARRIERS.join("|")})[\\\\/]`))();

export function framesOf(stack: string | undefined): Frame[] {
  return (stack?.split("\n") ?? []).flatMap((text) => {
    const [, file, line] = /^(?:\s+at (?:async )?(?:.*? \()?|\S*?@)(.*?):(\d+):\d+\)?$/.exec(text) ?? [];
    return file === undefined ? [] : [{ file: pathOf(file), line: Number(line) }];
  });
}

/** A stack names a module by its URL. */
export function pathOf(file: string): string {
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
  if (borrowed !== undefined) return borrowed;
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

/** The innermost frame in a package that is not a driver, a query builder or an HTTP client. */
export function packageSite(stack: string | undefined): string | undefined {
  return siteOf(outerFrames(stack).find(({ file }) => !file.startsWith("node:") && !CARRIER_FILE.test(file)));
}

function siteOf(frame: Frame | undefined): string | undefined {
  return frame && `${frame.file}:${frame.line}`;
}

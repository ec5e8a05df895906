// A stored token must meet the same questions for ever. So whatever changes which choices a run asks is a rule here,
// and holds only from the format of token that brought it.

/** The format of the tokens that this release writes. */
export const FORMAT = 3;

/** The first format in which each rule holds. */
const SINCE = {
  /** Steps and the clock wait for real work, such as a hash or a real socket. */
  waitsForRealWork: 2,
  /** `requestAnimationFrame` follows virtual time. */
  hasVirtualFrames: 2,
  /** `socket.setTimeout` follows virtual time. */
  hasVirtualSocketTimeouts: 2,
  /** After the verdict, the immediates of the app and the I/O that a failure cut off are let finish. */
  finishesWorkAtTeardown: 2,
  /** A statement with a timeout waits for its lock in the server, and so keeps its snapshot. */
  waitsForLocksAsPostgresDoes: 3,
  /** `CURRENT_TIMESTAMP` and its kin follow virtual time in the statements of a run. */
  rewritesSqlClockKeywords: 3,
  /** `clock_timestamp()` moves on with each statement, and not only with each transaction. */
  advancesSqlClockPerStatement: 3,
  /** Redis's replies and pushed messages are those of the server, also for the commands that the proxy rewrites. */
  answersAsRedisDoes: 3,
  /** A socket's events come in Node's order, `close` among them. */
  ordersSocketEventsAsNodeDoes: 3,
  /** Every function that fills bytes with chance is seeded. */
  seedsAllRandomBytes: 3,
  /** Steps and the clock wait for the asynchronous calls of native addons. */
  waitsForAddons: 3,
  /** After a failure, a sleep ends if a package is waiting for it. */
  endsHeldSleepsAtTeardown: 3,
  /** Hosts share the packages of @ec, and not whatever else is built into a folder such as packages/core/dist. */
  knowsOwnPackagesByName: 3,
} as const;

export type Rules = { readonly [Name in keyof typeof SINCE]: boolean };

const byFormat: Rules[] = [];

/** A run of the first release names no format. */
export function rulesOf({ format = 1 }: { readonly format?: number }): Rules {
  byFormat[format] ??= Object.fromEntries(
    Object.entries(SINCE).map(([name, since]) => [name, format >= since]),
  ) as Rules;
  return byFormat[format];
}

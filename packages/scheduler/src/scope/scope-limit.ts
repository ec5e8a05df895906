import type { TimeoutError } from "@ec/core";
import { durationOf, type Nanos, type Timers } from "@ec/core/internal";
import { Deadline, type DurationInput } from "@ec/duration";
import { limitPassed, overdue, readLimit } from "../operations/limit.js";

/** On a scope's signal, where any copy of this package finds it. */
const LIMIT = /* @__PURE__ */ Symbol.for("@ec/scope/limit");

export interface Limit {
  readonly deadline: Deadline;
  /** The time until then from the scope's start, or `undefined` if it had passed. */
  readonly left: Nanos | undefined;
  /** Inherited with the deadline, so that nested scopes have one reason whichever timer fires first. */
  readonly error: TimeoutError;
}

/** The earlier of `input` and the limit of the scope whose signal is `outer`, if there is any. */
export function limitOf(
  input: DurationInput | Deadline,
  outer: AbortSignal | undefined,
  timers: Timers,
): Limit | undefined {
  const left = readLimit(input);
  if (left === undefined) return { deadline: input as Deadline, left, error: overdue() };
  const inherited = (outer as { [LIMIT]?: Limit } | undefined)?.[LIMIT];
  if (inherited !== undefined) {
    // Compared by the time left, since the two may be on different clocks.
    const outerLeft = readLimit(inherited.deadline);
    if (outerLeft === undefined || outerLeft <= left) return { ...inherited, left: outerLeft };
  }
  if (left === Infinity) return undefined;
  const clock = { now: () => durationOf(timers.now()) };
  const deadline = input instanceof Deadline ? input : durationOf(left).fromNow(clock);
  return { deadline, left, error: limitPassed(left) };
}

export function passOnLimit(signal: AbortSignal, limit: Limit): void {
  Object.defineProperty(signal, LIMIT, { value: limit });
}

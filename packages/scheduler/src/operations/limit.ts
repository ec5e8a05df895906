import { TimeoutError } from "@ec/core";
import { formatNanos, type Nanos, readDelay } from "@ec/core/internal";
import { Deadline, type DurationInput } from "@ec/duration";

/** The argument `limit` as the time from now, or `undefined` for a `Deadline` that has passed. */
export function readLimit(limit: DurationInput | Deadline): Nanos | undefined {
  if (typeof limit !== "object" || !(limit instanceof Deadline)) return readDelay("limit", limit);
  const left = limit.timeLeft();
  return left.valueOf() < 0 ? undefined : readDelay("limit", left);
}

/** A service has few limits, and printing one is a tenth of the cost of a call. */
const messages = /* @__PURE__ */ new Map<Nanos, string>();
const MOST_MESSAGES = 32;

export function limitPassed(limit: Nanos, options?: ErrorOptions): TimeoutError {
  let message = messages.get(limit);
  if (message === undefined) {
    if (messages.size === MOST_MESSAGES) messages.clear();
    message = `the work did not end within its limit of ${formatNanos(limit)}.`;
    messages.set(limit, message);
  }
  return new TimeoutError(message, options);
}

export function overdue(): TimeoutError {
  return new TimeoutError("the deadline had already passed.");
}

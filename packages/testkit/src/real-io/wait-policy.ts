// How long the virtual clock waits for each kind of real work. All times here are real milliseconds.

/**
 * For `still` after its last sign of life, the work stops the clock. From then up to `limit`, virtual time passes no
 * faster than real time, since the work may itself be waiting for a timer. Both count in units of `realPatience`.
 */
export interface WaitPolicy {
  readonly still: number;
  readonly limit: number;
  /** Whether it is sure to be heard from again, so that a run with nothing else to do is not deadlocked. */
  readonly mustEnd: boolean;
}

/** A hash, compression or compile waits for nothing of ours. */
export const COMPUTATION: WaitPolicy = { still: 30, limit: 30, mustEnd: true };
/** A file call, lookup, import or child process seldom does. */
export const ERRAND: WaitPolicy = { still: 1, limit: 5, mustEnd: true };
/** `sim.real`, while it has real work of its own under way. */
export const BUSY_CALL: WaitPolicy = { still: 5, limit: 30, mustEnd: true };
/** A socket, watcher or thread may have nothing more to say. */
export const ANSWER: WaitPolicy = { still: 0, limit: 1, mustEnd: false };
/** Bytes between two sockets of the run, or a real immediate. */
export const MOMENT: WaitPolicy = { still: 1, limit: 1, mustEnd: false };

/** One wait of the clock for the next virtual event. */
export interface Wait {
  /** How far off that event is in virtual time; `Infinity` if there is none. */
  readonly gap: number;
  readonly waited: number;
  readonly realPatience: number;
}

/**
 * Whether work that has been `quiet` for so long still holds the clock, has had all the time that the clock would
 * skip, or is given up on.
 */
export function judge(policy: WaitPolicy, quiet: number, wait: Wait): "holds" | "outwaited" | "given up" {
  const { gap, waited, realPatience } = wait;
  const [still, limit] = [policy.still * realPatience, policy.limit * realPatience];
  if (gap === Infinity && policy.mustEnd) return "holds";
  // Work that keeps showing life, such as a loop that polls a file, may be waiting for a timer too.
  const longest = policy.mustEnd ? Math.max(limit, COMPUTATION.limit * realPatience) : limit;
  if (quiet >= limit || (gap !== Infinity && waited >= longest)) return "given up";
  return waited >= (quiet >= still ? gap : Math.max(gap, still)) ? "outwaited" : "holds";
}

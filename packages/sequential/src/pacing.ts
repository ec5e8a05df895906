// Changing the pace of a lane while it has tasks.
import { addNanos, type Nanos, readDelay } from "@ec/core/internal";
import type { DurationInput } from "@ec/duration";
import { excessOf, type RateLimit } from "./costs.js";
import type { Lane } from "./lane.js";
import type { Pace } from "./pace.js";
import type { Task } from "./task.js";

/** The argument of `pauseFor`. A negative one is zero. */
export function readPause(duration: DurationInput): Nanos {
  const length = readDelay("duration", duration);
  if (length !== Infinity) return length;
  throw new RangeError(`duration must be finite, got ${duration}. Nothing could end such a pause.`);
}

/** Starts nothing for `length`. The tasks that have a place and have not started wait again. */
export function pauseLane(lane: Lane, length: Nanos): void {
  if (length === 0) return;
  const pace = paceOf(lane);
  pace.pauseUntil(addNanos(pace.timers.now(), length));
  while (lane.lines.admitted.last) lane.recall(lane.lines.admitted.last);
  if (lane.group) for (const { party } of [...lane.lines.running].reverse()) party?.recall();
  lane.applyLimits();
}

/** Gives new rates to a lane that has no claims. The tasks that can never fit them fail. */
export function changeRates(lane: Lane, rates: readonly RateLimit[]): void {
  const { lines, limits } = lane;
  const pace = paceOf(lane);
  limits.rates = rates;
  if (limits.keepsRates) pace.changeRates(rates);
  let unplaced = lines.admitted.first;
  for (; unplaced && pace.room(unplaced.charge) > 0; unplaced = unplaced.next) pace.starts?.reserve(unplaced.charge);
  while (unplaced?.phase === "admitted") lines.recall(lines.admitted.last as Task);
  for (const task of [...lines.blocked.toArray(), ...lines.waiting.toArray()]) {
    // Not `rates`: a callback of a task that fails here may have set others.
    const error = (task.phase === "blocked" || task.phase === "waiting") && excessOf(task.charge, limits.rates);
    if (error) lane.drop(task, error, false);
  }
  lane.applyLimits();
}

function paceOf({ lines, limits }: Lane): Pace {
  return (!lines.isIdle && limits.pace) || limits.followClock();
}

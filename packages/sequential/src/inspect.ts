import { durationOf, nanosBetween } from "@ec/core/internal";
import type { FiniteDuration } from "@ec/duration";
import type { Lane } from "./lane.js";
import type { Task } from "./task.js";

/** A task that has not ended, as `inspect` shows it. */
export interface TaskSnapshot<K = undefined> {
  /** The `label` that it was submitted with. */
  readonly label: string | undefined;
  /** Its key, on a keyed lane. */
  readonly key: K;
  /** It is `"waiting"` for room, for a place, or for the `underlying` context. */
  readonly phase: "waiting" | "running";
  /** How long it has been in that phase. Only a lane that has a `name` keeps the time. */
  readonly age: FiniteDuration | undefined;
}

/** The tasks of `lane`: those that have a place first, and then the rest in the order in which they would get one. */
export function inspectLane<K>(lane: Lane): TaskSnapshot<K>[] {
  const { running, admitted, waiting, blocked } = lane.lines;
  const queued = [waiting, blocked].flatMap((line) => line.toArray().sort((a, b) => b.priority - a.priority || 0));
  return [...running, ...admitted, ...queued].map((task) => snapshotOf(task, lane));
}

function snapshotOf<K>(task: Task, lane: Lane): TaskSnapshot<K> {
  const { label, since, phase, party } = task;
  const hasStarted = party ? party.hasStarted : phase === "running";
  // On the global context, nothing can hold up a task that has a place.
  const isStarting = !hasStarted && lane.turns.isPrompt && (phase === "admitted" || phase === "running");
  const age =
    since === undefined ? undefined : durationOf(isStarting ? 0 : nanosBetween(since, task.host.timers().now()));
  return { label, key: lane.key as K, phase: hasStarted || isStarting ? "running" : "waiting", age };
}

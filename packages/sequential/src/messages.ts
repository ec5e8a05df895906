import { CancellationError, DeadlockError, RejectedExecutionError, TimeoutError } from "@ec/core";
import { formatNanos, type Nanos } from "@ec/core/internal";
import type { Task } from "./task.js";

function lane(name: string | undefined): string {
  return name === undefined ? "the lane" : `lane "${name}"`;
}

function waitingTasks(count: number): string {
  return count === 1 ? "1 task is waiting" : `${count} tasks are waiting`;
}

function holder(name: string | undefined, { label }: Task): string {
  return `${label === undefined ? "a task" : `task "${label}"`} holds ${lane(name)}`;
}

export function holding(name: string | undefined, task: Task, waiting: number): string {
  return `${holder(name, task)} and ${waitingTasks(waiting)}`;
}

export function paused(name: string | undefined, waiting: number): string {
  return `${lane(name)} is paused and ${waitingTasks(waiting)}`;
}

const SELF_WAIT = "If it awaits a task of its own lane, call that function directly instead.";

/** Why the next task of a lane cannot start. */
export type Obstacle = "pause" | "pauseFor" | "concurrency" | "rate" | "fleet";

const OBSTACLES: Record<Obstacle, string> = {
  pause: "it is paused",
  pauseFor: "pauseFor() holds it back",
  concurrency: "all its places are taken",
  rate: "its rate has no room yet",
  fleet: "the fleet's rate or pause holds it back",
};

export function full(
  name: string | undefined,
  waiting: number,
  blocked: number,
  obstacle: Obstacle | undefined,
): RejectedExecutionError {
  const causes = [waiting === 0 ? "its capacity of 0 lets no task wait" : waitingTasks(waiting)];
  if (obstacle && (waiting === 0 || obstacle !== "concurrency")) causes.push(OBSTACLES[obstacle]);
  if (blocked > 0) causes.push(`${blocked === 1 ? "1 producer waits" : `${blocked} producers wait`} in enqueue()`);
  return new RejectedExecutionError(
    `${lane(name)} is full: ${causes.join(", and ")}. Use lane.enqueue() to wait for room, or raise capacity.`,
  );
}

export function shutDown(name: string | undefined): RejectedExecutionError {
  return new RejectedExecutionError(`${lane(name)} is shut down and takes no more tasks. Submit before shutdown().`);
}

export function cancelled(name: string | undefined, by: string): CancellationError {
  return new CancellationError(`the task was dropped from ${lane(name)} by ${by} before it started.`);
}

export function deadlocked(state: string): DeadlockError {
  return new DeadlockError(
    `${state}, but it returned a future that waits behind it. Call that function directly, or use another lane.`,
  );
}

export function waitsForItself(name: string | undefined, task: Task): DeadlockError {
  return new DeadlockError(
    `${holder(name, task)}, but it returned a future that waits for its own end, such as whenIdle() or its own share(). Wait for that outside the task.`,
  );
}

export function stalled(state: string, limit: Nanos): TimeoutError {
  return new TimeoutError(`stalled for ${formatNanos(limit)}: ${state}. ${SELF_WAIT}`);
}

export function stuckAtExit(state: string): DeadlockError {
  return new DeadlockError(`the process is about to exit, but ${state}. ${SELF_WAIT}`);
}

// What a lane notes about a task for those who watch it. A lane that nobody watches notes nothing.
import { isTracingTasks, TaskTrace } from "@ec/core/internal";
import type { Settings } from "./options.js";
import { captureOrigin } from "./origin.js";
import type { Task } from "./task.js";

/** Called on the submitter's stack. */
export function recordArrival(task: Task, settings: Settings, key: unknown, origin?: Error): void {
  if (settings.name !== undefined) task.since = task.host.timers().now();
  // A turn for a task of another lane is that lane's to trace, and a task of several keys is traced once.
  if (settings.keepsOrigins && !task.principal) task.ownOrigin = origin ?? captureOrigin();
  if (isTracingTasks() && !task.principal && task.countsInTotals) {
    task.trace = new TaskTrace(settings.name, key, task.label, task.host.timers());
  }
}

/** Called just before the task's function is. */
export function recordStart(task: Task): void {
  if (task.since !== undefined) task.since = task.host.timers().now();
  task.trace?.start();
}

import { Line } from "@ec/core/internal";
import { PriorityLine } from "./priority-line.js";
import type { Phase, Task } from "./task.js";

/** Where a lane's tasks stand: each in the line of its phase. */
export class Lines {
  readonly blocked = new PriorityLine();
  readonly waiting = new PriorityLine();
  readonly admitted = new Line<Task>();
  readonly running = new Line<Task>();

  /** How many tasks have a place. */
  get occupied(): number {
    return this.admitted.size + this.running.size;
  }

  get isIdle(): boolean {
    return this.occupied + this.waiting.size + this.blocked.size === 0;
  }

  /** Spelled out, since a call on either kind of line is slow. */
  move(task: Task, phase: Phase): void {
    if (task.phase === "waiting") this.waiting.remove(task);
    else if (task.phase === "admitted") this.admitted.remove(task);
    else if (task.phase === "running") this.running.remove(task);
    else if (task.phase === "blocked") this.blocked.remove(task);
    task.phase = phase;
    if (phase === "waiting") this.waiting.push(task);
    else if (phase === "admitted") this.admitted.push(task);
    else if (phase === "running") this.running.push(task);
    else if (phase === "blocked") this.blocked.push(task);
    if (phase === "running" || phase === "ended") task.stopListening?.();
  }

  /** From admitted to running. This and `finish` are moves that every task makes, and so skip the branches above. */
  start(task: Task): void {
    this.admitted.remove(task);
    task.phase = "running";
    this.running.push(task);
    task.stopListening?.();
  }

  /** From running to ended. */
  finish(task: Task): void {
    this.running.remove(task);
    task.phase = "ended";
  }

  /** The task that got a place last waits again, ahead of its equals. */
  recall(): void {
    const task = this.admitted.last as Task;
    this.admitted.remove(task);
    task.phase = "waiting";
    this.waiting.unshift(task);
  }
}

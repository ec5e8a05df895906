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

  move(task: Task, phase: Phase): void {
    this.lineOf(task.phase)?.remove(task);
    task.phase = phase;
    this.lineOf(phase)?.push(task);
    if (phase === "running" || phase === "ended") task.stopListening?.();
  }

  /** The task that got a place last waits again, ahead of its equals. */
  recall(): void {
    const task = this.admitted.last as Task;
    this.admitted.remove(task);
    task.phase = "waiting";
    this.waiting.unshift(task);
  }

  private lineOf(phase: Phase): Line<Task> | PriorityLine | undefined {
    if (phase === "waiting") return this.waiting;
    if (phase === "admitted") return this.admitted;
    if (phase === "running") return this.running;
    return phase === "blocked" ? this.blocked : undefined;
  }
}

import { DeadlineQueue, Line } from "@ec/core/internal";
import type { Task } from "./task.js";

/** The tasks of one priority. The queue puts the lowest `deadline` first, so that is the priority negated. */
class Level extends Line<Task> {
  order = 0;
  slot = -1;

  constructor(readonly deadline: number) {
    super();
  }
}

interface Levels {
  readonly byPriority: Map<number, Level>;
  readonly queue: DeadlineQueue<Level>;
}

/** Tasks by priority, and equal ones in order. Each step is O(log p) for p priorities in use, and O(1) for the default. */
export class PriorityLine {
  size = 0;
  private readonly plain = new Line<Task>();
  private levels: Levels | undefined = undefined;

  get first(): Task | undefined {
    const top = this.levels?.queue.earliest();
    return top === undefined || (top.deadline > 0 && this.plain.size > 0) ? this.plain.first : top.first;
  }

  /** Whether it is empty, and a new one would cost as little to make. */
  get isBlank(): boolean {
    return this.size === 0 && this.levels === undefined;
  }

  push(task: Task): void {
    this.size++;
    this.lineOf(task.priority).push(task);
  }

  /** Puts `task` ahead of its equals. */
  unshift(task: Task): void {
    this.size++;
    const line = this.lineOf(task.priority);
    line.insertBefore(line.first, task);
  }

  remove(task: Task): void {
    this.size--;
    const line = this.lineOf(task.priority);
    line.remove(task);
    if (line === this.plain || line.size > 0) return;
    this.levels?.byPriority.delete(task.priority);
    this.levels?.queue.remove(line as Level);
  }

  /** A copy, in which equal priorities keep their order. */
  toArray(): Task[] {
    return [this.plain, ...(this.levels?.byPriority.values() ?? [])].flatMap((line) => [...line]);
  }

  private lineOf(priority: number): Line<Task> {
    if (priority === 0) return this.plain;
    this.levels ??= { byPriority: new Map(), queue: new DeadlineQueue() };
    let level = this.levels.byPriority.get(priority);
    if (level === undefined) {
      level = new Level(-priority);
      this.levels.byPriority.set(priority, level);
      this.levels.queue.add(level);
    }
    return level;
  }
}

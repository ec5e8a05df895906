import { Line } from "@ec/core/internal";
import type { LaneStats } from "./options.js";
import { PriorityLine } from "./priority-line.js";
import type { Phase, Task } from "./task.js";

/** Each stands for a line until a task joins it, since most keys of a keyed lane never need one. */
const NOBODY = /* @__PURE__ */ new PriorityLine();
const NOBODY_RUNS = /* @__PURE__ */ new Line<Task>();

/** Where a lane's tasks stand: each in the line of its phase. */
export class Lines {
  blocked = NOBODY;
  waiting = NOBODY;
  readonly admitted = new Line<Task>();
  running = NOBODY_RUNS;

  /** @param totals - Those of the lane's group, which are kept up to date here. */
  constructor(private readonly totals: LaneStats | undefined) {}

  /** How many tasks have a place. */
  get occupied(): number {
    return this.admitted.size + this.running.size;
  }

  get isIdle(): boolean {
    return this.occupied + this.waiting.size + this.blocked.size === 0;
  }

  /** Spelled out, since a call on either kind of line is slow. */
  move(task: Task, phase: Phase): void {
    if (this.totals) shift(this.totals, task, phase);
    if (task.phase === "waiting") this.leaveWaiting(task);
    else if (task.phase === "admitted") this.admitted.remove(task);
    else if (task.phase === "running") this.running.remove(task);
    else if (task.phase === "blocked") this.blocked.remove(task);
    task.phase = phase;
    if (phase === "waiting") this.ownWaiting().push(task);
    else if (phase === "admitted") this.admitted.push(task);
    else if (phase === "running") this.ownRunning().push(task);
    else if (phase === "blocked") this.ownBlocked().push(task);
    if (phase === "running" || phase === "ended") task.stopListening?.();
  }

  /** From admitted to running. This and `finish` are moves that every task makes, and so skip the branches above. */
  start(task: Task): void {
    this.admitted.remove(task);
    task.phase = "running";
    this.ownRunning().push(task);
    task.stopListening?.();
  }

  /** From running to ended. */
  finish(task: Task): void {
    if (this.totals) shift(this.totals, task, "ended");
    this.running.remove(task);
    task.phase = "ended";
  }

  /** A task that has a place waits again, ahead of its equals. */
  recall(task: Task): void {
    if (this.totals) shift(this.totals, task, "waiting");
    (task.phase === "admitted" ? this.admitted : this.running).remove(task);
    task.phase = "waiting";
    this.ownWaiting().unshift(task);
  }

  /** The line of running tasks, for whoever keeps it or adds to it. */
  ownRunning(): Line<Task> {
    if (this.running === NOBODY_RUNS) this.running = new Line();
    return this.running;
  }

  private leaveWaiting(task: Task): void {
    this.waiting.remove(task);
    if (this.waiting.isBlank) this.waiting = NOBODY;
  }

  private ownWaiting(): PriorityLine {
    if (this.waiting === NOBODY) this.waiting = new PriorityLine();
    return this.waiting;
  }

  private ownBlocked(): PriorityLine {
    if (this.blocked === NOBODY) this.blocked = new PriorityLine();
    return this.blocked;
  }
}

function shift(totals: LaneStats, task: Task, to: Phase): void {
  if (!task.countsInTotals) return;
  const from = task.phase;
  if (from === "waiting") totals.waiting--;
  else if (from === "admitted" || from === "running") totals.running--;
  if (to === "waiting") totals.waiting++;
  else if (to === "admitted" || to === "running") totals.running++;
}

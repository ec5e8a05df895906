import { type Host, report, runInContext, Timer } from "@ec/core/internal";
import type { Occupied } from "./deadlocks.js";
import { holding, paused, stalled, stuckAtExit } from "./messages.js";
import { withOrigin } from "./origin.js";
import type { Task } from "./task.js";

/** Reports, once each, the tasks that hold a lane for longer than `stallAfter`, or until the process exits. */
export class StallReporter {
  private timers: Map<Task, Timer> | undefined = undefined;
  private reported: WeakSet<Task> | undefined = undefined;
  private watchedBy: Host | undefined = undefined;

  constructor(private readonly lane: Occupied) {}

  watch(task: Task): void {
    const limit = this.lane.settings.stallAfter;
    if (!task.countsInTotals) return;
    const reportStall = (): void => this.reportOnce(task, (state) => stalled(state, limit));
    this.timers ??= new Map();
    this.timers.set(task, new Timer(task.host.timers(), reportStall, false).startAfter(limit));
  }

  forget(task: Task): void {
    this.timers?.get(task)?.cancel();
    this.timers?.delete(task);
  }

  /** Has the host look at the lane before it exits, for as long as tasks wait. */
  watchExit(): void {
    const { waiting } = this.lane.lines;
    if ((waiting.size === 0) === (this.watchedBy === undefined)) return;
    this.watchedBy?.unwatch(this);
    this.watchedBy = waiting.first?.host;
    this.watchedBy?.watch(this);
  }

  describe(): string[] {
    const { limits, lines } = this.lane;
    if (limits.isPaused) return [paused(this.lane.name, lines.waiting.size)];
    return Array.from(this.lane.lines.running, (task) => this.stateOf(task));
  }

  reportAtExit(): void {
    if (this.lane.limits.isPaused) return;
    for (const task of this.lane.lines.running) this.reportOnce(task, stuckAtExit);
  }

  private stateOf(task: Task): string {
    return holding(this.lane.name, task, this.lane.lines.waiting.size);
  }

  private reportOnce(task: Task, explain: (state: string) => Error): void {
    this.reported ??= new WeakSet();
    if (this.reported.has(task)) return;
    this.reported.add(task);
    runInContext(
      task.context,
      (error) => report(this.lane, error),
      withOrigin(explain(this.stateOf(task)), task.origin),
    );
  }
}

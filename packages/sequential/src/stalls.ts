import { type Host, report, runInContext, Timer } from "@ec/core/internal";
import type { Occupied } from "./deadlocks.js";
import { holding, stalled, stuckAtExit } from "./messages.js";
import type { Task } from "./task.js";

/** Reports, once each, the tasks that hold a lane for longer than `stallAfter`, or until the process exits. */
export class StallReporter {
  private timers: Map<Task, Timer> | undefined = undefined;
  private reported: WeakSet<Task> | undefined = undefined;
  private watchedBy: Host | undefined = undefined;

  constructor(private readonly lane: Occupied) {}

  watch(task: Task): void {
    const limit = this.lane.settings.stallAfter;
    if (limit === Infinity) return;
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
    const { first } = this.lane.waiting;
    if ((first === undefined) === (this.watchedBy === undefined)) return;
    this.watchedBy?.unwatch(this);
    this.watchedBy = first?.host;
    this.watchedBy?.watch(this);
  }

  describe(): string[] {
    return Array.from(this.lane.running, (task) => this.stateOf(task));
  }

  reportAtExit(): void {
    for (const task of this.lane.running) this.reportOnce(task, stuckAtExit);
  }

  private stateOf(task: Task): string {
    return holding(this.lane.settings.name, task, this.lane.waiting.size);
  }

  private reportOnce(task: Task, explain: (state: string) => Error): void {
    this.reported ??= new WeakSet();
    if (this.reported.has(task)) return;
    this.reported.add(task);
    runInContext(task.context, (error) => report(this.lane, error), explain(this.stateOf(task)));
  }
}

import {
  FOREIGN,
  faultOf,
  type Host,
  hangsOn,
  type Nanos,
  report,
  runInContext,
  Timer,
  type Unfinished,
} from "@ec/core/internal";
import { deadlocked, holding, stalled, stuckAtExit } from "./messages.js";
import { Places } from "./places.js";
import { extrasOf, type Task } from "./task.js";

/** Adds the nets for a task that never ends: it is failed if that is certain, and else reported. */
export abstract class GuardedPlaces extends Places implements Unfinished {
  private watchedBy: Host | undefined = undefined;
  private isCheckComing = false;

  describe(): string[] {
    return Array.from(this.running, (task) => this.describeTask(task));
  }

  reportAtExit(): void {
    for (const task of this.running) this.reportOnce(task, stuckAtExit);
  }

  protected whileRunning(task: Task): void {
    const { stallAfter } = this.settings;
    if (stallAfter !== Infinity) this.watchForStall(task, stallAfter);
    if (task.source !== FOREIGN) this.breakDeadlock();
  }

  private watchForStall(task: Task, limit: Nanos): void {
    const reportStall = (): void => this.reportOnce(task, (state) => stalled(state, limit));
    extrasOf(task).stallTimer = new Timer(task.host.timers(), reportStall, false).startAfter(limit);
  }

  /** Has the host look at this lane before it exits, for as long as tasks wait. */
  protected updateExitWatch(): void {
    const first = this.waiting.first;
    if ((first === undefined) === (this.watchedBy === undefined)) return;
    this.watchedBy?.unwatch(this);
    this.watchedBy = first?.host;
    this.watchedBy?.watch(this);
  }

  /** The submitter may be a callback in a running task's chain. Whether it returns the new future shows afterwards. */
  protected checkSoon(submitted: Task): void {
    const awaited = this.running.last?.source;
    if (awaited === undefined || awaited === FOREIGN || this.isCheckComing) return;
    this.isCheckComing = true;
    submitted.host.queue.execute(() => {
      this.isCheckComing = false;
      this.breakDeadlock();
    });
  }

  private breakDeadlock(): void {
    const holders = this.running.size === this.settings.places && this.waiting.size > 0 && this.waitsFor();
    if (!holders || !hangsOn(holders, (dependency) => dependency === this)) return;
    const task = this.running.last as Task;
    this.abandon(task, faultOf(deadlocked(this.describeTask(task)), this));
  }

  private describeTask(task: Task): string {
    return holding(this.settings.name, task, this.waiting.size);
  }

  private reportOnce(task: Task, explain: (state: string) => Error): void {
    const extras = extrasOf(task);
    if (extras.wasReported) return;
    extras.wasReported = true;
    runInContext(task.context, (error) => report(this, error), explain(this.describeTask(task)));
  }
}

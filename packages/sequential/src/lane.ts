import { Failure, type Future, type Runnable, type Try } from "@ec/core";
import {
  Completer,
  checkFunction,
  type Dependency,
  holdFor,
  Line,
  observe,
  onAbort,
  Running,
  report,
  reportLoss,
  resumeContext,
  runInContext,
  TaskJob,
} from "@ec/core/internal";
import { DeadlockFinder, type Occupied } from "./deadlocks.js";
import { cancelled, full, shutDown } from "./messages.js";
import { type Admission, checkTask, type LaneStats, type RunOptions, type Settings } from "./options.js";
import { StallReporter } from "./stalls.js";
import { type Phase, Task } from "./task.js";
import { Turns, type TurnTaker } from "./turns.js";

/**
 * The state machine behind every public class. A task stands in the line of its phase, and only `move` changes that:
 *
 *     enqueue ─► blocked ─ room ─┐
 *     run, execute ──────────────┴► waiting ─ a place ─► admitted ─ a turn ─► running ─ it settles ─► ended
 *
 * Until it runs, a task can also be dropped straight to `ended`. After each event, `advance` makes the moves that have
 * become possible. Which task is next is up to the `waiting` line, and whether it may go is up to `hasPlace`.
 */
export class Lane implements Occupied, TurnTaker {
  private readonly blocked = new Line<Task>();
  readonly waiting = new Line<Task>();
  private readonly admitted = new Line<Task>();
  readonly running = new Line<Task>();
  private readonly turns: Turns;
  private readonly stalls: StallReporter;
  private readonly deadlocks: DeadlockFinder;
  private readonly counts = { completed: 0, failed: 0, rejected: 0 };
  private idle: Completer<void> | undefined = undefined;
  private isOpen = true;
  private isAdvancing = false;

  constructor(
    readonly settings: Settings,
    private readonly onIdle?: () => void,
  ) {
    this.turns = new Turns(settings.underlying, this);
    this.stalls = new StallReporter(this);
    this.deadlocks = new DeadlockFinder(this);
  }

  get isIdle(): boolean {
    return this.occupied + this.waiting.size === 0;
  }

  stats(): LaneStats {
    return { waiting: this.waiting.size, running: this.occupied, ...this.counts };
  }

  reportFailure(cause: unknown): void {
    this.settings.reportFailure(cause);
  }

  /** A waiting task needs any one of the running ones to end. */
  waitsFor(): Dependency | undefined {
    if (this.admitted.size > 0) return this.settings.underlying as Dependency | undefined;
    return this.hasPlace() ? undefined : { any: this.running };
  }

  run(body: Runnable, options: RunOptions | undefined): Future<unknown> {
    checkTask(body, options);
    const task = new Task(body, options);
    if (task.signal?.aborted) {
      this.counts.failed++;
      task.result.abort(task.signal.reason);
    } else if (this.accepts()) this.accept(this.listen(task));
    else task.result.fail(this.refuse(), this);
    return task.result.future;
  }

  execute(body: Runnable, onDropped: ((reason: unknown) => void) | undefined): void {
    checkFunction("task", body);
    if (onDropped !== undefined) checkFunction("onDropped", onDropped);
    if (!this.accepts()) throw this.refuse();
    const task = new Task(body, undefined);
    task.bare = { onDropped };
    observe(task.result.future);
    this.accept(task);
  }

  enqueue(body: Runnable, options: RunOptions | undefined): Future<unknown> {
    checkTask(body, options);
    if (options?.signal?.aborted || !this.isOpen) return this.run(body, options);
    const task = new Task(body, options);
    const admission = new Completer<Admission<unknown>>();
    task.admission = admission;
    admission.dependOn(this);
    this.move(this.listen(task), "blocked");
    this.advance();
    return admission.future;
  }

  whenIdle(): Future<void> {
    const idle = this.idle ?? new Completer<void>();
    this.idle = idle;
    idle.dependOn({ all: this.running });
    this.advance();
    return idle.future;
  }

  clear(by: string): void {
    if (this.waiting.size === 0) return;
    const reason = cancelled(this.settings.name, by);
    // A copy: tasks that arrive meanwhile, from a callback or a producer, are not meant.
    for (const task of [...this.waiting]) if (task.phase === "waiting") this.drop(task, reason, true);
  }

  close(cancelWaiting: boolean): void {
    this.isOpen = false;
    const { name } = this.settings;
    for (let task = this.blocked.first; task !== undefined; task = this.blocked.first) {
      this.move(task, "ended");
      this.counts.rejected++;
      task.admission?.fail(cancelWaiting ? cancelled(name, "shutdownNow()") : shutDown(name), this);
    }
    if (cancelWaiting) this.clear("shutdownNow()");
  }

  takeTurn(): Task | undefined {
    const task = this.admitted.first;
    // The signal's other listeners may come first, and one of them may have freed this place.
    if (task?.signal?.aborted) this.drop(task, task.signal.reason, true);
    else if (task !== undefined) {
      this.move(task, "running");
      (this.settings.underlying ? resumeContext : runInContext)(task.context, this.start, task);
    }
    return task;
  }

  holdFor(task: Task): PromiseLike<void> | undefined {
    if (task.phase !== "running") return undefined;
    return holdFor(task.result.future, (failure) => task.running?.abandon(failure, this));
  }

  loseTurn(reason: unknown): void {
    if (this.turns.coming < this.admitted.size) this.drop(this.admitted.last as Task, reason, false);
  }

  abandon(task: Task, error: Error): void {
    task.running?.abandon(Failure(error), this);
  }

  private get occupied(): number {
    return this.admitted.size + this.running.size;
  }

  private hasPlace(): boolean {
    return this.occupied < this.settings.places;
  }

  private hasRoom(): boolean {
    return this.occupied + this.waiting.size < this.settings.places + this.settings.capacity;
  }

  private accepts(): boolean {
    return this.isOpen && this.hasRoom() && this.blocked.size === 0;
  }

  private refuse(): Error {
    this.counts.rejected++;
    return this.isOpen ? full(this.settings.name, this.waiting.size) : shutDown(this.settings.name);
  }

  private lineOf(phase: Phase): Line<Task> | undefined {
    if (phase === "waiting") return this.waiting;
    if (phase === "admitted") return this.admitted;
    if (phase === "running") return this.running;
    return phase === "blocked" ? this.blocked : undefined;
  }

  private move(task: Task, phase: Phase): void {
    this.lineOf(task.phase)?.remove(task);
    task.phase = phase;
    this.lineOf(phase)?.push(task);
    if (phase === "running" || phase === "ended") task.stopListening?.();
  }

  /** A loop with a guard, since an inline context would otherwise recurse once for each task. */
  private advance(): void {
    if (this.isAdvancing) return;
    this.isAdvancing = true;
    for (;;) {
      if (this.waiting.size > 0 && this.hasPlace()) this.admit(this.waiting.first as Task);
      else if (this.blocked.size > 0 && this.hasRoom()) this.unblock(this.blocked.first as Task);
      else if (!this.isIdle || !this.announceIdle()) break;
    }
    this.stalls.watchExit();
    this.isAdvancing = false;
  }

  private listen(task: Task): Task {
    task.stopListening = task.signal && onAbort(task.signal, (reason) => this.drop(task, reason, true));
    return task;
  }

  private accept(task: Task): void {
    task.result.dependOn(this);
    // The global context never calls back at once, so its turn can be asked for even in the middle of an advance.
    if (this.waiting.size === 0 && this.hasPlace() && this.settings.underlying === undefined) {
      this.admit(task);
      return;
    }
    this.move(task, "waiting");
    // Behind another waiting task there is nothing to do but wait.
    if (this.waiting.size === 1) this.advance();
    if (task.phase === "waiting") this.deadlocks.lookSoon(task);
  }

  private unblock(task: Task): void {
    this.accept(task);
    task.admission?.succeed({ result: task.result.future });
  }

  private admit(task: Task): void {
    this.move(task, "admitted");
    // The turn of a task that was dropped serves the next.
    if (this.turns.coming < this.admitted.size) this.turns.request(task);
  }

  private readonly start = (task: Task): void => {
    const running = new Running((outcome) => this.finish(task, outcome));
    task.running = running;
    task.result.dependOn(running);
    running.start(task.body, this);
    if (task.phase !== "running") return;
    this.stalls.watch(task);
    if (running.isTraceable) this.deadlocks.look();
  };

  private finish(task: Task, outcome: Try<unknown>): void {
    const { result, signal } = task;
    this.move(task, "ended");
    this.stalls.forget(task);
    if (outcome.ok && !task.running?.hasFailedItsFuture) this.counts.completed++;
    else this.counts.failed++;
    if (task.bare && !outcome.ok) report(this, outcome.error);
    // A task that gives up because of its signal has done what was asked.
    if (!outcome.ok && signal?.aborted && signal.reason === outcome.error) result.abort(outcome.error);
    else result.complete(outcome, this);
    this.advance();
  }

  /** Ends a task that has not started. */
  private drop(task: Task, reason: unknown, wasAskedFor: boolean): void {
    const wasBlocked = task.phase === "blocked";
    this.move(task, "ended");
    if (wasBlocked) {
      task.admission?.abort(reason);
      return;
    }
    this.counts.failed++;
    const onDropped = task.bare?.onDropped;
    if (onDropped) runInContext(task.context, () => new TaskJob(() => onDropped(reason), this).run(), undefined);
    else if (wasAskedFor) task.result.abort(reason);
    else if (task.bare) reportLoss(this, reason);
    else task.result.fail(reason, this);
    this.advance();
  }

  /** Returns whether a callback on this stack has given the lane more to do. */
  private announceIdle(): boolean {
    const { idle } = this;
    this.idle = undefined;
    this.deadlocks.stop();
    this.onIdle?.();
    idle?.succeed();
    return !this.isIdle || this.idle !== undefined || this.blocked.size > 0;
  }
}

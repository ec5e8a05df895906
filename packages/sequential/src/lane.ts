import { Failure, type Future, type Runnable, type Try } from "@ec/core";
import {
  Completer,
  checkFunction,
  type Dependency,
  handoffOf,
  holdFor,
  observe,
  onAbort,
  Running,
  resumeContext,
  runInContext,
} from "@ec/core/internal";
import { hasRoom, refusalOf } from "./capacity.js";
import { type Charge, readCost } from "./costs.js";
import { DeadlockFinder, idlenessOf, type Occupied } from "./deadlocks.js";
import { Limits } from "./limits.js";
import { Lines } from "./lines.js";
import { cancelled, shutDown } from "./messages.js";
import { type Admission, checkTask, type LaneStats, type RunOptions, type Settings } from "./options.js";
import type { Pace } from "./pace.js";
import { recordArrival, recordStart } from "./records.js";
import { StallReporter } from "./stalls.js";
import { Task } from "./task.js";
import { ContextTurns, GlobalTurns, type TurnSource, type TurnTaker } from "./turns.js";

type Endings = Omit<LaneStats, "waiting" | "running">;

function noEndings(): Endings {
  return { completed: 0, failed: 0, rejected: 0 };
}

/** What has a lane for each busy key. */
export interface LaneGroup {
  /** What messages call the lane of `key`. */
  nameOf(key: unknown): string;
  /** The lane has no task left. It may say so more than once. */
  onIdle(lane: Lane): void;
  /** The counts of all its lanes, which they keep up to date. */
  readonly totals?: LaneStats | undefined;
}

/** What sets one lane of a group apart. */
export interface LaneParts {
  readonly group?: LaneGroup | undefined;
  readonly key?: unknown;
  /** The starts of an earlier lane of this key. */
  readonly pace?: Pace | undefined;
  /** Whether `turns` keeps to the rates, so that the lane only checks costs against them. */
  readonly leavesRatesToTurns?: boolean | undefined;
  /** Takes the place of `settings.underlying`. */
  readonly turns?: ((lane: Lane) => TurnSource) | undefined;
}

/**
 * The state machine behind every public class. A task stands in the line of its phase, and moves like this:
 *
 *     enqueue ─► blocked ─ room ─┐
 *     run, execute ──────────────┴► waiting ─ a place ─► admitted ─ a turn ─► running ─ it settles ─► ended
 *
 * Until it runs, a task can also be dropped straight to `ended`, or lose its place again. After each event, `advance`
 * makes the moves that have become possible. Which task is next is up to `PriorityLine`, and whether it may go to `Limits`.
 */
export class Lane implements Occupied, TurnTaker {
  readonly lines: Lines;
  readonly limits: Limits;
  readonly group: LaneGroup | undefined;
  readonly key: unknown;
  readonly turns: TurnSource;
  // These three are made when first needed, since a keyed lane can have very many keys with one task each.
  private stalls: StallReporter | undefined = undefined;
  private deadlocks: DeadlockFinder | undefined = undefined;
  private counts: Endings | undefined = undefined;
  private idle: Completer<void> | undefined = undefined;
  private isOpen = true;
  private isAdvancing = false;

  constructor(
    readonly settings: Settings,
    { group, key, pace, leavesRatesToTurns, turns }: LaneParts = {},
  ) {
    this.lines = new Lines(group?.totals);
    this.limits = new Limits(settings.places, settings.rates, pace, !leavesRatesToTurns);
    this.group = group;
    this.key = key;
    const { underlying } = settings;
    this.turns = turns?.(this) ?? (underlying ? new ContextTurns(underlying, this) : new GlobalTurns(this));
    if (settings.rates.length > 0 && !leavesRatesToTurns) this.limits.followClock();
  }

  get name(): string | undefined {
    return this.group ? this.group.nameOf(this.key) : this.settings.name;
  }

  get turnsWanted(): number {
    return this.lines.admitted.size;
  }

  stats(): LaneStats {
    return { waiting: this.lines.waiting.size, running: this.lines.occupied, ...(this.counts ?? noEndings()) };
  }

  reportFailure(cause: unknown): void {
    this.settings.reportFailure(cause);
  }

  /** A waiting task needs any one of the running ones to end. */
  waitsFor(): Dependency | undefined {
    if (this.lines.admitted.size > 0) return this.turns;
    return this.lines.running.size < this.limits.concurrency
      ? this.lines.waiting.first?.party
      : { any: this.lines.running };
  }

  run(body: Runnable, options: RunOptions | undefined): Future<unknown> {
    return this.submit(this.taskOf(body, options, undefined));
  }

  submit(task: Task): Future<unknown> {
    if (task.signal?.aborted) {
      this.count("failed", task);
      task.trace?.end("aborted");
      task.result.abort(task.signal.reason);
    } else if (this.accepts(task.charge)) this.accept(this.listen(task));
    else task.result.fail(this.refuse(task), this);
    return task.result.future;
  }

  execute(body: Runnable, onDropped: ((reason: unknown) => void) | undefined): void {
    checkFunction("task", body);
    if (onDropped !== undefined) checkFunction("onDropped", onDropped);
    const handoff = handoffOf(body) ?? handoffOf(onDropped);
    const task = new Task(this, body, undefined);
    task.bare = { onDropped, handoff };
    if (handoff?.isWanted() === false) {
      task.dismissWithdrawn(this);
      return;
    }
    recordArrival(task, this.settings, this.key);
    if (!this.accepts(undefined)) throw this.refuse(task);
    observe(task.result.future);
    handoff?.queued(() => this.withdraw(task));
    this.accept(task);
  }

  enqueue(body: Runnable, options: RunOptions | undefined, origin?: Error): Future<unknown> {
    if (options?.signal?.aborted || !this.isOpen) return this.run(body, options);
    return this.block(this.taskOf(body, options, origin));
  }

  /** Has `task` wait for room, on a lane that is open. Gives its admission. */
  block(task: Task): Future<unknown> {
    const admission = new Completer<Admission<unknown>>();
    task.admission = admission;
    admission.dependOn(this);
    this.followClock();
    this.lines.move(this.listen(task), "blocked");
    this.advance();
    return admission.future;
  }

  whenIdle(): Future<void> {
    const idle = this.idle ?? new Completer<void>();
    this.idle = idle;
    idle.dependOn(idlenessOf(this, this.lines.ownRunning()));
    this.advance();
    return idle.future;
  }

  clear(by: string): void {
    if (this.lines.waiting.size === 0) return;
    const reason = cancelled(this.name, by);
    // A copy: tasks that arrive meanwhile, from a callback or a producer, are not meant.
    const { first } = this.lines.waiting;
    const tasks = this.lines.waiting.toArray();
    // A task that waits for its cost goes last, or a cheaper one behind it could start.
    for (const task of first?.charge ? [...tasks.filter((task) => task !== first), first] : tasks)
      if (task.phase === "waiting" || task.phase === "admitted") this.drop(task, reason, true);
  }

  close(cancelWaiting: boolean): void {
    this.isOpen = false;
    const { name } = this;
    for (let task = this.lines.blocked.first; task !== undefined; task = this.lines.blocked.first) {
      this.lines.move(task, "ended");
      this.count("rejected", task);
      task.trace?.end(cancelWaiting ? "aborted" : "rejected");
      task.admission?.fail(cancelWaiting ? cancelled(name, "shutdownNow()") : shutDown(name), this);
    }
    if (cancelWaiting) this.clear("shutdownNow()");
    this.setPaused(false);
  }

  /** A lane that is shut down must end, so it cannot be paused. */
  setPaused(isPaused: boolean): void {
    this.limits.isPaused = isPaused && this.isOpen;
    this.applyLimits();
  }

  /** After `limits` has changed: the tasks that have a place too many, and have not started, wait again. */
  applyLimits(): void {
    while (this.lines.admitted.size > 0 && this.lines.occupied > this.limits.places)
      this.recall(this.lines.admitted.last as Task);
    this.advance();
    this.turns.trim();
    if (!this.limits.isPaused) this.lookForDeadlock();
  }

  /** An admitted task waits again. The caller then calls `applyLimits`. */
  recall(task: Task): void {
    this.limits.pace?.starts?.release(task.charge);
    this.lines.recall(task);
  }

  /** Adds a task of a party. The party calls `advance` once all its tasks are in. */
  claim(task: Task): void {
    this.lines.move(task, "waiting");
    this.lookSoon(task);
  }

  isNext(task: Task): boolean {
    return this.lines.waiting.first === task && this.hasVacancyFor(task);
  }

  /** Gives a task of a party its place, with no turn of the underlying context. */
  seat(task: Task): void {
    this.lines.move(task, "running");
    runInContext(task.context, Lane.start, task);
  }

  /** Undoes `seat`. */
  unseat(task: Task): void {
    task.running?.forget();
    task.running = undefined;
    task.result.dependOn(undefined);
    this.stalls?.forget(task);
    this.lines.recall(task);
  }

  takeTurn(): Task | undefined {
    const task = this.lines.admitted.first;
    // The signal's other listeners may come first, and one of them may have freed this place.
    if (task?.signal?.aborted) this.drop(task, task.signal.reason, true);
    else if (task !== undefined) {
      this.lines.start(task);
      this.limits.pace?.starts?.countStart(task.charge);
      recordStart(task);
      (this.turns.isPrompt ? runInContext : resumeContext)(task.context, Lane.start, task);
      if (this.limits.pace) this.confirmStart();
    }
    return task;
  }

  /** Only now is it known when the rates have room again. */
  confirmStart(): void {
    this.limits.pace?.starts?.confirmStart();
    this.advance();
  }

  holdFor(task: Task): PromiseLike<void> | undefined {
    if (task.phase !== "running") return undefined;
    return holdFor(task.result.future, (failure) => task.running?.abandon(failure, this));
  }

  loseTurn(reason: unknown): void {
    if (this.turns.coming < this.lines.admitted.size) this.drop(this.lines.admitted.last as Task, reason, false);
  }

  dropAbandoned(): void {
    for (let task = this.lines.admitted.first; task !== undefined; task = this.lines.admitted.first) {
      if (task.signal?.aborted) this.drop(task, task.signal.reason, true);
      else if (task.bare?.handoff?.isWanted() === false) this.withdraw(task);
      else if (task === this.lines.admitted.first) return;
    }
  }

  abandon(task: Task, error: Error): void {
    task.running?.abandon(Failure(error), this);
  }

  accepts(charge: Charge | undefined): boolean {
    this.followClock();
    return this.isOpen && hasRoom(this, charge) && this.lines.blocked.size === 0;
  }

  /** Counts a task that the lane does not accept. Returns the error that says why. */
  refuse(task: Task): Error {
    const error = this.isOpen ? refusalOf(this, task.charge) : shutDown(this.name);
    this.count("rejected", task);
    task.trace?.end("rejected");
    return error;
  }

  private taskOf(body: Runnable, options: RunOptions | undefined, origin: Error | undefined): Task {
    checkTask(body, options);
    const task = new Task(this, body, options, options && readCost(options.cost, this.limits.rates));
    recordArrival(task, this.settings, this.key, origin);
    return task;
  }

  hasVacancyFor(task: Task): boolean {
    return this.limits.vacancies(this.lines.occupied, task.charge) > 0;
  }

  private followClock(): void {
    if (this.limits.pace && this.lines.isIdle) this.limits.followClock();
  }

  /** A loop with a guard, since an inline context would otherwise recurse once for each task. */
  advance(): void {
    if (this.isAdvancing) return;
    this.isAdvancing = true;
    for (;;) {
      if (this.lines.waiting.size > 0 && this.offerPlace(this.lines.waiting.first as Task)) continue;
      const producer = this.lines.blocked.size > 0 ? this.lines.blocked.first : undefined;
      if (producer && hasRoom(this, producer.charge)) this.unblock(producer);
      else if (!this.lines.isIdle || !this.announceIdle()) break;
    }
    if (this.lines.waiting.size > 0) this.stalls ??= new StallReporter(this);
    this.stalls?.watchExit();
    if (this.limits.pace) this.waitForPace(this.limits.pace);
    this.isAdvancing = false;
  }

  private waitForPace(pace: Pace): void {
    const next = this.lines.waiting.first ?? this.lines.blocked.first;
    const wantsStart = next !== undefined && this.lines.occupied < this.limits.places;
    pace.wakeWhenFree(wantsStart ? () => this.advance() : undefined, next?.charge);
  }

  private offerPlace(task: Task): boolean {
    if (!this.hasVacancyFor(task)) return false;
    if (task.party) return task.party.tryStart();
    this.admit(task);
    return true;
  }

  private listen(task: Task): Task {
    task.stopListening = task.signal && onAbort(task.signal, (reason) => this.drop(task, reason, true));
    return task;
  }

  private accept(task: Task): void {
    task.result.dependOn(this);
    // The global context never calls back at once, so its turn can be asked for even in the middle of an advance.
    if (this.lines.waiting.size === 0 && this.hasVacancyFor(task) && this.turns.isPrompt) {
      this.admit(task);
      return;
    }
    this.lines.move(task, "waiting");
    // Behind another waiting task there is nothing to do but wait.
    if (this.lines.waiting.first === task) this.advance();
    if (task.phase === "waiting") this.lookSoon(task);
  }

  private unblock(task: Task): void {
    this.accept(task);
    task.admission?.succeed({ result: task.result.future });
  }

  private admit(task: Task): void {
    this.lines.move(task, "admitted");
    this.limits.pace?.starts?.reserve(task.charge);
    // The turn of a task that was dropped serves the next.
    if (this.turns.coming < this.lines.admitted.size) this.turns.request(task);
  }

  private static start(task: Task): void {
    const lane = task.lane as Lane;
    const running = new Running(lane, task);
    task.running = running;
    task.result.dependOn(running);
    running.start(task.body, lane);
    if (task.phase !== "running") return;
    if (lane.settings.stallAfter !== Infinity) {
      lane.stalls ??= new StallReporter(lane);
      lane.stalls.watch(task);
    }
    if (running.isTraceable) lane.finder().lookAt(task);
  }

  finder(): DeadlockFinder {
    this.deadlocks ??= new DeadlockFinder(this);
    return this.deadlocks;
  }

  private lookSoon(submitted: Task): void {
    if (this.lines.running.last?.running?.isTraceable) this.finder().lookSoon(submitted);
  }

  /** There is a finder as soon as a task has returned one of our futures, and no deadlock to find before. */
  private lookForDeadlock(): void {
    this.deadlocks?.look();
  }

  finish(task: Task, outcome: Try<unknown>): void {
    this.lines.finish(task);
    this.stalls?.forget(task);
    task.hasFailed ||= !outcome.ok || task.running?.hasFailedItsFuture === true || task.principal?.hasFailed === true;
    if (task.hasFailed) this.count("failed", task);
    else {
      // Spelled out, since nearly every task comes this way.
      this.counts ??= noEndings();
      this.counts.completed++;
      if (this.group?.totals && task.countsInTotals) this.group.totals.completed++;
    }
    task.deliver(outcome, this);
    // It freed no place if concurrency was lowered, and those that are left may be waiting for one.
    if (this.lines.running.size >= this.limits.concurrency) this.lookForDeadlock();
    this.advance();
  }

  /** Ends a task that has not started. */
  drop(task: Task, reason: unknown, wasAskedFor: boolean, ending: "failed" | "rejected" = "failed"): void {
    const wasBlocked = task.phase === "blocked";
    if (!wasBlocked) this.count(ending, task);
    this.remove(task);
    if (ending === "rejected") task.trace?.end(ending);
    else if (wasAskedFor) task.trace?.end("aborted");
    else task.trace?.fail(reason, undefined);
    if (!wasBlocked) task.dismiss(reason, wasAskedFor, this);
    else if (wasAskedFor) task.admission?.abort(reason);
    else task.admission?.fail(reason, this);
    this.advance();
    this.turns.trim();
  }

  /** Removes a task that its submitter has taken back, as if it had never come. */
  private withdraw(task: Task): void {
    if (task.phase !== "waiting" && task.phase !== "admitted") return;
    this.remove(task);
    task.trace?.end("aborted");
    task.dismissWithdrawn(this);
    this.advance();
    this.turns.trim();
  }

  private remove(task: Task): void {
    if (task.phase === "admitted") this.limits.pace?.starts?.release(task.charge);
    this.lines.move(task, "ended");
  }

  private count(ending: "failed" | "rejected", task: Task): void {
    this.counts ??= noEndings();
    this.counts[ending]++;
    if (this.group?.totals && task.countsInTotals) this.group.totals[ending]++;
  }

  /** Returns whether a callback on this stack has given the lane more to do. */
  private announceIdle(): boolean {
    const { idle } = this;
    this.idle = undefined;
    this.deadlocks?.stop();
    this.group?.onIdle(this);
    idle?.succeed();
    return !this.lines.isIdle || this.idle !== undefined;
  }
}

import type { Runnable } from "@ec/core";
import {
  abort,
  checkFunction,
  checkOptionalFunction,
  FutureNode,
  fail,
  onAbort,
  quietFault,
  succeed,
  Waiters,
} from "@ec/core/internal";
import { GuardedPlaces } from "./guarded-places.js";
import { cancelled, full, shutDown } from "./messages.js";
import { checkTask, type LaneStats, type RunOptions, type Settings } from "./options.js";
import { extrasOf, Task } from "./task.js";

/** Decides what gets in: capacity, backpressure, abort and shutdown. The public classes are faces of this. */
export class Lane extends GuardedPlaces {
  private producers: Waiters<Task> | undefined = undefined;
  private idle: FutureNode | undefined = undefined;
  private isOpen = true;
  private rejected = 0;

  constructor(
    settings: Settings,
    private readonly onIdle?: () => void,
  ) {
    super(settings);
  }

  stats(): LaneStats {
    const { completed, failed, rejected } = this;
    return { waiting: this.waiting.size, running: this.occupied, completed, failed, rejected };
  }

  run(body: () => unknown, options: RunOptions | undefined): FutureNode {
    checkTask(body, options);
    const task = taskFor(body, options);
    if (options?.signal?.aborted) {
      this.failed++;
      task.retire();
      return abort(task, options.signal.reason);
    }
    if (this.admits()) this.accept(task);
    else {
      task.retire();
      fail(task, this.refuse(), this);
    }
    return task;
  }

  execute(body: Runnable, onDropped: ((reason: unknown) => void) | undefined): void {
    checkFunction("task", body);
    checkOptionalFunction("onDropped", onDropped);
    if (!this.admits()) throw this.refuse();
    const task = new Task(body, { isBare: true, onDropped });
    task.observed = true;
    this.accept(task);
  }

  enqueue(body: () => unknown, options: RunOptions | undefined): FutureNode {
    checkTask(body, options);
    if (options?.signal?.aborted || !this.isOpen) return this.run(body, options);
    this.producers ??= new Waiters();
    const admission = this.producers.add(taskFor(body, options), options?.signal);
    admission.source = this;
    this.advance();
    return admission;
  }

  whenIdle(): FutureNode {
    this.idle ??= Object.assign(new FutureNode(), { source: { all: this.running } });
    const { idle } = this;
    this.advance();
    return idle;
  }

  clear(by: string): void {
    if (this.waiting.size === 0) return;
    const fault = quietFault(cancelled(this.settings.name, by));
    // A copy: tasks that arrive meanwhile, from a callback or a producer, are not meant.
    for (const task of [...this.waiting]) if (task.phase === "waiting") this.drop(task, fault);
  }

  close(cancelWaiting: boolean): void {
    this.isOpen = false;
    const { name } = this.settings;
    for (let producer = this.producers?.shift(); producer; producer = this.producers?.shift()) {
      this.rejected++;
      fail(producer.future, cancelWaiting ? cancelled(name, "shutdownNow()") : shutDown(name), this);
    }
    if (cancelWaiting) this.clear("shutdownNow()");
  }

  get isIdle(): boolean {
    return this.occupied + this.waiting.size === 0;
  }

  protected afterAdvance(): boolean {
    const producer = this.producers !== undefined && this.hasRoom() ? this.producers.shift() : undefined;
    if (producer !== undefined) {
      this.accept(producer.cargo);
      succeed(producer.future, { result: producer.cargo });
      return true;
    }
    this.updateExitWatch();
    if (!this.isIdle) return false;
    const { idle } = this;
    this.idle = undefined;
    this.onIdle?.();
    if (idle !== undefined) succeed(idle, undefined);
    // A callback on the caller's stack may have submitted more.
    return !this.isIdle || this.idle !== undefined || Boolean(this.producers?.size);
  }

  private hasRoom(): boolean {
    return this.occupied + this.waiting.size < this.settings.places + this.settings.capacity;
  }

  private admits(): boolean {
    return this.isOpen && this.hasRoom() && !this.producers?.size;
  }

  private refuse(): Error {
    this.rejected++;
    return this.isOpen ? full(this.settings.name, this.waiting.size) : shutDown(this.settings.name);
  }

  private accept(task: Task): void {
    if (task.extras?.signal) this.listen(task, task.extras.signal);
    task.source = this;
    const { places, underlying } = this.settings;
    // The global context never calls back at once, so a free place can be given without the loop in advance().
    if (this.waiting.size === 0 && this.occupied < places && underlying === undefined) {
      this.admit(task);
      return;
    }
    this.waiting.push(task);
    // Behind another waiting task there is nothing to do but wait.
    if (this.waiting.size === 1) this.advance();
    if (task.phase === "waiting") this.checkSoon(task);
  }

  private listen(task: Task, signal: AbortSignal): void {
    extrasOf(task).stopListening = onAbort(signal, (reason) => this.drop(task, quietFault(reason)));
  }
}

function taskFor(body: () => unknown, options: RunOptions | undefined): Task {
  return new Task(body, options && { signal: options.signal, label: options.label });
}

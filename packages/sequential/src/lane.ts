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
import { checkTask, type RunOptions, type Settings } from "./options.js";
import type { LaneStats } from "./places.js";
import { Task, WAITING } from "./task.js";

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
    const future = new FutureNode();
    if (options?.signal?.aborted) {
      this.failed++;
      return abort(future, options.signal.reason);
    }
    const refusal = this.refusal();
    if (refusal) fail(future, refusal, this);
    else this.accept(taskFor(body, future, options));
    return future;
  }

  execute(body: Runnable, onDropped: ((reason: unknown) => void) | undefined): void {
    checkFunction("task", body);
    checkOptionalFunction("onDropped", onDropped);
    const refusal = this.refusal();
    if (refusal) throw refusal;
    this.accept(new Task(body, undefined, onDropped && { onDropped }));
  }

  enqueue(body: () => unknown, options: RunOptions | undefined): FutureNode {
    checkTask(body, options);
    if (options?.signal?.aborted || !this.isOpen) return this.run(body, options);
    this.producers ??= new Waiters();
    const admission = this.producers.add(taskFor(body, new FutureNode(), options), options?.signal);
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
    for (const task of [...this.waiting]) if (task.phase === WAITING) this.drop(task, fault);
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
    const producer = this.hasRoom() ? this.producers?.shift() : undefined;
    if (producer !== undefined) {
      this.accept(producer.cargo);
      succeed(producer.future, { result: producer.cargo.future });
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

  private refusal(): Error | undefined {
    if (this.isOpen && this.hasRoom() && !this.producers?.size) return undefined;
    this.rejected++;
    return this.isOpen ? full(this.settings.name, this.waiting.size) : shutDown(this.settings.name);
  }

  private accept(task: Task): void {
    const { extras, future } = task;
    if (extras?.signal) extras.stopListening = onAbort(extras.signal, (reason) => this.drop(task, quietFault(reason)));
    if (future) future.source = this;
    this.waiting.push(task);
    this.advance();
    if (task.phase === WAITING) this.checkSoon(task);
  }
}

function taskFor(body: () => unknown, future: FutureNode, options: RunOptions | undefined): Task {
  return new Task(body, future, options && { signal: options.signal, label: options.label });
}

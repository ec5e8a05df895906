import { CancellationError, type Future, RejectedExecutionError } from "@ec/core";
import { Completer, mailboxes, onAbort, report } from "@ec/core/internal";
import type { PoolStats, Settings, TaskOptions } from "../options.js";
import type { Exit } from "../protocol/messages.js";
import { WorkerError } from "../worker-error.js";
import { ABORTED, Call, FAILED, SUCCEEDED } from "./call.js";
import { Crew } from "./crew.js";
import { Dispatcher } from "./dispatcher.js";
import type { Thread } from "./thread.js";
import { unpackThrow } from "./unpack-throw.js";

/** Follows each call from its admission to the one time that its future is settled. */
export class Pool {
  private readonly crew: Crew;
  private readonly dispatcher: Dispatcher;
  private readonly reporter: { reportFailure(cause: unknown): void };
  /** Futures are settled only when the books are in order: a callback on this stack may call the pool again. */
  private ended: [call: Call, state: number, outcome: unknown][] = [];
  private readonly counts = { accepted: 0, completed: 0, failed: 0, rejected: 0 };
  private onTerminated: (() => void) | undefined = undefined;
  private isAwake = false;

  constructor(private readonly settings: Settings) {
    this.reporter = { reportFailure: settings.reporter };
    this.crew = new Crew(settings.module, settings.resourceLimits, {
      finished: (call, state, result) => this.end(call, state, result),
      died: (thread, exit) => this.mourn(thread, exit),
      changed: () => this.react(),
    });
    const failToSend = (call: Call, error: unknown): void => this.end(call, FAILED, error);
    this.dispatcher = new Dispatcher(this.crew, settings.threads, settings.maxExtraThreads, failToSend);
  }

  stats(): PoolStats {
    const { completed, failed, rejected } = this.counts;
    const running = this.dispatcher.busy;
    return { threads: this.crew.threads.length, waiting: this.open - running, running, completed, failed, rejected };
  }

  run(name: string, args: readonly unknown[], { signal, transfer }: TaskOptions): Future<unknown> {
    const refusal = signal?.aborted ? undefined : this.refusal();
    if (refusal !== undefined) {
      this.counts.rejected++;
      const result = new Completer();
      result.fail(refusal, this.reporter);
      return result.future;
    }
    const call = new Call(++this.counts.accepted, name, args, transfer?.length ? transfer : undefined);
    try {
      if (signal?.aborted) this.end(call, ABORTED, signal.reason);
      else {
        this.dispatcher.add(call);
        call.stopListening = signal && onAbort(signal, (reason) => this.abort(call, reason));
      }
    } catch (error) {
      this.end(call, FAILED, error);
    }
    this.dispatcher.occupyThreads();
    this.publish();
    return call.result.future;
  }

  close(cancelWaiting: boolean, onTerminated: () => void): void {
    this.onTerminated = onTerminated;
    if (cancelWaiting) {
      this.crew.receive();
      for (const thread of this.crew.threads) this.dispatcher.putBack(thread.recallAll(1));
      this.failWaiting(new CancellationError("the task was dropped by shutdownNow() before it started."));
    }
    this.react();
  }

  receive(): boolean {
    const received = this.crew.receive();
    if (received) this.react();
    return received;
  }

  private get open(): number {
    return this.counts.accepted - this.counts.completed - this.counts.failed;
  }

  private refusal(): Error | undefined {
    if (this.onTerminated) return new RejectedExecutionError("the pool is shut down and takes no more tasks.");
    const { capacity } = this.settings;
    if (capacity === Infinity) return undefined;
    const { busy, limit } = this.dispatcher;
    if (busy < limit || this.open - busy < capacity) return undefined;
    return new RejectedExecutionError(
      `the pool is full: ${this.open - busy} tasks are waiting. Submit fewer at once, as Future.traverse does with ` +
        "parallelism, or raise capacity.",
    );
  }

  private end(call: Call, state: number, outcome: unknown): void {
    if (call.isOver) return;
    call.isOver = true;
    call.stopListening?.();
    this.counts[state === SUCCEEDED ? "completed" : "failed"]++;
    this.ended.push([call, state, outcome]);
  }

  private failWaiting(fault: unknown): void {
    const { waiting } = this.dispatcher;
    for (let call = waiting.shift(); call !== undefined; call = waiting.shift()) this.end(call, FAILED, fault);
  }

  private abort(call: Call, reason: unknown): void {
    this.end(call, ABORTED, reason);
    const thread = this.crew.find(call.thread);
    if (thread === undefined) this.dispatcher.waiting.remove(call);
    else if (!thread.recall(call)) {
      // With the rest taken back, the thread can be running nothing else unless this call's answer has been sent.
      this.dispatcher.putBack(thread.recallAll(0));
      while (thread.calls.size > 0 && thread.calls.last === call && thread.inbox.drain());
      if (thread.calls.last === call) this.crew.dismiss(thread);
    }
    this.react();
  }

  private mourn(thread: Thread, { code, thrown }: Exit): void {
    this.dispatcher.putBack(thread.recallAll(thread.hasAnswered ? 0 : 1));
    const call = thread.calls.first;
    const diedAtStart = !thread.hasAnswered && (call === undefined || thread.tickets.revoke(call.ticket));
    const cause = thrown && unpackThrow(thrown);
    const when = diedAtStart ? "as it started" : call ? `while it ran "${call.name}"` : "between tasks";
    const how = thrown ? `of ${cause instanceof Error ? `${cause.name}: ${cause.message}` : "a throw"}` : "by exiting";
    const error = new WorkerError(`a pool thread died ${when}, ${how} (exit code ${code}).`, code, thrown && { cause });
    const fault = error;
    for (const lost of thread.calls) this.end(lost, FAILED, fault);
    // Its successors would die the same way, one for each call.
    if (diedAtStart && !this.crew.threads.some(({ hasAnswered }) => hasAnswered)) this.failWaiting(fault);
    if (call === undefined) report(this.reporter, error);
  }

  private react(): void {
    this.dispatcher.rebalance();
    this.publish();
  }

  private publish(): void {
    const { crew, onTerminated, ended } = this;
    const isClosing = onTerminated !== undefined && this.open === 0;
    if (isClosing) for (const thread of [...crew.threads]) crew.dismiss(thread);
    this.stayAwake(this.open > 0 || (isClosing && !crew.isGone));
    if (ended.length > 0) this.ended = [];
    for (const [call, state, outcome] of ended) {
      if (state === SUCCEEDED) call.result.succeed(outcome);
      else if (state === ABORTED) call.result.abort(outcome);
      else call.result.fail(outcome, this.reporter);
    }
    if (!isClosing || !crew.isGone) return;
    crew.close();
    onTerminated();
  }

  /** While an answer is due the process must not exit, and `Await` must listen for it. */
  private stayAwake(isAwake: boolean): void {
    if (isAwake === this.isAwake) return;
    this.isAwake = isAwake;
    this.crew.keepProcessAlive(isAwake);
    if (isAwake) mailboxes().add(this);
    else mailboxes().delete(this);
  }
}

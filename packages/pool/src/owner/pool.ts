import {
  CancellationError,
  Failure,
  type Future,
  RejectedExecutionError,
  type TaskOutcome,
  TimeoutError,
  type Try,
} from "@ec/core";
import {
  Completer,
  captureContext,
  formatNanos,
  isTracingTasks,
  Line,
  mailboxes,
  onAbort,
  report,
  runInContext,
} from "@ec/core/internal";
import type { PoolStats, Settings, TaskOptions } from "../options.js";
import type { Exit } from "../protocol/messages.js";
import { WorkerError } from "../worker-error.js";
import { Call, type Reporting } from "./call.js";
import { CallTrace } from "./call-trace.js";
import { Crew } from "./crew.js";
import { Dispatcher } from "./dispatcher.js";
import { capturePayload, type Payload } from "./payload.js";
import { Reserve } from "./reserve.js";
import type { Thread } from "./thread.js";
import { unpackThrow } from "./unpack-throw.js";

/** Follows each call from its admission to the one time that its future is settled. */
export class Pool {
  private readonly crew: Crew;
  private readonly dispatcher: Dispatcher;
  private readonly reserve: Reserve | undefined;
  private readonly reporter: Reporting;
  /** For what belongs to no call: the threads, and reports of their deaths. */
  private readonly context = captureContext();
  // Futures are settled and deaths reported only when the books are in order: user code may call the pool again.
  private readonly started: CallTrace[] = [];
  private readonly ended = new Line<Call>();
  private readonly unreported: (() => void)[] = [];
  private readonly mailboxes = mailboxes();
  private readonly counts = { accepted: 0, completed: 0, failed: 0, rejected: 0 };
  private onTerminated: (() => void) | undefined = undefined;
  private isAwake = false;

  constructor(private readonly settings: Settings) {
    this.reporter = { reportFailure: settings.reporter };
    this.crew = new Crew(settings, {
      started: (trace) => this.started.push(trace),
      finished: (call, outcome) => {
        this.reserve?.resume();
        this.end(call, outcome, this.reporter);
      },
      expired: (thread) => this.timeOut(thread),
      died: (thread, exit) => this.mourn(thread, exit),
      changed: () => this.react(),
    });
    this.dispatcher = new Dispatcher(this.crew, settings, {
      unsendable: (call, error) => this.end(call, Failure(error), this.reporter),
      aborted: (call) => this.endAborted(call),
    });
    const { minThreads, idleTimeout } = settings;
    this.reserve = minThreads > 0 || idleTimeout !== undefined ? new Reserve(this.crew, minThreads) : undefined;
    this.reserve?.adjust();
  }

  stats(): PoolStats {
    const { completed, failed, rejected } = this.counts;
    const running = this.dispatcher.busy;
    return { threads: this.crew.threads.length, waiting: this.open - running, running, completed, failed, rejected };
  }

  run(
    name: string,
    args: readonly unknown[],
    { signal, transfer }: TaskOptions,
    timeout: number | undefined,
  ): Future<unknown> {
    const trace = isTracingTasks() ? new CallTrace(this.settings.name, name) : undefined;
    if (signal?.aborted) return this.turnAway("aborted", signal.reason, trace);
    const refusal = this.refusal();
    if (refusal !== undefined) return this.turnAway("rejected", refusal, trace);
    let payload: Payload;
    try {
      payload = capturePayload(args, transfer);
    } catch (error) {
      return this.turnAway("failed", error, trace);
    }
    const call = new Call(++this.counts.accepted, name, payload, signal, timeout, trace);
    call.stopListening = signal && onAbort(signal, () => this.abort(call));
    this.dispatcher.waiting.push(call);
    this.react();
    return call.completer.future;
  }

  close(cancelWaiting: boolean, onTerminated: () => void): void {
    this.onTerminated = onTerminated;
    if (cancelWaiting) {
      for (const thread of this.crew.threads) this.dispatcher.takeBack(thread, 1);
      this.failWaiting(new CancellationError("the task was dropped by shutdownNow() before it started."), undefined);
    }
    this.react();
  }

  /** For `Await`, in place of the event loop. Returns whether there was any news. */
  receive(): boolean {
    const hasNews = this.crew.receive() || this.ended.size > 0;
    if (hasNews) this.react();
    return hasNews;
  }

  private get open(): number {
    return this.counts.accepted - this.counts.completed - this.counts.failed;
  }

  private get title(): string {
    return this.settings.name === undefined ? "the pool" : `pool "${this.settings.name}"`;
  }

  private refusal(): Error | undefined {
    if (this.onTerminated) return new RejectedExecutionError(`${this.title} is shut down and takes no more tasks.`);
    const { capacity } = this.settings;
    if (capacity === Infinity) return undefined;
    const { busy, limit } = this.dispatcher;
    if (busy < limit || this.open - busy < capacity) return undefined;
    const waiting = this.open - busy;
    let cause = waiting === 1 ? "1 task is waiting" : `${waiting} tasks are waiting`;
    if (waiting === 0) cause = "its capacity of 0 lets no task wait, and all its threads are busy";
    return new RejectedExecutionError(
      `${this.title} is full: ${cause}. Submit fewer at once, as Future.traverse does with parallelism, or raise capacity.`,
    );
  }

  private turnAway(
    outcome: Exclude<TaskOutcome, "completed">,
    error: unknown,
    trace: CallTrace | undefined,
  ): Future<unknown> {
    if (outcome !== "rejected") this.counts.accepted++;
    this.counts[outcome === "rejected" ? "rejected" : "failed"]++;
    trace?.publishEnd(outcome);
    const completer = new Completer<unknown>();
    if (outcome === "aborted") completer.abort(error);
    else completer.fail(error, this.reporter);
    return completer.future;
  }

  /** `call` must have left its line. */
  private end(call: Call, outcome: Try<unknown>, reporter: Reporting | undefined): void {
    call.outcome = outcome;
    call.reporter = reporter;
    call.stopListening?.();
    this.counts[outcome.ok ? "completed" : "failed"]++;
    this.ended.push(call);
  }

  private endAborted(call: Call): void {
    this.end(call, Failure(call.signal?.reason), undefined);
  }

  private failWaiting(error: Error, reporter: Reporting | undefined): void {
    const { waiting } = this.dispatcher;
    for (let call = waiting.shift(); call; call = waiting.shift()) this.end(call, Failure(error), reporter);
  }

  private abort(call: Call): void {
    // Every thread first, so that none starts a call of this signal while the waiting ones are being failed.
    for (const thread of [...this.crew.threads]) this.stopIfAborted(thread);
    if (call.outcome === undefined) {
      this.dispatcher.waiting.remove(call);
      this.endAborted(call);
    }
    this.react();
  }

  /** A call with a signal has its thread to itself, so ending that harms no other. */
  private stopIfAborted(thread: Thread): void {
    const call = thread.calls.first;
    if (!call?.signal?.aborted) return;
    if (!thread.abandon(call)) this.crew.dismiss(thread, "kill");
    this.endAborted(call);
  }

  private timeOut(thread: Thread): void {
    this.dispatcher.takeBack(thread, 1);
    const call = thread.calls.first as Call;
    thread.release(call);
    thread.isTouched = true;
    const limit = formatNanos(Math.round((call.timeout as number) * 1e6));
    const error = new TimeoutError(
      `the task "${call.name}" ran past its timeout of ${limit}, so its thread was ended.`,
    );
    this.end(call, Failure(error), this.reporter);
  }

  private mourn(thread: Thread, { code, thrown }: Exit): void {
    // A thread that no task has touched keeps its call, or the call would go from one such thread to the next for ever.
    const { isTouched } = thread;
    this.dispatcher.takeBack(thread, isTouched ? 0 : 1);
    const call = thread.calls.first;
    const hasStarted = call !== undefined && !thread.revoke(call);
    if (hasStarted) thread.release(call);
    const diedAtStart = !isTouched && !hasStarted;
    if (diedAtStart) this.reserve?.halt();

    let when = diedAtStart ? "as it started" : "between tasks";
    if (hasStarted) when = `while it ran "${call.name}"`;
    else if (call && !diedAtStart) when = `with the buffers that were moved to it for "${call.name}"`;
    const cause = thrown && unpackThrow(thrown);
    const how = thrown ? `of ${cause instanceof Error ? `${cause.name}: ${cause.message}` : "a throw"}` : "by exiting";
    const error = new WorkerError(`a pool thread died ${when}, ${how} (exit code ${code}).`, code, thrown && { cause });

    const reporter = reportingOnce(this.reporter);
    if (call !== undefined) this.end(call, Failure(error), reporter);
    else this.unreported.push(() => report(reporter, error));
    // Its successors would die the same way, one for each call.
    if (diedAtStart && !this.crew.threads.some(({ hasAnswered }) => hasAnswered)) this.failWaiting(error, reporter);
  }

  private react(): void {
    const { crew, ended, unreported } = this;
    runInContext(this.context, this.staff, undefined);
    if (this.isClosing) for (const thread of [...crew.threads]) crew.dismiss(thread, "retire");
    this.stayAwakeIfDue();
    if (this.started.length > 0) for (const trace of this.started.splice(0)) trace.publishStart();
    for (let call = ended.shift(); call; call = ended.shift()) call.settle();
    for (let tell = unreported.shift(); tell; tell = unreported.shift()) runInContext(this.context, tell, undefined);
    this.stayAwakeIfDue();
    if (!this.isClosing || !crew.isGone) return;
    crew.close();
    this.onTerminated?.();
  }

  private readonly staff = (): void => {
    this.dispatcher.dispatch();
    if (this.onTerminated === undefined) this.reserve?.adjust();
  };

  private get isClosing(): boolean {
    return this.onTerminated !== undefined && this.open === 0;
  }

  /** While an answer is due the process must not exit, and `Await` must listen for it. */
  private stayAwakeIfDue(): void {
    const isAwake = this.open > 0 || this.ended.size > 0 || (this.isClosing && !this.crew.isGone);
    if (isAwake === this.isAwake) return;
    this.isAwake = isAwake;
    this.crew.keepProcessAlive(isAwake);
    if (isAwake) this.mailboxes.add(this);
    else this.mailboxes.delete(this);
  }
}

/** One death can fail many calls. */
function reportingOnce(reporter: Reporting): Reporting {
  let isReported = false;
  return {
    reportFailure(cause) {
      if (isReported) return;
      isReported = true;
      reporter.reportFailure(cause);
    },
  };
}

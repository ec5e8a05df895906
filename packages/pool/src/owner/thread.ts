import { MessageChannel } from "node:worker_threads";
import { Failure, Success, type Try } from "@ec/core";
import { doorbell, hosts, Line } from "@ec/core/internal";
import type { Settings } from "../options.js";
import { Backlog } from "../protocol/backlog.js";
import { sharedTime } from "../protocol/clock.js";
import {
  type Batch,
  BLOCKING_CHANGED,
  LOADED,
  LONG_IDLE,
  RETURNED,
  type Reply,
  STARTED,
  THREW,
  type WorkerData,
} from "../protocol/messages.js";
import { Status } from "../protocol/status.js";
import { MOST_TICKETS, Tickets } from "../protocol/tickets.js";
import type { Call } from "./call.js";
import type { CallTrace } from "./call-trace.js";
import { Inbox } from "./inbox.js";
import { print } from "./print.js";
import { unpackThrow } from "./unpack-throw.js";

/** A batch is sized to take about this many milliseconds. */
const BATCH_TIME = 2;
/** After this many, the rest of it is better off elsewhere. */
const OVERDUE_AFTER = 10;

function now(): number {
  return Number(hosts().real.now()) / 1e6;
}

/** The owner's record of one worker, and of the one batch of calls that it has. It answers them in order. */
export class Thread {
  readonly calls = new Line<Call>();
  readonly status = new Status();
  readonly inbox: Inbox<Reply>;
  isLoaded = false;
  isBlocking = false;
  /** Whether it has had nothing to do for `idleTimeout`. */
  isLongIdle = false;
  hasAnswered = false;
  /** Whether a call that it no longer has could be the death of it, if only by arguments that it must throw away. */
  isTouched = false;
  /** How many calls its next batch may have. */
  appetite = 1;
  private readonly tickets = new Tickets();
  private readonly backlog = new Backlog();
  private readonly parcels = new MessageChannel();
  private nextTicket = 0;
  private sentAt = 0;
  private answers = 0;
  /** A call that was given up after the worker had claimed it, while its last messages are read. */
  private abandoned: Call | undefined = undefined;

  constructor(
    readonly id: number,
    private readonly started: (trace: CallTrace) => void,
    private readonly finish: (call: Call, outcome: Try<unknown>) => void,
    afterEvent: () => void,
  ) {
    const unreadable = (error: unknown): void => this.answer(Failure(error));
    this.inbox = new Inbox((reply) => this.receive(reply), unreadable, afterEvent);
  }

  get isIdle(): boolean {
    return this.calls.size === 0;
  }

  /** Whether calls wait behind one that is blocking or slow. */
  get isHeldUp(): boolean {
    return this.calls.size > 1 && (this.isBlocking || now() - this.sentAt > OVERDUE_AFTER);
  }

  workerData({ module, idleTimeout }: Settings): WorkerData {
    return {
      module,
      idleTimeout,
      port: this.inbox.farEnd,
      parcels: this.parcels.port2,
      tickets: this.tickets.slots,
      status: this.status.cells,
      backlog: this.backlog.cell,
      doorbell: doorbell(),
    };
  }

  /** The thread must be idle. A call that is not small comes alone, and only for such a one can this throw. */
  send(calls: readonly Call[]): void {
    const batch: Batch = [];
    for (const call of calls) {
      const { args, transfer, isSmall } = call.payload;
      if (!isSmall) this.parcels.port1.postMessage(args, transfer);
      call.ticket = this.nextTicket++;
      this.tickets.issue(call.ticket);
      this.calls.push(call);
      const task: Batch[number] = [call.ticket, call.name, isSmall ? args : undefined];
      if (call.trace) task.push(call.timeout, true);
      else if (call.timeout !== undefined) task.push(call.timeout);
      batch.push(task);
    }
    this.inbox.port.postMessage(batch);
    this.sentAt = now();
    this.answers = 0;
    this.isLongIdle = false;
  }

  /** Makes sure that the worker never starts `call`. False if it has already. */
  revoke(call: Call): boolean {
    if (!this.tickets.revoke(call.ticket as number)) return false;
    this.isTouched ||= !call.payload.isSmall;
    this.release(call);
    return true;
  }

  /** Takes back what has not started, but for the first `keep` calls. The newest go first, so that none is skipped. */
  recall(keep: number): Call[] {
    const recalled: Call[] = [];
    for (let call = this.calls.last; call !== undefined && this.calls.size > keep; call = this.calls.last) {
      if (call.payload.transfer !== undefined || !this.revoke(call)) break;
      recalled.push(call);
    }
    return recalled;
  }

  /** Gives up the one call that it has. Returns whether the worker is free: it never starts it, or has finished it. */
  abandon(call: Call): boolean {
    if (this.revoke(call)) return true;
    this.isTouched = true;
    this.release(call);
    this.abandoned = call;
    this.inbox.drain();
    this.abandoned = undefined;
    if (call.trace) call.trace.startedAt ??= sharedTime();
    return this.answers > 0;
  }

  release(call: Call): void {
    this.calls.remove(call);
    call.ticket = undefined;
  }

  /** Reads the last of what a dead worker sent. */
  close(): void {
    this.inbox.drain(Infinity);
    this.inbox.port.close();
    this.parcels.port1.close();
  }

  private receive(reply: Reply): void {
    if (reply[0] === RETURNED) this.answer(Success(reply[1]), reply[2]);
    else if (reply[0] === THREW) this.answer(Failure(unpackThrow(reply[1])), reply[2]);
    else if (reply[0] === STARTED) this.noteStart(reply[1]);
    else if (reply[0] === LOADED) this.isLoaded = true;
    else if (reply[0] === LONG_IDLE) this.isLongIdle = this.isIdle;
    else if (reply[0] === BLOCKING_CHANGED) this.isBlocking = this.status.readBlocking();
    else {
      print(reply[1], reply[2]);
      this.backlog.remove(reply[2]);
    }
  }

  private noteStart(time: number): void {
    const trace = (this.abandoned ?? this.calls.first)?.trace;
    if (trace === undefined) return;
    trace.startedAt = time;
    this.started(trace);
  }

  private answer(outcome: Try<unknown>, endedAt?: number): void {
    const call = this.calls.first;
    this.hasAnswered = this.isTouched = true;
    this.answers++;
    // It was abandoned.
    if (call === undefined) return;
    if (call.trace) call.trace.endedAt = endedAt;
    this.release(call);
    if (this.isIdle) {
      const fitting = Math.floor((BATCH_TIME * this.answers) / (now() - this.sentAt));
      this.appetite = Math.max(1, Math.min(fitting, this.appetite * 4, MOST_TICKETS));
    }
    this.finish(call, outcome);
  }
}

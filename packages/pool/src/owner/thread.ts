import { Line } from "@ec/core/internal";
import { type Batch, BLOCKING, LOADED, PRINTED, RETURNED, type Reply } from "../protocol/messages.js";
import { MOST_TICKETS, Tickets } from "../protocol/tickets.js";
import { type Call, FAILED, SUCCEEDED } from "./call.js";
import { Inbox } from "./inbox.js";
import { unpackThrow } from "./unpack-throw.js";

/** A thread is sent about this many milliseconds of work ahead. */
const WORK_AHEAD = 2;

/** The owner's record of one worker, and of the calls that it has been sent. */
export class Thread {
  readonly calls = new Line<Call>();
  readonly tickets = new Tickets();
  readonly inbox: Inbox<Reply>;
  isLoaded = false;
  isBlocking = false;
  hasAnswered = false;
  /** When it last answered, or was given work while it had none. */
  lastProgress = 0;
  /** How many calls it should have in hand. */
  private window = 1;
  private answersSinceProgress = 0;
  private nextTicket = 0;

  constructor(
    readonly id: number,
    private readonly finish: (call: Call, state: number, result: unknown) => void,
    afterEvent: () => void,
  ) {
    const unreadable = (error: unknown): void => this.answer(this.calls.first?.ticket, FAILED, error);
    this.inbox = new Inbox((reply) => this.receive(reply), unreadable, afterEvent);
  }

  /** How many more calls are worth sending now. Waiting for half the window to empty keeps batches large. */
  get appetite(): number {
    const { first, size } = this.calls;
    if (first === undefined) return this.window;
    if (this.isBlocking || size * 2 > this.window) return 0;
    return Math.min(this.window - size, first.ticket + MOST_TICKETS - this.nextTicket);
  }

  /** Fits the window to how long the latest calls took. */
  pace(now: number): void {
    if (this.answersSinceProgress === 0) return;
    const fitting = Math.floor((WORK_AHEAD * this.answersSinceProgress) / (now - this.lastProgress));
    this.window = Math.max(1, Math.min(fitting, this.window * 4, MOST_TICKETS));
    this.answersSinceProgress = 0;
    this.lastProgress = now;
  }

  /** Throws, and changes nothing, if the calls cannot be cloned. One with buffers to transfer comes alone. */
  send(calls: Call[], now: number): void {
    const batch: Batch = [this.nextTicket];
    for (const [index, { name, args }] of calls.entries()) {
      this.tickets.issue(this.nextTicket + index);
      batch.push(name, args as unknown[]);
    }
    this.inbox.port.postMessage(batch, calls[0]?.transfer);
    if (this.calls.size === 0) this.lastProgress = now;
    for (const call of calls) {
      call.thread = this.id;
      call.ticket = this.nextTicket++;
      this.calls.push(call);
    }
  }

  /** Takes `call` back, unless the worker has started it. */
  recall(call: Call): boolean {
    if (!this.tickets.revoke(call.ticket)) return false;
    this.calls.remove(call);
    call.thread = 0;
    return true;
  }

  /** Takes back what has not started, but for the first `keep` calls. The newest go first, so that none is skipped. */
  recallAll(keep: number): Call[] {
    const recalled: Call[] = [];
    for (let call = this.calls.last; call !== undefined && this.calls.size > keep; call = this.calls.last) {
      if (call.transfer !== undefined || !this.recall(call)) break;
      recalled.push(call);
    }
    if (recalled.length > 0) this.window = 1;
    return recalled;
  }

  private receive(reply: Reply): void {
    if (reply[0] === RETURNED) this.answer(reply[1], SUCCEEDED, reply[2]);
    else if (reply[0] === LOADED) this.isLoaded = true;
    else if (reply[0] === BLOCKING) this.isBlocking = reply[1];
    else if (reply[0] === PRINTED) process[reply[1]].write(reply[2]);
    else this.answer(reply[1], FAILED, unpackThrow(reply[2]));
  }

  private answer(ticket: number | undefined, state: number, result: unknown): void {
    const call = this.calls.first;
    this.hasAnswered = true;
    if (call === undefined || call.ticket !== ticket) return;
    this.calls.remove(call);
    this.answersSinceProgress++;
    this.finish(call, state, result);
  }
}

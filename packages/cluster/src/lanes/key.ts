import {
  CancellationError,
  type ExecutionContext,
  Failure,
  type Future,
  type Runnable,
  Success,
  type Try,
} from "@ec/core";
import { Completer, hosts, Line, observe, report, watch } from "@ec/core/internal";
import { type Admission, BoundedExecutionContext } from "@ec/sequential";
import { Ticket, type TicketOwner } from "../client/ticket.js";
import type { Tickets } from "../client/tickets.js";
import { OutcomeUnknownError } from "../errors.js";
import type { Job } from "./job.js";
import type { LaneSettings } from "./options.js";
import { Turn } from "./turn.js";

const NOT_RUN: Try<unknown> = /* @__PURE__ */ Success(Object.freeze({ ran: false }));

/**
 * A key that has work in this process. An ordinary lane orders that work, and this is the context under it: each turn
 * that the lane asks for comes when the store has granted a ticket.
 */
export class Key implements ExecutionContext, TicketOwner {
  readonly lane: BoundedExecutionContext;
  /** The jobs that wait, in the lane's order: first those with a ticket, then the rest. */
  private readonly asking = new Line<Job>();
  private readonly behind = new Line<Job>();
  /** What the lane has given to `execute`. Each starts its oldest task. */
  private readonly starts: Runnable[] = [];
  /** A turn whose task has ended, and that may serve the next. */
  private open: Turn | undefined = undefined;
  private running = 0;
  private jobs = 0;
  private isAdvanceComing = false;

  constructor(
    private readonly stored: string,
    private readonly name: string,
    private readonly settings: LaneSettings,
    private readonly tickets: Tickets,
    private readonly onIdle: () => void,
  ) {
    const { capacity, stallAfter, rate, reporter } = settings.local;
    const options = { underlying: this, name, capacity, stallAfter, rate, reporter };
    this.lane = new BoundedExecutionContext(settings.places, options);
  }

  /** The job that has waited longest. */
  get oldest(): Job | undefined {
    return this.asking.first ?? this.behind.first;
  }

  run(job: Job): Future<unknown> {
    this.count(job);
    const isBusy = this.running + this.asking.size + this.behind.size >= this.settings.places;
    // Beforehand, since a full lane would refuse it.
    if (job.kind === "try" && (isBusy || this.lane.size > 0)) job.withdraw(NOT_RUN);
    this.accept(job, this.lane.run(this.bodyOf(job), job.options));
    // Only the rate can have held it back.
    if (job.kind === "try" && this.lane.size > 0 && !job.result.isCompleted) job.withdraw(NOT_RUN);
    return job.result.future;
  }

  enqueue(job: Job): Future<Admission<unknown>> {
    this.count(job);
    const admission = new Completer<Admission<unknown>>();
    const inLane = observe(this.lane.enqueue(this.bodyOf(job), job.options));
    admission.dependOn(inLane);
    watch(inLane, (outcome) => {
      if (outcome.ok) this.accept(job, outcome.value.result);
      else job.discard();
      admission.complete(outcome.ok ? Success({ result: job.result.future }) : outcome);
      if (!outcome.ok) this.forget();
    });
    return admission.future;
  }

  /** Fails the jobs that began to wait at `time` or earlier. */
  giveUp(time: number, error: () => Error): void {
    for (let job = this.oldest; job !== undefined && job.since <= time; job = this.oldest) {
      job.withdraw(Failure(error()));
    }
  }

  close(cancelWaiting: boolean): void {
    this.lane[cancelWaiting ? "shutdownNow" : "shutdown"]();
    // To the lane, a job that waits for the store has its place already.
    const reason = `the task was dropped from lane "${this.name}" by shutdownNow() before it started.`;
    if (cancelWaiting) this.giveUp(Infinity, () => new CancellationError(reason));
  }

  execute(start: Runnable): void {
    this.starts.push(start);
    this.advanceSoon();
  }

  reportFailure(cause: unknown): void {
    this.settings.local.reporter(cause);
  }

  onNews(): void {
    this.advanceSoon();
  }

  private bodyOf(job: Job): () => unknown {
    return () => job.body(job.turn as Turn);
  }

  private count(job: Job): void {
    this.jobs++;
    job.since = this.tickets.clock.now();
  }

  private accept(job: Job, inLane: Future<unknown>): void {
    job.follow(inLane);
    this.behind.push(job);
    watch(inLane, (outcome) => {
      if (job.turn === undefined) this.drop(job);
      else this.finish(job, job.turn, outcome);
      this.end(job, outcome);
    });
    // The lane asks for no start if one is left from a task that was dropped.
    if (this.settings.isFifo || this.starts.length > 0) this.advanceSoon();
  }

  private drop(job: Job): void {
    const { ticket } = job;
    (ticket === undefined ? this.behind : this.asking).remove(job);
    if (ticket === undefined) return;
    // The process keeps its place in the store, or tasks that time out one by one would never get to the front.
    const heir = this.settings.takesTurns && !ticket.isTry ? this.behind.shift() : undefined;
    if (heir === undefined) this.tickets.release(ticket);
    else this.assign(heir, ticket);
    this.advanceSoon();
  }

  private finish(job: Job, turn: Turn, outcome: Try<unknown>): void {
    this.running--;
    if (outcome.ok && job.kind !== "fenced" && !turn.isHeld()) report(this, turn.loss);
    // Only giving the ticket back makes sure that a commit which is still on its way cannot land under the next task.
    if (!outcome.ok && outcome.error instanceof OutcomeUnknownError) turn.cutShort();
    if (this.behind.size > 0 && turn.canGoOn()) {
      this.open = turn;
      this.advanceSoon();
    } else turn.end();
  }

  private end(job: Job, outcome: Try<unknown>): void {
    job.end(outcome, this);
    this.forget();
  }

  private forget(): void {
    if (--this.jobs === 0) this.onIdle();
  }

  private assign(job: Job, ticket: Ticket): void {
    job.ticket = ticket;
    this.asking.push(job);
  }

  /** Never on the caller's stack, where the lane is in the middle of a move. */
  private advanceSoon(): void {
    if (this.isAdvanceComing) return;
    this.isAdvanceComing = true;
    hosts().global.execute(() => {
      this.isAdvanceComing = false;
      this.goOnWithTurn();
      this.startReady();
      this.askForTickets();
    });
  }

  private goOnWithTurn(): void {
    const turn = this.open;
    this.open = undefined;
    if (turn?.canGoOn() && this.starts.length > 0 && this.behind.size > 0) this.start(this.behind.shift() as Job, turn);
    else turn?.end();
  }

  private startReady(): void {
    for (let job = this.asking.first; job !== undefined; job = this.asking.first) {
      const ticket = job.ticket as Ticket;
      if (ticket.state === "refused") job.withdraw(NOT_RUN);
      else if (ticket.state === "ready" && this.starts.length > 0 && ticket.tenure?.check()) {
        const gathered = this.settings.takesTurns ? 1 + this.behind.size : 1;
        this.start(this.asking.shift() as Job, new Turn(ticket, this.tickets, `lane "${this.name}"`, gathered));
      } else break;
    }
  }

  private askForTickets(): void {
    const { places, charges, isFifo } = this.settings;
    while (this.open === undefined && this.behind.size > 0 && (isFifo || this.asking.size < this.starts.length)) {
      const job = this.behind.shift() as Job;
      this.assign(job, this.tickets.ask(new Ticket(this.stored, places, charges, job.kind === "try", this)));
    }
  }

  private start(job: Job, turn: Turn): void {
    job.turn = turn;
    this.running++;
    turn.charge(this.settings.charges);
    (this.starts.pop() as Runnable)();
  }
}
